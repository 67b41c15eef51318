use mvc_graphics::{Point, Rect};

use super::Screen;
use crate::Look;
use crate::model::{AnyModel, UsedModels};
use crate::runtime::WindowOptions;
use crate::view::{ViewKey, ViewRef};

#[derive(Default)]
pub(crate) struct WindowState {
    screen: ViewKey,
    chrome: ViewKey,
    pub options: WindowOptions,
    /// Where it was last put. It returns there when a screen that shrank has room again.
    pub(super) wanted: Rect,
    pub(super) bounds: Rect,
    pub(super) label: Rect,
    is_collapsed: bool,
    awaits_framing: bool,
    pub used: UsedModels,
}

/// A window on the desktop. Get one from [`ViewRef::desktop_window`]. Once it has closed, changes
/// do nothing and questions get empty answers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DesktopWindow<'ui> {
    top: ViewRef<'ui>,
}

/// The desktop.
impl<'ui, V> ViewRef<'ui, V> {
    /// The window that this view is in, if that is on a desktop.
    pub fn desktop_window(self) -> Option<DesktopWindow<'ui>> {
        let is_hosted = |top: &ViewRef<'_>| self.ui.desktop.borrow().windows.contains_key(&top.key);
        Some(self.top_view())
            .filter(is_hosted)
            .map(DesktopWindow::at)
    }

    /// The same, where the label and the edges count as in their window.
    pub(crate) fn window_around(self) -> Option<DesktopWindow<'ui>> {
        let dressed = self
            .ui
            .desktop
            .borrow()
            .top_of_chrome
            .get(&self.top_view().key)
            .copied();
        dressed
            .map_or(self.as_any(), |top| self.other(top))
            .desktop_window()
    }
}

/// Asking.
impl<'ui> DesktopWindow<'ui> {
    pub(super) fn at(top: ViewRef<'ui>) -> Self {
        Self { top }
    }

    /// What fills the window.
    pub fn top_view(self) -> ViewRef<'ui> {
        self.top
    }

    /// The view that draws the label and the edges.
    #[doc(hidden)]
    pub fn chrome(self) -> ViewRef<'ui> {
        self.top
            .other(self.state(|it| it.chrome).unwrap_or_default())
    }

    /// The screen of the project that it belongs to.
    pub fn screen(self) -> Screen<'ui> {
        Screen {
            root: self
                .top
                .other(self.state(|it| it.screen).unwrap_or_default()),
        }
    }

    /// What its label says.
    pub fn label(self) -> String {
        self.state(|it| it.options.label.clone())
            .unwrap_or_default()
    }

    /// Whether only its label shows.
    pub fn is_collapsed(self) -> bool {
        self.state(|it| it.is_collapsed) == Some(true)
    }

    /// Whether it has its screen's keyboard.
    pub fn is_active(self) -> bool {
        self.screen().active_window() == Some(self)
    }

    /// Whether it is at `point`, label and edges included, even if another window covers it there.
    pub fn contains_point(self, point: impl Into<Point>) -> bool {
        self.part_at(point.into()).is_some()
    }

    pub(crate) fn part_at(self, point: Point) -> Option<ViewRef<'ui>> {
        let chrome = Some(self.chrome()).filter(|chrome| chrome.contains_point(point))?;
        let (label, bounds) = (self.label_bounds(), self.bounds());
        let grip = if self.is_collapsed() {
            0.0
        } else {
            self.top.ui.dresser()?.grip(self)
        };
        match self.is_collapsed() {
            false if bounds.contains(point) => Some(self.top),
            false if bounds.expanded(grip).contains(point) => Some(chrome),
            _ => label.expanded(grip).contains(point).then_some(chrome),
        }
    }

    /// Where keys go: a collapsed window must not take typing that nobody can see.
    pub(crate) fn shown_part(self) -> ViewRef<'ui> {
        if self.top.surface().is_some() {
            self.top
        } else {
            self.chrome()
        }
    }

    pub(crate) fn state<R>(self, access: impl FnOnce(&mut WindowState) -> R) -> Option<R> {
        self.top
            .ui
            .desktop
            .borrow_mut()
            .windows
            .get_mut(&self.top.key)
            .map(access)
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
        self.restack(|windows, key| windows.insert(0, key));
        self.pass_activation_on();
    }

    pub(crate) fn raise_and_activate(self) {
        if self
            .screen()
            .state(|it| it.windows.last() != Some(&self.top.key))
            == Some(true)
        {
            self.restack(Vec::push);
        }
        self.screen().set_active(Some(self));
    }

    fn restack(self, insert: impl FnOnce(&mut Vec<ViewKey>, ViewKey)) {
        self.screen().state(|it| {
            it.windows.retain(|&key| key != self.top.key);
            insert(&mut it.windows, self.top.key);
        });
        self.chrome().invalidate();
        self.top.ui.release_overlays();
        self.top.ui.input.layout_changed();
    }

    /// To the frontmost other window. In the classic look, to whichever the pointer next enters.
    fn pass_activation_on(self) {
        if self.is_active() {
            let next = self
                .screen()
                .windows()
                .into_iter()
                .rfind(|&other| other != self && !other.is_collapsed());
            self.screen()
                .set_active(next.filter(|_| !Look::is_classic(self.top)));
        }
    }

    fn set_collapsed(self, collapsed: bool) {
        if self.state(|it| std::mem::replace(&mut it.is_collapsed, collapsed)) == Some(!collapsed) {
            self.show_as_due();
            self.keep_on_screen();
        }
    }

    pub(super) fn show_as_due(self) {
        let surface = self
            .screen()
            .root
            .surface()
            .filter(|_| self.state(|it| !it.awaits_framing) == Some(true));
        self.top.ui.release_overlays();
        self.chrome().show_on(surface);
        self.top.show_on(surface.filter(|_| !self.is_collapsed()));
    }

    pub(super) fn emphasize_as_due(self) {
        let emphasized = self.is_active() && self.screen().root.is_emphasized();
        self.top.set_emphasis(emphasized);
        self.chrome().set_emphasis(emphasized);
    }
}

