//! The control manager: its schedule, its active controller, and one of the application's own.

use std::time::Duration;

use crate::support::*;

/// A window with one button, which counts its presses.
struct Counter {
    top: ViewId,
    count: Model<u32>,
}

impl Counter {
    fn open(app: &mut Harness, label: &str, left: i32) -> Self {
        let ui = app.ui();
        let count = ui.model(0);
        let top = ui.top_view(count, label).size(200, 100).position(left, 100);
        let button = ButtonView::new(format!("Count in {label}"), async move |cx| {
            count.change(cx, |count| *count += 1);
        });
        top.add_sub_view(button, Frame::FULL);
        let top = top.open().id().as_any();
        app.settle();
        Self { top, count }
    }

    /// Clicks the button, and returns the count.
    fn click(&self, app: &mut Harness) -> u32 {
        let label = app.ui().view(self.top).window_options().unwrap().label;
        app.switch_to(&label)
            .click(format!("Count in {label}").as_str());
        self.count.get(&*app)
    }
}

/// Returns the labels of the scheduled windows, in order.
fn schedule(app: &Harness) -> Vec<String> {
    let controllers = app.ui().scheduled_controllers().controllers();
    controllers
        .into_iter()
        .map(ControllerRef::view)
        .filter(|view| view.super_view().is_none())
        .map(|top| top.window_options().unwrap().label)
        .collect()
}

fn active_view(app: &Harness) -> Option<ViewId> {
    let active = app.ui().scheduled_controllers().active_controller()?;
    Some(active.view().id())
}

fn unschedule(app: &mut Harness, top: ViewId) {
    app.ui()
        .scheduled_controllers()
        .unschedule(app.ui().view(top));
    app.settle();
}

/// A manager with nothing but the defaults, which counts the keys that no window takes.
struct KeyCounter(Model<u32>);

impl Controller for KeyCounter {
    async fn key_activity(&self, cx: Control<'_>, _: Keystroke) {
        self.0.change(cx, |count| *count += 1);
    }
}

/// Makes a `KeyCounter` the manager, and returns its count.
fn install_key_counter(app: &mut Harness) -> Model<u32> {
    let keys = app.ui().model(0);
    app.ui()
        .scheduled_controllers()
        .set_manager(KeyCounter(keys));
    app.settle();
    keys
}

#[test]
fn native_windows_are_scheduled_in_order_of_opening_until_they_close() {
    let mut app = Harness::new();
    for label in ["A", "B", "C"] {
        Counter::open(&mut app, label, 0);
    }
    assert_eq!(schedule(&app), ["A", "B", "C"]);

    app.switch_to("A").close_window();
    Counter::open(&mut app, "D", 0);
    assert_eq!(schedule(&app), ["B", "C", "D"]);
}

#[test]
fn a_desktop_schedules_its_windows_from_the_front_and_then_its_background() {
    let mut app = desktop(Theme::light());
    let first = Counter::open(&mut app, "A", 20);
    Counter::open(&mut app, "B", 250);
    Counter::open(&mut app, "C", 480);
    assert_eq!(schedule(&app), ["C", "B", "A"]);

    first.click(&mut app);
    assert_eq!(schedule(&app), ["A", "C", "B"]);
    app.ui()
        .view(first.top)
        .desktop_window()
        .unwrap()
        .send_to_back();
    assert_eq!(schedule(&app), ["C", "B", "A"]);

    let last = app
        .ui()
        .scheduled_controllers()
        .controllers()
        .pop()
        .unwrap();
    assert!(last.is::<ScreenController>());
}

#[test]
fn each_project_has_a_schedule_of_its_own() {
    let mut app = desktop(Theme::light());
    let outer = Counter::open(&mut app, "Outer", 20);
    let home = app.ui().screen().unwrap();
    let root = app.ui().view(PlainView).set_controller(ControlManager);
    home.add_child(root.as_any()).enter();

    let inner = Counter::open(&mut app, "Inner", 20);
    assert_eq!(schedule(&app), ["Inner"]);
    assert_eq!(inner.click(&mut app), 1);

    app.ui().screen().unwrap().parent().unwrap().enter();
    assert_eq!(schedule(&app), ["Outer"]);
    assert_eq!(outer.click(&mut app), 1);
}

