//! Sharing a window, with a small RFB client of our own on loopback. A real one joins in
//! `tests/real_window`.
#![cfg(feature = "share")]

mod client;
mod files;
mod keys;
mod pointers;
#[path = "../triad/support.rs"]
#[allow(dead_code, reason = "shared with another test program")]
mod support;
mod turns;

use std::io::{Read, Write};
use std::net::TcpStream;

use client::{Client, NO_SECURITY, PASSWORD, VNC_AUTHENTICATION, meanwhile};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::share::{Share, ShareError, Sharing};
use smalltalk_mvc::testing::Harness;
use support::{SECOND, add, window};

/// Shares a window that has a count above, and a button that adds to it below.
fn shared_counter(share: Share) -> (Harness, Model<u32>, Sharing) {
    let mut app = window();
    let count = app.ui().model(0);
    add(&mut app, DisplayTextView::on(count), Frame::rows(0.0, 0.5));
    let plus = ButtonView::on(count, "+", |count| *count += 1);
    add(&mut app, plus, Frame::rows(0.5, 1.0));
    let sharing = share.port(0).start(app.top_view()).unwrap();
    (app, count, sharing)
}

/// Shares the present window on any free port, and lets guests control it.
fn share_with_control(app: &Harness) -> Sharing {
    let share = Share::new(PASSWORD).port(0).with_control();
    share.start(app.top_view()).unwrap()
}

fn with_control() -> (Harness, Model<u32>, Sharing) {
    shared_counter(Share::new(PASSWORD).with_control())
}

#[test]
fn a_guest_sees_the_window_and_follows_its_changes_and_its_size() {
    let (mut app, count, sharing) = shared_counter(Share::new(PASSWORD));
    assert!(sharing.address().ip().is_loopback());
    let mut guest = Client::join(&mut app, &sharing);
    assert_eq!(guest.name, "test");
    guest.assert_sees(&mut app);
    count.set(&app, 12345);
    guest.assert_sees(app.settle());
    guest.assert_sees(app.resize(330, 410));
    app.with_control(async |cx| BinaryChoice::ask(cx, "Seen?").await);
    guest.assert_sees(&mut app);
}

#[test]
fn a_guest_only_watches_until_control_is_granted() {
    let (mut app, count, sharing) = shared_counter(Share::new(PASSWORD));
    let mut guest = Client::join(&mut app, &sharing);
    guest.click(200, 200).key(' ').catch_up(&mut app);
    assert_eq!(count.get(&app), 0);
    sharing.set_control(true);
    guest.click(200, 200).key(' ').catch_up(&mut app);
    assert_eq!(count.get(&app), 2);
    sharing.set_control(false);
    guest.click(200, 200).catch_up(&mut app);
    assert_eq!(count.get(&app), 2);
}

#[test]
fn a_wrong_password_or_none_gets_a_refusal_and_no_pixel() {
    let (mut app, _, sharing) = with_control();
    let address = sharing.address();
    let [after_wrong, after_none] = meanwhile(&mut app, || {
        let mut guessing = client::greet(address, VNC_AUTHENTICATION);
        client::answer_challenge(&mut guessing, "wrong");
        [guessing, client::greet(address, NO_SECURITY)].map(|mut socket| {
            let mut rest = Vec::new();
            socket.read_to_end(&mut rest).unwrap();
            rest
        })
    });
    assert_eq!(after_wrong, b"\0\0\0\x01\0\0\0\x0ewrong password");
    assert_eq!(after_none, b"\0\0\0\x01\0\0\0\x14a password is needed");
    assert_eq!(sharing.guest_count(), 0);
}

#[test]
fn after_a_wrong_guess_even_the_right_password_must_wait() {
    let (mut app, _, sharing) = with_control();
    let start = std::time::Instant::now();
    let mut guessing = client::greet(sharing.address(), VNC_AUTHENTICATION);
    client::answer_challenge(&mut guessing, "wrong");
    guessing.read_to_end(&mut Vec::new()).unwrap();
    Client::join(&mut app, &sharing);
    // A lower bound, which no slow machine can break.
    assert!(start.elapsed() >= SECOND / 2);
}

#[test]
fn older_versions_of_the_protocol_need_the_password_too() {
    // 3.3 dictates the security type, and 3.7 offers a list to choose from.
    assert_needs_password(b"RFB 003.003\n", &[0, 0, 0, VNC_AUTHENTICATION], &[]);
    assert_needs_password(
        b"RFB 003.007\n",
        &[1, VNC_AUTHENTICATION],
        &[VNC_AUTHENTICATION],
    );
}

/// Checks that a viewer of `version` gets `offer`, and after its `choice` needs the right password.
#[track_caller]
fn assert_needs_password(version: &[u8], offer: &[u8], choice: &[u8]) {
    let accepted = [0, 0, 0, 0];
    let refused = [0, 0, 0, 1];
    for (password, expected) in [(PASSWORD, accepted), ("wrong", refused)] {
        let (_app, _, sharing) = with_control();
        let mut socket = TcpStream::connect(sharing.address()).unwrap();
        socket.write_all(&[version, choice].concat()).unwrap();

        let mut greeting = vec![0; version.len() + offer.len()];
        socket.read_exact(&mut greeting).unwrap();
        assert_eq!(&greeting[version.len()..], offer);

        client::answer_challenge(&mut socket, password);
        let mut result = [0; 4];
        socket.read_exact(&mut result).unwrap();
        assert_eq!(result, expected);
    }
}

