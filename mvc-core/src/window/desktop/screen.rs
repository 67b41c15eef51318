//! What one project shows.

use std::rc::Rc;

use mvc_graphics::{Point, Rect};

use super::{DesktopState, DesktopWindow, WindowDecorator};
use crate::Ui;
use crate::base::ViewKey;
use crate::control::ScheduledControllers;
use crate::view::{Frame, ViewRef};
use crate::window::WindowOptions;

/// What is stored for a [`Screen`].
pub(super) struct ScreenState {
    root: ViewKey,
    parent: Option<ViewKey>,
    /// Top views, back to front.
    pub windows: Vec<ViewKey>,
    pub active: Option<ViewKey>,
}

/// What one project shows: a view that fills the desktop, and the windows over it. One screen shows
/// at a time. Releasing its view releases its windows.
///
/// The controller of that view is the project's [control manager](ScheduledControllers).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Screen<'ui> {
    pub(super) root: ViewRef<'ui>,
}

/// Making screens. The stock `Desktop` and `Project` do this, and most programs use those.
impl<'ui> Screen<'ui> {
    /// Opens the desktop, as a native window that `root` fills. Top views open on it from now on,
    /// with the chrome that `decorator` makes. The subviews of `root` are the background.
    ///
    /// # Panics
    /// If a desktop is open already, or if `root` is not a new view: one that is not released, is
    /// under no other, and is no window or screen.
    #[track_caller]
    pub fn open_desktop(
        root: ViewRef<'ui>,
        options: WindowOptions,
        decorator: impl WindowDecorator,
    ) -> Self {
        let ui = root.ui;
        assert!(
            ui.screen().is_none(),
            "a desktop is open already, and a program has only one"
        );
        assert_is_new(root);
        let size = options.limit(options.size.unwrap_or_else(|| root.preferred_size()));
        let surface = root.open_native_window(options, size);

        let mut desktop = ui.windows.desktop.borrow_mut();
        desktop.surface = Some(surface);
        desktop.decorator = Some(Rc::new(decorator));
        drop(desktop);
        Self::add(root, None)
    }

    /// Adds a screen that `root` fills, with this one for its parent. It shows once it is
    /// [entered](Self::enter).
    ///
    /// # Panics
    /// If `root` is not a new view, as for [`open_desktop`](Self::open_desktop).
    #[track_caller]
    pub fn add_child(self, root: ViewRef<'ui>) -> Self {
        assert_is_new(root);
        Self::add(root.set_frame(Frame::FULL), Some(self.root.key))
    }

    fn add(root: ViewRef<'ui>, parent: Option<ViewKey>) -> Self {
        ScheduledControllers::create(root);
        root.ui
            .windows
            .desktop
            .borrow_mut()
            .screens
            .push(ScreenState {
                root: root.key,
                parent,
                windows: Vec::new(),
                active: None,
            });
        Self { root }
    }

    /// Takes away a screen whose view has been released. The desktop closes with its first screen.
    /// If another goes while it shows, its parent shows.
    pub(in crate::window) fn remove(self) {
        let ui = self.root.ui;
        let screens = ui.screens();
        let home = screens[0];
        for window in self.windows() {
            window.top_view().release();
        }

        if self == home {
            for other in &screens[1..] {
                other.root.release();
            }
            ui.windows.desktop.replace(DesktopState::default());
            return;
        }
        if self.is_showing() {
            let parent = self.parent().filter(|parent| !parent.root.is_released());
            parent.unwrap_or(home).enter();
        }
        let mut desktop = ui.windows.desktop.borrow_mut();
        desktop.screens.retain(|state| state.root != self.root.key);
    }
}

#[track_caller]
fn assert_is_new(root: ViewRef<'_>) {
    let is_in_use = root.super_view().is_some() || root.is_open() || root.as_screen().is_some();
    assert!(
        !is_in_use && !root.is_released(),
        "a screen needs a new view, and this one is released or is in use elsewhere"
    );
}

