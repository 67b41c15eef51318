//! Requests from other threads: under load, during gestures, and when they fail.

use std::sync::mpsc;
use std::thread::{self, JoinHandle};

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::tasks::RequestError;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

#[test]
fn eight_threads_post_100_000_requests_each_during_typing_and_nothing_is_lost() {
    const REQUESTS: u32 = 100_000;
    let mut app = window();
    let text = app.ui().model(String::new());
    let next = app.ui().model([0; 8]);
    let pane = TextView::on(text)
        .text(String::clone, |text, new| *text = new.into())
        .accept_each_edit();
    let pane = add(&mut app, pane, Frame::FULL);
    app.click(pane);

    let post_all = |thread: usize| {
        let handle = app.ui().handle();
        thread::spawn(move || {
            for number in 0..REQUESTS {
                // A request that came out of order would leave its thread's count stuck.
                let count_if_next = move |next: &mut [u32; 8]| {
                    if next[thread] == number {
                        next[thread] += 1;
                    }
                };
                handle
                    .async_exec_in_ui(move |ui| next.change(ui, count_if_next))
                    .unwrap();
            }
        })
    };
    let workers: Vec<_> = (0..8).map(post_all).collect();
    let mut typed = String::new();
    while typed.len() < 200 || !workers.iter().all(JoinHandle::is_finished) {
        app.burst(|app| {
            app.type_text("some keys\n");
        });
        typed += "some keys\n";
    }
    app.settle();
    assert_eq!(next.get(&app), [REQUESTS; 8]);
    assert_eq!(text.get(&app), typed);
}

#[test]
fn a_flood_of_input_and_a_flood_of_requests_take_turns() {
    let mut app = window();
    let log = Log::default();
    let pane = add_pane(&mut app, Frame::FULL, Traced("pane", log.clone()));
    app.click(pane);
    log.take();
    let shared = app.ui().opaque_model(log.clone());
    for _ in 0..3000 {
        app.ui()
            .handle()
            .async_exec_in_ui(move |ui| shared.read(ui, |log| log.add("request")))
            .unwrap();
    }
    app.burst(|app| {
        app.type_text(&"k".repeat(3000));
    });
    let log = log.take();
    assert_eq!(log.len(), 6000);
    assert!(log.windows(2).all(|pair| pair[0] != pair[1]));
}

#[test]
fn requests_run_in_the_middle_of_a_drag_and_under_a_prompt() {
    let mut app = window();
    let count = app.ui().model(0);
    let controller = on_red(async |cx| {
        cx.wait_no_button().await;
        BinaryChoice::ask(cx, "Sure?").await;
    });
    let pane = add_pane(&mut app, Frame::FULL, controller);
    let bump = |app: &mut Harness| {
        app.ui()
            .handle()
            .async_exec_in_ui(move |ui| count.change(ui, |count| *count += 1))
            .unwrap();
    };
    app.move_to(pane).press(MouseButton::Red);
    bump(&mut app);
    app.settle();
    assert_eq!(count.get(&app), 1);

    app.release(MouseButton::Red);
    bump(&mut app);
    app.settle();
    assert!(app.shows("Sure?"));
    assert_eq!(count.get(&app), 2);
}

#[test]
fn a_thread_that_waits_gets_an_error_when_the_ui_quits() {
    let mut app = Harness::new();
    let handle = app.ui().handle();
    let worker = thread::spawn({
        let handle = handle.clone();
        move || handle.sync_exec_in_ui(|_| ())
    });
    app.set_message_loop(async |context| {
        context.sleep().await;
        context.ui().set_global(true);
    });
    // The loop woke for the request, and ended without running it.
    app.wait_until(|app| app.ui().global());
    drop(app);
    assert_eq!(worker.join().unwrap(), Err(RequestError::Quit));
    assert_eq!(handle.async_exec_in_ui(|_| ()), Err(RequestError::Quit));
    assert_eq!(handle.sync_exec_in_ui(|_| ()), Err(RequestError::Quit));
}

#[test]
fn a_panic_is_an_error_for_the_thread_that_waits_and_otherwise_a_fault() {
    let mut app = Harness::new();
    let handle = app.ui().handle();
    let (sender, result) = mpsc::channel();
    let worker = thread::spawn(move || {
        handle.async_exec_in_ui(|_| panic!("unheard")).unwrap();
        sender
            .send(handle.sync_exec_in_ui::<()>(|_| panic!("heard")))
            .unwrap();
    });
    app.wait_until(|_| worker.is_finished());
    assert_eq!(
        result.recv().unwrap(),
        Err(RequestError::Panicked("heard".into()))
    );

    let faults = app.take_faults();
    let messages: Vec<_> = faults.iter().map(|fault| &*fault.message).collect();
    assert_eq!(messages, ["unheard"]);
}

#[test]
fn a_request_finds_out_safely_that_its_view_and_model_are_gone() {
    let mut app = window();
    let model = app.ui().model(1);
    let label = add(&mut app, DisplayTextView::on(model), Frame::FULL);
    let handle = app.close_window().ui().handle();
    let look = move |ui: &Ui| {
        (
            model.try_change(ui, |count| *count += 1).is_err(),
            ui.view(label).invalidate().is_released(),
        )
    };
    let worker = thread::spawn(move || handle.sync_exec_in_ui(look));
    app.wait_until(|_| worker.is_finished());
    assert_eq!(worker.join().unwrap(), Ok((true, true)));
}
