//! Tasks: turns, delays, results, cancellation, and work on other threads.

use std::sync::mpsc;
use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

struct LogsOnDrop(Log);

impl Drop for LogsOnDrop {
    fn drop(&mut self) {
        self.0.add("dropped");
    }
}

fn count_for_ever(steps: Model<u64>) -> impl AsyncFnOnce(&Ui) {
    async move |ui| {
        loop {
            steps.change(ui, |count| *count += 1);
            ui.yield_now().await;
        }
    }
}

#[test]
fn tasks_take_turns_at_each_yield() {
    let mut app = Harness::new();
    let log = Log::default();
    for name in ["a", "b"] {
        let log = log.clone();
        app.ui().fork(async move |ui| {
            log.add(name);
            ui.yield_now().await;
            log.add(name);
        });
    }
    app.settle();
    assert_eq!(log.take(), ["a", "b", "a", "b"]);
}

#[test]
fn the_loop_does_not_wait_while_a_task_is_runnable_and_blocks_when_none_is() {
    let mut app = window();
    let log = Log::default();
    let steps = app.ui().model(0);
    let pane = add_pane(&mut app, Frame::FULL, Traced("pane", log.clone()));
    let task = app.ui().fork(count_for_ever(steps)).id();
    app.click(pane);
    assert_eq!(app.next_wake_up(), Some(Duration::ZERO));
    assert!(log.take().contains(&"pane red".into()));
    assert!(steps.get(&app) > 1000, "no timer paces it");
    assert!(app.ui().now().is_zero(), "no timer paces it");

    task.cancel(&app);
    app.settle();
    assert_eq!(app.next_wake_up(), None);
    assert!(!task.is_running(&app));
}

#[test]
fn a_delay_never_ends_early_and_the_program_sleeps_until_the_nearest() {
    let mut app = Harness::new();
    let log = Log::default();
    for seconds in [3, 2] {
        let log = log.clone();
        app.ui().fork(async move |ui| {
            ui.delay(SECOND * seconds).await;
            log.add(format!("{:?}", ui.now()));
        });
    }
    app.ui().enable_procs(false);
    app.settle();
    assert_eq!(app.next_wake_up(), Some(SECOND * 2));

    app.advance(SECOND * 10);
    assert_eq!(log.take(), ["2s", "3s"]);
}

#[test]
fn awaiting_a_task_gives_its_result_or_none_if_it_was_cancelled_or_panicked() {
    let mut app = Harness::new();
    let results = app.ui().fork(async |ui| {
        let done = ui.fork(async |_| 1);
        let cancelled = ui.fork(async |_| 2);
        let failed = ui.fork(async |_| panic!("oops"));
        cancelled.id().cancel(ui);
        [done.await, cancelled.await, failed.await]
    });
    app.settle();
    assert_eq!(app.take_faults()[0].to_string(), "Running a task: oops");
    assert_eq!(
        results.into_future().try_take(),
        Some([Some(1), None, None])
    );
}

#[test]
fn a_task_that_is_tied_to_a_view_ends_with_it() {
    let mut app = Harness::new();
    let log = Log::default();
    let before = app.ui().census();
    let top = app.ui().top_view(app.ui().model(()), "owner").open().id();
    let guard = LogsOnDrop(log.clone());
    app.ui().view(top).fork(async move |ui| {
        let _guard = guard;
        ui.delay(SECOND).await;
        unreachable!("it was cancelled");
    });
    app.settle().close_window();
    assert_eq!(app.next_wake_up(), None);
    assert!(!app.ui().view(top).fork(async |_| ()).id().is_running(&app));
    assert_eq!(log.take(), ["dropped"]);
    assert_eq!(app.ui().census(), before);
}

#[test]
fn a_task_that_closes_its_own_window_runs_on_to_its_next_await() {
    let mut app = window();
    let log = Log::default();
    let top = app.top_view().id();
    let model = app.top_view().model().unwrap();
    let seen = log.clone();
    app.top_view().fork(async move |ui| {
        ui.view(top).release();
        seen.add(model.is_alive(ui));
        ui.yield_now().await;
        seen.add("went on");
    });
    app.settle();
    assert!(!model.is_alive(&app));
    assert_eq!(log.take(), ["true"]);
}

#[test]
fn blocking_work_goes_to_a_thread_while_input_goes_on() {
    let mut app = window();
    let log = Log::default();
    let answer = app.ui().model(0);
    let pane = add_pane(&mut app, Frame::FULL, Traced("pane", log.clone()));
    let (unblock, blocked) = mpsc::channel();
    app.ui()
        .fork(async move |ui| answer.set(ui, on_thread(move || blocked.recv().unwrap()).await));
    app.click(pane);
    assert_eq!(app.next_wake_up(), None);
    assert!(log.take().contains(&"pane red".into()));

    unblock.send(42).unwrap();
    app.wait_until(|app| answer.get(app) != 0);
    assert_eq!(answer.get(&app), 42);
}

