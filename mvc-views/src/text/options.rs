//! The choices that a text view was built with.

use mvc_core::{Action, Font};

use super::Evaluator;
use crate::MenuSource;

/// How a [`TextView`](crate::TextView) was built, for its controller to heed. It never changes.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TextOptions {
    /// What sort of text it holds.
    pub kind: TextKind,
    /// Whether the model keeps styles, so that the user may change them.
    pub is_styled: bool,
    /// Whether the view gives the model each edit as it is made.
    pub accepts_each_edit: bool,
    /// Whether Enter should accept, and only Shift-Enter start a line.
    pub accepts_on_enter: bool,
    /// What Enter should do in a field.
    pub on_enter: Option<Action<()>>,
    /// What a click with Ctrl should do, once it has placed the caret.
    pub on_command_click: Option<Action<()>>,
    /// What should be asked before each accept. It is given the text, and returns whether to go on.
    pub confirm_accept: Option<Action<String, bool>>,
    /// The yellow button's menu, in place of the controller's own.
    pub menu: Option<MenuSource>,
    /// What *do it* and *print it* should run.
    pub evaluator: Option<Evaluator>,
    /// The font, in place of the theme's.
    pub(super) font: Option<Font>,
    /// What a field shows while it is empty.
    pub(super) placeholder: String,
    /// The text that a field prefers to be wide enough for.
    pub(super) sample: Option<String>,
    /// What a field says while it is blank, if it must not be.
    pub(super) requirement: Option<String>,
    /// What inspectors and notifiers call the view.
    pub(super) name: Option<&'static str>,
}

impl TextOptions {
    /// Returns whether the view is a [`FieldView`](crate::FieldView), a password's included.
    pub fn is_field(&self) -> bool {
        matches!(self.kind, TextKind::Field | TextKind::Password)
    }

    /// Returns whether the text is secret. A controller must not copy or remember any of it.
    pub fn is_password(&self) -> bool {
        self.kind == TextKind::Password
    }
}

/// What sort of text a [`TextView`](crate::TextView) holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextKind {
    /// Any number of lines.
    #[default]
    Prose,
    /// Lines of source code, as in a [`CodeView`](crate::CodeView).
    Code,
    /// One line, as in a [`FieldView`](crate::FieldView).
    Field,
    /// One line, shown as dots.
    Password,
}
