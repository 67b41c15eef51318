use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{Control, Frame, Keystroke, Look, Point, Rect};
use mvc_views::{MenuItem, MenuPlace, MenuView};

use super::last_choices::LastChoices;
use super::tracker::{Ending, MenuTracker};
use crate::room::{Room, RoomLayer};
use crate::type_ahead::TypeAhead;

/// A menu of labels, as a call that returns the index of the one chosen.
///
/// ```
/// # use mvc_controllers::PopUpMenu;
/// # use mvc_core::Control;
/// async fn ask_width(cx: Control<'_>) -> Option<f64> {
///     let index = PopUpMenu::new(["thin", "thick"]).line().item("none").start_up(cx).await?;
///     Some([1.0, 4.0, 0.0][index])
/// }
/// ```
///
/// The user can drag to an item and release, click and click again, or use the arrows, an item's
/// first letters and Enter. Escape or a click outside chooses nothing.
///
/// The settings of an item apply to the one that was added last. The items of a submenu are counted
/// where it stands, and its own label is not.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct PopUpMenu {
    items: Vec<MenuItem>,
}

impl PopUpMenu {
    /// A menu of `labels`.
    pub fn new(labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        labels.into_iter().fold(Self::default(), Self::item)
    }

    /// Adds an item.
    pub fn item(mut self, label: impl Into<String>) -> Self {
        self.items.push(MenuItem::new(label));
        self
    }

    /// Adds an item that leads to the items of `menu`.
    pub fn submenu(self, label: impl Into<String>, menu: Self) -> Self {
        let has_items = !menu.items.is_empty();
        self.item(label)
            .with_last(|item| item.submenu = Some(menu.items))
            .enabled(has_items)
    }

    /// Adds a dividing line after the items so far.
    pub fn line(self) -> Self {
        self.with_last(|item| item.line_after = true)
    }

    /// Shows `key` beside the item.
    pub fn shortcut(self, key: impl Into<Keystroke>) -> Self {
        self.with_last(|item| item.shortcut = Some(key.into()))
    }

    /// Says whether the item can be chosen.
    pub fn enabled(self, is_enabled: bool) -> Self {
        self.with_last(|item| item.is_enabled = is_enabled)
    }

    /// Gives the item a tick, or the place for one.
    pub fn checked(self, is_checked: bool) -> Self {
        self.with_last(|item| item.is_checked = Some(is_checked))
    }

    /// The enabled item whose shortcut is `key`.
    #[doc(hidden)]
    pub fn item_for(&self, key: &Keystroke) -> Option<usize> {
        item_for(&self.items, key)
    }

    /// Shows the menu at the pointer, and waits for the choice. An empty menu flashes the view.
    pub async fn start_up(&self, cx: Control<'_>) -> Option<usize> {
        self.start_up_at(cx, cx.sensor().cursor_point()).await
    }

    /// As [`start_up`](Self::start_up), at a point in display coordinates or under a rectangle.
    pub async fn start_up_at(&self, cx: Control<'_>, place: impl Into<MenuPlace>) -> Option<usize> {
        if let Ending::Chosen(index) = self.track(cx, place.into()).await {
            Some(index)
        } else {
            None
        }
    }

    pub(super) async fn track(&self, cx: Control<'_>, place: MenuPlace) -> Ending {
        if self.items.is_empty() {
            cx.view().flash();
            return Ending::Nothing;
        }
        let (menu, ending) = (
            cx.ui().view(MenuView::new(self.items.clone())),
            Rc::new(Cell::new(Ending::Nothing)),
        );
        let size = MenuView::panel_size(menu);
        let origin = match Look::is_classic(cx) && place.anchor.is_empty() {
            true => {
                place.anchor.origin()
                    - MenuView::offset_of(menu, LastChoices::recall(cx.ui(), &self.items))
            }
            false => {
                Point::new(place.anchor.left, place.anchor.bottom + 1.0)
                    + Point::new(f64::from(place.anchor.is_empty()), 0.0)
            }
        };
        let panel = Rect::from_extent(origin, (size.x.max(place.anchor.width()), size.y));
        let Some(room) = Room::for_menu(
            cx.view(),
            panel.extent(),
            panel.union(Rect::from_extent(Point::ZERO, size)).corner(),
        ) else {
            menu.release();
            return Ending::Nothing;
        };
        let layer = cx
            .ui()
            .view(RoomLayer::of(&room))
            .set_frame(Frame::fixed(room.area));
        let panel = above_if_better(panel, place.anchor, room.area);
        layer.own(menu.as_any());
        let type_ahead = TypeAhead::default();
        let tracker = MenuTracker {
            menu: menu.id(),
            panel,
            place,
            ending: ending.clone(),
            type_ahead,
        };
        cx.pop_up(layer.set_controller(tracker)).await;
        if let Ending::Chosen(index) = ending.get() {
            let mut rows = self
                .items
                .iter()
                .enumerate()
                .flat_map(|(row, item)| std::iter::repeat_n(row, item.choices()));
            LastChoices::note(cx.ui(), &self.items, rows.nth(index).unwrap_or(0));
        }
        ending.get()
    }

    fn with_last(mut self, change: impl FnOnce(&mut MenuItem)) -> Self {
        self.items.last_mut().map(change);
        self
    }
}

fn item_for(items: &[MenuItem], key: &Keystroke) -> Option<usize> {
    let mut first = 0;
    for item in items {
        let has_key = || {
            item.shortcut
                .as_ref()
                .filter(|own| own.matches(key))
                .map(|_| 0)
        };
        if let Some(index) = item
            .submenu
            .as_ref()
            .map_or_else(has_key, |items| item_for(items, key))
            .filter(|_| item.is_enabled)
        {
            return Some(first + index);
        }
        first += item.choices();
    }
    None
}

/// A menu that hangs from a control should not cover it.
fn above_if_better(panel: Rect, control: Rect, room: Rect) -> Rect {
    let above = panel.translated((0.0, control.top - 1.0 - panel.bottom));
    if !control.is_empty() && panel.bottom > room.bottom && above.top >= room.top {
        above
    } else {
        panel
    }
}
