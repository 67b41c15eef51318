//! The ledger in real windows: two on one document, and its work after a kill.

use std::fs;
use std::path::Path;

use smalltalk_mvc::prelude::Point;

use crate::desktop::{Desktop, Program, eventually};
use crate::example;

const ENTRIES: &str = "2030-01-01,Ann,Food,1\n2030-01-02,Bob,Fun,2\n";
/// The payee in the first row of the table.
const FIRST_PAYEE: Point = Point::new(180.0, 122.0);

/// Starts the ledger on `home.csv` in `folder`, where it also keeps all that is its own.
fn start(desktop: &Desktop, folder: &Path) -> Program {
    let mut command = desktop.command(example("ledger"));
    command
        .arg(folder.join("home.csv"))
        .env("XDG_STATE_HOME", folder.join("state"))
        .env("XDG_CONFIG_HOME", folder.join("settings"));
    Program::start(&mut command)
}

fn rename_first_payee(desktop: &Desktop, window: &str) {
    desktop.at(window, FIRST_PAYEE, &["click", "1"]);
    desktop.xdotool(&["type", "Plumber"]);
    desktop.xdotool(&["key", "Return"]);
}

/// Returns whether any file in or below `folder` holds `text`.
fn is_kept_in(folder: &Path, text: &str) -> bool {
    let mut entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.any(|entry| match fs::read_to_string(entry.path()) {
        Ok(contents) => contents.contains(text),
        Err(_) => is_kept_in(&entry.path(), text),
    })
}

#[test]
#[ignore = "needs a real window"]
fn work_comes_back_after_a_kill() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("home.csv");
    let state = folder.path().join("state");
    fs::write(&file, ENTRIES).unwrap();
    let desktop = Desktop::with_window_manager();

    let mut killed = start(&desktop, folder.path());
    rename_first_payee(&desktop, &desktop.window_titled("home.csv"));
    eventually("the work is kept aside", || is_kept_in(&state, "Plumber"));
    killed.signal("KILL");
    killed.wait_for_exit();
    assert_eq!(fs::read_to_string(&file).unwrap(), ENTRIES);

    let mut again = start(&desktop, folder.path());
    desktop.window_titled("home.csv");
    desktop.xdotool(&["key", "Return"]);
    desktop.window_titled("home.csv *");
    desktop.xdotool(&["key", "ctrl+s"]);
    eventually("the recovered work is saved", || {
        fs::read_to_string(&file).unwrap().contains("Plumber")
    });
    again.wait_until_it_never_wakes();

    desktop.xdotool(&["key", "ctrl+q"]);
    assert!(again.wait_for_exit().success());
    assert!(!is_kept_in(&state, "Plumber"));
}

#[test]
#[ignore = "needs a real window"]
fn a_second_window_changes_the_model_that_the_first_shows() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("home.csv"), ENTRIES).unwrap();
    let desktop = Desktop::with_window_manager();
    let _program = start(&desktop, folder.path());

    let first = desktop.window_titled("home.csv");
    desktop.xdotool(&["key", "ctrl+shift+n"]);
    let second = desktop.window_titled("home.csv (2)");
    rename_first_payee(&desktop, &second);
    desktop.window_titled("home.csv * (2)");

    desktop.xdotool(&["windowactivate", "--sync", &first]);
    desktop.window_titled("home.csv *");
    desktop.xdotool(&["key", "ctrl+z"]);
    eventually("the second window's edit is undone", || {
        desktop.ask_xdotool(&["getwindowname", &second]) == "home.csv (2)"
    });
}