#[test]
fn a_panic_on_the_thread_is_the_awaiting_tasks_fault() {
    let mut app = Harness::new();
    let task = app
        .ui()
        .fork(async |_| on_thread(|| panic!("far away")).await)
        .id();
    app.wait_until(|app| !task.is_running(app));
    assert_eq!(app.take_faults()[0].message, "far away");
}

#[test]
fn tokio_handles_and_channels_can_be_awaited() {
    let mut app = Harness::new();
    let tokio = tokio::runtime::Builder::new_multi_thread()
        .worker_threads(1)
        .build()
        .unwrap();
    let numbers = app.ui().model(Vec::new());
    let (sender, mut receiver) = tokio::sync::mpsc::channel(1);
    let producer = tokio.spawn(async move {
        for n in 0..100 {
            sender.send(n).await.unwrap();
        }
        100
    });
    let task = app.ui().fork(async move |ui| {
        while let Some(n) = receiver.recv().await {
            numbers.change(ui, |all| all.push(n));
        }
        let last = producer.await.unwrap();
        numbers.change(ui, |all| all.push(last));
    });
    app.wait_until(|app| !task.id().is_running(app));
    assert_eq!(numbers.get(&app), (0..=100).collect::<Vec<_>>());
}

#[test]
fn a_task_can_prompt_by_taking_a_turn() {
    let mut app = window();
    let top = app.top_view().id();
    let answer = app.ui().model(None);
    app.ui().fork(async move |ui| {
        let turn = ui
            .view(top)
            .take_turn(async |cx| BinaryChoice::ask(cx, "Go on?").await);
        answer.set(ui, turn.await);
    });
    app.settle().click("Yes");
    assert_eq!(answer.get(&app), Some(true));
}

#[test]
fn ending_the_program_drops_its_tasks_and_models() {
    let mut app = window();
    let log = Log::default();
    let guard = LogsOnDrop(log.clone());
    app.ui().opaque_model(LogsOnDrop(log.clone()));
    app.ui().fork(async move |_| {
        let _guard = guard;
        std::future::pending::<()>().await;
    });
    app.move_to((5, 5));
    drop(app);
    assert_eq!(log.take(), ["dropped"; 2]);
}

#[test]
fn input_is_finished_with_even_while_a_task_moves_a_view_at_every_step() {
    let mut app = window();
    let log = Log::default();
    let pane = add_pane(&mut app, Frame::FULL, Traced("pane", log.clone()));
    app.ui().fork(async move |ui| {
        loop {
            ui.view(pane).unlock();
            ui.yield_now().await;
        }
    });
    app.click(pane);
    assert!(app.ui().event_queue().is_empty());
    assert!(log.take().contains(&"pane red".into()));
}

#[test]
fn a_controller_that_awaits_a_turn_through_tasks_is_a_fault_and_no_hang() {
    let mut app = window();
    let log = Log::default();
    let seen = log.clone();
    let controller = on_red(async move |cx| {
        let id = cx.view().id();
        let inner = async move |ui: &Ui| ui.view(id).take_turn(async |_| 1).await;
        let outer = cx.ui().fork(async move |ui| ui.fork(inner).await);
        seen.add(format!("{:?}", outer.await));
    });
    let pane = add_pane(&mut app, Frame::FULL, controller);
    app.click(pane);
    assert!(app.take_faults()[0].message.contains("take_turn"));
    assert_eq!(log.take(), ["Some(Some(None))"]);
}

#[test]
fn a_turn_simply_waits_for_a_controller_that_awaits_something_else() {
    let mut app = window();
    let controller = on_red(async |cx| {
        cx.ui().fork(async |ui| ui.delay(SECOND).await).await;
    });
    let pane = add_pane(&mut app, Frame::FULL, controller);
    let waiter = app
        .click(pane)
        .ui()
        .fork(async move |ui| ui.view(pane).take_turn(async |cx| cx.ui().now()).await);
    app.advance(SECOND * 2);
    assert_eq!(waiter.into_future().try_take(), Some(Some(SECOND)));
}

#[test]
fn a_busy_task_gets_steps_in_proportion_to_the_time_that_passes() {
    let mut app = Harness::new();
    let steps = app.ui().model(0);
    app.ui().fork(count_for_ever(steps));
    app.advance(SECOND);
    assert!((100_000..103_000).contains(&steps.get(&app)));
}

#[test]
fn a_task_sleeps_until_a_model_is_as_it_wants_and_leaves_no_dependent() {
    let mut app = Harness::new();
    let count = app.ui().model(0);
    let [woken, cancelled] = [2, 9].map(|n| {
        app.ui()
            .fork(async move |ui| count.wait_until(ui, |count| *count == n).await)
            .id()
    });
    app.settle();
    count.set(&app, 1);
    app.settle();
    assert!(woken.is_running(&app));
    assert!(app.next_wake_up().is_none());

    count.set(&app, 2);
    cancelled.cancel(&app);
    app.settle();
    assert!(!woken.is_running(&app));
    assert!(count.dependents(&app).is_empty());
}
