//! Room for a menu, a prompt or a tooltip that its native window is too small for.

use mvc_core::{Canvas, Frame, Point, Rect, Ui, View, ViewId, ViewRef};
use mvc_views::Theme;

/// A window grows no further than this. What is larger must scroll or be cut.
pub(crate) const GREATEST_GROWTH: Point = Point::new(800.0, 640.0);

/// Where a pop-up can be, in display coordinates. A window that grew for it shrinks when this is
/// dropped.
pub(crate) struct Room<'a> {
    pub area: Rect,
    ui: &'a Ui,
    growth: Option<Growth>,
}

/// How a window was before it grew, so that the growth can be undone.
struct Growth {
    top: ViewId,
    size: Point,
    limits: SizeLimits,
    /// Whether the top view is held at that size, in place of growing with its window.
    is_held: bool,
}

/// The least and the greatest size that the user can give a window.
#[derive(Clone, Copy)]
struct SizeLimits {
    minimum: Option<Point>,
    maximum: Option<Point>,
}

impl<'a> Room<'a> {
    /// Returns the native window of `view`, grown to `needed` if need be. A desktop does not grow.
    /// Returns `None` if the view is in no window.
    pub(crate) fn inside(view: ViewRef<'a>, needed: Point) -> Option<Self> {
        let ui = view.ui();
        let top = view.top_view();
        let size = view.intended_surface_size()?;
        let enlarge = |size: Point| {
            let width = size.x.max(needed.x.min(GREATEST_GROWTH.x));
            let height = size.y.max(needed.y.min(GREATEST_GROWTH.y));
            Point::new(width, height)
        };
        let new_size = enlarge(size);
        let can_grow = top.is_open() && top.desktop_window().is_none() && top.as_screen().is_none();

        let mut room = Self::without_growth(ui, Rect::from_extent(Point::ZERO, size));
        if can_grow
            && new_size != size
            && let Some(options) = top.window_options()
        {
            let old_limits = SizeLimits {
                minimum: options.minimum_size,
                maximum: options.maximum_size,
            };
            let new_limits = SizeLimits {
                minimum: Some(new_size),
                maximum: options.maximum_size.map(enlarge),
            };
            new_limits.apply_to(top);
            top.resize_window(new_size);
            room.area = Rect::from_extent(Point::ZERO, new_size);
            room.growth = Some(Growth {
                top: top.id(),
                size,
                limits: old_limits,
                is_held: false,
            });
        }
        Some(room)
    }

    /// Returns room for a menu or a tooltip of `size` that would like to reach as far as `corner`.
    /// One that is too large leaves the window, where the window system allows that. Elsewhere the
    /// window grows, and what is in it stays as it was.
    pub(crate) fn for_menu(view: ViewRef<'a>, size: Point, corner: Point) -> Option<Self> {
        let window = view.intended_surface_size()?;
        if size.x <= window.x && size.y <= window.y {
            return Self::inside(view, size);
        }
        if let Some(area) = view.room_beyond_window() {
            return Some(Self::without_growth(view.ui(), area));
        }

        Self::reaching(view, corner)
    }

    /// Returns the native window of `view`, grown as far as `corner` if need be. What is in it
    /// stays as it was.
    pub(crate) fn reaching(view: ViewRef<'a>, corner: Point) -> Option<Self> {
        let mut room = Self::inside(view, corner)?;
        if let Some(growth) = &mut room.growth {
            view.top_view().set_frame(Frame::fixed(growth.old_area()));
            growth.is_held = true;
        }
        Some(room)
    }

    fn without_growth(ui: &'a Ui, area: Rect) -> Self {
        Self {
            area,
            ui,
            growth: None,
        }
    }

    /// Returns what the top view still covers, if the window has grown beyond that.
    fn held_area(&self) -> Option<Rect> {
        let growth = self.growth.as_ref()?;
        growth.is_held.then_some(growth.old_area())
    }

    pub(crate) fn has_grown(&self) -> bool {
        self.growth.is_some()
    }

    /// Leaves the window grown.
    pub(crate) fn keep(mut self) {
        self.growth = None;
    }

    /// Keeps the window grown until `view` is released.
    pub(crate) fn keep_for(mut self, view: ViewRef<'_>) {
        if let Some(growth) = self.growth.take() {
            view.on_release(move |ui| growth.undo(ui));
        }
    }
}

impl Drop for Room<'_> {
    fn drop(&mut self) {
        if let Some(growth) = self.growth.take() {
            growth.undo(self.ui);
        }
    }
}

impl SizeLimits {
    fn apply_to(self, top: ViewRef<'_>) {
        if let Some(mut options) = top.window_options() {
            options.minimum_size = self.minimum;
            options.maximum_size = self.maximum;
            top.open_window(options);
        }
    }
}

impl Growth {
    fn old_area(&self) -> Rect {
        Rect::from_extent(Point::ZERO, self.size)
    }

    fn undo(self, ui: &Ui) {
        let top = ui.view(self.top);
        self.limits.apply_to(top);
        top.resize_window(self.size);
        if self.is_held {
            top.set_frame(Frame::FULL);
        }
    }
}

/// The view that holds a menu or a tooltip. It covers all the room that they can use.
pub(crate) struct RoomLayer {
    /// What the top view covers, in a window that has grown for it.
    held: Option<Rect>,
}

impl RoomLayer {
    pub(crate) fn of(room: &Room<'_>) -> Self {
        Self {
            held: room.held_area(),
        }
    }
}

impl View for RoomLayer {
    /// Fills the part of a grown window that its top view does not cover.
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let Some(held) = self.held else { return };
        let all = view.display_box();
        let widths = (0, 0, all.right - held.right, all.bottom - held.bottom);
        canvas
            .in_display_coordinates()
            .border(all, widths, Theme::of(view).background);
    }
}
