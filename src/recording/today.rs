//! Keeps a replay on the day of its recording, so that a calendar shows the same month.

use std::cell::Cell;

use mvc_core::host::{on_today, set_today};
use mvc_core::{CalendarDate, Ui};

use super::{EntryKind, Recording};

/// Has `recorder` called when the program first asks for today's date, and when that is another.
pub(crate) fn set_recorder(ui: &Ui, recorder: impl Fn(&Ui, CalendarDate) + 'static) {
    let last_date = Cell::new(None);
    on_today(ui, move |ui, today| {
        if last_date.replace(Some(today)) != Some(today) {
            recorder(ui, today);
        }
    });
}

/// Makes today the first date in `recording`, if it has one. A line is written only after the
/// program has asked, so the date must be in place before its line is played.
pub(crate) fn begin_replay(ui: &Ui, recording: &Recording) {
    let first = recording
        .lines
        .iter()
        .find_map(|line| match line.entry.kind {
            EntryKind::Today(date) => Some(date),
            _ => None,
        });
    if first.is_some() {
        set_today(ui, first);
    }
}
