//! What the host does with unusual X servers, with failures, and with windows that cannot be seen.

use std::fs;
use std::process::Stdio;

use smalltalk_mvc::testing::Harness;

use crate::desktop::{Desktop, Program, eventually};
use crate::{example, probe};

#[test]
#[ignore = "needs a real window"]
fn without_shared_memory_a_large_window_shows_and_a_key_sends_only_its_field() {
    let desktop = Desktop::with_server_options("-screen 0 2600x1750x24 -extension MIT-SHM");
    let mut twin = Harness::open(probe::open);
    let program = desktop.start(example("probe"), &[]);
    let window = desktop.focus("Probe");
    desktop.xdotool_script(&format!(
        "mousemove 2590 1740 windowsize {window} 2560 1700"
    ));
    desktop.xdotool(&["key", "a"]);
    desktop.assert_shows(
        &window,
        &twin.resize(2560, 1700).key('a').screenshot(),
        "at over 16 MB",
    );

    let before = program.bytes_written();
    desktop.xdotool(&["key", "b"]);
    desktop.assert_shows(&window, &twin.key('b').screenshot(), "after a key");
    let sent = program.bytes_written() - before;
    let field_bytes = 300 * 40 * 4;
    assert!(
        (100..2 * field_bytes).contains(&sent),
        "a key sent {sent} bytes"
    );
}

#[test]
#[ignore = "needs a real window"]
fn a_window_that_cannot_get_more_shared_memory_is_still_painted() {
    let desktop = Desktop::bare();
    let mut twin = Harness::open(probe::open);
    let program = desktop.start(example("probe"), &[]);
    let window = desktop.focus("Probe");
    desktop.xdotool(&["mousemove", "1270", "1020"]);
    desktop.assert_shows(&window, &twin.screenshot(), "at first");

    program.limit_files(3);
    desktop.xdotool(&["windowsize", &window, "900", "700", "key", "a"]);
    desktop.assert_shows(
        &window,
        &twin.resize(900, 700).key('a').screenshot(),
        "with no file to share",
    );

    program.limit_files(1024);
    desktop.xdotool(&["windowsize", &window, "300", "240", "key", "b"]);
    desktop.assert_shows(
        &window,
        &twin.resize(300, 240).key('b').screenshot(),
        "when it can share again",
    );
}

#[test]
#[ignore = "needs a real window"]
fn a_window_that_cannot_open_is_reported_and_the_work_in_the_others_goes_on() {
    let desktop = Desktop::bare();
    let mut command = desktop.command(example("probe"));
    command
        .env("WINIT_X11_SCALE_FACTOR", "4")
        .stderr(Stdio::null());
    let program = Program::start(&mut command);
    desktop.focus("Probe");
    desktop.xdotool(&["key", "a", "ctrl+b"]);
    desktop.focus("Notifier");
    desktop.focus("Probe");
    desktop.xdotool(&["key", "b"]);
    program.wait_for_last_line("values ab|||0");
}

#[test]
#[ignore = "needs a real window"]
fn a_program_that_can_never_show_a_window_ends_with_an_error() {
    // softbuffer needs 24 bits of colour.
    let desktop = Desktop::with_server_options("-screen 0 640x480x16");
    let mut program = Program::start(desktop.command(example("probe")).stderr(Stdio::null()));
    assert_eq!(program.wait_for_exit().code(), Some(1));
}

#[test]
#[ignore = "needs a real window"]
fn a_window_that_another_program_destroys_is_closed() {
    let desktop = Desktop::bare();
    let mut program = desktop.start(example("probe"), &[]);
    let window = desktop.focus("Probe");
    desktop.xdotool(&["mousemove", "1270", "1020"]);
    desktop.assert_shows(
        &window,
        &Harness::open(probe::open).screenshot(),
        "at first",
    );
    desktop.xdotool(&["windowclose", &window]);
    assert!(program.wait_for_exit().success());
}

