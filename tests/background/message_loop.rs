//! Replacing the message loop, what ends its sleep, and quitting.

use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

/// The standard loop, counting its sleeps.
fn counting_sleeps(app: &mut Harness) -> Model<u32> {
    let sleeps = app.ui().model(0);
    app.set_message_loop(async move |context| {
        loop {
            while context.read_and_dispatch().await {}
            sleeps.change(context, |count| *count += 1);
            context.sleep().await;
        }
    });
    app.settle();
    sleeps
}

#[test]
fn sleep_ends_for_input_a_request_a_deadline_or_wake_and_for_nothing_else() {
    let mut app = window();
    let sleeps = counting_sleeps(&mut app);
    app.advance(SECOND * 60);
    assert_eq!(sleeps.get(&app), 1);

    app.move_to((5, 5));
    assert_eq!(sleeps.get(&app), 2);

    app.ui().handle().async_exec_in_ui(|_| ()).unwrap();
    app.settle();
    assert_eq!(sleeps.get(&app), 3);

    app.ui().add_timer_proc(SECOND, |_| ());
    app.settle();
    assert_eq!(sleeps.get(&app), 3);

    app.advance(SECOND);
    assert_eq!(sleeps.get(&app), 4);

    let handle = app.ui().handle();
    std::thread::spawn(move || handle.wake()).join().unwrap();
    assert_eq!(app.next_wake_up(), Some(Duration::ZERO));

    app.settle();
    assert_eq!(sleeps.get(&app), 5);
    assert_eq!(app.next_wake_up(), None);
}

#[test]
fn a_loop_that_never_sleeps_keeps_the_standard_handlers() {
    let mut app = window();
    app.set_message_loop(async |context| {
        loop {
            context.read_and_dispatch().await;
        }
    });
    let label = add(&mut app, DisplayTextView::new("x"), Frame::FULL);
    app.resize(200, 100);
    assert_eq!(
        app.ui().view(label).display_box(),
        Rect::new(0, 0, 200, 100)
    );
    assert_no_stale_pixel(&app);
    assert_eq!(app.next_wake_up(), Some(Duration::ZERO));

    app.close_window();
    assert!(app.window_labels().is_empty());
}

#[test]
fn a_loop_can_dispatch_at_a_pace_of_its_own() {
    let mut app = window();
    let log = Log::default();
    let seen = log.clone();
    app.ui().fork(async move |_| seen.add("ran"));
    app.set_message_loop(async move |context| {
        loop {
            context.ui().delay(SECOND).await;
            while context.read_and_dispatch().await {}
        }
    });
    app.settle();
    assert_eq!(app.next_wake_up(), Some(SECOND));
    assert_eq!(log.take().len(), 0);

    app.advance(SECOND);
    assert_eq!(log.take(), ["ran"]);
}

#[test]
fn if_the_loop_panics_the_standard_one_takes_over() {
    let mut app = window();
    app.set_message_loop(async |_| panic!("bad policy"));
    app.settle();
    assert_eq!(app.take_faults()[0].message, "bad policy");

    app.click("Close");
    assert_eq!(app.window_labels(), ["test"]);
}

#[test]
fn quitting_closes_no_window_unless_all_agree() {
    let mut app = window();
    let text = app.ui().model(String::new());
    let top = app.ui().top_view(text, "editor");
    top.add_sub_view(
        TextView::on(text).text(String::clone, |_, _| ()),
        Frame::FULL,
    );
    top.open();
    app.settle().key('x').ui().top_view(text, "last").open();
    app.settle().ui().quit();
    app.settle().click("Keep editing");
    assert_eq!(app.window_labels(), ["test", "last", "editor"]);

    app.ui().quit();
    app.settle().click("Discard");
    assert!(app.window_labels().is_empty());
}

#[test]
fn quitting_dismisses_a_prompt_and_asks_once_however_often_it_is_called() {
    let mut app = window();
    let text = app.ui().model(String::new());
    let pane = TextView::on(text).text(String::clone, |_, _| ());
    let pane = add(&mut app, pane, Frame::FULL);
    app.click(pane)
        .key('x')
        .with_control(async |cx| Notice::show(cx, "In the way").await);
    app.ui().quit();
    app.ui().quit();
    app.settle().click("Keep editing");
    assert_eq!(app.texts(), ["x"]);
}
