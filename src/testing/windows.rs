//! What a window manager would do.

use mvc_core::host::{Event, Source, SurfaceId};
use mvc_core::{DesktopWindow, Form, Point, Rect, Screen, ViewRef, WindowOptions};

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
        let Some(index) = labels.iter().rposition(|own| own == label) else {
            panic!("no window is labelled {label:?}; there are {labels:?}");
        };
        self.top_views()[index].activate_window();
        self.follow_windows();
        self.send(Event::Focus(true))
    }

    /// Resizes the present window, within its limits, as a user would.
    #[track_caller]
    pub fn resize(&mut self, width: impl Into<f64>, height: impl Into<f64>) -> &mut Self {
        match self.top_view().desktop_window() {
            Some(window) => {
                window.set_bounds(Rect::from_extent(window.bounds().origin(), (width, height)))
            }
            None => self.fit(self.window(), Some((width, height).into())),
        }
        self.settle()
    }

    /// Resizes the native window that holds the desktop.
    #[track_caller]
    pub fn resize_desktop(&mut self, width: impl Into<f64>, height: impl Into<f64>) -> &mut Self {
        self.fit(self.desktop(), Some((width, height).into()));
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

    #[track_caller]
    fn desktop(&self) -> SurfaceId {
        let is_desktop = |&window: &SurfaceId| {
            self.system
                .runtime
                .top_view(window)
                .and_then(ViewRef::as_screen)
                .is_some()
        };
        self.windows
            .iter()
            .copied()
            .find(is_desktop)
            .expect("no desktop is open")
    }

    fn top_views(&self) -> Vec<ViewRef<'_>> {
        let roots = self
            .windows
            .iter()
            .filter_map(|&window| self.system.runtime.top_view(window));
        let hosted = |screen: Screen<'_>| {
            screen
                .windows()
                .into_iter()
                .map(|it| it.top_view().id())
                .collect()
        };
        let ids = roots.flat_map(|root| root.as_screen().map_or(vec![root.id()], hosted));
        ids.map(|id| self.ui().view(id)).collect()
    }

    /// Sets the number of device pixels to a logical pixel, for all windows.
    pub fn set_scale_factor(&mut self, scale_factor: f64) -> &mut Self {
        assert!(
            scale_factor > 0.0 && scale_factor.is_finite(),
            "a scale factor must be positive, not {scale_factor}"
        );
        self.scale_factor = scale_factor;
        self.windows
            .clone()
            .into_iter()
            .for_each(|window| self.fit(window, None));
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
            self.set_size(
                window,
                options.limit(size.or(options.size).unwrap_or_default()),
                self.scale_factor,
            );
        }
    }

    pub(super) fn set_size(&mut self, window: SurfaceId, size: Point, scale: f64) {
        let [width, height] =
            [size.x, size.y].map(|side| ((side * scale) as u32).clamp(1, Form::MAX_SIDE));
        self.system.resize(window, width, height, scale);
        self.system.runtime.invalidate(window);
        self.frames.insert(window, Form::new(width, height));
    }

    /// Sizes new windows and those that are below their minimum, and activates the frontmost.
    /// Answers whether any was sized.
    pub(super) fn follow_windows(&mut self) -> bool {
        let mut has_sized = false;
        let (open, was_present) = (self.system.runtime.surfaces(), self.windows.last().copied());
        self.windows.retain(|window| open.contains(window));
        self.frames.retain(|window, _| open.contains(window));
        for window in open {
            let (runtime, is_new) = (&self.system.runtime, !self.windows.contains(&window));
            let requests = runtime.take_requests(window);
            if is_new
                || requests.size.is_some()
                || runtime.window_options(window).is_some_and(is_too_small)
            {
                self.fit(window, requests.size);
                has_sized = true;
            }
            if is_new || requests.activate {
                self.bring_to_front(window);
            }
        }
        if let Some((old, &new)) = was_present
            .zip(self.windows.last())
            .filter(|(old, new)| old != *new)
        {
            self.system
                .runtime
                .post(old, Source::Local, Event::Focus(false));
            self.system
                .runtime
                .post(new, Source::Local, Event::Focus(true));
        }
        has_sized
    }
}

fn is_too_small(options: WindowOptions) -> bool {
    // A fractional scale factor can leave a window part of a pixel short.
    options
        .size
        .zip(options.minimum_size)
        .is_some_and(|(size, least)| size.x + 1.0 < least.x || size.y + 1.0 < least.y)
}
