//! The shapes of an icon that has been read, and their pixels.

use svgtypes::{PathParser, PathSegment as SvgSegment, SimplePathSegment, SimplifyingPathParser};
use tiny_skia::{
    FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Rect, Stroke, Transform,
};

use super::hinting::Hinting;
use super::{IconError, Rendering};
use crate::drawing::Form;

/// The width of the stock icons' pen, as a share of their side.
const PEN_SHARE: f32 = 2.0 / 24.0;
/// In device pixels. A larger icon is sharp enough as it was designed.
const LARGEST_HINTED: u32 = 64;
/// How far a shape may reach beyond the view box, in sides of that. tiny-skia overflows further
/// out.
const FURTHEST_REACH: f32 = 8.0;
/// An arc becomes more curves the larger it is, and so there is a limit to any length.
const GREATEST_LENGTH: f64 = 1e6;

/// All that an icon draws.
pub(super) struct Outlines {
    view_box: Rect,
    shapes: Vec<Shape>,
}

/// A path in the coordinates of the view box, and how it is inked.
pub(super) struct Shape {
    pub path: Path,
    pub inking: Inking,
    pub opacity: f32,
}

pub(super) enum Inking {
    Fill(FillRule),
    Stroke(Stroke),
}

impl Outlines {
    /// `view_box` is the left, the top, the width and the height.
    pub(super) fn new(view_box: [f32; 4], shapes: Vec<Shape>) -> Result<Self, IconError> {
        if shapes.is_empty() {
            return Err(IconError("it draws nothing".into()));
        }
        let [left, top, width, height] = view_box;
        let view_box = Rect::from_xywh(left, top, width, height)
            .filter(|_| width > 0.0 && height > 0.0)
            .ok_or_else(|| IconError("its view box needs a width and a height above 0".into()))?;
        let reach = FURTHEST_REACH * width.max(height);
        if shapes
            .iter()
            .any(|shape| shape.reach_beyond(view_box) > reach)
        {
            return Err(IconError("it draws far outside its view box".into()));
        }
        Ok(Self { view_box, shapes })
    }

    pub(super) fn stroking(path_data: &str, view_box: [i16; 4]) -> Result<Self, IconError> {
        let [.., width, height] = view_box;
        let pen = Stroke {
            width: f32::from(width.max(height)) * PEN_SHARE,
            line_cap: LineCap::Round,
            line_join: LineJoin::Round,
            ..Stroke::default()
        };
        Self::of_path(path_data, view_box, Inking::Stroke(pen))
    }

    pub(super) fn filling(path_data: &str, view_box: [i16; 4]) -> Result<Self, IconError> {
        Self::of_path(path_data, view_box, Inking::Fill(FillRule::Winding))
    }

    fn of_path(path_data: &str, view_box: [i16; 4], inking: Inking) -> Result<Self, IconError> {
        let shape = read_path(path_data)?.map(|path| Shape {
            path,
            inking,
            opacity: 1.0,
        });
        Self::new(view_box.map(f32::from), shape.into_iter().collect())
    }

    pub(super) fn render(mut self, rendering: Rendering) -> Form {
        let Some(mut pixmap) = Pixmap::new(rendering.side, rendering.side) else {
            return Form::default();
        };
        self.scale_about_middle(rendering.side as f32);

        let mut middle = rendering.side as f32 / 2.0;
        if rendering.side <= LARGEST_HINTED
            && let Some(hinting) = Hinting::of(&self.shapes, rendering.side)
        {
            middle = hinting.middle;
            for shape in &mut self.shapes {
                hinting.apply(shape);
            }
        }
        for shape in &self.shapes {
            shape.paint(&mut pixmap, middle, rendering);
        }
        Form::from_pixmap(&pixmap)
    }

    /// Puts the shapes in device pixels, with their origin in the middle of the view box.
    fn scale_about_middle(&mut self, side: f32) {
        let view_box = self.view_box;
        let scale = side / view_box.width().max(view_box.height());
        let middle_x = view_box.left().midpoint(view_box.right());
        let middle_y = view_box.top().midpoint(view_box.bottom());
        let transform = Transform::from_translate(-middle_x, -middle_y).post_scale(scale, scale);

        let shapes = std::mem::take(&mut self.shapes).into_iter();
        self.shapes = shapes
            .filter_map(|shape| shape.transformed(transform))
            .collect();
    }
}

