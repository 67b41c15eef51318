//! One native window: painting its surface, and keeping it as the program asks.

use std::num::NonZeroU32;
use std::rc::Rc;

use mvc_core::host::{Runtime, SurfaceId, WindowRequests};
use mvc_core::{Form, Point, Rect, WindowOptions};
use winit::dpi::{LogicalPosition, LogicalSize};
use winit::event::WindowEvent;
use winit::event_loop::ActiveEventLoop;
use winit::window::{Cursor, Window, WindowAttributes, WindowId};

use super::accessibility::ScreenReaderLink;
use super::dragging::DraggedFiles;
use super::failures::{failure, without_panic};
use super::input_method::InputMethod;
use super::platform::{Platform, is_x11, printable};
use super::presenter::{PresentMode, Presenter};
use super::window_icon;
use crate::AppError;
use crate::system::System;

/// How much of the screen's width or height a window gets if it asks for more than all of it.
const SHARE_OF_SCREEN: f64 = 0.9;

/// The native window that shows one surface. A surface is the runtime's name for the inside of a
/// window: a top view, what lies over it, and their damage.
#[expect(
    clippy::struct_excessive_bools,
    reason = "the window system changes each of them separately"
)]
pub(super) struct NativeWindow {
    surface: SurfaceId,
    /// Declared before the window, so that it is dropped first.
    screen_reader: ScreenReaderLink,
    pub window: Rc<Window>,
    pub input_method: InputMethod,
    pub dragged_files: DraggedFiles,
    /// `None` before the first frame, and after one that failed.
    presenter: Option<Presenter>,
    present_mode: PresentMode,
    /// The options that the window was last given.
    options: WindowOptions,
    cursor: Cursor,
    /// Whether it had any pixels when it was last redrawn.
    has_size: bool,
    /// Whether the window system has said that none of it can be seen.
    is_occluded: bool,
    /// Whether its last frame could not be shown.
    has_failed: bool,
    /// Whether it has damage, and has asked to be redrawn. A compositor may keep a hidden window
    /// waiting for as long as it likes.
    awaits_redraw: bool,
}

