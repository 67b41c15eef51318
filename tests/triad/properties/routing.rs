use proptest::prelude::*;
use smalltalk_mvc::prelude::*;

use super::{Input, grow, inputs, seeded, send, trees};
use crate::support::{Log, window};

/// Logs all that reaches it. Its `kind` says whether it takes the keyboard, and whether it waits
/// for the release.
struct Recorder {
    number: usize,
    kind: u8,
    log: Log,
}

fn wants_keyboard(kind: u8) -> bool {
    kind & 1 == 0
}

impl Recorder {
    async fn pressed(&self, cx: Control<'_>, button: MouseButton) {
        self.log.add(format!(
            "{} {button:?} {:?}",
            self.number,
            cx.sensor().cursor_point()
        ));
        if self.kind & 2 == 0 {
            cx.wait_no_button().await;
        }
    }
}

impl Controller for Recorder {
    fn wants_keyboard(&self) -> bool {
        wants_keyboard(self.kind)
    }
    async fn red_button_activity(&self, cx: Control<'_>) {
        self.pressed(cx, MouseButton::Red).await;
    }
    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.pressed(cx, MouseButton::Yellow).await;
    }
    async fn blue_button_activity(&self, cx: Control<'_>) {
        self.pressed(cx, MouseButton::Blue).await;
    }
    async fn wheel_activity(&self, _: Control<'_>, _: Wheel) {
        self.log.add(format!("{} wheel", self.number));
    }
    async fn key_activity(&self, _: Control<'_>, key: Keystroke) {
        self.log.add(format!("{} {}", self.number, key.text));
    }
}

/// Works out what should happen from the display boxes alone.
struct Oracle {
    /// Each view's number and box, in the order in which they are painted.
    painted: Vec<(usize, Rect)>,
    /// For each view: who gets the keyboard when it is clicked.
    keyboard_for: Vec<usize>,
    keyboard: usize,
    expected: Vec<String>,
}

impl Oracle {
    fn under(&self, point: Point) -> Option<usize> {
        self.painted
            .iter()
            .rfind(|(_, area)| area.contains(point))
            .map(|(number, _)| *number)
    }

    fn press(&mut self, button: MouseButton, at: Point) {
        if let Some(view) = self.under(at) {
            self.keyboard = self.keyboard_for[view];
            self.expected.push(format!("{view} {button:?} {at:?}"));
        }
    }

    fn follow(&mut self, input: &Input) {
        match input {
            Input::Click(button, at) => self.press(*button, *at),
            Input::Drag(from, _, keys) => {
                self.press(MouseButton::Red, *from);
                keys.chars().for_each(|key| self.follow(&Input::Key(key)));
            }
            Input::Key(key) => self.expected.push(format!("{} {key}", self.keyboard)),
            Input::Wheel(at) => self
                .expected
                .extend(self.under(*at).map(|view| format!("{view} wheel"))),
            Input::Move(_) | Input::Leave => {}
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_click_and_key_reaches_exactly_its_view_in_order_and_the_loops_park(
        tree in trees(24),
        bursts in prop::collection::vec(prop::collection::vec(inputs(), 1..40), 1..6),
    ) {
        let (mut app, log) = (window(), Log::default());
        let recorder = |number, kind| Recorder { number, kind, log: log.clone() };
        let top = app.top_view().set_controller(recorder(0, 0)).take_keyboard();
        let views = grow(top, &tree, |number, kind| top.ui().view(PlainView).set_controller(recorder(number, kind)).as_any());

        let number = |view: ViewRef<'_>| views.iter().position(|&id| id == view.id()).unwrap();
        let keyboard_for = |&id| {
            let mut ancestors = std::iter::successors(Some(top.ui().view(id)), |view: &ViewRef<'_>| view.super_view()).map(number);
            ancestors.find(|&n| n == 0 || wants_keyboard(tree[n - 1].kind)).unwrap()
        };
        let mut oracle = Oracle {
            painted: top.with_all_sub_views().map(|view| (number(view), view.display_box())).collect(),
            keyboard_for: views.iter().map(keyboard_for).collect(),
            keyboard: 0,
            expected: Vec::new(),
        };

        for burst in &bursts {
            burst.iter().for_each(|input| oracle.follow(input));
            app.burst(|app| burst.iter().for_each(|input| send(app, input)));
            prop_assert_eq!(log.take(), std::mem::take(&mut oracle.expected));
            prop_assert_eq!((app.ui().event_queue().len(), app.next_wake_up()), (0, None));
        }
    }
}
