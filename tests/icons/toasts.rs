//! Toasts.

use smalltalk_mvc::animation::Animation;
use smalltalk_mvc::prompts::Toast;
use smalltalk_mvc::stock::StatusBar;

use crate::support::*;

/// Opens a window with a field, and returns that field's text.
fn open(app: &mut Harness) -> Model<String> {
    let text = model(app, String::new());
    show(app, Column::new().with(field(text)));
    text
}

/// Shows `toast`, and waits until it has arrived.
fn raise(app: &mut Harness, toast: Toast) -> &mut Harness {
    toast.show(app.top_view());
    app.settle().advance(SECOND / 2)
}

fn counts(app: &Harness) -> [usize; 4] {
    let census = app.ui().census();
    [
        census.models,
        census.views,
        census.dependencies,
        census.tasks,
    ]
}

#[test]
fn it_takes_no_keyboard_goes_by_itself_and_leaves_nothing() {
    in_each_hosting(|app| {
        let text = open(app);
        let before = counts(app.advance(9 * SECOND));
        raise(app, Toast::new("Saved")).type_text("on");
        assert_eq!(text.get(&*app), "on");
        assert!(app.advance(3 * SECOND).shows("Saved"));
        assert!(!app.advance(SECOND).shows("Saved"));
        assert_eq!(app.advance(9 * SECOND).next_wake_up(), None);
        assert_eq!(counts(app), before);
    });
}

#[test]
fn it_comes_and_goes_with_no_stale_pixel() {
    for (theme, scale) in [
        (Theme::light(), 1.0),
        (Theme::dark(), 1.5),
        (Theme::classic(), 2.0),
    ] {
        let mut app = Harness::new();
        theme.apply(&app);
        open(&mut app);
        app.resize(400, 240).set_scale_factor(scale);
        for message in ["First", "Second"] {
            Toast::success(message).lasting(SECOND / 4).show(app.ui());
            assert_eq!(app.settle().advance(SECOND / 10).stale_pixel(), None);
        }
        for _ in 0..4 {
            assert_eq!(app.advance(SECOND / 10).stale_pixel(), None);
        }
        assert!(!app.shows("Second"));
    }
}

#[test]
fn it_slides_in_unless_animation_is_off() {
    let mut app = Harness::new();
    open(&mut app);
    Toast::new("Slow").show(app.ui());
    let start = area_of(app.settle(), Role::Status, "Slow");
    let end = area_of(app.advance(SECOND), Role::Status, "Slow");
    assert!(start.top > end.top);

    Animation::set_enabled(&app, false);
    Toast::new("Quick").show(app.ui());
    assert_eq!(area_of(app.settle(), Role::Status, "Quick"), end);
}

#[test]
fn it_stays_under_the_pointer_without_waking_even_while_the_user_types() {
    let mut app = Harness::new();
    open(&mut app);
    raise(&mut app, Toast::new("Saved"))
        .move_to("Saved")
        .type_text("a");
    assert!(app.advance(60 * SECOND).shows("Saved"));
    assert_eq!(app.next_wake_up(), None);
    assert!(app.move_to((5, 5)).advance(3 * SECOND).shows("Saved"));
    assert!(!app.advance(2 * SECOND).shows("Saved"));
}

#[test]
fn a_click_beside_it_goes_through_and_one_on_it_does_not() {
    let mut app = Harness::new();
    let clicks = model(&app, 0);
    show(
        &mut app,
        ButtonView::on(clicks, "Behind", |clicks| *clicks += 1),
    );
    let toast = area_of(raise(&mut app, Toast::new("Saved")), Role::Status, "Saved");
    app.click("Saved")
        .click((toast.left - 2.0, toast.center().y));
    assert_eq!(clicks.get(&app), 1);
    assert!(!app.click("Dismiss").advance(SECOND).shows("Saved"));
    assert_eq!(focus(&app).name, "Behind");
}

#[test]
fn three_stack_above_the_status_bar_and_a_flood_leaves_no_more() {
    let mut app = Harness::new();
    let bar = StatusBar::new().with(DisplayTextView::new("Ready"));
    show(&mut app, Column::new().space().with(bar));
    for number in 1..=100 {
        Toast::new(format!("Number {number}")).show(app.ui());
    }
    app.settle().advance(SECOND);
    assert_eq!(
        app.texts(),
        ["Ready", "Number 98", "Number 99", "Number 100"]
    );
    let newest = area_of(&app, Role::Status, "Number 100");
    assert!(area_of(&app, Role::Status, "Number 99").bottom < newest.top);
    assert!(newest.bottom < area_of(&app, Role::Status, "").top);
}

