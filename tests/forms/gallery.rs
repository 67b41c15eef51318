#[path = "../common/snapshot.rs"]
mod snapshot;
#[path = "../../examples/gallery/window.rs"]
mod window;

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::support::*;

const PAGES: [&str; 5] = ["Controls", "Table", "Tree and list", "Text", "Smalltalk"];

fn gallery(theme: Theme, is_on_desktop: bool) -> Harness {
    Harness::open(|ui| {
        theme.apply(ui);
        is_on_desktop.then(|| Desktop::new().size(840, 600).open(ui));
        window::open(ui);
    })
}

#[test]
fn the_gallery_is_as_the_docs_show_it() {
    snapshot::assert_is_in_docs(
        "gallery.png",
        &gallery(Theme::light(), false).key(Key::Tab).screenshot(),
    );
}

#[test]
fn tab_visits_the_controls_in_reading_order_and_each_stop_shows_and_has_a_name() {
    for theme in [Theme::light(), Theme::classic()] {
        let (mut app, mut names) = (gallery(theme, false), Vec::new());
        for _ in 0..13 {
            let before = app.screenshot();
            let it = focus(app.key(Key::Tab));
            let around = |shot: &Form| shot.part(it.area.unwrap());
            assert!(
                around(&before) != around(&app.screenshot()),
                "the focus on {it:?} does not show"
            );
            names.push(it.name);
        }
        let expected = "Name, Email, Password, Copies, Paper, Double-sided, Stapled, if double-sided, Two colours, \
                        Darkness, Order, Yes or no…, Dialog…, Controls";
        assert_eq!(names.join(", "), expected);
    }
}

#[test]
fn closing_the_gallery_frees_all_of_it() {
    let mut app = gallery(Theme::light(), false);
    let before = app.ui().census();
    PAGES
        .into_iter()
        .fold(app.key(Keystroke::command('n')), |app, page| {
            app.click(page)
        })
        .key(Keystroke::command('w'));
    let after = app.ui().census();
    assert_eq!(
        (after.models, after.views, after.tasks),
        (before.models, before.views, before.tasks)
    );
}

fn act(app: &mut Harness, random: &mut TestRng) {
    use Key::*;
    let parts: Vec<_> = app
        .description()
        .with_all_parts()
        .filter_map(|it| it.area)
        .collect();
    let mut pick = |count: usize| random.random_range(0..count);
    let mut point = || {
        let area = parts[pick(parts.len())];
        area.origin() + area.extent() * Point::new(pick(21) as f64 / 20.0, pick(21) as f64 / 20.0)
    };
    let (at, to) = (point(), point());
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
    match pick(24) {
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
        _ => app.key(Keystroke::new(key, modifiers)),
    };
}

/// `MONKEY_INPUTS` makes it longer.
#[test]
fn random_input_brings_no_fault_and_no_stale_pixel() {
    let actions: u32 = std::env::var("MONKEY_INPUTS").map_or(1200, |it| it.parse().unwrap());
    for seed in 0..actions / 200 {
        let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(8));
        let (theme, scratch) = (
            [Theme::light(), Theme::dark(), Theme::classic()][seed as usize % 3],
            tempfile::tempdir().unwrap(),
        );
        let mut app = gallery(theme, seed % 2 == 1);
        Folder::new(scratch.path()).confined().install(app.ui());
        app.set_scale_factor([1.0, 1.25, 1.0, 1.5, 1.0][seed as usize % 5]);
        for step in 0..200 {
            act(&mut app, &mut random);
            assert_eq!(app.take_faults(), [], "seed {seed}, step {step}");
            if app.window_labels().is_empty() {
                break;
            }
            assert!(
                step % 4 > 0 || app.stale_pixel().is_none(),
                "seed {seed}, step {step}: {:?}",
                app.stale_pixel()
            );
        }
    }
}
