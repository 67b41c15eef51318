//! The desktop example in a real window. Each step is also taken on the headless host, which says
//! where to point and what the window must then show.

use std::fs;

use smalltalk_mvc::graphics::Look;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::{Harness, Target};
use smalltalk_mvc::tools::Folder;

use crate::desktop::{Desktop, Program, eventually};

/// The real window, and the same program with no display.
struct Tour {
    desktop: Desktop,
    window: String,
    twin: Harness,
}

impl Tour {
    fn move_to(&mut self, target: impl Target) -> &mut Self {
        let at = target.locate(&self.twin).rounded();
        self.desktop.at(&self.window, at, &[]);
        self.twin.move_to(at);
        self
    }

    /// Returns X11's number for the button that has this colour in the present look.
    fn number_of(&self, button: MouseButton) -> &'static str {
        const LEFT: &str = "1";
        const MIDDLE: &str = "2";
        const RIGHT: &str = "3";

        let is_classic = Look::is_classic(&self.twin);
        match button {
            MouseButton::Red => LEFT,
            MouseButton::Yellow if is_classic => MIDDLE,
            MouseButton::Blue if !is_classic => MIDDLE,
            _ => RIGHT,
        }
    }

    /// Presses at `from` and releases at `to`, which may be an item of the menu that the press
    /// opens.
    fn drag(&mut self, button: MouseButton, from: impl Target, to: impl Target) -> &mut Self {
        let number = self.number_of(button);
        self.move_to(from);
        self.desktop.xdotool(&["mousedown", number]);
        self.twin.press(button);
        self.wait_for_twin();

        self.move_to(to);
        self.desktop.xdotool(&["mouseup", number]);
        self.twin.release(button);
        self.wait_for_twin()
    }

    fn click(&mut self, target: impl Target + Copy) -> &mut Self {
        let at = target.locate(&self.twin);
        self.drag(MouseButton::Red, at, at)
    }

    /// Presses the same keys in both: by xdotool's `names` for them, and as `keys`.
    fn keys(&mut self, names: &str, keys: impl IntoIterator<Item = Keystroke>) -> &mut Self {
        self.desktop.xdotool_script(&format!("key {names}"));
        for key in keys {
            self.twin.key(key);
        }
        self.wait_for_twin()
    }

    /// Waits until the window has the twin's pixels. The twin's caret is always lit, and the real
    /// one is once it stops blinking.
    fn wait_for_twin(&mut self) -> &mut Self {
        let expected = Some(self.twin.screenshot());
        eventually(&format!("the window shows {:?}", self.twin.texts()), || {
            self.desktop.screenshot(&self.window) == expected
        });
        self
    }
}

fn take_tour(look: &str) {
    let real_folder = tempfile::tempdir().unwrap();
    let twin_folder = tempfile::tempdir().unwrap();
    for folder in [&real_folder, &twin_folder] {
        fs::write(folder.path().join("notes"), "old\r\n").unwrap();
    }

    let desktop = Desktop::bare();
    let mut command = desktop.command(crate::example("desktop"));
    command.args(["--look", look]).current_dir(&real_folder);
    let mut program = Program::start(&mut command);
    let twin = Harness::open(|ui| {
        Folder::new(twin_folder.path()).install(ui);
        crate::desktop_example::open(ui, look.parse::<Theme>().unwrap());
    });
    let mut tour = Tour {
        window: desktop.focus("Smalltalk"),
        desktop,
        twin,
    };

    let yellow = MouseButton::Yellow;
    let blue = MouseButton::Blue;
    let background = (20, 700);

    tour.click("3 + 4 * 6").drag(yellow, (400, 300), "print it");
    tour.click("Transcript show: 'Hello'")
        .keys("ctrl+d", [Keystroke::command('d')]);
    assert!(tour.twin.shows("3 + 4 * 6 42") && tour.twin.shows("Hello"));

    tour.click("notes")
        .click((900, 350))
        .keys("x ctrl+s", ['x'.into(), Keystroke::command('s')]);
    assert_eq!(
        fs::read_to_string(real_folder.path().join("notes")).unwrap(),
        "old\r\nx"
    );

    tour.drag(blue, (1000, 600), "frame")
        .drag(MouseButton::Red, (700, 500), (950, 750));
    tour.drag(blue, (800, 600), "collapse")
        .drag(blue, "Dragon", "close");
    tour.drag(yellow, background, "project").click((700, 600));
    let project = tour.twin.top_view().id();
    tour.drag(yellow, project, "enter")
        .drag(yellow, background, "exit project");
    program.wait_until_it_never_wakes();

    tour.drag(yellow, background, "quit")
        .click("Quit")
        .move_to("Discard");
    tour.desktop.xdotool(&["click", "1"]);
    assert!(program.wait_for_exit().success());
}

#[test]
#[ignore = "needs a real window"]
fn the_classic_desktop() {
    take_tour("classic");
}

#[test]
#[ignore = "needs a real window"]
fn the_modern_desktop() {
    take_tour("light");
}
