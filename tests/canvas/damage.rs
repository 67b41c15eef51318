//! A repaint of part of a drawing equals a repaint of all of it.

use crate::scene::Scene;
use crate::support::*;

/// The environment variable `CANVAS_SEEDS` sets how many drawings it tries.
#[test]
fn any_part_of_any_drawing_repaints_exactly() {
    let seeds = std::env::var("CANVAS_SEEDS").map_or(90, |number| number.parse().unwrap());
    for seed in 0..seeds {
        let theme = [Theme::light(), Theme::classic()][usize::from(seed % 5 == 0)];
        let mut app = showing(theme, move |canvas| Scene::new(seed, &[]).draw(canvas, 8));
        let scale = [1.0, 1.5, 2.0][seed as usize % 3];
        app.set_scale_factor(scale);
        let whole = app.screenshot();
        app.take_repainted_pixels();

        let mut random = seeded(seed);
        for _ in 0..6 {
            let [left, top] = [0; 2].map(|_| random.random_range(0.0..95.0));
            let [width, height] = [0; 2].map(|_| random.random_range(0.5..60.0));
            let damage = Rect::from_extent((left, top), (width, height));
            app.top_view().invalidate_area(damage);
            app.settle();

            assert!(app.screenshot() == whole, "seed {seed}, {damage:?}");
            let repainted = app.take_repainted_pixels() as usize;
            assert!((1..whole.pixels().len() / 2).contains(&repainted));
        }
        assert_eq!(app.stale_pixel(), None, "seed {seed}");
    }
}

#[test]
fn a_shape_too_large_for_one_band_has_no_seam() {
    let shape = Path::circle((500, 500), 480);
    let mut whole = Form::new(1000, 1000);
    whole.canvas(1.0).fill_with(&shape, BLACK);

    let strip = Rect::new(10, 400, 60, 700);
    let mut part = Form::new(1000, 1000);
    part.canvas(1.0).clipped(strip).fill_with(&shape, BLACK);
    assert_eq!(part.part(strip), whole.part(strip));
    assert_eq!(alpha(&whole, 500, 970), 255);
}

#[test]
fn a_stroke_paints_nothing_outside_its_bounds_and_they_leave_little_to_spare() {
    for seed in 0..150 {
        let mut scene = Scene::new(seed, &[]);
        let path = scene.path();
        let stroke = scene.stroke();
        let to_form = Affine::scale(0.25).then(Affine::translation((35, 35)));
        let form = drawn(|canvas| {
            canvas
                .with_affine(to_form)
                .stroke_with(&path, &stroke, BLACK);
        });
        if ink(&form) == 0.0 {
            continue;
        }

        let bounds = to_form.bounds_of(stroke.bounds(&path));
        let inked = inked_area(&form);
        let touched = bounds.expanded(0.999_999);
        assert_eq!(inked.intersection(touched), inked, "seed {seed}");
        if stroke.dashes().is_empty() {
            assert_same_area(inked, bounds, 2.0 + stroke.width / 4.0);
        }
    }
}

#[test]
fn a_turned_figure_that_is_moved_by_its_bounds_leaves_no_trail() {
    let stroke = Stroke::new(5).join(LineJoin::Miter).miter_limit(10);
    let spike = Path::through([(-15, -4), (15, 0), (-15, 4)]).close();
    let placing = |step: u32| {
        Affine::rotation(step * 23).then(Affine::translation((25.3 + f64::from(step), 31.7)))
    };

    let step = std::rc::Rc::new(std::cell::Cell::new(0));
    let mut app = showing(Theme::light(), {
        let step = step.clone();
        let stroke = stroke.clone();
        let spike = spike.clone();
        move |canvas| {
            let mut turned = canvas.with_affine(placing(step.get()));
            turned.stroke_with(&spike, &stroke, BLACK);
        }
    });
    app.set_scale_factor(1.5);
    for next in 1..16 {
        app.screenshot();
        for place in [step.replace(next), next] {
            let area = placing(place).bounds_of(stroke.bounds(&spike));
            app.top_view().invalidate_area(area);
        }
        assert_eq!(app.settle().stale_pixel(), None, "step {next}");
    }
}
