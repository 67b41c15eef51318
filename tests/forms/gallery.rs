//! The gallery example: its picture, its order of focus, and random input.

#[path = "../common/snapshot.rs"]
mod snapshot;
#[path = "../../examples/gallery/window.rs"]
mod window;

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::support::*;

const PAGES: [&str; 11] = [
    "Controls",
    "Pickers",
    "Labels",
    "Icons",
    "Table",
    "Tree and list",
    "Text",
    "Drag",
    "Canvas",
    "Zoom",
    "Smalltalk",
];

/// How many actions the monkey takes in one window.
const ACTIONS_IN_A_RUN: u32 = 100;

#[derive(Clone, Copy, PartialEq)]
enum Hosting {
    Native,
    Desktop,
}

fn gallery(theme: Theme, hosting: Hosting) -> Harness {
    Harness::open(|ui| {
        theme.apply(ui);
        if hosting == Hosting::Desktop {
            Desktop::new().size(900, 640).open(ui);
        }
        window::open(ui);
    })
}

#[test]
fn the_gallery_is_as_the_docs_show_it() {
    snapshot::assert_is_in_docs(
        "gallery.png",
        &gallery(Theme::light(), Hosting::Native)
            .key(Key::Tab)
            .screenshot(),
    );
}

#[test]
fn tab_visits_the_controls_in_reading_order_and_each_stop_shows_and_has_a_name() {
    for theme in [Theme::light(), Theme::classic()] {
        let mut app = gallery(theme, Hosting::Native);
        let mut names = Vec::new();
        for _ in 0..13 {
            let before = app.screenshot();
            app.key(Key::Tab);
            let focused = focus(&app);
            let around = |shot: &Form| shot.part(focused.area.unwrap());
            assert!(
                around(&before) != around(&app.screenshot()),
                "the focus on {focused:?} does not show"
            );

            names.push(focused.name);
        }
        let expected = "Name, Email, Password, Copies, Paper, Double-sided, \
                        Stapled, if double-sided, Two colours, Darkness, Order, Yes or no…, \
                        Dialog…, Controls";
        assert_eq!(names.join(", "), expected);
    }
}

#[test]
fn closing_the_gallery_frees_all_of_it() {
    let mut app = gallery(Theme::light(), Hosting::Native);
    let before = app.ui().census();
    app.key(Keystroke::command('n'));
    for page in PAGES {
        app.click(page);
    }
    app.key(Keystroke::command('w'));
    let after = app.ui().census();
    assert_eq!(after.models, before.models);
    assert_eq!(after.views, before.views);
    assert_eq!(after.tasks, before.tasks);
}

/// Does one random thing, at a random place in a part of the window.
fn act(app: &mut Harness, random: &mut TestRng) {
    use Key::*;
    let parts: Vec<_> = app
        .description()
        .with_all_parts()
        .filter_map(|part| part.area)
        .collect();
    let mut pick = |count: usize| random.random_range(0..count);
    let mut point = || {
        let area = parts[pick(parts.len())];
        area.origin() + area.extent() * Point::new(pick(21) as f64 / 20.0, pick(21) as f64 / 20.0)
    };
    let at = point();
    let to = point();
    let key = [
        Tab,
        Enter,
        Escape,
        Left,
        Right,
        Up,
        Down,
        Home,
        End,
        PageDown,
        Delete,
        Menu,
        Function(1),
        Function(2),
    ][pick(14)];
    let modifiers = [
        Modifiers::NONE,
        Modifiers::NONE,
        Modifiers::SHIFT,
        Modifiers::CONTROL,
        Modifiers::ALT,
    ][pick(5)];
    match pick(26) {
        0..5 => app.click(at),
        5..8 => app.drag(at, to),
        8 => app.multi_click(2, at),
        9 => app.click_with(Yellow, at),
        10 => app.move_to(at).wheel(pick(9) as f64 - 4.0),
        11 => app.move_to(at).advance(SECOND),
        12 => app
            .move_to(at)
            .press(Red)
            .set_focus(false)
            .set_focus(true)
            .release(Red),
        13 => app.resize(420 + pick(400) as u32, 280 + pick(300) as u32),
        14 => app.key(Keystroke::composing(["", "ni"][pick(2)])),
        15 => app.key(Keystroke::command(['a', 'x', 'v', 'z', 'f'][pick(5)])),
        16..18 => app.key(['1', ' ', 'ש', '😀'][pick(4)]),
        18 => app.key(Escape).key(control(PageDown)),
        19 => app.drop_files(["no such picture.png"], at),
        20 => app
            .move_to(at)
            .hold(modifiers)
            .wheel(-1)
            .hold(Modifiers::NONE),
        _ => app.key(Keystroke::new(key, modifiers)),
    };
}

/// The environment variable `MONKEY_INPUTS` sets how many actions it takes. Each run starts on
/// another page.
#[test]
fn random_input_brings_no_fault_and_no_stale_pixel() {
    let actions: u32 =
        std::env::var("MONKEY_INPUTS").map_or(1100, |number| number.parse().unwrap());
    for seed in 0..actions / ACTIONS_IN_A_RUN {
        let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(8));
        let theme = [Theme::light(), Theme::dark(), Theme::classic()][seed as usize % 3];
        let scratch = tempfile::tempdir().unwrap();
        let hosting = if seed % 2 == 1 {
            Hosting::Desktop
        } else {
            Hosting::Native
        };
        let mut app = gallery(theme, hosting);
        Folder::new(scratch.path()).confined().install(app.ui());
        app.set_scale_factor([1.0, 1.25, 1.0, 1.5, 1.0][seed as usize % 5]);
        app.click(PAGES[seed as usize % PAGES.len()]);
        for step in 0..ACTIONS_IN_A_RUN {
            act(&mut app, &mut random);
            assert_eq!(app.take_faults(), [], "seed {seed}, step {step}");

            if app.window_labels().is_empty() {
                break;
            }
            if step % 4 == 0 {
                assert_eq!(app.stale_pixel(), None, "seed {seed}, step {step}");
            }
        }
    }
}
