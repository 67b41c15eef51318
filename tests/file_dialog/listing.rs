//! What the listing shows, and picking from it.

use std::time::{Duration, SystemTime};

use smalltalk_mvc::accessibility::AccessAction;

use crate::support::*;

fn alt(key: Key) -> Keystroke {
    Keystroke::new(key, Modifiers::ALT)
}

#[test]
fn folders_come_first_and_numbers_go_by_value() {
    let files = Files::with(&["b10", "B9", "a", "zoo/", "Ark/"]);
    let app = &mut files.program();
    ask_to_open(app, FileDialog::new());
    assert_eq!(names(app), ["Ark", "zoo", "a", "B9", "b10"]);
    assert_eq!(names(app.click("Name")), ["zoo", "Ark", "b10", "B9", "a"]);
}

#[test]
fn sizes_and_ages_show_and_sort_by_value() {
    let files = Files::with(&[]);
    for (name, size, hours) in [("a", 25_000_000, 20), ("b", 999, 2400), ("c", 1600, 72)] {
        let file = fs::File::create(files.path(name)).unwrap();
        file.set_len(size).unwrap();
        let age = Duration::from_hours(hours) + Duration::from_mins(5);
        file.set_modified(SystemTime::now() - age).unwrap();
    }
    let app = &mut files.program();
    ask_to_open(app, FileDialog::new());
    for text in [
        "25 MB",
        "999 B",
        "2 kB",
        "20 h ago",
        "3 months ago",
        "3 days ago",
    ] {
        assert!(app.shows(text), "{text} is not in {:?}", app.texts());
    }
    assert_eq!(names(app.click("Size")), ["b", "c", "a"]);
    assert_eq!(names(app.click("Modified")), ["a", "c", "b"]);
}

#[test]
fn filters_and_hidden_files_narrow_it() {
    let files = Files::with(&[".x.csv", "a.CSV", "b.tar.gz", "csv", "sub/"]);
    let app = &mut files.program();
    let dialog = FileDialog::new()
        .filter("Tables", ["csv"])
        .filter("Archives", ["tar.gz"]);
    ask_to_open(app, dialog);
    assert_eq!(names(app), ["sub", "a.CSV"]);
    assert_eq!(names(app.click("Hidden files")), ["sub", ".x.csv", "a.CSV"]);
    app.key(Keystroke::new(Key::Char('h'), Modifiers::CONTROL));
    assert_eq!(
        names(app.click("Tables").click("Archives")),
        ["sub", "b.tar.gz"]
    );
    app.click("Archives").click("All files");
    assert_eq!(names(app), ["sub", "a.CSV", "b.tar.gz", "csv"]);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_click_fills_the_name_and_a_double_click_chooses() {
    let files = Files::with(&["sub/", "sub/a", "sub/~"]);
    let app = &mut files.program();
    let asked = ask_to_open(app, FileDialog::new());
    assert_eq!(name_field(app.click("sub")), "");
    assert_eq!(name_field(app.multi_click(2, "sub").click("a")), "a");
    app.multi_click(2, "~");
    assert_eq!(answer(&asked), Some(files.path("sub/~")));
}

#[test]
fn what_is_typed_after_a_click_counts() {
    let files = Files::with(&["sub/"]);
    let app = &mut files.program();
    let asked = ask_to_save(app, FileDialog::new());
    app.click("sub").key(Key::Tab).type_text("new\n");
    assert_eq!(answer(&asked), Some(files.path("new")));
}

#[test]
fn the_buttons_and_the_trail_move_between_folders() {
    let files = Files::with(&["a/b/c/"]);
    let app = &mut files.program();
    ask_to_open(app, FileDialog::new().in_folder(files.path("a/b/c")));
    assert_eq!(names(app.click("Up")), ["c"]);
    let here = present_folder(app);
    app.click(&*here).key(Key::Down).key(Key::Enter);
    assert_eq!(names(app), ["b"]);
    assert_eq!(names(app.click("Home")), ["a"]);
}

#[test]
fn the_keyboard_alone_does_it_all() {
    let files = Files::with(&["one/", "one/a", "two/", "two/b", "two/c"]);
    let app = &mut files.program();
    let asked = ask_to_open(app, FileDialog::new());
    assert_eq!(names(app.key(Key::Backspace)), ["one", "two"]);
    assert_eq!(names(app.key(alt(Key::Up))), ["work"]);
    assert_eq!(names(app.key(alt(Key::Home))), ["one", "two"]);

    app.key(Keystroke::new(Key::Tab, Modifiers::SHIFT));
    assert_eq!(names(app.key(Key::Down).key(Key::Enter)), ["a"]);
    app.key(Key::Backspace).key(Key::End).key(Key::Enter);
    app.key(Key::Down).key(Key::Down).key(Key::Enter);
    assert_eq!(answer(&asked), Some(files.path("two/c")));
}

#[test]
fn a_screen_reader_can_pick_a_file() {
    let files = Files::with(&["a", "b"]);
    let app = &mut files.program();
    let asked = ask_to_open(app, FileDialog::new());
    assert!(app.described(Role::Dialog, "Open").is_some());
    app.request(Role::Cell, "b", AccessAction::Press).request(
        Role::Button,
        "OK",
        AccessAction::Press,
    );
    assert_eq!(answer(&asked), Some(files.path("b")));
}

#[cfg(target_os = "linux")]
#[test]
fn names_that_are_not_text_are_picked_exactly() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let files = Files::with(&[]);
    let folder = files.path(OsStr::from_bytes(b"line\nbreak\xff"));
    let paths = [b"a\xfe", b"a\xff"].map(|name| folder.join(OsStr::from_bytes(name)));
    fs::create_dir(&folder).unwrap();
    for path in &paths {
        fs::write(path, "").unwrap();
    }

    let app = &mut files.program();
    let asked = ask_to_open(app, FileDialog::new());
    app.multi_click(2, "line\u{fffd}break\u{fffd}");
    assert_eq!(names(app), ["a\u{fffd}", "a\u{fffd}"]);
    app.key(Key::End).key(Key::Tab).key(Key::Enter);
    assert_eq!(answer(&asked).as_ref(), Some(&paths[1]));
}

