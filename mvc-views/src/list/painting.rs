//! How a list looks, to the eye and to a screen reader.

use mvc_core::{Alignment, Canvas, Description, Point, Rect, Role, ViewRef};

use super::SelectionInListView;
use crate::kit::{RowStyle, Spacing, first_line};
use crate::scrolling::track_at;
use crate::{Kit, ScrollBar, Text};

/// From the left of a row to its icon or its label.
const TEXT_INDENT: f64 = Spacing::SMALL;
/// From the end of a label to the right of its row, or to a scroll bar there.
const END_GAP: f64 = 4.0;

impl SelectionInListView {
    /// Returns the way from the left of a row to its label, which is longer if there are icons.
    pub(super) fn label_indent(&self, kit: &Kit<'_>) -> f64 {
        match self.source.icon {
            Some(_) => TEXT_INDENT + kit.icon_room(),
            None => TEXT_INDENT,
        }
    }

    /// Draws the rows that `canvas` shows, which is in display coordinates.
    pub(super) fn display_list(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let geometry = self.geometry(view);
        let rows = self.source.rows(view);

        let bar_width = geometry.scroll_bar().map_or(0.0, |_| ScrollBar::WIDTH);
        let end_margin = bar_width + END_GAP;

        for row in geometry.rows_in(canvas.visible_area()) {
            let area = geometry.row_area(row);
            self.display_row(&kit, canvas, row, &rows.label(row), area, end_margin);
        }

        if let Some(mark) = kit.list_end_mark() {
            let above_first = geometry.row_area(0).top - geometry.row_height;
            let below_last = geometry.row_area(geometry.count).top;
            for top in [above_first, below_last] {
                let origin = Point::new(geometry.body.left + TEXT_INDENT, top);
                canvas.text(mark, origin, theme.font, theme.text);
            }
        }
        if let Some(bar) = geometry.scroll_bar() {
            kit.scroll_bar(canvas, bar);
        }
    }

    fn display_row(
        &self,
        kit: &Kit<'_>,
        canvas: &mut Canvas<'_>,
        row: usize,
        label: &Text,
        area: Rect,
        end_margin: f64,
    ) {
        let mut canvas = canvas.clipped(area);
        let RowStyle { ink, font, .. } =
            kit.row(&mut canvas, area, self.highlight.row() == Some(row));

        let icon = self.source.rows(kit.view()).icon(row);
        let content = area.inset((TEXT_INDENT, 0, 0, 0));
        kit.leading_icon(&mut canvas, icon, content, kit.row_icon_color(ink));

        // Clips the label to its reach, so that scrolling need repaint nothing beyond that. The
        // reach has room for an ellipsis.
        let line = label.shape_as_label(font);
        let reach = line.reach();
        self.widest_label.update(|widest| widest.max(reach.right));
        let origin = Point::new(area.left + self.label_indent(kit), area.top);
        let corner = Point::new(area.right - end_margin, area.top + line.height());
        let room = Rect::new(origin.x, origin.y, corner.x, corner.y);
        let canvas = &mut canvas.clipped(reach.translated(origin));
        kit.label_for(canvas, label.as_str(), &line, room, Alignment::Left, ink);
    }

    /// Returns the area of what lights up while the pointer is at `point`.
    pub(super) fn hover_area(&self, view: ViewRef<'_>, point: Point) -> Option<Rect> {
        let geometry = self.geometry(view);
        track_at([geometry.scroll_bar()], point)
            .or_else(|| Some(geometry.row_area(geometry.row_at(point.y)?)))
    }

    /// Describes the rows that show, and the selected one.
    pub(super) fn describe_list(&self, view: ViewRef<'_>) -> Description {
        let geometry = self.geometry(view);
        let rows = self.source.rows(view);
        let describe_row = |row: usize| {
            let is_selected = self.selection() == Some(row);
            Description::part(Role::ListItem, row as u64, geometry.row_area(row))
                .name(first_line(rows.label(row).as_str()))
                .position(row, geometry.count)
                .selected(is_selected)
                .focused(is_selected)
        };
        let described = geometry.rows_to_describe(self.selection());
        Description::new(Role::List).parts(described.map(describe_row))
    }
}
