//! The surfaces that controls, menus and prompts lie on, and the rings and outlines around them.

use mvc_core::{Canvas, Color, Font, Path, Point, Rect};

use super::{Kit, Radius, Spacing};

/// The opacity of the wash over a control whose value is refused.
const ERROR_TINT: u8 = 14;

/// The line around an [edged box](Kit::edged_box).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Edge {
    /// Its width in logical pixels.
    pub width: f64,
    /// Its colour.
    pub color: Color,
}

impl Edge {
    /// Returns an edge that is `width` logical pixels wide.
    pub fn new(width: impl Into<f64>, color: Color) -> Self {
        Self {
            width: width.into(),
            color,
        }
    }
}

/// What a [button](Kit::button), a check box or a radio button shows. By default all is false.
///
/// ```
/// # use mvc_views::kit::ButtonState;
/// let state = ButtonState::default().on(true).hovered(true);
/// assert!(state.is_on && !state.is_pressed);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[expect(clippy::struct_excessive_bools, reason = "each can vary by itself")]
pub struct ButtonState {
    /// It is a switch that is on.
    pub is_on: bool,
    /// It is the default button of its form, and so stands out.
    pub is_default: bool,
    /// The pointer is over it.
    pub is_hovered: bool,
    /// It is held down.
    pub is_pressed: bool,
}

impl ButtonState {
    /// Says whether it is on.
    #[must_use]
    pub fn on(self, is_on: bool) -> Self {
        Self { is_on, ..self }
    }

    /// Says whether it is the default button of its form.
    #[must_use]
    pub fn default_button(self, is_default: bool) -> Self {
        Self { is_default, ..self }
    }

    /// Says whether the pointer is over it.
    #[must_use]
    pub fn hovered(self, is_hovered: bool) -> Self {
        Self { is_hovered, ..self }
    }

    /// Says whether it is held down.
    #[must_use]
    pub fn pressed(self, is_pressed: bool) -> Self {
        Self { is_pressed, ..self }
    }
}

/// How to write on a [button](Kit::button).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LabelStyle {
    /// The label's font.
    pub font: Font,
    /// The label's colour.
    pub color: Color,
}

/// Plates, panels and rings.
impl Kit<'_> {
    /// How far the shadow of a [panel](Self::panel) reaches beyond it. That much more must lie
    /// inside the view's box, or it is not repainted.
    pub const PANEL_SHADOW: f64 = Spacing::MARGIN;

    /// Returns the edge of a control, which is stronger while the view
    /// [shows its focus](Self::shows_focus).
    pub fn edge(&self) -> Edge {
        if self.shows_focus() {
            Edge::new(2, self.theme.accent)
        } else {
            Edge::new(1, self.theme.border)
        }
    }

    /// Draws the body of a control, such as a field or a drop-down: `face`, inside an edge that
    /// shows the focus, and the [pointer](Self::state_of).
    pub fn plate(&self, canvas: &mut Canvas<'_>, area: Rect, face: Color) {
        let mut canvas = canvas.in_display_coordinates();
        self.painter().plate(self, &mut canvas, area, face);
    }

    /// Draws the [plate](Self::plate) of a control whose value is refused.
    pub fn error_plate(&self, canvas: &mut Canvas<'_>, area: Rect) {
        let usual_width = self.edge().width;
        let width = usual_width + self.metrics().extra_error_edge;
        let edge = Edge::new(width, self.theme.error);
        let radius = self.radius(Radius::CONTROL);
        self.edged_box(canvas, area, radius, edge, self.theme.pane);

        let inside = Path::rounded_rect(area.inset(usual_width), radius - usual_width);
        let wash = self.tint(self.theme.error, ERROR_TINT);
        canvas.in_display_coordinates().fill_path(&inside, wash);
    }

    /// Draws a box of any colours, whose edge lies on whole device pixels and so is crisp at any
    /// scale. Get `radius` from [`radius`](Self::radius), unless the box is round in every look.
    /// The radius and the edge are limited to what fits in `area`.
    pub fn edged_box(
        &self,
        canvas: &mut Canvas<'_>,
        area: Rect,
        radius: impl Into<f64>,
        edge: Edge,
        face: Color,
    ) {
        let scale = canvas.scale_factor();
        let snap = |point: Point| (point * scale).rounded() * scale.recip();
        let area = Rect::from_corners(snap(area.origin()), snap(area.corner()));
        let half_side = area.width().abs().min(area.height().abs()) / 2.0;
        let crisp_width = (edge.width * scale).floor().max(1.0) / scale;
        let width = crisp_width.min(half_side);
        let radius = radius.into().min(half_side);

        let mut canvas = canvas.in_display_coordinates();
        canvas.fill_path(&Path::rounded_rect(area, radius), edge.color);
        canvas.fill_path(&Path::rounded_rect(area.inset(width), radius - width), face);
    }

    /// Draws the track of a slider or a progress bar over all of `area`, and fills `fraction` of it
    /// from the left. A fraction is limited to between 0 and 1, and what is not a number is 0.
    pub fn track(&self, canvas: &mut Canvas<'_>, area: Rect, fraction: impl Into<f64>) {
        let radius = self.radius(area.height() / 2.0);
        let edge = Edge::new(1, self.theme.border);
        let empty_color = self.painter().empty_track_color(&self.theme);
        self.edged_box(canvas, area, radius, edge, empty_color);

        let filled = Rect {
            right: area.left + area.width() * as_fraction(fraction.into()),
            ..area
        };
        // Its end is round, once it is long enough for that to stay inside the track.
        let bar = Rect {
            right: filled.right.max(area.left + area.height()),
            ..area
        };
        let edge = Edge::new(1, self.theme.accent);
        let mut canvas = canvas.in_display_coordinates();
        self.edged_box(
            &mut canvas.clipped(filled),
            bar,
            radius,
            edge,
            self.theme.accent,
        );
    }

    /// Draws the body of a button, and returns how to write its label on that.
    pub fn button(&self, canvas: &mut Canvas<'_>, area: Rect, state: ButtonState) -> LabelStyle {
        let mut canvas = canvas.in_display_coordinates();
        self.painter().button(self, &mut canvas, area, state)
    }

    /// Draws the raised sheet that a menu or a prompt lies on, with its shadow.
    pub fn panel(&self, canvas: &mut Canvas<'_>, area: Rect) {
        let mut canvas = canvas.in_display_coordinates();
        self.painter().panel(&self.theme, &mut canvas, area);
    }

    /// Draws the outline of a rectangle that the user is sweeping out, to be seen on any
    /// background.
    pub fn rubber_band(&self, canvas: &mut Canvas<'_>, area: Rect) {
        let mut canvas = canvas.in_display_coordinates();
        self.painter().rubber_band(&self.theme, &mut canvas, area);
    }
}

/// Limits `value` to between 0 and 1. Returns 0 for what is not a number.
pub(crate) fn as_fraction(value: f64) -> f64 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}
