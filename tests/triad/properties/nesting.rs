//! However polling (P) and event-driven (E) views are nested, the model has the same history.

use std::cell::Cell;

use proptest::prelude::*;
use smalltalk_mvc::prelude::*;

use super::{Input, inputs, seeded, send};
use crate::support::window;

type History = Model<Vec<String>>;

/// What one view does, written once for each mechanism. The bits of `takes` say which input it
/// takes; the rest goes up.
struct Behaviour {
    name: String,
    takes: u8,
    history: History,
    is_dragging: Cell<bool>,
    interests: Vec<EventKind>,
}

const RED: u8 = 1;
const YELLOW: u8 = 2;
const WHEEL: u8 = 4;
const KEYS: u8 = 8;
/// Not a kind of input: whether the view is a `RootMode`, if it is event-driven.
const HAS_ROOT: u8 = 16;

impl Behaviour {
    fn new(name: String, takes: u8, history: History) -> Self {
        use EventKind::{Enter, Leave, Move, Press, Release};
        let mut interests = vec![Enter, Leave, Move, Press, Release];
        if takes & WHEEL != 0 {
            interests.push(EventKind::Wheel);
        }
        if takes & KEYS != 0 {
            interests.push(EventKind::Key);
        }
        Self {
            name,
            takes,
            history,
            is_dragging: Cell::new(false),
            interests,
        }
    }

    fn note(&self, cx: Control<'_>, what: impl std::fmt::Debug) {
        self.history.change(cx, |history| {
            history.push(format!("{} {what:?}", self.name));
        });
    }

    async fn offer_menu(&self, cx: Control<'_>) {
        let choice = PopUpMenu::new(["a", "b", "c"]).start_up(cx).await;
        self.note(cx, ("menu", choice));
    }
}

impl Controller for Behaviour {
    fn wants_keyboard(&self) -> bool {
        self.takes & KEYS != 0
    }

    fn control_initialize(&self, cx: Control<'_>) {
        self.note(cx, "enter");
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.note(cx, "leave");
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if self.takes & RED == 0 {
            return defaults::button_activity(self, cx, MouseButton::Red).await;
        }
        self.note(cx, ("press", cx.cursor_in_view()));
        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            if cx.sensor().take_move() {
                self.note(cx, ("drag", cx.cursor_in_view()));
            }
        }
        self.note(cx, ("release", cx.cursor_in_view()));
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        if self.takes & YELLOW == 0 {
            defaults::button_activity(self, cx, MouseButton::Yellow).await;
        } else {
            self.offer_menu(cx).await;
        }
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        if self.takes & WHEEL == 0 {
            defaults::wheel_activity(self, cx, wheel).await;
        } else {
            self.note(cx, wheel);
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if self.takes & KEYS == 0 {
            defaults::key_activity(self, cx, key).await;
        } else {
            self.note(cx, key.text);
        }
    }
}

impl EventHandler for Behaviour {
    fn interests(&self) -> &[EventKind] {
        &self.interests
    }

    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
        match event {
            ModeEvent::Enter => self.note(cx, "enter"),
            ModeEvent::Leave => self.note(cx, "leave"),
            ModeEvent::Press(MouseButton::Red, at) if self.takes & RED != 0 => {
                self.is_dragging.set(true);
                self.note(cx, ("press", at));
            }
            ModeEvent::Move(at) if self.is_dragging.get() => self.note(cx, ("drag", at)),
            ModeEvent::Release(MouseButton::Red, at) if self.is_dragging.replace(false) => {
                self.note(cx, ("release", at));
            }
            ModeEvent::Press(MouseButton::Yellow, _) if self.takes & YELLOW != 0 => {
                self.offer_menu(cx).await;
            }
            ModeEvent::Wheel(wheel) => self.note(cx, wheel),
            ModeEvent::Key(key) => self.note(cx, key.text),
            _ => return false,
        }
        true
    }
}

