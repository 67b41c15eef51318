//! Menus of plain labels.

use mvc_core::{Control, Icon, Keystroke};
use mvc_views::{MenuItem, MenuPlace, MenuView};

use super::controller::{Ending, MenuController};
use super::levels::choice_count;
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
    pub fn item(self, label: impl Into<String>) -> Self {
        self.with(MenuItem::new(label))
    }

    pub(crate) fn with(mut self, item: MenuItem) -> Self {
        self.items.push(item);
        self
    }

    /// Adds an item that leads to the items of `menu`.
    pub fn submenu(self, label: impl Into<String>, menu: Self) -> Self {
        let has_items = !menu.items.is_empty();
        self.item(label)
            .with_last(|item| item.submenu(menu.items))
            .enabled(has_items)
    }

    /// Adds a dividing line after the items so far.
    pub fn line(self) -> Self {
        self.with_last(MenuItem::line_after)
    }

    /// Shows `icon` before the item's label.
    pub fn icon(self, icon: Icon) -> Self {
        self.with_last(|item| item.icon(icon))
    }

    /// Shows `key` beside the item.
    pub fn shortcut(self, key: impl Into<Keystroke>) -> Self {
        self.with_last(|item| item.shortcut(key))
    }

    /// Says whether the item can be chosen.
    pub fn enabled(self, is_enabled: bool) -> Self {
        self.with_last(|item| item.enabled(is_enabled))
    }

    /// Gives the item a tick, or the place for one.
    pub fn checked(self, is_checked: bool) -> Self {
        self.with_last(|item| item.checked(is_checked))
    }

    /// Has all the items so far start with a capital outside the classic look, as the stock menus
    /// do. It is for labels in Smalltalk's style, and not for the user's data. The items of a
    /// submenu are left as they are.
    pub fn capitalized(mut self) -> Self {
        for item in &mut self.items {
            item.is_capitalized = true;
        }
        self
    }

    /// Returns the index of the enabled choice whose shortcut is `key`.
    pub(super) fn item_for(&self, key: &Keystroke) -> Option<usize> {
        item_for(&self.items, key)
    }

    /// Returns the items that can be chosen, in the order in which they are counted.
    pub(super) fn choices_mut(&mut self) -> Vec<PlacedChoice<'_>> {
        let mut choices = Vec::new();
        collect_choices(&mut self.items, &[], true, &mut choices);
        choices
    }

    /// Shows the menu at the pointer, and waits for the choice. An empty menu flashes the view.
    pub async fn start_up(&self, cx: Control<'_>) -> Option<usize> {
        self.start_up_at(cx, cx.sensor().cursor_point()).await
    }

    /// As [`start_up`](Self::start_up), at a point in display coordinates or under a rectangle.
    pub async fn start_up_at(&self, cx: Control<'_>, place: impl Into<MenuPlace>) -> Option<usize> {
        self.track(cx, place.into()).await.choice()
    }

    /// Shows the menu at `place`, and returns how it came down.
    pub(crate) async fn track(&self, cx: Control<'_>, place: MenuPlace) -> Ending {
        let view = cx.ui().view(MenuView::new(self.items.clone()));
        MenuController::track(cx, view, place, TypeAhead::default()).await
    }

    /// As [`start_up_at`](Self::start_up_at), when the user has begun to type a label.
    pub(crate) async fn start_up_spelling(
        &self,
        cx: Control<'_>,
        place: MenuPlace,
        typed: TypeAhead,
    ) -> Option<usize> {
        let view = cx.ui().view(MenuView::new(self.items.clone()));
        MenuController::track(cx, view, place, typed).await.choice()
    }

    /// Changes the item that was added last, if there is one.
    pub(super) fn with_last(mut self, change: impl FnOnce(MenuItem) -> MenuItem) -> Self {
        if let Some(item) = self.items.pop() {
            self.items.push(change(item));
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
        choices_above += choice_count(item);
    }
    None
}

/// An item that leads to no submenu, and where it is.
pub(super) struct PlacedChoice<'a> {
    pub item: &'a mut MenuItem,
    /// The labels of the submenus that it is in.
    pub path: Vec<String>,
    /// Whether all of those are enabled.
    pub is_reachable: bool,
}

fn collect_choices<'a>(
    items: &'a mut [MenuItem],
    path: &[String],
    is_reachable: bool,
    choices: &mut Vec<PlacedChoice<'a>>,
) {
    for item in items {
        let mut path = path.to_vec();
        if item.submenu.is_none() {
            choices.push(PlacedChoice {
                item,
                path,
                is_reachable,
            });
        } else if let Some(submenu) = &mut item.submenu {
            path.push(item.label.clone());
            collect_choices(submenu, &path, is_reachable && item.is_enabled, choices);
        }
    }
}
