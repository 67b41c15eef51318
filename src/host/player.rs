//! Plays a recording into native windows.

use std::collections::VecDeque;
use std::time::Duration;

use mvc_core::Point;
use mvc_core::host::SurfaceId;

use crate::recording::{EntryKind, Line, Recording, RecordingError, WINDOW_TIMEOUT, listings};
use crate::system::{Numbered, System};

/// How long a replay waits for a window to take a size. A window manager need not grant one.
const SIZE_TIMEOUT: Duration = Duration::from_secs(1);
/// How often a waiting replay looks for its window or its size.
const RETRY_INTERVAL: Duration = Duration::from_millis(10);

/// Plays a recording at the pace at which it was made.
pub(super) struct Player {
    /// What is still to be played.
    lines: VecDeque<Line>,
    /// Since when the first line has been waiting for its window or its size.
    waiting_since: Option<Duration>,
    /// How far such waits have put the whole replay back.
    lag: Duration,
}

/// What came of trying to play a line.
#[derive(PartialEq)]
enum Progress {
    Played,
    Waiting,
}

impl Player {
    pub(super) fn new(recording: Recording) -> Self {
        Self {
            lines: recording.lines.into(),
            waiting_since: None,
            lag: Duration::ZERO,
        }
    }

    pub(super) fn is_playing(&self) -> bool {
        !self.lines.is_empty()
    }

    /// Returns when [`play`](Self::play) next has something to do.
    pub(super) fn next_due(&self, now: Duration) -> Option<Duration> {
        let line = self.lines.front()?;
        if self.waiting_since.is_some() {
            Some(now + RETRY_INTERVAL)
        } else {
            Some(line.entry.time + self.lag)
        }
    }

    /// Plays what is due. `request_size` asks the window system for a size.
    pub(super) fn play(
        &mut self,
        system: &System,
        request_size: impl Fn(SurfaceId, Point),
    ) -> Result<(), RecordingError> {
        let now = system.runtime.ui().now();
        while let Some(line) = self.lines.front()
            && line.entry.time + self.lag <= now
        {
            let waiting_since = *self.waiting_since.get_or_insert(now);
            let waited = now.saturating_sub(waiting_since);
            if play_line(line, waited, system, &request_size)? == Progress::Waiting {
                break;
            }

            self.lag += waited;
            self.waiting_since = None;
            self.lines.pop_front();
            if self.lines.is_empty() {
                listings::end_replay(system.runtime.ui());
            }
        }
        Ok(())
    }
}

/// Tries to play a line that has already `waited` so long. One for a closed window is skipped.
fn play_line(
    line: &Line,
    waited: Duration,
    system: &System,
    request_size: &impl Fn(SurfaceId, Point),
) -> Result<Progress, RecordingError> {
    let surface = match system.window_numbered(line.entry.window) {
        Numbered::Open(surface) => surface,
        Numbered::Closed => return Ok(Progress::Played),
        Numbered::NotYetOpened if waited < WINDOW_TIMEOUT => return Ok(Progress::Waiting),
        Numbered::NotYetOpened => return Err(RecordingError::no_such_window(line)),
    };

    let runtime = &system.runtime;
    match &line.entry.kind {
        EntryKind::Input(source, event) => runtime.post(surface, *source, event.clone()),
        EntryKind::Listing => {}
        EntryKind::Today(date) => mvc_core::host::set_today(runtime.ui(), Some(*date)),
        EntryKind::Room(room) => system.set_room_beyond(surface, *room),
        EntryKind::Size { size, .. } => {
            let present_size = runtime
                .window_options(surface)
                .and_then(|options| options.size);
            if present_size != Some(*size) && waited < SIZE_TIMEOUT {
                request_size(surface, *size);
                return Ok(Progress::Waiting);
            }
        }
    }
    Ok(Progress::Played)
}
