//! A private X server, and the programs on it.

use std::ffi::OsStr;
use std::fs;
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use smalltalk_mvc::graphics::{Form, Point};
use tempfile::NamedTempFile;

/// Only a bound on waiting. No test measures speed.
const PATIENCE: Duration = Duration::from_secs(30);

#[track_caller]
pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < PATIENCE, "gave up waiting until {what}");
        std::thread::sleep(Duration::from_millis(40));
    }
}

/// A process that ends with the test.
pub struct Program {
    child: Child,
    output: NamedTempFile,
}

impl Program {
    pub fn start(command: &mut Command) -> Self {
        let output = NamedTempFile::new().unwrap();
        let child = command.stdout(output.reopen().unwrap()).spawn();
        Self {
            child: child.unwrap_or_else(|error| panic!("cannot start {command:?}: {error}")),
            output,
        }
    }

    pub fn output(&self) -> String {
        fs::read_to_string(&self.output).unwrap()
    }

    #[track_caller]
    pub fn wait_for_last_line(&self, line: &str) {
        let start = Instant::now();
        while self.output().lines().last() != Some(line) {
            assert!(
                start.elapsed() < PATIENCE,
                "the last line is not {line:?} in:\n{}",
                self.output()
            );
            std::thread::sleep(Duration::from_millis(40));
        }
    }

    /// Returns how many bytes it has written to files and sockets.
    pub fn bytes_written(&self) -> u64 {
        let counts = fs::read_to_string(format!("/proc/{}/io", self.child.id())).unwrap();
        counts
            .lines()
            .find_map(|line| line.strip_prefix("wchar: "))
            .unwrap()
            .parse()
            .unwrap()
    }

    /// Lets it open no file whose descriptor would be `limit` or more.
    pub fn limit_files(&self, limit: u32) {
        let arguments = [
            format!("--pid={}", self.child.id()),
            format!("--nofile={limit}:"),
        ];
        assert!(
            Command::new("prlimit")
                .args(arguments)
                .status()
                .unwrap()
                .success()
        );
    }

    pub fn signal(&self, name: &str) {
        assert!(
            Command::new("kill")
                .args(["-s", name, &self.child.id().to_string()])
                .status()
                .unwrap()
                .success()
        );
    }

    pub fn wait_for_exit(&mut self) -> ExitStatus {
        eventually("the program exits", || {
            self.child.try_wait().unwrap().is_some()
        });
        self.child.wait().unwrap()
    }

    pub fn wait_until_it_never_wakes(&self) {
        eventually("three seconds pass with no wake-up and no CPU", || {
            let before = self.activity();
            std::thread::sleep(Duration::from_secs(3));
            self.activity() == before
        });
    }

    /// The user and system time of the process, and the context switches of all its threads.
    fn activity(&self) -> (Vec<String>, u64) {
        let statistics = fs::read_to_string(format!("/proc/{}/stat", self.child.id())).unwrap();
        (
            statistics
                .split(' ')
                .skip(13)
                .take(2)
                .map(str::to_owned)
                .collect(),
            self.context_switches(),
        )
    }

    fn context_switches(&self) -> u64 {
        let threads = fs::read_dir(format!("/proc/{}/task", self.child.id())).unwrap();
        let status: String = threads
            .map(|thread| fs::read_to_string(thread.unwrap().path().join("status")).unwrap())
            .collect();
        status
            .lines()
            .filter_map(|line| line.split_once("ctxt_switches:"))
            .map(|(_, n)| n.trim().parse::<u64>().unwrap())
            .sum()
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        // Not `kill`, after which Xvfb would leave its socket behind.
        if self.child.try_wait().is_ok_and(|status| status.is_none()) {
            _ = Command::new("kill")
                .arg(self.child.id().to_string())
                .status();
            // A stopped process ends only once it runs again.
            _ = Command::new("kill")
                .args(["-s", "CONT", &self.child.id().to_string()])
                .status();
            _ = self.child.wait();
        }
    }
}

pub struct Desktop {
    display: String,
    /// Never the user's own, whose settings would change the pixels.
    bus: String,
    /// The window manager, and then the server.
    programs: Vec<Program>,
}

impl Desktop {
    pub fn bare() -> Self {
        Self::with_server_options("-screen 0 1280x1024x24")
    }

    pub fn with_server_options(options: &str) -> Self {
        let options = "-displayfd 1 -nolisten tcp -noreset"
            .split(' ')
            .chain(options.split(' '));
        let server = Program::start(Command::new("Xvfb").args(options).stderr(Stdio::null()));
        eventually("Xvfb starts", || server.output().ends_with('\n'));
        Self {
            display: format!(":{}", server.output().trim()),
            bus: "unix:path=/nonexistent".into(),
            programs: vec![server],
        }
    }

