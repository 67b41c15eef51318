use std::num::NonZeroU32;
use std::rc::Rc;

use mvc_core::host::{Runtime, SurfaceId, WindowRequests};
use mvc_core::{Form, Point, Rect, WindowOptions};
use winit::dpi::{LogicalPosition, LogicalSize};
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoopProxy};
use winit::window::{Cursor, Window, WindowId};

use super::accessibility::Reader;
use super::presenter::{Display, Presenter};
use super::{failure, is_x11};
use crate::AppError;
use crate::system::System;

/// The native window that shows one surface.
pub(super) struct NativeWindow {
    surface: SurfaceId,
    /// Before the window, so that it is dropped first.
    reader: Reader,
    pub window: Rc<Window>,
    presenter: Presenter,
    options: WindowOptions,
    cursor: Cursor,
    /// Where an input method was last told that the caret is, while one is allowed.
    text_input: Option<Rect>,
    is_showing: bool,
    /// A compositor may keep a hidden window waiting for as long as it likes.
    awaits_redraw: bool,
}

/// Opening, and following what the program asks.
impl NativeWindow {
    pub(super) fn open(
        event_loop: &ActiveEventLoop,
        (display, waker): (&Display, &EventLoopProxy<()>),
        runtime: &Runtime,
        surface: SurfaceId,
    ) -> Result<Self, AppError> {
        let options = runtime.window_options(surface).unwrap_or_default();
        // Any size or position that was asked for is in the options already.
        runtime.take_requests(surface);
        // AccessKit must have the window before it shows.
        let mut attributes = Window::default_attributes().with_title(title(&options)).with_visible(false);
        attributes.inner_size = options.size.map(|size| logical(options.limit(fitting_the_screen(event_loop, size))));
        attributes.min_inner_size = options.minimum_size.map(logical);
        attributes.max_inner_size = options.maximum_size.map(logical);
        attributes.position = options.position.map(|at| LogicalPosition::new(at.x, at.y).into());
        let window = Rc::new(event_loop.create_window(attributes).map_err(failure)?);
        let reader = Reader::new(event_loop, &window, waker);
        window.set_visible(true);
        let presenter = Presenter::new(display, window.clone(), is_x11(event_loop)).map_err(failure)?;
        if presenter.is_paced() {
            window.request_redraw();
        }
        let (cursor, text_input, is_showing, awaits_redraw) = Default::default();
        Ok(Self { surface, reader, window, presenter, options, cursor, text_input, is_showing, awaits_redraw })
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
        let Some(options) = runtime.window_options(self.surface) else { return false };
        if options.label != self.options.label {
            self.window.set_title(&title(&options));
        }
        if (options.minimum_size, options.maximum_size) != (self.options.minimum_size, self.options.maximum_size) {
            self.window.set_min_inner_size(options.minimum_size.map(logical));
            self.window.set_max_inner_size(options.maximum_size.map(logical));
            if let Some(size) = options.size.filter(|&size| options.limit(size) != size) {
                self.request_size(options.limit(size));
            }
        }
        self.serve(runtime.take_requests(self.surface));
        self.options = options;
        true
    }

    fn serve(&self, requests: WindowRequests) {
        requests.size.into_iter().for_each(|size| self.request_size(size));
        requests.position.into_iter().for_each(|at| self.window.set_outer_position(LogicalPosition::new(at.x, at.y)));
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
        let (own, monitor, scale) =
            (self.window.inner_position().ok()?, self.window.current_monitor()?, self.scale_factor());
        let origin = Point::from((monitor.position().x - own.x, monitor.position().y - own.y));
        let size = Point::from((monitor.size().width, monitor.size().height));
        Some(Rect::from_extent(origin * scale.recip(), size * scale.recip()).rounded()).filter(|room| !room.is_empty())
    }

    pub(super) fn tell_reader(&mut self, event: &WindowEvent) {
        self.reader.process_event(&self.window, event);
    }

    pub(super) fn serve_reader(&mut self, runtime: &Runtime) {
        self.reader.serve(runtime, self.surface, self.window.scale_factor());
    }
}

/// Painting.
impl NativeWindow {
    pub(super) fn needs_paint(&self, runtime: &Runtime) -> bool {
        self.is_showing && !self.awaits_redraw && runtime.is_damaged(self.surface)
    }

    pub(super) fn show_damage(&mut self, runtime: &Runtime) -> Result<(), AppError> {
        if !self.needs_paint(runtime) {
            return Ok(());
        }
        if self.presenter.is_paced() {
            self.awaits_redraw = true;
            self.request_redraw();
            return Ok(());
        }
        self.presenter.present_damage(runtime, self.surface).map_err(failure)?;
        self.follow_frame(runtime);
        Ok(())
    }

    pub(super) fn redraw(&mut self, system: &System) -> Result<(), AppError> {
        self.awaits_redraw = false;
        let size = self.window.inner_size();
        let side = |length: u32| NonZeroU32::new(length.min(Form::MAX_SIDE));
        // A minimised window has no size on Windows.
        let (Some(width), Some(height)) = (side(size.width), side(size.height)) else {
            self.is_showing = false;
            return Ok(());
        };
        self.is_showing = true;
        self.presenter.resize(width, height).map_err(failure)?;
        system.resize(self.surface, width.get(), height.get(), self.scale_factor());
        self.presenter.present_all(&system.runtime, self.surface).map_err(failure)?;
        self.follow_frame(&system.runtime);
        Ok(())
    }

    /// Whatever an input method or a screen reader should know of has also been painted.
    fn follow_frame(&mut self, runtime: &Runtime) {
        self.reader.note_change();
        let caret = runtime.text_input_area(self.surface);
        let before = std::mem::replace(&mut self.text_input, caret);
        if before.is_some() != caret.is_some() {
            self.window.set_ime_allowed(caret.is_some());
        }
        if let Some(caret) = caret.filter(|_| before != caret) {
            // X11 heeds only the position, and puts its choices there.
            let top = if self.presenter.is_paced() { caret.top } else { caret.bottom };
            self.window.set_ime_cursor_area(LogicalPosition::new(caret.left, top), logical(caret.extent()));
        }
    }
}

/// A window that is larger than the screen would have its edges out of reach.
fn fitting_the_screen(event_loop: &ActiveEventLoop, size: Point) -> Point {
    let screens = event_loop.available_monitors().map(|it| it.size().to_logical::<f64>(it.scale_factor()));
    let Some(screen) = screens.max_by(|a, b| a.height.total_cmp(&b.height)).filter(|it| it.height > 0.0) else {
        return size;
    };
    let fit = |side: f64, room: f64| if side > room { (room * 0.9).floor() } else { side };
    Point::new(fit(size.x, screen.width), fit(size.y, screen.height))
}

fn logical(size: Point) -> winit::dpi::Size {
    let side = |length: f64| length.clamp(1.0, Form::MAX_SIDE.into());
    LogicalSize::new(side(size.x), side(size.y)).into()
}

/// winit panics on a NUL in a title, and Wayland disconnects on a very long one.
fn title(options: &WindowOptions) -> String {
    options.label.chars().map(|character| if character.is_control() { ' ' } else { character }).take(500).collect()
}
