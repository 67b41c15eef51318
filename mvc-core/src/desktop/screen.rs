use std::rc::Rc;

use mvc_graphics::{Point, Rect};

use super::{Desktop, DesktopWindow, Dresser};
use crate::Ui;
use crate::runtime::{SurfaceId, WindowOptions};
use crate::view::{Frame, ViewKey, ViewRef};

pub(super) struct ScreenState {
    root: ViewKey,
    parent: Option<ViewKey>,
    /// Top views, back to front.
    pub windows: Vec<ViewKey>,
    pub active: Option<ViewKey>,
}

/// What one project shows: a view that fills the desktop, and the windows over it. One screen shows
/// at a time. Releasing its view releases its windows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Screen<'ui> {
    pub(super) root: ViewRef<'ui>,
}

// Making screens.
impl<'ui> Screen<'ui> {
    /// Opens the desktop, as a native window that `root` fills. Top views open on it from now on.
    ///
    /// # Panics
    /// If a desktop is open already.
    #[track_caller]
    #[doc(hidden)]
    pub fn open_desktop(root: ViewRef<'ui>, options: WindowOptions, dresser: impl Dresser) -> Self {
        assert!(
            root.ui.screen().is_none(),
            "a desktop is open already, and a program has only one"
        );
        let size = options.limit(options.size.unwrap_or_else(|| root.preferred_size()));
        let surface = root.open_surface(options, size);
        root.ui.desktop.borrow_mut().host = Some((surface, Rc::new(dresser)));
        Self::add(root, None)
    }

    /// Adds a screen that does not show yet, with this one for its parent.
    #[doc(hidden)]
    pub fn add_child(self, root: ViewRef<'ui>) -> Self {
        Self::add(root.set_frame(Frame::FULL), Some(self.root.key))
    }

    fn add(root: ViewRef<'ui>, parent: Option<ViewKey>) -> Self {
        root.ui.desktop.borrow_mut().screens.push(ScreenState {
            root: root.key,
            parent,
            windows: Vec::new(),
            active: None,
        });
        Self { root }
    }

    /// The desktop closes with its first screen. If another goes while it shows, its parent shows.
    pub(super) fn remove(self) {
        let (ui, screens) = (self.root.ui, self.root.ui.screens());
        self.windows()
            .into_iter()
            .for_each(|window| window.top_view().release());
        if screens[0] == self {
            screens[1..].iter().for_each(|other| other.root.release());
            let _dresser = ui.desktop.replace(Desktop::default());
        } else {
            if self.is_showing() {
                self.parent()
                    .filter(|parent| !parent.root.is_released())
                    .unwrap_or(screens[0])
                    .enter();
            }
            ui.desktop
                .borrow_mut()
                .screens
                .retain(|state| state.root != self.root.key);
        }
    }
}

/// Using a screen.
impl<'ui> Screen<'ui> {
    /// The view behind the windows.
    pub fn view(self) -> ViewRef<'ui> {
        self.root
    }

    /// The whole desktop, in display coordinates.
    pub fn bounds(self) -> Rect {
        let size = self
            .root
            .ui
            .desktop_surface()
            .and_then(|id| self.root.ui.with_surface(id, |it| it.size));
        Rect::from_extent(Point::ZERO, size.unwrap_or_default())
    }

    /// The screen that this one was made from.
    pub fn parent(self) -> Option<Self> {
        self.root.other(self.state(|it| it.parent)??).as_screen()
    }

    /// Its windows, back to front.
    pub fn windows(self) -> Vec<DesktopWindow<'ui>> {
        let windows = self.state(|it| {
            it.windows
                .iter()
                .map(|&key| DesktopWindow::at(self.root.other(key)))
                .collect()
        });
        windows.unwrap_or_default()
    }

    /// The window that has the keyboard, if one has.
    pub fn active_window(self) -> Option<DesktopWindow<'ui>> {
        self.state(|it| it.active)?
            .map(|key| DesktopWindow::at(self.root.other(key)))
    }

    /// Leaves no window active.
    #[doc(hidden)]
    pub fn deactivate(self) {
        self.set_active(None);
    }

    /// Whether this is the screen that shows.
    pub fn is_showing(self) -> bool {
        self.root.surface().is_some()
    }

    /// Whether `view` shows on this screen now: in a window, in a menu or on the background.
    #[doc(hidden)]
    pub fn shows(self, view: ViewRef<'_>) -> bool {
        self.is_showing() && view.surface() == self.root.surface()
    }

    /// Shows this screen in place of the present one.
    pub fn enter(self) {
        let ui = self.root.ui;
        let Some((surface, old)) = ui.desktop_surface().zip(ui.screen()) else {
            return;
        };
        if old == self || self.state(|_| ()).is_none() {
            return;
        }
        ui.with_surface(surface, |it| it.top = self.root.key);
        self.root
            .set_emphasis(old.root.is_emphasized())
            .show_on(Some(surface));
        old.root.show_on(None);
        old.windows()
            .into_iter()
            .chain(self.windows())
            .for_each(DesktopWindow::show_as_due);
        ui.emphasize_active_window();
    }

    pub(super) fn set_active(self, window: Option<DesktopWindow<'_>>) {
        let old = self.active_window();
        if old != window {
            self.state(|it| it.active = window.map(|window| window.top_view().key));
            old.into_iter()
                .chain(window)
                .for_each(DesktopWindow::emphasize_as_due);
            self.root.ui.input.renew_state();
        }
    }

    pub(super) fn state<R>(self, access: impl FnOnce(&mut ScreenState) -> R) -> Option<R> {
        self.root
            .ui
            .desktop
            .borrow_mut()
            .screens
            .iter_mut()
            .find(|it| it.root == self.root.key)
            .map(access)
    }
}

impl<'ui, V> ViewRef<'ui, V> {
    /// The screen whose view this is.
    pub fn as_screen(self) -> Option<Screen<'ui>> {
        Some(Screen {
            root: self.as_any(),
        })
        .filter(|screen| screen.state(|_| ()).is_some())
    }
}

/// The desktop.
impl Ui {
    /// The screen that shows, if the program has a desktop.
    pub fn screen(&self) -> Option<Screen<'_>> {
        self.top_view_on(self.desktop_surface()?)?.as_screen()
    }

    pub(crate) fn screens(&self) -> Vec<Screen<'_>> {
        self.desktop
            .borrow()
            .screens
            .iter()
            .map(|it| Screen {
                root: ViewRef::at(self, it.root),
            })
            .collect()
    }

    pub(super) fn desktop_surface(&self) -> Option<SurfaceId> {
        self.desktop.borrow().host.as_ref().map(|host| host.0)
    }

    pub(super) fn dresser(&self) -> Option<Rc<dyn Dresser>> {
        self.desktop
            .borrow()
            .host
            .as_ref()
            .map(|host| host.1.clone())
    }

    /// For when the native window gains or loses the focus.
    pub(crate) fn emphasize_active_window(&self) {
        self.screen()
            .and_then(Screen::active_window)
            .into_iter()
            .for_each(DesktopWindow::emphasize_as_due);
    }
}