#[test]
fn the_active_controller_is_the_one_that_has_control() {
    in_each_hosting(|app| {
        let first = Counter::open(app, "A", 20);
        let second = Counter::open(app, "B", 250);
        first.click(app);
        assert_eq!(active_view(app), Some(first.top));
        second.click(app);
        assert_eq!(active_view(app), Some(second.top));
        app.leave();
        assert_eq!(active_view(app), None);
    });
}

#[test]
fn a_windows_label_counts_as_its_own() {
    let mut app = desktop(Theme::light());
    let counter = Counter::open(&mut app, "A", 20);
    app.move_to(label_of(&app, counter.top).center());
    assert_eq!(active_view(&app), Some(counter.top));
}

#[test]
fn an_unscheduled_window_loses_control_and_takes_no_input_until_it_is_scheduled_again() {
    in_each_hosting(|app| {
        let locked = Counter::open(app, "A", 20);
        let other = Counter::open(app, "B", 250);
        assert_eq!(locked.click(app), 1);

        unschedule(app, locked.top);
        assert_eq!(active_view(app), None);
        assert_eq!(locked.click(app), 1);
        app.key(' ');
        assert_eq!(locked.count.get(&*app), 1);
        assert_eq!(schedule(app), ["B"]);
        assert_eq!(other.click(app), 1);

        app.ui()
            .scheduled_controllers()
            .schedule(app.ui().view(locked.top));
        assert_eq!(schedule(app), ["A", "B"]);
        assert_eq!(locked.click(app), 2);
    });
}

#[test]
fn unscheduling_keeps_a_pending_edit_and_the_window_still_asks_before_it_closes() {
    let mut app = Harness::new();
    let top = workspace(&mut app, "Notes", "", (0, 0));
    app.click((50, 50)).type_text("draft");
    unschedule(&mut app, top);
    app.type_text(" lost");
    assert!(app.shows("draft"));

    app.close_window();
    assert!(shows_part(&app, "Discard"));
    app.click("Discard");
    assert!(app.window_labels().is_empty());
}

#[test]
fn unscheduling_a_window_lets_its_prompt_be_answered() {
    in_each_hosting(|app| {
        let ui = app.ui();
        let top = ui
            .top_view(ui.model(()), "Asker")
            .size(400, 200)
            .position(20, 300);
        let button = ButtonView::new("Ask", async |cx| {
            BinaryChoice::ask(cx, "Really?").await;
        });
        top.add_sub_view(button, Frame::FULL);
        let top = top.open().id().as_any();
        let other = Counter::open(app, "B", 450);
        app.switch_to("Asker").click("Ask");
        assert!(app.shows("Really?"));

        unschedule(app, top);
        assert!(app.shows("Really?"));
        app.click("Yes").click("Ask");
        assert!(!app.shows("Really?"));
        assert_eq!(other.click(app), 1);
    });
}

#[test]
fn a_view_in_no_window_can_be_scheduled_and_is_asked_first() {
    /// Takes the blue button everywhere.
    struct BlueCatcher(Model<u32>);

    impl Controller for BlueCatcher {
        fn is_control_wanted(&self, cx: Control<'_>) -> bool {
            cx.sensor().blue_button_pressed()
        }

        async fn start_up(&self, cx: Control<'_>) {
            self.0.change(cx, |count| *count += 1);
            cx.wait_no_button().await;
        }
    }

    let mut app = Harness::new();
    Counter::open(&mut app, "A", 0);
    let caught = app.ui().model(0);
    let catcher = app.ui().view(PlainView).set_controller(BlueCatcher(caught));
    app.ui().scheduled_controllers().schedule(catcher);

    app.leave().press(Blue).release(Blue);
    assert_eq!(caught.get(&app), 1);
}

