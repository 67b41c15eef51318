//! The shape of the pointer.

use rustc_hash::FxHashMap;

use crate::Ui;
use crate::base::ViewKey;
use crate::view::ViewRef;

/// The shapes that views have set.
pub(super) type Cursors = FxHashMap<ViewKey, Cursor>;

/// The shape of the pointer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cursor {
    /// The arrow.
    #[default]
    Normal,
    /// Over text.
    Text,
    /// For pointing at one pixel.
    CrossHair,
    /// Over a link.
    Hand,
    /// Over something that can be dragged.
    Grab,
    /// While it is.
    Grabbing,
    /// Where it cannot be dropped.
    NotAllowed,
    /// While the program is busy.
    Wait,
    /// While something is moved.
    Move,
    /// The top left corner of a frame.
    Origin,
    /// The bottom right corner of a frame.
    Corner,
    /// The top right corner of a frame.
    TopRight,
    /// The bottom left corner of a frame.
    BottomLeft,
    /// An edge that moves left and right.
    LeftRight,
    /// An edge that moves up and down.
    UpDown,
    /// In a classic scroll bar: the text will move up.
    Up,
    /// In a classic scroll bar: the text will move down.
    Down,
    /// In a classic scroll bar: the marker will jump here.
    Marker,
    /// Over a yes.
    ThumbsUp,
    /// Over a no.
    ThumbsDown,
}

/// The pointer's shape.
impl<V> ViewRef<'_, V> {
    /// Shows `cursor` over this view and those under it that set none, and during a drag from them.
    pub fn set_cursor(self, cursor: impl Into<Option<Cursor>>) -> Self {
        let cursor = cursor.into();
        let mut cursors = self.ui.input.cursors.borrow_mut();
        match cursor {
            Some(cursor) if !self.is_freed() => cursors.insert(self.key, cursor),
            _ => cursors.remove(&self.key),
        };
        self
    }
}

impl Ui {
    /// Returns the shape that the pointer should have.
    pub(crate) fn cursor(&self) -> Cursor {
        if let Some(cursor) = self.input.state.borrow().drag.cursor {
            return cursor;
        }
        let Some(view) = self.dragged_view().or_else(|| self.view_under_pointer()) else {
            return Cursor::default();
        };
        let cursors = self.input.cursors.borrow();
        view.nearest_available()
            .with_ancestors()
            .find_map(|view| cursors.get(&view.key).copied())
            .unwrap_or_default()
    }

    /// Returns the view that a drag began in, unless a pop-up has come in front of that.
    fn dragged_view(&self) -> Option<ViewRef<'_>> {
        if !self.input.is_dragging() {
            return None;
        }
        let pressed = self.input.state.borrow().pressed_view?;
        let is_in_front = self
            .innermost_pop_up()
            .is_none_or(|pop_up| pop_up.encloses(pressed));
        is_in_front.then_some(ViewRef::at(self, pressed))
    }
}
