//! Top views in windows: `native` ones, or those of a `desktop` inside one native window. It also
//! knows what lies over what in a native window, which `stacking` uses to display it and to find
//! the view under the pointer.

mod activation;
mod closing;
mod description;
mod desktop;
mod mirror;
mod native;
mod opening;
mod overflow;
mod overlay;
mod reader_message;
mod stacking;

use std::cell::{Cell, RefCell};

pub use desktop::{DesktopWindow, Screen, WindowDecorator};
pub use mirror::{Mirror, MirroredPointer};
pub use native::WindowRequests;
pub use opening::WindowOptions;
use slotmap::SecondaryMap;

use crate::base::ViewKey;
use crate::view::SurfaceId;

/// The window layer's part of a `Ui`.
#[derive(Default)]
pub(crate) struct Windows {
    native: RefCell<SecondaryMap<SurfaceId, native::NativeWindowState>>,
    /// How many native windows the program has opened, closed ones included.
    ever_opened: Cell<u32>,
    input_recorder: RefCell<Option<native::InputRecorder>>,
    desktop: RefCell<desktop::DesktopState>,
    overlays: RefCell<Vec<overlay::Overlay>>,
    activation_listeners: RefCell<activation::ActivationListeners>,
    is_quit_waiting: Cell<bool>,
}

impl Windows {
    /// Drops all that is kept for a view that has been freed.
    pub(crate) fn forget_view(&self, view: ViewKey) {
        // They are dropped once the table is no longer borrowed, as that can run application code.
        let _listeners = self.activation_listeners.borrow_mut().remove(&view);
    }
}