impl Shape {
    fn reach_beyond(&self, view_box: Rect) -> f32 {
        let bounds = self.path.bounds();
        let across = (view_box.left() - bounds.left()).max(bounds.right() - view_box.right());
        let down = (view_box.top() - bounds.top()).max(bounds.bottom() - view_box.bottom());
        let pen_width = match &self.inking {
            Inking::Stroke(pen) => pen.width,
            Inking::Fill(_) => 0.0,
        };
        across.max(down) + pen_width
    }

    /// Returns `None` if a coordinate overflows.
    pub(super) fn transformed(mut self, transform: Transform) -> Option<Self> {
        self.path = self.path.transform(transform)?;
        if let Inking::Stroke(pen) = &mut self.inking {
            let area_scale = transform.sx * transform.sy - transform.kx * transform.ky;
            pen.width *= area_scale.abs().sqrt();
        }
        Some(self)
    }

    /// Paints it with its origin at `middle`, across and down.
    fn paint(&self, pixmap: &mut Pixmap, middle: f32, rendering: Rendering) {
        let ink = rendering.ink;
        let mut paint = Paint::default();
        paint.set_color_rgba8(ink.red, ink.green, ink.blue, (self.opacity * 255.0) as u8);
        paint.anti_alias = !rendering.is_one_bit;
        let shift = Transform::from_translate(middle, middle);

        match &self.inking {
            Inking::Fill(rule) => pixmap.fill_path(&self.path, &paint, *rule, shift, None),
            // Its outline is filled, since tiny-skia strokes a thin line as a fainter hairline.
            Inking::Stroke(pen) => {
                if let Some(outline) = self.path.stroke(pen, 1.0) {
                    pixmap.fill_path(&outline, &paint, FillRule::Winding, shift, None);
                }
            }
        }
    }
}

/// Returns whether `segment` has a length that is over the limit.
fn is_too_large(segment: SvgSegment) -> bool {
    let lengths = match segment {
        SvgSegment::EllipticalArc { rx, ry, x, y, .. } => [rx, ry, x, y],
        SvgSegment::MoveTo { x, y, .. }
        | SvgSegment::LineTo { x, y, .. }
        | SvgSegment::CurveTo { x, y, .. }
        | SvgSegment::SmoothCurveTo { x, y, .. }
        | SvgSegment::Quadratic { x, y, .. }
        | SvgSegment::SmoothQuadratic { x, y, .. } => [x, y, 0.0, 0.0],
        SvgSegment::HorizontalLineTo { x: length, .. }
        | SvgSegment::VerticalLineTo { y: length, .. } => [length; 4],
        SvgSegment::ClosePath { .. } => return false,
    };
    lengths.iter().any(|length| length.abs() > GREATEST_LENGTH)
}

/// Reads SVG path data. Returns `None` if that draws nothing.
pub(super) fn read_path(path_data: &str) -> Result<Option<Path>, IconError> {
    let segments = PathParser::from(path_data);
    if segments.map_while(Result::ok).any(is_too_large) {
        return Err(IconError("it has a length of over a million".into()));
    }
    let mut builder = PathBuilder::new();
    for segment in SimplifyingPathParser::from(path_data) {
        let segment = segment
            .map_err(|error| IconError(format!("in the path data \"{path_data:.40}\": {error}")))?;
        match segment {
            SimplePathSegment::MoveTo { x, y } => builder.move_to(x as f32, y as f32),
            SimplePathSegment::LineTo { x, y } => builder.line_to(x as f32, y as f32),
            SimplePathSegment::Quadratic { x1, y1, x, y } => {
                builder.quad_to(x1 as f32, y1 as f32, x as f32, y as f32);
            }
            SimplePathSegment::CurveTo {
                x1,
                y1,
                x2,
                y2,
                x,
                y,
            } => builder.cubic_to(
                x1 as f32, y1 as f32, x2 as f32, y2 as f32, x as f32, y as f32,
            ),
            SimplePathSegment::ClosePath => builder.close(),
        }
    }
    Ok(builder.finish())
}
