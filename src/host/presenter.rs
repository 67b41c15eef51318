//! From a surface's pixels to a native window's.

use std::num::NonZeroU32;
use std::rc::Rc;

use mvc_core::host::{PixelRect, Runtime, SurfaceId};
use softbuffer::{Context, SoftBufferError, Surface};
use winit::event_loop::OwnedDisplayHandle;
use winit::window::Window;

pub(super) type Display = Context<OwnedDisplayHandle>;
pub(super) type Buffers = Surface<OwnedDisplayHandle, Rc<Window>>;

pub(super) struct Presenter {
    buffers: Buffers,
    size: Option<(NonZeroU32, NonZeroU32)>,
    /// `None` on X11, whose shared buffer keeps its pixels and can be presented at any time: there
    /// damage is painted in place and shown at once.
    frame: Option<Frame>,
}

/// The last frame, for systems that take turns between buffers or give a new one each time.
#[derive(Default)]
struct Frame {
    pixels: Vec<u32>,
    /// What changed in the frame before, which the other of two buffers has missed.
    earlier_damage: Option<Vec<PixelRect>>,
    /// How many are still to be filled after a resize, when Wayland's claim an age that they do not have.
    fresh_buffers: u8,
}

impl Presenter {
    pub(super) fn new(display: &Display, window: Rc<Window>, is_x11: bool) -> Result<Self, SoftBufferError> {
        Ok(Self { buffers: Surface::new(display, window)?, size: None, frame: (!is_x11).then(Frame::default) })
    }

    /// Whether it may only present when the window system asks.
    pub(super) fn is_paced(&self) -> bool {
        self.frame.is_some()
    }

    pub(super) fn resize(&mut self, width: NonZeroU32, height: NonZeroU32) -> Result<(), SoftBufferError> {
        if self.size.replace((width, height)) != Some((width, height)) {
            self.frame.iter_mut().for_each(|frame| frame.fresh_buffers = 2);
        }
        self.buffers.resize(width, height)
    }

    /// For X11.
    pub(super) fn present_damage(&mut self, runtime: &Runtime, surface: SurfaceId) -> Result<(), SoftBufferError> {
        let mut buffer = self.buffers.buffer_mut()?;
        let damage: Vec<_> = runtime.repaint(surface, &mut buffer).iter().filter_map(buffer_rect).collect();
        buffer.present_with_damage(&damage)
    }

    /// A request to redraw does not say which part is lost, so all of it is presented.
    pub(super) fn present_all(&mut self, runtime: &Runtime, surface: SurfaceId) -> Result<(), SoftBufferError> {
        let (window, width) = (self.buffers.window().clone(), self.size.map_or(1, |size| size.0.get()) as usize);
        let mut buffer = self.buffers.buffer_mut()?;
        let age = buffer.age();
        match &mut self.frame {
            Some(frame) => {
                frame.pixels.resize(buffer.len(), 0);
                let damage = runtime.repaint(surface, &mut frame.pixels);
                frame.bring_up_to_date(&mut buffer, age, width, damage);
            }
            None => {
                if age == 0 {
                    runtime.invalidate(surface);
                }
                runtime.repaint(surface, &mut buffer);
            }
        }
        window.pre_present_notify();
        buffer.present()
    }
}

impl Frame {
    /// Copies what `buffer` has missed in `age` frames.
    fn bring_up_to_date(&mut self, buffer: &mut [u32], age: u8, width: usize, damage: Vec<PixelRect>) {
        // softbuffer asks for a top byte of zero. X11 ignores that byte.
        let mut copy = |at: std::ops::Range<usize>| {
            buffer[at.clone()].iter_mut().zip(&self.pixels[at]).for_each(|(to, from)| *to = from & 0x00ff_ffff)
        };
        match self.earlier_damage.as_ref().filter(|_| self.fresh_buffers == 0 && matches!(age, 1 | 2)) {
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
        (self.earlier_damage, self.fresh_buffers) = (Some(damage), self.fresh_buffers.saturating_sub(1));
    }
}

fn buffer_rect(area: &PixelRect) -> Option<softbuffer::Rect> {
    let (width, height) = (NonZeroU32::new(area.width())?, NonZeroU32::new(area.height())?);
    Some(softbuffer::Rect { x: area.left as u32, y: area.top as u32, width, height })
}