/// Using a screen.
impl<'ui> Screen<'ui> {
    /// Returns the view behind the windows.
    pub fn view(self) -> ViewRef<'ui> {
        self.root
    }

    /// Returns the whole desktop, in display coordinates.
    pub fn bounds(self) -> Rect {
        let ui = self.root.ui;
        let size = ui
            .desktop_surface()
            .and_then(|id| ui.with_surface(id, |surface| surface.size));
        Rect::from_extent(Point::ZERO, size.unwrap_or_default())
    }

    /// Returns the screen that this one was made from.
    pub fn parent(self) -> Option<Self> {
        let parent = self.state(|state| state.parent).flatten()?;
        self.root.other(parent).as_screen()
    }

    /// Returns its windows, back to front.
    pub fn windows(self) -> Vec<DesktopWindow<'ui>> {
        let window = |&top: &ViewKey| DesktopWindow::at(self.root.other(top));
        self.state(|state| state.windows.iter().map(window).collect())
            .unwrap_or_default()
    }

    /// Returns the window that has the keyboard, if one has.
    pub fn active_window(self) -> Option<DesktopWindow<'ui>> {
        let top = self.state(|state| state.active).flatten()?;
        Some(DesktopWindow::at(self.root.other(top)))
    }

    /// Leaves no window active, as a click on the background does.
    pub fn deactivate(self) {
        self.set_active(None);
    }

    /// Returns whether this is the screen that shows.
    pub fn is_showing(self) -> bool {
        self.root.surface().is_some()
    }

    /// Returns whether `view` shows on this screen now: in a window, in a menu or on the
    /// background.
    pub fn shows(self, view: ViewRef<'_>) -> bool {
        self.is_showing() && view.surface() == self.root.surface()
    }

    /// Shows this screen in place of the present one.
    pub fn enter(self) {
        let ui = self.root.ui;
        let Some(old) = ui.screen() else {
            return;
        };
        let Some(surface) = ui.desktop_surface() else {
            return;
        };
        if old == self || !self.exists() {
            return;
        }

        ui.with_surface(surface, |surface| surface.top = self.root.key);
        ui.native_schedule().substitute(old.root, self.root);
        self.root
            .set_emphasis(old.root.is_emphasized())
            .show_on(Some(surface));
        old.root.show_on(None);
        for window in old.windows().into_iter().chain(self.windows()) {
            window.show_as_due();
        }
        ui.emphasize_active_window();
    }

    pub(super) fn set_active(self, new: Option<DesktopWindow<'_>>) {
        let old = self.active_window();
        if old == new {
            return;
        }
        self.state(|state| state.active = new.map(|window| window.top_view().key));
        for window in [old, new].into_iter().flatten() {
            window.emphasize_as_due();
        }
        self.root.ui.input.renew_state();
    }

    /// Returns where the pointer is, if that is on the desktop and over none of these windows.
    pub(super) fn pointer_on_background(self) -> Option<Point> {
        let ui = self.root.ui;
        let pointer = ui.input.pointer_in(ui.desktop_surface()?)?;
        let is_over_window = self
            .windows()
            .iter()
            .any(|window| window.contains_point(pointer));
        if is_over_window { None } else { Some(pointer) }
    }

    fn exists(self) -> bool {
        self.state(|_| ()).is_some()
    }

    /// Lends the screen's state to `access`, unless the screen has gone.
    pub(super) fn state<R>(self, access: impl FnOnce(&mut ScreenState) -> R) -> Option<R> {
        let mut desktop = self.root.ui.windows.desktop.borrow_mut();
        desktop
            .screens
            .iter_mut()
            .find(|state| state.root == self.root.key)
            .map(access)
    }
}

impl<'ui, V> ViewRef<'ui, V> {
    /// Returns the screen whose view this is.
    pub fn as_screen(self) -> Option<Screen<'ui>> {
        let screen = Screen {
            root: self.as_any(),
        };
        screen.exists().then_some(screen)
    }
}

/// The desktop.
impl Ui {
    /// Returns the screen that shows, if the program has a desktop.
    pub fn screen(&self) -> Option<Screen<'_>> {
        self.top_view_on(self.desktop_surface()?)?.as_screen()
    }

    /// Returns every screen, starting with the one that the desktop opened with.
    pub(in crate::window) fn screens(&self) -> Vec<Screen<'_>> {
        let desktop = self.windows.desktop.borrow();
        let screen = |state: &ScreenState| Screen {
            root: ViewRef::at(self, state.root),
        };
        desktop.screens.iter().map(screen).collect()
    }

    /// Emphasises the active window just if the desktop's native window has the focus.
    pub(crate) fn emphasize_active_window(&self) {
        if let Some(window) = self.screen().and_then(Screen::active_window) {
            window.emphasize_as_due();
        }
    }
}
