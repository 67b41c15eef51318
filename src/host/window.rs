use std::num::NonZeroU32;
use std::rc::Rc;

use mvc_core::host::{PixelRect, Runtime, SurfaceId, WindowRequests};
use mvc_core::{Form, Point, WindowOptions};
use softbuffer::{Context, SoftBufferError, Surface};
use winit::dpi::{LogicalPosition, LogicalSize};
use winit::event_loop::{ActiveEventLoop, OwnedDisplayHandle};
use winit::raw_window_handle::{HasDisplayHandle, RawDisplayHandle};
use winit::window::{Cursor, Window, WindowId};

use super::failure;
use crate::AppError;
use crate::system::System;

/// The native window that shows one surface.
pub(super) struct NativeWindow {
    surface: SurfaceId,
    window: Rc<Window>,
    pixels: Surface<OwnedDisplayHandle, Rc<Window>>,
    options: WindowOptions,
    /// The last frame. It is `None` on X11, whose shared buffer keeps its pixels and can be presented
    /// at any time: there damage is painted in place and shown at once.
    frame: Option<Vec<u32>>,
    cursor: Cursor,
    is_showing: bool,
    /// A compositor may keep a hidden window waiting for as long as it likes.
    awaits_redraw: bool,
}

impl NativeWindow {
    pub(super) fn open(
        event_loop: &ActiveEventLoop,
        display: &Context<OwnedDisplayHandle>,
        runtime: &Runtime,
        surface: SurfaceId,
    ) -> Result<Self, AppError> {
        let options = runtime.window_options(surface).unwrap_or_default();
        // Any size or position that was asked for is in the options already.
        runtime.take_requests(surface);
        let mut attributes = Window::default_attributes().with_title(title(&options));
        attributes.inner_size = options.size.map(|size| logical(options.limit(fitting_the_screen(event_loop, size))));
        attributes.min_inner_size = options.minimum_size.map(logical);
        attributes.max_inner_size = options.maximum_size.map(logical);
        attributes.position = options.position.map(|at| LogicalPosition::new(at.x, at.y).into());
        let window = Rc::new(event_loop.create_window(attributes).map_err(failure)?);
        let pixels = Surface::new(display, window.clone()).map_err(failure)?;
        let handle = event_loop.display_handle().map_err(failure)?.as_raw();
        let is_x11 = matches!(handle, RawDisplayHandle::Xlib(_) | RawDisplayHandle::Xcb(_));
        if !is_x11 {
            window.request_redraw();
        }
        Ok(Self {
            surface,
            window,
            pixels,
            options,
            frame: (!is_x11).then(Vec::new),
            cursor: Cursor::default(),
            is_showing: false,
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

    pub(super) fn needs_paint(&self, runtime: &Runtime) -> bool {
        self.is_showing && !self.awaits_redraw && runtime.is_damaged(self.surface)
    }

    pub(super) fn show_damage(&mut self, runtime: &Runtime) -> Result<(), AppError> {
        if !self.needs_paint(runtime) {
            return Ok(());
        }
        if self.frame.is_some() {
            self.awaits_redraw = true;
            self.request_redraw();
            return Ok(());
        }
        let mut buffer = self.pixels.buffer_mut().map_err(failure)?;
        let damage: Vec<_> = runtime.repaint(self.surface, &mut buffer).iter().filter_map(buffer_rect).collect();
        buffer.present_with_damage(&damage).map_err(failure)
    }

    /// A request to redraw does not say which part is lost, so all of it is presented.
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
        self.pixels.resize(width, height).map_err(failure)?;
        system.resize(self.surface, width.get(), height.get(), self.scale_factor());
        self.present_all(&system.runtime).map_err(failure)
    }

    fn present_all(&mut self, runtime: &Runtime) -> Result<(), SoftBufferError> {
        let mut buffer = self.pixels.buffer_mut()?;
        if let Some(frame) = &mut self.frame {
            frame.resize(buffer.len(), 0);
            runtime.repaint(self.surface, frame);
            // softbuffer asks for a top byte of zero. X11 ignores that byte.
            buffer.iter_mut().zip(frame).for_each(|(target, pixel)| *target = *pixel & 0x00ff_ffff);
        } else {
            if buffer.age() == 0 {
                runtime.invalidate(self.surface);
            }
            runtime.repaint(self.surface, &mut buffer);
        }
        self.window.pre_present_notify();
        buffer.present()
    }
}

fn buffer_rect(area: &PixelRect) -> Option<softbuffer::Rect> {
    let (width, height) = (NonZeroU32::new(area.width())?, NonZeroU32::new(area.height())?);
    Some(softbuffer::Rect { x: area.left as u32, y: area.top as u32, width, height })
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
