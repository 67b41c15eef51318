use crate::Ui;
use crate::view::ViewRef;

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
        self.node(|node| node.cursor = cursor);
        self
    }
}

impl Ui {
    pub(crate) fn cursor(&self) -> Cursor {
        let state = self.input.state.borrow();
        let dragged = state
            .pressed_view
            .filter(|_| state.any_button())
            .map(|key| ViewRef::at(self, key));
        drop(state);
        let pop_up = self.innermost_pop_up();
        let dragged = dragged.filter(|view| pop_up.is_none_or(|pop_up| pop_up.encloses(view.key)));
        let view = dragged
            .or_else(|| self.view_under_pointer())
            .map(ViewRef::nearest_available);
        view.and_then(|view| {
            view.with_ancestors()
                .find_map(|view| view.node(|node| node.cursor)?)
        })
        .unwrap_or_default()
    }
}
