//! Menus of plain labels.

use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{Control, Frame, Habits, Keystroke, Point, Rect};
use mvc_views::{MenuItem, MenuPlace, MenuView};

use super::last_choices;
use super::levels::Level;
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

    /// Returns the index of the enabled choice whose shortcut is `key`.
    pub(super) fn item_for(&self, key: &Keystroke) -> Option<usize> {
        item_for(&self.items, key)
    }

    /// Shows the menu at the pointer, and waits for the choice. An empty menu flashes the view.
    pub async fn start_up(&self, cx: Control<'_>) -> Option<usize> {
        self.start_up_at(cx, cx.sensor().cursor_point()).await
    }

    /// As [`start_up`](Self::start_up), at a point in display coordinates or under a rectangle.
    pub async fn start_up_at(&self, cx: Control<'_>, place: impl Into<MenuPlace>) -> Option<usize> {
        match self.track(cx, place.into()).await {
            Ending::Chosen(index) => Some(index),
            Ending::Nothing | Ending::Neighbour(_) => None,
        }
    }

    /// Shows the menu at `place`, and returns how it came down.
    pub(super) async fn track(&self, cx: Control<'_>, place: MenuPlace) -> Ending {
        if self.items.is_empty() {
            cx.view().flash();
            return Ending::Nothing;
        }
        let ui = cx.ui();
        let view = ui.view(MenuView::new(self.items.clone()));
        let size = view.read(|menu| menu.panel_size(view.as_any()));
        let width = size.x.max(place.anchor.width());
        let panel = Rect::from_extent(self.origin_for(view, place.anchor), (width, size.y));

        // A classic menu can start above or left of its window, and still needs its whole size.
        let corner = panel.union(Rect::from_extent(Point::ZERO, size)).corner();
        let Some(room) = Room::for_menu(cx.view(), panel.extent(), corner) else {
            view.release();
            return Ending::Nothing;
        };
        let layer = ui
            .view(RoomLayer::of(&room))
            .set_frame(Frame::fixed(room.area));
        layer.own(view.as_any());

        let ending = Rc::new(Cell::new(Ending::Nothing));
        let tracker = MenuTracker {
            menu: view.id(),
            panel: above_if_better(panel, place.anchor, room.area),
            place,
            ending: Rc::clone(&ending),
            type_ahead: TypeAhead::default(),
        };
        cx.pop_up(layer.set_controller(tracker)).await;

        if let Ending::Chosen(index) = ending.get() {
            last_choices::remember(ui, &self.items, self.row_of(index));
        }
        ending.get()
    }

    /// Returns where the top left corner of the menu's panel would like to be.
    fn origin_for(&self, view: Level<'_>, anchor: Rect) -> Point {
        if !anchor.is_empty() {
            Point::new(anchor.left, anchor.bottom + 1.0)
        } else if Habits::of(view).menu_opens_on_last_choice {
            let row = last_choices::recall(view.ui(), &self.items);
            anchor.origin() - view.read(|menu| menu.offset_of(view.as_any(), row))
        } else {
            // Just clear of the pointer, so that no item is under it.
            Point::new(anchor.left + 1.0, anchor.bottom + 1.0)
        }
    }

    /// Returns the row of the outermost level that is, or leads to, the choice at `index`.
    fn row_of(&self, index: usize) -> usize {
        let mut choices_so_far = 0;
        for (row, item) in self.items.iter().enumerate() {
            choices_so_far += item.choice_count();
            if index < choices_so_far {
                return row;
            }
        }
        0
    }

    /// Changes the item that was added last, if there is one.
    fn with_last(mut self, change: impl FnOnce(&mut MenuItem)) -> Self {
        if let Some(item) = self.items.last_mut() {
            change(item);
        }
        self
    }
}

/// Returns the index, among the choices of `items`, of the enabled one whose shortcut is `key`.
fn item_for(items: &[MenuItem], key: &Keystroke) -> Option<usize> {
    let mut choices_above = 0;
    for item in items {
        let found = match (&item.submenu, &item.shortcut) {
            (Some(submenu), _) => item_for(submenu, key),
            (None, Some(shortcut)) if shortcut.matches(key) => Some(0),
            (None, _) => None,
        };
        if item.is_enabled
            && let Some(index) = found
        {
            return Some(choices_above + index);
        }
        choices_above += item.choice_count();
    }
    None
}

/// Moves `panel` above the control that it hangs from, if it fits there and not below. Otherwise it
/// would be pushed up over the control.
fn above_if_better(panel: Rect, control: Rect, room: Rect) -> Rect {
    let above = panel.translated((0.0, control.top - 1.0 - panel.bottom));
    if !control.is_empty() && panel.bottom > room.bottom && above.top >= room.top {
        above
    } else {
        panel
    }
}
