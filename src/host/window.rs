use std::num::NonZeroU32;
use std::rc::Rc;

use mvc_core::host::{Runtime, SurfaceId, WindowRequests};
use mvc_core::{Form, Point, Rect, WindowOptions};
use winit::dpi::{LogicalPosition, LogicalSize};
use winit::event::WindowEvent;
use winit::event_loop::ActiveEventLoop;
use winit::window::{Cursor, Window, WindowId};

use super::accessibility::Reader;
use super::failures::without_panic;
use super::input_method::InputMethod;
use super::platform::{Platform, printable};
use super::presenter::Presenter;
use super::{failure, is_x11};
use crate::AppError;
use crate::system::System;

/// The native window that shows one surface.
pub(super) struct NativeWindow {
    surface: SurfaceId,
    /// Before the window, so that it is dropped first.
    reader: Reader,
    pub window: Rc<Window>,
    pub input_method: InputMethod,
    /// `None` before the first frame, and after one that failed.
    presenter: Option<Presenter>,
    options: WindowOptions,
    cursor: Cursor,
    /// Whether it may only present when the window system asks.
    is_paced: bool,
    has_size: bool,
    /// Whether the window system has said that none of it can be seen.
    is_occluded: bool,
    /// Whether its last frame could not be shown.
    has_failed: bool,
    /// A compositor may keep a hidden window waiting for as long as it likes.
    awaits_redraw: bool,
}

/// Opening, and following what the program asks.
impl NativeWindow {
    pub(super) fn open(
        event_loop: &ActiveEventLoop,
        platform: &Platform,
        runtime: &Runtime,
        surface: SurfaceId,
    ) -> Result<Self, AppError> {
        let options = runtime.window_options(surface).unwrap_or_default();
        // Any size or position that was asked for is in the options already.
        runtime.take_requests(surface);
        // AccessKit must have the window before it shows.
        let mut attributes = platform
            .window_attributes(&options.label)
            .with_visible(false);
        attributes.inner_size = options
            .size
            .map(|size| logical(options.limit(fitting_the_screen(event_loop, size))));
        attributes.min_inner_size = options.minimum_size.map(logical);
        attributes.max_inner_size = options.maximum_size.map(logical);
        attributes.position = options
            .position
            .map(|at| LogicalPosition::new(at.x, at.y).into());
        let window = Rc::new(without_panic(|| {
            event_loop.create_window(attributes).map_err(failure)
        })?);
        let reader = Reader::new(event_loop, &window, &platform.waker);
        window.set_visible(true);
        let is_paced = !is_x11(event_loop);
        if is_paced {
            window.request_redraw();
        }
        Ok(Self {
            surface,
            reader,
            input_method: InputMethod::new(platform, window.clone()),
            window,
            presenter: None,
            options,
            cursor: Cursor::default(),
            is_paced,
            has_size: false,
            is_occluded: false,
            has_failed: false,
            awaits_redraw: false,
        })
    }

    pub(super) fn id(&self) -> WindowId {
        self.window.id()
    }

    pub(super) fn surface(&self) -> SurfaceId {
        self.surface
    }

    pub(super) fn scale_factor(&self) -> f64 {
        self.window.scale_factor()
    }

    pub(super) fn request_redraw(&self) {
        self.window.request_redraw();
    }

    pub(super) fn request_size(&self, size: Point) {
        // Where it takes effect at once, no event may follow.
        if self.window.request_inner_size(logical(size)).is_some() {
            self.request_redraw();
        }
    }

    /// Takes on any new label or limits. Answers false if the top view has been released.
    pub(super) fn follow_options(&mut self, runtime: &Runtime) -> bool {
        let Some(options) = runtime.window_options(self.surface) else {
            return false;
        };
        if options.label != self.options.label {
            self.window.set_title(&printable(&options.label));
        }
        if (options.minimum_size, options.maximum_size)
            != (self.options.minimum_size, self.options.maximum_size)
        {
            self.window
                .set_min_inner_size(options.minimum_size.map(logical));
            self.window
                .set_max_inner_size(options.maximum_size.map(logical));
            if let Some(size) = options.size.filter(|&size| options.limit(size) != size) {
                self.request_size(options.limit(size));
            }
        }
        self.serve(runtime.take_requests(self.surface));
        self.options = options;
        true
    }

    fn serve(&self, requests: WindowRequests) {
        requests
            .size
            .into_iter()
            .for_each(|size| self.request_size(size));
        requests.position.into_iter().for_each(|at| {
            self.window
                .set_outer_position(LogicalPosition::new(at.x, at.y))
        });
        if requests.activate {
            self.window.set_minimized(false);
            self.window.focus_window();
        }
        if requests.collapse {
            self.window.set_minimized(true);
        }
    }

    pub(super) fn show_cursor(&mut self, cursor: Cursor) {
        if self.cursor != cursor {
            self.window.set_cursor(cursor.clone());
            self.cursor = cursor;
        }
    }

