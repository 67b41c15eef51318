//! Remembers which window the system's file dialogs belong to.

use std::rc::{Rc, Weak};

use mvc_core::Ui;
use winit::event::WindowEvent;
use winit::raw_window_handle::{HasDisplayHandle, HasWindowHandle};
use winit::window::Window;

/// The window that the user last worked in, as a global. The system keeps its own dialogs in front
/// of their parent.
#[derive(Clone, Default)]
pub(crate) struct DialogParent(Weak<Window>);

impl DialogParent {
    /// Makes `window` the parent if `event` shows that the user is working in it.
    pub(super) fn follow(ui: &Ui, window: &Rc<Window>, event: &WindowEvent) {
        if let WindowEvent::Focused(true) | WindowEvent::MouseInput { .. } = event {
            ui.set_global(Self(Rc::downgrade(window)));
        }
    }

    /// Returns the window, unless it has closed. The caller must keep it while the dialog is up,
    /// because the dialog has only its raw handle.
    pub(crate) fn of(ui: &Ui) -> Option<Rc<impl HasWindowHandle + HasDisplayHandle + use<>>> {
        ui.global::<Self>().0.upgrade()
    }
}
