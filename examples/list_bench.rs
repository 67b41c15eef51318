//! `list_bench N`: a list of N rows over an editable text, for timing from outside.
//! docs/performance.md describes the workload.

use smalltalk_mvc::prelude::*;

const METHODS_PER_CLASS: usize = 20;
const LINES_PER_METHOD: usize = 40;

/// The model. The names and the texts are computed from the number of their row.
#[derive(Debug)]
struct Methods {
    count: usize,
    selected: Option<usize>,
    text: String,
}

const NAMES: ListAspect<Methods> =
    ListAspect::new("names", |methods| methods.count, |_, row| name(row));
const SELECTED: Aspect<Methods, Option<usize>> =
    Aspect::new("selected", |methods| methods.selected);
const TEXT: Aspect<Methods, String> = Aspect::new("text", |methods| methods.text.clone());

fn name(row: usize) -> String {
    let class = row / METHODS_PER_CLASS;
    format!("Class{class}>>method{row}:")
}

fn source(row: usize) -> String {
    let class = row / METHODS_PER_CLASS;
    let line = |number| {
        let item = row * LINES_PER_METHOD + number;
        format!("total{number} := self method{row}: (items at: {item}) with: Class{class} new.")
    };
    let lines: Vec<_> = (0..LINES_PER_METHOD).map(line).collect();
    lines.join("\n")
}

fn select(methods: &mut Methods, row: Option<usize>) -> Changed<Methods> {
    let Some(row) = row else {
        return Changed::nothing();
    };
    println!("select {row}");
    methods.selected = Some(row);
    methods.text = source(row);
    Changed::aspect(SELECTED).and(TEXT)
}

fn edit(methods: &mut Methods, text: &str) -> Changed<Methods> {
    println!("edit {}", text.len());
    methods.text = text.into();
    Changed::aspect(TEXT)
}

/// Opens the window.
pub fn open(ui: &Ui, count: usize) {
    let mut theme = Theme::light();
    theme.caret_blinks = false;
    theme.apply(ui);

    let methods = ui.model(Methods {
        count,
        selected: Some(0),
        text: source(0),
    });
    let list = SelectionInListView::on(methods)
        .list(NAMES)
        .selection(SELECTED, select);
    let editor = TextView::on(methods).text(TEXT, edit).accept_each_edit();

    let top = ui
        .top_view(methods, "list-bench")
        .size(1000, 700)
        .position(0, 0);
    top.add_sub_view(list, Frame::rows(0.0, 0.25));
    top.add_sub_view(editor, Frame::rows(0.25, 1.0));
    top.open();
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let count = std::env::args()
        .nth(1)
        .and_then(|argument| argument.parse().ok())
        .ok_or("usage: list_bench ROWS")?;
    App::new().run(|ui| open(ui, count))?;
    Ok(())
}
