//! Text from the keyboard and the clipboard. xclip reads back what a field holds.

use std::fs;

use crate::desktop::{Desktop, eventually, run};
use crate::example;

/// Ctrl-A and Ctrl-C, by the codes of the keys, so that they work in any layout.
const SELECT_ALL_AND_COPY: [&str; 3] = ["key", "37+38", "37+54"];

#[track_caller]
fn assert_field_holds(desktop: &Desktop, text: &str) {
    eventually(&format!("xclip reads {text:?}"), || {
        desktop.xdotool(&SELECT_ALL_AND_COPY);
        let mut xclip = desktop.command("xclip");
        let output = xclip
            .args(["-o", "-selection", "clipboard"])
            .output()
            .unwrap();
        output.stdout == text.as_bytes()
    });
}

/// Starts a desktop whose keyboard has the layout that setxkbmap makes of `options`.
fn with_layout(options: &[&str]) -> Desktop {
    let desktop = Desktop::with_window_manager();
    // The first key makes the server switch to the test keyboard, and that is the one to change.
    desktop.xdotool(&["key", "shift"]);
    run(desktop.command("setxkbmap").args(options));
    desktop
}

#[test]
#[ignore = "needs a real window"]
fn text_is_pasted_from_xclip_and_copied_to_it() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "größe 日本").unwrap();
    let path = file.path().to_str().unwrap();

    let desktop = Desktop::with_window_manager();
    let _owner = desktop.start("xclip", &["-quiet", "-selection", "clipboard", path]);
    let program = desktop.start(example("temperature"), &[]);
    desktop.window_titled("Temperature");
    desktop.xdotool(&["key", "a", "ctrl+v", "z"]);
    assert_field_holds(&desktop, "agröße 日本z");
    program.wait_until_it_never_wakes();
}

#[test]
#[ignore = "needs a real window"]
fn a_dead_key_and_a_compose_sequence_each_type_one_letter() {
    let desktop = with_layout(&["us", "-variant", "intl", "-option", "compose:menu"]);
    let _program = desktop.start(example("temperature"), &[]);
    desktop.window_titled("Temperature");
    desktop.xdotool(&["key", "dead_acute", "e", "Multi_key", "s", "s", "x"]);
    assert_field_holds(&desktop, "éßx");
}

#[test]
#[ignore = "needs a real window"]
fn shortcuts_work_on_a_russian_layout() {
    let desktop = with_layout(&["ru"]);
    let _program = desktop.start(example("temperature"), &[]);
    desktop.window_titled("Temperature");
    desktop.xdotool(&["key", "38", "54"]);
    assert_field_holds(&desktop, "фс");
}