/// Makes `view` a P or an E. An E is a `RootMode` or a plain `Mode`, as `has_root` says.
fn attach(view: ViewRef<'_>, kind: char, has_root: bool, behaviour: Behaviour) -> ViewRef<'_> {
    match kind {
        'P' => view.set_controller(behaviour),
        _ if has_root => view.ui().view(RootMode::new(view, behaviour)),
        _ => view.ui().view(Mode::new(view, behaviour)),
    }
}

/// Adds `child`, in a ham if the `kinds` of the parent and the child differ.
fn embed<'ui>(parent: ViewRef<'ui>, kinds: (char, char), child: ViewRef<'ui>, frame: Frame) {
    match kinds {
        ('P', 'E') => parent.add_sub_view(Ham::around_modes(child), frame),
        ('E', 'P') => parent.add_sub_view(Ham::around_polling(child), frame),
        _ => parent.add_sub_view(child, frame),
    };
}

/// Vetoes closing, since random clicks can find "close" in the blue menu.
struct NeverCloses;

impl smalltalk_mvc::models::Dependent for NeverCloses {
    fn update(&mut self, _: &Ui, _: &Update) {}

    fn update_request(&mut self, _: &Ui) -> bool {
        false
    }
}

/// Builds the views that `nesting` spells, sends the input, and returns what the views noted. Each
/// level holds the next, and a leaf of the same kind beside it.
fn history_of(nesting: &str, takes: &[u8], bursts: &[Vec<Input>]) -> Vec<String> {
    let mut app = window();
    let kinds = nesting.chars().collect::<Vec<_>>();
    let ui = app.ui();
    let history = app.ui().model(Vec::new());
    let behaviour = |index: usize| Behaviour::new(format!("view {index}"), takes[index], history);
    app.top_view()
        .model()
        .unwrap()
        .add_dependent(ui, NeverCloses);
    let mut parent = attach(app.top_view(), kinds[0], true, behaviour(0));
    for level in 1..kinds.len() {
        let [leaf, next] = [2 * level - 1, 2 * level].map(|index| {
            let view = ui.view(PlainView).as_any();
            let has_root = takes[index] & HAS_ROOT != 0;
            attach(view, kinds[level], has_root, behaviour(index))
        });
        let pair = (kinds[level - 1], kinds[level]);
        embed(parent, pair, leaf, Frame::FULL.inset(6).left_strip(22));
        embed(parent, pair, next, Frame::FULL.inset((28, 10, 6, 10)));
        parent = next;
    }
    for burst in bursts {
        app.burst(|app| {
            for input in burst {
                send(app, input);
            }
        });
    }
    history.get(&app)
}

fn assert_same_history(nesting: &str, takes: &[u8], bursts: &[Vec<Input>]) {
    let expected = history_of(&"P".repeat(nesting.len()), takes, bursts);
    assert!(!expected.is_empty());

    for other in ["E".repeat(nesting.len()), nesting.into()] {
        let history = history_of(&other, takes, bursts);
        let shared = history
            .iter()
            .zip(&expected)
            .take_while(|(own, expected)| own == expected)
            .count();
        let from_there = |history: &[String]| {
            history
                .iter()
                .skip(shared.saturating_sub(2))
                .take(6)
                .cloned()
                .collect::<Vec<_>>()
        };
        assert_eq!(
            from_there(&history),
            from_there(&expected),
            "{other} departs from all-P at entry {shared}"
        );
    }
}

fn scripts() -> impl Strategy<Value = Vec<Vec<Input>>> {
    prop::collection::vec(prop::collection::vec(inputs(), 10..30), 1..4)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_papers_nesting_has_the_history_of_all_polling_and_all_events(
        takes: [u8; 15],
        bursts in scripts(),
    ) {
        assert_same_history("PPEPEEPE", &takes, &bursts);
    }

    #[test]
    fn so_has_any_nesting_to_depth_eight(
        nesting in "[PE]{1,8}",
        takes: [u8; 15],
        bursts in scripts(),
    ) {
        assert_same_history(&nesting, &takes, &bursts);
    }
}