// Opening and closing.
impl DesktopWindow<'_> {
    pub(crate) fn set_options(self, options: WindowOptions) {
        self.state(|it| {
            let origin = options
                .position
                .filter(|_| options.position != it.options.position);
            let size = options.size.filter(|_| options.size != it.options.size);
            it.wanted = Rect::from_extent(
                origin.unwrap_or(it.wanted.origin()),
                size.unwrap_or(it.wanted.extent()),
            );
            it.options = options;
        });
        self.keep_on_screen();
    }

    fn frame_by_hand(self) {
        let Some(framing) = self
            .top
            .ui
            .dresser()
            .and_then(|dresser| dresser.framing(self))
        else {
            return;
        };
        self.state(|it| it.awaits_framing = true);
        let top = self.top.key;
        self.top.ui.input.post_next_turn(
            self.chrome().key,
            Box::new(move |cx| {
                Box::pin(async move {
                    let window = DesktopWindow::at(cx.view().other(top));
                    // The opener may have given it a position since.
                    if window.state(|it| it.options.position.is_none()) == Some(true) {
                        framing.run((), cx).await;
                    }
                    window.state(|it| it.awaits_framing = false);
                    window.show_as_due();
                })
            }),
        );
    }

    pub(super) fn remove(self) -> Vec<AnyModel> {
        self.pass_activation_on();
        self.screen()
            .state(|it| it.windows.retain(|&key| key != self.top.key));
        let mut desktop = self.top.ui.desktop.borrow_mut();
        let Some(state) = desktop.windows.remove(&self.top.key) else {
            return Vec::new();
        };
        desktop.top_of_chrome.remove(&state.chrome);
        state.used.into_models()
    }
}

impl Screen<'_> {
    /// Opens `top` in front. One that opens by itself does not take the keyboard from a busy user.
    pub(crate) fn schedule(self, top: ViewRef<'_>, options: WindowOptions, size: Point) {
        let (ui, window) = (top.ui, DesktopWindow::at(top));
        let Some(dresser) = ui.dresser() else { return };
        let (position, is_users_doing) = (options.position, ui.scheduler.is_running_control());
        let state = WindowState {
            screen: self.root.key,
            options,
            ..WindowState::default()
        };
        ui.desktop.borrow_mut().windows.insert(top.key, state);
        let chrome = ui.view(dresser.make_chrome(window));
        window.state(|it| it.chrome = chrome.key);
        ui.desktop
            .borrow_mut()
            .top_of_chrome
            .insert(chrome.key, top.key);
        top.own(chrome);
        window.place_at_opening(position, size, is_users_doing);
        self.state(|it| it.windows.push(top.key));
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
