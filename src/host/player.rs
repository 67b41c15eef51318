use std::collections::VecDeque;
use std::time::Duration;

use mvc_core::Point;
use mvc_core::host::SurfaceId;

use crate::recording::{Entry, Happening, PATIENCE_FOR_A_WINDOW, Recording, RecordingError};
use crate::system::{Numbered, System};

/// A window manager need not grant a size.
const PATIENCE_FOR_A_SIZE: Duration = Duration::from_secs(1);
const RETRY: Duration = Duration::from_millis(10);

/// Plays a recording into native windows, at its own pace.
pub(super) struct Player {
    entries: VecDeque<(usize, Entry)>,
    /// Since when the first entry has been waiting for its window or its size.
    waiting_since: Option<Duration>,
    /// How far such waits have put the whole replay back.
    lag: Duration,
}

impl Player {
    pub(super) fn new(recording: Recording) -> Self {
        Self {
            entries: recording.entries.into(),
            waiting_since: None,
            lag: Duration::ZERO,
        }
    }

    pub(super) fn is_playing(&self) -> bool {
        !self.entries.is_empty()
    }

    pub(super) fn next_due(&self, now: Duration) -> Option<Duration> {
        self.entries.front().map(|(_, entry)| {
            if self.waiting_since.is_some() {
                now + RETRY
            } else {
                entry.time + self.lag
            }
        })
    }

    /// Plays what is due. `request_size` asks the window system for a size.
    pub(super) fn play(
        &mut self,
        system: &System,
        request_size: impl Fn(SurfaceId, Point),
    ) -> Result<(), RecordingError> {
        let (runtime, now) = (&system.runtime, system.runtime.ui().now());
        while let Some((line, entry)) = self
            .entries
            .front()
            .filter(|(_, entry)| entry.time + self.lag <= now)
        {
            let waited = now - *self.waiting_since.get_or_insert(now);
            match (system.window_numbered(entry.window), &entry.happening) {
                (Numbered::NotYetOpened, _) if waited < PATIENCE_FOR_A_WINDOW => return Ok(()),
                (Numbered::NotYetOpened, _) => {
                    return Err(RecordingError::no_such_window(*line, entry.window));
                }
                (Numbered::Closed, _) => {}
                (Numbered::Open(surface), Happening::Room(room)) => {
                    system.set_room_beyond(surface, *room)
                }
                (Numbered::Open(surface), Happening::Input(source, event)) => {
                    runtime.post(surface, *source, event.clone())
                }
                (Numbered::Open(surface), Happening::Size { size, .. }) => {
                    if runtime.window_options(surface).and_then(|it| it.size) != Some(*size)
                        && waited < PATIENCE_FOR_A_SIZE
                    {
                        request_size(surface, *size);
                        return Ok(());
                    }
                }
            }
            (self.lag, self.waiting_since) = (self.lag + waited, None);
            self.entries.pop_front();
        }
        Ok(())
    }
}
