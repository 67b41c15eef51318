//! What a screen reader can ask for. It names no platform's interface.

use super::{Key, Keystroke, Modifiers};

/// Something that a screen reader asks of a view. It reaches the view's controller as input does.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AccessRequest {
    /// The [part](crate::Description::part) that it is for, if it is not for the whole view.
    pub item: Option<u64>,
    /// What to do.
    pub action: AccessAction,
}

/// What an [`AccessRequest`] asks for.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AccessAction {
    /// To take the keyboard, which the framework has seen to already.
    Focus,
    /// What a click would do.
    Press,
    /// One step up.
    Increment,
    /// One step down.
    Decrement,
    /// To open out.
    Expand,
    /// To close up.
    Collapse,
    /// To open the yellow menu.
    ShowMenu,
    /// To take this number.
    SetNumber(f64),
    /// To take this text in place of the described value, which may be only a part of what the view
    /// holds.
    SetText(String),
    /// To select from an anchor to a caret, which are bytes of the described value.
    SelectText(usize, usize),
}

impl AccessRequest {
    /// A request for `action`, of the whole view or of one part.
    pub fn new(item: Option<u64>, action: AccessAction) -> Self {
        Self { item, action }
    }
}

impl AccessAction {
    /// Returns the key that usually does the same, if there is one: Space for a press, the arrows
    /// for a step or for opening and closing, and the Menu key.
    pub(crate) fn as_key(&self) -> Option<Keystroke> {
        let key = match self {
            Self::Press => Key::Char(' '),
            Self::Increment | Self::Expand => Key::Right,
            Self::Decrement | Self::Collapse => Key::Left,
            Self::ShowMenu => Key::Menu,
            _ => return None,
        };
        Some(Keystroke::new(key, Modifiers::NONE))
    }
}
