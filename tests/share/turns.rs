//! Guests touch only their window, and the local user comes first.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::share::Share;
use smalltalk_mvc::testing::Harness;

use crate::client::{Client, PASSWORD};
use crate::support::*;

/// Logs each drag when it ends.
fn logging_drags(app: &mut Harness, name: &'static str, log: &Log) {
    let log = log.clone();
    add_pane(
        app,
        Frame::FULL,
        on_red(async move |cx| {
            let mut path = vec![cx.sensor().cursor_point().x];
            while cx.sensor().red_button_pressed() {
                cx.yield_now().await;
                path.push(cx.sensor().cursor_point().x);
            }
            path.dedup();
            log.add(format!("{name} {path:?}"));
        }),
    );
}

/// A shared window, and in front of it a private one.
fn two_windows(fill: impl Fn(&mut Harness, &'static str)) -> (Harness, Client) {
    let mut app = window();
    fill(&mut app, "shared");
    let sharing = Share::new(PASSWORD)
        .port(0)
        .with_control()
        .start(app.top_view())
        .unwrap();
    let guest = Client::join(&mut app, &sharing);
    app.ui().top_view(app.ui().model(()), "private").open();
    fill(app.settle(), "private");
    (app, guest)
}

#[test]
fn a_guest_cannot_steer_or_end_a_drag_in_another_window() {
    let log = Log::default();
    let (mut app, mut guest) = two_windows(|app, name| logging_drags(app, name, &log));
    app.move_to((1, 1)).press(MouseButton::Red);
    guest.click(77, 77).catch_up(&mut app);
    app.move_to((2, 2)).release(MouseButton::Red);
    guest.click(88, 88).catch_up(&mut app);
    app.press(MouseButton::Red).release(MouseButton::Red);
    assert_eq!(
        log.take(),
        ["private [1.0, 2.0]", "shared [88.0]", "private [2.0]"]
    );
}

#[test]
fn a_guest_that_holds_a_button_gives_way_to_a_local_click_or_leaves_with_it_released() {
    let log = Log::default();
    let (mut app, mut guest) = two_windows(|app, name| logging_drags(app, name, &log));
    guest.pointer(1, 10, 10).catch_up(&mut app);
    app.click((5, 5));
    assert_eq!(log.take(), ["shared [10.0]", "private [5.0]"]);

    guest
        .pointer(0, 20, 20)
        .pointer(1, 20, 20)
        .catch_up(&mut app);
    drop(guest);
    let mut ended = Vec::new();
    app.wait_until(|_| {
        ended.extend(log.take());
        !ended.is_empty()
    });
    assert_eq!(ended, ["shared [20.0]"]);
}

#[test]
fn a_guest_cannot_see_answer_or_dismiss_a_menu_in_another_window() {
    let (mut app, mut guest) = two_windows(|_, _| {});
    let blank = guest.catch_up(&mut app).screen.clone();
    let item = app
        .click_with(MouseButton::Blue, (50, 50))
        .find("close")
        .unwrap()
        .center();
    guest
        .click(item.x as u16, item.y as u16)
        .click(300, 200)
        .key('c')
        .key(' ')
        .catch_up(&mut app);
    assert!(app.shows("close") && app.window_labels().len() == 2);
    assert_eq!(guest.screen, blank);
}

#[test]
fn a_guest_types_only_into_its_window_and_cannot_paste_what_was_copied_in_another() {
    let (mut app, mut guest) = two_windows(|app, name| {
        let text = app.ui().model(name.to_owned());
        let pane = add(
            app,
            TextView::on(text).text(String::clone, |_, _| ()),
            Frame::FULL,
        );
        app.click(pane);
    });
    app.key(Keystroke::command('a'))
        .key(Keystroke::command('c'));
    guest
        .shortcut('v')
        .key('!')
        .shortcut('a')
        .shortcut('c')
        .shortcut('v')
        .shortcut('v')
        .catch_up(&mut app);
    assert_eq!(app.texts(), ["private"]);
    assert_eq!(app.switch_to("test").texts(), ["shared!shared!"]);
}

#[test]
fn a_drag_that_is_interrupted_chooses_nothing_and_fires_nothing() {
    let (mut app, mut guest) = two_windows(|app, name| {
        _ = add(
            app,
            ButtonView::new(name, async |_| panic!("fired")),
            Frame::FULL,
        )
    });
    guest.pointer(1, 50, 50).catch_up(&mut app);
    app.key(Key::Escape);
    guest
        .pointer(0, 50, 50)
        .pointer(2, 50, 50)
        .catch_up(&mut app);
    let close = app.switch_to("test").find("close").unwrap().center();
    guest
        .pointer(2, close.x as u16, close.y as u16)
        .catch_up(&mut app);
    drop(guest);
    assert_eq!(
        app.wait_until(|app| !app.shows("close"))
            .window_labels()
            .len(),
        2
    );
    assert_eq!(app.take_faults(), []);
}
