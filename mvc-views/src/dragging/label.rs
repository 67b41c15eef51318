//! A picture for a drag that names what is dragged.

use mvc_core::{Alignment, Canvas, Grouped, Path, Point, Rect, View, ViewRef};

use crate::Kit;

/// At each end of the text.
const PADDING: f64 = 10.0;
const WIDEST_TEXT: f64 = 220.0;
/// Between the badge and the edge of the card, and between the badge's edge and its number.
const BADGE_MARGIN: f64 = 6.0;

/// A [picture](mvc_core::Drag::picture) for a drag: a card with a line of text. Rows and tabs are
/// dragged with one.
#[derive(Debug)]
#[must_use]
pub struct DragLabelView {
    text: String,
    count: usize,
}

impl DragLabelView {
    /// A card that says `text`.
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            count: 1,
        }
    }

    /// Shows in a badge how many things are dragged, if that is more than one.
    pub fn count(self, count: usize) -> Self {
        Self { count, ..self }
    }

    fn badge_text(&self) -> Option<String> {
        (self.count > 1).then(|| Grouped(self.count).to_string())
    }

    /// Returns the room that the badge takes, with its margin.
    fn badge_room(&self, kit: &Kit<'_>) -> f64 {
        self.badge_text()
            .map_or(0.0, |text| kit.label_width(&text) + 3.0 * BADGE_MARGIN)
    }
}

impl View for DragLabelView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let kit = Kit::of(view);
        let text_width = kit.label_width(&self.text).min(WIDEST_TEXT);
        let width = text_width + 2.0 * PADDING + self.badge_room(&kit);
        let shadow = 2.0 * Kit::PANEL_SHADOW;
        Point::new(width + shadow, kit.control_height() + shadow)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let mut canvas = canvas.in_display_coordinates();
        let card = view.display_box().inset(Kit::PANEL_SHADOW);
        let badge_room = self.badge_room(&kit);

        kit.panel(&mut canvas, card);
        let text_area = card.inset((PADDING, 0, PADDING + badge_room, 0));
        kit.label(
            &mut canvas,
            &self.text,
            text_area,
            Alignment::Left,
            theme.text,
        );

        if let Some(count) = self.badge_text() {
            let badge = Rect {
                left: card.right - badge_room,
                ..card.inset(BADGE_MARGIN)
            };
            let shape = Path::rounded_rect(badge, kit.radius(badge.height() / 2.0));
            canvas.fill_path(&shape, theme.accent);
            kit.label(
                &mut canvas,
                &count,
                badge,
                Alignment::Center,
                theme.on_accent,
            );
        }
    }
}
