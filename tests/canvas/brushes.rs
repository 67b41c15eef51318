//! Gradients.

use crate::support::*;

fn filled(gradient: &Gradient) -> Form {
    drawn(|canvas| canvas.fill_with(&Path::rect(PAGE), gradient))
}

#[test]
fn a_linear_gradient_passes_through_its_stops_in_any_order_and_holds_its_ends() {
    let gradient = Gradient::linear((10.5, 0), (90.5, 0))
        .stop(1.0, BLUE)
        .stop(0.0, RED)
        .stop(0.5, Color::WHITE);
    let form = filled(&gradient);
    let colors = [0, 10, 30, 50, 90, 99].map(|x| form.color_at(x, 7).unwrap());
    let pink = Color::hex(0xff8080);
    assert_eq!(colors, [RED, RED, pink, Color::WHITE, BLUE, BLUE]);
}

#[test]
fn a_radial_gradient_fades_out_without_turning_grey() {
    let glow = Gradient::radial((50.5, 50.5), 40)
        .stop(0.0, RED)
        .stop(1.0, Color::TRANSPARENT);
    let form = filled(&glow);
    assert_eq!(form.color_at(70, 50), Some(RED.with_alpha(128)));
    assert_eq!(form.color_at(50, 30), Some(RED.with_alpha(128)));
    assert_eq!(alpha(&form, 95, 50), 0);
}

#[test]
fn two_stops_at_one_offset_make_an_edge() {
    let halves = Gradient::linear((0, 0), (0, 100))
        .stop(0.5, RED)
        .stop(0.5, BLUE);
    let form = filled(&halves);
    assert_eq!([49, 50].map(|y| form.color_at(3, y).unwrap()), [RED, BLUE]);
}

#[test]
fn a_gradient_with_no_stops_paints_nothing_and_one_with_no_length_its_last_colour() {
    assert_eq!(ink(&filled(&Gradient::linear((0, 0), (9, 9)))), 0.0);
    for short in [
        Gradient::linear((5, 5), (5, 5)),
        Gradient::radial((5, 5), 0),
    ] {
        let form = filled(&short.stop(0.0, RED).stop(1.0, BLUE));
        assert_eq!(form, Form::filled(100, 100, BLUE));
    }
}

#[test]
fn a_gradient_turns_with_the_canvas_and_can_paint_a_line() {
    let across = Gradient::linear((0, 0), (100, 0))
        .stop(0.2, RED)
        .stop(0.8, BLUE);
    let form = drawn(|canvas| {
        let mut turned = canvas.with_affine(Affine::rotation(90).about((50, 50)));
        turned.stroke_with(
            &Path::through([(0, 50), (100, 50)]),
            &Stroke::new(8),
            across,
        );
    });
    assert_eq!([5, 95].map(|y| form.color_at(50, y).unwrap()), [RED, BLUE]);
}

#[test]
fn in_the_classic_look_a_gradient_is_a_halftone_that_grows_lighter() {
    let app = showing(Theme::classic(), |canvas| {
        let dawn = Gradient::linear((0, 0), (100, 0))
            .stop(0.0, BLACK)
            .stop(1.0, Color::WHITE);
        canvas.fill_with(&Path::rect(PAGE), dawn);
    });
    let shot = app.screenshot();
    let counts =
        [10, 30, 50, 70].map(|x| black_pixels(&shot, Rect::from_extent((x, 20), (20, 20))));
    assert!(
        counts.is_sorted_by(|darker, lighter| *darker > lighter + 40),
        "{counts:?}"
    );
}
