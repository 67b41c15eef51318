//! How the titles above a table's columns look, and the headings beside the rows of a sheet.

use mvc_core::{Alignment, Canvas, Font, Point, Rect, ShapedLine};

use super::painting::TablePainter;
use crate::kit::{Direction, Ink, Spacing, first_line};

/// What a title gives up for the sort mark, and how far inside its right end the mark's middle is.
const SORT_MARK_ROOM: f64 = Spacing::MARGIN;
const SORT_MARK_INSET: f64 = Spacing::TINY;
/// How far the line between two titles stops short of their top and their bottom.
const DIVIDER_TOP_GAP: f64 = Spacing::SMALL;
const DIVIDER_BOTTOM_GAP: f64 = Spacing::SMALL + 1.0;
const SMALLEST_HEADING_SIZE: f64 = 12.0;

impl TablePainter<'_> {
    pub(super) fn display_headings(&self, canvas: &mut Canvas<'_>) {
        let theme = self.kit.theme();
        let body = self.geometry.rows.body;
        let top_strip = self.geometry.titles_area(self.view);
        let side_strip = Rect {
            right: body.left,
            ..self.view.inset_display_box()
        };
        canvas.fill_rect(top_strip, theme.background);
        canvas.border(top_strip, (0, 0, 0, 1), theme.border);
        canvas.fill_rect(side_strip, theme.background);
        canvas.border(side_strip, (0, 0, 1, 0), theme.border);

        // Neither kind is drawn in the corner where the strips meet.
        let above_body = Rect {
            left: body.left,
            right: body.right,
            ..top_strip
        };
        let beside_body = Rect {
            top: body.top,
            ..side_strip
        };
        self.display_titles(canvas, above_body);
        self.display_row_headings(canvas, beside_body);
    }

    fn display_titles(&self, canvas: &mut Canvas<'_>, strip: Rect) {
        let theme = self.kit.theme();
        let order = self.table.sort_order(self.view);
        let columns = self.geometry.columns_in(canvas.visible_area());
        let mut canvas = canvas.clipped(strip);

        for index in columns {
            let column = &self.table.source.columns[index];
            let area = self.geometry.title_area(self.view, index);
            let face = area.inset(Spacing::HAIR).inset((0, 0, 1, 1));
            self.kit.wash(&mut canvas, face, self.kit.state_of(area));
            let mut room = self.table.text_room(area, index);
            if let Some(order) = order
                && order.column == index
                && column.is_sortable
            {
                let middle = Point::new(room.right - SORT_MARK_INSET, area.center().y);
                let direction = if order.is_descending {
                    Direction::Down
                } else {
                    Direction::Up
                };
                self.kit
                    .chevron(&mut canvas, middle, direction, theme.quiet_text);
                room.right -= SORT_MARK_ROOM;
            }

            let alignment = if self.table.is_sheet() {
                Alignment::Center
            } else {
                column.alignment
            };
            self.display_heading(&mut canvas, &column.title, room, alignment);

            if area.right < strip.right {
                let divided = area.inset((0, DIVIDER_TOP_GAP, 0, DIVIDER_BOTTOM_GAP));
                canvas.border(divided, (0, 0, 1, 0), theme.border);
            }
        }
    }

    fn display_row_headings(&self, canvas: &mut Canvas<'_>, strip: Rect) {
        let Some(heading) = &self.table.row_heading else {
            return;
        };
        let rows = self.geometry.rows_in(canvas.visible_area());
        let mut canvas = canvas.clipped(strip);
        for row in rows {
            let area = Rect {
                left: strip.left,
                right: strip.right,
                ..self.geometry.rows.row_area(row)
            };
            self.display_heading(&mut canvas, &heading(row), area, Alignment::Center);
        }
    }

    fn display_heading(
        &self,
        canvas: &mut Canvas<'_>,
        text: &str,
        area: Rect,
        alignment: Alignment,
    ) {
        let line = ShapedLine::new(first_line(text), self.heading_font());
        let ink = Ink::Plain(self.kit.theme().quiet_text);
        self.kit
            .cell_label(canvas, text, &line, area, alignment, ink);
    }

    fn heading_font(&self) -> Font {
        let font = self.kit.theme().font;
        let size = (font.size() - 1.0).max(SMALLEST_HEADING_SIZE);
        self.kit.painter().heading_font(font.with_size(size))
    }
}