#[test]
#[ignore = "needs a real window"]
fn a_click_of_a_wheel_button_is_one_notch() {
    let desktop = Desktop::bare();
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("run.txt");
    let _program = Program::start(desktop.command(example("probe")).env("MVC_RECORD", &file));
    let window = desktop.focus("Probe");
    // Buttons 4 to 7 turn the wheel up, down, left and right.
    desktop.xdotool_script(&format!(
        "mousemove --window {window} 250 180 click 4 click 5 click 5 click 6 click 7"
    ));
    desktop.xdotool(&["key", "Escape"]);
    eventually("the key is recorded", || {
        fs::read_to_string(&file)
            .unwrap()
            .to_lowercase()
            .contains("escape")
    });

    let recording = fs::read_to_string(&file).unwrap();
    let turn = |line: &str| {
        let (_, notches) = line.split_once("wheel ")?;
        let (x, y) = notches.split_once(' ')?;
        Some((x.parse::<f64>().ok()?, y.parse::<f64>().ok()?))
    };
    let turns: Vec<_> = recording.lines().filter_map(turn).collect();
    assert_eq!(
        turns,
        [(0.0, -1.0), (0.0, 1.0), (0.0, 1.0), (-1.0, 0.0), (1.0, 0.0)]
    );
}

#[test]
#[ignore = "needs a real window"]
fn a_window_is_not_painted_while_it_is_covered_or_minimised() {
    let desktop = Desktop::with_window_manager();
    let program = Program::start(desktop.command(example("probe")).env("PROBE_TICKS", "1"));
    let window = desktop.window_titled("Probe");
    let ticks_since_paint = || {
        program
            .output()
            .lines()
            .rev()
            .take_while(|&line| line == "tick")
            .count()
    };
    let wait_for_paint = || {
        let paints = || program.output().matches("paint").count();
        let before = paints();
        // It waits for several paints, because one could come from an exposure alone.
        eventually("it is painted again and again", || paints() > before + 3);
    };
    wait_for_paint();

    let mut xlogo = desktop.command("xlogo");
    xlogo
        .args(["-geometry", "1280x1024+0+0"])
        .stderr(Stdio::null());
    let cover = Program::start(&mut xlogo);
    eventually("painting stops under the cover", || {
        ticks_since_paint() > 10
    });
    drop(cover);
    wait_for_paint();

    desktop.xdotool(&["windowminimize", "--sync", &window]);
    eventually("painting stops while minimised", || {
        ticks_since_paint() > 10
    });
    desktop.xdotool(&["windowactivate", &window]);
    wait_for_paint();
}

#[test]
#[ignore = "needs a real window"]
fn a_windows_class_is_the_applications_id_or_else_the_programs_name() {
    let desktop = Desktop::bare();
    let cases = [
        (None, "probe"),
        (Some("org.example.Probe"), "org.example.Probe"),
    ];
    for (id, class) in cases {
        let mut command = desktop.command(example("probe"));
        command.env_remove("RESOURCE_NAME");
        if let Some(id) = id {
            command.env("PROBE_ID", id);
        }
        let _program = Program::start(&mut command);

        let window = desktop.focus("Probe");
        let expected = format!("WM_CLASS(STRING) = {class:?}, {class:?}");
        assert_eq!(
            desktop.ask("xprop", &["-id", &window, "WM_CLASS"]),
            expected
        );
    }
}

#[test]
#[ignore = "needs a real window"]
fn a_clipboard_that_holds_a_picture_gives_no_text_rather_than_what_was_copied_before() {
    let desktop = Desktop::bare();
    let program = desktop.start(example("probe"), &[]);
    desktop.focus("Probe");
    desktop.xdotool(&["key", "a", "ctrl+a", "ctrl+c", "ctrl+l"]);
    program.wait_for_last_line(r#"clipboard Some("a")"#);

    let picture = tempfile::NamedTempFile::new().unwrap();
    fs::write(&picture, b"\x89PNG").unwrap();
    let mut owner = desktop.command("xclip");
    owner
        .args(["-quiet", "-selection", "clipboard", "-target", "image/png"])
        .arg(picture.path());
    let _owner = Program::start(owner.stderr(Stdio::null()));
    let kinds = || {
        desktop.ask(
            "xclip",
            &["-out", "-selection", "clipboard", "-target", "TARGETS"],
        )
    };
    eventually("xclip has the clipboard", || kinds().contains("image/png"));
    desktop.xdotool(&["key", "ctrl+l"]);
    program.wait_for_last_line("clipboard None");
}
