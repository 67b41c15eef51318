//! *Save*, *Save As* and *Revert*.

use smalltalk_mvc::prelude::*;

use crate::support::{Home, User, drafted_notes, edit, notes};

#[test]
fn the_first_save_asks_for_a_name_and_adds_the_extension() {
    let home = Home::new();
    let (mut app, note) = home.start();
    app.type_text("tea").command('s').key(Key::Escape);
    assert_eq!(app.window_labels(), ["Untitled *"]);

    app.command('s').name_file("list");
    assert_eq!(app.window_labels(), ["list.txt"]);
    assert_eq!(note.path(&app), Some(home.path("list.txt")));
    app.type_text(" and milk").command('s');
    assert_eq!(home.read("list.txt"), "tea and milk");
    assert_eq!(app.window_labels(), ["list.txt"]);
}

#[test]
fn undoing_past_a_save_is_an_edit() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    edit(&mut app, note, "milk");
    app.command('s').command('z');
    assert_eq!(note.value().get(&app), "tea");
    assert!(note.is_edited(&app));
}

#[test]
fn save_as_asks_before_it_replaces_the_name_with_its_extension() {
    let home = Home::new();
    home.write("b.txt", "theirs");
    let (mut app, _) = home.start_on("tea");
    app.file_menu("Save As…").name_file("b");
    assert!(app.prompt().contains("b.txt"), "{}", app.prompt());
    assert_eq!(home.read("b.txt"), "theirs");
    app.click("Replace");
    assert_eq!(home.read("b.txt"), "tea");
    assert_eq!(app.window_labels(), ["b.txt"]);
}

#[test]
fn save_as_refuses_the_file_of_another_document() {
    let home = Home::new();
    let (mut app, _) = home.start_on("tea");
    app.command('n').type_text("milk").command('s');
    app.name_file("a.txt").click("Replace");
    assert_eq!(
        app.prompt(),
        "Cannot save a.txt: it is open in another window."
    );
    assert_eq!(home.read("a.txt"), "tea");
}

#[test]
fn save_accepts_the_input_of_every_window() {
    let home = Home::new();
    home.write("a.txt", "");
    let (mut app, _) = home.run(&drafted_notes(), &["a.txt"]);
    app.type_text("tea").file_menu("New Window").command('s');
    assert_eq!(home.read("a.txt"), "tea");
    app.type_text("hot ").command('s');
    assert_eq!(home.read("a.txt"), "hot tea");
}

#[test]
fn revert_asks_and_can_be_undone() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    edit(&mut app, note, "milk");
    app.file_menu("Revert");
    assert_eq!(app.prompt(), "Go back to the saved a.txt?");
    assert_eq!(note.value().get(app.click("Cancel")), "milk");

    app.file_menu("Revert").click("Revert");
    assert_eq!(note.value().get(&app), "tea");
    assert_eq!(app.window_labels(), ["a.txt"]);
    let step = note
        .history()
        .read(&app, |history| history.undo_name().map(String::from));
    assert_eq!(step.as_deref(), Some("Revert"));
    assert_eq!(note.value().get(app.command('z')), "milk");
    assert_eq!(app.window_labels(), ["a.txt *"]);
}

#[test]
fn a_value_that_is_tidied_as_it_is_reverted_counts_as_edited() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea ");
    let text = note.value();
    text.on_change(&app, move |ui, _| {
        if text.read(ui, |text| text.ends_with(' ')) {
            text.change(ui, String::pop);
        }
    });
    edit(&mut app, note, "milk");
    app.file_menu("Revert").click("Revert");
    assert_eq!(text.get(&app), "tea");
    assert_eq!(app.window_labels(), ["a.txt *"]);
}

#[test]
fn undoing_a_revert_brings_back_pending_input_too() {
    let home = Home::new();
    home.write("a.txt", "tea");
    let (mut app, note) = home.run(&drafted_notes(), &["a.txt"]);
    edit(&mut app, note, "milk");
    app.type_text("hot ").file_menu("Revert").click("Revert");
    assert!(app.shows("tea"));
    assert_eq!(note.value().get(app.command('z')), "hot milk");
}

#[test]
fn it_all_works_on_a_desktop() {
    let home = Home::new();
    let mut app = smalltalk_mvc::testing::Harness::open(|ui| {
        home.install(ui);
        Desktop::new().size(1000, 800).open(ui);
        notes().start(ui);
    });
    app.type_text("tea").command('s').name_file("a");
    app.type_text("s").file_menu("New Window");
    assert_eq!(app.window_labels(), ["a.txt *", "a.txt * (2)"]);
    assert_eq!(app.stale_pixel(), None);
    app.close_desktop().click("Save");
    assert_eq!(home.read("a.txt"), "teas");
    assert!(app.window_labels().is_empty());
}
