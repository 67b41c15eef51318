//! Recording and replaying with no display.

use std::cell::RefCell;
use std::rc::Rc;

use mvc_core::host::Event;

use super::Harness;
use crate::recording::{Happening, PATIENCE_FOR_A_WINDOW, Recording, RecordingError};
use crate::system::Numbered;

/// Recordings.
impl Harness {
    /// Plays `recording` on the virtual clock, so that a bug report becomes a test. The program
    /// must be the one that was recorded, freshly opened.
    pub fn replay(&mut self, recording: &Recording) -> Result<&mut Self, RecordingError> {
        for (line, entry) in &recording.entries {
            self.advance(entry.time.saturating_sub(self.ui().now()));
            self.holds_within(PATIENCE_FOR_A_WINDOW, |it| {
                it.system.runtime.windows_opened() >= entry.window
            });
            match self.system.window_numbered(entry.window) {
                Numbered::NotYetOpened => {
                    return Err(RecordingError::no_such_window(*line, entry.window));
                }
                Numbered::Closed => {}
                Numbered::Open(window) => match &entry.happening {
                    Happening::Size { size, scale } => self.set_size(window, *size, *scale),
                    Happening::Room(room) => self.system.set_room_beyond(window, *room),
                    Happening::Input(source, event) => {
                        self.system.runtime.post(window, *source, event.clone());
                        if *event == Event::Focus(true) {
                            self.bring_to_front(window);
                        }
                    }
                },
            }
        }
        Ok(self.settle())
    }

    /// Runs `script`, and answers its input as a recording. One that starts with a fresh program
    /// can be shown in a window with [`App::replay`](crate::App::replay).
    pub fn record(&mut self, script: impl FnOnce(&mut Self)) -> Recording {
        let recording = Rc::new(RefCell::new(Recording::default()));
        let sink = Rc::downgrade(&recording);
        self.system.record(move |entry| {
            sink.upgrade()
                .into_iter()
                .for_each(|it| it.borrow_mut().push(entry.clone()))
        });
        script(self);
        recording.take()
    }
}
