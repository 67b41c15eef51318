use std::rc::{Rc, Weak};

use mvc_core::Ui;
use winit::raw_window_handle::{HasDisplayHandle, HasWindowHandle};
use winit::window::Window;

/// The window that the user last worked in, as a global. The system keeps its own dialogs in front
/// of their parent.
#[derive(Clone, Default)]
pub(crate) struct DialogParent(Weak<Window>);

impl DialogParent {
    pub(super) fn set(ui: &Ui, window: &Rc<Window>) {
        ui.set_global(Self(Rc::downgrade(window)));
    }

    /// Returns the window, unless it has closed. Keep it while the dialog is up, which has only its
    /// raw handle.
    pub(crate) fn of(ui: &Ui) -> Option<Rc<impl HasWindowHandle + HasDisplayHandle + use<>>> {
        ui.global::<Self>().0.upgrade()
    }
}
