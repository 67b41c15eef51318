use mvc_core::{Alignment, Canvas, Font, Point, Rect, View, ViewRef};

use crate::Theme;
use crate::drawing::plate;

const NARROWEST: f64 = 160.0;
const WIDEST: f64 = 320.0;
const PADDING: Point = Point::new(8.0, 4.0);

/// How a tooltip looks.
#[derive(Debug)]
#[doc(hidden)]
pub struct TooltipView {
    text: String,
    widest_text: f64,
}

impl TooltipView {
    /// One that says `text`, wrapped to fit a window `room` wide.
    pub fn new(text: String, room: f64) -> Self {
        Self {
            text,
            widest_text: room.clamp(NARROWEST, WIDEST) - 2.0 * PADDING.x,
        }
    }
}

fn font(view: ViewRef<'_>) -> Font {
    Theme::of(view).font.with_size(12)
}

impl View for TooltipView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        font(view).measure(&self.text, Some(self.widest_text)) + PADDING * 2.0
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (theme, area, mut canvas) = (
            Theme::of(view),
            view.display_box(),
            canvas.in_display_coordinates(),
        );
        // Beyond its window there is nothing behind round corners to show through.
        let window = Rect::from_extent(Point::ZERO, view.surface_size().unwrap_or_default());
        let radius = if area.intersection(window) == area {
            theme.radius(4.0)
        } else {
            0.0
        };
        plate(&mut canvas, area, radius, (1.0, theme.text), theme.text);
        canvas.text_in(
            &self.text,
            area.inset((PADDING.x, 0, PADDING.x - 1.0, 0)),
            Alignment::Left,
            font(view),
            theme.pane,
        );
    }
}
