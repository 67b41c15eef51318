//! Unsaved work that is kept aside. To drop a harness is to crash: nothing is closed or asked.

use std::fs;
use std::sync::{Arc, Barrier};
use std::time::{Duration, Instant};

use smalltalk_mvc::documents::DocumentKind;
use smalltalk_mvc::prelude::*;

use crate::support::{A_WHILE, Home, User, edit, notes};

const VERSION_1: &str = include_str!("fixtures/unsaved-version-1.work");

/// Returns a home whose last run changed "tea" to "milk" in `a.txt`, and crashed.
fn home_after_crash() -> Home {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    edit(&mut app, note, "milk");
    app.rest();
    home
}

#[test]
fn work_is_offered_with_its_path_and_kept_until_it_is_saved() {
    let home = home_after_crash();
    let path = home.path("a.txt");
    let question = format!("Recover the unsaved changes to a.txt?\n{}", path.display());
    for _ in 0..2 {
        let (mut app, note) = home.start();
        assert_eq!(app.prompt(), question);
        assert_eq!(note.value().get(app.key(Key::Enter)), "milk");
        assert_eq!(app.window_labels(), ["a.txt *"]);
    }

    let (mut app, _) = home.start();
    app.click("Recover").command('s');
    assert_eq!(home.read("a.txt"), "milk");
    assert!(home.recovery_files().is_empty());
}

#[test]
fn recovery_into_a_file_from_the_command_line_can_be_undone() {
    let home = home_after_crash();
    let (mut app, note) = home.run(&notes(), &["a.txt"]);
    assert_eq!(app.click("Recover").window_labels(), ["a.txt *"]);
    assert_eq!(note.value().get(app.command('z')), "tea");
    assert_eq!(app.rest().window_labels(), ["a.txt"]);
    assert!(home.recovery_files().is_empty());
}

#[test]
fn a_file_that_has_changed_since_is_not_replaced_unasked() {
    let home = home_after_crash();
    home.write("a.txt", "jam");
    for _ in 0..2 {
        let (mut app, _) = home.start();
        assert!(app.prompt().ends_with("That file has changed since."));
        app.click("Recover").rest().command('s').click("Cancel");
        assert_eq!(home.read("a.txt"), "jam");
    }
}

#[test]
fn escape_and_later_keep_it_and_discard_does_not() {
    let home = home_after_crash();
    assert_eq!(home.start().0.key(Key::Escape).prompt(), "");
    assert_eq!(home.start().0.click("Later").prompt(), "");
    assert!(home.start().0.close_window().window_labels().is_empty());
    home.start().0.click("Discard");
    assert!(home.recovery_files().is_empty());
    assert_eq!(home.read("a.txt"), "tea");
}

#[test]
fn typing_with_no_pause_is_kept_too_and_privately() {
    let home = Home::new();
    let (mut app, _) = home.start();
    for _ in 0..5 {
        assert!(home.recovery_files().is_empty());
        app.type_text("x").advance(Duration::from_millis(400));
    }
    // No virtual time passes, so it is those two seconds that have begun the copy.
    let start = Instant::now();
    while home.copies().is_empty() {
        assert!(start.elapsed() < Duration::from_mins(1), "no copy was made");
        std::thread::yield_now();
    }
    #[cfg(unix)]
    for file in home.recovery_files() {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o600);
    }

    app.type_text("y").rest();
    drop(app);
    let (mut app, note) = home.start();
    assert_eq!(
        app.prompt(),
        "Recover the untitled document that was not saved?"
    );
    assert_eq!(note.value().get(app.click("Recover")), "xxxxxy");
    assert_eq!(app.window_labels(), ["Untitled *"]);
}

#[test]
fn a_second_run_leaves_the_first_ones_work_alone() {
    let home = Home::new();
    let (mut first, _) = home.start();
    first.type_text("tea").rest();
    let (mut second, _) = home.start();
    assert_eq!(second.prompt(), "");
    second
        .type_text("jam")
        .rest()
        .close_window()
        .click("Discard");
    assert_eq!(home.copies().len(), 1);

    drop(first);
    let (offering, _) = home.start();
    assert_ne!(offering.prompt(), "");
    assert_eq!(home.start().0.prompt(), "");
}

