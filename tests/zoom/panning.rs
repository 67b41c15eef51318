//! Panning a zoomer, its scroll bars, and drags of the view inside it.

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::support::*;

#[test]
fn the_content_gets_red_yellow_and_its_keys_and_the_other_keys_pan() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    scene.zoom.change(&app, |zoom| zoom.set_scale(2.0));
    app.settle()
        .click((200, 150))
        .click_with(Yellow, (9, 9))
        .key('r');
    assert_eq!(scene.pin(&app), Point::new(200.0, 150.0));
    assert_eq!(scene.log.get(&app), ["yellow", "r"]);

    let before = scene.window(&app);
    app.key(Key::Right).key(Key::PageUp);
    assert!(scene.window(&app).left > before.left && scene.window(&app).top < before.top);
}

#[test]
fn the_wheel_stops_at_the_extent_unless_the_zoomer_is_endless() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    app.move_to((50, 50))
        .wheel(-100)
        .hold(Modifiers::SHIFT)
        .wheel(-100);
    assert_eq!(scene.window(&app).origin(), Point::new(-200.0, -100.0));

    let (mut app, scene) = Harness::open_returning(|ui| {
        let scene = Scene::new(ui);
        scene.show(ui, scene.zoomer().endless())
    });
    app.click((50, 50))
        .wheel(Wheel::Pixels(Point::new(-900.0, -700.0)));
    assert_eq!(scene.window(&app).origin(), Point::new(-900.0, -700.0));
    assert!(scene.window(app.key(Key::Left)).left < -900.0);
}

#[test]
fn the_middle_button_pans_and_its_click_still_opens_the_windows_menu() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    app.move_to((20, 20)).press(Blue).move_to((380, 60));
    assert_eq!(app.cursor(), Cursor::Grabbing);
    app.release(Blue);
    assert_eq!(scene.window(&app).origin(), Point::new(-360.0, -40.0));
    assert_eq!((app.cursor(), app.texts().len()), (Cursor::Normal, 0));

    app.click_with(Blue, (200, 100));
    let first_item = app.find(&app.texts()[0]).unwrap();
    assert_near(first_item.origin(), (200, 100), 50.0);
}

#[test]
fn a_marker_stays_under_the_pointer_even_from_beyond_the_extent() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    let zoomer = scene.zoomer_view(&app);
    zoomer.perform(|zoomer, view| zoomer.pan_by(view, (-900, -900)));
    for (bar, step) in [(0, Point::new(0.0, 20.0)), (1, Point::new(20.0, 0.0))] {
        let start = scene.markers(app.settle())[bar].unwrap().center();
        app.move_to(start).press(Red);
        for count in 1..=5 {
            let pointer = start + step * f64::from(count);
            app.move_to(pointer);
            assert_near(scene.markers(&app)[bar].unwrap().center(), pointer, 1.5);
        }
        app.release(Red);
    }
    assert_eq!(scene.pin(&app), Point::new(50.0, 50.0));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn in_the_classic_look_the_bar_flops_out_and_follows_the_extent() {
    let (mut app, scene) = Harness::open_returning(|ui| {
        Theme::classic().apply(ui);
        let scene = Scene::new(ui);
        scene.show(ui, Column::new().padding(40).with(scene.zoomer()))
    });
    app.move_to((100, 100)).click((36, 200));
    assert!(scene.window(&app).top > 0.0);
    let before = app.screenshot();
    scene
        .board
        .change(&app, |board| board.sheet.bottom = 5000.0);
    assert_ne!(app.settle().screenshot(), before);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_new_extent_repaints_only_the_bars_and_moves_nothing() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    app.set_catching_mistakes(false);
    let window = scene.window(&app);
    for sheet in [
        Rect::new(-900, -900, 3000, 3000),
        Rect::new(10, 10, 20, 20),
        window.expanded(90),
    ] {
        let markers = scene.markers(&app);
        app.take_repainted_pixels();
        scene.board.change(&app, |board| board.sheet = sheet);
        assert!(app.settle().take_repainted_pixels() < 400 * 300 / 8);
        assert_ne!(scene.markers(&app), markers);
        assert_eq!(scene.window(&app), window);
        assert_eq!(app.stale_pixel(), None);
    }
}

#[test]
fn a_drag_beyond_the_edge_pans_steadily_and_is_one_undo_step() {
    let distances = [false, true].map(|is_shaking| {
        let (mut app, scene) = Harness::open_returning(Scene::open);
        History::of(&app, scene.board);
        app.move_to((50, 50)).press(Red).move_to((440, 50));
        for count in 0..100 {
            if is_shaking {
                app.move_to((440, 50 + count % 2));
            }
            app.advance(Duration::from_millis(5));
        }
        let left = scene.window(&app).left;
        assert_eq!(scene.pin(&app).x, left + 440.0);

        app.move_to((100, 50));
        assert_eq!(app.next_wake_up(), None);
        app.release(Red).key(Keystroke::command('z'));
        assert_eq!(scene.pin(&app), Point::new(50.0, 50.0));
        left
    });
    assert_eq!(distances, [310.0; 2]);
}

#[test]
fn escape_ends_a_drag_that_pans_and_rolls_it_back() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    History::of(&app, scene.board);
    app.move_to((50, 50)).press(Red).move_to((50, -30));
    app.advance(SECOND).key(Key::Escape);
    assert!(scene.window(&app).top < -100.0);
    assert_eq!(app.next_wake_up(), None);
    assert_eq!(scene.pin(app.release(Red)), Point::new(50.0, 50.0));
}

#[test]
fn random_input_brings_no_fault_and_no_stale_pixel() {
    for (seed, scale_factor) in [1.0, 1.5, 2.0, 1.25].into_iter().enumerate() {
        let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed as u8; 32]);
        let (mut app, scene) = Harness::open_returning(|ui| {
            [Theme::light(), Theme::classic()][seed % 2].apply(ui);
            let scene = Scene::new(ui);
            scene.show(ui, Column::new().padding(35).with(scene.zoomer()))
        });
        app.set_scale_factor(scale_factor)
            .set_catching_mistakes(false);
        for step in 0..40 {
            let mut pick = |count: i32| random.random_range(0..count);
            let at = (pick(400), pick(300));
            match pick(7) {
                0 => app.drag(at, (pick(400), pick(300))),
                1 => app.move_to(at).wheel(pick(9) - 4),
                2 => app
                    .hold(Modifiers::CONTROL)
                    .wheel(pick(9) - 4)
                    .hold(Modifiers::NONE),
                3 => app.resize(100 + pick(300), 80 + pick(220)),
                4 => app.key(Keystroke::command(['+', '-', '0', '9'][pick(4) as usize])),
                5 => app
                    .move_to(at)
                    .press(Red)
                    .move_to((-9, 500))
                    .advance(SECOND / 20)
                    .release(Red),
                _ => {
                    let sheet =
                        Rect::from_extent((-pick(500), -pick(500)), (pick(2000), pick(2000)));
                    scene.board.change(&app, |board| board.sheet = sheet);
                    app.settle()
                }
            };
            assert_eq!(app.take_faults(), [], "seed {seed}, step {step}");
            assert_eq!(app.stale_pixel(), None, "seed {seed}, step {step}");
        }
    }
}
