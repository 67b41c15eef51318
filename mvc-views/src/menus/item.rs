use mvc_core::Keystroke;

/// One choice in a menu.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(hidden)]
pub struct MenuItem {
    /// What it says.
    pub label: String,
    /// Whether a dividing line follows it.
    pub line_after: bool,
    /// The key that chooses it while the menu is not up.
    pub shortcut: Option<Keystroke>,
    /// Whether it can be chosen.
    pub is_enabled: bool,
    /// For an item that shows a state.
    pub is_checked: Option<bool>,
    /// For an item that leads to others, and cannot be chosen itself.
    pub submenu: Option<Vec<MenuItem>>,
}

impl MenuItem {
    /// An ordinary item.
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

    /// How many choices it stands for: one, or those of its submenu.
    pub fn choices(&self) -> usize {
        self.submenu
            .as_ref()
            .map_or(1, |items| items.iter().map(Self::choices).sum())
    }
}