    /// The monitor, in the window's display coordinates.
    pub(super) fn room_beyond(&self) -> Option<Rect> {
        let (own, monitor, scale) = (
            self.window.inner_position().ok()?,
            self.window.current_monitor()?,
            self.scale_factor(),
        );
        let origin = Point::from((monitor.position().x - own.x, monitor.position().y - own.y));
        let size = Point::from((monitor.size().width, monitor.size().height));
        Some(Rect::from_extent(origin * scale.recip(), size * scale.recip()).rounded())
            .filter(|room| !room.is_empty())
    }

    /// Queues any input that has finished waiting for the input method.
    pub(super) fn post_held_input(&mut self, system: &System) {
        for event in self.input_method.take_held_input(system.runtime.ui().now()) {
            system.post(self.surface, event);
        }
    }

    pub(super) fn tell_reader(&mut self, event: &WindowEvent) {
        self.reader.process_event(&self.window, event);
    }

    pub(super) fn serve_reader(&mut self, runtime: &Runtime) {
        self.reader
            .serve(runtime, self.surface, self.window.scale_factor());
    }
}

/// Painting.
impl NativeWindow {
    /// Whether its last frame was shown.
    pub(super) fn is_presented(&self) -> bool {
        self.presenter.is_some()
    }

    pub(super) fn has_failed(&self) -> bool {
        self.has_failed
    }

    /// While it is occluded its damage is kept, to be painted when it shows again.
    pub(super) fn set_occluded(&mut self, is_occluded: bool) {
        self.is_occluded = is_occluded;
    }

    fn can_paint(&self) -> bool {
        self.is_presented() && self.has_size && !self.is_occluded
    }

    pub(super) fn needs_paint(&self, runtime: &Runtime) -> bool {
        self.can_paint() && !self.awaits_redraw && runtime.is_damaged(self.surface)
    }

    pub(super) fn show_damage(&mut self, runtime: &Runtime) -> Result<(), AppError> {
        if !self.needs_paint(runtime) {
            return Ok(());
        }
        if self.is_paced {
            self.awaits_redraw = true;
            self.request_redraw();
            return Ok(());
        }
        let Some(mut presenter) = self.presenter.take() else {
            return Ok(());
        };
        let outcome = without_panic(|| presenter.present_damage(runtime, self.surface));
        self.end_frame(runtime, outcome.map(|()| presenter))
    }

    pub(super) fn redraw(&mut self, platform: &Platform, system: &System) -> Result<(), AppError> {
        self.awaits_redraw = false;
        self.has_failed = false;
        let size = self.window.inner_size();
        let side = |length: u32| NonZeroU32::new(length.min(Form::MAX_SIDE));
        // A minimised window has no size on Windows.
        let (Some(width), Some(height)) = (side(size.width), side(size.height)) else {
            self.has_size = false;
            return Ok(());
        };
        self.has_size = true;
        system.resize(self.surface, width.get(), height.get(), self.scale_factor());
        let outcome = without_panic(|| {
            let mut presenter = match self.presenter.take() {
                Some(presenter) => presenter,
                None => Presenter::new(platform, self.window.clone(), self.is_paced)?,
            };
            presenter.resize(width, height)?;
            presenter.present_all(&system.runtime, self.surface)?;
            Ok(presenter)
        });
        self.end_frame(&system.runtime, outcome)
    }

    /// Keeps the presenter only if it succeeded. One that failed may be left half resized.
    fn end_frame(
        &mut self,
        runtime: &Runtime,
        outcome: Result<Presenter, AppError>,
    ) -> Result<(), AppError> {
        self.follow_contents(runtime);
        self.has_failed = outcome.is_err();
        self.presenter = Some(outcome?);
        Ok(())
    }

    /// Keeps the input method and any screen reader up to date in a window that is not being
    /// painted. It can still have the keyboard.
    pub(super) fn follow_unpainted_changes(&mut self, runtime: &Runtime) {
        if !self.can_paint() && runtime.is_damaged(self.surface) {
            self.follow_contents(runtime);
        }
    }

    /// Whatever an input method or a screen reader should know of also causes damage.
    fn follow_contents(&mut self, runtime: &Runtime) {
        self.reader.note_change();
        self.input_method
            .follow(runtime.text_input_area(self.surface));
    }
}

/// A window that is larger than the screen would have its edges out of reach.
fn fitting_the_screen(event_loop: &ActiveEventLoop, size: Point) -> Point {
    let screens = event_loop
        .available_monitors()
        .map(|it| it.size().to_logical::<f64>(it.scale_factor()));
    let Some(screen) = screens
        .max_by(|a, b| a.height.total_cmp(&b.height))
        .filter(|it| it.height > 0.0)
    else {
        return size;
    };
    let fit = |side: f64, room: f64| {
        if side > room {
            (room * 0.9).floor()
        } else {
            side
        }
    };
    Point::new(fit(size.x, screen.width), fit(size.y, screen.height))
}

fn logical(size: Point) -> winit::dpi::Size {
    let side = |length: f64| length.clamp(1.0, Form::MAX_SIDE.into());
    LogicalSize::new(side(size.x), side(size.y)).into()
}
