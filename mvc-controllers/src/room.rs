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
    grown: Option<Grown>,
}

/// How a window was before it grew.
struct Grown {
    top: ViewId,
    size: Point,
    limits: (Option<Point>, Option<Point>),
    is_held: bool,
}

impl<'a> Room<'a> {
    /// The native window of `view`, grown to `needed` if need be. A desktop does not grow.
    pub(crate) fn inside(view: ViewRef<'a>, needed: Point) -> Option<Self> {
        let ui = view.ui();
        let top = view.top_view();
        let size = view.intended_surface_size()?;
        let enough = |it: Point| {
            Point::new(
                it.x.max(needed.x.min(GREATEST_GROWTH.x)),
                it.y.max(needed.y.min(GREATEST_GROWTH.y)),
            )
        };
        let is_native = ui.native_top_views().contains(&top) && top.as_screen().is_none();
        let Some(options) = top
            .window_options()
            .filter(|_| is_native && enough(size) != size)
        else {
            return Some(Self {
                area: Rect::from_extent(Point::ZERO, size),
                ui,
                grown: None,
            });
        };
        set_limits(top, (Some(enough(size)), options.maximum_size.map(enough)));
        top.resize_window(enough(size));
        let grown = Grown {
            top: top.id(),
            size,
            limits: (options.minimum_size, options.maximum_size),
            is_held: false,
        };
        Some(Self {
            area: Rect::from_extent(Point::ZERO, enough(size)),
            ui,
            grown: Some(grown),
        })
    }

    /// For a menu or a tooltip of `size` that would like to reach as far as `corner`. It leaves the
    /// window where the window system allows. Elsewhere the window grows, and what is in it stays
    /// as it was.
    pub(crate) fn for_menu(view: ViewRef<'a>, size: Point, corner: Point) -> Option<Self> {
        let window = view.intended_surface_size()?;
        if size.x <= window.x && size.y <= window.y {
            return Self::inside(view, size);
        } else if let Some(area) = view.room_beyond_window() {
            return Some(Self {
                area,
                ui: view.ui(),
                grown: None,
            });
        }
        let mut room = Self::inside(view, corner)?;
        if let Some(grown) = &mut room.grown {
            view.top_view()
                .set_frame(Frame::fixed(Rect::from_extent(Point::ZERO, grown.size)));
            grown.is_held = true;
        }
        Some(room)
    }

    /// What the top view still covers, if the window has grown beyond that.
    fn held_area(&self) -> Option<Rect> {
        self.grown
            .as_ref()
            .filter(|grown| grown.is_held)
            .map(|grown| Rect::from_extent(Point::ZERO, grown.size))
    }

    pub(crate) fn has_grown(&self) -> bool {
        self.grown.is_some()
    }

    /// Leaves the window grown.
    pub(crate) fn keep(mut self) {
        self.grown = None;
    }

    /// Keeps the window grown until `view` is released.
    pub(crate) fn keep_for(mut self, view: ViewRef<'_>) {
        if let Some(grown) = self.grown.take() {
            view.on_release(move |ui| grown.shrink(ui));
        }
    }
}

fn set_limits(top: ViewRef<'_>, limits: (Option<Point>, Option<Point>)) {
    if let Some(mut options) = top.window_options() {
        (options.minimum_size, options.maximum_size) = limits;
        top.open_window(options);
    }
}

impl Grown {
    fn shrink(self, ui: &Ui) {
        let top = ui.view(self.top);
        set_limits(top, self.limits);
        top.resize_window(self.size);
        if self.is_held {
            top.set_frame(Frame::FULL);
        }
    }
}

impl Drop for Room<'_> {
    fn drop(&mut self) {
        if let Some(grown) = self.grown.take() {
            grown.shrink(self.ui);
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
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let Some(held) = self.held else { return };
        let all = view.display_box();
        let widths = (0, 0, all.right - held.right, all.bottom - held.bottom);
        canvas
            .in_display_coordinates()
            .border(all, widths, Theme::of(view).background);
    }
}
