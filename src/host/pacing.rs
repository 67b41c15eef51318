//! Decides when to paint.

use std::time::Duration;

/// The time between frames, for about 60 a second.
const FRAME: Duration = Duration::from_millis(16);

/// The timing of frames. The effect of input is painted as soon as the input is handled. Other
/// damage, and that of a long burst of input, is painted at most once a frame, so that a task which
/// changes a model all the time is not slowed by painting.
#[derive(Default)]
pub(super) struct Pacing {
    last_paint: Option<Duration>,
    /// When the oldest input came whose effect has not been painted.
    input_since: Option<Duration>,
}

impl Pacing {
    /// Returns when any damage should be painted.
    pub(super) fn due(&self, is_handling_input: bool) -> Duration {
        match self.input_since {
            Some(since) if is_handling_input => since + FRAME,
            Some(since) => since,
            None => self.last_paint.map_or(Duration::ZERO, |last| last + FRAME),
        }
    }

    pub(super) fn note_input(&mut self, now: Duration) {
        self.input_since.get_or_insert(now);
    }

    pub(super) fn note_paint(&mut self, now: Duration) {
        self.last_paint = Some(now);
        self.input_since = None;
    }

    /// Notes that a paint was due, and the input so far had caused no damage.
    pub(super) fn note_nothing_to_paint(&mut self) {
        self.input_since = None;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn input_is_painted_at_once_and_all_else_once_a_frame() {
        let at = Duration::from_millis;
        let mut pacing = Pacing::default();

        pacing.note_paint(at(100));
        assert_eq!(pacing.due(false), at(116));

        pacing.note_input(at(103));
        assert_eq!(pacing.due(false), at(103));
        assert_eq!(pacing.due(true), at(119));
    }
}
