//! Seeded random input to the gallery's page of these fields, most of it aimed at their parts.

use std::time::Duration;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use smalltalk_mvc::accessibility::AccessAction;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::alt_down;

#[path = "../../examples/gallery/fields.rs"]
mod page;

const KEYS: [Key; 11] = [
    Key::Up,
    Key::Down,
    Key::Right,
    Key::PageUp,
    Key::Home,
    Key::Enter,
    Key::Escape,
    Key::Tab,
    Key::Backspace,
    Key::Delete,
    Key::Function(2),
];

struct Monkey(TestRng);

impl Monkey {
    fn below(&mut self, limit: usize) -> usize {
        self.0.next_u32() as usize % limit
    }

    fn act(&mut self, app: &mut Harness) {
        let window = app.description();
        let parts: Vec<_> = window.with_all_parts().collect();
        let part = parts[self.below(parts.len())];
        let point = part.area.unwrap_or_default().center();
        match self.below(20) {
            0..4 => app.click(point),
            4 => app.multi_click(2, point),
            5 => app
                .move_to(point)
                .press(MouseButton::Red)
                .advance(Duration::from_millis(500)),
            6 => app.move_to(point).release(MouseButton::Red),
            7 => app.move_to(point).wheel(1),
            8 => app.request(part.role, &part.name, AccessAction::Press),
            9 => app.type_text(["a", "1", "e", "#"][self.below(4)]),
            10 => app.key(Keystroke::composing(["", "か"][self.below(2)])),
            11 => app.key(Keystroke::command(['z', 'a', 'x', 'v'][self.below(4)])),
            12 if self.below(3) == 0 => app.resize(600, [90, 250, 400][self.below(3)]),
            12..15 => app.key(alt_down()),
            _ => app.key(KEYS[self.below(KEYS.len())]),
        };
    }
}

#[test]
fn nothing_faults_and_no_pixel_is_left_stale() {
    for (seed, theme) in [(0, Theme::light()), (3, Theme::classic())] {
        let mut monkey = Monkey(TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]));
        let mut app = Harness::open(|ui| {
            theme.apply(ui);
            ui.top_view(ui.model(()), "Trips")
                .size(600, 400)
                .content(page::page(ui))
                .open();
        });
        for step in 0..100 {
            monkey.act(&mut app);
            let faults = app.take_faults();
            assert!(faults.is_empty(), "seed {seed}, step {step}: {faults:?}");
            if step % 10 == 0 {
                assert_eq!(app.stale_pixel(), None, "seed {seed}, step {step}");
            }
        }
    }
}
