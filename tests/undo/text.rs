//! How a text's own undo and the history share Ctrl-Z.

use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{Picture, Program};

#[test]
fn a_run_of_typing_is_one_step_even_after_the_keyboard_has_moved() {
    let mut program = Program::start();
    program.enter_field("Title").type_text("Dawm");
    program.app.key(Key::Backspace).type_text("n");
    program.app.key(Key::Home).type_text("Red ").click("Select");
    assert_eq!(program.undo_name().unwrap(), "Typing");
    assert_eq!(program.undo().title, "Dawn");
    assert_eq!(program.undo().title, "");
    assert_eq!(program.redo().title, "Dawn");
}

#[test]
fn typing_that_reached_the_model_is_undone_once() {
    let mut program = Program::start();
    program.app.click("Grow");
    program.enter_field("Title").type_text("Dawn");
    assert_eq!(program.undo().title, "");
    assert_eq!(program.undo(), Picture::default());
    assert_eq!(program.undo(), Picture::default());
    program.redo();
    assert_eq!(program.redo().title, "Dawn");
    assert_eq!(program.text_of("Title"), "Dawn");
}

#[test]
fn typing_after_an_undo_is_a_new_step() {
    let mut program = Program::start();
    program.enter_field("Title").type_text("ab");
    program.undo();
    program.redo();
    program.app.type_text("cd");
    assert_eq!(program.undo().title, "ab");
}

#[test]
fn typing_that_is_deleted_again_leaves_no_step() {
    let mut program = Program::start();
    program.enter_field("Title").type_text("a");
    program.app.key(Key::Backspace);
    assert_eq!(program.undo_name(), None);
}

#[test]
fn a_field_outside_the_part_takes_its_turn_by_time() {
    let mut program = Program::start();
    program.app.click("Framed");
    program.enter_field("Search").type_text("owl");
    program.app.key(Keystroke::command('k'));
    let state = |program: &Program| {
        let picture = program.picture();
        (picture.is_framed, program.text_of("Search"), picture.size)
    };
    let states = [
        (false, String::new(), 0),
        (true, String::new(), 0),
        (true, "owl".into(), 0),
        (true, "owl".into(), 1),
    ];

    for earlier in states[..3].iter().rev() {
        program.undo();
        assert_eq!(state(&program), *earlier);
    }
    for later in &states[1..] {
        program.redo();
        assert_eq!(state(&program), *later);
    }
}

#[test]
fn refused_text_is_undone_before_what_the_model_took() {
    let mut program = Program::start();
    program.enter_field("Number").key(Keystroke::command('a'));
    program.app.type_text("12x");
    assert_eq!(program.undo().size, 12);
    assert_eq!(program.text_of("Number"), "12");
    assert_eq!(program.undo().size, 0);
    assert_eq!(program.text_of("Number"), "0");
}

fn open_note(text: &str, accepts_each_edit: bool) -> (Harness, Model<String>, ViewId<TextView>) {
    let (app, (note, pane)) = Harness::open_returning(|ui| {
        let note = ui.model(String::from(text));
        History::of(ui, note);
        let mut pane = TextView::on(note).text(String::clone, |note, text| *note = text.into());
        if accepts_each_edit {
            pane = pane.accept_each_edit();
        }
        let pane = ui.view(pane).id();
        let bar = MenuBarView::on(note).menu("Edit", |note| {
            ActionMenu::of(note)
                .edit_items([EditCommand::Undo])
                .item("Sign", |note| note.push_str(" Ada"))
        });
        let content = Column::new().with(bar).with_stretched(pane);
        ui.top_view(note, "Note")
            .size(300, 200)
            .content(content)
            .open();
        (note, pane)
    });
    (app, note, pane)
}

fn text_in(app: &Harness, pane: ViewId<TextView>) -> String {
    app.ui()
        .view(pane)
        .read(|pane| pane.paragraph().to_string())
}

#[test]
fn a_pane_undoes_its_own_edits_and_then_what_was_accepted() {
    let (mut app, note, pane) = open_note("", false);
    app.type_text("tea").key(Keystroke::command('s'));
    app.type_text(" and milk").key(Keystroke::command('z'));
    assert_eq!(text_in(&app, pane), "tea");
    assert_eq!(note.get(&app), "tea");

    app.click("Edit").click("undo");
    assert_eq!(text_in(&app, pane), "");
    assert_eq!(note.get(&app), "");
}

#[test]
fn edits_that_a_command_accepts_are_a_step_before_its_own() {
    let (mut app, note, _) = open_note("", false);
    app.type_text("Yours,").click("Edit").click("Sign");
    assert_eq!(note.get(&app), "Yours, Ada");
    app.key(Keystroke::command('z'));
    assert_eq!(note.get(&app), "Yours,");
}

#[test]
fn a_pane_puts_its_caret_where_the_undo_was() {
    let lines = "línea\n".repeat(100);
    let (mut app, note, pane) = open_note(&lines, true);
    app.key(Keystroke::new(Key::End, Modifiers::COMMAND));
    app.key(Key::Up).type_text("é");
    let edited = note.get(&app);
    let caret = |app: &Harness| app.ui().view(pane).read(|pane| pane.selection().caret);
    let after_typing = caret(&app);

    app.key(Keystroke::new(Key::Home, Modifiers::COMMAND));
    app.key(Keystroke::command('z'));
    assert_eq!(note.get(&app), lines);
    assert_eq!(caret(&app), after_typing - "é".len());
    app.key(Keystroke::command('y'));
    assert_eq!(note.get(&app), edited);
    assert_eq!(caret(&app), after_typing);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_command_that_has_edits_accepted_keeps_its_own_name() {
    let (mut app, note, pane) = open_note("", false);
    app.type_text("Stop").with_control(async move |cx| {
        cx.name_step("Shout");
        let panes = [cx.ui().view(pane).as_any()];
        assert!(cx.accept_pending_input_of(&panes).await);
        note.change(cx, |note| note.push('!'));
    });
    let history = History::for_model(&app, note).unwrap();
    for name in ["Shout", "Typing"] {
        history.read(&app, |history| assert_eq!(history.undo_name(), Some(name)));
        app.key(Keystroke::command('z'));
    }
}

#[test]
fn typing_goes_on_in_its_place_after_a_task_has_changed_the_text() {
    let (mut app, note, _) = open_note("día y noche", true);
    app.key(Key::Right).key(Key::Right);
    app.ui()
        .fork(async move |ui| note.change(ui, |note| note.insert_str(0, "» ")));
    app.settle().type_text("+");
    assert_eq!(note.get(&app), "» dí+a y noche");

    app.ui()
        .fork(async move |ui| note.change(ui, |note| note.push('.')));
    app.settle().type_text("+");
    assert_eq!(note.get(&app), "» dí++a y noche.");
}

#[test]
fn a_pane_on_a_binding_keeps_its_place_with_no_history() {
    let (mut app, note) = Harness::open_returning(|ui| {
        let note = ui.model(String::from("ab"));
        let top = ui.top_view(note, "Note").size(300, 200);
        top.content(TextView::bound_to(note)).open();
        note
    });
    app.key(Key::Right);
    note.change(&app, |note| note.insert(0, '>'));
    app.settle().type_text("+");
    assert_eq!(note.get(&app), ">a+b");
}
