//! A file that another program changes or removes.

use std::fs::{self, File};
use std::time::{Duration, SystemTime};

use smalltalk_mvc::prelude::*;

use crate::support::{Home, User, edit};

const CHANGED: &str = "Another program has changed a.txt.\nReload it?";

#[test]
fn a_change_waits_until_the_user_comes_back_and_a_reload_can_be_undone() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    app.set_focus(false);
    home.write("a.txt", "jam");
    assert_eq!(app.rest().prompt(), "");

    assert_eq!(app.set_focus(true).wait_for_prompt(), CHANGED);
    assert_eq!(note.value().get(app.click("Reload")), "jam");
    assert_eq!(app.come_back().rest().prompt(), "");
    assert_eq!(app.window_labels(), ["a.txt"]);
    assert_eq!(note.value().get(app.command('z')), "tea");
    assert_eq!(app.window_labels(), ["a.txt *"]);
}

#[test]
fn to_keep_ones_own_is_an_edit_and_is_asked_once() {
    let home = Home::new();
    let (mut app, _) = home.start_on("tea");
    home.write("a.txt", "jam");
    app.come_back().wait_for_prompt();
    assert_eq!(app.click("Keep mine").window_labels(), ["a.txt *"]);
    assert_eq!(app.come_back().rest().prompt(), "");
    assert_eq!(home.copies().len(), 1);
    assert_eq!(app.command('s').window_labels(), ["a.txt"]);
    assert_eq!(home.read("a.txt"), "tea");
}

#[test]
#[cfg(feature = "file-watching")]
fn a_save_by_rename_is_seen_at_once_each_time() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    for text in ["jam", "ham"] {
        smalltalk_mvc::tools::write_atomically(home.path("a.txt"), text).unwrap();
        assert_eq!(app.wait_for_prompt(), CHANGED);
        assert_eq!(note.value().get(app.click("Reload")), text);
    }
}

#[test]
#[cfg(all(unix, feature = "file-watching"))]
fn a_change_is_seen_through_a_link() {
    let home = Home::new();
    let real = home.write("elsewhere/real.txt", "tea");
    std::os::unix::fs::symlink(&real, home.path("a.txt")).unwrap();
    let (mut app, _) = home.run(&crate::support::notes(), &["a.txt"]);
    fs::write(real, "jam").unwrap();
    assert_eq!(app.wait_for_prompt(), CHANGED);
}

#[test]
fn our_own_save_and_a_touch_are_no_change() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    edit(&mut app, note, "milk");
    assert_eq!(app.command('s').come_back().rest().prompt(), "");

    let file = File::options().write(true).open(home.path("a.txt"));
    file.unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    assert_eq!(app.come_back().rest().prompt(), "");
    assert!(!note.is_edited(&app));

    // The file is now known to be old and unchanged, so it is not even read.
    assert_eq!(app.rest().come_back().ui().census().tasks, 0);
}

#[test]
fn a_file_that_has_gone_is_told_of_once_and_saved_again() {
    let home = Home::new();
    let (mut app, _) = home.start_on("tea");
    fs::remove_file(home.path("a.txt")).unwrap();
    let message = app.come_back().wait_for_prompt();
    assert!(message.starts_with("a.txt has been moved or deleted."));
    assert_eq!(app.click("OK").window_labels(), ["a.txt *"]);
    assert_eq!(app.come_back().rest().prompt(), "");
    app.command('s');
    assert_eq!(home.read("a.txt"), "tea");
}

#[test]
fn save_asks_about_a_change_that_has_not_been_told() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    edit(&mut app, note, "milk");
    // The virtual clock stands still, so the notice cannot come first.
    home.write("a.txt", "jam");
    app.command('s');
    assert!(app.prompt().ends_with("Replace its version with yours?"));
    assert_eq!(home.read("a.txt"), "jam");
    app.click("Cancel").command('s').click("Replace");
    assert_eq!(home.read("a.txt"), "milk");
    assert_eq!(app.rest().prompt(), "");

    home.write("a.txt", "ham");
    app.command('s').key(Key::Enter).name_file("b");
    assert_eq!(home.read("a.txt"), "ham");
    assert_eq!(home.read("b.txt"), "milk");
    assert_eq!(app.rest().prompt(), "");
}

#[test]
fn a_reload_that_fails_loses_neither_version() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    home.write("a.txt", "bad");
    app.come_back().wait_for_prompt();
    assert_eq!(
        app.click("Reload").prompt(),
        "Cannot open a.txt: Line 1 is bad."
    );
    assert_eq!(app.click("OK").come_back().rest().prompt(), "");
    assert_eq!(note.value().get(&app), "tea");
    app.command('s').click("Cancel");
    assert_eq!(home.read("a.txt"), "bad");
}

#[test]
fn the_notice_takes_no_key_of_someone_typing() {
    let home = Home::new();
    let (mut app, note) = home.start_on("");
    home.write("a.txt", "jam");
    app.come_back();
    let mut typed = String::new();
    while app.prompt().is_empty() {
        typed.push('x');
        app.type_text("x").advance(Duration::from_millis(50));
    }
    app.type_text(" y").key(Key::Enter);
    assert_eq!(note.value().get(&app), typed + " y\n");
    assert!(app.prompt().starts_with("Another program has changed"));
}

#[test]
fn a_notice_that_is_only_dismissed_is_no_leave_to_replace_the_file() {
    let home = Home::new();
    let (mut app, _) = home.start_on("tea");
    home.write("a.txt", "jam");
    app.come_back().wait_for_prompt();
    app.close_window().click("Save");
    assert!(app.prompt().ends_with("Replace its version with yours?"));
    assert_eq!(home.read("a.txt"), "jam");
}
