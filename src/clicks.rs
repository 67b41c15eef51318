//! Neither winit nor RFB counts clicks.

use std::time::{Duration, Instant};

use mvc_core::host::Event;
use mvc_core::{MouseButton, Point};

const DOUBLE_CLICK_TIME: Duration = Duration::from_millis(400);
const DOUBLE_CLICK_DISTANCE: f64 = 4.0;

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

impl ClickCounter {
    pub(crate) fn press(&mut self, button: MouseButton, at: Point, time: Instant) -> Event {
        let continued = self.last.take().filter(|last| {
            last.button == button
                && time - last.time <= DOUBLE_CLICK_TIME
                && last.at.distance_to(at) <= DOUBLE_CLICK_DISTANCE
        });
        let count = continued.map_or(1, |last| last.count.saturating_add(1));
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
        let (mut counter, start) = (ClickCounter::default(), Instant::now());
        let mut press = |x, millis| {
            counter.press(
                MouseButton::Red,
                Point::new(x, 0.0),
                start + Duration::from_millis(millis),
            )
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
