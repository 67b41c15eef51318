//! The items that a menu shows.

use mvc_core::Keystroke;

/// One row of a [`MenuView`](crate::MenuView).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MenuItem {
    /// What it says.
    pub label: String,
    /// Whether a dividing line follows it.
    pub line_after: bool,
    /// The key that chooses it while the menu is not up.
    pub shortcut: Option<Keystroke>,
    /// Whether it can be chosen.
    pub is_enabled: bool,
    /// Whether it is ticked, for an item that shows a state.
    pub is_checked: Option<bool>,
    /// The items that it leads to, if it does. It cannot then be chosen itself.
    pub submenu: Option<Vec<MenuItem>>,
}

impl MenuItem {
    /// Returns an enabled item that has only a label.
    pub fn new(label: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            line_after: false,
            shortcut: None,
            is_enabled: true,
            is_checked: None,
            submenu: None,
        }
    }

    /// Returns how many choices it stands for: one, or all those of its submenu.
    pub fn choice_count(&self) -> usize {
        match &self.submenu {
            Some(items) => items.iter().map(Self::choice_count).sum(),
            None => 1,
        }
    }
}
