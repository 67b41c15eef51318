//! Typing a name, and where a dialog starts.

use crate::support::*;

#[test]
fn typing_replaces_the_suggestion_and_enter_takes_it() {
    let files = Files::with(&[]);
    let app = &mut files.program();
    let dialog = FileDialog::new().file_name("note.txt");

    let asked = ask_to_save(app, dialog.clone());
    assert!(app.shows("Save as"));
    app.key(Key::Enter);
    assert_eq!(answer(&asked), Some(files.path("note.txt")));

    let asked = ask_to_save(app, dialog.clone());
    app.type_text("other").click("OK");
    assert_eq!(answer(&asked), Some(files.path("other")));

    let asked = ask_to_save(app, dialog);
    app.type_text("third").key(Keystroke::command('s'));
    assert_eq!(answer(&asked), Some(files.path("third")));
}

#[test]
fn escape_the_button_and_no_name_cancel() {
    let files = Files::with(&["a"]);
    let app = &mut files.program();
    let ways: [fn(&mut Harness) -> &mut Harness; 3] = [
        |app| app.click("a").key(Key::Escape),
        |app| app.click("a").click("Cancel"),
        |app| app.key(Key::Enter),
    ];
    for cancel in ways {
        let asked = ask_to_open(app, FileDialog::new());
        cancel(app);
        assert_eq!(answer(&asked), None);
    }
}

#[test]
fn a_relative_or_an_absolute_path_works() {
    let files = Files::with(&["sub/", "sub/a", "../b"]);
    let app = &mut files.program();
    let asked = ask_to_open(app, FileDialog::new());
    enter(app, "sub/a");
    assert_eq!(answer(&asked), Some(files.path("sub/a")));

    let asked = ask_to_open(app, FileDialog::new());
    enter(app, files.outside("b"));
    assert_eq!(answer(&asked), Some(files.outside("b")));
}

#[test]
fn a_folders_name_goes_there_and_brings_back_the_suggestion() {
    let files = Files::with(&["sub/", "sub/inner", "../outer"]);
    let app = &mut files.program();
    let dialog = FileDialog::new().file_name("new").default_extension("txt");
    let asked = ask_to_save(app, dialog);
    assert_eq!(names(app.type_text("sub\n")), ["inner"]);
    assert_eq!(name_field(app), "new");
    assert_eq!(names(app.type_text("../..\n")), ["work", "outer"]);
    assert_eq!(names(app.type_text("~\n")), ["sub"]);

    app.type_text("~/sub/x\n");
    assert_eq!(answer(&asked), Some(files.path("sub/x.txt")));
}

#[test]
fn a_second_enter_after_a_folder_does_not_cancel() {
    let files = Files::with(&["sub/", "sub/inner"]);
    let app = &mut files.program();
    let asked = ask_to_open(app, FileDialog::new());
    app.type_text("sub\n\ninner\n");
    assert_eq!(answer(&asked), Some(files.path("sub/inner")));
}

#[test]
fn a_missing_file_or_folder_is_refused_and_the_name_can_be_typed_over() {
    let files = Files::with(&["a"]);
    let app = &mut files.program();
    let asked = ask_to_open(app, FileDialog::new());
    assert!(app.type_text("b\n").shows("There is no file b."));
    assert!(app.type_text("\nb/\n").shows("There is no folder b/."));
    app.type_text("\na\n");
    assert_eq!(answer(&asked), Some(files.path("a")));
}

#[test]
fn the_extension_is_added_before_the_question_about_replacing() {
    let files = Files::with(&["old.csv"]);
    let app = &mut files.program();
    let dialog = FileDialog::new().default_extension("csv");
    let asked = ask_to_save(app, dialog.clone());
    assert!(
        app.type_text("old\n")
            .shows("There is a file old.csv already.")
    );
    app.click("Keep it");
    assert_eq!(asked.try_take(), None);
    app.key(Key::Enter).click("Replace");
    assert_eq!(answer(&asked), Some(files.path("old.csv")));

    let asked = ask_to_save(app, dialog);
    app.type_text("old.txt\n");
    assert_eq!(answer(&asked), Some(files.path("old.txt")));
}