#[test]
fn no_manager_can_be_made_to_ask_itself() {
    let mut app = desktop(Theme::light());
    let counter = Counter::open(&mut app, "A", 20);
    let scheduled = app.ui().scheduled_controllers();
    scheduled.schedule(scheduled.manager_view());
    assert!(!scheduled.is_scheduled(scheduled.manager_view()));
    assert_eq!(counter.click(&mut app), 1);
}

#[test]
fn any_controller_is_a_working_manager_and_gets_the_keys_that_no_window_takes() {
    in_each_hosting(|app| {
        let first = Counter::open(app, "A", 20);
        assert_eq!(first.click(app), 1);
        let keys = install_key_counter(app);

        let second = Counter::open(app, "B", 250);
        assert_eq!(first.click(app), 2);
        assert_eq!(second.click(app), 1);
        app.key(Key::Function(5));
        assert_eq!(keys.get(&*app), 1);

        app.close_window();
        assert_eq!(schedule(app), ["A"]);
    });
}

#[test]
fn a_manager_can_choose_who_gets_control() {
    struct Kiosk(ViewId);

    impl Controller for Kiosk {
        async fn control_to_next_level(&self, cx: Control<'_>) {
            let scheduled = cx.view().scheduled_controllers();
            let found = scheduled.search_for_active_controller(|top| top.id() == self.0);
            if let Some(controller) = found {
                controller.start_up().await;
            }
        }
    }

    in_each_hosting(|app| {
        let kiosk = Counter::open(app, "A", 20);
        let other = Counter::open(app, "B", 250);
        app.ui()
            .scheduled_controllers()
            .set_manager(Kiosk(kiosk.top));
        assert_eq!(other.click(app), 0);
        assert_eq!(kiosk.click(app), 1);

        app.ui().quit();
        app.settle();
        assert!(app.ui().top_views().is_empty());
    });
}

#[test]
fn replacing_the_manager_loses_no_click_that_is_waiting() {
    let mut app = Harness::new();
    let counter = Counter::open(&mut app, "A", 0);
    let keys = app.ui().model(0);
    counter.count.on_change(&app, move |ui, _| {
        ui.scheduled_controllers().set_manager(KeyCounter(keys));
    });
    app.burst(|app| {
        for _ in 0..5 {
            app.click("Count in A");
        }
    });
    assert_eq!(counter.count.get(&app), 5);
}

#[test]
fn a_desktop_with_a_manager_of_ones_own_still_asks_before_it_closes() {
    let mut app = desktop(Theme::light());
    install_key_counter(&mut app);
    workspace(&mut app, "Notes", "", (100, 100));
    app.click((150, 150)).type_text("draft");

    app.close_desktop();
    assert!(shows_part(&app, "Discard"));
    app.click("Discard");
    assert!(app.ui().screen().is_none());
}

#[test]
fn the_inspector_shows_a_managers_schedule_and_its_active_controller() {
    let mut app = Harness::new();
    let counter = Counter::open(&mut app, "A", 0);
    let manager = app.ui().scheduled_controllers().manager_view();
    Inspector::open_triad(manager);
    app.settle();
    let inspector = views::<InspectorView>(&app).pop().unwrap();
    let inspector: Model<Inspector> = app
        .ui()
        .view(inspector)
        .model()
        .unwrap()
        .of_type(&app)
        .unwrap();
    let value_of = |app: &Harness, field| {
        inspector.read(app, |inspector| {
            inspector.value_of(field).unwrap().to_owned()
        })
    };

    counter.click(&mut app);
    app.advance(Duration::from_secs(1));
    let both = "StandardSystemController\nStandardSystemController";
    assert_eq!(value_of(&app, "scheduledControllers"), both);
    assert_eq!(
        value_of(&app, "activeController"),
        "StandardSystemController"
    );

    unschedule(&mut app, counter.top);
    app.advance(Duration::from_secs(1));
    assert_eq!(
        value_of(&app, "scheduledControllers"),
        "StandardSystemController"
    );
    assert_eq!(value_of(&app, "activeController"), "nil");
}

