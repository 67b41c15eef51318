//! Affine transformations, of points and of all that a canvas draws.

use crate::support::*;

/// Draws one of each thing that has a direction, on whole pixels.
fn display_sampler(canvas: &mut Canvas<'_>) {
    let mut flag = Form::filled(20, 10, RED);
    flag.canvas(1.0).fill_rect(Rect::new(0, 0, 5, 3), BLUE);

    canvas.fill_rect(Rect::new(5, 5, 30, 12), RED);
    canvas.border(Rect::new(40, 5, 90, 30), (1, 2, 3, 4), BLUE);
    canvas.shadow(Rect::new(15, 30, 30, 40), 6, BLACK);
    canvas.form(&flag, Rect::new(5, 60, 25, 70));
    canvas.magnified_form(&flag, Rect::new(40, 60, 80, 80));
    canvas.clipped(Rect::new(5, 85, 20, 90)).fill(BLACK);
}

/// Returns `form` turned clockwise by a quarter.
fn quarter_turned(form: &Form) -> Form {
    let mut turned = Form::new(100, 100);
    for (index, &pixel) in form.pixels().iter().enumerate() {
        turned.pixels_mut()[index % 100 * 100 + 99 - index / 100] = pixel;
    }
    turned
}

#[test]
fn transformations_apply_in_the_order_that_they_are_written() {
    let affine = Affine::translation((1, 0)).then(Affine::stretch(2, 3));
    assert_eq!(affine.apply((1, 1)), Point::new(4.0, 3.0));
    assert_eq!(
        affine.inverse().unwrap().apply((4, 3)),
        Point::new(1.0, 1.0)
    );
    assert_eq!(affine.magnification(), 3.0);
    assert_close(Affine::skew(45, 0).apply((0, 2)).x, 2.0, 1e-9);
    assert_eq!(
        Affine::from(zoom(2.0).translate_by((1, 0))).apply((3, 3)),
        Point::new(7.0, 6.0)
    );
}

#[test]
fn a_quarter_turn_turns_the_very_pixels() {
    let mut expected = drawn(display_sampler);
    for degrees in [0, 90, 180, 270] {
        let turn = Affine::rotation(degrees).about((50, 50));
        let form = drawn(|canvas| display_sampler(&mut canvas.with_affine(turn)));
        assert!(greatest_difference(&form, &expected) <= 1, "{degrees}");
        expected = quarter_turned(&expected);
    }
}

#[test]
fn any_turn_takes_each_colour_to_where_its_point_goes() {
    let plain = drawn(display_sampler);
    let turn = Affine::rotation(25).about((50, 50));
    let turned = drawn(|canvas| display_sampler(&mut canvas.with_affine(turn)));
    for (x, y) in [
        (25, 8),
        (65, 28),
        (60, 15),
        (22, 35),
        (18, 66),
        (44, 63),
        (70, 75),
    ] {
        let place = turn.apply(Point::from((x, y)) + Point::new(0.5, 0.5));
        let color = turned.color_at(place.x as u32, place.y as u32);
        assert_eq!(color, plain.color_at(x, y), "from {x}, {y}");
    }
}

#[test]
fn a_turned_clip_is_the_turned_rectangle() {
    let turn = Affine::rotation(45).about((50, 50));
    let form = drawn(|canvas| canvas.with_affine(turn).clipped(PAGE.inset(30)).fill(BLACK));
    assert_close(ink(&form), 1600.0, 2.0);
    assert_eq!([alpha(&form, 31, 31), alpha(&form, 50, 25)], [0, 255]);
}

#[test]
fn the_visible_area_is_in_the_turned_coordinates() {
    drawn(|canvas| {
        let mut strip = canvas.clipped(Rect::new(0, 0, 100, 20));
        let turned = strip.with_affine(Affine::rotation(90).then(Affine::scale(2)));
        assert_eq!(turned.visible_area(), Rect::new(0, -50, 10, 0));
        assert_eq!(turned.affine().magnification(), 2.0);
    });
}

#[test]
fn a_magnified_canvas_draws_what_a_screen_of_that_scale_does() {
    let mut dense = Form::new(200, 200);
    let mut magnified = Form::new(200, 200);
    let display = |canvas: &mut Canvas<'_>| {
        canvas.border(Rect::new(40, 5, 90, 30), (1, 2, 3, 4), BLUE);
        canvas.shadow(Rect::new(15, 30, 30, 40), 6, BLACK);
        canvas.stroke_with(
            &Path::circle((60, 60), 9),
            &Stroke::new(3).dashed([4, 5]),
            RED,
        );
        canvas.text("H", (5, 70), Font::sans(14), BLACK);
    };
    display(&mut dense.canvas(2.0));
    display(&mut magnified.canvas(1.0).transformed(zoom(2.0)).magnified());
    assert!(greatest_difference(&dense, &magnified) <= 1);
}

#[test]
fn a_turn_keeps_a_line_s_width_in_a_window_that_stretches_one_axis() {
    let wide = WindowingTransformation::new(Rect::new(-1, -500, 1, 500), PAGE);
    let form = drawn(|canvas| {
        let mut view = canvas.transformed(wide);
        let mut turned = view.with_affine(Affine::rotation(90));
        turned.line((-900, 0), (900, 0), 4, BLACK);
    });
    assert_eq!(inked_area(&form), Rect::new(48, 0, 52, 100));
}

#[test]
fn text_and_forms_stay_upright_where_y_grows_upwards() {
    let mut flag = Form::filled(2, 2, RED);
    flag.set_color_at(0, 0, BLUE);
    let display = |canvas: &mut Canvas<'_>, area: Rect| {
        canvas.magnified_form(&flag, area);
        canvas.text_in("Up", area, Alignment::Left, Font::sans(20), BLACK);
    };
    let expected = drawn(|canvas| display(&mut canvas.magnified(), Rect::new(10, 10, 90, 50)));
    let upwards = WindowingTransformation::new(Rect::new(0, 100, 100, 0), PAGE);
    let form = drawn(|canvas| {
        let mut view = canvas.transformed(upwards);
        display(&mut view.magnified(), Rect::new(10, 90, 90, 50));
    });
    assert_eq!(form, expected);
}
