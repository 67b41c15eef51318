//! Themes: the colours and fonts of the stock views.

mod derived;
mod selection;

use std::str::FromStr;

use mvc_core::{Color, Font, Look, Refusal, Typeface};

use crate::kit::Spacing;

/// The colours and fonts of the stock views. Start from [`light`](Self::light),
/// [`dark`](Self::dark), [`high_contrast`](Self::high_contrast) or [`classic`](Self::classic),
/// change what you like, and [`apply`](Self::apply) it. Those names also parse as themes, for a
/// command line, with a hyphen as in `high-contrast`.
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
    /// Whether selections are in the full accent colour, in place of a tint of it.
    pub is_high_contrast: bool,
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
    /// The selected row, what is switched on, and the ring of the view that has the keyboard.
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
    /// The sign that something has worked, as on a toast.
    pub success: Color,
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

/// The stock themes.
impl Theme {
    /// Dark text on white.
    pub fn light() -> Self {
        Self {
            look: Look::Modern,
            pane_gap: Spacing::SMALL,
            desktop: Color::hex(0xd5dbe8),
            font: Font::sans(14),
            code_font: Font::mono(14),
            caret_blinks: true,
            is_high_contrast: false,
            background: Color::hex(0xf9f9fb),
            pane: Color::WHITE,
            raised: Color::WHITE,
            border: Color::hex(0xdfe0e6),
            text: Color::hex(0x18191d),
            quiet_text: Color::hex(0x5a5d68),
            accent: Color::hex(0x2f5fe6),
            on_accent: Color::WHITE,
            selection: Color::hex(0xcfdefe),
            quiet_selection: Color::hex(0xeaebf0),
            unsaved: Color::hex(0xcc6d00),
            error: Color::hex(0xb91c24),
            warning: Color::hex(0x944a00),
            success: Color::hex(0x157f3c),
            syntax: SyntaxColors {
                comment: Color::hex(0x5a5f6b),
                keyword: Color::hex(0x8a2bbf),
                string: Color::hex(0x136c32),
                constant: Color::hex(0x9c4500),
                type_name: Color::hex(0x086779),
                call: Color::hex(0x2251cc),
            },
        }
    }

    /// Light text on near black.
    pub fn dark() -> Self {
        Self {
            desktop: Color::hex(0x0b0d14),
            background: Color::hex(0x18191d),
            pane: Color::hex(0x111215),
            raised: Color::hex(0x222329),
            border: Color::hex(0x32343c),
            text: Color::hex(0xedeef2),
            quiet_text: Color::hex(0xa6a9b5),
            accent: Color::hex(0x3f6cec),
            selection: Color::hex(0x233769),
            quiet_selection: Color::hex(0x2a2c33),
            unsaved: Color::hex(0xf0a53a),
            error: Color::hex(0xff8580),
            warning: Color::hex(0xf0a53a),
            success: Color::hex(0x4cc97c),
            syntax: SyntaxColors {
                comment: Color::hex(0x9fa4b2),
                keyword: Color::hex(0xd49bf5),
                string: Color::hex(0x86d394),
                constant: Color::hex(0xf0ae6e),
                type_name: Color::hex(0x66cddc),
                call: Color::hex(0x8db4ff),
            },
            ..Self::light()
        }
    }

    /// White and yellow on black, with strong borders, for people with low vision.
    pub fn high_contrast() -> Self {
        Self {
            is_high_contrast: true,
            desktop: Color::hex(0x1a1a1a),
            background: Color::BLACK,
            pane: Color::BLACK,
            raised: Color::BLACK,
            border: Color::hex(0xd0d0d0),
            text: Color::WHITE,
            quiet_text: Color::hex(0xe0e0e0),
            accent: Color::hex(0xffe14d),
            on_accent: Color::BLACK,
            selection: Color::hex(0x00308a),
            quiet_selection: Color::hex(0x333333),
            unsaved: Color::hex(0xffc37a),
            error: Color::hex(0xffb8b3),
            warning: Color::hex(0xffc37a),
            success: Color::hex(0x7dffa8),
            syntax: SyntaxColors {
                comment: Color::hex(0xd0d0d0),
                keyword: Color::hex(0xf2c2ff),
                string: Color::hex(0x9cf5a8),
                constant: Color::hex(0xffd199),
                type_name: Color::hex(0x85ecfa),
                call: Color::hex(0xbdd6ff),
            },
            ..Self::light()
        }
    }

    /// Black and deep blue on white, with strong borders.
    pub fn high_contrast_light() -> Self {
        Self {
            is_high_contrast: true,
            background: Color::WHITE,
            border: Color::hex(0x303030),
            text: Color::BLACK,
            quiet_text: Color::hex(0x242424),
            accent: Color::hex(0x0a2fa8),
            selection: Color::hex(0xc2d6ff),
            quiet_selection: Color::hex(0xdcdcdc),
            unsaved: Color::hex(0x662f00),
            error: Color::hex(0x80000b),
            warning: Color::hex(0x612d00),
            success: Color::hex(0x004d1c),
            syntax: SyntaxColors {
                comment: Color::hex(0x383838),
                keyword: Color::hex(0x5c0a8a),
                string: Color::hex(0x004517),
                constant: Color::hex(0x612d00),
                type_name: Color::hex(0x00414f),
                call: Color::hex(0x0a2c9e),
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
            is_high_contrast: false,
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
            success: black,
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
            "high-contrast" => Ok(Self::high_contrast()),
            "high-contrast-light" => Ok(Self::high_contrast_light()),
            _ => Err(Refusal::new(format!(
                "there is no look called {name:?}: choose classic, light or dark, or else \
                 high-contrast or high-contrast-light"
            ))),
        }
    }
}
