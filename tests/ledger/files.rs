//! Saving, opening, closing, and what the CSV reader takes.

use std::fs;

use smalltalk_mvc::prelude::*;

use crate::support::{
    answer_with, command, edit_cell, file_in, payees, shows_part, start, start_on,
};

#[test]
fn what_is_saved_opens_again_and_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let (mut app, document) = start();
    edit_cell(&mut app, "Baker", "Bun, \"Loaf\"; & Co");
    edit_cell(&mut app, "Cinema", "=1+1");
    edit_cell(&mut app, "Grocer", "'t Winkeltje");
    app.key(command('s'));
    answer_with(&mut app, &folder.path().join("january"));
    assert_eq!(app.window_labels(), ["january.csv"]);

    let path = folder.path().join("january.csv");
    assert!(fs::read_to_string(&path).unwrap().contains(",\"'=1+1\","));
    let (again, opened) = start_on(Some(path));
    assert_eq!(opened.value().get(&again), document.value().get(&app));
}

#[test]
fn a_file_is_read_as_a_spreadsheet_saves_it() {
    let folder = tempfile::tempdir().unwrap();
    let text = "\u{feff}\"Date\";Payee;Category;Amount\r\n2030-01-01; 't Hoekje ;food;1.234,50;\r\n;;;\r\n";
    let (app, document) = start_on(Some(file_in(&folder, "sheet.csv", text)));
    assert_eq!(payees(&app, document), ["'t Hoekje"]);
    assert!(app.shows("Food 1234.50"));
}

#[test]
fn a_bad_file_is_refused_with_its_line() {
    let folder = tempfile::tempdir().unwrap();
    let path = file_in(&folder, "bad.csv", "2030-01-01,A,Food,1\nnonsense\n");
    let (mut app, document) = start();
    app.key(command('o'));
    answer_with(&mut app, &path);
    assert!(shows_part(&app, "Line 2: A line has four fields"));
    app.key(Key::Enter);
    assert_eq!(payees(&app, document).len(), 5);
}

#[test]
fn closing_asks_only_with_unsaved_changes_and_can_save() {
    let (mut app, document) = start();
    app.close_window();
    assert!(app.window_labels().is_empty() && !document.value().is_alive(&app));

    let folder = tempfile::tempdir().unwrap();
    let text = "2030-01-01,Ann,Food,1\n2030-01-02,Bob,Fun,2\n";
    let path = file_in(&folder, "two.csv", text);
    let (mut app, _) = start_on(Some(path.clone()));
    app.click("Ann").key(Key::Delete).close_window();
    app.click("Cancel").key(command('w')).click("Save");
    assert!(app.window_labels().is_empty());
    assert_eq!(
        fs::read_to_string(path).unwrap(),
        "date,payee,category,amount\n2030-01-02,\"Bob\",Fun,2.00\n"
    );
}

#[test]
fn quitting_asks_once_for_two_windows() {
    let (mut app, _) = start();
    app.click("Baker").key(Key::Delete);
    app.key(command('n').shifted()).ui().quit();
    app.settle().click("Discard");
    assert!(app.window_labels().is_empty());
}

#[test]
fn a_double_click_answers_one_question_only() {
    let (mut app, _) = start();
    app.click("Baker").key(Key::Delete).key(command('n'));
    app.switch_to("Untitled 2").click("Paid to");
    app.type_text("Ann\n").click("How much").type_text("x");
    app.close_window().multi_click(2, "Discard");
    assert!(shows_part(&app, "Save the changes to Untitled 2?"));

    app.multi_click(2, "Cancel");
    assert_eq!(app.window_labels().len(), 2);
}
