//! What becomes of edits that the model lacks, when a command runs.

use crate::support::*;

/// Types in a pane, chooses the command that `make` makes of a function which notes the pane's
/// model, and returns what that noted.
fn seen_by(make: impl Fn(Command) -> Command) -> Log {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let text = model(&app, String::new());
    let look = make(Command::new("Look", async move |cx| {
        let seen = text.get(cx);
        log.change(cx, |log| log.push(seen));
    }));
    show(
        &mut app,
        Column::new().with(bar_of([&look])).with(pane(text)),
    );
    app.type_text("typed").click("Do").click("Look");
    log.get(&app)
}

#[test]
fn an_action_gets_pending_edits_only_if_it_asks_or_saves() {
    assert_eq!(seen_by(|look| look), [""]);
    assert_eq!(seen_by(Command::accepting_input), ["typed"]);
    assert_eq!(seen_by(|look| look.shortcut(control('s'))), ["typed"]);
    assert_eq!(
        seen_by(|look| look.shortcut(control('s').shifted())),
        ["typed"]
    );
}

#[test]
fn a_change_sees_the_edits_of_a_model_that_its_own_follows() {
    for by_button in [false, true] {
        let mut app = Harness::new();
        let text = model(&app, String::new());
        let length = model(&app, 0);
        length.depend_on(&app, text, |length, text, _| *length = text.len());
        let double = Command::on(length, "Double", |length| *length *= 2).shortcut(control('k'));
        let content = Column::new()
            .with(pane(text))
            .with(ButtonView::for_command(&double));
        show(&mut app, content).type_text("abc");
        if by_button {
            app.click("Double");
        } else {
            app.key(control('k'));
        }
        assert_eq!(length.get(&app), 6);
    }
}

#[test]
fn a_command_that_the_accepted_edits_disable_does_not_run() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let text = model(&app, String::new());
    let go = logging(log, "Go")
        .shortcut(control('k'))
        .enabled_when(text, String::is_empty);
    show(&mut app, Column::new().with(bar_of([&go])).with(pane(text)));
    app.type_text("abc").key(control('k'));
    assert_eq!(text.get(&app), "abc");
    assert!(log.get(&app).is_empty());
}

#[test]
fn refused_text_is_asked_about_and_can_stop_the_command() {
    let mut app = Harness::new();
    let count = model(&app, 1);
    let double = Command::on(count, "Double", |count| *count *= 2).shortcut(control('k'));
    show(
        &mut app,
        Column::new()
            .with(bar_of([&double]))
            .with(FieldView::on(count)),
    );
    app.key(Key::End)
        .type_text("x")
        .key(control('k'))
        .click("Keep editing");
    assert_eq!(count.get(&app), 1);
    assert!(app.shows("1x"));
}

#[test]
fn a_command_on_escape_leaves_the_edits_alone() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let text = model(&app, String::new());
    let stop = logging(log, "Stop").shortcut(Key::Escape);
    show(
        &mut app,
        Column::new().with(bar_of([&stop])).with(pane(text)),
    );
    app.type_text("abc").key(Key::Escape);
    assert_eq!(log.get(&app), ["Stop"]);
    assert_eq!(text.get(&app), "");
}

#[test]
fn a_default_button_settles_only_its_own_form() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let form = |label| {
        let button = ButtonView::for_command(&logging(log, label)).by_default();
        Row::new().with(FieldView::on(model(&app, 1))).with(button)
    };
    let forms = Column::new().with(form("First")).with(form("Second"));
    show(&mut app, forms).type_text("x").click("Second");
    assert_eq!(log.get(&app), ["Second"]);
}

#[test]
fn a_cell_that_is_being_edited_is_entered_before_a_shortcut_runs() {
    let mut app = Harness::new();
    let numbers = model(&app, vec![7, 8]);
    let table = TableView::on(numbers, Vec::len)
        .column("Number", |numbers, row| numbers[row])
        .editable(|numbers, row, text| text.parse().map(|number: u32| numbers[row] = number));
    let reverse =
        Command::on(numbers, "Reverse", |numbers| numbers.reverse()).shortcut(control('r'));
    show(&mut app, Column::new().with(bar_of([&reverse])).with(table));
    app.click("7").type_text("42").key(control('r'));
    assert_eq!(numbers.get(&app), [8, 42]);
}
