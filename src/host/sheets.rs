//! Bare windows for the menus that stick out of their own. Only X11 has them: Wayland lets no
//! program place a window, and elsewhere a click would give one the focus.

use std::num::NonZeroU32;
use std::rc::Rc;

use mvc_core::host::{PixelRect, Runtime, SurfaceId};
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::event::WindowEvent;
use winit::event_loop::ActiveEventLoop;
use winit::window::{WindowAttributes, WindowId};

use super::buffer::Buffer;
use super::failure;
use super::failures::without_panic;
use super::platform::Platform;
use super::window::NativeWindow;
use crate::AppError;

#[derive(Default)]
pub(super) struct Sheets(Vec<Sheet>);

struct Sheet {
    owner: WindowId,
    surface: SurfaceId,
    /// In the owner's device pixels.
    area: PixelRect,
    id: WindowId,
    buffer: Buffer,
}

impl Sheets {
    /// Opens, closes and repaints the sheets of `owner`.
    pub(super) fn follow(
        &mut self,
        event_loop: &ActiveEventLoop,
        platform: &Platform,
        runtime: &Runtime,
        owner: &NativeWindow,
    ) -> Result<(), AppError> {
        let Some(areas) = runtime.take_overflow(owner.surface()) else {
            return Ok(());
        };
        self.0
            .retain(|sheet| sheet.owner != owner.id() || areas.contains(&sheet.area));
        for area in areas {
            if !self
                .0
                .iter()
                .any(|sheet| (sheet.owner, sheet.area) == (owner.id(), area))
            {
                self.0.push(without_panic(|| {
                    Sheet::open(event_loop, platform, owner, area)
                })?);
            }
        }
        self.0
            .iter_mut()
            .filter(|sheet| sheet.owner == owner.id())
            .try_for_each(|sheet| sheet.paint(runtime))
    }

    pub(super) fn keep_those_of(&mut self, is_open: impl Fn(&WindowId) -> bool) {
        self.0.retain(|sheet| is_open(&sheet.owner));
    }

    /// The pointer's events in a sheet become its owner's. Any other window's stay as they are.
    pub(super) fn redirect(
        &mut self,
        runtime: &Runtime,
        id: WindowId,
        mut event: WindowEvent,
    ) -> Result<Option<(WindowId, WindowEvent)>, AppError> {
        let Some(sheet) = self.0.iter_mut().find(|sheet| sheet.id == id) else {
            return Ok(Some((id, event)));
        };
        match &mut event {
            WindowEvent::CursorMoved { position, .. } => {
                (position.x, position.y) = (
                    position.x + f64::from(sheet.area.left),
                    position.y + f64::from(sheet.area.top),
                );
            }
            WindowEvent::MouseInput { .. }
            | WindowEvent::MouseWheel { .. }
            | WindowEvent::CursorLeft { .. } => {}
            WindowEvent::RedrawRequested => return sheet.paint(runtime).map(|()| None),
            _ => return Ok(None),
        }
        Ok(Some((sheet.owner, event)))
    }
}

impl Sheet {
    fn open(
        event_loop: &ActiveEventLoop,
        platform: &Platform,
        owner: &NativeWindow,
        area: PixelRect,
    ) -> Result<Self, AppError> {
        let origin = owner.window.inner_position().map_err(failure)?;
        let attributes = bare(platform)
            .with_position(PhysicalPosition::new(
                origin.x + area.left,
                origin.y + area.top,
            ))
            .with_inner_size(PhysicalSize::new(area.width(), area.height()));
        let window = Rc::new(event_loop.create_window(attributes).map_err(failure)?);
        let id = window.id();
        let mut buffer = Buffer::new(platform, window)?;
        let [width, height] = [area.width(), area.height()]
            .map(|side| NonZeroU32::new(side).unwrap_or(NonZeroU32::MIN));
        buffer.resize(width, height)?;
        Ok(Self {
            owner: owner.id(),
            surface: owner.surface(),
            area,
            id,
            buffer,
        })
    }

    fn paint(&mut self, runtime: &Runtime) -> Result<(), AppError> {
        let bounds = self.buffer.bounds();
        self.buffer.present(|pixels, _| {
            runtime.paint_overflow(self.surface, self.area, pixels);
            vec![bounds]
        })
    }
}

fn bare(platform: &Platform) -> WindowAttributes {
    let attributes = platform.window_attributes("menu").with_decorations(false);
    #[cfg(target_os = "linux")]
    let attributes = {
        use winit::platform::x11::{WindowAttributesExtX11, WindowType};
        attributes
            .with_override_redirect(true)
            .with_x11_window_type(vec![WindowType::PopupMenu])
    };
    attributes
}
