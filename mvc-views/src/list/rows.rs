//! Where the rows of a list are, how they look, and scrolling them.

use std::ops::Range;

use mvc_core::{Canvas, Point, Rect, ViewRef};

use super::SelectionInListView;
use crate::kit::Ink;
use crate::{Kit, Scrollable, Text, Theme};

pub(super) const TEXT_INDENT: f64 = 6.0;

/// Rows and where they are, in display coordinates.
impl SelectionInListView {
    /// The number of rows.
    #[doc(hidden)]
    pub fn row_count(&self, view: ViewRef<'_>) -> usize {
        self.rows
            .as_ref()
            .and_then(|rows| rows.len.ask(view, &()))
            .unwrap_or(0)
    }

    /// The row at the height `y`, whether or not it is scrolled out of sight.
    pub fn row_at(&self, view: ViewRef<'_>, y: f64) -> Option<usize> {
        let row =
            (y - view.inset_display_box().top + self.offset(view) - lead(view)) / row_height(view);
        (row >= 0.0 && (row as usize) < self.row_count(view)).then_some(row as usize)
    }

    /// Where `row` is.
    pub fn row_area(&self, view: ViewRef<'_>, row: usize) -> Rect {
        let (inside, height) = (view.inset_display_box(), row_height(view));
        let top = inside.top + (row as f64 * height + lead(view) - self.offset(view));
        Rect {
            top,
            bottom: top + height,
            ..inside
        }
    }

    fn content_height(&self, view: ViewRef<'_>) -> f64 {
        self.row_count(view) as f64 * row_height(view) + 2.0 * lead(view)
    }

    /// Worked out on each use, so that it is right after any resize.
    pub(super) fn offset(&self, view: ViewRef<'_>) -> f64 {
        let (shown, height) = (view.inset_display_box().height(), row_height(view));
        let keeping = |row: usize| {
            let top = row as f64 * height + lead(view);
            self.scrolled.max(top + height - shown).min(top)
        };
        self.pinned
            .map_or(self.scrolled, keeping)
            .min(self.content_height(view) - shown)
            .max(0.0)
            .round()
    }

    pub(super) fn scroll(&mut self, view: ViewRef<'_>, scrolled: f64, pinned: Option<usize>) {
        let (before, old) = (self.offset(view), (self.scrolled, self.pinned));
        (self.scrolled, self.pinned) = (scrolled, pinned);
        if self.offset(view) == before {
            return;
        }
        if view.is_damaged() || Kit::of(view).list_end_mark().is_some() {
            view.invalidate();
        } else {
            self.invalidate_labels(view);
            for position in [old, (scrolled, pinned)] {
                (self.scrolled, self.pinned) = position;
                self.highlight
                    .map(|row| view.invalidate_display_area(self.row_area(view, row)));
                self.scroll_bar(view)
                    .map(|bar| view.invalidate_display_area(bar.marker().expanded(2)));
            }
        }
    }

    /// Labels are mostly far narrower than their list, and the rest of it looks the same at any
    /// position.
    fn invalidate_labels(&self, view: ViewRef<'_>) {
        // At a fractional scale the rows can show a little beyond the inset box.
        let (whole, font) = (view.display_box(), Theme::of(view).font);
        let reach = |row| self.label(view, row).shape_as_label(font).reach().right;
        let widest = self.rows_in(view, whole).map(reach).fold(0.0, f64::max);
        let right =
            view.inset_display_box().left + TEXT_INDENT + widest.max(self.widest.replace(widest));
        view.invalidate_display_area(Rect { right, ..whole });
    }

    pub(super) fn label(&self, view: ViewRef<'_>, row: usize) -> Text {
        self.rows
            .as_ref()
            .and_then(|rows| rows.label.ask(view, &row))
            .unwrap_or_default()
    }

    pub(super) fn rows_in(&self, view: ViewRef<'_>, area: Rect) -> Range<usize> {
        let (top, height) = (self.row_area(view, 0).top, row_height(view));
        ((area.top - top) / height) as usize
            ..(((area.bottom - top) / height).ceil() as usize).min(self.row_count(view))
    }

    pub(super) fn display_row(
        &self,
        view: ViewRef<'_>,
        theme: &Theme,
        row: usize,
        area: Rect,
        canvas: &mut Canvas<'_>,
    ) {
        let mut canvas = canvas.clipped(area);
        let mut ink = Ink::Plain(theme.text);
        let mut font = theme.font;
        if self.highlight == Some(row) {
            let style = Kit::of(view).selected_row();
            canvas.fill(style.background);
            ink = style.ink;
            font = style.font;
        }
        let label = self.label(view, row);
        let (line, at) = (
            label.shape_as_label(font),
            Point::new(area.left + TEXT_INDENT, area.top),
        );
        self.widest.update(|widest| widest.max(line.reach().right));
        ink.draw(&mut canvas.clipped(line.reach().translated(at)), &line, at);
    }
}

pub(super) fn row_height(view: ViewRef<'_>) -> f64 {
    Theme::of(view).font.line_height()
}

/// The room for a row of dashes.
fn lead(view: ViewRef<'_>) -> f64 {
    if Kit::of(view).list_end_mark().is_some() {
        row_height(view)
    } else {
        0.0
    }
}

impl Scrollable for SelectionInListView {
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        let (total, top) = (self.content_height(view).max(1.0), self.offset(view));
        top / total..((top + view.inset_display_box().height()) / total).min(1.0)
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        // Keeps the fraction of a pixel, so that slow swipes add up.
        let fraction = self.scrolled - self.scrolled.round();
        self.scroll(view, self.offset(view) + fraction + pixels, None);
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        self.scroll(view, fraction * self.content_height(view), None);
    }
}
