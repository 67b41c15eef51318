//! Undecorated windows for the menus that stick out of their own window. Only X11 has them: Wayland
//! lets no program place a window, and elsewhere a click would give one the focus.

use std::num::NonZeroU32;
use std::rc::Rc;

use mvc_core::host::{PixelRect, Runtime, SurfaceId};
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::event::WindowEvent;
use winit::event_loop::ActiveEventLoop;
use winit::window::{WindowAttributes, WindowId};

use super::buffer::Buffer;
use super::failures::{failure, without_panic};
use super::platform::Platform;
use super::window::NativeWindow;
use crate::AppError;

/// All the pop-up windows that are open.
#[derive(Default)]
pub(super) struct PopupWindows {
    open: Vec<PopupWindow>,
}

/// Shows an area of a surface that reaches beyond the surface's own window.
struct PopupWindow {
    /// The surface's own window.
    owner: WindowId,
    surface: SurfaceId,
    /// Where it is, in the owner's device pixels.
    area: PixelRect,
    id: WindowId,
    buffer: Buffer,
}

impl PopupWindows {
    /// Opens, closes and repaints the pop-up windows of `owner`, if they are out of date.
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

        self.open
            .retain(|popup| popup.owner != owner.id() || areas.contains(&popup.area));

        for area in areas {
            let is_open = self
                .open
                .iter()
                .any(|popup| popup.owner == owner.id() && popup.area == area);
            if !is_open {
                let popup = without_panic(|| PopupWindow::open(event_loop, platform, owner, area))?;
                self.open.push(popup);
            }
        }

        for popup in &mut self.open {
            if popup.owner == owner.id() {
                popup.paint(runtime)?;
            }
        }
        Ok(())
    }

    /// Closes the pop-up windows whose owners are no longer open.
    pub(super) fn retain_owners(&mut self, is_open: impl Fn(WindowId) -> bool) {
        self.open.retain(|popup| is_open(popup.owner));
    }

    pub(super) fn contains(&self, id: WindowId) -> bool {
        self.open.iter().any(|popup| popup.id == id)
    }

    pub(super) fn redraw(&mut self, runtime: &Runtime, id: WindowId) -> Result<(), AppError> {
        match self.open.iter_mut().find(|popup| popup.id == id) {
            Some(popup) => popup.paint(runtime),
            None => Ok(()),
        }
    }

    /// Returns the owner of a pop-up window, and `event` as if it had happened there. Only the
    /// pointer's events are passed on.
    pub(super) fn event_for_owner(
        &self,
        id: WindowId,
        mut event: WindowEvent,
    ) -> Option<(WindowId, WindowEvent)> {
        let popup = self.open.iter().find(|popup| popup.id == id)?;
        match &mut event {
            WindowEvent::CursorMoved { position, .. } => {
                position.x += f64::from(popup.area.left);
                position.y += f64::from(popup.area.top);
            }
            WindowEvent::MouseInput { .. }
            | WindowEvent::MouseWheel { .. }
            | WindowEvent::CursorLeft { .. } => {}
            _ => return None,
        }
        Some((popup.owner, event))
    }
}

impl PopupWindow {
    fn open(
        event_loop: &ActiveEventLoop,
        platform: &Platform,
        owner: &NativeWindow,
        area: PixelRect,
    ) -> Result<Self, AppError> {
        let origin = owner.window.inner_position().map_err(failure)?;
        let position = PhysicalPosition::new(origin.x + area.left, origin.y + area.top);
        let attributes = popup_attributes(platform)
            .with_position(position)
            .with_inner_size(PhysicalSize::new(area.width(), area.height()));
        let window = Rc::new(event_loop.create_window(attributes).map_err(failure)?);
        let id = window.id();

        let width = NonZeroU32::new(area.width()).unwrap_or(NonZeroU32::MIN);
        let height = NonZeroU32::new(area.height()).unwrap_or(NonZeroU32::MIN);
        let mut buffer = Buffer::new(platform, window)?;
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
        self.buffer.present(|pixels, _age| {
            runtime.paint_overflow(self.surface, self.area, pixels);
            vec![bounds]
        })
    }
}

/// Returns the attributes of a window that has no frame, and that the window manager leaves alone.
fn popup_attributes(platform: &Platform) -> WindowAttributes {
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