#[test]
fn a_window_can_be_closed_under_a_manager_that_never_takes_control() {
    let mut app = Harness::new();
    let counter = Counter::open(&mut app, "A", 0);
    app.ui().scheduled_controllers().set_manager(NoController);
    assert_eq!(counter.click(&mut app), 0);
    app.close_window();
    assert!(app.window_labels().is_empty());
}

#[test]
fn no_waiting_key_reaches_a_window_once_it_is_unscheduled() {
    in_each_hosting(|app| {
        let counter = Counter::open(app, "A", 20);
        assert_eq!(counter.click(app), 1);
        app.burst(|app| {
            app.key(' ');
            app.ui()
                .scheduled_controllers()
                .unschedule(app.ui().view(counter.top));
        });
        assert_eq!(counter.count.get(&*app), 1);
    });
}

#[test]
fn a_press_that_waits_as_the_manager_is_replaced_reaches_its_window() {
    in_each_hosting(|app| {
        let counter = Counter::open(app, "A", 20);
        assert_eq!(counter.click(app), 1);
        let keys = app.ui().model(0);
        app.burst(|app| {
            app.press(Red).release(Red);
            app.ui()
                .scheduled_controllers()
                .set_manager(KeyCounter(keys));
        });
        assert_eq!(counter.count.get(&*app), 2);
    });
}

#[test]
fn an_activity_can_unschedule_its_own_window_for_a_while() {
    let mut app = Harness::new();
    let ui = app.ui();
    let runs = ui.model(0);
    let button = ButtonView::new("Work", async move |cx| {
        let top = cx.view().top_view();
        top.scheduled_controllers().unschedule(top);
        cx.ui().delay(Duration::from_secs(1)).await;
        top.scheduled_controllers().schedule(top);
        runs.change(cx, |runs| *runs += 1);
    });
    ui.top_view(runs, "Worker").content(button).open();

    for _ in 0..2 {
        app.settle().click("Work").advance(Duration::from_secs(1));
    }
    assert_eq!(runs.get(&app), 2);
}

#[test]
fn neither_a_click_nor_f6_brings_an_unscheduled_window_to_the_front() {
    let mut app = desktop(Theme::light());
    let locked = Counter::open(&mut app, "A", 20);
    let other = Counter::open(&mut app, "B", 250);
    unschedule(&mut app, locked.top);

    app.click(bounds(&app, locked.top).center());
    app.key(Key::Function(6)).key(' ');
    let frontmost = app.ui().screen().unwrap().windows().pop().unwrap();
    assert_eq!(frontmost.label(), "B");
    assert_eq!(other.count.get(&app), 1);
}

#[test]
fn a_window_that_gets_no_control_has_no_blue_menu() {
    let mut app = desktop(Theme::light());
    install_key_counter(&mut app);
    let locked = Counter::open(&mut app, "A", 20);
    unschedule(&mut app, locked.top);
    app.click_with(Blue, bounds(&app, locked.top).center());
    assert!(!app.shows("close"));
}

#[test]
fn the_outermost_managers_view_cannot_be_released() {
    let mut app = Harness::new();
    let counter = Counter::open(&mut app, "A", 0);
    app.ui().scheduled_controllers().manager_view().release();

    let faults = app.settle().take_faults();
    assert_eq!(faults.len(), 1);
    assert!(faults[0].message.contains("ui.quit()"));
    assert_eq!(counter.click(&mut app), 1);
}

#[test]
fn control_goes_on_after_a_manager_panics_as_it_is_dropped() {
    struct Brittle;

    impl Controller for Brittle {}

    impl Drop for Brittle {
        fn drop(&mut self) {
            panic!("cracked");
        }
    }

    let mut app = Harness::new();
    let counter = Counter::open(&mut app, "A", 0);
    app.ui().scheduled_controllers().set_manager(Brittle);
    app.settle();
    install_key_counter(&mut app);

    assert_eq!(app.take_faults()[0].message, "cracked");
    assert_eq!(counter.click(&mut app), 1);
}

#[test]
#[should_panic(expected = "a screen needs a new view")]
fn a_screens_view_cannot_be_given_to_a_second_screen() {
    let app = desktop(Theme::light());
    let home = app.ui().screen().unwrap();
    home.add_child(home.view());
}
