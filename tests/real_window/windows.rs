//! Native windows under a window manager. Each must come to show the pixels of its headless twin.

use std::time::Duration;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::desktop::{Desktop, Program, eventually};
use crate::{circle_drawer, counter, example, temperature};

#[test]
#[ignore = "needs a real window"]
fn a_dialog_changes_the_model_that_its_window_shows() {
    let desktop = Desktop::with_window_manager();
    let mut twin = Harness::open(circle_drawer::open);
    let _program = desktop.start(example("circle_drawer"), &[]);
    let window = desktop.window_titled("Circle Drawer");
    desktop.at(
        &window,
        (130, 170),
        &["click", "1", "click", "3", "key", "Down", "Return", "End"],
    );
    twin.click((130, 170))
        .click_with(MouseButton::Yellow, (130, 170))
        .key(Key::Down)
        .key(Key::Enter)
        .key(Key::End);
    desktop.assert_shows(&window, &twin.screenshot(), "with the slider at its end");
}

#[test]
#[ignore = "needs a real window"]
fn covering_minimising_and_interrupted_drags_leave_nothing_stale_or_stuck() {
    let desktop = Desktop::with_window_manager();
    let mut twin = Harness::open(counter::open);
    let _program = desktop.start(example("counter"), &[]);
    let window = desktop.window_titled("Counter");
    let plus = twin.find("+").unwrap().center();
    let mut counts_once_more = |when| {
        desktop.xdotool(&["windowactivate", "--sync", &window]);
        // While the window manager animates its return, a click would miss it.
        eventually("the pointer is over the button", || {
            desktop.at(&window, plus, &[]);
            desktop.screenshot(&window) == Some(twin.move_to("+").screenshot())
        });
        desktop.xdotool(&["click", "1"]);
        desktop.assert_shows(&window, &twin.click("+").screenshot(), when);
    };
    counts_once_more("at first");

    desktop.at(
        &window,
        plus,
        &["mousedown", "1", "mousemove", "5", "5", "mouseup", "1"],
    );
    counts_once_more("after a release outside");

    desktop.at(&window, plus, &["keydown", "shift", "mousedown", "1"]);
    let cover = desktop.start(example("circle_drawer"), &[]);
    desktop.xdotool(&[
        "search",
        "--sync",
        "--onlyvisible",
        "--name",
        "Circle Drawer",
        "windowactivate",
        "--sync",
    ]);
    desktop.xdotool(&["keyup", "shift", "mouseup", "1"]);
    drop(cover);
    counts_once_more("after losing the focus in a drag, and being covered");

    desktop.xdotool(&["windowminimize", "--sync", &window]);
    counts_once_more("after being minimised");
}

#[test]
#[ignore = "needs a real window"]
fn a_window_comes_back_from_one_pixel_and_is_crisp_at_each_scale() {
    let desktop = Desktop::bare();
    for scale in [1.25, 1.5, 2.0] {
        let expected = Harness::open(counter::open)
            .set_scale_factor(scale)
            .screenshot();
        let mut command = desktop.command(example("counter"));
        let _program = Program::start(command.env("WINIT_X11_SCALE_FACTOR", scale.to_string()));
        let window = desktop.focus("Counter");
        let width = expected.width();
        let height = expected.height();
        desktop.xdotool_script(&format!(
            "mousemove 1000 900 windowsize --sync {window} 1 1"
        ));
        desktop.xdotool_script(&format!("windowsize {window} {width} {height}"));
        desktop.assert_shows(&window, &expected, &format!("at scale {scale}"));
    }
}

#[test]
#[ignore = "needs a real window"]
fn a_menu_reaches_beyond_a_small_window_and_is_clicked_there() {
    let desktop = Desktop::with_window_manager();
    let mut twin = Harness::open(temperature::open);
    let _program = desktop.start(example("temperature"), &[]);
    let window = desktop.window_titled("Temperature");
    let window_bounds = twin.screenshot().bounds();

    twin.type_text("5")
        .key(Keystroke::command('a'))
        .key(Keystroke::command('c'))
        .key(Key::End)
        .click_with(MouseButton::Yellow, (200, 26));
    let paste = twin.find("paste").unwrap().center();
    assert!(!window_bounds.contains(paste));

    desktop.at(
        &window,
        (200, 26),
        &["key", "5", "ctrl+a", "ctrl+c", "End", "click", "3"],
    );
    let window_count = || {
        desktop
            .ask_xdotool(&["search", "--onlyvisible", "--class", "temperature"])
            .lines()
            .count()
    };
    eventually("the menu has a window of its own", || window_count() == 2);
    desktop.at(&window, paste, &["click", "1"]);
    twin.click(paste).advance(Duration::from_secs(5));
    assert!(twin.shows("131"));
    desktop.assert_shows(&window, &twin.screenshot(), "after the paste");
    assert_eq!(window_count(), 1);
}

#[test]
#[ignore = "needs the system's fonts"]
fn chinese_and_emoji_come_from_the_systems_fonts() {
    let picture = |text: &str| {
        let label = DisplayTextView::new(text);
        let mut app = Harness::open(|ui| {
            let top = ui.top_view(ui.model(()), "").size(60, 30);
            top.content(label).open();
        });
        assert_eq!(app.load_system_fonts().stale_pixel(), None);
        app.screenshot()
    };
    assert_ne!(picture("日"), picture("本"));
    let is_yellow = |pixel: &u32| {
        let [blue, green, red, _] = pixel.to_le_bytes();
        red >= 220 && green >= 180 && blue < 80
    };
    assert!(picture("🤩").pixels().iter().any(is_yellow));
}

#[test]
#[ignore = "needs a real window"]
fn the_tracer_opens_by_its_variable_and_its_key_and_ends_with_the_program() {
    let desktop = Desktop::with_window_manager();
    let traced = Program::start(desktop.command(example("counter")).env("MVC_TRACE", "1"));
    // The program's own window is the active one, and not the tracer's.
    desktop.window_titled("Counter");
    desktop.focus("MVC Tracer");
    traced.wait_until_it_never_wakes();
    drop(traced);
    drop(desktop);

    let desktop = Desktop::with_window_manager();
    let mut program = desktop.start(example("counter"), &[]);
    let counter = desktop.window_titled("Counter");
    desktop.xdotool_script(&format!(
        "windowactivate --sync {counter} key ctrl+shift+F12"
    ));
    desktop.window_titled("MVC Tracer");
    desktop.xdotool(&["windowactivate", "--sync", &counter, "key", "alt+F4"]);
    assert!(program.wait_for_exit().success());
}
