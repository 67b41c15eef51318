//! The properties of SVG that say how a shape is inked and placed.

use roxmltree::Node;
use tiny_skia::{FillRule, LineCap, LineJoin, Stroke, Transform};

use super::IconError;
use super::markup::{bad_value, number};

/// What an element inherits from the groups around it.
#[derive(Clone)]
pub(super) struct Style {
    pub fill: Paint,
    pub fill_rule: FillRule,
    pub stroke: Paint,
    pub pen: Stroke,
    pub opacity: f32,
    pub is_hidden: bool,
    pub transform: Transform,
}

/// A fill or a stroke. Its colour does not matter, since it gets the ink.
#[derive(Clone, Copy)]
pub(super) struct Paint {
    pub is_on: bool,
    pub opacity: f32,
}

impl Default for Style {
    fn default() -> Self {
        let paint = |is_on| Paint {
            is_on,
            opacity: 1.0,
        };
        Self {
            fill: paint(true),
            fill_rule: FillRule::Winding,
            stroke: paint(false),
            pen: Stroke::default(),
            opacity: 1.0,
            is_hidden: false,
            transform: Transform::identity(),
        }
    }
}

impl Style {
    /// Returns this style, as the attributes of `element` and then its `style` change it.
    pub(super) fn within(&self, element: Node<'_, '_>) -> Result<Self, IconError> {
        let mut style = self.clone();
        for attribute in element.attributes() {
            style.set(attribute.name(), attribute.value().trim())?;
        }
        let declarations = element.attribute("style").unwrap_or_default().split(';');
        for (name, value) in declarations.filter_map(|declaration| declaration.split_once(':')) {
            style.set(name.trim(), value.trim())?;
        }
        Ok(style)
    }

    fn set(&mut self, name: &str, value: &str) -> Result<(), IconError> {
        match (name, value) {
            (_, "inherit") | ("transform", "none") => {}
            ("fill", _) => self.fill.is_on = !matches!(value, "none" | "transparent"),
            ("fill-opacity", _) => self.fill.opacity = opacity(name, value)?,
            ("fill-rule", "evenodd") => self.fill_rule = FillRule::EvenOdd,
            ("fill-rule", _) => self.fill_rule = FillRule::Winding,
            ("stroke", _) => self.stroke.is_on = !matches!(value, "none" | "transparent"),
            ("stroke-opacity", _) => self.stroke.opacity = opacity(name, value)?,
            ("stroke-width", _) => self.pen.width = number(name, value)?,
            ("stroke-linecap", "round") => self.pen.line_cap = LineCap::Round,
            ("stroke-linecap", "square") => self.pen.line_cap = LineCap::Square,
            ("stroke-linecap", _) => self.pen.line_cap = LineCap::Butt,
            ("stroke-linejoin", "round") => self.pen.line_join = LineJoin::Round,
            ("stroke-linejoin", "bevel") => self.pen.line_join = LineJoin::Bevel,
            ("stroke-linejoin", _) => self.pen.line_join = LineJoin::Miter,
            ("opacity", _) => self.opacity *= opacity(name, value)?,
            ("display", "none") => self.is_hidden = true,
            ("transform", _) => {
                let own = transform(value).ok_or_else(|| bad_value(name, value))?;
                self.transform = self.transform.pre_concat(own);
            }
            _ => {}
        }
        Ok(())
    }
}

fn transform(text: &str) -> Option<Transform> {
    let matrix: svgtypes::Transform = text.parse().ok()?;
    Some(Transform::from_row(
        matrix.a as f32,
        matrix.b as f32,
        matrix.c as f32,
        matrix.d as f32,
        matrix.e as f32,
        matrix.f as f32,
    ))
}

fn opacity(name: &str, text: &str) -> Result<f32, IconError> {
    let share = match text.strip_suffix('%') {
        Some(percent) => number(name, percent)? / 100.0,
        None => number(name, text)?,
    };
    Ok(share.clamp(0.0, 1.0))
}
