//! Painting figures on a canvas, for the window and for a PNG file alike.

use smalltalk_mvc::graphics::Stroke;
use smalltalk_mvc::prelude::*;

use super::model::{Drawing, Figure, Shape};

/// A label whose letters would be lower than this many pixels is left out.
const LEAST_TEXT_SIZE: f64 = 3.0;

/// What figures are painted on.
#[derive(Clone, Copy)]
pub struct Paper {
    pub color: Color,
    /// Pixels to a unit of the drawing.
    pub scale: f64,
}

/// Paints those figures of `drawing` that `canvas` can show.
pub fn paint_drawing(canvas: &mut Canvas<'_>, drawing: &Drawing, paper: Paper) {
    // Smoothing reaches a pixel beyond a figure.
    let wanted = canvas.visible_area().expanded(1.0 / paper.scale);
    let mut canvas = canvas.magnified();
    for figure in drawing.shown() {
        if figure.painted_area().intersects(wanted) {
            paint_figure(&mut canvas, figure, paper);
        }
    }
}

fn paint_figure(canvas: &mut Canvas<'_>, figure: &Figure, paper: Paper) {
    let style = figure.style;
    if let Some(fill) = style.fill_on(paper.color) {
        canvas.fill_path(&figure.body(), fill);
    }
    if let Shape::Picture(picture) = &figure.shape {
        canvas.picture(picture, figure.frame);
    }

    if style.line_width > 0.0 {
        let mut stroke = Stroke::new(style.line_width);
        if let Some(dashes) = style.dashes() {
            stroke = stroke.dashed(dashes);
        }
        canvas.stroke_with(&figure.outline(), &stroke, style.line);
    }
    if let Some(connector) = figure.connector() {
        for arrowhead in connector.arrowheads(style.line_width) {
            canvas.fill_path(&arrowhead, style.line);
        }
    }

    if !figure.label.is_empty() && style.text_size * paper.scale >= LEAST_TEXT_SIZE {
        // A tall accent must not reach beyond the area that is repainted for the figure.
        paint_label(&mut canvas.clipped(figure.label_box()), figure, paper);
    }
}

fn paint_label(canvas: &mut Canvas<'_>, figure: &Figure, paper: Paper) {
    let style = figure.style;
    let ink = style.ink_on(paper.color);
    for row in figure.label_rows() {
        canvas.text(row.text, row.origin, style.font(), ink);
    }
}
