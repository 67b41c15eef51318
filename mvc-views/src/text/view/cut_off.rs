//! How a field shows text that is too long for it, while it has not the keyboard.

use mvc_core::{Alignment, Canvas, Point, Rect, ShapedLine, ViewRef};

use super::TextView;
use crate::Kit;
use crate::kit::{ELLIPSIS, Ink, number_around};

/// So many pieces of a very long text are more than a tooltip shows.
const MOST_PIECES: usize = 5;

impl TextView {
    /// Returns whether it is a field at rest whose text does not fit. A password is left out, so
    /// that no tooltip tells even its length.
    pub(super) fn is_cut_off(&self, view: ViewRef<'_>) -> bool {
        if !self.options.is_field() || self.options.is_password() || view.has_keyboard() {
            return false;
        }
        let layout = self.layout(view);
        layout.shape(0).width() >= layout.area.width() + 1.0
    }

    /// Draws the part of the text that the field is scrolled to, with an ellipsis for each end that
    /// is hidden. The letters stay where they are, so that a click lands on the one that it is on.
    pub(super) fn display_cut_off(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let ink = Ink::Plain(kit.theme().text);
        let layout = self.layout(view);
        let area = layout.area;
        let line = layout.shape(0);

        let last_piece = layout.text.piece_count().min(MOST_PIECES) - 1;
        let whole = layout
            .text
            .slice(0..layout.text.piece(last_piece).bytes.end);
        let shows_start = layout.left() == area.left || last_piece > 0;
        if shows_start || ShapedLine::is_right_to_left(line.text()) {
            return kit.label_for(canvas, &whole, &line, area, Alignment::Left, ink);
        }

        let ellipsis = ShapedLine::new(ELLIPSIS, layout.font);
        let hidden_width = area.left - layout.left() + ellipsis.width() + layout.font.size() / 2.0;
        let mut start = line.offset_at(Point::new(hidden_width, 0.0));
        // The end of a number would read as another number.
        if let Some(number) = number_around(line.text(), start) {
            start = number.end;
        }
        let rest = line.part(start..line.text().len());
        let room = Rect {
            left: (layout.left() + line.caret_at(start).left).round(),
            ..area
        };
        let ellipsis_left = room.left.min(area.right) - ellipsis.width().ceil();

        canvas.in_place_of(line.text(), area, |canvas| {
            ink.draw(canvas, &ellipsis, Point::new(ellipsis_left, area.top));
            kit.shaped_label(canvas, &rest, room, Alignment::Left, ink);
        });
        view.note_cut_off(canvas, &whole, area);
    }
}
