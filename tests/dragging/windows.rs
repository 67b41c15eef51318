//! Drags from one window to another.

use smalltalk_mvc::dragging::DragOutcome;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::hosting::in_each_hosting;
use crate::scene::Scene;
use crate::support::*;

#[test]
fn a_payload_goes_to_another_window() {
    in_each_hosting(|app| {
        let scene = Scene::open_two_windows(app.ui());
        app.settle().drag_to_window(scene.purse, "Bank", scene.bank);
        assert_eq!(
            scene.outcome.get(&*app),
            Some(DragOutcome::Dropped(scene.bank))
        );
        assert!(
            scene
                .dropped_at
                .get(&*app)
                .distance_to(Point::new(5.0, 5.0))
                < 0.2
        );

        // It can come back, and is then not dropped there.
        carry(app, scene.purse, scene.purse)
            .move_over_window("Bank", scene.bank)
            .move_to(scene.purse)
            .release(MouseButton::Red);
        assert_eq!(scene.bank_balance(app), 1);
        assert_eq!(app.switch_to("Bank").stale_pixel(), None);
    });
}

#[test]
fn a_window_that_takes_no_input_takes_no_drop() {
    let (mut app, scene) = Harness::open_returning(Scene::open_two_windows);
    let bank = app.ui().view(scene.bank).top_view();
    app.ui().scheduled_controllers().unschedule(bank);
    app.drag_to_window(scene.purse, "Bank", scene.bank);
    assert_eq!(scene.outcome.get(&app), Some(DragOutcome::Refused));
}

#[test]
fn a_drag_to_another_window_is_recorded_and_replayed() {
    let (mut app, scene) = Harness::open_returning(Scene::open_two_windows);
    let recording = app.record(|app| {
        app.drag_to_window(scene.purse, "Bank", (20, 30));
    });
    let text = recording.to_string();
    assert!(text.contains(" 1 over 20 30\n"), "{text}");

    let (mut again, scene) = Harness::open_returning(Scene::open_two_windows);
    again.replay(&text.parse().unwrap()).unwrap();
    assert_eq!(scene.bank_balance(&again), 1);
}

#[test]
fn on_a_desktop_a_mark_stays_behind_the_window_that_covers_it() {
    let mut app = Harness::open(|ui| Desktop::new().size(900, 700).open(ui));
    let scene = Scene::open_two_windows(app.ui());
    let bank = app.settle().ui().view(scene.bank).shown_box();
    let home = app.top_view().desktop_window().unwrap();
    home.set_bounds(bank.translated((-100, 0)).expanded((0, 40, 0, 40)));

    let uncovered = Point::new(bank.right - 1.0, bank.center().y);
    carry(
        app.settle(),
        scene.purse,
        (bank.right - 5.0, bank.top + 1.0),
    );
    assert!(!is_highlighted(&app, scene.bank));
    app.move_to(uncovered)
        .move_to((bank.right - 5.0, bank.bottom - 1.0));
    assert_eq!(app.cursor(), Cursor::Grabbing);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn the_source_or_the_target_can_go_in_mid_drag() {
    in_each_hosting(|app| {
        let scene = Scene::open_two_windows(app.ui());
        carry(app.settle(), scene.purse, scene.purse).move_over_window("Bank", scene.bank);
        app.ui().view(scene.bank).top_view().release();
        assert_eq!(app.settle().cursor(), Cursor::NotAllowed);
        app.release(MouseButton::Red);
        assert_eq!(scene.outcome.get(&*app), Some(DragOutcome::Refused));
    });

    let (mut app, scene) = Harness::open_returning(Scene::open);
    let views = app.ui().census().views;
    carry(&mut app, scene.purse, scene.bank);
    app.ui().view(scene.purse).release();
    assert_eq!(app.settle().cursor(), Cursor::Normal);
    assert_eq!(app.ui().census().views, views - 1);
    assert_eq!(scene.bank_balance(app.release(MouseButton::Red)), 0);
}
