//! When models, views and the turns of controllers end.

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
    let before = app.ui().census();
    let shared = app.ui().model(1);
    shared.on_change(&app, |_, _| {});
    open_on(&mut app, shared);
    open_on(&mut app, shared);
    app.close_window();
    assert!(shared.is_alive(&app));

    app.close_window();
    assert!(!shared.is_alive(&app));
    assert_eq!(app.ui().census(), before);
}

#[test]
fn a_kept_model_outlives_its_windows() {
    let mut app = Harness::new();
    let settings = app.ui().model(1);
    settings.keep(&app);
    open_on(&mut app, settings);
    app.close_window();
    assert_eq!(settings.get(&app), 1);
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
    app.settle();
    assert!(model.is_alive(&app));
    assert_eq!(app.top_view().sub_views().len(), 0);

    app.close_window();
    assert!(!model.is_alive(&app));
}

#[test]
fn a_view_released_while_its_controller_runs_gets_control_terminate_with_its_model() {
    struct SelfReleasing {
        model: Model<i32>,
        log: Log,
    }
    impl Controller for SelfReleasing {
        async fn red_button_activity(&self, cx: Control<'_>) {
            cx.view().top_view().release();
            cx.wait_no_button().await;
            cx.yield_now().await;
            self.log.add("went on");
        }

        fn control_terminate(&self, cx: Control<'_>) {
            self.log.add(self.model.get(cx));
        }
    }
    let mut app = Harness::new();
    let log = Log::default();
    let before = app.ui().census();
    let model = app.ui().model(7);
    open_on(&mut app, model);
    let controller = SelfReleasing {
        model,
        log: log.clone(),
    };
    let pane = add_pane(&mut app, Frame::FULL, controller);
    app.click(pane);
    assert_eq!(log.take(), ["7"]);
    assert_eq!(app.ui().census(), before);
}

#[test]
fn releasing_a_pane_under_its_own_menu_takes_the_menu_down() {
    let mut app = window();
    let log = Log::default();
    let controller = on_red(async |cx| {
        PopUpMenu::new(["x"]).start_up(cx).await;
    });
    let pane = add_pane(&mut app, Frame::columns(0.0, 0.5), controller);
    let controller = Traced("other", log.clone());
    let other = add_pane(&mut app, Frame::columns(0.5, 1.0), controller);
    app.click(pane);
    assert!(app.shows("x"));

    app.ui().view(pane).release();
    app.settle();
    assert!(!app.shows("x"));

    app.click(other);
    assert_eq!(log.take(), ["other starts", "other red"]);
}

#[test]
fn a_turn_that_awaits_a_delay_ends_when_its_view_is_released() {
    let mut app = window();
    let controller = on_red(async |cx| cx.ui().delay(SECOND).await);
    let pane = add_pane(&mut app, Frame::FULL, controller);
    app.click(pane);
    assert_eq!(app.next_wake_up(), Some(SECOND));

    app.ui().view(pane).release();
    app.settle();
    assert_eq!(app.next_wake_up(), None);
    assert_eq!(app.ui().event_queue().len(), 0);
}
