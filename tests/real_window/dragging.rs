//! Drags between native windows, and files from another program.

use std::fs;

use smalltalk_mvc::recording::Recording;
use smalltalk_mvc::testing::Harness;

use crate::desktop::{Desktop, Program, eventually};
use crate::xdnd::FileSource;
use crate::{drop_probe, example};

#[test]
#[ignore = "needs a real window"]
fn files_are_dropped_by_xdnd_at_their_point_and_replayed() {
    let folder = tempfile::tempdir().unwrap();
    let folder_path = folder.path().canonicalize().unwrap();
    let first = folder_path.join("one.png");
    let second = folder_path.join("two words.txt");
    fs::write(&first, "").unwrap();
    fs::write(&second, "").unwrap();
    let paths = [first.as_path(), second.as_path()];

    let mut twin = Harness::open(drop_probe::open);
    let plain = twin.switch_to("Target").screenshot();
    let highlighted = twin.hover_files(paths, (300, 100)).screenshot();
    assert_ne!(plain, highlighted);

    let desktop = Desktop::with_window_manager();
    let recording = folder_path.join("run.txt");
    let probe_with = |variable| {
        Program::start(
            desktop
                .command(example("drop_probe"))
                .env(variable, &recording),
        )
    };
    let program = probe_with("MVC_RECORD");
    let window = desktop.focus("Target");
    desktop.assert_shows(&window, &plain, "at first");

    let mut source = FileSource::enter(&desktop, &window, &paths);
    source.move_to(300, 100);
    desktop.assert_shows(&window, &highlighted, "while files hover");
    source.leave();
    desktop.assert_shows(&window, &plain, "once they have left");

    let mut source = FileSource::enter(&desktop, &window, &paths);
    source.move_to(300, 100);
    desktop.assert_shows(&window, &highlighted, "when they come back");
    source.move_to(50, 100);
    desktop.assert_shows(&window, &plain, "while they are beside the target");
    source.move_to(230, 40);
    source.let_go();
    let expected = format!("{paths:?} at 30 40");
    program.wait_for_last_line(&expected);
    desktop.assert_shows(&window, &plain, "after the drop");
    assert_eq!(program.output().lines().count(), 1);
    program.wait_until_it_never_wakes();

    drop(program);
    assert!(
        Recording::read(&recording)
            .unwrap()
            .to_string()
            .contains("files drop 230 40")
    );
    probe_with("MVC_REPLAY").wait_for_last_line(&expected);
}

#[test]
#[ignore = "needs a real window"]
fn a_payload_is_dragged_to_another_window_unless_that_is_covered() {
    let desktop = Desktop::with_window_manager();
    let program = desktop.start(example("drop_probe"), &[]);
    let target = desktop.focus("Target");
    let source = desktop.focus("Source");
    let plain = Harness::open(drop_probe::open)
        .switch_to("Target")
        .screenshot();
    desktop.assert_shows(&target, &plain, "at first");
    let carry_to_target = || {
        desktop.at(&source, (50, 50), &["mousedown", "1"]);
        desktop.at(&target, (230, 40), &[]);
    };

    carry_to_target();
    eventually("the target is highlighted", || {
        desktop
            .screenshot(&target)
            .is_some_and(|shot| shot != plain)
    });
    desktop.xdotool(&["mouseup", "1"]);
    program.wait_for_last_line("dropped");
    assert_eq!(program.output(), "parcel at 30 40\ndropped\n");
    desktop.assert_shows(&target, &plain, "after the drop");

    carry_to_target();
    desktop.xdotool(&["key", "Escape", "mouseup", "1"]);
    program.wait_for_last_line("Cancelled");

    let _cover = desktop.start(example("counter"), &[]);
    let cover = desktop.window_titled("Counter");
    desktop.xdotool(&["windowmove", "--sync", &cover, "680", "80"]);
    carry_to_target();
    desktop.xdotool(&["mouseup", "1"]);
    program.wait_for_last_line("Refused");
}
