use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

fn open_on(app: &mut Harness, model: Model<i32>) {
    let top = app.ui().top_view(model, "number");
    top.add_sub_view(DisplayTextView::on(model), Frame::FULL);
    top.open();
    app.settle();
}

#[test]
fn a_model_is_freed_with_the_last_window_that_uses_it() {
    let mut app = Harness::new();
    let (before, shared) = (app.ui().census(), app.ui().model(1));
    shared.on_change(&app, |_, _| {});
    open_on(&mut app, shared);
    open_on(&mut app, shared);
    assert!(shared.is_alive(app.close_window()));
    assert!(!shared.is_alive(app.close_window()));
    assert_eq!(app.ui().census(), before);
}

#[test]
fn a_kept_model_outlives_its_windows() {
    let mut app = Harness::new();
    let settings = app.ui().model(1);
    settings.keep(&app);
    open_on(&mut app, settings);
    assert_eq!(settings.get(app.close_window()), 1);
}

#[test]
fn closing_frees_the_models_behind_the_ones_shown_unless_others_depend_on_them() {
    let mut app = Harness::new();
    let [shown, private, shared, bystander] = [0; 4].map(|n| app.ui().model(n));
    for (dependent, subject) in [(shown, private), (shown, shared), (bystander, shared)] {
        dependent.depend_on(&app, subject, |_, _, _| {});
    }
    open_on(&mut app, shown);
    app.close_window();
    assert_eq!(
        [shown, private, shared, bystander].map(|model| model.is_alive(&app)),
        [false, false, true, true]
    );
}

#[test]
fn the_model_of_a_released_pane_lasts_until_its_window_closes() {
    let mut app = window();
    let model = app.ui().model(1);
    let pane = add(&mut app, DisplayTextView::on(model), Frame::FULL);
    app.ui().view(pane).release();
    assert!(model.is_alive(app.settle()) && app.top_view().sub_views().len() == 0);
    assert!(!model.is_alive(app.close_window()));
}

#[test]
fn a_view_released_while_its_controller_runs_gets_control_terminate_with_its_model() {
    struct Doomed(Model<i32>, Log);
    impl Controller for Doomed {
        async fn red_button_activity(&self, cx: Control<'_>) {
            cx.view().top_view().release();
            cx.wait_no_button().await;
            cx.yield_now().await;
            self.1.add("went on");
        }

        fn control_terminate(&self, cx: Control<'_>) {
            self.1.add(self.0.get(cx));
        }
    }
    let (mut app, log) = (Harness::new(), Log::default());
    let (before, model) = (app.ui().census(), app.ui().model(7));
    open_on(&mut app, model);
    let pane = add_pane(&mut app, Frame::FULL, Doomed(model, log.clone()));
    app.click(pane);
    assert_eq!(log.take(), ["7"]);
    assert_eq!(app.ui().census(), before);
}

#[test]
fn releasing_a_pane_under_its_own_menu_takes_the_menu_down() {
    let (mut app, log) = (window(), Log::default());
    let pane = add_pane(
        &mut app,
        Frame::columns(0.0, 0.5),
        on_red(async |cx| _ = PopUpMenu::new(["x"]).start_up(cx).await),
    );
    let other = add_pane(
        &mut app,
        Frame::columns(0.5, 1.0),
        Traced("other", log.clone()),
    );
    assert!(app.click(pane).shows("x"));
    app.ui().view(pane).release();
    assert!(!app.settle().shows("x"));
    app.click(other);
    assert_eq!(log.take(), ["other starts", "other red"]);
}

#[test]
fn a_turn_that_awaits_a_delay_ends_when_its_view_is_released() {
    let mut app = window();
    let pane = add_pane(
        &mut app,
        Frame::FULL,
        on_red(async |cx| cx.ui().delay(SECOND).await),
    );
    assert_eq!(app.click(pane).next_wake_up(), Some(SECOND));
    app.ui().view(pane).release();
    assert_eq!(
        (app.settle().next_wake_up(), app.ui().event_queue().len()),
        (None, 0)
    );
}
