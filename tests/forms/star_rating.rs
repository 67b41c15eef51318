//! The example of a control of one's own, which must behave as a stock one does.

#[path = "../../examples/star_rating.rs"]
#[expect(dead_code, reason = "its `main` needs a display")]
mod example;

use example::StarRating;

use crate::support::*;

fn themes() -> [Theme; 3] {
    [Theme::light(), Theme::dark(), Theme::classic()]
}

/// Returns a form with a rating that is called "Stars".
fn form(stars: impl Into<Binding<u8>>) -> impl IntoView {
    Grid::new().labelled("Stars", StarRating::on(stars))
}

/// Returns the rating that a screen reader is told.
#[track_caller]
fn described(app: &Harness, name: &str) -> f64 {
    part(app, Role::Slider, name).level.unwrap().value
}

/// Returns a point on the star with this number, from 1.
#[track_caller]
fn star(app: &Harness, name: &str, number: u8) -> Point {
    let row = area(app, Role::Slider, name);
    let width = first::<StarRating>(app).preferred_size().x / 5.0;
    Point::new(row.left + (f64::from(number) - 0.5) * width, row.center().y)
}

#[test]
fn a_click_the_arrows_and_the_digits_set_the_rating() {
    in_each_hosting(|app| {
        let stars = model(app, 0_u8);
        show(app, form(stars));
        app.click(star(app, "Stars", 4));
        assert_eq!(stars.get(&app), 4);
        assert_eq!(focus(app).name, "Stars");

        keys(app, [Key::Right, Key::Up]);
        assert_eq!(stars.get(&app), 5);
        keys(app, [Key::Left, Key::Down]);
        assert_eq!(stars.get(&app), 3);
        app.type_text("27");
        assert_eq!(stars.get(&app), 2);
        app.type_text("0").key(Key::Left);
        assert_eq!(stars.get(&app), 0);
    });
}

#[test]
fn a_release_outside_or_escape_changes_nothing() {
    let app = &mut Harness::new();
    let stars = model(app, 1_u8);
    show(app, form(stars));
    let third = star(app, "Stars", 3);
    app.drag(third, third + Point::new(0.0, 100.0));
    app.move_to(third).press(Red).key(Key::Escape).release(Red);
    assert_eq!(stars.get(&app), 1);
}

#[test]
fn a_screen_reader_is_told_the_rating_and_can_change_it() {
    let app = &mut Harness::new();
    let stars = model(app, 2_u8);
    show(app, form(stars));
    let level = part(app, Role::Slider, "Stars").level.unwrap();
    assert_eq!((level.value, level.least, level.greatest), (2.0, 0.0, 5.0));

    for (action, expected) in [
        (AccessAction::Increment, 3),
        (AccessAction::Decrement, 2),
        (AccessAction::SetNumber(3.6), 4),
        (AccessAction::SetNumber(1e9), 5),
        (AccessAction::SetNumber(-1.0), 0),
    ] {
        app.request(Role::Slider, "Stars", action);
        assert_eq!(stars.get(&app), expected);
        assert_eq!(described(app, "Stars"), f64::from(expected));
    }
}

#[test]
fn it_follows_a_model_that_changes_or_is_replaced_under_it() {
    in_each_hosting(|app| {
        let stars = model(app, 1_u8);
        show(app, form(stars));

        // The model changes while the button is down, to more stars than there are.
        app.move_to(star(app, "Stars", 2)).press(Red);
        stars.set(&app, 255);
        assert_eq!(app.settle().stale_pixel(), None);
        assert_eq!(described(app, "Stars"), 5.0);
        app.release(Red);
        assert_eq!(stars.get(&app), 2);

        let other = model(app, 4_u8);
        first::<StarRating>(app).set_model(other);
        assert_eq!(described(app.settle(), "Stars"), 4.0);
        app.key(Key::Left);
        assert_eq!((stars.get(&app), other.get(&app)), (2, 3));

        first::<StarRating>(app).clear_model();
        assert_eq!(described(app.settle(), "Stars"), 0.0);
        assert!(
            app.key(Key::Right)
                .shows("This pane no longer has a model.")
        );
    });
}

#[test]
fn a_refusal_is_shown_and_the_stars_stay() {
    let app = &mut Harness::new();
    let stars = model(app, 1_u8);
    let at_least_one = stars.adapt(u8::clone, |stars, new| {
        if new == 0 {
            return Err("Give at least one star.");
        }
        *stars = new;
        Ok(())
    });
    show(app, form(at_least_one)).key(Key::Left);
    assert!(app.shows("Give at least one star."));
    assert_eq!(described(app.click("OK"), "Stars"), 1.0);
}

#[test]
fn in_a_dialog_it_takes_its_own_keys_and_leaves_enter_and_escape() {
    for (key, result) in [(Key::Enter, Some(0)), (Key::Escape, None)] {
        in_each_hosting(|app| {
            let stars = model(app, 1_u8);
            let answer = show_dialog(app, form(stars));
            app.type_text("3").key(Key::Right);
            assert_eq!(stars.get(&app), 4);
            assert_eq!(focus(app).name, "Stars");
            app.key(key);
            assert_eq!(answer.get(&app), Some(result));
        });
    }
}

#[test]
fn in_every_theme_the_example_shows_its_rating_its_focus_and_being_disabled() {
    for theme in themes() {
        let app = &mut Harness::open(|ui| {
            theme.apply(ui);
            example::open(ui);
        });
        let picture = |app: &Harness| app.screenshot().part(area(app, Role::Slider, "Music"));

        let disabled = picture(app);
        app.click(star(app, "Music", 5));
        assert_eq!(described(app, "Music"), 2.0);

        let enabled = picture(app.click("It has music"));
        assert!(enabled != disabled);
        let focused = picture(app.key(Key::Tab));
        assert!(focused != enabled);
        assert!(picture(app.key(Key::Right)) != focused);
        assert_eq!(described(app, "Music"), 3.0);
        assert_eq!(described(app, "Story"), 4.0);
        assert_eq!(app.stale_pixel(), None);

        assert_eq!(described(app.click("Clear"), "Story"), 0.0);
        assert_eq!(app.stale_pixel(), None);
    }
}
