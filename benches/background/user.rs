//! A user at the X server: it sends input through XTEST, and sees the response through DAMAGE.

use std::thread::sleep;
use std::time::{Duration, Instant};

use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::damage::{ConnectionExt as _, ReportLevel};
use x11rb::protocol::xproto::{
    self, BUTTON_PRESS_EVENT, BUTTON_RELEASE_EVENT, KEY_PRESS_EVENT, KEY_RELEASE_EVENT,
};
use x11rb::protocol::xtest::ConnectionExt as _;
use x11rb::rust_connection::RustConnection;

use crate::program::KEY_STRIP;

const KEYCODE_A: u8 = 38;
const LEFT_BUTTON: u8 = 1;
/// About ten keys a second, out of step with frames.
const KEY_INTERVAL: Duration = Duration::from_micros(97_300);
/// A common mouse reports at 125 Hz.
const MOVE_INTERVAL: Duration = Duration::from_millis(8);

pub struct User {
    connection: RustConnection,
}

impl User {
    pub fn connect() -> Self {
        let (connection, screen) = x11rb::connect(None).unwrap();
        let root = connection.setup().roots[screen].root;
        let damage = connection.generate_id().unwrap();
        connection
            .damage_query_version(1, 1)
            .unwrap()
            .reply()
            .unwrap();
        connection
            .damage_create(damage, root, ReportLevel::RAW_RECTANGLES)
            .unwrap();
        Self { connection }
    }

    fn send(&self, kind: u8, detail: u8, (x, y): (i16, i16)) {
        self.connection
            .xtest_fake_input(kind, detail, 0, 0, x, y, 0)
            .unwrap();
        self.connection.flush().unwrap();
    }

    /// Types for `duration`. Returns the milliseconds from each key to its pixels.
    pub fn type_for(&self, duration: Duration) -> Vec<f64> {
        let start = Instant::now();
        let mut latencies = Vec::new();
        while start.elapsed() + KEY_INTERVAL < duration {
            sleep(KEY_INTERVAL);
            // Discard earlier damage.
            while self.connection.poll_for_event().unwrap().is_some() {}
            let pressed = Instant::now();
            self.send(KEY_PRESS_EVENT, KEYCODE_A, (0, 0));
            self.send(KEY_RELEASE_EVENT, KEYCODE_A, (0, 0));
            self.wait_for_key_strip();
            latencies.push(pressed.elapsed().as_secs_f64() * 1000.0);
        }
        latencies
    }

    /// Waits until the strip that counts keys has been repainted.
    fn wait_for_key_strip(&self) {
        loop {
            if let Event::DamageNotify(damage) = self.connection.wait_for_event().unwrap()
                && damage.area.y == 0
                && damage.area.height == KEY_STRIP as u16
            {
                return;
            }
        }
    }

    pub fn drag_for(&self, duration: Duration) {
        let start = Instant::now();
        self.send(xproto::MOTION_NOTIFY_EVENT, 0, (100, 100));
        self.send(BUTTON_PRESS_EVENT, LEFT_BUTTON, (0, 0));
        for step in (1..).take_while(|_| start.elapsed() < duration) {
            let due = start + MOVE_INTERVAL * step;
            sleep(due.saturating_duration_since(Instant::now()));
            let x = 100 + (step * 3 % 400) as i16;
            let y = 100 + (step * 2 % 250) as i16;
            self.send(xproto::MOTION_NOTIFY_EVENT, 0, (x, y));
        }
        self.send(BUTTON_RELEASE_EVENT, LEFT_BUTTON, (0, 0));
    }
}
