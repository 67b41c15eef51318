//! Real windows, on an X server of each test's own, driven with xdotool.
//!
//! They need the packages that `.ci/run` installs: `cargo test -- --ignored`.
#![cfg(target_os = "linux")]

#[path = "../../tests/real_window/desktop.rs"]
#[allow(dead_code, reason = "shared with the framework's tests")]
mod desktop;

use std::fs;
use std::time::Duration;

use demo_browser::browser::{CodeBase, MethodListBrowserView, Origin};
use demo_browser::saving::{Journal, MethodWriter};
use demo_browser::source::{Query, Sources};
use desktop::{Desktop, eventually};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

const BROWSER: &str = env!("CARGO_BIN_EXE_demo-browser");
const LANTERN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/sources/Lantern.sources");

/// The same browser, in a real window and headless. The real window must come to show exactly the
/// pixels of the headless one.
struct BrowserPair {
    desktop: Desktop,
    headless: Harness,
}

impl BrowserPair {
    /// Returns the X server's id of the real window that matches the newest headless one.
    fn window(&self) -> String {
        let label = self.headless.window_labels().pop().unwrap();
        self.desktop.window_titled(&label)
    }

    /// Clicks in both windows, at the place where the headless one shows `label`.
    fn click(&mut self, button: MouseButton, label: &str) {
        let Some(bounds) = self.headless.find(label) else {
            panic!("{label:?} does not show");
        };
        let point = bounds.center().rounded();
        let x = point.x.to_string();
        let y = point.y.to_string();
        let number = if button == MouseButton::Red { "1" } else { "3" };
        let window = self.window();
        self.desktop
            .xdotool(&["mousemove", "--window", &window, &x, &y, "click", number]);
        self.headless.click_with(button, point);
    }

    #[track_caller]
    fn assert_both_show(&mut self, label: &str) {
        self.headless.advance(Duration::from_secs(5));
        assert!(self.headless.shows(label), "{label:?} does not show");
        let window = self.window();
        let expected = self.headless.screenshot();
        eventually(&format!("the real window shows {label:?}"), || {
            self.desktop.screenshot(&window).as_ref() == Some(&expected)
        });
    }
}

#[test]
#[ignore = "needs a real window"]
fn a_new_user_selects_types_is_asked_opens_senders_resizes_and_closes() {
    let desktop = Desktop::with_window_manager();
    let mut program = desktop.start(BROWSER, &[LANTERN]);
    let library = Sources::new(vec![LANTERN.into()], None).unwrap().read();
    let writer = MethodWriter {
        journal: Journal::at("unused"),
        is_read_only: false,
    };
    let open = |ui: &Ui| {
        let base = CodeBase::new(ui, Origin::Paths(vec![LANTERN.into()]), library, writer);
        MethodListBrowserView::open(ui, &base, Query::All);
    };
    let mut both = BrowserPair {
        desktop,
        headless: Harness::open(open),
    };
    both.assert_both_show("wick _ true.");

    both.click(MouseButton::Red, "Lantern mark");
    both.assert_both_show("^$!");
    both.click(MouseButton::Red, "^$!");
    both.desktop.xdotool(&["key", "End", "space", "H", "i"]);
    both.headless.key(Key::End).type_text(" Hi");
    both.assert_both_show("^$! Hi");

    both.click(MouseButton::Red, "Lantern trim");
    both.assert_both_show("Discard them?");
    both.click(MouseButton::Red, "Discard");
    both.click(MouseButton::Yellow, "Lantern trim");
    both.assert_both_show("Senders");
    both.click(MouseButton::Red, "Senders");
    both.assert_both_show("self trim");

    both.desktop
        .xdotool(&["windowsize", &both.window(), "500", "333"]);
    both.headless.resize(500, 333);
    both.assert_both_show("self trim");

    both.desktop.xdotool(&["key", "alt+F4"]);
    both.headless.close_window();
    // Only the real pointer has come into the window below, where it would light a row.
    both.desktop
        .xdotool(&["mousemove", "--window", &both.window(), "2", "2"]);
    both.headless.move_to((2, 2));
    both.assert_both_show("^wick _ false");
    both.desktop.xdotool(&["key", "alt+F4"]);
    assert!(program.wait_for_exit().success());
}

#[test]
#[ignore = "needs a real window"]
fn soon_after_typing_the_browser_never_wakes() {
    let desktop = Desktop::with_window_manager();
    let program = desktop.start(BROWSER, &[LANTERN]);
    let window = desktop.window_titled("All methods (7)");
    desktop.xdotool(&[
        "mousemove",
        "--window",
        &window,
        "400",
        "400",
        "click",
        "1",
        "key",
        "x",
    ]);
    program.wait_until_it_never_wakes();
}

#[test]
#[ignore = "needs the X libraries, so that only one is missing"]
fn a_missing_library_gets_a_message_that_names_its_package() {
    let desktop = Desktop::bare();
    for (library, package) in [
        ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
        ("libXi.so.6", "libxi6"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(library), "not a library").unwrap();
        let output = desktop
            .command(BROWSER)
            .arg(LANTERN)
            .env("LD_LIBRARY_PATH", folder.path())
            .output()
            .unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        let remedy = format!("install the package {package}");
        assert_eq!(message.lines().count(), 1, "{message}");
        assert!(message.contains(&remedy), "{message}");
        assert_eq!(output.status.code(), Some(1));
    }
}

#[test]
#[ignore = "needs a real window"]
fn a_screen_reader_reads_the_list_selects_a_method_and_reads_its_code() {
    let folder = tempfile::tempdir().unwrap();
    let desktop = Desktop::with_window_manager().with_bus(folder.path());
    let _program = desktop.start(BROWSER, &[LANTERN]);
    let rows = || desktop.screen_reader(&["list", "list", "Methods"]);
    assert!(
        rows().lines().any(|row| row == "Lantern mark"),
        "{}",
        rows()
    );
    desktop.screen_reader(&["press", "list item", "Lantern mark"]);
    eventually("the row is selected", || {
        rows().lines().any(|row| row == "Lantern mark*")
    });
    let code = desktop.screen_reader(&["text", "", "Code"]);
    assert!(code.starts_with("0 mark"), "{code}");
    assert!(code.contains("^$!"), "{code}");
}
