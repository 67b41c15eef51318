//! Where a window is. However it is moved, some of its label stays on the screen to take it by.

use mvc_graphics::{Point, Rect};

use super::DesktopWindow;
use crate::Ui;
use crate::runtime::WindowOptions;
use crate::view::Frame;

/// For a window with no minimum of its own.
const LEAST_SIZE: Point = Point::new(50.0, 50.0);
/// How much of a label stays on the screen, if it is that long.
const HANDHOLD: f64 = 100.0;
/// From the frontmost window to one that opens over it.
const CASCADE: Point = Point::new(32.0, 32.0);
/// Between a window that has just opened and the edge of the screen.
const OPENING_MARGIN: f64 = 8.0;

/// Place and size, in display coordinates.
impl DesktopWindow<'_> {
    /// The room that the chrome has for edges and a shadow.
    #[doc(hidden)]
    pub const CHROME_MARGIN: f64 = 18.0;

    /// The top view's box. A collapsed window keeps it.
    pub fn bounds(self) -> Rect {
        self.state(|it| it.bounds).unwrap_or_default()
    }

    /// The label's box, above the top left corner.
    pub fn label_bounds(self) -> Rect {
        self.state(|it| it.label).unwrap_or_default()
    }

    /// Moves and resizes the window, as far as its limits and the screen allow.
    pub fn set_bounds(self, bounds: Rect) {
        self.state(|it| it.wanted = bounds);
        self.keep_on_screen();
        self.state(|it| it.wanted = it.bounds);
    }

    /// `size`, brought within the screen and the window's own limits.
    #[doc(hidden)]
    pub fn limit(self, size: Point) -> Point {
        let room = self.screen().bounds().extent() - Point::new(0.0, self.label_bounds().height());
        let size = Point::new(size.x.min(room.x), size.y.min(room.y));
        let limit = |options: &WindowOptions| match options.minimum_size {
            Some(_) => options.limit(size),
            None => options.limit(Point::new(
                size.x.max(LEAST_SIZE.x),
                size.y.max(LEAST_SIZE.y),
            )),
        };
        self.state(|it| limit(&it.options))
            .unwrap_or(size)
            .rounded()
    }

    pub(super) fn keep_on_screen(self) {
        let (ui, screen) = (self.top_view().ui, self.screen().bounds());
        let Some((wanted, dresser)) = self.state(|it| it.wanted).zip(ui.dresser()) else {
            return;
        };
        // The label's height limits the size, and its width can follow the size.
        let height = dresser.label_size(self).y;
        self.state(|it| it.label.bottom = it.label.top + height);
        let size = self.limit(wanted.extent());
        self.state(|it| it.bounds = Rect::from_extent(it.bounds.origin(), size));
        let label = dresser.label_size(self);
        let handhold = HANDHOLD.min(label.x);
        // The buttons are at the label's right end, and it must not be only those that show.
        let leftmost = (2.0 * handhold - label.x).min(0.0);
        let left = wanted.left.min(screen.right - handhold).max(leftmost);
        let top = wanted.top.min(screen.bottom).max(label.y);
        let origin = Point::new(left, top).rounded();
        self.move_to(
            Rect::from_extent(origin, size),
            Rect::from_extent(origin - Point::new(0.0, label.y), label),
        );
    }

    fn move_to(self, bounds: Rect, label: Rect) {
        self.state(|it| (it.bounds, it.label) = (bounds, label));
        self.top_view().ui.release_overlays();
        let whole = if self.is_collapsed() {
            label
        } else {
            bounds.union(label)
        };
        self.chrome()
            .set_frame(Frame::fixed(whole.expanded(Self::CHROME_MARGIN)))
            .invalidate();
        self.top_view().set_frame(Frame::fixed(bounds));
        self.top_view().ui.input.layout_changed();
    }

    /// With no position it goes where the user asked for it on the background, or else just off the
    /// frontmost window, and wholly on the screen.
    pub(super) fn place_at_opening(
        self,
        position: Option<Point>,
        size: Point,
        is_users_doing: bool,
    ) {
        self.set_bounds(Rect::from_extent(position.unwrap_or_default(), size));
        if position.is_some() {
            return;
        }
        let (ui, screen, size) = (self.top_view().ui, self.screen(), self.bounds().extent());
        let (others, label) = (screen.windows(), self.label_bounds().height());
        let pointer = ui
            .desktop_surface()
            .and_then(|surface| ui.input.pointer_in(surface))
            .filter(|_| is_users_doing);
        let on_background =
            pointer.filter(|&point| !others.iter().any(|other| other.contains_point(point)));
        let front = others.last().map(|front| front.bounds().origin());
        let origin = on_background
            .or(front.map(|it| it + CASCADE))
            .unwrap_or(screen.bounds().center() - size * 0.5);
        let room = screen.bounds().inset((0, label, 0, 0));
        let fit = |origin| {
            Rect::from_extent(origin, size)
                .shifted_into(room.inset(OPENING_MARGIN))
                .shifted_into(room)
        };
        self.set_bounds(if Some(fit(origin).origin()) == front {
            fit(Point::ZERO)
        } else {
            fit(origin)
        });
    }
}

impl Ui {
    /// For when the screen's size or the look has changed.
    pub(crate) fn keep_windows_on_screen(&self) {
        for window in self
            .screens()
            .into_iter()
            .flat_map(|screen| screen.windows())
        {
            window.top_view().unlock();
            window.keep_on_screen();
        }
    }
}
