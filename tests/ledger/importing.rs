//! The import, which runs in the background.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::tasks::Job;
use smalltalk_mvc::testing::Harness;

use crate::support::{answer_with, command, file_in, payees, shows_part, start};

/// Enough for the import to outlast a few inputs.
const LINES: usize = 30_000;

fn import(app: &mut Harness, text: &str, has_begun: impl Fn(&Harness) -> bool) {
    let folder = tempfile::tempdir().unwrap();
    app.key(command('m'));
    answer_with(app, &file_in(&folder, "bank.csv", text));
    app.wait_until(has_begun);
}

fn begin_long_import(app: &mut Harness) {
    let text = "2031-05-06,Shop,Fun,1\n".repeat(LINES);
    import(app, &text, |app| shows_part(app, "of 30000"));
}

#[test]
fn an_import_is_one_step_and_the_user_can_edit_meanwhile() {
    let (mut app, document) = start();
    begin_long_import(&mut app);
    app.click("Baker").key(Key::Delete);
    app.wait_until(|app| document.shared(app).read(app, Job::is_idle));
    assert!(app.shows("Total: 30929.50") && !app.shows("Stop"));

    app.click("Edit").click("Undo Import");
    assert_eq!(payees(&app, document).len(), 4);
}

#[test]
fn an_import_that_is_stopped_or_fails_adds_nothing() {
    let (mut app, document) = start();
    begin_long_import(&mut app);
    app.click("Stop");
    assert!(document.shared(&app).read(&app, Job::is_idle));

    let text = "2030-01-01,Ann,Food,1\n2030-01-01,Bob,Cats,1\n";
    import(&mut app, text, |app| app.shows("Dismiss"));
    assert!(shows_part(&app, "Line 2: A category is Food"));
    assert!(!document.is_edited(&app));
}

#[test]
fn an_import_ends_with_the_last_window_of_its_ledger() {
    let (mut app, _) = start();
    begin_long_import(&mut app);
    app.key(command('n').shifted()).switch_to("Untitled");
    app.close_window();
    assert!(app.shows("Stop"));
    app.close_window();
    assert_eq!(app.ui().census().tasks, 0);
}

#[test]
fn a_file_that_is_opened_meanwhile_does_not_get_the_import() {
    let (mut app, document) = start();
    begin_long_import(&mut app);
    let folder = tempfile::tempdir().unwrap();
    let path = file_in(&folder, "other.csv", "2030-01-01,Ann,Food,1\n");
    app.with_control(async move |cx| _ = document.open_file(cx, path).await);
    app.wait_until(|app| document.shared(app).read(app, Job::is_idle));
    assert_eq!(app.window_labels(), ["Untitled *", "other.csv"]);
}