#[test]
fn a_window_on_a_desktop_is_not_shared_with_its_neighbours_by_accident() {
    let app = Harness::open(|ui| Desktop::new().open(ui));
    let window = app.ui().top_view(app.ui().model(()), "one of many").open();
    let alone = Share::new("x").port(0).start(*window);
    assert!(matches!(alone, Err(ShareError::OnDesktop)));

    let background = Desktop::background(app.ui()).unwrap();
    assert!(Share::new("x").port(0).start(background).is_ok());
}

#[test]
fn sharing_needs_a_password_an_open_window_and_a_free_port() {
    let (app, _, sharing) = with_control();

    let no_password = Share::new("").port(0).start(app.top_view());
    assert!(matches!(no_password, Err(ShareError::BadPassword)));

    let not_open = Share::new("x").port(0).start(app.ui().view(PlainView));
    assert!(matches!(not_open, Err(ShareError::NotOpen)));

    let busy_port = sharing.address().port();
    let port_taken = Share::new("x").port(busy_port).start(app.top_view());
    assert!(matches!(port_taken, Err(ShareError::Listen(..))));
}

#[test]
fn a_malformed_message_ends_that_guest_alone() {
    let (mut app, _, sharing) = with_control();
    let mut good = Client::join(&mut app, &sharing);
    let unknown_kind = vec![99];
    let endless_cut_text = vec![6, 0, 0, 0, 255, 255, 255, 255];
    let mut impossible_format = vec![0, 0, 0, 0, 13];
    impossible_format.extend([0; 15]);

    for message in [unknown_kind, endless_cut_text, impossible_format] {
        let mut bad = Client::join(&mut app, &sharing);
        bad.send(&message);
        let bytes_read = meanwhile(&mut app, || bad.socket.read(&mut [0]).unwrap_or(0));
        assert_eq!(bytes_read, 0);
    }

    let request_beyond_the_screen = [3, 0, 255, 255, 255, 255, 255, 255, 255, 255];
    good.send(&request_beyond_the_screen);
    good.assert_sees(&mut app);
}

#[test]
fn silent_connections_lock_nobody_out_and_the_oldest_are_dropped() {
    let (mut app, _, sharing) = with_control();
    let mut silent: Vec<_> = (0..30)
        .map(|_| TcpStream::connect(sharing.address()).unwrap())
        .collect();
    Client::join(&mut app, &sharing).assert_sees(&mut app);
    let sent_to_oldest = silent[0].read_to_end(&mut Vec::new()).unwrap();
    assert!(sent_to_oldest <= "RFB 003.008\n".len());
}

#[test]
fn a_guest_that_asks_and_never_reads_holds_up_nobody() {
    let (mut app, count, sharing) = with_control();
    app.resize(1500, 1000);
    let mut stalled = Client::join(&mut app, &sharing);
    let mut good = Client::join(&mut app, &sharing);
    for _ in 0..6 {
        stalled.ask_for_all();
        app.click("+").advance(SECOND);
    }
    assert_eq!(count.get(&app), 6);
    good.assert_sees(&mut app);
}

#[test]
fn a_flood_of_input_waits_outside_while_the_ui_is_busy_and_none_is_lost() {
    let (mut app, count, sharing) = with_control();
    let mut guest = Client::join(&mut app, &sharing);
    app.set_catching_mistakes(false)
        .with_control(async |cx| cx.ui().delay(SECOND * 600).await);
    for _ in 0..1000 {
        guest.click(200, 200);
    }
    app.wait_until(|app| app.ui().event_queue().len() >= 64)
        .advance(SECOND * 60);
    assert!(app.ui().event_queue().len() < 70);
    app.advance(SECOND * 600)
        .wait_until(|app| count.get(app) == 1000);
    assert!(app.shows("1000"));
}

#[test]
fn sharing_costs_no_wake_up_while_nothing_happens() {
    let (mut app, count, sharing) = with_control();
    count.set(&app, 1);
    assert_eq!(app.settle().next_wake_up(), None);
    let mut guest = Client::join(&mut app, &sharing);
    guest.assert_sees(&mut app);
    assert_eq!(app.advance(SECOND).next_wake_up(), None);
}

#[test]
fn closing_the_window_or_stopping_disconnects_guests_and_frees_the_port() {
    for closes_window in [true, false] {
        let (mut app, _, sharing) = with_control();
        let mut guest = Client::join(&mut app, &sharing);
        if closes_window {
            app.close_window();
        } else {
            sharing.stop();
        }
        assert_eq!(guest.socket.read(&mut [0]).unwrap(), 0);
        app.wait_until(|app| {
            app.ui().census().tasks == 0 && std::net::TcpListener::bind(sharing.address()).is_ok()
        });
    }
}
