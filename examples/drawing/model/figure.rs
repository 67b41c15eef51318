//! One thing in a drawing, and its geometry.

use serde::{Deserialize, Serialize};
use smalltalk_mvc::graphics::Picture;
use smalltalk_mvc::prelude::*;

use super::{Arrows, Connector, End, LayerId, Style, stored};

/// What a connector knows a figure by. It is saved with the drawing.
pub type FigureId = u64;
pub type GroupId = u64;

const CORNER_RADIUS: f64 = 8.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub id: FigureId,
    pub layer: LayerId,
    /// The groups that it is in, with the outermost last.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<GroupId>,
    pub shape: Shape,
    /// The box that the shape fills. A connector's follows its ends.
    #[serde(with = "stored::rect")]
    pub frame: Rect,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub label: String,
    pub style: Style,
    /// What [`measure_label`](Self::measure_label) found. Each repaint asks this of every figure.
    #[serde(skip)]
    pub(super) label_size: Point,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Shape {
    Rectangle,
    Ellipse,
    Diamond,
    Text,
    Picture(#[serde(with = "stored::picture")] Picture),
    Connector(Connector),
}

impl Shape {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Rectangle => "Rectangle",
            Self::Ellipse => "Ellipse",
            Self::Diamond => "Diamond",
            Self::Text => "Text",
            Self::Picture(_) => "Picture",
            Self::Connector(_) => "Connector",
        }
    }

    fn usual_style(&self) -> Style {
        match self {
            Self::Rectangle => Style::tinted(Color::hex(0x3b82f6)),
            Self::Ellipse => Style::tinted(Color::hex(0x10b981)),
            Self::Diamond => Style::tinted(Color::hex(0xf59e0b)),
            Self::Text | Self::Picture(_) => Style::BARE,
            Self::Connector(_) => Style::LINE,
        }
    }
}

impl Figure {
    /// Makes a figure that is in no drawing yet, and so has no id or layer of its own.
    pub fn new(shape: Shape, frame: Rect) -> Self {
        Self {
            id: 0,
            layer: 0,
            groups: Vec::new(),
            style: shape.usual_style(),
            shape,
            frame,
            label: String::new(),
            label_size: Point::ZERO,
        }
    }

    /// Makes a connector that points from `start` to `finish`.
    pub fn connecting(start: End, finish: End) -> Self {
        let connector = Connector {
            start,
            finish,
            arrows: Arrows::Finish,
        };
        Self::new(Shape::Connector(connector), connector.bounds())
    }

    pub fn connector(&self) -> Option<&Connector> {
        match &self.shape {
            Shape::Connector(connector) => Some(connector),
            _ => None,
        }
    }

    pub fn connector_mut(&mut self) -> Option<&mut Connector> {
        match &mut self.shape {
            Shape::Connector(connector) => Some(connector),
            _ => None,
        }
    }

    /// Returns the box around all that it paints.
    pub fn painted_area(&self) -> Rect {
        let overhang = match self.shape {
            Shape::Connector(_) => Connector::arrow_length(self.style.line_width),
            _ => self.style.line_width / 2.0,
        };
        self.frame.expanded(overhang + 1.0).union(self.label_box())
    }

    /// Returns boxes that together cover all that it paints. A long, slanting connector paints
    /// little of the box around it, so it has a box for each piece.
    pub fn painted_parts(&self) -> Vec<Rect> {
        const PIECES: u32 = 4;

        let Some(connector) = self.connector() else {
            return vec![self.painted_area()];
        };
        let step = (connector.finish.point - connector.start.point) / f64::from(PIECES);
        let margin = Connector::arrow_length(self.style.line_width) + 1.0;
        let mut parts = Vec::new();
        for piece in 0..PIECES {
            let start = connector.start.point + step * f64::from(piece);
            parts.push(Rect::from_extent(start, step).normalized().expanded(margin));
        }
        if !self.label.is_empty() {
            parts.push(self.label_box());
        }
        parts
    }

    /// Returns the path that is filled. A connector's is the box of its label.
    pub fn body(&self) -> Path {
        match self.shape {
            Shape::Connector(_) => Path::rounded_rect(self.label_box(), CORNER_RADIUS),
            _ => self.outline(),
        }
    }

    /// Returns the path that is stroked.
    pub fn outline(&self) -> Path {
        let frame = self.frame;
        match &self.shape {
            Shape::Rectangle => Path::rounded_rect(frame, CORNER_RADIUS),
            Shape::Ellipse => Path::ellipse(frame),
            Shape::Diamond => {
                let Point { x, y } = frame.center();
                let tips = [
                    (x, frame.top),
                    (frame.right, y),
                    (x, frame.bottom),
                    (frame.left, y),
                ];
                Path::through(tips).close()
            }
            Shape::Text | Shape::Picture(_) => Path::rect(frame),
            Shape::Connector(connector) => {
                let [start, finish] = connector.shaft(self.style.line_width);
                if self.label.is_empty() {
                    return Path::through([start, finish]);
                }
                // The line has a gap for the label.
                let gap = Self::new(Shape::Rectangle, self.label_box());
                Path::through([start, gap.edge_towards(start)])
                    .move_to(gap.edge_towards(finish))
                    .line_to(finish)
            }
        }
    }

    /// Returns whether `point` is on it, or within `slack` of its line. A shape with no fill and no
    /// label is hollow, so that what lies under it can be reached.
    pub fn is_at(&self, point: Point, slack: f64) -> bool {
        if !self.painted_area().expanded(slack).contains(point) {
            return false;
        }
        let is_inside = match &self.shape {
            Shape::Text | Shape::Picture(_) => self.frame.contains(point),
            Shape::Connector(connector) => {
                self.label_box().contains(point) || connector.line().is_near(point, slack)
            }
            _ if self.style.fill.alpha == 0 && self.label.is_empty() => false,
            _ => self.outline().contains(point),
        };
        is_inside
            || self
                .outline()
                .is_near(point, slack + self.style.line_width / 2.0)
    }

    /// Returns where a line from its centre to `aim` leaves it.
    pub fn edge_towards(&self, aim: Point) -> Point {
        let center = self.frame.center();
        let direction = aim - center;
        let across = direction.x.abs() / (self.frame.width() / 2.0).max(1.0);
        let down = direction.y.abs() / (self.frame.height() / 2.0).max(1.0);
        // How many times further the aim is than the edge.
        let ratio = match self.shape {
            Shape::Ellipse => across.hypot(down),
            Shape::Diamond => across + down,
            _ => across.max(down),
        };
        center + direction / ratio.max(1.0)
    }

    /// Moves and stretches it. Its line and its text keep their size.
    pub fn transform(&mut self, transformation: WindowingTransformation) {
        self.frame = transformation.apply(self.frame).normalized();
        if let Some(connector) = self.connector_mut() {
            for end in connector.ends_mut() {
                end.point = transformation.apply(end.point);
            }
        }
        if transformation.has_scale() {
            self.measure_label();
        }
    }

    pub fn move_by(&mut self, offset: Point) {
        self.transform(WindowingTransformation::IDENTITY.translate_by(offset));
    }
}

/// Returns the box around `figures`, if there are any.
pub fn bounds_of<'a>(figures: impl IntoIterator<Item = &'a Figure>) -> Option<Rect> {
    figures
        .into_iter()
        .map(|figure| figure.frame)
        .reduce(Rect::union)
}
