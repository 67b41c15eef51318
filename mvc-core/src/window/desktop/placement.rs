//! Where a window is. However it is moved, some of its label stays on the screen to take it by.

use mvc_graphics::{Point, Rect};

use super::DesktopWindow;
use crate::Ui;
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
    /// The room that the chrome has for edges and a shadow, all round the window and its label.
    pub const CHROME_MARGIN: f64 = 18.0;

    /// Returns the top view's box. A collapsed window keeps it.
    pub fn bounds(self) -> Rect {
        self.state(|state| state.bounds).unwrap_or_default()
    }

    /// Returns the label's box, above the top left corner.
    pub fn label_bounds(self) -> Rect {
        self.state(|state| state.label).unwrap_or_default()
    }

    /// Moves and resizes the window, as far as its limits and the screen allow.
    pub fn set_bounds(self, bounds: Rect) {
        self.state(|state| state.wanted = bounds);
        self.keep_on_screen();
        self.state(|state| state.wanted = state.bounds);
    }

    /// Returns `size`, brought within the screen and the window's own limits.
    pub fn limit(self, size: Point) -> Point {
        let screen = self.screen().bounds();
        let room_down = screen.height() - self.label_bounds().height();
        let size = Point::new(size.x.min(screen.width()), size.y.min(room_down));
        let limited = self.state(|state| {
            let least = if state.options.minimum_size.is_some() {
                size
            } else {
                LEAST_SIZE
            };
            state
                .options
                .limit(Point::new(size.x.max(least.x), size.y.max(least.y)))
        });
        limited.unwrap_or(size).rounded()
    }

    /// Puts the window as near to where it is wanted as the screen allows.
    pub(super) fn keep_on_screen(self) {
        let Some(decorator) = self.top_view().ui.window_decorator() else {
            return;
        };
        let Some(wanted) = self.state(|state| state.wanted) else {
            return;
        };

        // The label's height limits the size, and its width can follow the size.
        let label_height = decorator.label_size(self).y;
        self.state(|state| state.label.bottom = state.label.top + label_height);
        let size = self.limit(wanted.extent());
        self.state(|state| state.bounds = Rect::from_extent(state.bounds.origin(), size));
        let label_size = decorator.label_size(self);

        let screen = self.screen().bounds();
        let handhold = HANDHOLD.min(label_size.x);
        // The buttons are at the label's right end, and it must not be only those that show.
        let leftmost = (2.0 * handhold - label_size.x).min(0.0);
        let left = wanted.left.min(screen.right - handhold).max(leftmost);
        let top = wanted.top.min(screen.bottom).max(label_size.y);

        let origin = Point::new(left, top).rounded();
        let label_origin = origin - Point::new(0.0, label_size.y);
        self.move_to(
            Rect::from_extent(origin, size),
            Rect::from_extent(label_origin, label_size),
        );
    }

    fn move_to(self, bounds: Rect, label: Rect) {
        let ui = self.top_view().ui;
        self.state(|state| {
            state.bounds = bounds;
            state.label = label;
        });
        ui.release_overlays();

        let whole = if self.is_collapsed() {
            label
        } else {
            bounds.union(label)
        };
        let chrome_box = whole.expanded(Self::CHROME_MARGIN);
        self.chrome()
            .set_frame(Frame::fixed(chrome_box))
            .invalidate();
        self.top_view().set_frame(Frame::fixed(bounds));
        ui.input.layout_changed();
    }

    /// Moves a new window that was given no position. It goes where the user asked for it on the
    /// background, or else just off the frontmost window, and wholly on the screen.
    pub(super) fn choose_position(self, is_users_doing: bool) {
        let screen = self.screen();
        let size = self.bounds().extent();
        let front = screen.windows().last().map(|front| front.bounds().origin());
        let asked_at = if is_users_doing {
            screen.pointer_on_background()
        } else {
            None
        };
        let origin = asked_at
            .or(front.map(|front| front + CASCADE))
            .unwrap_or(screen.bounds().center() - size * 0.5);

        let room = screen
            .bounds()
            .inset((0, self.label_bounds().height(), 0, 0));
        let fitted_at = |origin| {
            Rect::from_extent(origin, size)
                .shifted_into(room.inset(OPENING_MARGIN))
                .shifted_into(room)
        };
        let bounds = fitted_at(origin);
        // A cascade that has reached the corner starts again, or it would hide the window in front.
        if Some(bounds.origin()) == front {
            self.set_bounds(fitted_at(Point::ZERO));
        } else {
            self.set_bounds(bounds);
        }
    }
}

impl Ui {
    /// Places every window again, after the screen's size or the look has changed.
    pub(in crate::window) fn keep_windows_on_screen(&self) {
        for screen in self.screens() {
            for window in screen.windows() {
                window.top_view().unlock();
                window.keep_on_screen();
            }
        }
    }
}
