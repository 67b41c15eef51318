//! The SVG and PNG that the editor writes.

use std::fs;

use smalltalk_mvc::prelude::*;

use crate::drawing::export::{self, svg};
use crate::drawing::model::{Drawing, Figure, Shape};
use crate::support::{Run, connected_pair};

#[test]
fn a_png_has_the_figures_at_twice_their_size_and_no_handles() {
    let mut run = Run::blank();
    run.draw('r', (100, 100), (200, 160));
    run.key(Keystroke::command('e').shifted()).key(Key::Enter);
    run.wait_until(|app| app.shows("Exported plan.png"));

    let form = Form::from_png(&fs::read(run.path("plan.png")).unwrap()).unwrap();
    assert_eq!((form.width(), form.height()), (272, 192));
    assert_eq!(form.color_at(34, 34), Some(Color::WHITE));
    assert_eq!(form.color_at(36, 96), Some(run.figures()[0].style.line));
}

#[test]
fn an_empty_and_a_vast_drawing_both_export() {
    let mut drawing = Drawing::default();
    assert_eq!(export::to_form(&drawing).width(), 64);
    drawing.add(1, Figure::new(Shape::Ellipse, Rect::new(0, 0, 1e9, 10)));
    assert_eq!(export::to_form(&drawing).width(), 8192);
}

#[test]
fn a_label_stays_text_in_an_svg() {
    let mut run = connected_pair();
    run.key(Key::Enter)
        .type_text("</text><script>&")
        .key(Key::Enter);
    run.command('e').key(Key::Enter);
    run.wait_until(|app| app.shows("Exported plan.svg"));
    let svg = fs::read_to_string(run.path("plan.svg")).unwrap();
    assert!(
        svg.contains(">&lt;/text&gt;&lt;script&gt;&amp;</text>"),
        "{svg}"
    );

    let mut drawing = Drawing::default();
    let mut text = Figure::new(Shape::Text, Rect::default());
    text.set_label("a\u{1}b".into());
    drawing.add(1, text);
    assert!(svg::write(&drawing).contains(">a\u{fffd}b<"));
}

#[test]
fn a_hidden_layer_is_not_exported() {
    let mut drawing = crate::drawing::model::sample::drawing();
    assert!(svg::write(&drawing).contains("Drag a box"));
    let mut layers = drawing.layers();
    layers.iter_mut().next().unwrap().is_shown = false;
    drawing.set_layers(layers).unwrap();
    assert!(!svg::write(&drawing).contains("Drag a box"));
}

/// resvg, which shares none of the editor's painting, must draw the same picture.
#[cfg(feature = "svg")]
#[test]
fn the_svg_looks_as_the_png_does() {
    use smalltalk_mvc::graphics::Picture;

    let drawing = crate::drawing::model::file::read(include_str!("version-1.drawing")).unwrap();
    let png = export::to_form(&drawing);
    let picture = Picture::from_bytes(svg::write(&drawing).into_bytes()).unwrap();
    let mut rendered = Form::new(png.width(), png.height());
    rendered.canvas(1.0).picture(&picture, png.bounds());

    // Letters may lie a pixel apart, so it compares the ink in blocks.
    let ink_in = |form: &Form, block: Rect| -> u32 {
        let part = form.part(block);
        let greens = part.pixels().iter().map(|pixel| pixel.to_be_bytes()[2]);
        greens.map(|green| 255 - u32::from(green)).sum::<u32>() / 256
    };
    for top in (0..png.height()).step_by(16) {
        for left in (0..png.width()).step_by(16) {
            let block = Rect::from_extent((left, top), (16, 16));
            let difference = ink_in(&png, block).abs_diff(ink_in(&rendered, block));
            assert!(difference < 24, "{difference} in {block:?}");
        }
    }
}
