//! Starts the program on a display of its own, runs the trials, and prints the table.

use std::process::Command;
use std::sync::mpsc;
use std::thread::{self, JoinHandle};
use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::tasks::UiHandle;

use crate::desktop::Desktop;
use crate::program::{self, BusyPolling, compute};
use crate::user::User;

const ROUNDS: usize = 25;
const TRIAL: Duration = Duration::from_millis(500);

/// The UI and the work share one core, which is where polling hurts. The X server and the user
/// have the other.
const PROGRAM_CORE: &str = "0";
const OTHER_CORE: &str = "1";

pub fn main() {
    if std::env::args().any(|argument| argument == "--on-own-display") {
        run_program();
        return;
    }
    pin_main_thread(OTHER_CORE);
    let desktop = Desktop::bare();
    let mut child = desktop
        .command(std::env::current_exe().unwrap())
        .arg("--on-own-display")
        .spawn()
        .unwrap();
    desktop.focus(program::TITLE);
    assert!(child.wait().unwrap().success());
}

fn pin_main_thread(core: &str) {
    let output = Command::new("taskset")
        .args(["-p", "-c", core, &std::process::id().to_string()])
        .output()
        .unwrap();
    assert!(output.status.success());
}

/// Runs the program that is measured, with the trials on another thread.
fn run_program() {
    let app = App::new().message_loop(program::message_loop);
    app.run(|ui| {
        program::open(ui);
        let handle = ui.handle();
        thread::spawn(move || {
            thread::sleep(TRIAL * 4);
            let trials = Trials {
                ui: handle.clone(),
                user: User::connect(),
            };
            report(&trials);
            handle.async_exec_in_ui(Ui::quit).unwrap();
        });
        pin_main_thread(PROGRAM_CORE);
    })
    .unwrap();
}

/// The ways to run the work. Each returns its speed in steps a second.
struct Trials {
    ui: UiHandle,
    user: User,
}

impl Trials {
    /// Runs the work straight through on the UI thread, so that nothing else of the program runs.
    fn alone(&self) -> f64 {
        self.ui.sync_exec_in_ui(|_| compute(TRIAL)).unwrap()
    }

    /// Runs the work as a task while the user types, and adds the keys' times to `latencies`.
    fn as_task(&self, latencies: &mut Vec<f64>) -> f64 {
        let (sender, speed) = mpsc::channel();
        let task = async move |ui: &Ui| {
            let speed = program::compute_cooperatively(ui, TRIAL).await;
            sender.send(speed)
        };
        self.ui
            .async_exec_in_ui(|ui| {
                ui.fork(task);
            })
            .unwrap();
        latencies.extend(self.user.type_for(TRIAL));
        speed.recv().unwrap()
    }

    fn on_thread_beside_idle_ui(&self) -> f64 {
        self.start_worker().join().unwrap()
    }

    fn on_thread_during_drag(&self) -> f64 {
        let worker = self.start_worker();
        self.user.drag_for(TRIAL);
        worker.join().unwrap()
    }

    /// Has the UI thread start the work's thread, which is therefore on the same core.
    fn start_worker(&self) -> JoinHandle<f64> {
        self.ui
            .sync_exec_in_ui(|_| thread::spawn(|| compute(TRIAL)))
            .unwrap()
    }

    /// Runs each trial once with the given kind of message loop, and adds the results to `samples`.
    fn run_round(&self, polling: BusyPolling, samples: &mut Samples) {
        self.ui
            .sync_exec_in_ui(move |ui| ui.set_global(polling))
            .unwrap();

        let before = self.alone();
        let as_task = self.as_task(&mut samples.latencies);
        let beside_idle_ui = self.on_thread_beside_idle_ui();
        let during_drag = self.on_thread_during_drag();
        let alone = before.midpoint(self.alone());

        samples.as_task.push(100.0 * as_task / alone);
        samples.beside_idle_ui.push(100.0 * beside_idle_ui / alone);
        samples.during_drag.push(100.0 * during_drag / alone);
    }
}

/// The results for one kind of message loop. A speed is a percentage of the speed alone.
#[derive(Default)]
struct Samples {
    latencies: Vec<f64>,
    as_task: Vec<f64>,
    beside_idle_ui: Vec<f64>,
    during_drag: Vec<f64>,
}

fn report(trials: &Trials) {
    let mut standard = Samples::default();
    let mut busy = Samples::default();
    for _ in 0..ROUNDS {
        trials.run_round(BusyPolling(false), &mut standard);
        trials.run_round(BusyPolling(true), &mut busy);
    }

    let row = |name: &str, digits, column: fn(&Samples) -> &[f64]| {
        let standard = summary(column(&standard), digits);
        let busy = summary(column(&busy), digits);
        println!("| {name} | {standard} | {busy} |");
    };
    println!("| | Standard loop | Busy polling |\n|---|--:|--:|");
    row("Key to pixel beside a task, ms", 2, |samples| {
        &samples.latencies
    });
    row("That task's speed, %", 1, |samples| &samples.as_task);
    row("A thread's speed beside an idle UI, %", 1, |samples| {
        &samples.beside_idle_ui
    });
    row("A thread's speed during a drag, %", 1, |samples| {
        &samples.during_drag
    });
}

/// Formats the median and the quartiles, with so many `digits` after the point.
fn summary(values: &[f64], digits: usize) -> String {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let low = sorted[sorted.len() / 4];
    let median = sorted[sorted.len() / 2];
    let high = sorted[sorted.len() * 3 / 4];
    format!("{median:.digits$} ({low:.digits$} to {high:.digits$})")
}
