//! How far rows, or columns, are scrolled.

use std::ops::Range;

/// Where a view has been asked to scroll to, along one axis.
///
/// It may lie beyond the content. What shows is [worked out](Self::viewport) at each use, so that
/// it is right after any resize, and for a view that has no size yet.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct ScrollPosition {
    /// The pixels of content before the view. A float holds this exactly for any number of rows
    /// that can exist.
    pub offset: f64,
    /// A row or a column to keep in sight, until the user scrolls.
    pub pinned: Option<usize>,
}

impl ScrollPosition {
    /// Beyond the end of any content, yet small enough to hold whole pixels.
    pub(crate) const END: Self = Self::at(1e15);

    pub(crate) const fn at(offset: f64) -> Self {
        Self {
            offset,
            pinned: None,
        }
    }

    /// Returns what shows of `length` pixels of content, in `room` pixels. `span_of` says where a
    /// row or a column lies in the content.
    pub(crate) fn viewport(
        self,
        room: f64,
        length: f64,
        span_of: impl FnOnce(usize) -> Range<f64>,
    ) -> ShownSpan {
        let mut offset = self.offset;
        if let Some(index) = self.pinned {
            // Moves as little as shows all of the span, or else its start.
            let span = span_of(index);
            offset = offset.max(span.end - room).min(span.start);
        }
        ShownSpan {
            offset: offset.min(length - room).max(0.0).round(),
            room,
            length,
        }
    }

    /// Returns the position `pixels` further on from `viewport`, which is what this one shows. It
    /// keeps the fraction of a pixel, so that slow swipes add up.
    pub(crate) fn moved_by(self, viewport: ShownSpan, pixels: f64) -> Self {
        let fraction = if self.offset.is_finite() {
            self.offset - self.offset.round()
        } else {
            0.0
        };
        Self::at(viewport.offset + fraction + pixels)
    }

    /// Moves the pin with an item that has gone from `old_row` to `new_row`, if it is on that item.
    pub(crate) fn follow_item(&mut self, old_row: usize, new_row: usize) {
        if self.pinned == Some(old_row) {
            self.pinned = Some(new_row);
        }
    }
}

/// The part of some content that shows, along one axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ShownSpan {
    /// The whole pixels of content before it.
    pub offset: f64,
    /// Its own length.
    room: f64,
    /// The length of all the content.
    pub length: f64,
}

impl ShownSpan {
    /// Returns the same as fractions of the content, as a scroll bar wants it.
    pub(crate) fn visible_part(self) -> Range<f64> {
        let length = self.length.max(1.0);
        let end = (self.offset + self.room) / length;
        self.offset / length..end.min(1.0)
    }

    /// Returns the position that shows just this, with nothing pinned.
    pub(crate) fn position(self) -> ScrollPosition {
        ScrollPosition::at(self.offset)
    }

    /// Returns the position that keeps the row or column `index` in sight, and is otherwise as near
    /// to this as can be.
    pub(crate) fn pinning(self, index: usize) -> ScrollPosition {
        ScrollPosition {
            offset: self.offset,
            pinned: Some(index),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Shows 30 pixels of ten rows, each 10 high.
    fn viewport(position: ScrollPosition) -> ShownSpan {
        let span_of = |row: usize| row as f64 * 10.0..(row + 1) as f64 * 10.0;
        position.viewport(30.0, 100.0, span_of)
    }

    #[test]
    fn a_position_is_kept_within_the_content() {
        assert_eq!(viewport(ScrollPosition::at(-5.0)).visible_part(), 0.0..0.3);
        assert_eq!(viewport(ScrollPosition::END).visible_part(), 0.7..1.0);
    }

    #[test]
    fn a_pinned_row_is_brought_into_sight_by_the_least_move() {
        let middle = viewport(ScrollPosition::at(40.0));
        assert_eq!(viewport(middle.pinning(1)).offset, 10.0);
        assert_eq!(viewport(middle.pinning(5)).offset, 40.0);
        assert_eq!(viewport(middle.pinning(8)).offset, 60.0);
    }

    #[test]
    fn fractions_of_a_pixel_add_up() {
        let mut position = ScrollPosition::default();
        for _ in 0..8 {
            position = position.moved_by(viewport(position), 0.25);
        }
        assert_eq!(viewport(position).offset, 2.0);
    }

    #[test]
    fn a_view_that_was_scrolled_infinitely_far_can_come_back() {
        let end = ScrollPosition::at(f64::INFINITY);
        assert_eq!(viewport(end.moved_by(viewport(end), -10.0)).offset, 60.0);
    }
}
