//! The open list of a combo box: its rows, where they are, and how they are painted and described.

use std::ops::Range;

use mvc_core::{Alignment, Canvas, Description, Point, Rect, Role, tr};
use mvc_views::kit::{Spacing, first_line};
use mvc_views::{Kit, ScrollBar};

use super::suggestions::Matches;
use crate::fields::panel::GAP;

/// The most rows that show at once.
const MOST_ROWS: usize = 8;
/// Between the panel's edge and its rows.
const PADDING: f64 = Spacing::TINY;
/// Before and after the text of a row.
const TEXT_INDENT: f64 = Spacing::SMALL;
/// A screen reader's number for the list itself, which no suggestion has.
const LIST_NUMBER: u64 = u64::MAX;

/// The rows of an open list, and how far they are scrolled.
pub(super) struct List {
    pub matches: Matches,
    pub highlight: Option<usize>,
    /// In display coordinates.
    pub panel: Rect,
    row_height: f64,
    /// In rows. It has a fraction only so that small turns of the wheel add up.
    scrolled: f64,
}

/// Placing.
impl List {
    /// Returns a list that is yet to be [placed](Self::place).
    pub(super) fn new(kit: &Kit<'_>, matches: Matches) -> Self {
        Self {
            matches,
            highlight: None,
            panel: Rect::default(),
            row_height: kit.control_height() - PADDING,
            scrolled: 0.0,
        }
    }

    /// Returns the height of a panel that shows `rows`, or all if there are fewer.
    pub(super) fn height_for(&self, rows: usize) -> f64 {
        rows.min(self.matches.len()).min(MOST_ROWS) as f64 * self.row_height + 2.0 * PADDING
    }

    /// Puts it under `field`, or above if more of it fits there.
    pub(super) fn place(&mut self, kit: &Kit<'_>, field: Rect, room: Rect) {
        let rows_in = |height: f64| ((height - GAP - 2.0 * PADDING) / self.row_height) as usize;
        let below = self.height_for(rows_in(room.bottom - field.bottom).max(1));
        let above = self.height_for(rows_in(field.top - room.top).max(1));
        let (top, height) = if above > below {
            (field.top - GAP - above, above)
        } else {
            (field.bottom + GAP, below)
        };

        let first_rows = 0..self.matches.len().min(MOST_ROWS);
        let widths = first_rows.map(|row| kit.label_width(self.matches.text(row)));
        let needed = widths.fold(0.0, f64::max) + 2.0 * (PADDING + TEXT_INDENT) + ScrollBar::WIDTH;
        let width = needed.clamp(field.width(), 2.0 * field.width());
        let panel = Rect::from_extent((field.left, top), (width.min(room.width()), height));
        self.panel = panel.shifted_into(room).rounded();
    }

    pub(super) fn rows_per_page(&self) -> usize {
        let rows = self.panel.inset(PADDING).height() / self.row_height;
        (rows.round() as usize).max(1)
    }

    fn visible_rows(&self) -> Range<usize> {
        let first = self.scrolled.round() as usize;
        first..self.matches.len().min(first + self.rows_per_page())
    }

    fn row_area(&self, row: usize) -> Rect {
        let inside = self.panel.inset(PADDING);
        let top = inside.top + (row - self.visible_rows().start) as f64 * self.row_height;
        let right = match self.scroll_bar() {
            Some(bar) => bar.track().left,
            None => inside.right,
        };
        Rect::new(inside.left, top, right, top + self.row_height)
    }

    pub(super) fn row_at(&self, point: Point) -> Option<usize> {
        self.visible_rows()
            .find(|&row| self.row_area(row).contains(point))
    }
}

/// Scrolling.
impl List {
    pub(super) fn scroll_bar(&self) -> Option<ScrollBar> {
        let rows = self.visible_rows();
        let count = self.matches.len() as f64;
        let area = self.panel.inset((0.0, PADDING, 1.0, PADDING));
        ScrollBar::new(area, rows.start as f64 / count..rows.end as f64 / count)
    }

    pub(super) fn scroll_by(&mut self, pixels: f64) {
        self.scroll_to_row(self.scrolled + pixels / self.row_height);
    }

    pub(super) fn scroll_to(&mut self, fraction: f64) {
        self.scroll_to_row(fraction * self.matches.len() as f64);
    }

    fn scroll_to_row(&mut self, row: f64) {
        let last = self.matches.len().saturating_sub(self.rows_per_page());
        self.scrolled = row.max(0.0).min(last as f64);
    }

    /// Highlights `row`, and scrolls it into sight.
    pub(super) fn highlight(&mut self, row: Option<usize>) {
        self.highlight = row;
        if let Some(row) = row {
            let first_to_show_it = (row + 1).saturating_sub(self.rows_per_page());
            self.scroll_to_row(self.scrolled.clamp(first_to_show_it as f64, row as f64));
        }
    }

    /// Moves the highlight so many rows down. With none, it starts from beyond the nearer end.
    pub(super) fn move_highlight(&mut self, rows: isize) {
        let last = self.matches.len() - 1;
        let row = match self.highlight {
            Some(row) => row.saturating_add_signed(rows).min(last),
            None if rows > 0 => 0,
            None => last,
        };
        self.highlight(Some(row));
    }
}

/// Showing.
impl List {
    pub(super) fn display(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>) {
        kit.panel(canvas, self.panel);
        for row in self.visible_rows() {
            let area = self.row_area(row);
            let colors = kit.item(canvas, area, self.highlight == Some(row));
            let text_area = area.inset((TEXT_INDENT, 0.0, TEXT_INDENT, 0.0));
            kit.label(
                canvas,
                self.matches.text(row),
                text_area,
                Alignment::Left,
                colors.text,
            );
        }
        if let Some(bar) = self.scroll_bar() {
            bar.display_marker(&kit.theme(), canvas);
        }
    }

    pub(super) fn describe(&self) -> Description {
        let rows = self.visible_rows().map(|row| {
            let is_highlighted = self.highlight == Some(row);
            Description::part(Role::ListItem, self.matches.number(row), self.row_area(row))
                .name(first_line(self.matches.text(row)))
                .position(row, self.matches.len())
                .selected(is_highlighted)
                .focused(is_highlighted)
        });
        Description::part(Role::List, LIST_NUMBER, self.panel)
            .name(tr("Suggestions"))
            .parts(rows)
    }
}
