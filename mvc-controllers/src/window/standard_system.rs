//! The controller of an ordinary window, and its blue menu.

use mvc_core::{Action, Control, Controller, DesktopWindow, Point, Ui, ViewId, ViewRef, tr, tr_in};
use mvc_views::ChromeView;

use super::framing::{frame_by_hand, move_by_hand};
use crate::PopUpMenu;

/// The controller of an ordinary window. Its blue menu has under, move, frame, collapse and close,
/// and whatever the program [adds](Self::add_menu_item). For a native window the first three are
/// left to the window system.
#[derive(Clone, Copy, Debug, Default)]
pub struct StandardSystemController;

/// The items that the program has added to the blue menu.
#[derive(Clone, Default)]
struct WindowMenuItems(Vec<WindowMenuItem>);

#[derive(Clone)]
struct WindowMenuItem {
    label: Label,
    action: Action<ViewId>,
}

#[derive(Clone)]
enum Label {
    AsGiven(String),
    /// It is translated each time that the menu opens.
    English(&'static str),
}

/// A stock item of the blue menu.
#[derive(Clone, Copy)]
enum Item {
    Under,
    Move,
    Frame,
    Collapse,
    Expand,
    Close,
}

impl StandardSystemController {
    /// Adds an item to the blue menu of every window. `action` runs with the top view's control,
    /// and is given the view that was under the pointer. Guests in a shared window do not see it.
    pub fn add_menu_item(
        ui: &Ui,
        label: impl Into<String>,
        action: impl AsyncFn(ViewId, Control<'_>) + 'static,
    ) {
        Self::add(ui, Label::AsGiven(label.into()), Action::new(action));
    }

    /// Adds an item as [`add_menu_item`](Self::add_menu_item) does, for code that may run before
    /// the program has applied its language. `english` is translated when the menu opens.
    pub fn add_translated_menu_item(
        ui: &Ui,
        english: &'static str,
        action: impl AsyncFn(ViewId, Control<'_>) + 'static,
    ) {
        Self::add(ui, Label::English(english), Action::new(action));
    }

    fn add(ui: &Ui, label: Label, action: Action<ViewId>) {
        let WindowMenuItems(mut items) = ui.global();
        items.push(WindowMenuItem { label, action });
        ui.set_global(WindowMenuItems(items));
    }

    /// Returns the top view of the window that `view` is in, or is the chrome of.
    pub(crate) fn window_of(view: ViewRef<'_>) -> ViewRef<'_> {
        if let Some(chrome) = view.of_type::<ChromeView>()
            && let Some(window) = chrome.read(|chrome| chrome.window(view))
        {
            window.top_view()
        } else {
            view.top_view()
        }
    }
}

impl Item {
    /// Returns the items for a window on a desktop, or with `None` for a native window.
    fn all_for(window: Option<DesktopWindow<'_>>) -> Vec<Self> {
        let Some(window) = window else {
            return vec![Self::Collapse, Self::Close];
        };
        let toggle = if window.is_collapsed() {
            Self::Expand
        } else {
            Self::Collapse
        };
        vec![Self::Under, Self::Move, Self::Frame, toggle, Self::Close]
    }

    fn add_to(self, menu: PopUpMenu) -> PopUpMenu {
        match self {
            Self::Under => menu.item(tr_in("window", "under")),
            Self::Move => menu.item(tr_in("window", "move")),
            Self::Frame => menu.item(tr_in("window", "frame")),
            Self::Collapse => menu.item(tr_in("window", "collapse")),
            Self::Expand => menu.item(tr_in("window", "expand")),
            Self::Close => menu.line().item(tr_in("window", "close")).line(),
        }
    }

    async fn run(self, cx: Control<'_>, pointer: Point) {
        match (self, cx.view().desktop_window()) {
            (Self::Under, Some(window)) => show_what_is_under(window, pointer),
            (Self::Move, Some(window)) => move_by_hand(cx, window).await,
            (Self::Frame, Some(window)) => frame_by_hand(cx, window).await,
            (Self::Collapse, _) => {
                cx.view().collapse_window();
            }
            (Self::Expand, _) => {
                cx.view().activate_window();
            }
            (Self::Close, _) => cx.top_controller().close().await,
            (_, None) => {}
        }
    }
}

/// Brings up the rearmost window at `pointer`, so that repeating it goes through the whole pile.
fn show_what_is_under(window: DesktopWindow<'_>, pointer: Point) {
    let is_under = |other: &DesktopWindow<'_>| *other != window && other.contains_point(pointer);
    if let Some(rearmost) = window.screen().windows().into_iter().find(is_under) {
        rearmost.top_view().activate_window();
    } else {
        window.send_to_back();
    }
}

/// Returns where the blue menu opens: at the pointer, or if a key asked for it, at the window's
/// corner.
fn menu_point(cx: Control<'_>) -> Point {
    // A view in which blue drags passes a click on only at its release.
    if cx.sensor().any_button_pressed() || cx.sensor().take_release().is_some() {
        cx.sensor().cursor_point()
    } else if let Some(window) = cx.view().desktop_window() {
        window.bounds().origin()
    } else {
        Point::ZERO
    }
}

/// Returns the added items that the user may choose. A guest in a shared window gets none.
fn added_items(cx: Control<'_>) -> Vec<WindowMenuItem> {
    if cx.sensor().is_guest() {
        return Vec::new();
    }
    let WindowMenuItems(items) = cx.ui().global();
    items
}

impl Controller for StandardSystemController {
    async fn blue_button_activity(&self, cx: Control<'_>) {
        let top = cx.view();
        let point = menu_point(cx);
        let pane = cx
            .view_with_cursor()
            .filter(|pane| pane.top_view() == top)
            .unwrap_or(top);

        let stock = Item::all_for(top.desktop_window());
        let added = added_items(cx);
        let mut menu = PopUpMenu::default();
        for item in &stock {
            menu = item.add_to(menu);
        }
        for item in &added {
            menu = match &item.label {
                Label::AsGiven(label) => menu.item(label),
                Label::English(english) => menu.item(tr(english)),
            };
        }

        match menu.capitalized().start_up_at(cx, point).await {
            Some(index) if index < stock.len() => stock[index].run(cx, point).await,
            Some(index) => added[index - stock.len()].action.run(pane.id(), cx).await,
            None => {}
        }
    }
}
