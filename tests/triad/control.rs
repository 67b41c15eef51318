//! How control passes between controllers.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

const LEFT: Frame = Frame::columns(0.0, 0.5);
const RIGHT: Frame = Frame::columns(0.5, 1.0);

/// Opens two traced panes side by side. Returns the left one, the right one and their log.
fn two_panes() -> (Harness, ViewId, ViewId, Log) {
    let mut app = window();
    let log = Log::default();
    let left = add_pane(&mut app, LEFT, Traced("left", log.clone()));
    let right = add_pane(&mut app, RIGHT, Traced("right", log.clone()));
    (app, left, right, log)
}

#[test]
fn turns_nest_down_the_tree_and_follow_the_cursor() {
    let (mut app, left, right, log) = two_panes();
    app.top_view().set_controller(Traced("top", log.clone()));
    app.move_to(left).move_to(right).leave();
    assert_eq!(
        log.take(),
        [
            "top starts",
            "left starts",
            "left ends",
            "right starts",
            "right ends",
            "top ends"
        ]
    );
    assert_eq!(app.next_wake_up(), None);
}

#[test]
fn a_key_goes_to_the_keyboard_wherever_the_pointer_is_and_tab_moves_it() {
    let (mut app, left, right, log) = two_panes();
    app.click(left)
        .move_to(right)
        .key('a')
        .leave()
        .key('b')
        .key(Key::Tab)
        .key('c');
    app.key(Keystroke::new(Key::Tab, Modifiers::SHIFT)).key('d');
    // An entry for a key ends in a word of one letter.
    let keys: Vec<_> = log
        .take()
        .into_iter()
        .filter(|entry| entry.rsplit(' ').next().unwrap().len() == 1)
        .collect();
    assert_eq!(keys, ["left a", "left b", "right c", "left d"]);
}