/// Opening.
impl NativeWindow {
    pub(super) fn open(
        event_loop: &ActiveEventLoop,
        platform: &Platform,
        runtime: &Runtime,
        surface: SurfaceId,
    ) -> Result<Self, AppError> {
        let options = runtime.window_options(surface).unwrap_or_default();
        // The requests are dropped, since any size or position is in the options already.
        runtime.take_requests(surface);

        // The window starts hidden, because AccessKit must have it before it shows.
        let attributes = attributes_for(event_loop, platform, &options).with_visible(false);
        let window = without_panic(|| event_loop.create_window(attributes).map_err(failure))?;
        let window = Rc::new(window);
        let screen_reader = ScreenReaderLink::new(event_loop, &window, &platform.waker);
        if options.icon.is_some() {
            window_icon::show(runtime.ui(), &window, options.icon);
        }
        window.set_visible(true);

        let present_mode = if is_x11(event_loop) {
            PresentMode::Immediate
        } else {
            PresentMode::OnRedraw
        };
        if present_mode == PresentMode::OnRedraw {
            window.request_redraw();
        }

        Ok(Self {
            surface,
            screen_reader,
            input_method: InputMethod::new(platform, window.clone()),
            dragged_files: DraggedFiles::default(),
            window,
            presenter: None,
            present_mode,
            options,
            cursor: Cursor::default(),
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
}

/// Painting.
impl NativeWindow {
    /// Gets the surface's damage onto the screen: at once on X11, and elsewhere by asking the
    /// window system for a [`redraw`](Self::redraw).
    pub(super) fn show_damage(&mut self, runtime: &Runtime) -> Result<(), AppError> {
        if !self.needs_paint(runtime) {
            return Ok(());
        }
        match self.present_mode {
            PresentMode::Immediate => self.present_damage(runtime),
            PresentMode::OnRedraw => {
                self.awaits_redraw = true;
                self.request_redraw();
                Ok(())
            }
        }
    }

    fn present_damage(&mut self, runtime: &Runtime) -> Result<(), AppError> {
        let Some(mut presenter) = self.presenter.take() else {
            return Ok(());
        };
        let outcome = without_panic(|| presenter.present_damage(runtime, self.surface));
        self.end_frame(runtime, outcome.map(|()| presenter))
    }

    /// Makes the frame that the window system has asked for. It gives the surface the window's
    /// size, repaints the damage, and presents the whole window.
    pub(super) fn redraw(&mut self, platform: &Platform, system: &System) -> Result<(), AppError> {
        self.awaits_redraw = false;
        self.has_failed = false;

        let size = self.size_in_pixels();
        self.has_size = size.is_some();
        let Some((width, height)) = size else {
            return Ok(());
        };
        system.resize(self.surface, width.get(), height.get(), self.scale_factor());

        let outcome = without_panic(|| {
            let mut presenter = match self.presenter.take() {
                Some(presenter) => presenter,
                None => Presenter::new(platform, self.window.clone(), self.present_mode)?,
            };
            presenter.resize(width, height)?;
            presenter.present_all(&system.runtime, self.surface)?;
            Ok(presenter)
        });
        self.end_frame(&system.runtime, outcome)
    }

    /// Keeps the presenter only if its frame succeeded. One that failed may be left half resized.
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

    /// Returns the width and the height, unless either is zero, as when minimised on Windows.
    fn size_in_pixels(&self) -> Option<(NonZeroU32, NonZeroU32)> {
        let size = self.window.inner_size();
        let width = NonZeroU32::new(size.width.min(Form::MAX_SIDE))?;
        let height = NonZeroU32::new(size.height.min(Form::MAX_SIDE))?;
        Some((width, height))
    }

    pub(super) fn needs_paint(&self, runtime: &Runtime) -> bool {
        self.can_paint() && !self.awaits_redraw && runtime.is_damaged(self.surface)
    }

    fn can_paint(&self) -> bool {
        self.is_presented() && self.has_size && !self.is_occluded
    }

    /// Whether its last frame was shown.
    pub(super) fn is_presented(&self) -> bool {
        self.presenter.is_some()
    }

    pub(super) fn has_failed(&self) -> bool {
        self.has_failed
    }

    /// Stops or resumes painting. Damage is kept meanwhile, to be painted when the window shows.
    pub(super) fn set_occluded(&mut self, is_occluded: bool) {
        self.is_occluded = is_occluded;
    }

    pub(super) fn request_redraw(&self) {
        self.window.request_redraw();
    }
}

/// Doing what the program asks.
impl NativeWindow {
    /// Applies any new label, icon, limits or requests. Returns false if the top view has been
    /// released, so that the window should close.
    pub(super) fn follow_options(&mut self, runtime: &Runtime) -> bool {
        let Some(options) = runtime.window_options(self.surface) else {
            return false;
        };
        if options.label != self.options.label {
            self.window.set_title(&printable(&options.label));
        }
        if options.icon != self.options.icon {
            window_icon::show(runtime.ui(), &self.window, options.icon);
        }
        if options.minimum_size != self.options.minimum_size
            || options.maximum_size != self.options.maximum_size
        {
            self.apply_limits(&options);
        }
        self.apply_requests(runtime.take_requests(self.surface));
        self.options = options;
        true
    }

    /// Sets the least and greatest size, and resizes a window that is outside them.
    fn apply_limits(&self, options: &WindowOptions) {
        let minimum = options.minimum_size.map(logical_size);
        let maximum = options.maximum_size.map(logical_size);
        self.window.set_min_inner_size(minimum);
        self.window.set_max_inner_size(maximum);

        if let Some(size) = options.size
            && options.limit(size) != size
        {
            self.request_size(options.limit(size));
        }
    }

    fn apply_requests(&self, requests: WindowRequests) {
        if let Some(size) = requests.size {
            self.request_size(size);
        }
        if let Some(position) = requests.position {
            self.window.set_outer_position(logical_position(position));
        }
        if requests.activate {
            self.window.set_minimized(false);
            self.window.focus_window();
        }
        if requests.collapse {
            self.window.set_minimized(true);
        }
    }

    pub(super) fn request_size(&self, size: Point) {
        let has_resized = self.window.request_inner_size(logical_size(size)).is_some();
        // When a size takes effect at once, no `Resized` event may follow to ask for the redraw.
        if has_resized {
            self.request_redraw();
        }
    }

    pub(super) fn show_cursor(&mut self, cursor: Cursor) {
        if self.cursor != cursor {
            self.window.set_cursor(cursor.clone());
            self.cursor = cursor;
        }
    }

    /// Returns the room that menus have beyond the window: its monitor, in the window's display
    /// coordinates.
    pub(super) fn room_beyond(&self) -> Option<Rect> {
        let inside = self.window.inner_position().ok()?;
        let monitor = self.window.current_monitor()?;
        let corner = monitor.position();
        let origin = Point::from((corner.x - inside.x, corner.y - inside.y));
        let extent = Point::from((monitor.size().width, monitor.size().height));

        let to_logical = self.scale_factor().recip();
        let room = Rect::from_extent(origin * to_logical, extent * to_logical).rounded();
        if room.is_empty() { None } else { Some(room) }
    }
}

/// The input method and the screen reader.
impl NativeWindow {
    /// Queues any input that has finished waiting for the input method.
    pub(super) fn post_held_input(&mut self, system: &System) {
        let now = system.runtime.ui().now();
        for event in self.input_method.take_held_input(now) {
            system.post(self.surface, event);
        }
    }

    pub(super) fn tell_screen_reader(&mut self, event: &WindowEvent) {
        self.screen_reader.process_event(&self.window, event);
    }

    /// Queues the screen reader's requests, and tells it what has changed.
    pub(super) fn serve_screen_reader(&mut self, runtime: &Runtime) {
        let scale = self.scale_factor();
        self.screen_reader.serve(runtime, self.surface, scale);
    }

    /// Keeps the input method and the screen reader up to date while the window is not being
    /// painted, since it can still have the keyboard.
    pub(super) fn follow_unpainted_changes(&mut self, runtime: &Runtime) {
        if !self.can_paint() && runtime.is_damaged(self.surface) {
            self.follow_contents(runtime);
        }
    }

    /// Tells the input method where the caret is, and marks the screen reader's tree as stale. It
    /// is enough to do so after damage, which comes with every change that they should know of.
    fn follow_contents(&mut self, runtime: &Runtime) {
        self.screen_reader.note_change();
        let caret = runtime.text_input_area(self.surface);
        self.input_method.follow_caret(caret);
    }
}

/// Translates a top view's options for winit.
fn attributes_for(
    event_loop: &ActiveEventLoop,
    platform: &Platform,
    options: &WindowOptions,
) -> WindowAttributes {
    let mut attributes = platform.window_attributes(&options.label);
    if let Some(size) = options.size {
        let size = options.limit(fit_to_screen(event_loop, size));
        attributes.inner_size = Some(logical_size(size));
    }
    attributes.min_inner_size = options.minimum_size.map(logical_size);
    attributes.max_inner_size = options.maximum_size.map(logical_size);
    attributes.position = options.position.map(logical_position);
    attributes
}

/// Shrinks a size that is larger than the tallest screen, or the window's edges would be out of
/// reach.
fn fit_to_screen(event_loop: &ActiveEventLoop, size: Point) -> Point {
    let tallest = event_loop
        .available_monitors()
        .map(|monitor| monitor.size().to_logical::<f64>(monitor.scale_factor()))
        .max_by(|first, second| first.height.total_cmp(&second.height));
    let Some(screen) = tallest.filter(|screen| screen.height > 0.0) else {
        return size;
    };

    let fit = |side: f64, room: f64| {
        if side > room {
            (room * SHARE_OF_SCREEN).floor()
        } else {
            side
        }
    };
    Point::new(fit(size.x, screen.width), fit(size.y, screen.height))
}

/// Converts a size for winit, within what can be painted.
fn logical_size(size: Point) -> winit::dpi::Size {
    let limit = |length: f64| length.clamp(1.0, Form::MAX_SIDE.into());
    LogicalSize::new(limit(size.x), limit(size.y)).into()
}

fn logical_position(position: Point) -> winit::dpi::Position {
    LogicalPosition::new(position.x, position.y).into()
}
