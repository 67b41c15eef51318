//! The one question before a document closes.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{Home, User, drafted_notes, edit, notes};

const QUESTION: &str = "Save the changes to a.txt?";

#[test]
fn every_way_of_closing_asks_once() {
    let ways: [fn(&mut Harness); 5] = [
        |app| _ = app.close_window(),
        |app| _ = app.command('w'),
        |app| _ = app.file_menu("Quit"),
        |app| app.ui().quit(),
        |app| _ = app.click_with(MouseButton::Blue, "milk").click("close"),
    ];
    for close in ways {
        let home = Home::new();
        let (mut app, note) = home.start_on("tea");
        edit(&mut app, note, "milk");
        close(&mut app);
        assert_eq!(app.settle().prompt(), QUESTION);
        assert_eq!(app.key(Key::Escape).prompt(), "");

        close(&mut app);
        assert!(app.settle().key(Key::Enter).window_labels().is_empty());
        assert_eq!(home.read("a.txt"), "milk");
    }
}

#[test]
fn only_the_last_window_asks() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    edit(&mut app, note, "milk");
    app.file_menu("New Window").close_window();
    assert_eq!(app.window_labels(), ["a.txt *"]);

    app.file_menu("New Window").file_menu("New Window");
    assert_eq!(app.command('q').prompt(), QUESTION);
    assert!(app.click("Discard").window_labels().is_empty());
    assert_eq!(home.read("a.txt"), "tea");
}

#[test]
fn cancel_for_the_second_document_undoes_discard_for_the_first() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    edit(&mut app, note, "milk");
    app.command('n').type_text("jam").rest();
    app.command('q').click("Discard");
    assert_eq!(app.prompt(), "Save the changes to Untitled?");
    app.click("Cancel");
    assert_eq!(app.window_labels(), ["a.txt *", "Untitled *"]);
    assert_eq!(note.value().get(&app), "milk");
    assert_eq!(home.copies().len(), 2);

    assert_eq!(app.command('q').prompt(), QUESTION);
    app.click("Discard").click("Discard");
    assert!(app.window_labels().is_empty() && home.recovery_files().is_empty());
}

#[test]
fn a_panes_edits_are_part_of_the_one_question() {
    let home = Home::new();
    home.write("a.txt", "");
    let (mut app, _) = home.run(&drafted_notes(), &["a.txt"]);
    app.type_text("tea").file_menu("New Window");
    assert_eq!(app.command('q').prompt(), QUESTION);
    assert!(app.click("Save").window_labels().is_empty());
    assert_eq!(home.read("a.txt"), "tea");
}

#[test]
fn a_pane_on_another_model_asks_for_itself() {
    let home = Home::new();
    let kind = notes().window(|top, _| {
        let scrap = top.ui().model(String::new());
        top.size(500, 300)
            .content(TextView::on(scrap).text(String::clone, |old, new| *old = new.into()));
    });
    let (mut app, _) = home.run(&kind, &[]);
    app.type_text("scrap").close_window().click("Keep editing");
    assert!(app.shows("scrap"));
}

#[test]
fn a_save_that_is_cancelled_or_fails_keeps_the_window() {
    let home = Home::new();
    let (mut app, _) = home.start();
    app.type_text("fail").close_window();
    app.click("Save").key(Key::Escape);
    assert_eq!(app.window_labels(), ["Untitled *"]);
    app.close_window().click("Save").name_file("a").click("OK");
    assert_eq!(app.window_labels(), ["Untitled *"]);
}

#[test]
fn the_applications_own_question_comes_first() {
    let home = Home::new();
    let kind = notes().window(|top, _| {
        top.ask_before_closing(async |cx| BinaryChoice::ask(cx, "Stop?").await);
    });
    let (mut app, note) = home.run(&kind, &[]);
    edit(&mut app, note, "tea");
    assert_eq!(app.close_window().prompt(), "Stop?");
    assert_eq!(app.click("Yes").prompt(), "Save the changes to Untitled?");
}