#[test]
fn another_filter_brings_its_own_extension_and_a_picked_file_gets_none() {
    let files = Files::with(&["README"]);
    let app = &mut files.program();
    let dialog = FileDialog::new()
        .filter("Text", ["txt"])
        .filter("Table", ["csv"])
        .default_extension("csv");
    let asked = ask_to_save(app, dialog.clone());
    app.type_text("a").click("Table").click("Text").click("OK");
    assert_eq!(answer(&asked), Some(files.path("a.txt")));

    let asked = ask_to_save(app, dialog);
    app.click("Table").click("All files");
    app.multi_click(2, "README").click("Replace");
    assert_eq!(answer(&asked), Some(files.path("README")));
}

#[test]
fn it_starts_in_the_given_folder_or_else_where_the_last_ended() {
    let files = Files::with(&["one/", "one/a", "two/", "two/b"]);
    let app = &mut files.program();
    ask_to_open(app, FileDialog::new().in_folder(files.path("one")));
    assert_eq!(names(app), ["a"]);
    enter(app, files.path("two")).type_text("b\n");

    ask_to_open(app, FileDialog::new().in_folder(files.path("gone")));
    assert_eq!(names(app), ["b"]);
    enter(app, "../one").key(Key::Escape);

    ask_to_open(app, FileDialog::new());
    assert_eq!(names(app), ["a"]);
    app.key(Key::Escape);

    Folder::new(files.path("two")).install(&*app);
    ask_to_open(app, FileDialog::new());
    assert_eq!(names(app), ["b"]);
}

#[test]
fn a_name_in_the_default_folder_stays_relative() {
    let app = &mut Harness::open(|ui| open_window(ui, 700, 560));
    let asked = ask_to_save(app, FileDialog::new());
    app.type_text("no such file\n");
    assert_eq!(answer(&asked), Some("./no such file".into()));
}

#[test]
fn a_typed_path_does_not_change_what_the_next_name_means() {
    let files = Files::with(&["sub/"]);
    let app = &mut files.program();
    for name in ["sub/a", "sub/b", "../c", "d"] {
        let asked = ask_to_save(app, FileDialog::new());
        enter(app, name);
        assert_eq!(answer(&asked), Some(files.path(name)));
    }
}

#[test]
fn an_absolute_path_in_the_default_folder_stays_absolute() {
    let app = &mut Harness::open(|ui| open_window(ui, 700, 560));
    let path = std::path::absolute("no such file").unwrap();
    let asked = ask_to_save(app, FileDialog::new());
    enter(app, &path);
    assert_eq!(answer(&asked), Some(path));
}

#[test]
fn tab_goes_from_the_name_to_ok_and_then_to_cancel() {
    let files = Files::with(&[]);
    let app = &mut files.program();
    let dialog = FileDialog::new().filter("Text", ["txt"]);
    let asked = ask_to_save(app, dialog.clone());
    app.type_text("a\t ");
    assert_eq!(answer(&asked), Some(files.path("a")));

    let asked = ask_to_save(app, dialog);
    app.type_text("a\t\t\n");
    assert_eq!(answer(&asked), None);
}

#[test]
fn a_new_folder_is_made_and_entered() {
    let files = Files::with(&["taken"]);
    let app = &mut files.program();
    let asked = ask_to_save(app, FileDialog::new().file_name("note"));
    app.click("New folder").type_text("taken\n");
    assert!(says(app, "Cannot make taken:"));
    for path in ["../escaped", "..", "a/b"] {
        app.key(Key::Enter).type_text(path).key(Key::Enter);
        assert!(says(app, "Give a name for one folder"));
    }
    assert!(!files.outside("escaped").exists());

    app.type_text("\nfresh\n");
    assert!(files.path("fresh").is_dir() && app.shows("This folder is empty."));
    app.key(Key::Enter);
    assert_eq!(answer(&asked), Some(files.path("fresh/note")));
}
