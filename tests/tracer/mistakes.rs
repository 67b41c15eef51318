//! Each classic mistake is a fault that names its culprit and the remedy. What only looks like one
//! is not.

use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{add, add_pane, on_red, window};

/// Fails unless there is exactly one fault, whose message has all of `words`.
#[track_caller]
fn assert_fault(app: &mut Harness, words: &[&str]) {
    let faults = app.settle().take_faults();
    let [fault] = &faults[..] else {
        panic!("not one fault but {faults:?}")
    };
    assert!(
        words.iter().all(|word| fault.message.contains(word)),
        "{fault}"
    );
}

#[track_caller]
fn assert_no_fault(app: &mut Harness) {
    app.settle();
    assert_eq!(app.take_faults(), []);
}

#[derive(Debug, Default)]
struct Tank {
    level: u8,
    is_full: bool,
    unseen: u8,
}

const LEVEL: Aspect<Tank, u8> = Aspect::new("level", |tank| tank.level);
const IS_FULL: Aspect<Tank, bool> = Aspect::new("is_full", |tank| tank.is_full);

/// Draws the level of a tank, with or without being its dependent.
struct Gauge {
    tank: Model<Tank>,
    is_dependent: bool,
}

impl View for Gauge {
    fn model(&self) -> Option<AnyModel> {
        self.is_dependent.then_some(self.tank.into())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let level = self.tank.read(view, |tank| tank.level);
        canvas.fill_rect(Rect::new(0, 0, level, 10), Color::BLACK);
    }
}

fn gauge(is_dependent: bool) -> (Harness, Model<Tank>, ViewId<Gauge>) {
    let mut app = window();
    let tank = app.ui().model(Tank::default());
    let gauge = add(&mut app, Gauge { tank, is_dependent }, Frame::FULL);
    (app, tank, gauge)
}

#[test]
fn a_change_with_no_changed_leaves_a_view_stale() {
    let (mut app, tank, _) = gauge(true);
    tank.change_quietly(&app, |tank| tank.level = 9);
    assert_fault(
        &mut app,
        &[
            "Gauge is stale",
            "the model Tank",
            "no `changed`",
            "Use `change`",
        ],
    );
}

#[test]
fn a_view_that_is_no_dependent_misses_even_an_announced_change() {
    let (mut app, tank, _) = gauge(false);
    tank.change(&app, |tank| tank.level = 9);
    assert_fault(
        &mut app,
        &[
            "Gauge is stale",
            "Tank",
            "not its dependent",
            "`View::model`",
        ],
    );
}

/// A gauge that ignores its updates.
struct Deaf(Gauge);

impl View for Deaf {
    fn model(&self) -> Option<AnyModel> {
        self.0.model()
    }

    fn update(&mut self, _: ViewRef<'_>, _: &Update) {}

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.0.display_view(view, canvas);
    }
}

#[test]
fn an_update_that_marks_no_damage_leaves_its_view_stale() {
    let mut app = window();
    let tank = app.ui().model(Tank::default());
    let view = Deaf(Gauge {
        tank,
        is_dependent: true,
    });
    add(&mut app, view, Frame::FULL);
    tank.change(&app, |tank| tank.level = 9);
    assert_fault(
        &mut app,
        &[
            "Deaf is stale",
            "Tank announced its change",
            "`view.invalidate()`",
        ],
    );
}

#[test]
fn the_wrong_aspect_leaves_a_view_stale() {
    let mut app = window();
    let tank = app.ui().model(Tank::default());
    let label = DisplayTextView::showing_aspect(tank, IS_FULL);
    add(&mut app, label, Frame::FULL);
    let fill = |tank: &mut Tank| {
        tank.level = 100;
        tank.is_full = true;
        LEVEL
    };
    tank.perform(&app, fill).unwrap();
    assert_fault(
        &mut app,
        &["DisplayTextView is stale", "Tank announced only #level"],
    );
}

#[test]
fn every_stock_view_that_keeps_a_copy_knows_when_it_is_stale() {
    fn check<I: IntoView>(name: &str, make: impl FnOnce(Model<usize>) -> I) {
        let mut app = window();
        let number = app.ui().model(0);
        add(&mut app, make(number), Frame::FULL);
        number.change_quietly(&app, |number| *number = 0);
        assert_no_fault(&mut app);

        number.change_quietly(&app, |number| *number = 1);
        assert_fault(&mut app, &[&format!("{name} is stale")]);
    }
    check("DisplayTextView", DisplayTextView::on);
    check("FieldView", FieldView::on);
    check("TextView", |number| {
        TextView::on(number).read_only_text(usize::to_string)
    });
    check("CheckBoxView", |number| {
        CheckBoxView::on(number.adapt(|number| *number == 1, |_, _| ()), "one")
    });
    check("DropDownView", |number| {
        DropDownView::on(number, [("none", 0), ("one", 1)])
    });
    check("SliderView", |number| {
        SliderView::on(number.adapt(|number| *number as f64, |_, _| ()), 0.0..=1.0)
    });
    check("ProgressBarView", |number| {
        ProgressBarView::on(number, |number: &usize| *number as f64)
    });
    check("SelectionInListView", |number| {
        SelectionInListView::on(number).rows(|number| *number, |_, row| row)
    });
    check("SelectionInListView", |number| {
        SelectionInListView::on(number)
            .rows(|_| 2, |_, row| row)
            .selection(|number: &usize| Some(*number), |_, _| ())
    });
    check("TableView", |number| {
        TableView::on(number, |number| *number).column("Row", |_, row| row)
    });
    check("TableView", |number| {
        TableView::on(number, |_| 1).column("Number", |number, _| *number)
    });
}

