//! The view of a tooltip.

use mvc_core::{Alignment, Canvas, Font, Point, View, ViewRef};

use super::is_inside_window;
use crate::kit::{Edge, Radius, Spacing};
use crate::{Kit, Theme};

/// The limits of the width at which a tooltip wraps.
const NARROWEST: f64 = 160.0;
const WIDEST: f64 = 320.0;
const PADDING: Point = Point::new(Spacing::MEDIUM, Spacing::TINY);
const FONT_SIZE: f64 = 12.0;

/// A tooltip: small text on a plate of the opposite shade. It takes no input. Show it at its
/// preferred size.
#[derive(Debug)]
pub struct TooltipView {
    text: String,
    /// The width at which the text wraps.
    wrap_width: f64,
}

impl TooltipView {
    /// Returns a tooltip that says `text`, wrapped to suit a window that is `window_width` wide.
    pub fn new(text: impl Into<String>, window_width: f64) -> Self {
        Self {
            text: text.into(),
            wrap_width: window_width.clamp(NARROWEST, WIDEST) - 2.0 * PADDING.x,
        }
    }
}

fn font(view: ViewRef<'_>) -> Font {
    Theme::of(view).font.with_size(FONT_SIZE)
}

impl View for TooltipView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        font(view).measure(&self.text, Some(self.wrap_width)) + PADDING * 2.0
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let area = view.display_box();

        // Beyond its window the corners are square, since nothing is behind them to show through.
        let radius = if is_inside_window(view, area) {
            kit.radius(Radius::SMALL)
        } else {
            0.0
        };
        kit.edged_box(canvas, area, radius, Edge::new(1, theme.text), theme.text);

        let text_area = area.inset((PADDING.x, 0, PADDING.x - 1.0, 0));
        let mut canvas = canvas.in_display_coordinates();
        canvas.text_in(
            &self.text,
            text_area,
            Alignment::Left,
            font(view),
            theme.pane,
        );
    }
}
