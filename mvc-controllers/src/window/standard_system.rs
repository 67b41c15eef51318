use mvc_core::{Action, Control, Controller, DesktopWindow, Point, Ui, ViewId, ViewRef};
use mvc_views::ChromeView;

use super::framing::{frame_by_hand, move_by_hand};
use crate::PopUpMenu;

/// The controller of an ordinary window. Its blue menu has under, move, frame, collapse and close,
/// and whatever the program [adds](Self::add_menu_item). For a native window the first three are
/// left to the window system.
#[derive(Clone, Copy, Debug, Default)]
pub struct StandardSystemController;

#[derive(Clone, Default)]
struct AddedItems(Vec<(String, Action<ViewId>)>);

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
        let mut added: AddedItems = ui.global();
        added.0.push((label.into(), Action::new(action)));
        ui.set_global(added);
    }

    /// The top view of the window that `view` is in, or is the chrome of.
    pub(crate) fn window_of(view: ViewRef<'_>) -> ViewRef<'_> {
        let dressed = view
            .of_type::<ChromeView>()
            .and_then(|chrome| chrome.read(|it| it.window(view)));
        dressed.map_or(view.top_view(), DesktopWindow::top_view)
    }
}

impl Item {
    fn all_for(window: Option<DesktopWindow<'_>>) -> &'static [Self] {
        match window {
            Some(window) if window.is_collapsed() => &[
                Self::Under,
                Self::Move,
                Self::Frame,
                Self::Expand,
                Self::Close,
            ],
            Some(_) => &[
                Self::Under,
                Self::Move,
                Self::Frame,
                Self::Collapse,
                Self::Close,
            ],
            None => &[Self::Collapse, Self::Close],
        }
    }

    fn add_to(self, menu: PopUpMenu) -> PopUpMenu {
        match self {
            Self::Under => menu.item("under"),
            Self::Move => menu.item("move"),
            Self::Frame => menu.item("frame"),
            Self::Collapse => menu.item("collapse"),
            Self::Expand => menu.item("expand"),
            Self::Close => menu.line().item("close").line(),
        }
    }

    async fn run(self, cx: Control<'_>, pointer: Point) {
        match (self, cx.view().desktop_window()) {
            (Self::Under, Some(window)) => show_what_is_under(window, pointer),
            (Self::Move, Some(window)) => move_by_hand(cx, window).await,
            (Self::Frame, Some(window)) => frame_by_hand(cx, window).await,
            (Self::Collapse, _) => _ = cx.view().collapse_window(),
            (Self::Expand, _) => _ = cx.view().activate_window(),
            (Self::Close, _) => cx.top_controller().close().await,
            (_, None) => {}
        }
    }
}

/// Brings up the rearmost window at `pointer`, so that repeating it goes through the whole pile.
fn show_what_is_under(window: DesktopWindow<'_>, pointer: Point) {
    match window
        .screen()
        .windows()
        .into_iter()
        .find(|&other| other != window && other.contains_point(pointer))
    {
        Some(rearmost) => _ = rearmost.top_view().activate_window(),
        None => window.send_to_back(),
    }
}

impl Controller for StandardSystemController {
    async fn blue_button_activity(&self, cx: Control<'_>) {
        let by_key = cx
            .view()
            .desktop_window()
            .map_or(Point::ZERO, |window| window.bounds().origin());
        let pointer = if cx.sensor().any_button_pressed() {
            cx.sensor().cursor_point()
        } else {
            by_key
        };
        let items = Item::all_for(cx.view().desktop_window());
        let pane = cx
            .view_with_cursor()
            .filter(|pane| pane.top_view() == cx.view())
            .unwrap_or(cx.view())
            .id();
        let AddedItems(added) = if cx.sensor().is_guest() {
            AddedItems::default()
        } else {
            cx.ui().global()
        };
        let menu = items
            .iter()
            .fold(PopUpMenu::default(), |menu, item| item.add_to(menu));
        match added
            .iter()
            .fold(menu, |menu, (label, _)| menu.item(label))
            .start_up_at(cx, pointer)
            .await
        {
            Some(index) if index < items.len() => items[index].run(cx, pointer).await,
            Some(index) => added[index - items.len()].1.run(pane, cx).await,
            None => {}
        }
    }
}
