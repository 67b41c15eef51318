//! A text in two windows, each of which keeps its own place.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{Home, User};

#[test]
fn typing_and_undoing_in_one_window_leave_the_place_in_the_other() {
    let lines: Vec<_> = (0..200).map(|line| format!("line {line}")).collect();
    let home = Home::new();
    let (mut app, note) = home.start_on(lines.join("\n"));
    for _ in 0..150 {
        app.key(Key::Down);
    }
    app.key(Keystroke::new(Key::End, Modifiers::SHIFT));

    app.key(Keystroke::command('n').shifted());
    app.switch_to("a.txt (2)").type_text("one\ntwo\n");
    app.key(Key::Down).type_text("three\n").command('z');
    app.switch_to("a.txt *").type_text("!");
    let text = note.value().get(&app);
    assert!(text.starts_with("one\ntwo\nline 0\nline 1\n"));
    assert_eq!(text.lines().nth(2 + 150), Some("!"));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn lines_that_come_above_do_not_scroll_the_other_window() {
    let lines: Vec<_> = (0..200).map(|line| format!("line {line}")).collect();
    let home = Home::new();
    let (mut app, _) = home.start_on(lines.join("\n"));
    app.key(Keystroke::new(Key::End, Modifiers::COMMAND));
    app.key(Key::PageUp).key(Key::PageUp);

    app.click((200, 100)).key(Keystroke::command('n').shifted());
    app.switch_to("a.txt (2)").type_text("one\ntwo\n");
    let caret = |app: &Harness| {
        let mut views = app.top_view().with_all_sub_views();
        let pane = views.find_map(ViewRef::of_type::<TextView>).unwrap();
        pane.read(|pane| pane.selection().caret)
    };
    let followed = caret(app.switch_to("a.txt *"));
    assert!(followed > 0);
    assert_eq!(caret(app.rest().click((200, 100))), followed);
}
