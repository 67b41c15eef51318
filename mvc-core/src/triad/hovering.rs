//! Lets a view say which of its parts light up under the pointer.

use std::rc::Rc;

use mvc_graphics::{Point, Rect};

use super::View;
use crate::view::ViewRef;

impl<V> ViewRef<'_, V> {
    /// Has [`hover`](Self::hover) say which part of the view the pointer is over, and has that part
    /// displayed again as the pointer enters it, presses it and leaves it. `part_at` returns the
    /// area of the part at a point, if there is one. Both are in display coordinates.
    ///
    /// ```
    /// # use mvc_core::*;
    /// struct Tile;
    ///
    /// impl View for Tile {
    ///     fn initialize(&mut self, view: ViewRef<'_>) {
    ///         view.track_hover(|_: &Self, view, _point| Some(view.display_box()));
    ///     }
    ///
    ///     fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
    ///         if view.hover().is_some() {
    ///             canvas.fill(Color::BLACK.with_alpha(20));
    ///         }
    ///     }
    /// }
    /// ```
    pub fn track_hover<W: View>(self, part_at: fn(&W, ViewRef<'_>, Point) -> Option<Rect>) -> Self {
        self.set_part_finder(Rc::new(move |view, point| {
            let typed = view.of_type::<W>()?;
            view.ask("Asking", |_| {
                typed.read(|value| part_at(value, view, point))
            })?
        }));
        self
    }
}
