//! A headless sway of the test's own. wtype types, and grim takes the screenshots.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};
use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use tempfile::TempDir;

use crate::desktop::{Program, eventually};
use crate::{example, probe, temperature};

/// The id of the user, and of the group, that owns nothing.
const NOBODY: u32 = 65534;
const CONFIG: &str = "xwayland disable\ndefault_border none\noutput * resolution 900x600\n";

/// A Wayland compositor of one test's own.
struct Sway {
    _compositor: Program,
    folder: TempDir,
}

impl Sway {
    fn start() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let config = folder.path().join("config");
        fs::write(&config, CONFIG).unwrap();

        let mut command = Command::new("sway");
        // sway refuses to run as root.
        if fs::metadata(&config).unwrap().uid() == 0 {
            std::os::unix::fs::chown(&folder, Some(NOBODY), Some(NOBODY)).unwrap();
            command.uid(NOBODY).gid(NOBODY);
        }
        command.envs([
            ("WLR_BACKENDS", "headless"),
            ("WLR_RENDERER", "pixman"),
            ("WLR_LIBINPUT_NO_DEVICES", "1"),
        ]);
        command
            .env("XDG_RUNTIME_DIR", folder.path())
            .env("SWAYSOCK", folder.path().join("ipc"));
        let compositor = Program::start(command.arg("-c").arg(config).stderr(Stdio::null()));
        eventually("sway starts", || {
            ["wayland-1", "ipc"]
                .iter()
                .all(|name| folder.path().join(name).exists())
        });
        Self {
            _compositor: compositor,
            folder,
        }
    }

    fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let folder = self.folder.path();
        let mut command = Command::new(program);
        command
            .env_remove("DISPLAY")
            .env("DBUS_SESSION_BUS_ADDRESS", "unix:path=/nonexistent")
            .env("XDG_RUNTIME_DIR", folder)
            .env("WAYLAND_DISPLAY", "wayland-1")
            .env("SWAYSOCK", folder.join("ipc"));
        command
    }

    /// Runs `program`, and returns what it prints.
    fn run(&self, program: &str, arguments: &[&str]) -> Vec<u8> {
        self.command(program)
            .args(arguments)
            .output()
            .unwrap()
            .stdout
    }

    /// Starts a wtype that only waits. The seat has a keyboard only while some wtype runs, and with
    /// none no window has the focus.
    fn plug_in_keyboard(&self) -> Program {
        Program::start(self.command("wtype").args(["-s", "600000", "x"]))
    }

    /// Starts the probe, and waits until it shows. Returns the keyboard, and then the probe.
    fn start_probe(&self, command: &mut Command) -> (Program, Program) {
        let keyboard = self.plug_in_keyboard();
        let program = Program::start(command);
        self.assert_shows(Harness::open(probe::open).resize(900, 600), "at first");
        (keyboard, program)
    }

    /// Runs wtype. Its pause lets the program take the new keyboard's layout.
    fn keys(&self, script: &str) {
        let mut arguments = vec!["-s", "200"];
        arguments.extend(script.split(' '));
        self.run("wtype", &arguments);
    }

    /// Has another program put `text` on the clipboard.
    fn offer(&self, text: &str) -> Program {
        // The owner is known by a type of its own. To ask for the text could wait on an earlier one
        // that is stuck.
        let kind = format!("text/x-{text}");
        let mut command = self.command("wl-copy");
        let owner = Program::start(command.args(["--foreground", "--type", &kind, text]));
        let kinds = || String::from_utf8(self.run("wl-paste", &["--list-types"])).unwrap();
        eventually("wl-copy has the clipboard", || kinds().contains(&kind));
        owner
    }

    /// Returns sway's list of windows, as JSON.
    fn tree(&self) -> String {
        String::from_utf8(self.run("swaymsg", &["--raw", "--type", "get_tree"])).unwrap()
    }

    #[track_caller]
    fn assert_shows(&self, twin: &mut Harness, when: &str) {
        let expected = twin.advance(Duration::from_secs(5)).screenshot();
        eventually(&format!("the screen is right {when}"), || {
            Form::from_png(&self.run("grim", &["-l", "0", "-"])).is_ok_and(|shot| shot == expected)
        });
    }
}