#[test]
fn a_passive_model_an_unseen_field_and_a_late_announcement_are_no_mistakes() {
    let (mut app, tank, gauge) = gauge(true);
    tank.change_quietly(&app, |tank| tank.unseen = 9);
    assert_no_fault(&mut app);

    tank.change_quietly(&app, |tank| tank.level = 9);
    app.ui().view(gauge).invalidate();
    assert_no_fault(&mut app);

    app.ui().view(gauge).set_controller(on_red(async move |cx| {
        tank.change_quietly(cx, |tank| tank.level = 20);
        cx.wait_no_button().await;
        tank.changed(cx);
    }));
    app.drag((5, 5), (50, 50));
    assert_no_fault(&mut app);
}

#[test]
fn catching_can_be_switched_off() {
    let (mut app, tank, _) = gauge(true);
    app.set_catching_mistakes(false);
    tank.change_quietly(&app, |tank| tank.level = 9);
    assert_no_fault(&mut app);
    assert!(app.stale_pixel().is_some());
}

/// Never gives control back.
struct Greedy;

impl Controller for Greedy {
    fn is_control_active(&self, _: Control<'_>) -> bool {
        true
    }
}

/// Opens a pane with `controller` above a button. Returns the pane and the count of presses.
fn beside_a_button(controller: impl Controller) -> (Harness, ViewId, Model<u8>) {
    let mut app = window();
    let pane = add_pane(&mut app, Frame::rows(0.0, 0.5), controller);
    let presses = app.ui().model(0);
    let button = ButtonView::on(presses, "press", |count| *count += 1);
    add(&mut app, button, Frame::rows(0.5, 1.0));
    (app, pane, presses)
}

#[test]
fn a_controller_that_is_always_active_is_named_and_loses_its_turn() {
    let (mut app, pane, presses) = beside_a_button(Greedy);
    let label = app.window_labels().remove(0);
    app.click(pane).click(pane).move_to("press");
    assert_no_fault(&mut app);

    app.click("press");
    assert_fault(
        &mut app,
        &[
            "Greedy, the controller of PlainView,",
            "never gives control back",
            "`is_control_active`",
        ],
    );

    app.switch_to(&label).click("press");
    assert_eq!(presses.get(&app), 1);
}

#[test]
fn an_endless_loop_does_not_keep_a_window_from_closing() {
    let (mut app, pane, _) = beside_a_button(on_red(async |cx| {
        loop {
            cx.yield_now().await;
        }
    }));
    app.click(pane).close_window();
    assert_fault(&mut app, &["OnRed", "never gives control back"]);
    assert_eq!(app.window_labels(), ["Notifier"]);
}

#[test]
fn a_drag_that_leaves_its_view_and_a_second_click_outside_are_no_mistakes() {
    let (mut app, pane, presses) = beside_a_button(on_red(async |cx| {
        cx.wait_no_button().await;
        while cx.sensor().take_press().is_none() {
            cx.yield_now().await;
        }
        cx.wait_no_button().await;
    }));
    app.move_to(pane)
        .press(MouseButton::Red)
        .move_to("press")
        .press(MouseButton::Red)
        .release(MouseButton::Red);
    app.click("press").click("press");
    assert_no_fault(&mut app);
    assert_eq!(presses.get(&app), 1);
}

#[test]
fn a_controller_that_sleeps_while_a_click_waits_is_named() {
    let (mut app, pane, _) = beside_a_button(on_red(async |cx| {
        cx.ui().delay(Duration::from_mins(1)).await;
    }));
    app.click(pane)
        .advance(Duration::from_secs(10))
        .click("press")
        .advance(Duration::from_secs(4));
    assert_no_fault(&mut app);
    assert_eq!(app.next_wake_up(), Some(Duration::from_secs(1)));

    app.advance(Duration::from_secs(2));
    assert_fault(&mut app, &["OnRed", "kept a click waiting", "fork"]);

    app.advance(Duration::from_secs(10));
    assert_no_fault(&mut app);
}

#[test]
fn a_cycle_of_updates_names_each_step() {
    let mut app = window();
    let celsius = app.ui().model(0_f32);
    let fahrenheit = app.ui().model(32_f64);
    fahrenheit.depend_on(&app, celsius, |own, celsius, _| {
        *own = f64::from(*celsius) * 1.8 + 32.0;
    });
    celsius.depend_on(&app, fahrenheit, |own, fahrenheit, _| {
        *own = (*fahrenheit as f32 - 32.0) / 1.8;
    });
    celsius.set(&app, 100.0);
    assert_fault(
        &mut app,
        &[
            "cycle",
            "f64 changed and updated f32; f32 changed and updated f64",
            "only when the value differs",
        ],
    );
}
