//! Recording and replaying with no display.

use std::cell::RefCell;
use std::rc::Rc;

use mvc_core::host::{Event, SansFamily, SurfaceId, set_today};

use super::Harness;
use crate::recording::{EntryKind, Recording, RecordingError, WINDOW_TIMEOUT, listings, today};
use crate::system::Numbered;

/// Recordings.
impl Harness {
    /// Plays `recording` on the virtual clock, so that a bug report becomes a test. The program
    /// must be the one that was recorded, freshly opened.
    pub fn replay(&mut self, recording: &Recording) -> Result<&mut Self, RecordingError> {
        listings::begin_replay(self.ui(), recording);
        today::begin_replay(self.ui(), recording);
        self.reopen_in(recording.sans_family());
        let outcome = self.play_lines(recording);
        self.set_sans_family(SansFamily::default());
        listings::end_replay(self.ui());
        outcome.map(|()| self)
    }

    fn play_lines(&mut self, recording: &Recording) -> Result<(), RecordingError> {
        for line in &recording.lines {
            let entry = &line.entry;
            self.advance(entry.time.saturating_sub(self.ui().now()));
            self.holds_within(WINDOW_TIMEOUT, |harness| {
                harness.system.runtime.windows_opened() >= entry.window
            });

            match self.system.window_numbered(entry.window) {
                Numbered::Open(window) => self.play(window, &entry.kind),
                Numbered::Closed => {}
                Numbered::NotYetOpened => return Err(RecordingError::no_such_window(line)),
            }
        }
        self.settle();
        Ok(())
    }

    fn play(&mut self, window: SurfaceId, kind: &EntryKind) {
        match kind {
            EntryKind::Size { size, scale } => self.set_size(window, *size, *scale),
            EntryKind::Listing => {}
            EntryKind::Today(date) => set_today(self.ui(), Some(*date)),
            EntryKind::Room(room) => self.system.set_room_beyond(window, *room),
            EntryKind::Input(source, event) => {
                self.system.runtime.post(window, *source, event.clone());
                if *event == Event::Focus(true) {
                    self.bring_to_front(window);
                }
            }
        }
    }

    /// Runs `script`, and returns its input as a recording. One that starts with a fresh program
    /// can be shown in a window with [`App::replay`](crate::App::replay).
    pub fn record(&mut self, script: impl FnOnce(&mut Self)) -> Recording {
        let recording = Rc::new(RefCell::new(Recording::begin()));
        // The system keeps its recorder, so that holds the recording only weakly.
        let sink = Rc::downgrade(&recording);
        self.system.record(move |entry| {
            if let Some(recording) = sink.upgrade() {
                recording.borrow_mut().push(entry);
            }
        });

        script(self);
        recording.take()
    }
}
