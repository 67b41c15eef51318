//! The drawing editor in a real window.

use std::fs;

use crate::desktop::{Desktop, Program, eventually};
use crate::example;

#[test]
#[ignore = "needs a real window"]
fn a_new_file_is_drawn_in_labelled_and_saved() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("plan.drawing");
    let desktop = Desktop::with_window_manager();
    let mut command = desktop.command(example("drawing"));
    command
        .arg(&file)
        .env("XDG_STATE_HOME", folder.path().join("state"))
        .env("XDG_CONFIG_HOME", folder.path().join("settings"));
    let _program = Program::start(&mut command);

    let window = desktop.focus("plan.drawing");
    desktop.xdotool(&["key", "r"]);
    desktop.at(&window, (100, 200), &["mousedown", "1"]);
    desktop.at(&window, (300, 300), &["mouseup", "1"]);
    desktop.window_titled("plan.drawing *");
    desktop.xdotool(&["key", "Return", "H", "i", "ctrl+s"]);

    eventually("the file is made", || file.exists());
    let saved = fs::read_to_string(&file).unwrap();
    assert!(
        saved.contains(r#""shape":"rectangle","frame":[100.0,"#),
        "{saved}"
    );
    assert!(saved.contains(r#""label":"Hi""#), "{saved}");
}
