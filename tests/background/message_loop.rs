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
            sleeps.change(context, |n| *n += 1);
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
    assert_eq!(sleeps.get(app.advance(SECOND * 60)), 1);
    assert_eq!(sleeps.get(app.move_to((5, 5))), 2);
    app.ui().handle().async_exec_in_ui(|_| ()).unwrap();
    assert_eq!(sleeps.get(app.settle()), 3);
    app.ui().add_timer_proc(SECOND, |_| ());
    assert_eq!(
        (sleeps.get(app.settle()), sleeps.get(app.advance(SECOND))),
        (3, 4)
    );
    let handle = app.ui().handle();
    std::thread::spawn(move || handle.wake()).join().unwrap();
    assert_eq!(app.next_wake_up(), Some(Duration::ZERO));
    assert_eq!((sleeps.get(app.settle()), app.next_wake_up()), (5, None));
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
    assert_eq!(
        app.resize(200, 100).ui().view(label).display_box(),
        Rect::new(0, 0, 200, 100)
    );
    assert_no_stale_pixel(&app);
    assert_eq!(app.next_wake_up(), Some(Duration::ZERO));
    assert!(app.close_window().window_labels().is_empty());
}

#[test]
fn a_loop_can_dispatch_at_a_pace_of_its_own() {
    let (mut app, log) = (window(), Log::default());
    let seen = log.clone();
    app.ui().fork(async move |_| seen.add("ran"));
    app.set_message_loop(async move |context| {
        loop {
            context.ui().delay(SECOND).await;
            while context.read_and_dispatch().await {}
        }
    });
    assert_eq!(
        (app.settle().next_wake_up(), log.take().len()),
        (Some(SECOND), 0)
    );
    app.advance(SECOND);
    assert_eq!(log.take(), ["ran"]);
}

#[test]
fn if_the_loop_panics_the_standard_one_takes_over() {
    let mut app = window();
    app.set_message_loop(async |_| panic!("bad policy"));
    assert_eq!(app.settle().take_faults()[0].message, "bad policy");
    assert_eq!(app.click("Close").window_labels(), ["test"]);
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
    assert_eq!(
        app.settle().click("Keep editing").window_labels(),
        ["test", "last", "editor"]
    );
    app.ui().quit();
    assert!(app.settle().click("Discard").window_labels().is_empty());
}

#[test]
fn quitting_dismisses_a_prompt_and_asks_once_however_often_it_is_called() {
    let mut app = window();
    let text = app.ui().model(String::new());
    let pane = add(
        &mut app,
        TextView::on(text).text(String::clone, |_, _| ()),
        Frame::FULL,
    );
    app.click(pane)
        .key('x')
        .with_control(async |cx| Notice::show(cx, "In the way").await);
    app.ui().quit();
    app.ui().quit();
    assert_eq!(app.settle().click("Keep editing").texts(), ["x"]);
}
