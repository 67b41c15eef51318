//! The first screen, opening other code, and what is remembered.

use smalltalk_mvc::tools::UserFolders;

use crate::*;

fn open_built_in(scratch: &Scratch, library: Library) -> Harness {
    let (app, _) = open_on(|ui| CodeBase::new(ui, Origin::OwnSource, library, scratch.writer()));
    app
}

#[test]
fn the_first_screen_shows_the_function_that_built_it_and_hints() {
    let own_window = include_str!("../../src/browser/method_list/mod.rs");
    let library = Library::from_texts([("a.rs", "impl A { fn a() {} }"), ("b.rs", own_window)]);
    let mut app = open_built_in(&Scratch::new(), library);
    assert!(code(&app).contains("Opens a method-list browser"));
    assert!(says(&app, "-click on a name"));
    app.request(Role::Button, "Hide hints", AccessAction::Press);
    assert!(!says(&app, "-click on a name"));
    app.click("Help").click("Hints");
    assert!(says(&app, "-click on a name"));
}

#[test]
fn an_opened_folder_takes_the_place_of_the_built_in_source_and_is_recent() {
    let scratch = Scratch::new();
    let mut app = open_built_in(&scratch, Library::from_texts([("a.rs", "fn a() {}")]));
    Folder::new(scratch.path("")).install(app.ui());
    app.key(Keystroke::command('o')).type_text("tonel-pond\n");
    app.wait_until(|app| app.window_labels() == ["All methods (4)"]);
    assert!(!says(&app, "-click on a name"));

    app.click("File").click("Open Recent").click("tonel-pond");
    app.wait_until(|app| app.window_labels() == ["All methods (4)", "All methods (4)"]);

    fs::remove_dir_all(scratch.path("tonel-pond")).unwrap();
    app.click("File").click("Open Recent").click("tonel-pond");
    assert!(says(&app, "cannot read"));
}

#[test]
fn a_dropped_folder_opens_beside_a_window_that_has_edits() {
    let scratch = Scratch::new();
    let mut app = open_built_in(&scratch, Library::from_texts([("a.rs", "fn a() {}")]));
    replace_code(&mut app, "fn b() {}");
    app.drop_files([scratch.path("tonel-pond")], CODE);
    app.wait_until(|app| app.window_labels() == ["All methods (1)", "All methods (4)"]);
    app.switch_to("All methods (1)");
    assert_eq!(code(&app), "fn b() {}");
}

#[test]
fn the_size_and_the_divider_are_remembered_unless_nothing_may_be_written() {
    let scratch = Scratch::new();
    let folders = UserFolders::scratch();
    let run = |is_read_only| {
        let (app, _) = open_on(|ui| {
            folders.install(ui);
            let mut base = base_on(ui, &scratch, "Loom.class.st");
            base.writer.is_read_only = is_read_only;
            base
        });
        app
    };
    run(true).resize(500, 400).close_window();
    assert!(!folders.settings().exists());

    let mut app = run(false);
    app.resize(700, 600);
    let pane = code_pane(&app).display_box();
    app.drag((300.0, pane.top - 3.0), (300.0, 400.0));
    let moved = code_pane(&app).display_box();
    assert!(moved.top > pane.top);
    app.close_window();
    assert_eq!(code_pane(&run(false)).display_box(), moved);
}

#[test]
fn files_that_are_passed_over_are_counted_and_listed() {
    let scratch = Scratch::new();
    scratch.write("tonel-pond/Form.cs", "class Form { void Show() {} }");
    let (mut app, _) = open(&scratch, "tonel-pond");
    assert!(app.shows("1 file passed over"));
    app.click("Details");
    assert!(app.shows("Passed over") && says(&app, "Form.cs"));
    app.key(Keystroke::command('w'));
    assert_eq!(app.window_labels().len(), 1);
}
