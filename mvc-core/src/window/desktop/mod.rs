//! Many windows in one native window: their order, their places, and which is active. How they look
//! and how the user handles them is for a [`WindowDecorator`].

mod placement;
mod screen;
mod window;

use std::rc::Rc;

use mvc_graphics::Point;
use rustc_hash::FxHashMap;
pub use screen::Screen;
use screen::ScreenState;
pub use window::DesktopWindow;
use window::WindowState;

use crate::Ui;
use crate::base::ViewKey;
use crate::control::Action;
use crate::view::{SurfaceId, ViewId};

/// Gives each window on a desktop its *chrome*: a view behind the top view, which draws the label
/// and the edges, and whose controller moves and resizes the window.
///
/// The stock desktop has one. Write another only for a [desktop of your own](Screen::open_desktop).
pub trait WindowDecorator: 'static {
    /// Makes the chrome, as `window` opens. Its box is kept
    /// [`CHROME_MARGIN`](DesktopWindow::CHROME_MARGIN) larger than the window and its label.
    fn make_chrome(&self, window: DesktopWindow<'_>) -> ViewId;

    /// Returns the size of the label, which sits on the window's top left corner.
    fn label_size(&self, window: DesktopWindow<'_>) -> Point;

    /// Returns how far outside the window its edges can be gripped.
    fn grip(&self, window: DesktopWindow<'_>) -> f64;

    /// Returns what lets the user frame a window that they have just opened, if they are to. It
    /// runs with the chrome's control, and the window shows when it ends. By default they are not.
    fn framing(&self, _window: DesktopWindow<'_>) -> Option<Action<()>> {
        None
    }
}

/// The program's desktop. It is empty while there is none.
#[derive(Default)]
pub(super) struct DesktopState {
    surface: Option<SurfaceId>,
    decorator: Option<Rc<dyn WindowDecorator>>,
    /// In order of making, so the first is the one that the desktop opened with.
    screens: Vec<ScreenState>,
    /// By top view.
    windows: FxHashMap<ViewKey, WindowState>,
    top_of_chrome: FxHashMap<ViewKey, ViewKey>,
}

impl Ui {
    fn desktop_surface(&self) -> Option<SurfaceId> {
        self.windows.desktop.borrow().surface
    }

    fn window_decorator(&self) -> Option<Rc<dyn WindowDecorator>> {
        self.windows.desktop.borrow().decorator.clone()
    }
}