#[test]
fn a_key_that_its_view_ignores_never_lands_in_another() {
    struct Deaf;
    impl Controller for Deaf {
        fn wants_keyboard(&self) -> bool {
            true
        }
        async fn control_activity(&self, _: Control<'_>) {}
    }
    let (mut app, left, right, log) = two_panes();
    app.ui().view(left).set_controller(Deaf);
    app.click(left).type_text("lost").click(right).key('k');
    assert_eq!(log.take(), ["right starts", "right red", "right k"]);
}

#[test]
fn a_drag_keeps_control_outside_the_view_and_the_window() {
    let (mut app, left, right, log) = two_panes();
    let points = app.ui().model(Vec::new());
    app.ui()
        .view(left)
        .set_window(Rect::new(0, 0, 2, 3))
        .set_controller(on_red(async move |cx| {
            while cx.sensor().red_button_pressed() {
                points.change(cx, |points| points.push(cx.cursor_in_view()));
                cx.yield_now().await;
            }
        }));
    app.move_to((100, 100))
        .press(MouseButton::Red)
        .move_to(right)
        .leave()
        .move_to((-100, 0))
        .release(MouseButton::Red);
    let mut points = points.get(&app);
    points.dedup();
    assert_eq!(
        points,
        [(1.0, 1.0), (3.0, 1.5), (-1.0, 0.0)].map(Point::from)
    );
    assert!(log.take().is_empty());
}

#[test]
fn losing_the_focus_ends_a_drag() {
    let mut app = window();
    let log = Log::default();
    let done = log.clone();
    let controller = on_red(async move |cx| {
        cx.wait_no_button().await;
        done.add("ended");
    });
    let pane = add_pane(&mut app, LEFT, controller);
    app.move_to(pane).press(MouseButton::Red);
    app.ui().top_view(app.ui().model(()), "intruder").open();
    app.settle();
    assert_eq!(log.take(), ["ended"]);
}

#[test]
fn control_moves_when_a_view_appears_under_a_still_pointer() {
    let (mut app, left, _, log) = two_panes();
    app.move_to(left);
    add_pane(&mut app, Frame::FULL, Traced("cover", log.clone()));
    assert_eq!(log.take(), ["left starts", "left ends", "cover starts"]);
}

#[test]
fn a_view_with_no_controller_is_handled_from_above() {
    let (mut app, left, _, log) = two_panes();
    let refusing = app
        .ui()
        .view(left)
        .add_sub_view(PlainView, Frame::FULL)
        .set_controller(NoController);
    refusing
        .add_sub_view(PlainView, Frame::FULL)
        .set_controller(Traced("hidden", log.clone()));
    app.click(left);
    assert_eq!(log.take(), ["left starts", "left red"]);
}

#[test]
fn blue_reaches_the_top_by_both_of_the_papers_ways() {
    struct Rerouting;
    impl Controller for Rerouting {
        async fn blue_button_activity(&self, cx: Control<'_>) {
            cx.top_controller().blue_button_activity().await;
        }
    }
    struct Refusing;
    impl Controller for Refusing {
        fn is_control_active(&self, cx: Control<'_>) -> bool {
            cx.view_has_cursor() && !cx.sensor().blue_button_pressed()
        }
        async fn blue_button_activity(&self, _: Control<'_>) {
            panic!("it refused control");
        }
    }
    let mut app = window();
    let rerouting = add_pane(&mut app, LEFT, Rerouting);
    let refusing = add_pane(&mut app, RIGHT, Refusing);
    for pane in [rerouting, refusing] {
        app.click_with(MouseButton::Blue, pane);
        assert!(app.shows("close"));

        app.key(Key::Escape);
        assert!(!app.shows("close"));
    }
    app.click_with(MouseButton::Blue, (10, 10)).click("close");
    assert!(app.window_labels().is_empty());
}

#[test]
fn a_timed_yield_serves_animation_and_then_the_program_sleeps() {
    let mut app = window();
    let ticks = app.ui().model(0);
    let controller = on_red(async move |cx| {
        while cx.sensor().red_button_pressed() {
            if !cx.yield_for(SECOND).await {
                ticks.change(cx, |count| *count += 1);
            }
        }
    });
    let pane = add_pane(&mut app, LEFT, controller);
    app.move_to(pane)
        .press(MouseButton::Red)
        .advance(SECOND * 7 / 2)
        .release(MouseButton::Red);
    assert_eq!(ticks.get(&app), 3);
    assert_eq!(app.next_wake_up(), None);
}

#[test]
fn input_waits_for_a_controller_that_awaits_something_else() {
    let (mut app, left, right, log) = two_panes();
    app.ui()
        .view(left)
        .set_controller(on_red(async |cx| cx.ui().delay(SECOND).await));
    app.click(left).click(right);
    assert!(log.take().is_empty());

    app.advance(SECOND);
    assert_eq!(log.take(), ["right starts", "right red"]);
}

#[test]
fn a_controller_that_moves_a_view_on_every_pass_still_parks_and_gets_its_clicks() {
    struct Restless(Log);
    impl Controller for Restless {
        async fn control_activity(&self, cx: Control<'_>) {
            cx.view().unlock();
            defaults::control_activity(self, cx).await;
        }
        async fn red_button_activity(&self, _: Control<'_>) {
            self.0.add("red");
        }
    }
    let mut app = window();
    let log = Log::default();
    let pane = add_pane(&mut app, LEFT, Restless(log.clone()));
    app.click(pane).click(pane);
    assert_eq!(app.next_wake_up(), None);
    assert_eq!(log.take(), ["red", "red"]);
}

#[test]
fn replacing_a_running_controller_ends_its_turn() {
    let (mut app, left, _, log) = two_panes();
    app.move_to(left)
        .ui()
        .view(left)
        .set_controller(Traced("new", log.clone()));
    app.settle();
    assert_eq!(log.take(), ["left starts", "left ends", "new starts"]);
}

#[test]
fn a_requested_turn_waits_for_a_drag_and_can_prompt() {
    let (mut app, left, _, _) = two_panes();
    let answer = app.ui().model(None);
    app.move_to(left).press(MouseButton::Red);
    app.top_view()
        .take_turn(async move |cx| answer.set(cx, Some(BinaryChoice::ask(cx, "Go?").await)));
    app.settle();
    assert!(!app.shows("Go?"));

    app.release(MouseButton::Red).click("Yes");
    assert_eq!(answer.get(&app), Some(true));
}

#[test]
fn a_dependent_of_the_top_model_can_veto_closing() {
    struct Stubborn;
    impl smalltalk_mvc::models::Dependent for Stubborn {
        fn update(&mut self, _: &Ui, _: &Update) {}
        fn update_request(&mut self, _: &Ui) -> bool {
            false
        }
    }
    let mut app = window();
    let veto = app
        .top_view()
        .model()
        .unwrap()
        .add_dependent(&app, Stubborn);
    app.close_window();
    assert_eq!(app.window_labels(), ["test"]);

    veto.remove(&app);
    app.close_window();
    assert!(app.window_labels().is_empty());
}

#[test]
fn the_view_where_a_drag_ends_gets_control_at_once() {
    let (mut app, _, right, log) = two_panes();
    app.top_view().sub_views().next().unwrap().release();
    app.top_view()
        .set_controller(on_red(async |cx| cx.wait_no_button().await));
    app.drag((10, 10), right);
    assert_eq!(log.take(), ["right starts"]);
}

#[test]
fn a_button_does_not_fire_when_its_window_loses_the_focus_in_mid_press() {
    let mut app = window();
    let count = app.ui().model(0);
    let button = ButtonView::on(count, "+", |count| *count += 1);
    let button = add(&mut app, button, Frame::FULL);
    app.move_to(button)
        .press(MouseButton::Red)
        .ui()
        .top_view(count, "intruder")
        .open();
    app.settle();
    assert_eq!(count.get(&app), 0);

    app.switch_to("test").click(button);
    assert_eq!(count.get(&app), 1);
}
