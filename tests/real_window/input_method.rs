//! Hangul from fcitx5, over XIM. The keys `gks` make 한, and `rk` make 가.

use std::fs;
use std::process::Stdio;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use tempfile::TempDir;

use crate::desktop::{Desktop, Program, eventually};
use crate::{example, probe};

/// fcitx5's settings: a US keyboard, and Hangul.
const PROFILE: &str = "\
[Groups/0]
Name=Default
Default Layout=us
DefaultIM=hangul
[Groups/0/Items/0]
Name=keyboard-us
[Groups/0/Items/1]
Name=hangul
[GroupOrder]
0=Default
";

// Points in the probe's rows.
const FIRST: (i32, i32) = (250, 20);
const SECOND: (i32, i32) = (250, 60);
const PASSWORD: (i32, i32) = (250, 100);
const SLIDER_START: (i32, i32) = (8, 140);
const KEY_LOG: (i32, i32) = (250, 180);

/// Where the unfinished text shows.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    /// In fcitx5's own window, so that the program knows nothing of it. This is fcitx5's default.
    Hidden,
    OnTheSpot,
}

/// The probe, with the keyboard in its first field and the method in Hangul.
struct Session {
    program: Program,
    window: String,
    style: Style,
    /// The same program, headless. To wait for its pixels is to wait until a step is over.
    twin: Harness,
    _helpers: [Program; 2],
    desktop: Desktop,
    _home: TempDir,
}

impl Session {
    fn start(style: Style) -> Self {
        let home = tempfile::tempdir().unwrap();
        let settings = home.path().join("fcitx5");
        fs::create_dir_all(settings.join("conf")).unwrap();
        if style == Style::OnTheSpot {
            fs::write(settings.join("conf/xim.conf"), "UseOnTheSpot=True\n").unwrap();
        }
        fs::write(settings.join("profile"), PROFILE).unwrap();

        let desktop = Desktop::with_window_manager();
        let mut command = desktop.command("fcitx5");
        command
            .args(["--disable", "all", "--enable", "keyboard,xcb,xim,hangul"])
            .env("HOME", home.path())
            .env("XDG_CONFIG_HOME", home.path())
            .stderr(Stdio::null());
        let method = Program::start(&mut command);
        eventually("fcitx5 offers itself", || {
            desktop
                .ask("xprop", &["-root", "XIM_SERVERS"])
                .contains("fcitx")
        });

        // This keeps waking fcitx5, which on a busy machine can leave a request unread until some
        // other event comes.
        let script = "while xprop -root -format WAKE 8s -set WAKE up; do sleep 0.2; done";
        let alarm = desktop.start("sh", &["-c", script]);

        // The window opens in the middle, where the pointer would light up a field.
        desktop.xdotool(&["mousemove", "0", "0"]);
        let mut command = desktop.command(example("probe"));
        let program = Program::start(command.env("XMODIFIERS", "@im=fcitx"));
        let window = desktop.window_titled("Probe");
        let mut session = Self {
            program,
            window,
            style,
            twin: Harness::open(probe::open),
            _helpers: [alarm, method],
            desktop,
            _home: home,
        };
        session.wait_for_twin("at first");
        session.keys(&["ctrl+space"]);
        session
    }

    fn keys(&self, keys: &[&str]) {
        self.desktop.xdotool(&[&["key"], keys].concat());
    }

    /// Types the keys of a syllable and leaves it unfinished. The twin gets it finished, as it
    /// should end up.
    fn begin(&mut self, keys: &[&str], syllable: &str) {
        self.keys(keys);
        if self.style == Style::OnTheSpot {
            self.twin.key(Keystroke::composing(syllable));
            self.wait_for_twin("with an unfinished syllable");
            self.twin.key(Keystroke::composing(""));
        }
        self.twin.type_text(syllable);
    }

    /// Clicks, and waits until the keyboard has moved.
    fn click(&mut self, point: (i32, i32)) {
        self.desktop.at(&self.window, point, &["click", "1"]);
        self.twin.click(point);
        self.wait_for_twin("after a click");
    }

    #[track_caller]
    fn wait_for_twin(&mut self, when: &str) {
        let expected = self.twin.load_system_fonts().screenshot();
        self.desktop.assert_shows(&self.window, &expected, when);
    }
}

#[test]
#[ignore = "needs a real window"]
fn an_unfinished_syllable_stays_in_its_field_and_the_next_field_gets_hangul() {
    for style in [Style::Hidden, Style::OnTheSpot] {
        let mut session = Session::start(style);
        session.begin(&["g", "k", "s"], "한");
        session.click(SECOND);
        // Had the method kept 한, the vowel would take its last consonant and make 하나.
        session.begin(&["k"], "ㅏ");
        session.keys(&["space"]);
        session.program.wait_for_last_line("values 한|ㅏ ||0");
    }
}

#[test]
#[ignore = "needs a real window"]
fn views_that_take_no_text_get_plain_keys_and_the_method_keeps_its_mode() {
    let mut session = Session::start(Style::Hidden);
    session.begin(&["g", "k", "s"], "한");
    session.click(SLIDER_START);
    session.keys(&["Right"]);
    session.twin.key(Key::Right);
    session.program.wait_for_last_line("values 한|||1");

    session.click(KEY_LOG);
    session.keys(&["g"]);
    session.twin.key('g');
    session.program.wait_for_last_line("key Char('g')");

    session.click(PASSWORD);
    session.keys(&["g", "k", "s"]);
    session.twin.type_text("gks");
    session.program.wait_for_last_line("values 한||gks|1");

    session.click(FIRST);
    session.begin(&["r", "k"], "가");
    session.keys(&["space"]);
    session.program.wait_for_last_line("values 한가 ||gks|1");
}

#[test]
#[ignore = "needs a real window"]
fn an_unfinished_syllable_is_typed_once_when_another_window_takes_the_focus() {
    let mut session = Session::start(Style::OnTheSpot);
    session.begin(&["g", "k", "s"], "한");
    let other = session.desktop.start(example("counter"), &[]);
    session.program.wait_for_last_line("values 한|||0");
    drop(other);
    session.desktop.window_titled("Probe");
    session.begin(&["r", "k"], "가");
    session.keys(&["space"]);
    session.program.wait_for_last_line("values 한가 |||0");
}
