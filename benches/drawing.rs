//! What a frame costs while one of 10,000 figures is dragged in the example `drawing`, at 1920 by
//! 1080: the event, the tool, the document and the repaint, with no window system.
//! `cargo bench --bench drawing`
#![allow(dead_code, reason = "the example's `main`")]

#[path = "../examples/drawing/main.rs"]
mod drawing;

use std::time::Instant;

use drawing::model::{Drawing, End, Figure, Layer, Shape};
use drawing::view::DrawingView;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

const FRAMES: u32 = 1000;

/// Each cell has two labelled shapes and a connector between them, but the last has only one.
const CELLS_IN_A_ROW: u64 = 60;
const FIGURES: u64 = 10_000;

/// The shape that is dragged. It is in the middle, and has a connector.
const DRAGGED: u64 = 3 * (27 * CELLS_IN_A_ROW + 30);

fn figure(id: u64) -> Figure {
    let cell = id / 3;
    let column = (cell % CELLS_IN_A_ROW) as f64;
    let row = (cell / CELLS_IN_A_ROW) as f64;
    let frame = Rect::from_extent((column * 260.0, row * 140.0), (100, 60));
    let on = |id| End {
        point: Point::ZERO,
        figure: Some(id),
    };

    let mut figure = match id % 3 {
        0 => Figure::new(Shape::Rectangle, frame),
        1 => Figure::new(Shape::Ellipse, frame.translated((140, 60))),
        _ => Figure::connecting(on(id - 2), on(id - 1)),
    };
    if figure.connector().is_none() {
        figure.label = format!("Step {id}");
    }
    figure.id = id;
    figure.layer = 1;
    figure
}

fn paper(app: &Harness) -> ViewRef<'_, DrawingView> {
    let mut views = app.top_view().with_all_sub_views();
    views.find_map(ViewRef::of_type).unwrap()
}

fn milliseconds(run: impl FnOnce()) -> f64 {
    let start = Instant::now();
    run();
    start.elapsed().as_secs_f64() * 1e3
}

/// Prints a row for a drag while `in_sight` of the drawing is fitted to the view.
fn measure(title: &str, in_sight: impl Fn(&Drawing) -> Rect) {
    let layers = [Layer::new(1, "Steps")].into();
    let drawing = Drawing::new(layers, (0..FIGURES).map(figure).collect());
    let mut app = Harness::open(|ui| _ = drawing::kind().new_document(ui, drawing.clone()));
    app.set_catching_mistakes(false).resize(1920, 1080);
    let editor = paper(&app).read(|view| view.editor);
    editor
        .zoom
        .change(&app, |zoom| zoom.fit_to(in_sight(&drawing)));
    app.settle();

    let start = paper(&app).display_transform(figure(DRAGGED).frame.center());
    app.move_to(start).press(MouseButton::Red);
    let mut times = Vec::new();
    for frame in 0..FRAMES {
        let angle = f64::from(frame) / 25.0;
        let pointer = start + Point::new(300.0 * angle.sin(), 200.0 * (1.3 * angle).sin());
        times.push(milliseconds(|| _ = app.move_to(pointer)));
    }
    assert_eq!(app.release(MouseButton::Red).stale_pixel(), None);
    let [dragged] = editor.selected(&app).try_into().unwrap();
    assert_ne!(dragged.frame, figure(DRAGGED).frame);

    times.sort_by(f64::total_cmp);
    let median = times[times.len() / 2];
    let p99 = times[times.len() * 99 / 100];
    let repaint = milliseconds(|| _ = app.full_repaint());
    println!("| {title} | {median:.2} | {p99:.2} | {repaint:.1} |");
}

fn main() {
    println!(
        "| In sight | Median, ms | 99th percentile, ms | A full repaint, ms |\n|---|--:|--:|--:|"
    );
    measure("About 120 figures, at their own size", |_| {
        figure(DRAGGED).frame.expanded((760, 440, 760, 440))
    });
    measure("All 10,000", |drawing| drawing.painted_area().unwrap());
}
