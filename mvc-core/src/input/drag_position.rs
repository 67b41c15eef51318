//! Where a drag is. The sensor keeps to the window in which the button went down, as the window
//! system does, but a payload can be carried to another.

use mvc_graphics::Point;

use super::{Cursor, Input};
use crate::view::SurfaceId;

/// A point in one native window, in its display coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Position {
    pub surface: SurfaceId,
    pub point: Point,
}

/// What is known of the drag that is under way, or of the last.
#[derive(Default)]
pub(super) struct DragState {
    pub pressed_at: Point,
    /// Where the pointer is, if that is in another window than the press was.
    pub elsewhere: Option<Position>,
    /// The same, for the move that comes next.
    pub next_elsewhere: Option<Position>,
    /// The shape of the pointer, whatever is under it.
    pub cursor: Option<Cursor>,
}

/// Has the sensor show the pointer at some position, until this is dropped or the pointer is moved.
pub(crate) struct PlacedPointer<'a> {
    input: &'a Input,
    position: Position,
    old_surface: Option<SurfaceId>,
    old_point: Point,
}

impl Input {
    /// Returns where the last press was.
    pub(crate) fn pressed_at(&self) -> Point {
        self.state.borrow().drag.pressed_at
    }

    /// Returns where the drag has got to, in whichever window, unless it was interrupted.
    pub(crate) fn drag_position(&self) -> Option<Position> {
        let state = self.state.borrow();
        let own = Position {
            surface: state.pointer.surface?,
            point: state.pointer.position,
        };
        Some(state.drag.elsewhere.unwrap_or(own))
    }

    pub(crate) fn set_drag_cursor(&self, cursor: Option<Cursor>) {
        self.state.borrow_mut().drag.cursor = cursor;
    }

    /// Puts the sensor's pointer at `position`, for as long as the result is kept.
    pub(crate) fn place_pointer(&self, position: Position) -> PlacedPointer<'_> {
        let pointer = self.state.borrow().pointer;
        self.set_pointer(Some(position.surface), position.point);
        PlacedPointer {
            input: self,
            position,
            old_surface: pointer.surface,
            old_point: pointer.position,
        }
    }

    fn set_pointer(&self, surface: Option<SurfaceId>, point: Point) {
        let mut state = self.state.borrow_mut();
        state.pointer.surface = surface;
        state.pointer.position = point;
        self.target.forget_target();
    }
}

impl Drop for PlacedPointer<'_> {
    fn drop(&mut self) {
        if self.input.pointer_in(self.position.surface) == Some(self.position.point) {
            self.input.set_pointer(self.old_surface, self.old_point);
        }
    }
}
