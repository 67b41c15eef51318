//! One window on a desktop.

use mvc_graphics::{Point, Rect};

use super::Screen;
use crate::base::{FocusPolicy, Habits, ViewKey};
use crate::model::AnyModel;
use crate::view::ViewRef;
use crate::window::WindowOptions;
use crate::window::closing::UsedModels;

/// What is stored for a [`DesktopWindow`].
#[derive(Default)]
pub(in crate::window) struct WindowState {
    screen: ViewKey,
    chrome: ViewKey,
    pub options: WindowOptions,
    /// Where it was last put. It returns there when a screen that shrank has room again.
    pub wanted: Rect,
    pub bounds: Rect,
    pub label: Rect,
    is_collapsed: bool,
    /// Whether it stays out of sight until the user has framed it.
    awaits_framing: bool,
    pub used_models: UsedModels,
}

/// A window on the desktop. Get one from [`ViewRef::desktop_window`]. Once it has closed, changes
/// do nothing and questions get empty answers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DesktopWindow<'ui> {
    top: ViewRef<'ui>,
}

/// The desktop.
impl<'ui, V> ViewRef<'ui, V> {
    /// Returns the window that this view is in, if that is on a desktop.
    pub fn desktop_window(self) -> Option<DesktopWindow<'ui>> {
        let top = self.top_view();
        let desktop = self.ui.windows.desktop.borrow();
        desktop
            .windows
            .contains_key(&top.key)
            .then_some(DesktopWindow::at(top))
    }

    /// The same, where the label and the edges count as in their window.
    pub(crate) fn window_around(self) -> Option<DesktopWindow<'ui>> {
        let desktop = self.ui.windows.desktop.borrow();
        match desktop.top_of_chrome.get(&self.top_view().key) {
            Some(&top) => self.other(top).desktop_window(),
            None => self.desktop_window(),
        }
    }
}

/// Asking.
impl<'ui> DesktopWindow<'ui> {
    pub(super) fn at(top: ViewRef<'ui>) -> Self {
        Self { top }
    }

    /// Returns what fills the window.
    pub fn top_view(self) -> ViewRef<'ui> {
        self.top
    }

    /// Returns the view that draws the label and the edges. It is a tree of its own, behind the top
    /// view.
    pub fn chrome(self) -> ViewRef<'ui> {
        let chrome = self.state(|state| state.chrome);
        self.top.other(chrome.unwrap_or_default())
    }

    /// Returns the screen of the project that it belongs to.
    pub fn screen(self) -> Screen<'ui> {
        let root = self.state(|state| state.screen);
        Screen {
            root: self.top.other(root.unwrap_or_default()),
        }
    }

    /// Returns what its label says.
    pub fn label(self) -> String {
        self.state(|state| state.options.label.clone())
            .unwrap_or_default()
    }

    /// Returns whether only its label shows.
    pub fn is_collapsed(self) -> bool {
        self.state(|state| state.is_collapsed) == Some(true)
    }

    /// Returns whether it has its screen's keyboard.
    pub fn is_active(self) -> bool {
        self.screen().active_window() == Some(self)
    }

    /// Returns whether it is at `point`, label and edges included, even if another window covers it
    /// there.
    pub fn contains_point(self, point: impl Into<Point>) -> bool {
        self.part_at(point.into()).is_some()
    }

    /// Returns the top view or the chrome, whichever is at `point`.
    pub(in crate::window) fn part_at(self, point: Point) -> Option<ViewRef<'ui>> {
        let chrome = self.chrome();
        if !chrome.contains_point(point) {
            return None;
        }
        if self.is_collapsed() {
            return self.label_bounds().contains(point).then_some(chrome);
        }
        if self.bounds().contains(point) {
            return Some(self.top);
        }
        let grip = self.top.ui.window_decorator()?.grip(self);
        let is_in_reach = |area: Rect| area.expanded(grip).contains(point);
        (is_in_reach(self.bounds()) || is_in_reach(self.label_bounds())).then_some(chrome)
    }

    /// Returns the tree that gets its keys. That is the chrome while it is collapsed, since the top
    /// view must not take typing that nobody can see.
    pub(crate) fn root_for_keys(self) -> ViewRef<'ui> {
        if self.top.surface().is_some() {
            self.top
        } else {
            self.chrome()
        }
    }

    /// Returns whether some other window of its screen is active.
    pub(crate) fn is_another_active(self) -> bool {
        self.screen()
            .active_window()
            .is_some_and(|active| active != self)
    }

    /// Lends the window's state to `access`, unless the window has closed.
    pub(in crate::window) fn state<R>(
        self,
        access: impl FnOnce(&mut WindowState) -> R,
    ) -> Option<R> {
        let mut desktop = self.top.ui.windows.desktop.borrow_mut();
        desktop.windows.get_mut(&self.top.key).map(access)
    }
}

