//! A window's size from one run of a program to the next.

use std::fs;

use crate::desktop::{Desktop, Program, eventually};
use crate::example;

#[test]
#[ignore = "needs a real window"]
fn a_size_is_kept_in_the_settings_folder_and_a_replay_neither_reads_nor_writes_it() {
    let home = tempfile::tempdir().unwrap();
    let desktop = Desktop::with_window_manager();
    let probe = || {
        let mut command = desktop.command(example("probe"));
        command
            .env("XDG_CONFIG_HOME", home.path())
            .env("PROBE_ID", "org.example.Probe")
            .env("PROBE_REMEMBERS", "1");
        command
    };
    let resize_and_close = |mut program: Program, from: u32, to: u32| {
        let window = desktop.focus("Probe");
        let has_width = |width| {
            let shot = desktop.screenshot(&window);
            shot.is_some_and(|shot| shot.width() == width)
        };
        eventually("the window has its first width", || has_width(from));
        desktop.xdotool(&["windowsize", &window, &to.to_string(), "300"]);
        eventually("the window is resized", || has_width(to));
        desktop.xdotool(&["windowactivate", "--sync", &window, "key", "alt+F4"]);
        assert!(program.wait_for_exit().success());
    };
    let saved = || fs::read_to_string(home.path().join("org.example.Probe/sizes.txt")).unwrap();

    resize_and_close(Program::start(&mut probe()), 300, 500);
    resize_and_close(Program::start(&mut probe()), 500, 520);
    assert!(saved().contains("width 520"));

    let recording = home.path().join("run.txt");
    fs::write(&recording, "smalltalk-mvc recording 1\n0 1 move 5 5\n").unwrap();
    let replaying = Program::start(probe().env("MVC_REPLAY", &recording));
    resize_and_close(replaying, 300, 400);
    assert!(saved().contains("width 520"));
}
