//! From a surface's pixels to a native window's.

use std::num::NonZeroU32;
use std::rc::Rc;

use mvc_core::host::{PixelRect, Runtime, SurfaceId};
use winit::window::Window;

use super::buffer::Buffer;
use super::platform::Platform;
use crate::AppError;

pub(super) struct Presenter {
    buffer: Buffer,
    /// `None` on X11, whose buffer keeps its pixels and can be presented at any time: there
    /// damage is painted in place and shown at once.
    frame: Option<Frame>,
}

/// The last frame, for systems that take turns between buffers or give a new one each time.
#[derive(Default)]
struct Frame {
    pixels: Vec<u32>,
    /// What changed in the frame before, which the other of two buffers has missed.
    earlier_damage: Option<Vec<PixelRect>>,
    /// How many are still to be filled after a resize, when Wayland's claim an age that they do not
    /// have.
    fresh_buffers: u8,
}

impl Presenter {
    pub(super) fn new(
        platform: &Platform,
        window: Rc<Window>,
        is_paced: bool,
    ) -> Result<Self, AppError> {
        Ok(Self {
            buffer: Buffer::new(platform, window)?,
            frame: is_paced.then(Frame::default),
        })
    }

    pub(super) fn resize(&mut self, width: NonZeroU32, height: NonZeroU32) -> Result<(), AppError> {
        let before = self.buffer.bounds();
        self.buffer.resize(width, height)?;
        if let Some(frame) = &mut self.frame
            && self.buffer.bounds() != before
        {
            frame.fresh_buffers = 2;
        }
        Ok(())
    }

    /// For X11.
    pub(super) fn present_damage(
        &mut self,
        runtime: &Runtime,
        surface: SurfaceId,
    ) -> Result<(), AppError> {
        self.buffer
            .present(|pixels, _| runtime.repaint(surface, pixels))
    }

    /// A request to redraw does not say which part is lost, so all of it is presented.
    pub(super) fn present_all(
        &mut self,
        runtime: &Runtime,
        surface: SurfaceId,
    ) -> Result<(), AppError> {
        let bounds = self.buffer.bounds();
        self.buffer.present(|pixels, age| {
            match &mut self.frame {
                Some(frame) => {
                    if frame.pixels.is_empty() {
                        runtime.invalidate(surface);
                    }
                    frame.pixels.resize(pixels.len(), 0);
                    let damage = runtime.repaint(surface, &mut frame.pixels);
                    frame.bring_up_to_date(pixels, age, bounds.width() as usize, damage);
                }
                None => {
                    if age == 0 {
                        runtime.invalidate(surface);
                    }
                    runtime.repaint(surface, pixels);
                }
            }
            vec![bounds]
        })
    }
}

impl Frame {
    /// Copies what `buffer` has missed in `age` frames.
    fn bring_up_to_date(
        &mut self,
        buffer: &mut [u32],
        age: u8,
        width: usize,
        damage: Vec<PixelRect>,
    ) {
        // softbuffer asks for a top byte of zero. X11 ignores that byte.
        let mut copy = |at: std::ops::Range<usize>| {
            buffer[at.clone()]
                .iter_mut()
                .zip(&self.pixels[at])
                .for_each(|(to, from)| *to = from & 0x00ff_ffff)
        };
        match self
            .earlier_damage
            .as_ref()
            .filter(|_| self.fresh_buffers == 0 && matches!(age, 1 | 2))
        {
            None => copy(0..self.pixels.len()),
            Some(earlier) => {
                for (area, y) in earlier
                    .iter()
                    .chain(&damage)
                    .flat_map(|area| (area.top..area.bottom).map(move |y| (area, y as usize)))
                {
                    copy(y * width + area.left as usize..y * width + area.right as usize);
                }
            }
        }
        (self.earlier_damage, self.fresh_buffers) =
            (Some(damage), self.fresh_buffers.saturating_sub(1));
    }
}
