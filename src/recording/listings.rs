//! Keeps a replay's file dialogs in the form that they had when it was recorded.
//!
//! A click on the plain prompt's *OK* would miss that of the dialog with a listing. So a recording
//! notes each listing, and one that notes none is played with the plain prompt.

use std::rc::Rc;

use mvc_core::Ui;

use super::{EntryKind, Recording};

/// Whether a recording with no listing is being played, as a global.
#[derive(Clone, Copy, Default)]
struct IsPlainReplay(bool);

/// Adds a listing to the recording that is being made, as a global.
#[derive(Clone)]
struct ListingRecorder(Rc<dyn Fn(&Ui)>);

/// Returns whether a file dialog may show a listing now.
pub(crate) fn may_show(ui: &Ui) -> bool {
    let IsPlainReplay(is_plain) = ui.global();
    !is_plain
}

/// Notes that a file dialog shows a listing, if a recording is being made.
pub(crate) fn record(ui: &Ui) {
    if let Some(ListingRecorder(recorder)) = ui.global() {
        recorder(ui);
    }
}

/// Has `recorder` called for each listing from now on.
pub(crate) fn set_recorder(ui: &Ui, recorder: impl Fn(&Ui) + 'static) {
    ui.set_global(Some(ListingRecorder(Rc::new(recorder))));
}

/// Has file dialogs take the form that they had in `recording`, until [`end_replay`].
pub(crate) fn begin_replay(ui: &Ui, recording: &Recording) {
    let mut lines = recording.lines.iter();
    let has_listing = lines.any(|line| line.entry.kind == EntryKind::Listing);
    ui.set_global(IsPlainReplay(!has_listing && !recording.lines.is_empty()));
}

/// Lets file dialogs show listings again.
pub(crate) fn end_replay(ui: &Ui) {
    ui.set_global(IsPlainReplay(false));
}
