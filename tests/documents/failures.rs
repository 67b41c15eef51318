//! Files that cannot be read or written.

use std::fs;

use crate::support::{Home, User, edit, notes};

#[test]
fn a_file_that_cannot_be_read_is_named_and_changes_nothing() {
    let home = Home::new();
    home.write("folder/x", "");
    home.write("bad.txt", "bad");
    home.write("binary.txt", b"\0\x01");
    home.write("poison.txt", "poison");
    home.write("large.txt", "x".repeat(101));
    let (mut app, note) = home.run(&notes().max_size(100), &[]);

    for (name, reason) in [
        ("folder", "it is not an ordinary file"),
        ("bad.txt", "Line 1 is bad"),
        ("binary.txt", "it is a binary file"),
        ("poison.txt", "the program has a fault (it is poisoned)"),
        ("large.txt", "it is larger than 100 bytes"),
    ] {
        let path = home.path(name);
        app.with_control(async move |cx| note.open_file(cx, path).await);
        assert_eq!(app.prompt(), format!("Cannot open {name}: {reason}."));
        assert_eq!(app.click("OK").window_labels(), ["Untitled"]);
    }
}

#[test]
fn a_huge_file_is_refused_unread() {
    let home = Home::new();
    let file = fs::File::create(home.path("a.txt")).unwrap();
    file.set_len((64 << 20) + 1).unwrap();
    let (app, _) = home.run(&notes(), &["a.txt"]);
    assert_eq!(app.prompt(), "Cannot open a.txt: it is larger than 64 MiB.");
}

#[test]
fn a_value_that_cannot_be_written_leaves_the_file_and_the_edits() {
    let home = Home::new();
    home.write("a.txt", "tea");
    let (mut app, note) = home.run(&notes().max_size(10), &["a.txt"]);
    for (text, reason) in [
        ("fail", "no ink"),
        ("boom", "the program has a fault (it blew up)"),
        ("far too long", "it is larger than 10 bytes"),
        (
            "a\0",
            "it has control characters that a text file cannot hold",
        ),
    ] {
        edit(&mut app, note, text);
        assert_eq!(
            app.command('s').prompt(),
            format!("Cannot save a.txt: {reason}.")
        );
        assert_eq!(app.click("OK").window_labels(), ["a.txt *"]);
        assert_eq!(note.value().get(&app), text);
        assert_eq!(home.read("a.txt"), "tea");
    }
}

#[test]
fn a_read_only_file_can_be_saved_elsewhere() {
    let home = Home::new();
    let path = home.write("a.txt", "tea");
    let mut permissions = path.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(path, permissions).unwrap();

    let (mut app, note) = home.run(&notes(), &["a.txt"]);
    edit(&mut app, note, "milk");
    assert_eq!(
        app.command('s').prompt(),
        "Cannot save a.txt: it is read-only."
    );
    app.click("OK").file_menu("Save As…").name_file("b");
    assert_eq!(home.read("a.txt"), "tea");
    assert_eq!(home.read("b.txt"), "milk");
}
