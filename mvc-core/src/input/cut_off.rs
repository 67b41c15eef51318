//! Finds the text that a view has had to cut off, so that a tooltip can show all of it.
//!
//! No list of such texts is kept, since each scroll and change would outdate it. A view is instead
//! displayed once more, on a scrap of canvas that has only the place in question.

use std::cell::RefCell;

use mvc_graphics::host::{PixelRect, Repaint};
use mvc_graphics::{Canvas, Rect};
use rustc_hash::FxHashSet;

use super::InputHooks;
use crate::base::ViewKey;
use crate::view::ViewRef;

/// The most that a tooltip shows of one text.
const MOST_CHARACTERS: usize = 800;
const MOST_LINES: usize = 16;

/// Which views cut text off, and what one of them is found to cut.
#[derive(Default)]
pub(super) struct CutOffs {
    /// Those that have ever done so. No other need be displayed to find out.
    views: RefCell<FxHashSet<ViewKey>>,
    /// It is `Some` only while a view is displayed to find out.
    found: RefCell<Option<Vec<CutOffText>>>,
}

impl CutOffs {
    pub(super) fn forget_view(&self, view: ViewKey) {
        self.views.borrow_mut().remove(&view);
    }

    pub(super) fn is_empty(&self) -> bool {
        self.views.borrow().is_empty()
    }
}

/// A text that shows only in part.
#[derive(Clone, PartialEq)]
pub(super) struct CutOffText {
    /// As much of it as a tooltip shows.
    pub text: String,
    /// Where the part shows, in display coordinates.
    pub area: Rect,
}

/// Text that is cut off.
impl<V> ViewRef<'_, V> {
    /// Says that only a part of `text` is drawn in `area`, in display coordinates. A tooltip then
    /// shows the whole while the pointer rests there, and on F1. Call it while the view is being
    /// displayed on `canvas`. The kit's labels do so by themselves.
    pub fn note_cut_off(self, canvas: &mut Canvas<'_>, text: &str, area: Rect) {
        let cut_offs = &self.ui.input.cut_offs;
        cut_offs.views.borrow_mut().insert(self.key);
        if let Some(found) = &mut *cut_offs.found.borrow_mut() {
            let mut canvas = canvas.in_display_coordinates();
            if !canvas.clipped(area).is_clipped_away() {
                // A label that is drawn as a part of this text has nothing more to tell.
                found.retain(|earlier| earlier.area.union(area) != area);
                let text = excerpt(text);
                found.push(CutOffText { text, area });
            }
        }
    }
}

impl ViewRef<'_> {
    /// Returns the texts that the view cuts off in `area`, in display coordinates.
    pub(super) fn texts_cut_off_in(self, area: Rect) -> Vec<CutOffText> {
        let cut_offs = &self.ui.input.cut_offs;
        let may_cut_off = cut_offs.views.borrow().contains(&self.key);
        if !may_cut_off || self.is_released() {
            return Vec::new();
        }
        let area = PixelRect::nearest(area.intersection(self.shown_box()), 1.0);
        if area.is_empty() {
            return Vec::new();
        }

        let mut pixels = vec![0; area.area() as usize];
        let mut canvas = Canvas::showing(&mut pixels, area, 1.0);
        cut_offs.found.replace(Some(Vec::new()));
        InputHooks::display_unseen(self.ui, self, &mut canvas);
        cut_offs.found.take().unwrap_or_default()
    }
}

/// Returns `text`, or if that is too long for a tooltip, its start and an ellipsis.
fn excerpt(text: &str) -> String {
    let mut line_breaks = 0;
    for (count, (offset, character)) in text.char_indices().enumerate() {
        line_breaks += usize::from(character == '\n');
        if count == MOST_CHARACTERS || line_breaks == MOST_LINES {
            return format!("{}…", text[..offset].trim_end());
        }
    }
    text.trim_end().to_owned()
}
