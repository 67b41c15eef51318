//! Starting a process for a test, and watching it from outside.

use std::fs;
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};

use tempfile::NamedTempFile;

/// The longest wait for anything. It is only a bound: no test measures speed.
const TIMEOUT: Duration = Duration::from_secs(30);
const POLL_INTERVAL: Duration = Duration::from_millis(40);

/// Waits until `holds` returns true, and fails the test if it never does.
#[track_caller]
pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < TIMEOUT, "gave up waiting until {what}");
        std::thread::sleep(POLL_INTERVAL);
    }
}

/// Runs `command` to its end, and fails the test unless it succeeds.
#[track_caller]
pub fn run(command: &mut Command) {
    let status = command.status().unwrap();
    assert!(status.success(), "{command:?} failed");
}

/// A process that ends with the test.
pub struct Program {
    child: Child,
    output: NamedTempFile,
}

/// What a process has used of the processor. It stands still while the process sleeps.
#[derive(PartialEq)]
struct Activity {
    /// Its user and system time, in clock ticks.
    ticks: u64,
    /// The context switches of all its threads.
    switches: u64,
}

impl Program {
    pub fn start(command: &mut Command) -> Self {
        let output = NamedTempFile::new().unwrap();
        command.stdout(output.reopen().unwrap());
        match command.spawn() {
            Ok(child) => Self { child, output },
            Err(error) => panic!("cannot start {command:?}: {error}"),
        }
    }

    /// Returns all that it has printed.
    pub fn output(&self) -> String {
        fs::read_to_string(&self.output).unwrap()
    }

    #[track_caller]
    pub fn wait_for_last_line(&self, line: &str) {
        let start = Instant::now();
        while self.output().lines().last() != Some(line) {
            assert!(
                start.elapsed() < TIMEOUT,
                "the last line is not {line:?} in:\n{}",
                self.output()
            );
            std::thread::sleep(POLL_INTERVAL);
        }
    }

    /// Returns how many bytes it has written to files and sockets.
    pub fn bytes_written(&self) -> u64 {
        let counts = self.read_proc_file("io");
        let written = counts.lines().find_map(|line| line.strip_prefix("wchar: "));
        written.unwrap().parse().unwrap()
    }

    /// Lets it open no file whose descriptor would be `limit` or more.
    pub fn limit_files(&self, limit: u32) {
        let process = format!("--pid={}", self.child.id());
        let files = format!("--nofile={limit}:");
        run(Command::new("prlimit").args([process, files]));
    }

    /// Sends it a signal, such as `STOP`.
    pub fn signal(&self, name: &str) {
        run(&mut self.signal_command(name));
    }

    fn signal_command(&self, name: &str) -> Command {
        let mut command = Command::new("kill");
        command.args(["-s", name, &self.child.id().to_string()]);
        command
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

    fn activity(&self) -> Activity {
        const USER_TIME: usize = 13;
        const SYSTEM_TIME: usize = 14;

        let statistics = self.read_proc_file("stat");
        let fields: Vec<_> = statistics.split(' ').collect();
        let field = |index: usize| fields[index].parse::<u64>().unwrap();
        Activity {
            ticks: field(USER_TIME) + field(SYSTEM_TIME),
            switches: self.context_switches(),
        }
    }

    fn context_switches(&self) -> u64 {
        let mut switches = 0;
        for thread in fs::read_dir(format!("/proc/{}/task", self.child.id())).unwrap() {
            let status = fs::read_to_string(thread.unwrap().path().join("status")).unwrap();
            for line in status.lines() {
                if let Some((_, count)) = line.split_once("ctxt_switches:") {
                    switches += count.trim().parse::<u64>().unwrap();
                }
            }
        }
        switches
    }

    fn read_proc_file(&self, name: &str) -> String {
        fs::read_to_string(format!("/proc/{}/{name}", self.child.id())).unwrap()
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        let is_running = matches!(self.child.try_wait(), Ok(None));
        if is_running {
            // It is asked to end, since after `Child::kill` Xvfb would leave its socket behind.
            _ = self.signal_command("TERM").status();
            // A stopped process ends only once it runs again.
            _ = self.signal_command("CONT").status();
            _ = self.child.wait();
        }
    }
}