#[test]
fn a_folder_that_cannot_be_read_says_so_and_can_be_left() {
    let files = Files::with(&["sub/", "sub/a", "b"]);
    let app = &mut files.program();
    ask_to_open(app, FileDialog::new().in_folder(files.path("sub")));
    fs::remove_dir_all(files.path("sub")).unwrap();
    assert!(app.multi_click(2, "a").shows("There is no file a."));

    app.key(Key::Enter).key(Key::Function(5));
    assert!(says(app, "Cannot read this folder:") && names(app).is_empty());
    assert_eq!(app.stale_pixel(), None);
    assert_eq!(names(app.click("Up")), ["b"]);
    assert!(!says(app, "Cannot read"));
}

/// Returns a scratch folder in which `big` has `count` files. Most are hard links, which are much
/// quicker to make.
fn with_big_folder(count: usize) -> Files {
    let files = Files::with(&["big/", "small"]);
    let path = |number| files.path(format!("big/file {number}"));
    for number in 0..count {
        let original = number - number % 1000;
        if number == original {
            fs::write(path(number), "").unwrap();
        } else {
            fs::hard_link(path(original), path(number)).unwrap();
        }
    }
    files
}

#[test]
fn a_hundred_thousand_entries_are_read_while_the_user_types() {
    let files = with_big_folder(100_000);
    let app = &mut files.program();
    let asked = ask_to_open(app, FileDialog::new());
    app.type_text("big\nfile")
        .wait_until(|app| !app.shows("Reading…"));
    assert_eq!(names(app)[..3], ["file 0", "file 1", "file 2"]);
    assert_eq!(name_field(app), "file");

    app.click("file 2").key(Key::End).key(Key::Enter);
    assert_eq!(answer(&asked), Some(files.path("big/file 99999")));
}

#[test]
fn a_large_folder_that_was_left_never_shows_and_the_next_starts_at_its_top() {
    let files = with_big_folder(3000);
    let app = &mut files.program();
    ask_to_open(app, FileDialog::new());
    app.burst(|app| _ = app.type_text("big\n..\n"));
    assert_eq!(names(app), ["big", "small"]);

    app.type_text("big\n").wait_until(|app| app.shows("file 0"));
    app.click("file 0").key(Key::End).key(Key::Backspace);
    assert_eq!(name_field(app), "");
    app.key(Key::Down).key(Key::Enter);
    app.wait_until(|app| app.shows("file 0"));
}
