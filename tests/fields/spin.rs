//! The spin field.

use std::time::Duration;

use smalltalk_mvc::accessibility::{AccessAction, Role};
use smalltalk_mvc::forms::SpinFieldView;
use smalltalk_mvc::language::Locale;
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{LABEL, Shelf, area_of, field, fill, open, open_in, reason_for, undo};

fn hold(app: &mut Harness, button: &str) {
    let middle = area_of(app, Role::Button, button).center();
    app.move_to(middle).press(MouseButton::Red);
}

#[test]
fn the_keys_step_and_stop_at_the_limits() {
    let (mut app, count) = open(5, |count| SpinFieldView::on(count, 1..=30).step(2));
    assert_eq!(count.get(app.key(Key::Up)), 7);
    assert_eq!(count.get(app.key(Key::PageUp)), 27);
    assert_eq!(count.get(app.key(Key::PageUp)), 30);
    assert_eq!(count.get(app.key(Key::Down)), 28);
    assert_eq!(count.get(app.key(Key::PageDown).key(Key::PageDown)), 1);
    assert_eq!(count.get(app.type_text("12")), 12);
}

#[test]
fn a_float_gathers_no_dust() {
    let (mut app, wide) = open(0.1, |wide| SpinFieldView::on(wide, -1.0..=1.0).step(0.2));
    assert_eq!(wide.get(app.key(Key::Up)), 0.3);
    wide.set(&app, 0.1 + 0.2);
    assert_eq!(field(app.settle()).value, "0.3");
    assert_eq!(wide.get(app.key(Key::Down).key(Key::Down)), -0.1);

    let (mut app, narrow) = open(0.0_f32, |value| {
        SpinFieldView::on(value, 0.0..=9.0).step(0.1)
    });
    for tenths in 1..=30_u8 {
        assert_eq!(narrow.get(app.key(Key::Up)), f32::from(tenths) / 10.0);
    }
    narrow.set(&app, 1.000_001);
    assert_eq!(field(app.settle()).value, "1.000001");
}

#[test]
fn nothing_overflows_at_the_ends_of_a_type() {
    let (mut app, byte) = open(-120_i8, |byte| {
        SpinFieldView::on(byte, -128..=127).step(100)
    });
    assert_eq!(byte.get(app.key(Key::Down)), -128);
    assert_eq!(byte.get(app.key(Key::PageUp)), 127);

    let (mut app, large) = open(u128::MAX - 2, |large| {
        SpinFieldView::on(large, 0..=u128::MAX)
    });
    assert_eq!(large.get(app.key(Key::Up)), u128::MAX - 1);
    assert_eq!(large.get(app.key(Key::PageUp)), u128::MAX);

    let (mut app, float) = open(f64::MAX, |float| {
        SpinFieldView::on(float, 0.0..=f64::INFINITY).step(1e308)
    });
    assert_eq!(float.get(app.key(Key::Up)), f64::MAX);
    assert_eq!(reason_for(&mut app, "-1"), "This must be at least 0.");
}

#[test]
fn a_number_out_of_range_is_refused_with_the_range() {
    let (mut app, count) = open(15_u8, |count| SpinFieldView::on(count, 10..=20));
    for text in ["9", "21", "300", "-1"] {
        assert_eq!(reason_for(&mut app, text), "This must be from 10 to 20.");
    }
    assert_eq!(count.get(&app), 15);
    assert!(reason_for(&mut app, "12.5").contains("whole number"));

    fill(&mut app, "99");
    assert_eq!(count.get(app.key(Key::Down)), 20);
    assert!(!field(&app).is_invalid);
}

#[test]
fn it_follows_the_locale_and_reads_its_unit() {
    let mut app = Harness::new();
    Locale::named("de").unwrap().apply(&app);
    let width = open_in(&mut app, 1.256, |width| {
        SpinFieldView::on(width, 0.0..=2000.0)
            .step(0.5)
            .unit("pt")
            .decimals(2)
    });
    assert!(app.shows("1,26") && app.shows("pt"));
    assert_eq!(width.get(&app), 1.256);
    assert_eq!(width.get(app.key(Key::Up)), 1.76);
    fill(&mut app, "1.234,5 PT");
    assert_eq!(width.get(app.key(Key::Up)), 1235.0);
    assert_eq!(
        reason_for(&mut app, "3000"),
        "This must be from 0 to 2.000."
    );
}

