//! A private X server, and the programs on it.

// The path is given because other test programs include this file by its own path.
#[path = "program.rs"]
mod program;

use std::ffi::OsStr;
use std::path::Path;
use std::process::{Command, Stdio};

use smalltalk_mvc::graphics::{Form, Point};

pub use program::{Program, eventually, run};

/// An X server of one test's own. A window on it is known by its id, as xdotool prints that.
pub struct Desktop {
    /// The value of `DISPLAY`.
    display: String,
    /// The address of its session bus. That is never the user's own, whose settings would change
    /// the pixels.
    bus: String,
    /// In the order in which they must end, with the server last.
    programs: Vec<Program>,
    /// Where programs keep what they remember, in place of the real home folder.
    home: tempfile::TempDir,
}

/// Starting.
impl Desktop {
    /// Starts a server with no window manager.
    pub fn bare() -> Self {
        Self::with_server_options("-screen 0 1280x1024x24")
    }

    pub fn with_server_options(options: &str) -> Self {
        let mut command = Command::new("Xvfb");
        command
            .args(["-displayfd", "1", "-nolisten", "tcp", "-noreset"])
            .args(options.split(' '))
            .stderr(Stdio::null());
        let server = Program::start(&mut command);
        eventually("Xvfb starts", || server.output().ends_with('\n'));

        Self {
            display: format!(":{}", server.output().trim()),
            bus: "unix:path=/nonexistent".into(),
            programs: vec![server],
            home: tempfile::tempdir().unwrap(),
        }
    }

    pub fn with_window_manager() -> Self {
        let mut desktop = Self::bare();
        let mut command = desktop.command("openbox");
        command
            .args(["--startup", "echo ready"])
            .stderr(Stdio::null());
        let manager = Program::start(&mut command);
        eventually("openbox starts", || manager.output().contains("ready"));

        desktop.programs.insert(0, manager);
        desktop
    }

    /// Adds a session bus of its own.
    pub fn with_bus(mut self, runtime_folder: &Path) -> Self {
        let mut command = self.command("dbus-daemon");
        command
            .args(["--session", "--nofork", "--print-address"])
            .env("XDG_RUNTIME_DIR", runtime_folder)
            .env("GSETTINGS_BACKEND", "memory")
            .stderr(Stdio::null());
        let bus = Program::start(&mut command);
        eventually("the bus starts", || bus.output().ends_with('\n'));

        self.bus = bus.output().lines().next().unwrap().into();
        self.programs.insert(0, bus);
        self
    }

    pub fn display(&self) -> &str {
        &self.display
    }

    pub fn bus_address(&self) -> &str {
        &self.bus
    }
}

/// Running programs on it.
impl Desktop {
    /// Returns a command that runs `program` on this desktop.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command
            .env("DISPLAY", &self.display)
            .env("WINIT_X11_SCALE_FACTOR", "1")
            .env_remove("WAYLAND_DISPLAY")
            .env("DBUS_SESSION_BUS_ADDRESS", &self.bus)
            .env_remove("AT_SPI_BUS_ADDRESS")
            .env("XDG_CONFIG_HOME", self.home.path().join("config"))
            .env("XDG_DATA_HOME", self.home.path().join("data"))
            .env("XDG_STATE_HOME", self.home.path().join("state"))
            .env("LC_ALL", "C.UTF-8");
        command
    }

    pub fn start(&self, program: impl AsRef<OsStr>, arguments: &[&str]) -> Program {
        Program::start(self.command(program).args(arguments))
    }

    /// Runs `program`, and returns what it prints, without blanks at the ends.
    pub fn ask(&self, program: &str, arguments: &[&str]) -> String {
        let output = self.command(program).args(arguments).output().unwrap();
        String::from_utf8_lossy(&output.stdout).trim().into()
    }

    /// Runs a command of `reader.py`, a real AT-SPI client, and returns what it prints.
    pub fn screen_reader(&self, arguments: &[&str]) -> String {
        let output = self
            .command("/usr/bin/python3")
            .args(["-c", include_str!("reader.py")])
            .args(arguments)
            .output()
            .unwrap();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{errors}");
        String::from_utf8(output.stdout).unwrap()
    }
}

/// Input and windows.
impl Desktop {
    pub fn xdotool(&self, arguments: &[&str]) {
        run(self.command("xdotool").args(arguments));
    }

    /// Runs xdotool once, with the words of `script` as its arguments.
    pub fn xdotool_script(&self, script: &str) {
        run(self.command("xdotool").args(script.split_whitespace()));
    }

    /// Moves the pointer to a point of `window`, and then does xdotool's commands in `rest`.
    pub fn at(&self, window: &str, point: impl Into<Point>, rest: &[&str]) {
        let Point { x, y } = point.into().rounded();
        let mut command = self.command("xdotool");
        command
            .args(["mousemove", "--window", window])
            .args([x.to_string(), y.to_string()])
            .args(rest);
        run(&mut command);
    }

    pub fn ask_xdotool(&self, arguments: &[&str]) -> String {
        self.ask("xdotool", arguments)
    }

    /// Waits until the active window has `title`, and returns its id.
    pub fn window_titled(&self, title: &str) -> String {
        eventually(&format!("{title:?} is active"), || {
            self.ask_xdotool(&["getactivewindow", "getwindowname"]) == title
        });
        self.ask_xdotool(&["getactivewindow"])
    }

    /// Waits for a window, gives it the keyboard as a window manager would, and returns its id.
    pub fn focus(&self, title: &str) -> String {
        let find = || self.ask_xdotool(&["search", "--onlyvisible", "--name", title]);
        eventually(&format!("{title:?} opens"), || !find().is_empty());
        self.xdotool(&["windowfocus", "--sync", &find()]);
        find()
    }

    /// Waits until `window` has exactly the pixels of `expected`.
    #[track_caller]
    pub fn assert_shows(&self, window: &str, expected: &Form, when: &str) {
        eventually(&format!("the window is right {when}"), || {
            self.screenshot(window).as_ref() == Some(expected)
        });
    }

    /// Returns the pixels of `window`, or `None` if it does not show.
    pub fn screenshot(&self, window: &str) -> Option<Form> {
        let output = self
            .command("xwd")
            .args(["-silent", "-nobdrs", "-id", window])
            .output()
            .unwrap();
        decode_xwd(&output.stdout)
    }
}

/// Reads xwd's format: a header of big-endian 32-bit fields, a colour table, and then the pixels.
fn decode_xwd(dump: &[u8]) -> Option<Form> {
    const BYTES_PER_COLOR: u32 = 12;

    let field = |index: usize| {
        let bytes = dump.get(index * 4..)?.first_chunk()?;
        Some(u32::from_be_bytes(*bytes))
    };
    let header_length = field(0)?;
    let width = field(4)?;
    let height = field(5)?;
    let color_count = field(19)?;

    let start = header_length + color_count * BYTES_PER_COLOR;
    let (pixels, _) = dump.get(start as usize..)?.as_chunks();
    let mut form = Form::new(width, height);
    for (target, &[blue, green, red, _]) in form.pixels_mut().iter_mut().zip(pixels) {
        *target = u32::from_le_bytes([blue, green, red, u8::MAX]);
    }
    Some(form)
}