#[test]
#[ignore = "needs a real window"]
fn on_wayland_it_takes_keys_copies_and_follows_a_change_of_scale() {
    let sway = Sway::start();
    let mut twin = Harness::open(temperature::open);
    let _keyboard = sway.plug_in_keyboard();
    let mut program = Program::start(&mut sway.command(example("temperature")));
    sway.assert_shows(twin.resize(900, 600), "at first");

    sway.keys("100 -M ctrl ac -m ctrl -k End");
    sway.assert_shows(twin.type_text("100"), "after typing");
    assert_eq!(sway.run("wl-paste", &["--no-newline"]), b"100");

    sway.run("swaymsg", &["output", "*", "scale", "2"]);
    sway.assert_shows(twin.set_scale_factor(2.0).resize(450, 300), "at scale 2");
    program.wait_until_it_never_wakes();
    sway.run("swaymsg", &["kill"]);
    assert!(program.wait_for_exit().success());
}

#[test]
#[ignore = "needs a real window"]
fn on_wayland_a_clipboard_owner_that_never_answers_blocks_neither_later_pastes_nor_the_exit() {
    let sway = Sway::start();
    let (_keyboard, mut program) = sway.start_probe(&mut sway.command(example("probe")));
    let stuck = sway.offer("never");
    stuck.signal("STOP");
    sway.keys("-M ctrl v -m ctrl a");
    program.wait_for_last_line("values a|||0");

    let _owner = sway.offer("later");
    sway.keys("-M ctrl v -m ctrl");
    program.wait_for_last_line("values alater|||0");
    sway.run("swaymsg", &["kill"]);
    assert!(program.wait_for_exit().success());
}

#[test]
#[ignore = "needs a real window"]
fn on_wayland_a_paste_straight_after_a_cut_gives_what_was_cut() {
    let sway = Sway::start();
    let (_keyboard, program) = sway.start_probe(&mut sway.command(example("probe")));
    let _owner = sway.offer("older");
    // The program is stopped, so that it finds all the keys waiting, as a busy program would.
    program.signal("STOP");
    sway.keys("new -M ctrl axvv -m ctrl .");
    program.signal("CONT");
    program.wait_for_last_line("values newnew.|||0");
}

#[test]
#[ignore = "needs a real window"]
fn on_wayland_a_window_that_cannot_get_its_buffers_shows_once_it_can() {
    let sway = Sway::start();
    let errors = tempfile::NamedTempFile::new().unwrap();
    let cue = sway.folder.path().join("cue");
    let mut command = sway.command(example("probe"));
    command
        .env("PROBE_CUE", &cue)
        .stderr(errors.reopen().unwrap());
    let (_keyboard, program) = sway.start_probe(&mut command);

    program.limit_files(8);
    // The cue opens a window. A key would not do, because the layout of wtype's keyboard comes as a
    // file too.
    fs::write(&cue, "").unwrap();
    eventually("a failure is reported", || {
        fs::read_to_string(&errors).unwrap().contains(" a window: ")
    });
    program.limit_files(1024);
    eventually("the window and a notifier show", || {
        let tree = sway.tree();
        ["Probe", "Another", "Notifier"]
            .iter()
            .all(|title| tree.contains(title))
    });
    assert_eq!(sway.tree().matches(r#""app_id": "probe""#).count(), 3);
}

#[cfg(feature = "file-dialogs")]
#[test]
#[ignore = "needs a real window"]
fn on_wayland_the_file_dialog_has_a_parent() {
    let folder = tempfile::tempdir().unwrap();
    let desktop = crate::desktop::Desktop::bare().with_bus(folder.path());
    let portal = desktop.start("/usr/bin/python3", &["-c", include_str!("portal.py")]);
    portal.wait_for_last_line("ready");
    let sway = Sway::start();
    let mut command = sway.command(example("probe"));
    command.env("DBUS_SESSION_BUS_ADDRESS", desktop.bus_address());
    let (_keyboard, program) = sway.start_probe(&mut command);

    sway.keys("-M ctrl o -m ctrl");
    program.wait_for_last_line(r#"chose Some("/chosen.txt")"#);
    assert!(
        portal.output().contains("parent wayland:"),
        "{}",
        portal.output()
    );
}
