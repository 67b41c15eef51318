//! Nothing that application code does crashes the system.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

#[track_caller]
fn assert_one_notifier_and_life_goes_on(app: &mut Harness, expected: &str) {
    let faults = app.settle().take_faults();
    assert_eq!(faults.len(), 1, "{faults:?}");
    assert!(faults[0].to_string().contains(expected), "{faults:?}");
    assert_eq!(app.window_labels(), ["test", "Notifier"]);
    assert!(app.shows(&faults[0].message));

    let log = Log::default();
    app.switch_to("test");
    let pane = add_pane(app, Frame::FULL, Traced("later", log.clone()));
    app.click(pane);
    assert!(log.take().contains(&"later red".into()));

    app.switch_to("Notifier").click("Close");
    assert_eq!(app.window_labels(), ["test"]);
}

#[test]
fn a_panic_in_a_controller_ends_its_turn_with_control_terminate() {
    struct Clumsy(Log);
    impl Controller for Clumsy {
        async fn red_button_activity(&self, _: Control<'_>) {
            panic!("oops");
        }
        fn control_initialize(&self, _: Control<'_>) {
            self.0.add("began");
        }
        fn control_terminate(&self, _: Control<'_>) {
            self.0.add("terminated");
        }
    }
    let mut app = window();
    let log = Log::default();
    let pane = add_pane(&mut app, Frame::FULL, Clumsy(log.clone()));
    app.move_to(pane).press(MouseButton::Red);
    assert_eq!(log.take()[..2], ["began", "terminated"]);
    assert_one_notifier_and_life_goes_on(&mut app, "Running Clumsy: oops");
}

#[test]
fn a_loop_that_never_yields_is_stopped() {
    let mut app = window();
    let controller = on_red(async |cx| while cx.sensor().red_button_pressed() {});
    let pane = add_pane(&mut app, Frame::FULL, controller);
    app.click(pane);
    assert_one_notifier_and_life_goes_on(&mut app, "never yields");
}

#[test]
fn a_view_that_panics_at_each_repaint_makes_one_notifier() {
    struct Broken;
    impl View for Broken {
        fn display_view(&self, _: ViewRef<'_>, _: &mut Canvas<'_>) {
            panic!("no paint");
        }
    }
    let mut app = window();
    let view = add(&mut app, Broken, Frame::FULL);
    app.ui().view(view).invalidate();
    app.settle().ui().view(view).release();
    assert_one_notifier_and_life_goes_on(&mut app, "Displaying Broken: no paint");
}

#[test]
fn a_panic_in_an_update_does_not_stop_the_other_dependents() {
    let mut app = window();
    let log = Log::default();
    let model = app.ui().model(0);
    model.on_change(&app, |_, _| panic!("bad update"));
    model.on_change(&app, log.listener("next"));
    model.set(&app, 1);
    assert_eq!(log.take(), ["next"]);
    assert_one_notifier_and_life_goes_on(&mut app, "bad update");
}

#[test]
fn a_panic_in_a_timer_is_contained() {
    let mut app = window();
    app.ui().add_timer_proc(SECOND, |_| panic!("late"));
    app.advance(SECOND);
    assert_one_notifier_and_life_goes_on(&mut app, "a timer proc: late");
}

#[test]
fn reading_a_model_inside_its_own_change_says_so_and_leaves_it_usable() {
    let mut app = window();
    let model = app.ui().model(1);
    let controller = on_red(async move |cx| model.change(cx, |n| *n = model.get(cx)));
    let pane = add_pane(&mut app, Frame::FULL, controller);
    app.click(pane);
    assert_one_notifier_and_life_goes_on(&mut app, "i32 cannot be read here");
    assert_eq!(model.change(&app, |n| *n), 1);
}

#[test]
#[should_panic(expected = "a fault that the test did not take")]
fn the_harness_does_not_let_a_fault_pass_unseen() {
    window().with_control(async |_| panic!("unseen"));
}
