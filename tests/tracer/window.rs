//! The tracer's window.

use std::time::Duration;

use smalltalk_mvc::input::Clipboard;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::Folder;

use crate::counter;

const TRACER: &str = "MVC Tracer";
const A_MOMENT: Duration = Duration::from_millis(50);

fn open_tracer(app: &mut Harness) -> &mut Harness {
    app.key(Keystroke::new(Key::Function(12), Modifiers::CONTROL).shifted())
        .advance(A_MOMENT)
}

fn traced_counter() -> Harness {
    let mut app = Harness::open(counter::open);
    open_tracer(&mut app).click("Clear");
    app
}

fn click_plus(app: &mut Harness) -> &mut Harness {
    app.switch_to("Counter")
        .click("+")
        .switch_to(TRACER)
        .advance(A_MOMENT)
}

/// Returns the text that describes one of the tracer's diagrams.
fn diagram(app: &Harness, name: &str) -> String {
    app.described(Role::Image, name).unwrap().value
}

/// Replaces the text of the tracer's filter.
fn filter<'a>(app: &'a mut Harness, text: &str) -> &'a mut Harness {
    let field = app.described(Role::Field, "Filter").unwrap().view.unwrap();
    app.click(field)
        .key(Keystroke::command('a'))
        .type_text(text)
}

#[test]
fn it_shows_the_tree_the_control_path_the_dependents_and_the_messages() {
    let mut app = traced_counter();
    click_plus(&mut app);
    assert_eq!(
        diagram(&app, "Control path"),
        "StandardSystemView > Column > Row > ButtonView 2"
    );

    for label in ["StandardSystemView  “Counter”", "ButtonController 2", "i32"] {
        assert!(app.shows(label), "{label}");
    }
    app.click("Display").advance(A_MOMENT);
    assert!(diagram(&app, "Messages").contains("ButtonController 2 -> i32: changed\ni32 -> "));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn it_leaves_itself_out_and_lets_the_program_sleep() {
    let mut app = traced_counter();
    let trace = app.trace(|app| {
        filter(app, "x")
            .click("Pause")
            .click("Step")
            .click("Export…")
            .key(Key::Escape)
            .resize(800, 600);
        app.leave()
            .move_to("Clear")
            .click_with(MouseButton::Blue, "Clear")
            .key(Key::Escape);
    });
    assert_eq!(trace.lines(), [""; 0]);

    app.advance(Duration::from_secs(10));
    assert_eq!(app.next_wake_up(), None);
    assert_eq!(app.ui().top_views().len(), 1);
}

#[test]
fn pausing_holds_messages_back_for_stepping() {
    let mut app = traced_counter();
    app.click("Pause");
    click_plus(&mut app);
    assert_eq!(diagram(&app, "Messages"), "");

    filter(&mut app, "changed|update").click("Step");
    assert_eq!(
        diagram(&app, "Messages"),
        "ButtonController 2 -> i32: changed"
    );

    app.key(Key::Function(8));
    assert_eq!(diagram(&app, "Messages").lines().count(), 2);

    filter(&mut app, "start_up").click("Back").click("Back");
    assert_eq!(diagram(&app, "Control path"), "StandardSystemView > Column");

    app.click("Pause");
    assert_eq!(diagram(&app, "Messages").lines().count(), 4);
}

#[test]
fn a_flood_keeps_the_last_messages_or_while_paused_the_next() {
    let mut app = traced_counter();
    let number = app.ui().model(0);
    let flood = |app: &mut Harness| {
        for _ in 0..10_500 {
            number.changed(&*app);
        }
        app.advance(A_MOMENT);
    };
    flood(&mut app);
    assert!(app.shows("Messages: 10000"));

    app.click("Clear").click("Pause");
    flood(&mut app);
    assert!(app.shows("Paused at 0 of 10000, and 500 more were not kept"));
}

#[test]
fn the_diagram_is_copied_and_exported_as_mermaid() {
    let mut app = traced_counter();
    let folder = tempfile::tempdir().unwrap();
    Folder::new(folder.path()).install(&app);
    click_plus(&mut app);
    filter(&mut app, "changed")
        .click("Copy as Mermaid")
        .click("Export…")
        .key(Key::Enter);
    let expected = concat!(
        "sequenceDiagram\n",
        "    participant p1 as ButtonController 2\n",
        "    participant p2 as i32\n",
        "    p1->>p2: changed\n",
    );
    assert_eq!(
        std::fs::read_to_string(folder.path().join("trace.mmd")).unwrap(),
        expected
    );

    let copied = app.with_control(async |cx| Clipboard::of(cx).text().await);
    assert_eq!(copied.flatten().unwrap(), expected);
}

#[test]
fn a_repainted_region_flashes_for_a_moment() {
    let mut app = traced_counter();
    app.click("Flash repaints")
        .switch_to("Counter")
        .advance(Duration::from_secs(1))
        .click("+");
    let flashing = app.stale_pixel().expect("the label flashes");
    assert!(flashing > (0, 0), "the window's margin was not repainted");

    let trace = app.trace(|app| {
        app.advance(Duration::from_secs(1));
    });
    assert_eq!(app.stale_pixel(), None);
    assert_eq!(trace.lines().len(), 0);
    assert_eq!(app.next_wake_up(), None);
}

#[test]
fn it_catches_mistakes_while_it_is_open() {
    let mut app = Harness::open(counter::open);
    let count = app
        .top_view()
        .model()
        .unwrap()
        .of_type::<i32>(&app)
        .unwrap();
    app.set_catching_mistakes(false);
    open_tracer(&mut app);
    count.change_quietly(&app, |count| *count = 7);
    app.settle();
    assert_eq!(app.take_faults().len(), 1);

    app.switch_to(TRACER);
    assert!(app.texts().iter().any(|line| line.starts_with("Paused at")));

    app.close_window();
    count.change_quietly(&app, |count| *count = 8);
    app.settle();
    assert_eq!(app.take_faults(), []);
}

#[test]
fn it_is_not_recorded_leaves_nothing_behind_and_closes_with_the_program() {
    let mut app = Harness::open(counter::open);
    let before = app.click("+").ui().census();
    let recording = app.record(|app| {
        open_tracer(app);
        open_tracer(app).click("Pause").close_window();
    });
    for line in recording.to_string().lines().skip(1) {
        assert!(
            line.ends_with("1 focus") || line.ends_with("1 blur"),
            "{recording}"
        );
    }
    assert_eq!(app.ui().census().models, before.models);
    assert_eq!(app.ui().census().views, before.views);
    assert_eq!(app.ui().census().tasks, 0);

    open_tracer(&mut app).switch_to("Counter").close_window();
    assert_eq!(app.window_labels(), [""; 0]);
}

#[test]
fn beside_a_desktop_it_has_a_native_window() {
    let mut app = Harness::open(|ui| {
        Desktop::new().open(ui);
        counter::open(ui);
    });
    open_tracer(&mut app);
    assert!(app.top_view().desktop_window().is_none());
    assert!(app.shows("StandardSystemView  “Counter”"));
}

#[test]
fn closing_it_leaves_a_prompt_of_the_program_waiting() {
    let mut app = traced_counter();
    app.switch_to("Counter")
        .with_control(async |cx| BinaryChoice::ask(cx, "Sure?").await);
    app.switch_to(TRACER).close_window();
    assert!(app.shows("Sure?"));
}
