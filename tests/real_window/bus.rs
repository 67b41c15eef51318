//! What goes over D-Bus: screen readers, the system's look and its file dialogs.

use smalltalk_mvc::graphics::Theme;
use smalltalk_mvc::testing::Harness;

use crate::desktop::{Desktop, Program, eventually};
use crate::{counter, example};

#[test]
#[ignore = "needs a real window"]
fn a_screen_reader_presses_the_counters_button_and_the_program_then_sleeps() {
    let folder = tempfile::tempdir().unwrap();
    let desktop = Desktop::with_window_manager().with_bus(folder.path());
    let program = desktop.start(example("counter"), &[]);
    let window = desktop.window_titled("Counter");
    desktop.screen_reader(&["press", "button", "−"]);
    desktop.screen_reader(&["list", "label", "-1"]);
    desktop.assert_shows(
        &window,
        &Harness::open(counter::open).key(' ').screenshot(),
        "after the press",
    );
    program.wait_until_it_never_wakes();
}

#[test]
#[ignore = "needs a real window"]
fn a_screen_reader_hears_what_a_drop_down_holds() {
    let folder = tempfile::tempdir().unwrap();
    let desktop = Desktop::with_window_manager().with_bus(folder.path());
    let _program = desktop.start(example("flight_booker"), &[]);
    desktop.window_titled("Book Flight");
    let choice = || desktop.screen_reader(&["choice", "combo box", "Kind"]);
    assert_eq!(choice(), "one-way flight\n");
    desktop.xdotool(&["key", "Down"]);
    desktop.screen_reader(&["list", "menu item", "return flight"]);
    assert_eq!(choice(), "return flight\n");
}

#[test]
#[ignore = "needs a real window"]
fn the_look_follows_the_portal_and_its_dialog_chooses_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let desktop = Desktop::with_window_manager().with_bus(folder.path());
    let portal = desktop.start("/usr/bin/python3", &["-c", include_str!("portal.py")]);
    eventually("the portal starts", || portal.output().contains("ready"));
    let _program = desktop.start(example("gallery"), &[]);
    let window = desktop.window_titled("Gallery");
    let has_look = |theme: Theme| {
        desktop
            .screenshot(&window)
            .and_then(|shot| shot.color_at(3, 300))
            == Some(theme.background)
    };
    eventually("it is dark", || has_look(Theme::dark()));
    if cfg!(feature = "file-dialogs") {
        desktop.xdotool(&["key", "ctrl+o"]);
        eventually("it is light", || has_look(Theme::light()));
        desktop.screen_reader(&["list", "label", "You chose /chosen.txt"]);
        portal.wait_for_last_line(&format!("parent x11:{:x}", window.parse::<u32>().unwrap()));
    }
}

#[test]
#[ignore = "needs a real window"]
fn the_look_follows_a_portal_that_starts_late_or_cannot_be_read() {
    let portal_options: [&[&str]; 2] = [&[], &["unreadable"]];
    for options in portal_options {
        let folder = tempfile::tempdir().unwrap();
        let desktop = Desktop::bare().with_bus(folder.path());
        let _program = desktop.start(example("counter"), &[]);
        let window = desktop.focus("Counter");
        let background = || {
            desktop
                .screenshot(&window)
                .and_then(|shot| shot.color_at(1, 1))
        };
        eventually("it is light", || {
            background() == Some(Theme::light().background)
        });

        let mut command = desktop.command("/usr/bin/python3");
        command
            .args(["-c", include_str!("portal.py")])
            .args(options);
        let _portal = Program::start(&mut command);
        eventually("it is dark", || {
            background() == Some(Theme::dark().background)
        });
    }
}
