//! The tracer's window: two rows of controls, over the two diagrams.

use mvc_controllers::Notice;
use mvc_core::host::tracer::{flash_repaints, open_aside};
use mvc_core::{Bind, Clipboard, Control, IntoView, Key, Model, Point, Ui, tr, tr_in, tr_with};
use mvc_views::{
    Adorn, ButtonView, CheckBoxView, Column, DisplayTextView, FieldView, Row, Scroller, Splitter,
    TopView, TopViews,
};

use super::log::{Log, MessageKind};
use super::sequence_view::SequenceView;
use super::structure::Structure;
use super::structure_view::StructureView;
use crate::tools::{FileDialog, write_atomically};

const SIZE: Point = Point::new(940.0, 720.0);

/// Opens the window beside the program's own.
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
        .with(stepping_row(log))
        .with(filter_row(ui, log))
        .with(diagrams)
        .with(status);

    let top = ui
        .top_view(log, tr("MVC Tracer"))
        .size(SIZE.x, SIZE.y)
        .minimum_size(620, 360)
        .content(content);
    open_aside(top.as_any(), SIZE);
    top.open()
}

/// The controls that pause, step, clear and export.
fn stepping_row(log: Model<Log>) -> impl IntoView {
    let step = |label, steps, function_key| {
        ButtonView::on(log, label, move |log| log.step_by(steps))
            .shortcut(Key::Function(function_key))
            .with_tooltip(format!("F{function_key}"))
    };
    let is_paused = log.adapt(Log::is_paused, Log::set_paused);
    let copy_button = ButtonView::new(tr("Copy as Mermaid"), async move |cx| {
        Clipboard::of(cx).set_text(mermaid(cx, log));
    });
    let export_button = ButtonView::new(tr("Export…"), async move |cx| export(cx, log).await);

    Row::new()
        .with(CheckBoxView::on(is_paused, tr_in("tracer", "Pause")))
        .with(step(tr_in("tracer", "Back"), -1, 7))
        .with(step(tr_in("tracer", "Step"), 1, 8))
        .with(ButtonView::on(log, tr_in("tracer", "Clear"), Log::clear))
        .space()
        .with(copy_button)
        .with(export_button)
}

/// The controls that choose what is shown.
fn filter_row(ui: &Ui, log: Model<Log>) -> impl IntoView + use<> {
    let check_box = |label, kind: MessageKind| {
        let is_shown = log.adapt(
            move |log| log.shows(kind),
            move |log, is_shown| log.set_shown(kind, is_shown),
        );
        CheckBoxView::on(is_shown, label)
    };
    let filter = log.adapt(|log| log.filter().to_owned(), Log::set_filter);
    let filter_field = FieldView::on(filter)
        .placeholder(tr("Filter: word  this|that  -without"))
        .with_accessible_name(tr_in("tracer", "Filter"));

    let flashes = ui.model(false);
    flashes.on_change(ui, move |ui, _| flash_repaints(ui, flashes.get(ui)));

    Row::new()
        .with(check_box(tr_in("tracer", "Control"), MessageKind::Control))
        .with(check_box(tr_in("tracer", "Changes"), MessageKind::Change))
        .with(check_box(tr_in("tracer", "Display"), MessageKind::Display))
        .with(filter_field)
        .with(CheckBoxView::on(flashes, tr("Flash repaints")))
}

/// Returns the messages up to the present step, as a Mermaid sequence diagram.
fn mermaid(cx: Control<'_>, log: Model<Log>) -> String {
    log.read(cx, |log| log.trace().to_mermaid())
}

/// Saves that diagram to a file that the user names.
async fn export(cx: Control<'_>, log: Model<Log>) {
    let text = mermaid(cx, log);
    let dialog = FileDialog::new().file_name("trace.mmd");
    let Some(path) = dialog.save_without_listing(cx).await else {
        return;
    };
    if let Err(error) = write_atomically(&path, text) {
        let complaint = tr_with(
            "Cannot write {name}: {error}.",
            &[("name", &path.display()), ("error", &error)],
        );
        Notice::show(cx, complaint).await;
    }
}
