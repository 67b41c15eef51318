//! The items that a menu shows.

use mvc_core::{Icon, Keystroke};

/// One row of a [`MenuView`](crate::MenuView).
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// let bold = MenuItem::new("Bold").checked(true).shortcut(Keystroke::command('b'));
/// let style = MenuItem::new("Style").submenu(vec![bold]).line_after();
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[must_use]
pub struct MenuItem {
    /// What it says.
    pub label: String,
    /// What shows before its label.
    pub icon: Option<Icon>,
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
    /// Whether the label is shown [with a capital](Self::capitalized) in a look that has them.
    pub is_capitalized: bool,
}

impl MenuItem {
    /// Returns an enabled item that has only a label.
    pub fn new(label: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            icon: None,
            line_after: false,
            shortcut: None,
            is_enabled: true,
            is_checked: None,
            submenu: None,
            is_capitalized: false,
        }
    }

    /// Shows `icon` before its label.
    pub fn icon(mut self, icon: Icon) -> Self {
        self.icon = Some(icon);
        self
    }

    /// Has a dividing line follow it.
    pub fn line_after(mut self) -> Self {
        self.line_after = true;
        self
    }

    /// Shows `key` beside it.
    pub fn shortcut(mut self, key: impl Into<Keystroke>) -> Self {
        self.shortcut = Some(key.into());
        self
    }

    /// Says whether it can be chosen.
    pub fn enabled(mut self, is_enabled: bool) -> Self {
        self.is_enabled = is_enabled;
        self
    }

    /// Gives it a tick, or the place for one.
    pub fn checked(mut self, is_checked: bool) -> Self {
        self.is_checked = Some(is_checked);
        self
    }

    /// Has a label in Smalltalk's style, such as "do it", start with a capital outside the classic
    /// look. Tests and screen readers still know it by the label as it is written.
    pub fn capitalized(mut self) -> Self {
        self.is_capitalized = true;
        self
    }

    /// Makes it lead to `items`.
    pub fn submenu(mut self, items: Vec<Self>) -> Self {
        self.submenu = Some(items);
        self
    }
}