#[test]
fn two_copies_of_one_file_are_both_recovered() {
    let home = Home::new();
    let runs = ["milk", "jam"].map(|text| {
        let (mut app, note) = home.start_on("tea");
        edit(&mut app, note, text);
        app.rest();
        app
    });
    drop(runs);
    let (mut app, _) = home.start();
    app.click("Recover").click("Recover");
    assert_eq!(app.window_labels(), ["a.txt *", "Untitled *"]);
    assert!(app.shows("jam") && app.switch_to("a.txt *").shows("milk"));
}

#[test]
fn a_late_write_brings_nothing_back() {
    for answer in ["Save", "Discard"] {
        let home = Home::new();
        home.write("a.txt", "tea");
        let gate = Arc::new(Barrier::new(2));
        let writers_gate = Arc::clone(&gate);
        let ui_thread = std::thread::current().id();
        let write = move |text: &String| {
            if std::thread::current().id() != ui_thread {
                writers_gate.wait();
                writers_gate.wait();
            }
            text.clone()
        };
        let (mut app, note) = home.run(
            &DocumentKind::text("", "txt", str::parse, write),
            &["a.txt"],
        );
        edit(&mut app, note, "milk");
        app.advance(A_WHILE);

        gate.wait();
        app.close_window().click(answer);
        gate.wait();
        // The thread has the last copy of the writer, and drops it as it ends.
        app.wait_until(|_| Arc::strong_count(&gate) == 1);
        assert!(home.recovery_files().is_empty());
    }
}

#[test]
fn a_window_that_is_released_unasked_leaves_its_work() {
    let home = Home::new();
    let (mut first, _) = home.start();
    first.type_text("tea").top_view().release();
    let (mut app, note) = home.start();
    assert_eq!(note.value().get(app.click("Recover")), "tea");
}

#[test]
fn a_copy_of_version_1_is_recovered() {
    let home = Home::new();
    home.write("state/unsaved-txt/1.work", VERSION_1);
    let (mut app, note) = home.start();
    assert!(app.prompt().ends_with("That file is no longer there."));
    assert_eq!(note.value().get(app.click("Recover")), "tea\nand milk\n");
    assert_eq!(app.window_labels(), ["café.txt *"]);
}

#[test]
fn a_copy_that_cannot_be_read_is_told_of_and_stays() {
    let newer = VERSION_1.replace("work 1", "work 2");
    for (copy, reason) in [
        (&*newer, "a newer version"),
        (&VERSION_1[..VERSION_1.len() - 1], "damaged"),
        ("", "damaged"),
    ] {
        let home = Home::new();
        let path = home.write("state/unsaved-txt/1.work", copy);
        let (mut app, _) = home.start();
        assert!(app.prompt().contains(reason), "{}", app.prompt());
        app.click("OK").close_window();
        assert_eq!(fs::read_to_string(path).unwrap(), copy);
    }

    let home = Home::new();
    home.start().0.type_text("bad").rest();
    assert!(home.start().0.prompt().contains("Line 1 is bad"));
    assert_eq!(home.copies().len(), 1);
}

#[test]
fn half_of_a_first_copy_is_cleared_away() {
    let home = Home::new();
    home.write("state/unsaved-txt/1.part", "smallt");
    assert_eq!(home.start().0.prompt(), "");
    assert!(home.recovery_files().is_empty());
}

#[test]
fn a_failure_to_keep_work_is_told_once_and_it_is_tried_again() {
    let home = Home::new();
    let obstacle = home.write("state", "");
    let (mut app, _) = home.start();
    let message = app.type_text("t").rest().prompt();
    assert!(message.starts_with("Cannot keep a copy of the changes to Untitled: "));
    assert_eq!(app.click("OK").type_text("e").rest().prompt(), "");

    fs::remove_file(obstacle).unwrap();
    app.type_text("a").rest();
    assert_eq!(home.copies().len(), 1);
}

#[test]
fn a_writer_that_fails_leaves_the_last_good_copy() {
    let home = Home::new();
    let (mut app, _) = home.start();
    app.type_text("tea").rest().type_text("boom").rest();
    assert!(app.prompt().contains("it blew up"));
    drop(app);
    let (mut app, note) = home.start();
    assert_eq!(note.value().get(app.click("Recover")), "tea");
}
