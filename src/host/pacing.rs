use std::time::Duration;

const FRAME: Duration = Duration::from_millis(16);

/// Decides when to paint. The answer to input is painted as soon as the input is dealt with. Other
/// damage, and that of a long burst, is painted at most once a frame, so that a task which changes
/// a model all the time does not spend its time being painted.
#[derive(Default)]
pub(super) struct Pacing {
    last_paint: Option<Duration>,
    /// When the first input since then came.
    input_since: Option<Duration>,
}

impl Pacing {
    pub(super) fn note_input(&mut self, now: Duration) {
        self.input_since.get_or_insert(now);
    }

    /// When damage should be painted.
    pub(super) fn due(&self, is_handling_input: bool) -> Duration {
        match self.input_since {
            Some(since) if is_handling_input => since + FRAME,
            Some(since) => since,
            None => self.last_paint.map_or(Duration::ZERO, |last| last + FRAME),
        }
    }

    /// Call it when the windows are up to date, with the time if any had to be painted.
    pub(super) fn note_up_to_date(&mut self, painted_at: Option<Duration>) {
        (self.last_paint, self.input_since) = (painted_at.or(self.last_paint), None);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn input_is_painted_at_once_and_all_else_once_a_frame() {
        let (mut pacing, at) = (Pacing::default(), Duration::from_millis);
        pacing.note_up_to_date(Some(at(100)));
        assert_eq!(pacing.due(false), at(116));
        pacing.note_input(at(103));
        assert_eq!((pacing.due(false), pacing.due(true)), (at(103), at(119)));
    }
}
