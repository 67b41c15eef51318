//! Each click and key reaches the view that the display boxes say it should.

use proptest::prelude::*;
use smalltalk_mvc::prelude::*;

use super::{Branch, Input, grow, inputs, seeded, send, trees};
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

fn waits_for_release(kind: u8) -> bool {
    kind & 2 == 0
}

impl Recorder {
    async fn pressed(&self, cx: Control<'_>, button: MouseButton) {
        let point = cx.sensor().cursor_point();
        self.log
            .add(format!("{} {button:?} {point:?}", self.number));
        if waits_for_release(self.kind) {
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
                for key in keys.chars() {
                    self.follow(&Input::Key(key));
                }
            }
            Input::Key(key) => self.expected.push(format!("{} {key}", self.keyboard)),
            Input::Wheel(at) => {
                if let Some(view) = self.under(*at) {
                    self.expected.push(format!("{view} wheel"));
                }
            }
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
        check(&tree, &bursts)?;
    }
}

fn check(tree: &[Branch], bursts: &[Vec<Input>]) -> Result<(), TestCaseError> {
    let mut app = window();
    let log = Log::default();
    let recorder = |number, kind| Recorder {
        number,
        kind,
        log: log.clone(),
    };
    let top = app
        .top_view()
        .set_controller(recorder(0, 0))
        .take_keyboard();
    let views = grow(top, tree, |number, kind| {
        let view = top.ui().view(PlainView);
        view.set_controller(recorder(number, kind)).as_any()
    });

    let number_of = |view: ViewRef<'_>| views.iter().position(|&id| id == view.id()).unwrap();
    let keyboard_for = |&id| {
        let view: ViewRef<'_> = top.ui().view(id);
        std::iter::successors(Some(view), |view| view.super_view())
            .map(number_of)
            .find(|&number| number == 0 || wants_keyboard(tree[number - 1].kind))
            .unwrap()
    };
    let painted = top
        .with_all_sub_views()
        .map(|view| (number_of(view), view.display_box()))
        .collect();
    let mut oracle = Oracle {
        painted,
        keyboard_for: views.iter().map(keyboard_for).collect(),
        keyboard: 0,
        expected: Vec::new(),
    };

    for burst in bursts {
        for input in burst {
            oracle.follow(input);
        }
        app.burst(|app| {
            for input in burst {
                send(app, input);
            }
        });
        prop_assert_eq!(log.take(), std::mem::take(&mut oracle.expected));
        prop_assert_eq!(app.ui().event_queue().len(), 0);
        prop_assert_eq!(app.next_wake_up(), None);
    }
    Ok(())
}
