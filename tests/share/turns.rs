//! Guests touch only their window, and the local user comes first.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::client::{Client, LEFT_BUTTON, MIDDLE_BUTTON, NO_BUTTON};
use crate::share_with_control;
use crate::support::{Log, add, add_pane, on_red, window};

/// Fills the present window with a pane that logs the x of each point of a drag, when that ends.
fn add_drag_logger(app: &mut Harness, name: &'static str, log: &Log) {
    let log = log.clone();
    let controller = on_red(async move |cx| {
        let mut path = vec![cx.sensor().cursor_point().x];
        while cx.sensor().red_button_pressed() {
            cx.yield_now().await;
            path.push(cx.sensor().cursor_point().x);
        }
        path.dedup();
        log.add(format!("{name} {path:?}"));
    });
    add_pane(app, Frame::FULL, controller);
}

/// Opens a shared window with a guest, and in front of it a private one. `fill` gives each its
/// views.
fn two_windows(fill: impl Fn(&mut Harness, &'static str)) -> (Harness, Client) {
    let mut app = window();
    fill(&mut app, "shared");
    let sharing = share_with_control(&app);
    let guest = Client::join(&mut app, &sharing);
    app.ui().top_view(app.ui().model(()), "private").open();
    fill(app.settle(), "private");
    (app, guest)
}

#[test]
fn a_guest_cannot_steer_or_end_a_drag_in_another_window() {
    let log = Log::default();
    let (mut app, mut guest) = two_windows(|app, name| add_drag_logger(app, name, &log));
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
    let (mut app, mut guest) = two_windows(|app, name| add_drag_logger(app, name, &log));
    guest.pointer(LEFT_BUTTON, 10, 10).catch_up(&mut app);
    app.click((5, 5));
    assert_eq!(log.take(), ["shared [10.0]", "private [5.0]"]);

    guest
        .pointer(NO_BUTTON, 20, 20)
        .pointer(LEFT_BUTTON, 20, 20)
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
    app.click_with(MouseButton::Blue, (50, 50));
    let item = app.find("close").unwrap().center();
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
        let view = TextView::on(text).text(String::clone, |_, _| ());
        let pane = add(app, view, Frame::FULL);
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
        let button = ButtonView::new(name, async |_| panic!("fired"));
        add(app, button, Frame::FULL);
    });
    guest.pointer(LEFT_BUTTON, 50, 50).catch_up(&mut app);
    app.key(Key::Escape);
    guest
        .pointer(NO_BUTTON, 50, 50)
        .pointer(MIDDLE_BUTTON, 50, 50)
        .catch_up(&mut app);
    let close = app.switch_to("test").find("close").unwrap().center();
    guest
        .pointer(MIDDLE_BUTTON, close.x as u16, close.y as u16)
        .catch_up(&mut app);
    drop(guest);
    app.wait_until(|app| !app.shows("close"));
    assert_eq!(app.window_labels().len(), 2);
    assert_eq!(app.take_faults(), []);
}
