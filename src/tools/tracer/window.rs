use mvc_controllers::Notice;
use mvc_core::{Clipboard, Control, IntoView, Key, Model, Point, Ui};
use mvc_views::{
    Adorn, Bind, ButtonView, CheckBoxView, Column, DisplayTextView, FieldView, Row, Scroller,
    Splitter, TopView, TopViews,
};

use super::log::{Choice, Log};
use super::sequence_view::SequenceView;
use super::structure::Structure;
use super::structure_view::StructureView;
use crate::tools::{FileDialog, write_atomically};

const SIZE: Point = Point::new(940.0, 720.0);

pub(super) fn open(ui: &Ui, log: Model<Log>, structure: Model<Structure>) -> TopView<'_> {
    let diagrams = Splitter::rows(
        Scroller::around(StructureView { structure, log }),
        SequenceView { log, structure },
    )
    .at(0.38);
    let status = DisplayTextView::showing(log, Log::status)
        .quiet()
        .with_preferred_size(0, 20);
    let content = Column::new()
        .padding(8)
        .with(stepping(log))
        .with(choosing(ui, log))
        .with(diagrams)
        .with(status);
    let top = ui
        .top_view(log, "MVC Tracer")
        .size(SIZE.x, SIZE.y)
        .minimum_size(620, 360)
        .content(content);
    top.open_aside(SIZE);
    top.open()
}

fn stepping(log: Model<Log>) -> impl IntoView {
    let step = |label, steps, key| {
        let button = ButtonView::on(log, label, move |log| log.step_by(steps));
        button
            .shortcut(Key::Function(key))
            .with_tooltip(format!("F{key}"))
    };
    Row::new()
        .with(CheckBoxView::on(
            log.adapt(Log::is_paused, Log::set_paused),
            "Pause",
        ))
        .with(step("Back", -1, 7))
        .with(step("Step", 1, 8))
        .with(ButtonView::on(log, "Clear", Log::clear))
        .space()
        .with(ButtonView::new("Copy as Mermaid", async move |cx| {
            Clipboard::of(cx).set_text(mermaid(cx, log))
        }))
        .with(ButtonView::new("Export…", async move |cx| {
            export(cx, log).await
        }))
}

fn choosing(ui: &Ui, log: Model<Log>) -> impl IntoView + use<> {
    let kind = |label, hides: fn(&mut Choice) -> &mut bool| {
        let shows = move |log: &Log| !*hides(&mut log.choice().clone());
        CheckBoxView::on(
            log.adapt(shows, move |log, shows| {
                log.choose(|it| *hides(it) = !shows)
            }),
            label,
        )
    };
    let filter = log.adapt(
        |log| log.choice().filter.clone(),
        |log, filter| log.choose(|it| it.filter = filter),
    );
    let flashes = ui.model(false);
    flashes.on_change(ui, move |ui, _| ui.flash_repaints(flashes.get(ui)));
    Row::new()
        .with(kind("Control", |it| &mut it.hides_control))
        .with(kind("Changes", |it| &mut it.hides_changes))
        .with(kind("Display", |it| &mut it.hides_display))
        .with(
            FieldView::on(filter)
                .placeholder("Filter: word  this|that  -without")
                .with_accessible_name("Filter"),
        )
        .with(CheckBoxView::on(flashes, "Flash repaints"))
}

fn mermaid(cx: Control<'_>, log: Model<Log>) -> String {
    log.read(cx, |log| log.trace().to_mermaid())
}

async fn export(cx: Control<'_>, log: Model<Log>) {
    let text = mermaid(cx, log);
    if let Some(path) = FileDialog::new().file_name("trace.mmd").save(cx).await {
        let outcome = write_atomically(&path, text)
            .map_err(|error| format!("Cannot write {}: {error}.", path.display()));
        Notice::show_refusal(cx, outcome).await;
    }
}
