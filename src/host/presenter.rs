//! Has a surface's views repaint their damage, and presents the pixels in a native window.
//!
//! [`Runtime::repaint`] paints only the damage, so it needs pixels that still hold the last frame.
//! X11's buffer does. Elsewhere the presenter keeps that frame itself, and copies from it.

use std::num::NonZeroU32;
use std::ops::Range;
use std::rc::Rc;

use mvc_core::host::{PixelRect, Runtime, SurfaceId};
use winit::window::Window;

use super::buffer::{Buffer, BufferAge};
use super::platform::Platform;
use crate::AppError;

/// How many buffers Wayland takes turns between.
const BUFFER_COUNT: u8 = 2;
/// The bits of a pixel that are not its alpha.
const RGB_MASK: u32 = 0x00ff_ffff;

/// When a window may present a frame.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum PresentMode {
    /// At any time, from one buffer that keeps its pixels. This is X11's way.
    Immediate,
    /// Only when the window system asks. It may take turns between buffers, or give a new one each
    /// time.
    OnRedraw,
}

/// Paints and presents the frames of one window.
pub(super) struct Presenter {
    buffer: Buffer,
    /// `None` in immediate mode, where damage is painted straight into the buffer.
    last_frame: Option<LastFrame>,
}

impl Presenter {
    pub(super) fn new(
        platform: &Platform,
        window: Rc<Window>,
        mode: PresentMode,
    ) -> Result<Self, AppError> {
        let buffer = Buffer::new(platform, window)?;
        let last_frame = match mode {
            PresentMode::Immediate => None,
            PresentMode::OnRedraw => Some(LastFrame::default()),
        };
        Ok(Self { buffer, last_frame })
    }

    /// Repaints the damage in place, and presents just that. It is for immediate mode only.
    pub(super) fn present_damage(
        &mut self,
        runtime: &Runtime,
        surface: SurfaceId,
    ) -> Result<(), AppError> {
        self.buffer
            .present(|pixels, _age| runtime.repaint(surface, pixels))
    }

    /// Repaints the damage, and presents the whole window, because a request to redraw does not say
    /// which part was lost.
    pub(super) fn present_all(
        &mut self,
        runtime: &Runtime,
        surface: SurfaceId,
    ) -> Result<(), AppError> {
        let bounds = self.buffer.bounds();
        self.buffer.present(|pixels, age| {
            if let Some(frame) = &mut self.last_frame {
                let damage = frame.repaint(runtime, surface, pixels.len());
                frame.copy_to(pixels, age, bounds.width() as usize, damage);
            } else {
                if age == BufferAge::Blank {
                    runtime.invalidate(surface);
                }
                runtime.repaint(surface, pixels);
            }
            vec![bounds]
        })
    }

    pub(super) fn resize(&mut self, width: NonZeroU32, height: NonZeroU32) -> Result<(), AppError> {
        let old_bounds = self.buffer.bounds();
        self.buffer.resize(width, height)?;
        if let Some(frame) = &mut self.last_frame
            && self.buffer.bounds() != old_bounds
        {
            frame.unfilled_buffers = BUFFER_COUNT;
        }
        Ok(())
    }
}

/// Our own copy of a window's last frame, for systems whose buffers do not keep it.
#[derive(Default)]
struct LastFrame {
    pixels: Vec<u32>,
    /// What changed in the frame before, which the other of two buffers has missed.
    earlier_damage: Option<Vec<PixelRect>>,
    /// How many buffers have yet to be filled since a resize. Wayland's then claim an age that they
    /// do not have.
    unfilled_buffers: u8,
}

impl LastFrame {
    /// Repaints the surface's damage into this copy, and returns where that was.
    fn repaint(
        &mut self,
        runtime: &Runtime,
        surface: SurfaceId,
        pixel_count: usize,
    ) -> Vec<PixelRect> {
        if self.pixels.is_empty() {
            runtime.invalidate(surface);
        }
        self.pixels.resize(pixel_count, 0);
        runtime.repaint(surface, &mut self.pixels)
    }

    /// Copies what `buffer` has missed: the damage of this frame and of the one before, or
    /// everything if it is older than that.
    fn copy_to(
        &mut self,
        buffer: &mut [u32],
        age: BufferAge,
        width: usize,
        damage: Vec<PixelRect>,
    ) {
        let is_recent = self.unfilled_buffers == 0 && matches!(age, BufferAge::Frames(1 | 2));
        if is_recent && let Some(earlier_damage) = &self.earlier_damage {
            for area in earlier_damage.iter().chain(&damage) {
                self.copy_area(buffer, width, area);
            }
        } else {
            self.copy_span(buffer, 0..self.pixels.len());
        }

        self.earlier_damage = Some(damage);
        self.unfilled_buffers = self.unfilled_buffers.saturating_sub(1);
    }

    fn copy_area(&self, buffer: &mut [u32], width: usize, area: &PixelRect) {
        for y in area.top..area.bottom {
            let row = y as usize * width;
            self.copy_span(buffer, row + area.left as usize..row + area.right as usize);
        }
    }

    /// Copies pixels without their alpha. softbuffer asks for a top byte of zero, which only X11
    /// ignores.
    fn copy_span(&self, buffer: &mut [u32], span: Range<usize>) {
        let source = &self.pixels[span.clone()];
        for (target, pixel) in buffer[span].iter_mut().zip(source) {
            *target = pixel & RGB_MASK;
        }
    }
}