#[test]
fn a_held_arrow_repeats_and_is_one_step_to_undo() {
    for has_history in [false, true] {
        let (mut app, count) = open(0, |count| SpinFieldView::on(count, 0..=99));
        if has_history {
            History::of(&app, count);
        }
        hold(&mut app, "Increase");
        assert_eq!(count.get(app.advance(Duration::from_millis(390))), 1);
        app.advance(Duration::from_millis(220))
            .release(MouseButton::Red);
        assert_eq!(count.get(app.advance(Duration::from_secs(9))), 6);
        assert_eq!(app.next_wake_up(), None);

        hold(&mut app, "Decrease");
        assert_eq!(count.get(app.release(MouseButton::Red)), 5);
        assert_eq!(count.get(undo(&mut app)), 6);
        assert_eq!(count.get(undo(&mut app)), 0);
    }
}

#[test]
fn a_held_arrow_leaves_the_next_subject_alone() {
    let (mut app, shelf) = open(Shelf::of([1, 50]), |shelf| {
        SpinFieldView::on(Shelf::selected(shelf), 0..=99)
    });
    hold(&mut app, "Increase");
    Shelf::choose(&mut app, shelf, Some(1));
    app.advance(Duration::from_secs(1))
        .release(MouseButton::Red);
    assert_eq!(Shelf::values(&app, shelf), [2, 50]);
}

#[test]
fn the_wheel_steps_only_while_it_has_the_keyboard() {
    let (mut app, count) = open(5, |count| SpinFieldView::on(count, 0..=9));
    let middle = area_of(&app, Role::Field, LABEL).center();
    assert_eq!(count.get(app.move_to(middle).wheel(-2)), 7);
    assert_eq!(count.get(app.wheel(0.5)), 7);
    assert_eq!(count.get(app.wheel(0.5)), 6);
    assert_eq!(count.get(app.key(Key::Tab).move_to(middle).wheel(1)), 6);
}

#[test]
fn a_screen_reader_hears_the_level_and_can_change_it() {
    let (mut app, count) = open(5, |count| SpinFieldView::on(count, 1..=9));
    let level = field(&app).level.unwrap();
    assert_eq!([level.least, level.value, level.greatest], [1.0, 5.0, 9.0]);
    for (action, expected) in [
        (AccessAction::Increment, 6),
        (AccessAction::SetNumber(99.0), 9),
        (AccessAction::Decrement, 8),
        (AccessAction::SetNumber(f64::NAN), 8),
        (AccessAction::SetText("3".into()), 3),
    ] {
        assert_eq!(count.get(app.request(Role::Field, LABEL, action)), expected);
    }
    assert_eq!(
        count.get(app.request(Role::Button, "Increase", AccessAction::Press)),
        4
    );
}

#[test]
fn a_step_that_is_finer_than_the_decimals_is_shown_and_kept() {
    for (step, decimals) in [(0.5, 0), (0.25, 1)] {
        let (mut app, width) = open(0.0, |width| {
            SpinFieldView::on(width, 0.0..=9.0)
                .step(step)
                .decimals(decimals)
        });
        for count in 1..=5 {
            let expected = step * f64::from(count);
            assert_eq!(width.get(app.key(Key::Up)), expected);
            assert_eq!(field(&app).value, expected.to_string());
        }
    }
}

#[test]
fn a_typeset_minus_and_a_comma_that_can_only_group_are_read() {
    let (mut app, count) = open(0, |count| SpinFieldView::on(count, -9999..=9999));
    for (text, expected) in [("\u{2212}3", -3), ("1,000", 1000), ("-2,500", -2500)] {
        fill(&mut app, text);
        assert_eq!(count.get(&app), expected);
    }
    reason_for(&mut app, "0,500");
    Locale::named("de").unwrap().apply(&app);
    reason_for(&mut app, "1,500");

    let (mut app, _) = open(0.0, |width| SpinFieldView::on(width, 0.0..=9999.0));
    assert!(reason_for(&mut app, "1,000").starts_with("A comma"));
}