    pub fn with_window_manager() -> Self {
        let mut desktop = Self::bare();
        let manager = Program::start(
            desktop
                .command("openbox")
                .args(["--startup", "echo ready"])
                .stderr(Stdio::null()),
        );
        eventually("openbox starts", || manager.output().contains("ready"));
        desktop.programs.insert(0, manager);
        desktop
    }

    /// Adds a session bus of its own.
    pub fn with_bus(mut self, runtime_folder: &Path) -> Self {
        let mut command = self.command("dbus-daemon");
        command
            .args(["--session", "--nofork", "--print-address"])
            .env("XDG_RUNTIME_DIR", runtime_folder);
        let bus = Program::start(
            command
                .env("GSETTINGS_BACKEND", "memory")
                .stderr(Stdio::null()),
        );
        eventually("the bus starts", || bus.output().ends_with('\n'));
        self.bus = bus.output().lines().next().unwrap().into();
        self.programs.insert(0, bus);
        self
    }

    pub fn bus_address(&self) -> &str {
        &self.bus
    }

    /// Runs a command of `reader.py`, a real AT-SPI client, and answers what it prints.
    pub fn screen_reader(&self, arguments: &[&str]) -> String {
        let output = self
            .command("/usr/bin/python3")
            .args(["-c", include_str!("reader.py")])
            .args(arguments)
            .output();
        let output = output.unwrap();
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }

    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command
            .env("DISPLAY", &self.display)
            .env("WINIT_X11_SCALE_FACTOR", "1")
            .env_remove("WAYLAND_DISPLAY");
        command
            .env("DBUS_SESSION_BUS_ADDRESS", &self.bus)
            .env_remove("AT_SPI_BUS_ADDRESS")
            .env("LC_ALL", "C.UTF-8");
        command
    }

    pub fn start(&self, program: impl AsRef<OsStr>, arguments: &[&str]) -> Program {
        Program::start(self.command(program).args(arguments))
    }

    pub fn xdotool(&self, arguments: &[&str]) {
        assert!(
            self.command("xdotool")
                .args(arguments)
                .status()
                .unwrap()
                .success()
        );
    }

    /// Waits until `window` has exactly the pixels of `expected`.
    #[track_caller]
    pub fn assert_shows(&self, window: &str, expected: &Form, when: &str) {
        eventually(&format!("the window is right {when}"), || {
            self.screenshot(window).as_ref() == Some(expected)
        });
    }

    /// Moves the pointer to a point of `window`, and then does `rest`.
    pub fn at(&self, window: &str, point: impl Into<Point>, rest: &[&str]) {
        let Point { x, y } = point.into().rounded();
        self.xdotool(
            &[
                &[
                    "mousemove",
                    "--window",
                    window,
                    &x.to_string(),
                    &y.to_string(),
                ],
                rest,
            ]
            .concat(),
        );
    }

    pub fn ask_xdotool(&self, arguments: &[&str]) -> String {
        self.ask("xdotool", arguments)
    }

    /// Runs `program`, and returns what it prints.
    pub fn ask(&self, program: &str, arguments: &[&str]) -> String {
        String::from_utf8_lossy(
            &self
                .command(program)
                .args(arguments)
                .output()
                .unwrap()
                .stdout,
        )
        .trim()
        .into()
    }

    /// Waits until the active window has `title`, and answers its id.
    pub fn window_titled(&self, title: &str) -> String {
        eventually(&format!("{title:?} is active"), || {
            self.ask_xdotool(&["getactivewindow", "getwindowname"]) == title
        });
        self.ask_xdotool(&["getactivewindow"])
    }

    /// Where no window manager does it: waits for a window, gives it the keyboard, and answers its
    /// id.
    pub fn focus(&self, title: &str) -> String {
        let find = || self.ask_xdotool(&["search", "--onlyvisible", "--name", title]);
        eventually(&format!("{title:?} opens"), || !find().is_empty());
        self.xdotool(&["windowfocus", "--sync", &find()]);
        find()
    }

    /// Reads xwd's format: big-endian header fields, a colour table, and then the pixels.
    pub fn screenshot(&self, window: &str) -> Option<Form> {
        let dump = self
            .command("xwd")
            .args(["-silent", "-nobdrs", "-id", window])
            .output()
            .unwrap()
            .stdout;
        let field = |index: usize| Some(u32::from_be_bytes(*dump.get(index * 4..)?.first_chunk()?));
        let mut form = Form::new(field(4)?, field(5)?);
        let pixels = dump
            .get((field(0)? + field(19)? * 12) as usize..)?
            .chunks_exact(4);
        for (target, bytes) in form.pixels_mut().iter_mut().zip(pixels) {
            *target = u32::from_le_bytes([bytes[0], bytes[1], bytes[2], 255]);
        }
        Some(form)
    }
}
