//! What the editor shows when it is started with no file: a diagram of the triad.

use smalltalk_mvc::prelude::*;

use super::{Drawing, End, Figure, FigureId, Layer, LayerId, Shape, Style};

const NOTES: LayerId = 3;
const TRIAD: LayerId = 2;
const BACKGROUND: LayerId = 1;

pub fn drawing() -> Drawing {
    let layers = [
        Layer::new(NOTES, "Notes"),
        Layer::new(TRIAD, "Triad"),
        Layer {
            is_locked: true,
            ..Layer::new(BACKGROUND, "Background")
        },
    ];
    let mut drawing = Drawing::new(layers.into(), [].into());

    let mut window = Figure::new(Shape::Rectangle, Rect::new(40, 250, 660, 390));
    window.style = Style {
        fill: Style::LINE.line.with_alpha(16),
        line_width: 1.0,
        is_dashed: true,
        ..Style::LINE
    };
    drawing.add(BACKGROUND, window);

    let mut add_part = |shape, origin: (i32, i32), label: &str, color| {
        let mut part = Figure::new(shape, Rect::from_extent(origin, (160, 80)));
        part.style = Style::tinted(Color::hex(color));
        part.set_text_size(16.0);
        part.set_label(label.into());
        drawing.add(TRIAD, part)
    };
    let model = add_part(Shape::Rectangle, (270, 100), "Model", 0x8b5cf6);
    let view = add_part(Shape::Rectangle, (70, 280), "View", 0x3b82f6);
    let controller = add_part(Shape::Rectangle, (470, 280), "Controller", 0xf59e0b);
    let user = add_part(Shape::Ellipse, (270, 460), "User", 0x10b981);

    drawing.add(TRIAD, arrow(controller, model, "changes"));
    drawing.add(TRIAD, arrow(view, user, "shows"));
    drawing.add(TRIAD, arrow(user, controller, "points and types"));
    drawing.add(TRIAD, arrow(view, controller, "hands over control"));
    let mut update = arrow(model, view, "updates");
    update.style.is_dashed = true;
    drawing.add(TRIAD, update);

    drawing.add(NOTES, text((36, 24), "Model, view and controller", 24.0));
    drawing.add(
        NOTES,
        text((36, 60), "Drag a box, and its arrows follow.", 14.0),
    );
    drawing
}

fn arrow(from: FigureId, to: FigureId, label: &str) -> Figure {
    let on = |figure| End {
        point: Point::ZERO,
        figure: Some(figure),
    };
    let mut arrow = Figure::connecting(on(from), on(to));
    arrow.set_label(label.into());
    arrow
}

fn text(origin: (i32, i32), label: &str, size: f64) -> Figure {
    let mut text = Figure::new(Shape::Text, Rect::from_extent(origin, Point::ZERO));
    text.set_text_size(size);
    text.set_label(label.into());
    text
}
