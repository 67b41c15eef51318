//! Room for a menu or a prompt that its native window is too small for.

use mvc_core::{Frame, Point, Rect, ViewRef};

/// A window grows no further than this. What is larger must scroll or be cut.
const GREATEST_GROWTH: Point = Point::new(800.0, 640.0);

/// Where a pop-up can be, in display coordinates. A window that grew for it shrinks when this is dropped.
pub(crate) struct Room<'a> {
    pub area: Rect,
    grown: Option<Grown<'a>>,
}

struct Grown<'a> {
    top: ViewRef<'a>,
    size: Point,
    limits: (Option<Point>, Option<Point>),
    is_held: bool,
}

impl<'a> Room<'a> {
    /// The native window of `view`, grown to `needed` if need be. A desktop does not grow.
    pub(crate) fn inside(view: ViewRef<'a>, needed: Point) -> Option<Self> {
        let (top, size) = (view.top_view(), view.surface_size()?);
        let enough = |it: Point| {
            Point::new(it.x.max(needed.x.min(GREATEST_GROWTH.x)), it.y.max(needed.y.min(GREATEST_GROWTH.y)))
        };
        let is_native = view.ui().native_top_views().contains(&top) && top.as_screen().is_none();
        let Some(options) = top.window_options().filter(|_| is_native && enough(size) != size) else {
            return Some(Self { area: Rect::from_extent(Point::ZERO, size), grown: None });
        };
        set_limits(top, (Some(enough(size)), options.maximum_size.map(enough)));
        let grown = Grown { top, size, limits: (options.minimum_size, options.maximum_size), is_held: false };
        Some(Self { area: Rect::from_extent(Point::ZERO, enough(size)), grown: Some(grown) })
    }

    /// For a menu of `size` that would like to reach as far as `corner`. It leaves the window where the
    /// window system allows. Elsewhere the window grows, and what is in it stays as it was.
    pub(crate) fn for_menu(view: ViewRef<'a>, size: Point, corner: Point) -> Option<Self> {
        let window = view.surface_size()?;
        if size.x <= window.x && size.y <= window.y {
            return Self::inside(view, size);
        } else if let Some(area) = view.room_beyond_window() {
            return Some(Self { area, grown: None });
        }
        let mut room = Self::inside(view, corner)?;
        if let Some(grown) = &mut room.grown {
            grown.top.set_frame(Frame::fixed(Rect::from_extent(Point::ZERO, grown.size)));
            grown.is_held = true;
        }
        Some(room)
    }

    /// What the top view still covers, if the window has grown beyond that.
    pub(crate) fn held_area(&self) -> Option<Rect> {
        self.grown.as_ref().filter(|grown| grown.is_held).map(|grown| grown.top.display_box())
    }
}

fn set_limits(top: ViewRef<'_>, limits: (Option<Point>, Option<Point>)) {
    if let Some(mut options) = top.window_options() {
        (options.minimum_size, options.maximum_size) = limits;
        top.open_window(options);
    }
}

impl Drop for Grown<'_> {
    fn drop(&mut self) {
        set_limits(self.top, self.limits);
        self.top.resize_window(self.size);
        if self.is_held {
            self.top.set_frame(Frame::FULL);
        }
    }
}
