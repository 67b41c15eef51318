//! What was last chosen from each recent menu. A classic menu opens with that under the pointer.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use mvc_core::Ui;
use mvc_views::MenuItem;

use super::levels::choice_count;

const MOST_MENUS: usize = 32;

/// The program's last choices, newest first.
#[derive(Clone, Default)]
struct LastChoices(Vec<LastChoice>);

#[derive(Clone, Copy)]
struct LastChoice {
    /// The menu's [`fingerprint`].
    menu: u64,
    row: usize,
}

/// Returns the row that was last chosen from the menu of `items`, or else the first.
pub(super) fn recall(ui: &Ui, items: &[MenuItem]) -> usize {
    let menu = fingerprint(items);
    let LastChoices(choices) = ui.global();
    let last = choices.iter().find(|choice| choice.menu == menu);
    last.map_or(0, |choice| choice.row)
}

/// Notes that the choice at `index` has been made from the menu of `items`.
pub(super) fn remember(ui: &Ui, items: &[MenuItem], index: usize) {
    let row = row_of(items, index);
    let menu = fingerprint(items);
    let LastChoices(mut choices) = ui.global();
    choices.retain(|choice| choice.menu != menu);
    choices.insert(0, LastChoice { menu, row });
    choices.truncate(MOST_MENUS);
    ui.set_global(LastChoices(choices));
}

/// Returns the row of `items` that is, or leads to, the choice at `index`.
fn row_of(items: &[MenuItem], index: usize) -> usize {
    let mut choices_so_far = 0;
    for (row, item) in items.iter().enumerate() {
        choices_so_far += choice_count(item);
        if index < choices_so_far {
            return row;
        }
    }
    0
}

/// Returns a hash that identifies a menu by its items, since menus are made afresh for each press.
fn fingerprint(items: &[MenuItem]) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(items)
}
