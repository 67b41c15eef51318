//! The desktop example in a real window. Each step is also taken on the headless host, which says
//! where to point and what the window must then show.

use std::fs;

use smalltalk_mvc::graphics::Look;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::{Harness, Target};
use smalltalk_mvc::tools::Folder;

use crate::desktop::{Desktop, Program, eventually};

struct Tour {
    desktop: Desktop,
    window: String,
    twin: Harness,
}

impl Tour {
    fn move_to(&mut self, target: impl Target) -> &mut Self {
        let at = target.locate(&self.twin).rounded();
        self.desktop.xdotool(&[
            "mousemove",
            "--window",
            &self.window,
            &at.x.to_string(),
            &at.y.to_string(),
        ]);
        self.twin.move_to(at);
        self
    }

    fn number_of(&self, button: MouseButton) -> &'static str {
        match (button, Look::is_classic(&self.twin)) {
            (MouseButton::Red, _) => "1",
            (MouseButton::Yellow, true) | (MouseButton::Blue, false) => "2",
            _ => "3",
        }
    }

    /// Presses at `from` and releases at `to`, which may be an item of the menu that the press
    /// opens.
    fn drag(&mut self, button: MouseButton, from: impl Target, to: impl Target) -> &mut Self {
        let number = self.number_of(button);
        self.move_to(from).desktop.xdotool(&["mousedown", number]);
        self.twin.press(button);
        self.agrees()
            .move_to(to)
            .desktop
            .xdotool(&["mouseup", number]);
        self.twin.release(button);
        self.agrees()
    }

    fn click(&mut self, target: impl Target + Copy) -> &mut Self {
        let at = target.locate(&self.twin);
        self.drag(MouseButton::Red, at, at)
    }

    fn keys(&mut self, names: &str, keys: impl IntoIterator<Item = Keystroke>) -> &mut Self {
        self.desktop.xdotool(
            &["key"]
                .into_iter()
                .chain(names.split(' '))
                .collect::<Vec<_>>(),
        );
        keys.into_iter().for_each(|key| _ = self.twin.key(key));
        self.agrees()
    }

    /// The twin's caret is always lit, and the real one ends so.
    fn agrees(&mut self) -> &mut Self {
        let expected = Some(self.twin.screenshot());
        eventually(&format!("the window shows {:?}", self.twin.texts()), || {
            self.desktop.screenshot(&self.window) == expected
        });
        self
    }
}

fn take_tour(look: &str) {
    let [real, twin] = [(); 2].map(|()| tempfile::tempdir().unwrap());
    [&real, &twin]
        .into_iter()
        .for_each(|folder| fs::write(folder.path().join("notes"), "old\r\n").unwrap());
    let desktop = Desktop::bare();
    let mut program = Program::start(
        desktop
            .command(crate::example("desktop"))
            .args(["--look", look])
            .current_dir(&real),
    );
    let twin = Harness::open(|ui| {
        Folder::new(twin.path()).install(ui);
        crate::example::open(ui, look.parse::<Theme>().unwrap());
    });
    let mut tour = Tour {
        window: desktop.focus("Smalltalk"),
        desktop,
        twin,
    };
    let (yellow, blue, background) = (MouseButton::Yellow, MouseButton::Blue, (20, 700));

    tour.click("3 + 4 * 6").drag(yellow, (400, 300), "print it");
    tour.click("Transcript show: 'Hello'")
        .keys("ctrl+d", [Keystroke::command('d')]);
    assert!(tour.twin.shows("3 + 4 * 6 42") && tour.twin.shows("Hello"));

    tour.click("notes")
        .click((900, 350))
        .keys("x ctrl+s", ['x'.into(), Keystroke::command('s')]);
    assert_eq!(
        fs::read_to_string(real.path().join("notes")).unwrap(),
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
        .move_to("Discard")
        .desktop
        .xdotool(&["click", "1"]);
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
