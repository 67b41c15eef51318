//! Clipping to paths.

use crate::support::*;

#[test]
fn a_clip_has_the_smooth_edge_of_a_fill() {
    let circle = Path::circle((50.3, 50), 31);
    let clipped = drawn(|canvas| canvas.clipped_to(&circle).fill(BLACK));
    let filled = drawn(|canvas| canvas.fill_with(&circle, BLACK));
    assert!(greatest_difference(&clipped, &filled) <= 1);
    assert!(opacities(&clipped).any(|(_, opacity)| (100..150).contains(&opacity)));
}

#[test]
fn clips_nest_and_end_with_their_canvas() {
    let left = Path::circle((35, 50), 30);
    let right = Path::circle((65, 50), 30);
    let form = drawn(|canvas| {
        let mut outer = canvas.clipped_to(&left);
        let mut inner = outer.clipped_to(&right);
        inner.in_display_coordinates().fill(RED);
        outer.fill_rect(Rect::new(0, 0, 20, 100), BLUE);
        canvas.fill_rect(Rect::new(0, 0, 5, 5), BLACK);
    });
    let colors = [
        (50, 50),
        (15, 50),
        (2, 2),
        (25, 50),
        (80, 50),
        (38, 25),
        (8, 23),
    ]
    .map(|(x, y)| form.color_at(x, y).unwrap());
    assert_eq!(colors[..3], [RED, BLUE, BLACK]);
    assert_eq!(colors[3..], [Color::TRANSPARENT; 4]);
}

#[test]
fn every_way_of_drawing_is_cut_at_the_path_and_unchanged_inside_it() {
    let image = Form::filled(100, 100, RED);
    let whole = Path::rect(PAGE);
    let font = Font::sans(30).bold();
    let drawings: [&dyn Fn(&mut Canvas<'_>); 13] = [
        &|canvas| canvas.fill(RED),
        &|canvas| canvas.fill_rect(PAGE, RED.with_alpha(99)),
        &|canvas| canvas.border(PAGE, 40, RED),
        &|canvas| canvas.shadow(PAGE.inset(40), 40, RED),
        &|canvas| canvas.fill_path(&whole, RED),
        &|canvas| canvas.line((0, 0), (100, 100), 20, RED),
        &|canvas| canvas.fill_with(&whole, Gradient::radial((0, 0), 99).stop(0, RED)),
        &|canvas| canvas.stroke_with(&whole, &Stroke::new(80), RED),
        &|canvas| canvas.form(&image, PAGE),
        &|canvas| canvas.form(&image, PAGE.inset(3)),
        &|canvas| canvas.magnified_form(&image, PAGE),
        &|canvas| canvas.tile(&image),
        &|canvas| canvas.text("MMMM\nMMMM", (0, 10), font, RED),
    ];
    let circle = Path::circle((50, 50), 30);
    let turns = [None, Some(0), Some(20)];

    for (index, draw) in drawings.into_iter().enumerate() {
        for degrees in turns {
            let draw = |canvas: &mut Canvas<'_>| match degrees {
                Some(turn) => draw(&mut canvas.with_affine(Affine::rotation(turn).about((50, 50)))),
                None => draw(canvas),
            };
            let free = drawn(draw);
            let clipped = drawn(|canvas| draw(&mut canvas.clipped_to(&circle)));
            assert!(ink(&clipped) > 100.0, "drawing {index}");
            for ((center, inside), (_, expected)) in opacities(&clipped).zip(opacities(&free)) {
                let distance = center.distance_to(PAGE.center());
                assert!(distance > 29.0 || inside == expected, "drawing {index}");
                assert!(distance < 31.0 || inside == 0, "drawing {index}");
            }
        }
    }
}

#[test]
fn the_visible_area_shrinks_to_the_path() {
    drawn(|canvas| {
        let circle = Path::circle((50, 50), 10);
        assert_eq!(canvas.clipped_to(&circle).visible_area(), circle.bounds());
        assert!(canvas.clipped_to(&Path::new()).visible_area().is_empty());
    });
}
