//! Opening and finding windows, in either hosting.

use mvc_graphics::{Point, Rect};

use crate::Ui;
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
}

impl WindowOptions {
    /// `size`, brought within the limits.
    #[doc(hidden)]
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
    pub fn open_window(self, options: WindowOptions) -> Self {
        let (ui, top) = (self.ui, self.top_view());
        if let Some(window) = top.desktop_window() {
            window.set_options(options);
        } else if let Some(surface) = top.surface() {
            ui.with_surface(surface, |surface| surface.set_options(options));
        } else if !top.is_released() {
            ui.settle_layout();
            let natural = || {
                top.sub_view_bounds()
                    .map_or_else(|| top.preferred_size(), Rect::corner)
            };
            let size = options.limit(options.size.unwrap_or_else(natural));
            match ui.screen() {
                Some(screen) => screen.schedule(top, options, size),
                None => _ = top.open_surface(options, size),
            }
            top.assign_keyboard();
        }
        self
    }

    /// Whether this view is in an open window, even one that is collapsed or in another project.
    /// Menus and prompts are not windows.
    pub fn is_open(self) -> bool {
        self.desktop_window().is_some()
            || self.surface().and_then(|id| self.ui.top_view_on(id)) == Some(self.top_view())
    }

    /// Asks for this view's window to be shown in front, and made active.
    pub fn activate_window(self) -> Self {
        if let Some(window) = self.window_around() {
            window.screen().enter();
            window.expand();
            window.raise_and_activate();
        }
        self.surface().and_then(|id| {
            self.ui
                .with_surface(id, |surface| surface.requests.activate = true)
        });
        self
    }

    /// Leaves only the label of this view's window. A native window is minimised.
    pub fn collapse_window(self) -> Self {
        match self.window_around() {
            Some(window) => window.collapse(),
            None => {
                _ = self
                    .surface()
                    .and_then(|id| self.ui.with_surface(id, |it| it.requests.collapse = true))
            }
        }
        self
    }

    /// Asks for this view's window to have `size`, as far as its limits allow.
    pub fn resize_window(self, size: impl Into<Point>) -> Self {
        let size = size.into();
        match self.window_around() {
            Some(window) => window.set_bounds(Rect::from_extent(window.bounds().origin(), size)),
            None => {
                _ = self.surface().and_then(|id| {
                    self.ui
                        .with_surface(id, |it| it.requests.size = Some(it.options.limit(size)))
                })
            }
        }
        self
    }

    /// The options of the window that this view is in, if it is in one.
    pub fn window_options(self) -> Option<WindowOptions> {
        match self.window_around() {
            Some(window) => window.state(|it| it.options.clone()),
            None => self
                .ui
                .with_surface(self.surface()?, |surface| surface.options.clone()),
        }
    }
}

/// Windows.
impl Ui {
    /// The top views of all open windows: native ones, and those of every project on the desktop.
    /// The desktop itself is not among them.
    pub fn top_views(&self) -> Vec<ViewRef<'_>> {
        let hosted = self
            .screens()
            .into_iter()
            .rev()
            .flat_map(|screen| screen.windows());
        let native = self
            .native_top_views()
            .into_iter()
            .filter(|top| top.as_screen().is_none() && !top.is_aside());
        native
            .chain(hosted.map(|window| window.top_view()))
            .collect()
    }

    /// The view that fills each native window. For a desktop that is the project which shows.
    #[doc(hidden)]
    pub fn native_top_views(&self) -> Vec<ViewRef<'_>> {
        self.surfaces
            .borrow()
            .values()
            .map(|surface| ViewRef::at(self, surface.top))
            .collect()
    }
}
