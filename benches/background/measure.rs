use std::process::Command;
use std::sync::mpsc;
use std::thread;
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
        return run_program();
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
    assert!(
        Command::new("taskset")
            .args(["-p", "-c", core, &std::process::id().to_string()])
            .output()
            .unwrap()
            .status
            .success()
    );
}

fn run_program() {
    let app = App::new().message_loop(program::message_loop);
    app.run(|ui| {
        program::open(ui);
        let handle = ui.handle();
        thread::spawn(move || {
            thread::sleep(TRIAL * 4);
            report(&Rig {
                ui: handle.clone(),
                user: User::connect(),
            });
            handle.async_exec_in_ui(Ui::quit).unwrap();
        });
        pin_main_thread(PROGRAM_CORE);
    })
    .unwrap();
}

struct Rig {
    ui: UiHandle,
    user: User,
}

impl Rig {
    /// The work run straight through on the UI thread, so that nothing else of the program runs.
    fn alone(&self) -> f64 {
        self.ui.sync_exec_in_ui(|_| compute(TRIAL)).unwrap()
    }

    fn as_task(&self, latencies: &mut Vec<f64>) -> f64 {
        let (sender, speed) = mpsc::channel();
        let task =
            async move |ui: &Ui| sender.send(program::compute_cooperatively(ui, TRIAL).await);
        self.ui.async_exec_in_ui(|ui| _ = ui.fork(task)).unwrap();
        latencies.extend(self.user.type_for(TRIAL));
        speed.recv().unwrap()
    }

    /// A thread that the UI thread starts is on its core.
    fn on_thread(&self, drags: bool) -> f64 {
        let worker = self
            .ui
            .sync_exec_in_ui(|_| thread::spawn(|| compute(TRIAL)))
            .unwrap();
        if drags {
            self.user.drag_for(TRIAL);
        }
        worker.join().unwrap()
    }
}

#[derive(Default)]
struct Samples {
    latencies: Vec<f64>,
    /// Per cent of the speed alone: as a task, beside an idle UI, and during a drag.
    shares: [Vec<f64>; 3],
}

fn report(rig: &Rig) {
    let mut columns = [Samples::default(), Samples::default()];
    for _ in 0..ROUNDS {
        for (samples, is_busy) in columns.iter_mut().zip([false, true]) {
            rig.ui
                .sync_exec_in_ui(move |ui| ui.set_global(BusyPolling(is_busy)))
                .unwrap();
            let before = rig.alone();
            let speeds = [
                rig.as_task(&mut samples.latencies),
                rig.on_thread(false),
                rig.on_thread(true),
            ];
            let alone = before.midpoint(rig.alone());
            samples
                .shares
                .iter_mut()
                .zip(speeds)
                .for_each(|(shares, speed)| shares.push(100.0 * speed / alone));
        }
    }
    println!("| | Standard loop | Busy polling |\n|---|--:|--:|");
    let row = |name: &str, digits, of: &dyn Fn(&Samples) -> &[f64]| {
        println!(
            "| {name} | {} | {} |",
            summary(of(&columns[0]), digits),
            summary(of(&columns[1]), digits)
        );
    };
    row("Key to pixel beside a task, ms", 2, &|it| &it.latencies);
    row("That task's speed, %", 1, &|it| &it.shares[0]);
    row("A thread's speed beside an idle UI, %", 1, &|it| {
        &it.shares[1]
    });
    row("A thread's speed during a drag, %", 1, &|it| &it.shares[2]);
}

/// The median, and the quartiles.
fn summary(values: &[f64], digits: usize) -> String {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let [low, median, high] = [1, 2, 3].map(|quarter| sorted[sorted.len() * quarter / 4]);
    format!("{median:.digits$} ({low:.digits$} to {high:.digits$})")
}
