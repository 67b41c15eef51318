//! The small examples, run headless.

#![allow(dead_code, reason = "each example's `main` needs a display")]

#[path = "../../examples/counter.rs"]
mod counter;
#[path = "../../examples/list_bench.rs"]
mod list_bench;
#[path = "../../examples/long_job.rs"]
mod long_job;
#[path = "../../examples/sheet.rs"]
mod sheet;
#[path = "../../examples/sketch.rs"]
mod sketch;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

#[test]
fn the_counter_counts_by_mouse_and_by_keys() {
    let mut app = Harness::open(counter::open);
    app.click("+").click("+").click("−");
    assert!(app.shows("1"));

    app.key(' ').key(Key::Tab).key(Key::Enter).key(Key::Enter);
    assert!(app.shows("2"));

    app.drag("+", "2");
    assert!(app.shows("2"), "releasing outside cancels");
}

#[test]
fn the_counter_is_at_most_twenty_lines_and_is_the_one_in_the_readme() {
    let source = include_str!("../../examples/counter.rs");
    let code: Vec<_> = source
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with("//"))
        .collect();
    assert!(code.len() <= 20);

    for line in code {
        assert!(include_str!("../../README.md").contains(line), "{line}");
    }
}

#[test]
fn the_benchmark_replaces_its_text_with_no_prompt() {
    let mut app = Harness::open(|ui| list_bench::open(ui, 1_000_000));
    app.click((900, 190)).type_text("ab");
    assert!(app.shows("total0 := self method0: (items at: 0) with: Class0 new.ab"));

    app.click("Class0>>method3:");
    assert!(app.shows("total1 := self method3: (items at: 121) with: Class0 new."));
}

#[test]
fn the_sketch_shows_a_figure_in_both_of_its_views() {
    let mut app = Harness::open(sketch::open);
    let blank = app.screenshot();
    let drawn = app.drag((100, 240), (400, 240)).click("No").screenshot();
    assert_eq!(
        [(320, 240), (564, 61)].map(|(x, y)| drawn.color_at(x, y)),
        [Some(Theme::light().accent); 2]
    );

    app.click_with(MouseButton::Yellow, (50, 50)).click("clear");
    assert_eq!(app.screenshot(), blank);
}

#[test]
fn the_long_job_can_be_cancelled_and_run_again_to_its_end() {
    let mut app = Harness::open(|ui| long_job::open(ui, 1_000_000));
    app.burst(|app| {
        app.click("Start").click("Cancel");
    });
    assert!(app.texts()[0].starts_with("Cancelled at "));
    assert_eq!(app.next_wake_up(), None);

    app.click("Start")
        .wait_until(|app| app.next_wake_up().is_none());
    assert!(app.shows("78498 primes below 1000000"));

    app.click("Start").close_window();
    assert_eq!(app.ui().census().tasks, 0);
}

#[test]
fn the_sheet_takes_keys_a_polling_menu_and_a_polling_button() {
    let mut app = Harness::open(sheet::open);
    app.click((50, 30))
        .type_text("12\n304")
        .key(Key::Backspace)
        .click_with(MouseButton::Yellow, "30")
        .click("double");
    assert!(app.shows("Total: 72"));
    assert!(app.stale_pixel().is_none());

    app.click("Clear all");
    assert!(app.shows("Total: 0"));

    app.click_with(MouseButton::Blue, (50, 30));
    assert!(app.shows("close"));
}

#[test]
fn the_sheet_opens_with_the_keyboard_in_its_first_cell() {
    assert_eq!(Harness::open(sheet::open).type_text("12").texts()[0], "12");
}
