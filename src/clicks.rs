//! Counts double and triple clicks, which neither winit nor RFB does.

use std::time::{Duration, Instant};

use mvc_core::host::Event;
use mvc_core::{MouseButton, Point};

const DOUBLE_CLICK_TIME: Duration = Duration::from_millis(400);
/// In logical pixels.
const DOUBLE_CLICK_DISTANCE: f64 = 4.0;

/// Numbers the presses of one mouse.
#[derive(Default)]
pub(crate) struct ClickCounter {
    last: Option<Press>,
}

struct Press {
    button: MouseButton,
    at: Point,
    time: Instant,
    count: u8,
}

impl Press {
    /// Whether a later press is near enough in time and place to belong with this one.
    fn is_continued_by(&self, button: MouseButton, at: Point, time: Instant) -> bool {
        self.button == button
            && time - self.time <= DOUBLE_CLICK_TIME
            && self.at.distance_to(at) <= DOUBLE_CLICK_DISTANCE
    }
}

impl ClickCounter {
    /// Returns the event for a press, with a count of 2 if it makes a double click, and so on.
    pub(crate) fn press(&mut self, button: MouseButton, at: Point, time: Instant) -> Event {
        let count = match &self.last {
            Some(last) if last.is_continued_by(button, at, time) => last.count.saturating_add(1),
            _ => 1,
        };
        self.last = Some(Press {
            button,
            at,
            time,
            count,
        });
        Event::Press(button, count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn presses_count_up_only_when_near_in_time_and_place() {
        let mut counter = ClickCounter::default();
        let start = Instant::now();
        let mut press = |x, millis| {
            let time = start + Duration::from_millis(millis);
            counter.press(MouseButton::Red, Point::new(x, 0.0), time)
        };
        let presses = [
            press(0.0, 0),
            press(2.0, 200),
            press(2.0, 400),
            press(2.0, 900),
            press(20.0, 950),
        ];
        assert_eq!(
            presses,
            [1, 2, 3, 1, 1].map(|count| Event::Press(MouseButton::Red, count))
        );
    }
}
