//! How far a text is scrolled.

use super::Paragraph;
use super::layout::{Layout, VerticalPosition};
use super::page::Page;

/// Which part of a text shows. It holds only a wish: a [`Layout`] turns that into a position at
/// each use, so that it is right after any edit or resize.
#[derive(Default)]
pub(super) struct Viewport {
    top: VerticalPosition,
    /// For a field: how far it is scrolled sideways.
    shift: f64,
    /// Whether to keep the caret in sight, as it is until the user scrolls.
    pub follows_caret: bool,
    /// How far across the caret tries to stay while it moves up and down.
    pub goal_x: Option<f64>,
}

impl Viewport {
    /// Returns the position at the top of the view.
    pub(super) fn top_in(&self, layout: &Layout<'_>) -> VerticalPosition {
        if self.follows_caret {
            layout.reveal(self.top, layout.selection.caret)
        } else {
            layout.limit(self.top)
        }
    }

    pub(super) fn shift(&self) -> f64 {
        self.shift
    }

    /// Adopts the position that `page` shows, so that a change scrolls as little as it can.
    pub(super) fn start_from(&mut self, page: &Page) {
        self.top = page.top;
        self.shift = page.shift.unwrap_or_default();
    }

    /// Scrolls to `top`, wherever the caret is.
    pub(super) fn scroll_to(&mut self, top: VerticalPosition) {
        self.top = top;
        self.follows_caret = false;
    }

    pub(super) fn scroll_by(&mut self, pixels: f64) {
        self.scroll_to(self.top.plus(pixels));
    }

    /// Brings a caret that has just been placed into sight.
    pub(super) fn follow_caret(&mut self) {
        self.follows_caret = true;
        self.goal_x = None;
    }

    /// Stays over the same text when an edit at `offset` turns `old` into `new`.
    pub(super) fn follow_edit(&mut self, old: &Paragraph, new: &Paragraph, offset: usize) {
        let edited_line = old.piece_at(offset);
        if edited_line < self.top.line {
            let moved = (self.top.line + new.piece_count()).saturating_sub(old.piece_count());
            self.top.line = moved.max(edited_line);
        }
    }

    /// Stays over the same text when `count` lines are removed from the start.
    pub(super) fn drop_lines(&mut self, count: usize) {
        self.top.line = self.top.line.saturating_sub(count);
    }
}
