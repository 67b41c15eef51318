//! `list_bench N`: a list of N rows over an editable text, for timing from outside.
//! docs/performance.md describes the workload.

use smalltalk_mvc::prelude::*;

#[derive(Debug)]
struct Methods {
    count: usize,
    selected: Option<usize>,
    text: String,
}

const NAMES: ListAspect<Methods> = ListAspect::new(
    "names",
    |m| m.count,
    |_, i| format!("Class{}>>method{i}:", i / 20),
);
const SELECTED: Aspect<Methods, Option<usize>> = Aspect::new("selected", |m| m.selected);
const TEXT: Aspect<Methods, String> = Aspect::new("text", |m| m.text.clone());

fn source(i: usize) -> String {
    let line = |j| {
        format!(
            "total{j} := self method{i}: (items at: {}) with: Class{} new.",
            i * 40 + j,
            i / 20
        )
    };
    (0..40).map(line).collect::<Vec<_>>().join("\n")
}

fn select(methods: &mut Methods, row: Option<usize>) -> Changed<Methods> {
    let Some(i) = row else {
        return Changed::nothing();
    };
    println!("select {i}");
    (methods.selected, methods.text) = (row, source(i));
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
    let top = ui
        .top_view(methods, "list-bench")
        .size(1000, 700)
        .position(0, 0);
    top.add_sub_view(
        SelectionInListView::on(methods)
            .list(NAMES)
            .selection(SELECTED, select),
        Frame::rows(0.0, 0.25),
    );
    top.add_sub_view(
        TextView::on(methods).text(TEXT, edit).accept_each_edit(),
        Frame::rows(0.25, 1.0),
    );
    top.open();
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let count = std::env::args()
        .nth(1)
        .and_then(|n| n.parse().ok())
        .ok_or("usage: list_bench ROWS")?;
    Ok(App::new().run(|ui| open(ui, count))?)
}
