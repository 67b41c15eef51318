//! Which theme is in use.

use mvc_core::Ui;

use super::Theme;

/// Choosing a theme.
impl Theme {
    /// Returns the theme in use.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        cx.as_ref().global()
    }

    /// Uses this theme from now on, in every window, whatever the system prefers.
    pub fn apply(self, cx: impl AsRef<Ui>) {
        Self::follow_system(cx, self, self);
    }

    /// Uses `light` or `dark` as the system prefers, now and when that changes. A program starts
    /// so, with the stock pair. That pair gives way to high contrast if the system asks for it.
    pub fn follow_system(cx: impl AsRef<Ui>, light: Self, dark: Self) {
        let ui = cx.as_ref();
        let selection = ThemeSelection {
            light,
            dark,
            ..ui.global()
        };
        selection.apply(ui);
    }

    /// Tells the program what the system prefers. The host does this, and a test can.
    pub fn set_system_dark(cx: impl AsRef<Ui>, is_dark: bool) {
        let ui = cx.as_ref();
        let selection = ThemeSelection {
            is_dark,
            ..ui.global()
        };
        selection.apply(ui);
    }

    /// Tells the program whether the system asks for high contrast. The host does this, and a test
    /// can.
    pub fn set_system_high_contrast(cx: impl AsRef<Ui>, is_high_contrast: bool) {
        let ui = cx.as_ref();
        let selection = ThemeSelection {
            is_high_contrast,
            ..ui.global()
        };
        selection.apply(ui);
    }
}

/// The program's two themes, and which of them the system prefers.
#[derive(Clone, Copy)]
struct ThemeSelection {
    light: Theme,
    dark: Theme,
    is_dark: bool,
    is_high_contrast: bool,
}

impl ThemeSelection {
    fn preferred(&self) -> Theme {
        let is_stock = self.light == Theme::light() && self.dark == Theme::dark();
        match (self.is_high_contrast && is_stock, self.is_dark) {
            (true, true) => Theme::high_contrast(),
            (true, false) => Theme::high_contrast_light(),
            (false, true) => self.dark,
            (false, false) => self.light,
        }
    }

    /// Stores the selection, and repaints everything if that changes the theme in use.
    fn apply(self, ui: &Ui) {
        let theme = self.preferred();
        ui.set_global(self);
        if theme != Theme::of(ui) {
            ui.set_global(theme);
            ui.set_global(theme.look);
            ui.redisplay_all();
        }
    }
}

impl Default for ThemeSelection {
    fn default() -> Self {
        Self {
            light: Theme::light(),
            dark: Theme::dark(),
            is_dark: false,
            is_high_contrast: false,
        }
    }
}
