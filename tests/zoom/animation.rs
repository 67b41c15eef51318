//! Animations in tasks and controllers, and what ends them.

use smalltalk_mvc::animation::{Animation, Easing, Interpolate};

use crate::support::*;

const SLIDE: Animation = Animation::over(Duration::from_millis(100)).eased(Easing::Linear);
const HALF: Duration = Duration::from_millis(48);

/// Opens a window on a number that has a history, with a button that slides it to 0.3.
fn open(ui: &Ui) -> Model<f64> {
    let level = ui.model(0.1);
    History::of(ui, level);
    let slide = ButtonView::new("Slide", async move |cx| _ = SLIDE.set(cx, level, 0.3).await);
    let idle = ButtonView::new("Idle", async |_| ());
    ui.top_view(level, "Level")
        .content(Column::new().with(slide).with(idle))
        .open();
    level
}

/// Starts a task that slides `level`, and returns where it will put its result.
fn slide_in_task(app: &mut Harness, level: Model<f64>, target: f64) -> Model<Option<bool>> {
    let arrived = app.ui().model(None);
    app.ui().fork(async move |ui| {
        let has_arrived = SLIDE.set(ui, level, target).await;
        arrived.set(ui, Some(has_arrived));
    });
    app.settle();
    arrived
}

#[test]
fn the_fraction_rises_from_zero_to_exactly_one_on_time_and_the_program_is_then_idle() {
    for easing in [Easing::Linear, Easing::In, Easing::Out, Easing::InOut] {
        let (mut app, _) = Harness::open_returning(open);
        let seen = app.ui().model(Vec::new());
        app.ui().fork(async move |ui| {
            let note = |fraction| seen.change(ui, |seen| seen.push(fraction));
            SLIDE.eased(easing).run(ui, note).await;
        });
        app.settle().advance(Duration::from_millis(99));
        assert!(seen.get(&app).last() < Some(&1.0));

        app.advance(Duration::from_millis(1));
        let seen = seen.get(&app);
        assert_eq!((seen.len(), seen[0], seen[7]), (8, 0.0, 1.0));
        assert!(seen.is_sorted_by(|earlier, later| earlier < later));
        assert_eq!(app.next_wake_up(), None);
    }
}

#[test]
fn in_a_controller_it_is_one_step_and_input_waits_for_it() {
    let (mut app, level) = Harness::open_returning(open);
    app.click("Slide").advance(HALF);
    assert!(level.get(&app) > 0.1 && level.get(&app) < 0.3);
    app.advance(SECOND);
    assert_eq!(level.get(&app), 0.3);

    app.key(Keystroke::command('z'));
    assert_eq!(level.get(&app), 0.1);
    app.click("Slide").key(Keystroke::command('z'));
    assert_eq!(level.get(app.advance(SECOND)), 0.1);
}

#[test]
fn in_a_task_it_is_one_step_though_the_user_clicks_meanwhile() {
    let (mut app, level) = Harness::open_returning(open);
    let arrived = slide_in_task(&mut app, level, 0.7);
    app.advance(HALF).click("Idle").advance(SECOND);
    assert_eq!((level.get(&app), arrived.get(&app)), (0.7, Some(true)));
    app.key(Keystroke::command('z'));
    assert_eq!(level.get(&app), 0.1);
}

#[test]
fn an_undo_or_a_later_animation_takes_over() {
    let (mut app, level) = Harness::open_returning(open);
    let undone = slide_in_task(&mut app, level, 0.7);
    app.advance(HALF)
        .key(Keystroke::command('z'))
        .advance(SECOND);
    assert_eq!((level.get(&app), undone.get(&app)), (0.1, Some(false)));

    let earlier = slide_in_task(&mut app, level, 5.0);
    app.advance(HALF + Duration::from_millis(5));
    let later = slide_in_task(&mut app, level, -5.0);
    app.advance(SECOND);
    assert_eq!(level.get(&app), -5.0);
    assert_eq!(
        [earlier.get(&app), later.get(&app)],
        [Some(false), Some(true)]
    );
}

#[test]
fn it_stops_when_its_model_or_its_view_goes() {
    let (mut app, level) = Harness::open_returning(open);
    let arrived = slide_in_task(&mut app, level, 0.7);
    app.advance(HALF).close_window().advance(HALF);
    assert_eq!(arrived.get(&app), Some(false));
    assert_eq!(app.next_wake_up(), None);

    open(app.ui());
    app.settle().click("Slide").advance(HALF);
    app.top_view().release();
    assert_eq!(app.settle().next_wake_up(), None);
    assert_eq!(app.take_faults(), []);
}

#[test]
fn switched_off_it_goes_straight_to_its_end() {
    let switches: [fn(&Ui); 3] = [
        |ui| Animation::set_enabled(ui, false),
        |ui| Animation::set_system_reduces_motion(ui, true),
        |ui| Theme::classic().apply(ui),
    ];
    for switch_off in switches {
        let (mut app, level) = Harness::open_returning(open);
        slide_in_task(&mut app, level, 0.7);
        switch_off(app.ui());
        assert_eq!(level.get(app.advance(HALF)), 0.7);

        slide_in_task(&mut app, level, 0.9);
        assert_eq!(level.get(&app), 0.9);
        assert_eq!(app.next_wake_up(), None);
    }
}

#[test]
fn values_are_interpolated_and_end_exactly() {
    assert_eq!(1e20.interpolate(&0.1, 1.0), 0.1);
    assert_eq!(10_u8.interpolate(&0, 0.26), 7);
    assert_eq!(0.interpolate(&u64::MAX, 1.0), u64::MAX);
    let halfway = Rect::new(0, 0, 2, 2).interpolate(&Rect::new(4, 2, 8, 4), 0.5);
    assert_eq!(halfway, Rect::new(2, 1, 5, 3));

    assert_eq!(RED.interpolate(&BLUE, 0.2), Color::rgb(204, 0, 51));
    assert_eq!(
        RED.interpolate(&Color::TRANSPARENT, 0.2),
        RED.with_alpha(204)
    );
    assert_eq!(
        RED.interpolate(&Color::TRANSPARENT, 1.0),
        Color::TRANSPARENT
    );
    assert_eq!(
        Color::TRANSPARENT.interpolate(&RED, 0.0),
        Color::TRANSPARENT
    );
}
