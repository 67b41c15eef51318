//! Where the rows of a list are, and scrolling them with as little repainting as can be.

use std::ops::Range;

use mvc_core::{Rect, ViewRef};

use super::SelectionInListView;
use crate::rows::{RowGeometry, RowView, ScrollPosition};
use crate::{Kit, Scrollable, Theme};

/// How much is repainted around the scroll bar's marker.
const MARKER_MARGIN: f64 = 2.0;

impl SelectionInListView {
    pub(super) fn geometry(&self, view: ViewRef<'_>) -> RowGeometry {
        let kit = Kit::of(view);
        let row_height = kit.theme().font.line_height();
        let room_for_end_mark = match kit.list_end_mark() {
            Some(_) => row_height,
            None => 0.0,
        };
        RowGeometry::new(
            view.inset_display_box(),
            self.row_count(view),
            row_height,
            room_for_end_mark,
            self.position,
        )
    }

    /// Goes to `position`, and marks the damage. `before` is the geometry at the present position.
    pub(super) fn scroll(
        &mut self,
        view: ViewRef<'_>,
        before: &RowGeometry,
        position: ScrollPosition,
    ) {
        self.position = position;
        let after = before.scrolled_to(position);
        if after.viewport.offset == before.viewport.offset {
            return;
        }

        // Finding just what changed is worth doing only once a frame, and leaves out the end marks.
        let has_end_marks = after.margin > 0.0;
        if view.is_damaged() || has_end_marks {
            view.invalidate();
            return;
        }

        self.invalidate_labels(view, &after);
        // A row is shaded only while it is just where the pointer found one.
        if let Some(hover) = view.hover() {
            view.invalidate_display_area(hover.area);
        }
        for geometry in [before, &after] {
            if let Some(row) = self.highlight.row() {
                view.invalidate_display_area(geometry.row_area(row));
            }
            if let Some(bar) = geometry.scroll_bar() {
                view.invalidate_display_area(bar.marker().expanded(MARKER_MARGIN));
            }
        }
    }

    /// Invalidates the strip that holds the old labels and the new. Labels are mostly far narrower
    /// than their list, and the rest of it looks the same at any position.
    fn invalidate_labels(&self, view: ViewRef<'_>, geometry: &RowGeometry) {
        // Takes the border too, since at a fractional scale the rows can show a little in it.
        let whole = view.display_box();
        let font = Theme::of(view).font;
        let rows = self.source.rows(view);

        let width_of = |row| rows.label(row).shape_as_label(font).reach().right;
        let new_widest = geometry.rows_in(whole).map(width_of).fold(0.0, f64::max);
        let old_widest = self.widest_label.replace(new_widest);

        let indent = self.label_indent(&Kit::of(view));
        let right = geometry.body.left + indent + new_widest.max(old_widest);
        view.invalidate_display_area(Rect { right, ..whole });
    }
}

impl Scrollable for SelectionInListView {
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        self.geometry(view).viewport.visible_part()
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        let geometry = self.geometry(view);
        let position = self.position.moved_by(geometry.viewport, pixels);
        self.scroll(view, &geometry, position);
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        let geometry = self.geometry(view);
        let position = ScrollPosition::at(fraction * geometry.viewport.length);
        self.scroll(view, &geometry, position);
    }
}
