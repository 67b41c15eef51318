//! The one question before a document closes.

use smalltalk_mvc::documents::DocumentKind;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::Project;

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

#[test]
fn typing_that_is_discarded_from_a_field_is_not_saved() {
    let home = Home::new();
    home.write("a.txt", "5");
    let kind =
        DocumentKind::text("Count", "txt", str::parse, u32::to_string).window(|top, count| {
            top.size(500, 300).content(FieldView::on(count.value()));
        });
    let (mut app, _) = home.run(&kind, &["a.txt"]);
    app.type_text("1x").close_window().click("Discard");
    assert_eq!(app.prompt(), QUESTION);
    assert!(app.click("Save").window_labels().is_empty());
    assert_eq!(home.read("a.txt"), "5");
    assert!(home.recovery_files().is_empty());
}

#[test]
fn a_change_that_was_not_announced_is_asked_about() {
    let home = Home::new();
    home.write("a.txt", "tea");
    let kind = notes().window(|top, _| _ = top.size(500, 300));
    let (mut app, note) = home.run(&kind, &["a.txt"]);
    note.value().change_quietly(&app, String::clear);
    assert_eq!(app.close_window().prompt(), QUESTION);
}

#[test]
fn a_project_asks_once_for_a_document_with_two_windows() {
    let home = Home::new();
    home.write("a.txt", "tea");
    let (mut app, (project, note)) = Harness::open_returning(|ui| {
        home.install(ui);
        Desktop::new().size(1000, 800).open(ui);
        let top = Project::open(ui);
        let project = top.model().unwrap().of_type(ui).unwrap();
        Project::enter(project, top.as_any());
        (top.id(), notes().start_with(ui, [home.path("a.txt")]))
    });
    edit(&mut app, note, "milk");
    app.file_menu("New Window");
    let top = app.ui().view(project).activate_window();
    top.take_turn(async |cx| cx.top_controller().close().await);
    assert_eq!(app.settle().click("Close").prompt(), QUESTION);
    assert_eq!(app.click("Save").prompt(), "");
    assert!(app.ui().top_views().is_empty());
    assert_eq!(home.read("a.txt"), "milk");
}