/// Order and collapsing.
impl DesktopWindow<'_> {
    /// Leaves only the label. The window keeps its size and its contents.
    pub fn collapse(self) {
        self.set_collapsed(true);
        self.pass_activation_on();
    }

    /// Shows a collapsed window again.
    pub fn expand(self) {
        self.set_collapsed(false);
    }

    /// Puts it behind the others.
    pub fn send_to_back(self) {
        if self.top.desktop_window().is_none() {
            return;
        }
        self.restack(|windows, key| windows.insert(0, key));
        if !self.top.is_unscheduled() {
            self.top.scheduled_controllers().schedule_last(self.top);
        }
        self.pass_activation_on();
    }

    /// Puts it in front of the others, and makes it the active one.
    pub(crate) fn raise_and_activate(self) {
        let is_behind = self
            .screen()
            .state(|state| state.windows.last() != Some(&self.top.key));
        if is_behind == Some(true) {
            self.restack(Vec::push);
            if !self.top.is_unscheduled() {
                self.top.scheduled_controllers().schedule(self.top);
            }
        }
        self.screen().set_active(Some(self));
    }

    /// Takes it out of its screen's windows, and has `insert` put it back.
    fn restack(self, insert: impl FnOnce(&mut Vec<ViewKey>, ViewKey)) {
        self.screen().state(|state| {
            state.windows.retain(|&key| key != self.top.key);
            insert(&mut state.windows, self.top.key);
        });
        self.chrome().invalidate();
        self.top.ui.release_overlays();
        self.top.ui.input.layout_changed();
    }

    /// Makes the frontmost other window the active one, if this one is. Where the keyboard follows
    /// the pointer, none is active until the pointer enters one.
    fn pass_activation_on(self) {
        if !self.is_active() {
            return;
        }
        let next = match Habits::of(self.top).focus {
            FocusPolicy::Click => {
                let windows = self.screen().windows();
                windows
                    .into_iter()
                    .rfind(|&other| other != self && !other.is_collapsed())
            }
            FocusPolicy::Pointer => None,
        };
        self.screen().set_active(next);
    }

    fn set_collapsed(self, is_collapsed: bool) {
        if self.state(|state| state.is_collapsed != is_collapsed) == Some(true) {
            self.state(|state| state.is_collapsed = is_collapsed);
            self.show_as_due();
            self.keep_on_screen();
        }
    }

    /// Shows or hides the chrome and the top view, to suit the window's state and its screen's.
    pub(super) fn show_as_due(self) {
        let is_framed = self.state(|state| !state.awaits_framing) == Some(true);
        let surface = if is_framed {
            self.screen().root.surface()
        } else {
            None
        };
        self.top.ui.release_overlays();
        self.chrome().show_on(surface);
        self.top
            .show_on(if self.is_collapsed() { None } else { surface });
    }

    /// Emphasises the window just if it is active, on a desktop that has the focus.
    pub(super) fn emphasize_as_due(self) {
        let is_emphasized = self.is_active() && self.screen().root.is_emphasized();
        self.top.set_emphasis(is_emphasized);
        self.chrome().set_emphasis(is_emphasized);
    }
}

// Opening and closing.
impl DesktopWindow<'_> {
    /// Takes `options`, and their size and position if those are new.
    pub(in crate::window) fn set_options(self, options: WindowOptions) {
        self.state(|state| {
            let origin = match options.position {
                Some(position) if options.position != state.options.position => position,
                _ => state.wanted.origin(),
            };
            let size = match options.size {
                Some(size) if options.size != state.options.size => size,
                _ => state.wanted.extent(),
            };
            state.wanted = Rect::from_extent(origin, size);
            state.options = options;
        });
        self.keep_on_screen();
    }

    /// Keeps the window out of sight until the user has framed it, if the decorator wants that.
    fn frame_by_hand(self) {
        let decorator = self.top.ui.window_decorator();
        let Some(framing) = decorator.and_then(|decorator| decorator.framing(self)) else {
            return;
        };
        self.state(|state| state.awaits_framing = true);
        let top = self.top.key;
        self.chrome().take_next_turn(async move |cx| {
            let window = DesktopWindow::at(cx.view().other(top));
            // The opener may have given it a position since.
            if window.state(|state| state.options.position.is_none()) == Some(true) {
                framing.run((), cx).await;
            }
            window.state(|state| state.awaits_framing = false);
            window.show_as_due();
        });
    }

    /// Takes away a window whose top view has been released, and returns the models that it used.
    pub(in crate::window) fn remove(self) -> Vec<AnyModel> {
        self.pass_activation_on();
        self.screen()
            .state(|state| state.windows.retain(|&key| key != self.top.key));
        let mut desktop = self.top.ui.windows.desktop.borrow_mut();
        let Some(state) = desktop.windows.remove(&self.top.key) else {
            return Vec::new();
        };
        desktop.top_of_chrome.remove(&state.chrome);
        state.used_models.into_models()
    }
}

impl Screen<'_> {
    /// Opens `top` in front. One that opens by itself does not take the keyboard from a busy user.
    pub(in crate::window) fn open_on_screen(
        self,
        top: ViewRef<'_>,
        options: WindowOptions,
        size: Point,
    ) {
        let ui = top.ui;
        let Some(decorator) = ui.window_decorator() else {
            return;
        };
        let position = options.position;
        let is_users_doing = ui.scheduler.control_loop.is_running();

        let window = DesktopWindow::at(top);
        let state = WindowState {
            screen: self.root.key,
            options,
            ..WindowState::default()
        };
        ui.windows
            .desktop
            .borrow_mut()
            .windows
            .insert(top.key, state);
        let chrome = ui.view(decorator.make_chrome(window));
        window.state(|state| state.chrome = chrome.key);
        ui.windows
            .desktop
            .borrow_mut()
            .top_of_chrome
            .insert(chrome.key, top.key);
        top.own(chrome);

        window.set_bounds(Rect::from_extent(position.unwrap_or_default(), size));
        if position.is_none() {
            window.choose_position(is_users_doing);
        }
        self.state(|state| state.windows.push(top.key));
        self.root.scheduled_controllers().schedule(top);

        if is_users_doing || !ui.input.is_user_occupied() {
            self.set_active(Some(window));
        }
        if is_users_doing && position.is_none() {
            window.frame_by_hand();
        }
        window.emphasize_as_due();
        window.show_as_due();
    }
}
