//! The Edit commands in a tool bar, and input that is pending when a button is pressed.

use crate::support::*;

fn edit_bar() -> ToolBarView {
    ToolBarView::new().commands(CommandMenu::edit())
}

fn is_dimmed(app: &Harness, name: &str) -> bool {
    part(app, Role::Button, name).is_disabled
}

#[test]
fn copy_and_paste_follow_and_act_on_the_view_that_has_the_keyboard() {
    in_each_hosting(|app| {
        let text = model(app, String::new());
        show(app, Column::new().with(edit_bar()).with(field(text))).type_text("ab");
        assert!(is_dimmed(app, "Copy"));
        assert!(!is_dimmed(app.click("Select All"), "Copy"));
        app.click("Copy").key(Key::End).click("Paste");
        assert_eq!(text.get(&*app), "abab");
        assert!(is_dimmed(app, "Copy"));
        assert_eq!(app.leave().advance(9 * SECOND).next_wake_up(), None);
    });
}

#[test]
fn from_the_keyboard_they_act_on_the_view_that_had_it() {
    let mut app = Harness::new();
    let text = model(&app, "word".to_string());
    show(&mut app, Column::new().with(edit_bar()).with(field(text)));
    app.key(Keystroke::command('a'))
        .key(Key::Tab)
        .key(Key::Right)
        .key(Key::Right);
    assert_eq!(focus(&app).name, "Cut");
    assert_eq!(text.get(app.key(' ')), "");
    assert_eq!(focus(&app).name, "Cut");
}

#[test]
fn undo_follows_the_history() {
    let mut app = Harness::new();
    let count = model(&app, 0);
    History::of(app.ui(), count);
    let add = Command::on(count, "Add", |count| *count += 1);
    show(&mut app, edit_bar().commands(CommandMenu::new().with(&add)));
    assert!(is_dimmed(&app, "Undo"));
    app.click("Add").click("Add").click("Undo");
    assert_eq!(count.get(&app), 1);
    assert!(is_dimmed(app.click("Undo"), "Undo"));
    assert_eq!(count.get(app.click("Redo")), 1);
}

#[test]
fn a_command_that_changes_a_model_first_has_a_pane_accept() {
    let mut app = Harness::new();
    let text = model(&app, String::new());
    let shout = Command::on(text, "Shout", |text| *text = text.to_uppercase());
    let pane = TextView::on(text).text(String::clone, |text, edited| *text = edited.into());
    let bar = ToolBarView::new().commands(CommandMenu::new().with(&shout));
    show(&mut app, Column::new().with(bar).with(pane))
        .type_text("hi")
        .click("Shout");
    assert_eq!(text.get(&app), "HI");
}

#[test]
fn a_cell_keeps_its_editor_for_copy_and_paste_and_is_entered_for_any_other_command() {
    let mut app = Harness::new();
    let cell = model(&app, "ab".to_string());
    let table = TableView::on(cell, |_| 1)
        .column("Word", |cell, _| cell.clone())
        .editable(|cell, _, text| *cell = text.into());
    let shout = Command::on(cell, "Shout", |cell| *cell = cell.to_uppercase());
    let bar = edit_bar().commands(CommandMenu::new().with(&shout));
    show(&mut app, Column::new().with(bar).with(table))
        .click("ab")
        .key(Key::Function(2));
    app.click("Select All").click("Copy").key(Key::End);
    assert!(is_dimmed(app.click("Cut"), "Cut"));
    app.click("Paste").type_text("c");
    assert_eq!(cell.get(&app), "ab");
    assert_eq!(cell.get(app.click("Shout")), "ABABC");
}
