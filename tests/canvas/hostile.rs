//! Numbers that make no sense, or are very large or very small.

use crate::scene::Scene;
use crate::support::*;

const WILD: [f64; 13] = [
    f64::NAN,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::MAX,
    0.0,
    -3.0,
    1e-9,
    1e-300,
    3e4,
    5e6,
    -1e12,
    1e30,
    -1e90,
];

/// The environment variable `CANVAS_SEEDS` sets how many drawings it tries.
#[test]
fn no_number_brings_a_panic_or_takes_much_memory() {
    let seeds = std::env::var("CANVAS_SEEDS").map_or(600, |number| number.parse().unwrap());
    for seed in 0..seeds {
        let allocated = allocation_counter::measure(|| {
            let mut scene = Scene::new(seed, &WILD);
            drawn(|canvas| scene.draw(canvas, 4));

            let path = scene.path();
            path.contains(scene.point());
            path.is_near(scene.point(), scene.number(0.0, 9.0));
            assert!(path.bounds().width() >= 0.0, "seed {seed}");
            assert!(scene.stroke().bounds(&path).width() >= 0.0, "seed {seed}");
        });
        assert!(allocated.bytes_max < 20_000_000, "seed {seed}");
    }
}

#[test]
fn a_transformation_with_no_inverse_shows_nothing() {
    let flat = [
        Affine::scale(0),
        Affine::stretch(1, 0),
        Affine::new([1.0, 2.0, 2.0, 4.0, 0.0, 0.0]),
        Affine::rotation(f64::NAN),
        Affine::translation((f64::INFINITY, 0)),
    ];
    for affine in flat {
        assert_eq!(affine.inverse(), None);
        let form = drawn(|canvas| {
            let mut flattened = canvas.with_affine(affine);
            assert!(flattened.visible_area().is_empty());
            flattened.fill(BLACK);
            Scene::new(1, &[]).draw(&mut flattened, 40);
        });
        assert_eq!(ink(&form), 0.0, "{affine:?}");
    }
}

#[test]
fn dashes_too_fine_to_see_make_a_fainter_line() {
    let line = Path::through([(-1e9, 50.0), (1e9, 50.0)]);
    let stroke = Stroke::new(2).cap(LineCap::Butt).dashed([1e-9, 3e-9]);
    let form = drawn(|canvas| canvas.stroke_with(&line, &stroke, BLACK));
    assert_close(ink(&form), 200.0 / 4.0, 1.0);
}

#[test]
fn dashes_keep_their_places_on_a_line_that_is_mostly_out_of_sight() {
    let stroke = Stroke::new(2).cap(LineCap::Butt).dashed([6, 4]);
    let [short, long] = [10.0, 1e10].map(|beyond| {
        let line = Path::through([(-beyond, 50.0), (100.0 + beyond, 50.0)]);
        drawn(|canvas| canvas.stroke_with(&line, &stroke, BLACK))
    });
    assert!(greatest_difference(&short, &long) <= 1);
    assert_close(ink(&long), 120.0, 0.5);
}

#[test]
fn the_edge_of_a_circle_a_billion_pixels_wide_is_where_it_should_be() {
    let circle = Path::circle((50.0, 50.0 + 5e8), 5e8);
    let filled = drawn(|canvas| canvas.fill_with(&circle, BLACK));
    assert_close(ink(&filled), 5000.0, 6.0);

    let dashed = Stroke::new(4).cap(LineCap::Butt).dashed([5, 5]);
    let stroked = drawn(|canvas| canvas.stroke_with(&circle, &dashed, BLACK));
    assert_close(ink(&stroked), 200.0, 2.0);
}

#[test]
fn a_rectangle_with_no_end_fills_a_turned_canvas() {
    let everywhere = PAGE.expanded(f64::INFINITY);
    let magnified = drawn(|canvas| canvas.magnified().fill_rect(everywhere, BLACK));
    assert_eq!(ink(&magnified), 10_000.0);
    let turned = drawn(|canvas| {
        let mut turned = canvas.with_affine(Affine::rotation(30));
        turned.fill_rect(everywhere, BLACK);
    });
    assert_eq!(ink(&turned), 10_000.0);
}
