//! What keys, and the requests of a screen reader, do while a menu is up.
//!
//! A function that returns an `Option<Ending>` returns `None` if the menu stays up.

use mvc_core::{AccessAction, AccessRequest, Key, Keystroke, Modifiers};
use mvc_views::MenuView;

use super::controller::{Ending, MenuController};
use super::levels::{Level, Levels};

impl MenuController {
    /// Does what `key` says in the level that has the keyboard.
    pub(super) fn follow_key(&self, levels: Levels<'_>, key: &Keystroke) -> Option<Ending> {
        let level = levels.with_keyboard()?;
        // Alt with a letter counts as the letter, since the Alt that opened the menu may be down.
        let key = match (key.key, key.modifiers) {
            (Key::Char(letter), Modifiers::ALT) => &letter.into(),
            _ => key,
        };
        if let Some(item) = self.item_spelled_by(level, key) {
            go_to_item(levels, level, item);
            return None;
        }

        match (key.key, levels.parent_of(level)) {
            (Key::Escape | Key::Left, Some(parent)) => {
                levels.close_after(parent);
                parent.take_keyboard();
                None
            }
            (Key::Escape, None) => Some(Ending::Nothing),
            (Key::Left, None) => self.step_along_bar(-1),
            (Key::Right, _) => match enter_submenu(levels, level) {
                Some(_) => None,
                None => self.step_along_bar(1),
            },
            (Key::Enter | Key::Char(' '), _) => press(levels, level),
            (Key::Function(1), _) => {
                level.as_any().show_tooltip();
                None
            }
            _ => {
                if let Some(item) = item_after(level, key.key) {
                    go_to_item(levels, level, item);
                }
                None
            }
        }
    }

    /// Returns the enabled item whose label `key` helps to spell.
    fn item_spelled_by(&self, level: Level<'_>, key: &Keystroke) -> Option<usize> {
        level.read(|menu| {
            let labels: Vec<_> = menu
                .items()
                .iter()
                .map(|item| item.is_enabled.then_some(item.label.as_str()))
                .collect();
            self.type_ahead
                .follow(level.ui(), key, &labels, menu.highlighted())
        })
    }

    /// Goes on to another title, round the ends, if the menu hangs from a menu bar.
    fn step_along_bar(&self, steps: isize) -> Option<Ending> {
        let titles = &self.place.bar_titles;
        let own = titles
            .iter()
            .position(|&title| title == self.place.anchor)?;
        let next = (own as isize + steps).rem_euclid(titles.len() as isize);
        Some(Ending::Neighbour(next as usize))
    }
}

/// Highlights the item that a screen reader names, and presses it if that is asked.
pub(super) fn follow_request<'a>(
    levels: Levels<'a>,
    level: Level<'a>,
    request: &AccessRequest,
) -> Option<Ending> {
    levels.highlight(level, request.item.map(|item| item as usize));
    match request.action {
        AccessAction::Press | AccessAction::Expand => press(levels, level),
        _ => None,
    }
}

fn go_to_item<'a>(levels: Levels<'a>, level: Level<'a>, item: usize) {
    levels.highlight(level, Some(item));
    level.perform(|menu, view| menu.scroll_to_item(view, item));
}

/// Goes to the first item of the highlighted item's submenu, and returns that submenu if there is
/// one.
fn enter_submenu<'a>(levels: Levels<'a>, level: Level<'a>) -> Option<Level<'a>> {
    let submenu = levels.open_from(level)?;
    levels.highlight(submenu, item_after(submenu, Key::Home));
    Some(submenu)
}

/// Chooses the highlighted item, or enters its submenu.
fn press<'a>(levels: Levels<'a>, level: Level<'a>) -> Option<Ending> {
    enter_submenu(levels, level);
    levels.choice_in(level).map(Ending::Chosen)
}

/// Returns the enabled item that `key` moves the highlight to. The arrows go round the ends.
fn item_after(level: Level<'_>, key: Key) -> Option<usize> {
    let enabled = level.read(enabled_items);
    let highlighted = level.read(MenuView::highlighted);
    let page = level.read(|menu| menu.items_per_page(level.as_any()));

    // These three are positions in `enabled`.
    let last = enabled.len().checked_sub(1)?;
    let present = enabled.iter().position(|&item| Some(item) == highlighted);
    let next = match (key, present) {
        (Key::Down, Some(present)) if present < last => present + 1,
        (Key::Up, Some(present)) if present > 0 => present - 1,
        (Key::Down | Key::Home, _) => 0,
        (Key::Up | Key::End, _) => last,
        (Key::PageDown, _) => (present.unwrap_or(0) + page).min(last),
        (Key::PageUp, _) => present.unwrap_or(0).saturating_sub(page),
        _ => return None,
    };
    Some(enabled[next])
}

fn enabled_items(menu: &MenuView) -> Vec<usize> {
    let items = menu.items();
    (0..items.len())
        .filter(|&index| items[index].is_enabled)
        .collect()
}
