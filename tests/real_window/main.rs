//! The examples in real windows, on an X server of each test's own, driven with xdotool.
//! They need what `.ci/run` installs: `cargo test --all-features -- --ignored`.
#![cfg(target_os = "linux")]
#![allow(
    dead_code,
    reason = "the examples' `main`s, and helpers that the browser's tests use"
)]

mod bus;
#[path = "../../examples/circle_drawer.rs"]
mod circle_drawer;
#[path = "../../examples/counter.rs"]
mod counter;
mod desktop;
#[path = "../../examples/desktop/windows.rs"]
mod desktop_example;
mod dragging;
mod drawing;
mod drop_probe;
#[path = "../../examples/desktop/evaluator.rs"]
mod evaluator;
mod host;
mod input_method;
mod ledger;
mod probe;
mod remembering;
#[path = "../../examples/temperature.rs"]
mod temperature;
mod tour;
mod typing;
#[cfg(feature = "share")]
mod vnc;
#[cfg(feature = "wayland")]
mod wayland;
mod windows;
mod xdnd;

use std::path::PathBuf;

use desktop::{Desktop, Program, eventually};
use smalltalk_mvc::recording::Recording;
use smalltalk_mvc::testing::Harness;

/// Returns the path of an example's program. `cargo test` builds it in a folder beside this test's.
fn example(name: &str) -> PathBuf {
    let this_test = std::env::current_exe().unwrap();
    let profile_folder = this_test.ancestors().nth(2).unwrap();
    let path = profile_folder.join("examples").join(name);
    assert!(
        path.exists(),
        "build the examples first: cargo build --all-features --examples"
    );
    path
}

#[test]
#[ignore = "needs a real window"]
fn list_bench_loses_none_of_500_keys_and_500_clicks() {
    // There is no window manager, because one freezes the pointer at each click, and moves made
    // meanwhile are merged.
    let desktop = Desktop::bare();
    let program = desktop.start(example("list_bench"), &["10000"]);
    let window = desktop.focus("list-bench");
    let printed = |prefix: &str| {
        program
            .output()
            .lines()
            .filter(|line| line.starts_with(prefix))
            .count()
    };

    desktop.at(&window, (900, 300), &["click", "1"]);
    desktop.xdotool(&["type", "--delay", "0", &"abcd ".repeat(100)]);
    eventually("500 edits are printed", || printed("edit") == 500);

    let click = |y: u32| format!("mousemove --window {window} 100 {y} mousedown 1 mouseup 1 ");
    let two_rows = click(30) + &click(66);
    desktop.xdotool_script(&two_rows.repeat(250));
    eventually("500 selections are printed", || printed("select") == 500);
}

#[test]
#[ignore = "needs a real window"]
fn a_recorded_run_replays_the_same_headless_and_in_a_window() {
    let folder = tempfile::tempdir().unwrap();
    let desktop = Desktop::with_window_manager();
    let file = folder.path().join("run.txt");
    let counter_with =
        |variable| Program::start(desktop.command(example("counter")).env(variable, &file));

    let recorded = counter_with("MVC_RECORD");
    let window = desktop.window_titled("Counter");
    desktop.xdotool(&["windowsize", &window, "600", "300"]);
    eventually("the window grows", || {
        desktop
            .screenshot(&window)
            .is_some_and(|shot| shot.width() == 600)
    });
    desktop.at(
        &window,
        (450, 272),
        &["click", "--repeat", "2", "1", "key", "space"],
    );
    let mut replayed = None;
    eventually(
        "the recording, replayed headless, shows what the window does",
        || {
            let mut app = Harness::open(counter::open);
            app.replay(&Recording::read(&file).unwrap()).unwrap();
            replayed = Some(app.screenshot());
            app.shows("3") && desktop.screenshot(&window) == replayed
        },
    );
    drop(recorded);

    assert!(
        !counter_with("MVC_RECORD").wait_for_exit().success(),
        "a recording is never overwritten"
    );
    let _replaying = counter_with("MVC_REPLAY");
    let window = desktop.window_titled("Counter");
    eventually("the replay in a window shows the same", || {
        desktop.screenshot(&window) == replayed
    });
}

#[test]
#[ignore = "needs a real window"]
fn a_long_job_shows_progress_and_when_cancelled_the_program_sleeps() {
    let desktop = Desktop::with_window_manager();
    let program = desktop.start(example("long_job"), &[]);
    let window = desktop.window_titled("Long job");
    desktop.at(&window, (285, 82), &["click", "1"]);
    let mut frames = Vec::new();
    eventually("the window shows ten different frames", || {
        frames.extend(desktop.screenshot(&window));
        frames.dedup();
        frames.len() > 10
    });
    desktop.at(&window, (365, 82), &["click", "1"]);
    program.wait_until_it_never_wakes();
}
