//! Caps, joins and dashes.

use std::f64::consts::PI;

use crate::support::*;

fn stroked(path: &Path, stroke: &Stroke) -> Form {
    drawn(|canvas| canvas.stroke_with(path, stroke, BLACK))
}

/// Returns a `#` for each painted pixel at the start of the middle row, and a `.` for each other.
fn pattern(stroke: Stroke) -> String {
    let line = Path::through([(0, 50), (7, 50), (100, 50)]);
    let form = stroked(&line, &stroke.cap(LineCap::Butt));
    let mark = |x| if alpha(&form, x, 50) > 128 { '#' } else { '.' };
    (0..16).map(mark).collect()
}

#[test]
fn each_cap_adds_its_own_area_and_makes_a_dot_of_a_line_with_no_length() {
    let caps = [
        (LineCap::Butt, 0.0),
        (LineCap::Round, PI * 25.0),
        (LineCap::Square, 100.0),
    ];
    for (cap, area) in caps {
        for length in [0, 60] {
            let line = Path::through([(20, 50), (20 + length, 50)]);
            let form = stroked(&line, &Stroke::new(10).cap(cap));
            assert_close(ink(&form), f64::from(length * 10) + area, 1.5);
        }
    }
}

#[test]
fn each_join_fills_its_own_part_of_a_corner() {
    let joins = [
        (LineJoin::Miter, 25.0),
        (LineJoin::Round, PI * 25.0 / 4.0),
        (LineJoin::Bevel, 12.5),
    ];
    for (join, corner) in joins {
        let form = stroked(&Path::rect(PAGE.inset(20)), &Stroke::new(10).join(join));
        assert_close(ink(&form), 2300.0 + 4.0 * corner, 1.5);
    }
}

#[test]
fn a_miter_past_its_limit_is_bevelled_and_the_bounds_know() {
    let spike = Path::through([(45, 95), (50, 55), (55, 95)]);
    let short = Stroke::new(8).join(LineJoin::Miter);
    let long = short.clone().miter_limit(10);
    assert_eq!(short.bounds(&spike).top, 51.0);
    assert!(inked_area(&stroked(&spike, &short)).top >= 54.0);
    assert_close(long.bounds(&spike).top, 22.75, 0.01);
    assert_close(inked_area(&stroked(&spike, &long)).top, 22.75, 1.0);
}

#[test]
fn dashes_follow_their_pattern_past_a_vertex() {
    let dashed = |lengths: &[i32]| Stroke::new(2).dashed(lengths.iter().copied());
    assert_eq!(pattern(dashed(&[4, 2])), "####..####..####");
    assert_eq!(pattern(dashed(&[3])), "###...###...###.");
    assert_eq!(pattern(dashed(&[4, 1, 1, 1])), "####.#.####.#.##");
    assert_eq!(pattern(dashed(&[4, 2]).dash_offset(3)), "#..####..####..#");
    assert_eq!(pattern(dashed(&[4, 2]).dash_offset(-1)), ".####..####..###");
    for senseless in [&[][..], &[0, 0], &[4, -2]] {
        assert_eq!(pattern(dashed(senseless)), "################");
    }
}

#[test]
fn dashes_of_no_length_are_dots() {
    let line = Path::through([(10, 50), (95, 50)]);
    let form = stroked(&line, &Stroke::new(4).cap(LineCap::Square).dashed([0, 10]));
    assert_eq!(ink(&form), 9.0 * 16.0);
}

#[test]
fn a_dash_goes_round_the_corner_at_which_a_closed_path_starts() {
    let stroke = Stroke::new(4).cap(LineCap::Butt).join(LineJoin::Miter);
    let form = stroked(
        &Path::rect(PAGE.inset(20)),
        &stroke.dashed([10, 10]).dash_offset(5),
    );
    for (x, y) in [(18, 18), (81, 18), (81, 81), (18, 81)] {
        assert_eq!(alpha(&form, x, y), 255, "at {x}, {y}");
    }
    assert_eq!(ink(&form), 120.0 * 4.0);
}

#[test]
fn a_line_wider_than_its_circle_leaves_no_hole() {
    let form = stroked(&Path::circle((50, 50), 3), &Stroke::new(40));
    assert_close(ink(&form), PI * 23.0 * 23.0, 12.0);
}

#[test]
fn a_thick_arc_is_cut_off_square() {
    let quarter = Path::new().arc((10, 10), 50, 0, 90);
    let form = stroked(&quarter, &Stroke::new(40).cap(LineCap::Butt));
    for x in 42..78 {
        assert!(
            alpha(&form, x, 9) < 50 && alpha(&form, x, 10) > 205,
            "at {x}"
        );
    }
}

#[test]
fn a_width_is_in_pixels_until_the_canvas_is_magnified() {
    let line = Path::through([(0, 10), (100, 10)]);
    let stroke = Stroke::new(2).cap(LineCap::Butt).dashed([5, 5]);
    let plain = drawn(|canvas| {
        canvas
            .transformed(zoom(5.0))
            .stroke_with(&line, &stroke, BLACK);
    });
    assert_eq!(inked_area(&plain), Rect::new(0, 49, 95, 51));

    let magnified = drawn(|canvas| {
        let mut view = canvas.transformed(zoom(5.0));
        view.magnified().stroke_with(&line, &stroke, BLACK);
    });
    assert_eq!(inked_area(&magnified), Rect::new(0, 45, 75, 55));
}

#[test]
fn in_the_classic_look_a_thin_line_is_unbroken_and_a_pixel_wide() {
    for (width, y) in [(1.0, 50.0), (1.0, 50.5), (0.1, 50.3), (0.02, 50.5)] {
        let app = showing(Theme::classic(), move |canvas| {
            let line = Path::through([(0.0, y), (100.0, y)]);
            canvas.stroke_with(&line, &Stroke::new(width), BLACK);
        });
        let count = black_pixels(&app.screenshot(), Rect::new(10, 40, 90, 60));
        assert_eq!(count, 80, "{width} wide at {y}");
    }
}
