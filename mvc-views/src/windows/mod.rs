//! Windows, and what floats over them.

pub(crate) mod chrome;
pub(crate) mod prompt;
pub(crate) mod standard_system;
pub(crate) mod tooltip;

use mvc_core::{Point, Rect, ViewRef};

/// Returns whether `area`, in display coordinates, is wholly inside the native window of `view`.
pub(crate) fn is_inside_window(view: ViewRef<'_>, area: Rect) -> bool {
    let window = Rect::from_extent(Point::ZERO, view.surface_size().unwrap_or_default());
    area.intersection(window) == area
}
