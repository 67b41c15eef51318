//! Building paths, measuring and hitting them, and SVG's path data.

use std::f64::consts::PI;

use crate::scene::Scene;
use crate::support::*;

#[test]
fn an_arc_goes_clockwise_from_three_o_clock() {
    let arc = |start: i32, sweep: i32| Path::new().arc((0, 0), 10, start, sweep).bounds();
    assert_same_area(arc(0, 90), Rect::new(0, 0, 10, 10), 1e-3);
    assert_same_area(arc(0, -90), Rect::new(0, -10, 10, 0), 1e-3);
    assert_same_area(arc(90, 180), Rect::new(-10, -10, 0, 10), 1e-3);
    assert_same_area(arc(0, 1_000_000), Rect::new(-10, -10, 10, 10), 1e-3);
}

#[test]
fn a_pie_covers_its_share_and_a_whole_one_has_no_cut() {
    let slice = drawn(|canvas| canvas.fill_with(&Path::pie((50, 50), 40, 30, 120), BLACK));
    assert_close(ink(&slice), PI * 1600.0 / 3.0, 5.0);
    assert!(!Path::pie((50, 50), 40, 0, 360).is_near((60, 50), 5));
}

#[test]
fn bounds_follow_a_curve_and_not_its_handles() {
    let hill = Path::new()
        .move_to((0, 10))
        .quadratic_to((5, -10), (10, 10));
    assert_eq!(hill.bounds(), Rect::new(0, 0, 10, 10));
    assert_eq!(Path::new().bounds(), Rect::default());

    let turned = hill.transformed(Affine::rotation(90));
    assert_eq!(turned.bounds(), Rect::new(-10, 0, 0, 10));
}

#[test]
fn the_even_odd_rule_makes_a_hole_in_fills_clips_and_hit_tests() {
    let squares = Path::rect(PAGE).and(&Path::rect(PAGE.inset(25)));
    for (path, area) in [(squares.clone(), 10_000.0), (squares.even_odd(), 7500.0)] {
        assert_eq!(ink(&drawn(|canvas| canvas.fill_path(&path, BLACK))), area);
        assert_eq!(ink(&drawn(|canvas| canvas.fill_with(&path, BLACK))), area);
        assert_eq!(
            ink(&drawn(|canvas| canvas.clipped_to(&path).fill(BLACK))),
            area
        );
        assert_eq!(path.contains((50, 50)), !path.is_even_odd());
    }
}

#[test]
fn a_point_is_inside_where_a_fill_paints_and_tiny_skia_agrees() {
    for seed in 0..60 {
        let path = Scene::new(seed, &[]).path();
        let form = drawn(|canvas| canvas.fill_with(&path, BLACK));
        let by_library = drawn(|canvas| canvas.fill_path(&path, BLACK));
        let pixels = opacities(&form).zip(opacities(&by_library));

        // The line that closes an open piece is an edge too, so each piece is closed.
        let closed = path.to_svg().replace(" M", " Z M") + " Z";
        let edges = Path::from_svg(&closed).unwrap();
        for ((center, opacity), (_, library_opacity)) in pixels.step_by(41) {
            if !edges.is_near(center, 1) {
                let expected = if path.contains(center) { 255 } else { 0 };
                assert_eq!(opacity, expected, "seed {seed}, {center:?}");
                assert_eq!(opacity, library_opacity, "seed {seed}, {center:?}");
            }
        }
    }
}

#[test]
fn a_point_is_near_where_a_round_stroke_paints() {
    for seed in 0..80 {
        let mut scene = Scene::new(seed, &[]);
        let path = scene.path();
        let radius = scene.number(1.0, 20.0);
        let form = drawn(|canvas| canvas.stroke_with(&path, &Stroke::new(2.0 * radius), BLACK));
        for (center, opacity) in opacities(&form).step_by(37) {
            if path.is_near(center, radius - 0.9) {
                assert_eq!(opacity, 255, "seed {seed}, {center:?}");
            } else if !path.is_near(center, radius + 0.9) {
                assert_eq!(opacity, 0, "seed {seed}, {center:?}");
            }
        }
    }
}

#[test]
fn only_a_closed_path_has_a_line_back_to_its_start() {
    let open = Path::through([(0, 0), (10, 0), (10, 10)]);
    assert!(open.contains((8, 2)));
    assert!(!open.is_near((5, 5), 1));
    assert!(open.close().is_near((5, 5), 1));
}

#[test]
fn any_path_survives_svg() {
    for seed in 0..100 {
        let path = Scene::new(seed, &[]).path().even_odd();
        assert_eq!(Path::from_svg(&path.to_svg()).unwrap().even_odd(), path);
    }
    assert_eq!(Path::from_svg(" "), Ok(Path::new()));
}

#[test]
fn svg_can_be_written_tightly() {
    let bounds = |data| Path::from_svg(data).unwrap().bounds();
    assert_eq!(bounds("m1 1+2+0+0+1e+1z"), Rect::new(1, 1, 3, 11));
    assert_eq!(bounds("M.5.5-1-1"), Rect::new(-1, -1, 0.5, 0.5));
    assert_same_area(bounds("M0 0a5 5 0 0110 0"), Rect::new(0, -5, 10, 0), 0.01);
}

#[test]
fn what_is_not_path_data_is_refused_with_a_reason() {
    let cases = [
        ("L1 1", "it does not start with M"),
        ("M0 0 X1 1", "there is no command X"),
        ("M0 0 L1", "a number is missing"),
        ("M0 0 L1 1 # 2 2", "it has a stray character or number"),
        ("12", "it has a stray character or number"),
        ("é", "it has a stray character or number"),
        ("M0 0 L1e999 0", "a number is out of range"),
        ("M0 0 A1e90 1e90 0 1 1 1 1", "a number is out of range"),
        ("M0 0 A1 1 0 1 1 1e-200 0", "a number is out of range"),
    ];
    for (data, reason) in cases {
        let error = Path::from_svg(data).unwrap_err();
        assert_eq!(error.to_string(), format!("not SVG path data: {reason}"));
    }
}
