//! What can be clicked shows where the pointer is, and that costs nothing while it is still.

use std::time::Duration;

use smalltalk_mvc::tools::Desktop;

use crate::support::*;

const CLICKABLE: [&str; 13] = [
    "Plain", "Default", "Off", "On", "Large", "Field", "Unit", "Slider", "Second", "Divider",
    "Number", "Row 1", "File",
];

fn assert_lights_up(app: &mut Harness, name: &str, area: Rect) {
    let at_rest = picture_of(app.leave(), area);
    assert!(
        picture_of(app.move_to(area.center()), area) != at_rest,
        "{name} does not light up"
    );
    assert!(picture_of(app.leave(), area) == at_rest, "{name} stays lit");
}

#[test]
fn each_control_lights_up_under_the_pointer() {
    for theme in [Theme::light(), Theme::high_contrast()] {
        let mut app = controls(theme);
        for name in CLICKABLE {
            let area = area_of(&app, name);
            assert_lights_up(&mut app, name, area);
        }
        for name in ["List", "Table", "Notes"] {
            let area = scroll_bar_of(&app, name);
            assert_lights_up(&mut app, name, area);
        }
    }
}

#[test]
fn each_control_shows_that_it_is_held_down() {
    let mut app = controls(Theme::dark());
    let names = [
        "Plain", "Default", "Off", "On", "Small", "Slider", "First", "Divider", "Number",
    ];
    let areas = names.map(|name| area_of(&app, name));
    for area in areas.into_iter().chain([scroll_bar_of(&app, "List")]) {
        let hovered = picture_of(app.move_to(area.center()), area);
        assert!(picture_of(app.press(RED), area) != hovered, "{area:?}");
        app.release(RED);
    }
}

#[test]
fn moving_within_a_row_repaints_nothing_and_to_the_next_only_the_two() {
    let mut app = controls(Theme::light());
    let row = area_of(&app, "Row 1");
    app.move_to(row.center()).take_repainted_pixels();
    assert_eq!(
        app.move_to(row.center() + Point::new(9.0, 2.0))
            .take_repainted_pixels(),
        0
    );

    let repainted = app.move_to("Row 2").take_repainted_pixels() as f64;
    assert!(repainted < 3.0 * row.width() * row.height());
    assert_eq!(app.advance(Duration::from_secs(5)).next_wake_up(), None);
}

#[test]
fn the_wheel_puts_the_light_out_until_the_pointer_moves() {
    let mut app = controls(Theme::light());
    let list = area_of(&app, "List");
    let scrolled = picture_of(app.move_to("Row 1").wheel(3), list);
    assert!(picture_of(app.leave(), list) == scrolled);
}

#[test]
fn nothing_lights_up_behind_a_menu_or_while_it_is_disabled() {
    let mut app = controls(Theme::light());
    let slider = area_of(&app, "Slider");
    let at_rest = picture_of(&app, slider);
    assert!(picture_of(app.click("File").move_to(slider.center()), slider) == at_rest);

    app.key(Key::Escape).top_view().set_enabled(false);
    let disabled = picture_of(app.settle().leave(), slider);
    assert!(picture_of(app.move_to(slider.center()), slider) == disabled);
}

#[test]
fn rows_that_change_or_move_under_the_pointer_leave_no_stale_light() {
    for scale in [1.0, 1.5, 2.0] {
        let (mut app, count) = Harness::open_returning(|ui| {
            Desktop::new().size(400, 300).open(ui);
            let count = ui.model(20);
            let list = SelectionInListView::on(count)
                .rows(|count| *count, |_, row| format!("Row {row}"))
                .following_end(|_| true);
            let top = ui.top_view(count, "Log").size(200, 100);
            top.add_sub_view(list, Frame::FULL.inset(8));
            top.open();
            count
        });
        app.set_scale_factor(scale);
        app.move_to(app.top_view().display_box().center());
        for rows in [21, 40, 3, 0, 9] {
            count.set(&app, rows);
            assert_eq!(app.settle().stale_pixel(), None, "{rows} rows at {scale}");
        }
        assert_eq!(app.resize(150, 120).stale_pixel(), None);
    }
}

#[test]
fn a_window_can_close_under_the_pointer() {
    let mut app = controls(Theme::light());
    let before = app.ui().census();
    open_controls(app.ui());
    app.settle().key(Key::Tab).move_to("Row 1").close_window();
    assert_eq!(app.move_to("Row 2").stale_pixel(), None);
    assert_eq!(app.ui().census().views, before.views);
}
