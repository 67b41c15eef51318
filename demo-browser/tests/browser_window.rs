//! Real windows, on an X server of each test's own, driven with xdotool.
//! They need the packages that `.ci/run` installs: `cargo test -- --ignored`.
#![cfg(target_os = "linux")]

#[path = "../../tests/real_window/desktop.rs"]
#[allow(dead_code, reason = "shared with the framework's tests")]
mod desktop;

use std::fs;
use std::time::Duration;

use demo_browser::browser::{CodeBase, MethodListBrowserView};
use demo_browser::saving::{Journal, Scribe};
use demo_browser::source::{Query, Sources};
use desktop::{Desktop, eventually};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

const BROWSER: &str = env!("CARGO_BIN_EXE_demo-browser");
const LANTERN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/sources/Lantern.sources");

/// The same browser twice. The real window must come to show exactly the pixels of the headless
/// one.
struct Twins {
    desktop: Desktop,
    headless: Harness,
}

impl Twins {
    fn window(&self) -> String {
        self.desktop
            .window_titled(&self.headless.window_labels().pop().unwrap())
    }

    fn click(&mut self, button: MouseButton, label: &str) {
        let at = self
            .headless
            .find(label)
            .unwrap_or_else(|| panic!("{label:?} does not show"))
            .center()
            .rounded();
        let number = if button == MouseButton::Red { "1" } else { "3" };
        self.desktop.xdotool(&[
            "mousemove",
            "--window",
            &self.window(),
            &at.x.to_string(),
            &at.y.to_string(),
            "click",
            number,
        ]);
        self.headless.click_with(button, at);
    }

    #[track_caller]
    fn assert_both_show(&mut self, label: &str) {
        assert!(
            self.headless.advance(Duration::from_secs(5)).shows(label),
            "{label:?} does not show"
        );
        let (window, expected) = (self.window(), self.headless.screenshot());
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
    let scribe = Scribe {
        journal: Journal::at("unused"),
        is_read_only: false,
    };
    let open =
        |ui: &Ui| MethodListBrowserView::open(ui, &CodeBase::new(ui, library, scribe), Query::All);
    let mut it = Twins {
        desktop,
        headless: Harness::open(open),
    };
    it.assert_both_show("wick _ true.");

    it.click(MouseButton::Red, "Lantern mark");
    it.assert_both_show("^$!");
    it.click(MouseButton::Red, "^$!");
    it.desktop.xdotool(&["key", "End", "space", "H", "i"]);
    it.headless.key(Key::End).type_text(" Hi");
    it.assert_both_show("^$! Hi");

    it.click(MouseButton::Red, "Lantern trim");
    it.assert_both_show("Discard them?");
    it.click(MouseButton::Red, "Discard");
    it.click(MouseButton::Yellow, "Lantern trim");
    it.assert_both_show("senders");
    it.click(MouseButton::Red, "senders");
    it.assert_both_show("self trim");

    it.desktop
        .xdotool(&["windowsize", &it.window(), "500", "333"]);
    it.headless.resize(500, 333);
    it.assert_both_show("self trim");

    it.desktop.xdotool(&["key", "alt+F4"]);
    it.headless.close_window();
    it.assert_both_show("^wick _ false");
    it.desktop.xdotool(&["key", "alt+F4"]);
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
        assert!(
            message.lines().count() == 1
                && message.contains(&format!("install the package {package}")),
            "{message}"
        );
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
    assert!(code.starts_with("0 mark") && code.contains("^$!"), "{code}");
}
