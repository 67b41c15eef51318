//! Does for the harness what a window manager would: sizing, stacking and closing windows.

use mvc_core::host::{Event, Source, SurfaceId};
use mvc_core::{DesktopWindow, Form, Point, Rect, ViewRef};

use super::Harness;

/// Windows. These work alike on native windows and on those of a desktop. Those that need a window
/// panic if none is open.
impl Harness {
    /// The labels of the open windows, the present one last. Of a desktop, those in the project
    /// that shows.
    pub fn window_labels(&self) -> Vec<String> {
        self.top_views()
            .into_iter()
            .filter_map(ViewRef::window_options)
            .map(|options| options.label)
            .collect()
    }

    /// The top view of the present window. On a desktop that is the frontmost.
    #[track_caller]
    pub fn top_view(&self) -> ViewRef<'_> {
        let root = self
            .system
            .runtime
            .top_view(self.window())
            .expect("the present window was closed: call `settle`");
        root.as_screen()
            .and_then(|screen| screen.windows().pop())
            .map_or(root, DesktopWindow::top_view)
    }

    /// Makes the frontmost window with this label the present one.
    #[track_caller]
    pub fn switch_to(&mut self, label: &str) -> &mut Self {
        let labels = self.window_labels();
        let Some(index) = labels.iter().rposition(|other| other == label) else {
            panic!("no window is labelled {label:?}; there are {labels:?}");
        };
        self.top_views()[index].activate_window();
        self.follow_windows();
        self.send(Event::Focus(true))
    }

    /// Resizes the present window, within its limits, as a user would.
    #[track_caller]
    pub fn resize(&mut self, width: impl Into<f64>, height: impl Into<f64>) -> &mut Self {
        let size = Point::new(width.into(), height.into());
        match self.top_view().desktop_window() {
            Some(window) => window.set_bounds(Rect::from_extent(window.bounds().origin(), size)),
            None => self.fit(self.window(), Some(size)),
        }
        self.settle()
    }

    /// Resizes the native window that holds the desktop.
    #[track_caller]
    pub fn resize_desktop(&mut self, width: impl Into<f64>, height: impl Into<f64>) -> &mut Self {
        let size = Point::new(width.into(), height.into());
        self.fit(self.desktop(), Some(size));
        self.settle()
    }

    /// Asks the native window that holds the desktop to close, as its close button would.
    #[track_caller]
    pub fn close_desktop(&mut self) -> &mut Self {
        self.system
            .runtime
            .post(self.desktop(), Source::Local, Event::Close);
        self.settle()
    }

    /// Sets the number of device pixels to a logical pixel, for all windows.
    pub fn set_scale_factor(&mut self, scale_factor: f64) -> &mut Self {
        assert!(
            scale_factor > 0.0 && scale_factor.is_finite(),
            "a scale factor must be positive, not {scale_factor}"
        );
        self.scale_factor = scale_factor;
        for window in self.windows.clone() {
            self.fit(window, None);
        }
        self.settle()
    }

    /// Takes the focus from the present native window, as a click in another program does, or gives
    /// it back.
    pub fn set_focus(&mut self, has_focus: bool) -> &mut Self {
        self.send(Event::Focus(has_focus))
    }

    /// Asks the present window to close, as its close button would.
    #[track_caller]
    pub fn close_window(&mut self) -> &mut Self {
        if self.top_view().desktop_window().is_none() {
            return self.send(Event::Close);
        }
        self.top_view()
            .take_turn(async |cx| cx.top_controller().close().await);
        self.settle()
    }
}

/// Finding and managing the native windows.
impl Harness {
    /// Returns the native window that holds the desktop.
    #[track_caller]
    fn desktop(&self) -> SurfaceId {
        let is_desktop = |&window: &SurfaceId| {
            let root = self.system.runtime.top_view(window);
            root.and_then(ViewRef::as_screen).is_some()
        };
        self.windows
            .iter()
            .copied()
            .find(is_desktop)
            .expect("no desktop is open")
    }

    /// Returns the top views from back to front, with a desktop's windows in place of the desktop.
    pub(super) fn top_views(&self) -> Vec<ViewRef<'_>> {
        let mut top_views = Vec::new();
        for &window in &self.windows {
            let Some(root) = self.system.runtime.top_view(window) else {
                continue;
            };
            match root.as_screen() {
                Some(screen) => {
                    top_views.extend(screen.windows().into_iter().map(DesktopWindow::top_view));
                }
                None => top_views.push(root),
            }
        }
        top_views
    }

    /// Returns the present native window.
    #[track_caller]
    pub(super) fn window(&self) -> SurfaceId {
        *self
            .windows
            .last()
            .expect("no window is open; after opening one from outside, call `settle`")
    }

    pub(super) fn bring_to_front(&mut self, window: SurfaceId) {
        self.windows.retain(|&other| other != window);
        self.windows.push(window);
    }

    /// Gives the window `size`, or the size that it has, within its limits.
    fn fit(&mut self, window: SurfaceId, size: Option<Point>) {
        if let Some(options) = self.system.runtime.window_options(window) {
            let wanted = size.or(options.size).unwrap_or_default();
            self.set_size(window, options.limit(wanted), self.scale_factor);
        }
    }

    /// Gives the window `size` whatever its limits, and a blank frame to be painted.
    pub(super) fn set_size(&mut self, window: SurfaceId, size: Point, scale: f64) {
        let in_device_pixels = |side: f64| ((side * scale) as u32).clamp(1, Form::MAX_SIDE);
        let width = in_device_pixels(size.x);
        let height = in_device_pixels(size.y);

        self.system.resize(window, width, height, scale);
        self.system.runtime.invalidate(window);
        self.frames.insert(window, Form::new(width, height));
    }

    /// Forgets closed windows, sizes those that are new, too small or ask for it, and gives the
    /// frontmost the focus. Returns whether any was sized.
    pub(super) fn follow_windows(&mut self) -> bool {
        let old_front = self.windows.last().copied();
        let open = self.system.runtime.surfaces();
        self.windows.retain(|window| open.contains(window));
        self.frames.retain(|window, _| open.contains(window));

        let mut has_sized = false;
        for window in open {
            let is_new = !self.windows.contains(&window);
            let requests = self.system.runtime.take_requests(window);
            if is_new || requests.size.is_some() || self.is_too_small(window) {
                self.fit(window, requests.size);
                has_sized = true;
            }
            if is_new || requests.activate {
                self.bring_to_front(window);
            }
        }

        if let Some(old_front) = old_front
            && let Some(&new_front) = self.windows.last()
            && new_front != old_front
        {
            let runtime = &self.system.runtime;
            runtime.post(old_front, Source::Local, Event::Focus(false));
            runtime.post(new_front, Source::Local, Event::Focus(true));
        }
        has_sized
    }

    /// Whether `window` is more than a pixel below its minimum size. A fractional scale factor can
    /// leave it part of a pixel short.
    fn is_too_small(&self, window: SurfaceId) -> bool {
        if let Some(options) = self.system.runtime.window_options(window)
            && let Some(size) = options.size
            && let Some(least) = options.minimum_size
        {
            size.x + 1.0 < least.x || size.y + 1.0 < least.y
        } else {
            false
        }
    }
}
