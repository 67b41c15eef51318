//! The pixels of a native window, and sending them to the screen.

use std::num::NonZeroU32;
use std::rc::Rc;

use mvc_core::host::PixelRect;
use winit::event_loop::OwnedDisplayHandle;
use winit::window::Window;

use super::failures::failure;
use super::platform::Platform;
use super::x11::{Server, WireBuffer};
use crate::AppError;

/// What a buffer holds when it is handed out for painting.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum BufferAge {
    /// Nothing of use.
    Blank,
    /// What was presented this many frames ago.
    Frames(u8),
}

/// A window's pixels. They are softbuffer's, unless an X server cannot share memory.
pub(super) struct Buffer {
    surface: softbuffer::Surface<OwnedDisplayHandle, Rc<Window>>,
    x11: Option<Rc<Server>>,
    /// Takes the place of the surface's own pixels while those cannot be shared with an X server.
    wire: Option<WireBuffer>,
    bounds: PixelRect,
    /// Whether nothing has been presented at this size.
    is_fresh: bool,
}

impl Buffer {
    /// Returns a buffer of no size, which must be [resized](Self::resize) before it is presented.
    pub(super) fn new(platform: &Platform, window: Rc<Window>) -> Result<Self, AppError> {
        Ok(Self {
            surface: softbuffer::Surface::new(&platform.buffers, window).map_err(failure)?,
            x11: platform.x11.clone(),
            wire: None,
            bounds: PixelRect::default(),
            is_fresh: true,
        })
    }

    pub(super) fn bounds(&self) -> PixelRect {
        self.bounds
    }

    pub(super) fn resize(&mut self, width: NonZeroU32, height: NonZeroU32) -> Result<(), AppError> {
        let bounds = PixelRect {
            left: 0,
            top: 0,
            right: width.get() as i32,
            bottom: height.get() as i32,
        };
        if bounds == self.bounds {
            return Ok(());
        }

        self.wire = None;
        if let Some(server) = &self.x11 {
            let bytes = u64::from(width.get()) * u64::from(height.get()) * size_of::<u32>() as u64;
            let is_shared = server.can_share(bytes) && self.surface.resize(width, height).is_ok();
            if !is_shared {
                let window = self.surface.window();
                let wire = WireBuffer::new(server.clone(), window, width.get(), height.get())?;
                self.wire = Some(wire);
            }
        } else {
            self.surface.resize(width, height).map_err(failure)?;
        }
        self.bounds = bounds;
        self.is_fresh = true;
        Ok(())
    }

    /// Lets `paint` change the pixels, and shows the areas that it returns.
    pub(super) fn present(
        &mut self,
        paint: impl FnOnce(&mut [u32], BufferAge) -> Vec<PixelRect>,
    ) -> Result<(), AppError> {
        let is_fresh = std::mem::take(&mut self.is_fresh);

        if let Some(wire) = &mut self.wire {
            let age = if is_fresh {
                BufferAge::Blank
            } else {
                BufferAge::Frames(1)
            };
            let damage = paint(wire.pixels_mut(), age);
            return wire.present(&damage);
        }

        let window = self.surface.window().clone();
        let mut pixels = self.surface.buffer_mut().map_err(failure)?;
        let age = if is_fresh || pixels.age() == 0 {
            BufferAge::Blank
        } else {
            BufferAge::Frames(pixels.age())
        };
        let damage = paint(&mut pixels, age);
        let damage: Vec<_> = damage.iter().filter_map(buffer_rect).collect();
        window.pre_present_notify();
        pixels.present_with_damage(&damage).map_err(failure)
    }
}

/// Converts an area for softbuffer, unless it is empty.
fn buffer_rect(area: &PixelRect) -> Option<softbuffer::Rect> {
    let width = NonZeroU32::new(area.width())?;
    let height = NonZeroU32::new(area.height())?;
    Some(softbuffer::Rect {
        x: area.left as u32,
        y: area.top as u32,
        width,
        height,
    })
}
