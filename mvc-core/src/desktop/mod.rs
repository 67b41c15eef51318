//! Many windows in one native window: their order, their places, and which is active. How they look
//! and how the user handles them is for a [`Dresser`].

mod placement;
mod screen;
mod window;

use std::rc::Rc;

use mvc_graphics::Point;
use rustc_hash::FxHashMap;
pub use screen::Screen;
pub use window::DesktopWindow;

use self::screen::ScreenState;
use self::window::WindowState;
use crate::control::Action;
use crate::model::AnyModel;
use crate::runtime::SurfaceId;
use crate::view::{ViewId, ViewKey, ViewRef};

/// Gives each window on a desktop its *chrome*: a view behind the top view, which draws the label
/// and the edges.
pub trait Dresser: 'static {
    /// Makes the chrome. Its box is kept [`CHROME_MARGIN`](DesktopWindow::CHROME_MARGIN) larger
    /// than the window and its label.
    fn make_chrome(&self, window: DesktopWindow<'_>) -> ViewId;

    /// The size of the label, which sits on the window's top left corner.
    fn label_size(&self, window: DesktopWindow<'_>) -> Point;

    /// How far outside the window its edges can be gripped.
    fn grip(&self, window: DesktopWindow<'_>) -> f64;

    /// What lets the user frame a window that they have just opened, if they are to. It runs with
    /// the chrome's control, and the window shows when it ends.
    fn framing(&self, window: DesktopWindow<'_>) -> Option<Action<()>>;
}

#[derive(Default)]
pub(crate) struct Desktop {
    host: Option<(SurfaceId, Rc<dyn Dresser>)>,
    /// In order of making, so the first is the one that the desktop opened with.
    screens: Vec<ScreenState>,
    /// By top view.
    windows: FxHashMap<ViewKey, WindowState>,
    top_of_chrome: FxHashMap<ViewKey, ViewKey>,
}

impl<V> ViewRef<'_, V> {
    /// Takes a released window or screen off the desktop, and answers the models that a window
    /// used.
    pub(crate) fn leave_desktop(self) -> Vec<AnyModel> {
        if let Some(screen) = self.as_screen() {
            screen.remove();
        }
        self.desktop_window()
            .filter(|it| it.top_view() == self)
            .map(DesktopWindow::remove)
            .unwrap_or_default()
    }
}
