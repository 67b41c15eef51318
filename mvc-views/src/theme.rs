//! Themes: the colours and fonts of the stock views, and which theme is in use.

use std::str::FromStr;

use mvc_core::{Color, Font, Look, Refusal, Typeface, Ui};

/// The colours and fonts of the stock views. Start from [`light`](Self::light),
/// [`dark`](Self::dark) or [`classic`](Self::classic), change what you like, and
/// [`apply`](Self::apply) it. Those three names also parse as themes, for a command line.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn use_large_type(ui: &Ui) {
///     let mut theme = Theme::dark();
///     theme.font = Font::sans(20);
///     theme.apply(ui);
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Theme {
    /// The shapes and habits that go with the colours.
    pub look: Look,
    /// For labels, lists, menus and prose.
    pub font: Font,
    /// For a [`CodeView`](crate::CodeView).
    pub code_font: Font,
    /// Whether the caret blinks for a few seconds after each key or click.
    pub caret_blinks: bool,
    /// Between the panes of a window, in logical pixels. Give it to
    /// [`Frame::spaced`](mvc_core::Frame::spaced).
    pub pane_gap: f64,
    /// Behind the windows of a desktop.
    pub desktop: Color,
    /// Behind the panes of a window.
    pub background: Color,
    /// The inside of lists and texts.
    pub pane: Color,
    /// The face of buttons, menus and prompts.
    pub raised: Color,
    /// Borders and dividing lines.
    pub border: Color,
    /// Text.
    pub text: Color,
    /// Text that matters less.
    pub quiet_text: Color,
    /// The selected row, and the border of the view that has the keyboard.
    pub accent: Color,
    /// Text on the accent colour.
    pub on_accent: Color,
    /// Behind selected text.
    pub selection: Color,
    /// Behind a selection in a pane that does not have the keyboard.
    pub quiet_selection: Color,
    /// The mark on a pane with edits that are not accepted.
    pub unsaved: Color,
    /// The edge of a field whose value is refused.
    pub error: Color,
    /// Text that warns. No stock view uses it.
    pub warning: Color,
    /// Source code.
    pub syntax: SyntaxColors,
}

/// The colours of [`Syntax`](crate::Syntax). The kinds that are not here borrow from these.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each is named for its variant of Syntax")]
pub struct SyntaxColors {
    pub comment: Color,
    pub keyword: Color,
    pub string: Color,
    pub constant: Color,
    pub type_name: Color,
    pub call: Color,
}

impl Theme {
    /// Dark text on white.
    pub fn light() -> Self {
        Self {
            look: Look::Modern,
            pane_gap: 6.0,
            desktop: Color::hex(0x93a9c6),
            font: Font::sans(14),
            code_font: Font::mono(14),
            caret_blinks: true,
            background: Color::hex(0xf1f2f5),
            pane: Color::WHITE,
            raised: Color::WHITE,
            border: Color::hex(0xcfd3da),
            text: Color::hex(0x1c2026),
            quiet_text: Color::hex(0x5f6773),
            accent: Color::hex(0x2f6fde),
            on_accent: Color::WHITE,
            selection: Color::hex(0xbcd5fb),
            quiet_selection: Color::hex(0xdde4ef),
            unsaved: Color::hex(0xe8890c),
            error: Color::hex(0xd0342c),
            warning: Color::hex(0xb45f06),
            syntax: SyntaxColors {
                comment: Color::hex(0x69727e),
                keyword: Color::hex(0xa626a4),
                string: Color::hex(0x1f7a36),
                constant: Color::hex(0xb05208),
                type_name: Color::hex(0x0b7285),
                call: Color::hex(0x2456c4),
            },
        }
    }

    /// Light text on near black.
    pub fn dark() -> Self {
        Self {
            desktop: Color::hex(0x18222f),
            background: Color::hex(0x25282e),
            pane: Color::hex(0x1b1d22),
            raised: Color::hex(0x33373f),
            border: Color::hex(0x454a54),
            text: Color::hex(0xe4e6eb),
            quiet_text: Color::hex(0x9ba3af),
            accent: Color::hex(0x3a74dc),
            selection: Color::hex(0x2b4a7c),
            quiet_selection: Color::hex(0x363c48),
            unsaved: Color::hex(0xf0a53a),
            error: Color::hex(0xf2695f),
            warning: Color::hex(0xf0a53a),
            syntax: SyntaxColors {
                comment: Color::hex(0x8b93a1),
                keyword: Color::hex(0xd48ce8),
                string: Color::hex(0x8fcf86),
                constant: Color::hex(0xeaa96a),
                type_name: Color::hex(0x63c7d6),
                call: Color::hex(0x80b2ff),
            },
            ..Self::light()
        }
    }

    /// Smalltalk-80 as it was in 1983. Each colour that anything draws becomes a pattern of black
    /// and white.
    pub fn classic() -> Self {
        let black = Color::BLACK;
        let white = Color::WHITE;
        let font = Font::new(Typeface::Serif, 12).bitmap();
        Self {
            look: Look::Classic,
            font,
            code_font: font,
            caret_blinks: false,
            pane_gap: 0.0,
            desktop: Color::hex(0x808080),
            background: white,
            pane: white,
            raised: white,
            border: black,
            text: black,
            quiet_text: black,
            accent: black,
            on_accent: white,
            selection: black,
            quiet_selection: Color::hex(0xe0e0e0),
            unsaved: black,
            error: Color::hex(0x808080),
            warning: black,
            syntax: SyntaxColors {
                comment: black,
                keyword: black,
                string: black,
                constant: black,
                type_name: black,
                call: black,
            },
        }
    }

    /// Returns the theme in use.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        cx.as_ref().global()
    }

    /// Uses this theme from now on, in every window, whatever the system prefers.
    pub fn apply(self, cx: impl AsRef<Ui>) {
        Self::follow_system(cx, self, self);
    }

    /// Uses `light` or `dark` as the system prefers, now and when that changes. A program starts
    /// so, with the stock pair.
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
}

/// The program's two themes, and which of them the system prefers.
#[derive(Clone, Copy)]
struct ThemeSelection {
    light: Theme,
    dark: Theme,
    is_dark: bool,
}

impl ThemeSelection {
    /// Stores the selection, and repaints everything if that changes the theme in use.
    fn apply(self, ui: &Ui) {
        let theme = if self.is_dark { self.dark } else { self.light };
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
        }
    }
}

impl Default for Theme {
    fn default() -> Self {
        Self::light()
    }
}

impl FromStr for Theme {
    type Err = Refusal;

    fn from_str(name: &str) -> Result<Self, Refusal> {
        match name {
            "classic" => Ok(Self::classic()),
            "light" => Ok(Self::light()),
            "dark" => Ok(Self::dark()),
            _ => Err(Refusal::new(format!(
                "there is no look called {name:?}: choose classic, light or dark"
            ))),
        }
    }
}
