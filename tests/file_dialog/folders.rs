//! Asking for a folder.

use crate::support::*;

fn ask_for_folder(app: &mut Harness) -> Asked {
    let asked = app
        .top_view()
        .take_turn(async |cx| FileDialog::new().open_folder(cx).await);
    app.settle();
    asked
}

#[test]
fn only_folders_are_listed_and_ok_chooses_the_selected_one() {
    let files = Files::with(&["code/", "notes.txt", "pictures/"]);
    let mut app = files.program();
    let asked = ask_for_folder(&mut app);
    assert_eq!(names(&app), ["code", "pictures"]);
    app.click("pictures").click("OK");
    assert_eq!(answer(&asked), Some(files.path("pictures")));
}

#[test]
fn a_double_click_goes_into_a_folder_and_ok_then_chooses_it() {
    let files = Files::with(&["code/src/", "code/src/main.rs"]);
    let mut app = files.program();
    let asked = ask_for_folder(&mut app);
    app.multi_click(2, "code");
    assert_eq!(names(&app), ["src"]);
    app.multi_click(2, "src");
    assert!(says(&app, "There are no folders in this one."));
    app.click("OK");
    assert_eq!(answer(&asked), Some(files.path("code/src")));
}

#[test]
fn a_typed_name_must_be_a_folders() {
    let files = Files::with(&["code/", "notes.txt"]);
    let mut app = files.program();
    let asked = ask_for_folder(&mut app);
    enter(&mut app, "notes.txt");
    assert!(says(&app, "There is no folder notes.txt."));
    app.key(Key::Enter);
    enter(&mut app, "code/");
    assert_eq!(answer(&asked), Some(files.path("code")));
}

#[test]
fn a_confined_program_gets_no_folder_outside_its_own() {
    let files = Files::with(&[]);
    let mut app = files.confined_program();
    let asked = ask_for_folder(&mut app);
    enter(&mut app, "..");
    assert!(says(&app, "Cannot use .."));
    app.key(Key::Enter).key(Key::Escape);
    assert_eq!(answer(&asked), None);
}