#[test]
fn a_long_message_wraps_and_fits_a_window_that_shrinks() {
    let mut app = Harness::new();
    open(&mut app);
    let message = "Something went wrong. ".repeat(30);
    let wide = area_of(
        raise(&mut app, Toast::error(&message)),
        Role::Alert,
        &message,
    );
    let narrow = area_of(app.resize(250, 300), Role::Alert, &message);
    assert!(narrow.width() < wide.width() && narrow.left > 0.0 && narrow.top > 0.0);
    assert_eq!(app.stale_pixel(), None);
    assert_eq!(app.resize(40, 40).stale_pixel(), None);
}

#[test]
fn its_action_is_reached_by_the_keyboard_which_then_goes_back() {
    in_each_hosting(|app| {
        open(app);
        let log = model(app, Log::new());
        for key in [Key::Tab, Key::Function(8)] {
            raise(app, Toast::new("Failed").action(&logging(log, "Retry"))).key(key);
            assert_eq!(focus(app.advance(60 * SECOND)).name, "Retry");
            assert!(app.described(Role::Label, "Press F8 for Retry").is_some());
            assert!(!app.key(Key::Enter).shows("Failed"));
            assert_eq!(focus(app).name, "Name");
        }
        assert_eq!(log.get(&*app), ["Retry", "Retry"]);

        raise(app, Toast::new("Saved"))
            .key(Key::Function(8))
            .key(Key::Escape);
        assert_eq!(focus(app).name, "Name");
        assert!(!app.advance(SECOND).shows("Saved"));
    });
}

#[test]
fn its_action_can_prompt_for_longer_than_it_would_have_stayed() {
    let mut app = Harness::new();
    open(&mut app);
    let answer = model(&app, false);
    let before = counts(app.advance(9 * SECOND));
    let ask = Command::new("Ask", async move |cx| {
        answer.set(cx, BinaryChoice::ask(cx, "Really?").await);
    });
    raise(&mut app, Toast::new("Hello").action(&ask)).click("Ask");
    app.advance(60 * SECOND)
        .click("Yes")
        .leave()
        .advance(9 * SECOND);
    assert!(answer.get(&app));
    assert_eq!(counts(&app), before);
}

fn open_with_undo(app: &mut Harness) -> Model<u32> {
    let count = model(app, 5);
    History::of(app.ui(), count);
    let clear = Command::new("Clear", async move |cx| {
        count.set(cx, 0);
        Toast::new("Cleared").action(&Command::undo()).show(cx);
    });
    let content = Column::new()
        .with(field(model(app, String::new())))
        .with(ButtonView::for_command(&clear))
        .with(ButtonView::on(count, "Add", |count| *count += 1));
    show(app, content).click("Clear").advance(SECOND);
    count
}

#[test]
fn its_undo_takes_back_the_step_that_it_tells_of_and_not_later_typing() {
    let mut app = Harness::new();
    let count = open_with_undo(&mut app);
    app.click("Name").type_text("kept").click("Undo");
    assert_eq!(count.get(&app), 5);
    assert!(app.shows("kept") && !app.shows("Cleared"));
}

#[test]
fn one_with_undo_goes_when_there_is_a_later_step() {
    let mut app = Harness::new();
    open_with_undo(&mut app);
    assert!(app.shows("Cleared"));
    assert!(!app.click("Add").advance(SECOND).shows("Cleared"));
}

#[test]
fn a_task_and_a_dialog_show_it_in_the_window_and_it_outlives_them() {
    in_each_hosting(|app| {
        open(app);
        app.ui().fork(async |ui| Toast::new("From a task").show(ui));
        app.settle().with_control(async |cx| {
            let tell = ButtonView::new("Tell", async |cx| Toast::new("From a dialog").show(cx));
            Dialog::new("Hello").start_up(cx, tell).await;
        });
        app.click("Tell").key(Key::Escape).advance(SECOND);
        assert!(app.shows("From a task") && app.shows("From a dialog"));
    });
}

#[test]
fn a_window_that_closes_takes_its_toasts_and_their_timers() {
    let mut app = Harness::new();
    show(&mut app, DisplayTextView::new("Stays"));
    let log = model(&app, Log::new());
    let before = counts(&app);
    show(&mut app, DisplayTextView::new("Goes"));
    raise(
        &mut app,
        Toast::error("Waiting").action(&logging(log, "Retry")),
    );
    Toast::new("Arriving")
        .lasting(Duration::MAX)
        .show(app.top_view());
    assert_eq!(app.settle().close_window().next_wake_up(), None);
    assert_eq!(counts(&app), before);

    app.close_window();
    Toast::new("Nowhere").show(app.ui());
    assert_eq!(app.settle().ui().census().tasks, 0);
}
