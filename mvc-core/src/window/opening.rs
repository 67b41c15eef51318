//! Opening and finding windows, in either hosting.

use mvc_graphics::{Icon, Point, Rect};

use super::DesktopWindow;
use crate::Ui;
use crate::control::ScheduledControllers;
use crate::view::ViewRef;

/// How a top view's window is set up. Sizes are of the inside, in logical pixels.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct WindowOptions {
    /// The title.
    pub label: String,
    /// The size to give it. By default what the subviews cover, or the view's preferred size.
    pub size: Option<Point>,
    /// The least size that the user can give it.
    pub minimum_size: Option<Point>,
    /// The greatest size that the user can give it.
    pub maximum_size: Option<Point>,
    /// Where to put it on the screen. By default the window system or the user chooses.
    pub position: Option<Point>,
    /// What stands for it in its title bar and in a task bar. By default
    /// [the program's](Ui::set_default_window_icon).
    pub icon: Option<Icon>,
}

/// The icon of each window that is given none.
#[derive(Clone, Default)]
struct DefaultWindowIcon(Option<Icon>);

impl WindowOptions {
    /// Returns `size`, brought within the least and the greatest size.
    pub fn limit(&self, size: Point) -> Point {
        let greatest = self.maximum_size.unwrap_or(Point::new(f64::MAX, f64::MAX));
        let least = self.minimum_size.unwrap_or_default();
        Point::new(
            size.x.min(greatest.x).max(least.x).max(1.0),
            size.y.min(greatest.y).max(least.y).max(1.0),
        )
    }
}

/// Windows. A top view is a native window or, once a desktop is open, a window on that.
impl<V> ViewRef<'_, V> {
    /// Opens this view's top view in a window, and schedules its controller. If it is open already,
    /// the window takes the new label and limits, and the size and position if they are new.
    pub fn open_window(self, mut options: WindowOptions) -> Self {
        let DefaultWindowIcon(default_icon) = self.ui.global();
        options.icon = options.icon.or(default_icon);
        let top = self.top_view();
        if let Some(window) = top.desktop_window() {
            window.set_options(options);
        } else if top.surface().is_some() {
            top.native_window(|window| window.set_options(options));
        } else if !top.is_released() {
            top.open_new_window(options);
        }
        self
    }

    /// Asks for this view's window to be shown in front, and made active.
    pub fn activate_window(self) -> Self {
        if let Some(window) = self.window_around() {
            window.screen().enter();
            window.expand();
            window.raise_and_activate();
        }
        self.native_window(|window| window.requests.activate = true);
        self
    }

    /// Leaves only the label of this view's window. A native window is minimised.
    pub fn collapse_window(self) -> Self {
        if let Some(window) = self.window_around() {
            window.collapse();
        } else {
            self.native_window(|window| window.requests.collapse = true);
        }
        self
    }

    /// Asks for this view's window to have `size`, as far as its limits allow.
    pub fn resize_window(self, size: impl Into<Point>) -> Self {
        let size = size.into();
        if let Some(window) = self.window_around() {
            window.set_bounds(Rect::from_extent(window.bounds().origin(), size));
        } else {
            self.native_window(|window| window.requests.size = Some(window.options.limit(size)));
        }
        self
    }

    /// Returns the options of the window that this view is in, if it is in one.
    pub fn window_options(self) -> Option<WindowOptions> {
        match self.window_around() {
            Some(window) => window.state(|state| state.options.clone()),
            None => self.native_window(|window| window.options.clone()),
        }
    }
}

impl ViewRef<'_> {
    /// Opens this top view on the desktop if there is one, and else as a native window.
    fn open_new_window(self, options: WindowOptions) {
        self.ui.settle_layout();
        let size = options
            .size
            .or_else(|| self.sub_view_bounds().map(Rect::corner))
            .unwrap_or_else(|| self.preferred_size());
        let size = options.limit(size);
        if let Some(screen) = self.ui.screen() {
            screen.open_on_screen(self, options, size);
        } else {
            self.open_native_window(options, size);
        }
        self.assign_keyboard();
    }
}

/// Windows.
impl Ui {
    /// Gives `icon` to each window that opens from now on with none of its own.
    pub fn set_default_window_icon(&self, icon: Icon) {
        self.set_global(DefaultWindowIcon(Some(icon)));
    }

    /// Returns the top views of all open windows: native ones, and those of every project on the
    /// desktop. The desktop itself is not among them.
    pub fn top_views(&self) -> Vec<ViewRef<'_>> {
        let mut tops: Vec<_> = self
            .surfaces()
            .into_iter()
            .filter_map(|surface| self.top_view_on(surface))
            .filter(|top| top.as_screen().is_none() && !top.is_aside())
            .collect();
        for screen in self.screens().into_iter().rev() {
            tops.extend(screen.windows().into_iter().map(DesktopWindow::top_view));
        }
        tops
    }

    /// Returns the schedule that a window would join if it opened now: that of the project which
    /// shows on the desktop, or else that of the native windows.
    pub fn scheduled_controllers(&self) -> ScheduledControllers<'_> {
        match self.screen() {
            Some(screen) => screen.view().scheduled_controllers(),
            None => self.native_schedule(),
        }
    }
}
