//! One message of a trace, and its two parties.

use std::fmt;

use crate::model::AnyModel;
use crate::view::ViewId;

/// One message of a trace. It prints as `ButtonController -> i32: changed`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TracedMessage {
    /// Whose code was running.
    pub sender: Party,
    /// Who got it.
    pub receiver: Party,
    /// The name of the method: `is_control_wanted`, `start_up`, `control_terminate`, an activity
    /// such as `red_button_activity`, a mode's `handle`, `update_request`, `close`, `changed`,
    /// `update` or `display`.
    pub selector: &'static str,
    /// An aspect as `#name`, the answer to `is_control_wanted`, or the kind of an event. It never
    /// says what was typed.
    pub detail: String,
    /// The views whose controllers were running or starting up, outermost first.
    pub control_path: Vec<ViewId>,
}

/// The sender or the receiver of a [`TracedMessage`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Party {
    /// The name of its type. The second of a type has ` 2` after that, and so on.
    pub name: String,
    /// What it is.
    pub kind: PartyKind,
}

/// What a [`Party`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PartyKind {
    /// A model.
    Model(AnyModel),
    /// A view.
    View(ViewId),
    /// The controller of this view.
    Controller(ViewId),
    /// A closure, or another dependent that is neither a view nor a model.
    Dependent,
    /// The pass that repaints what is damaged.
    Repaint,
    /// A task, or any other code.
    System,
}

impl TracedMessage {
    /// The selector, with any detail.
    pub fn label(&self) -> String {
        if self.detail.is_empty() {
            self.selector.into()
        } else {
            format!("{}({})", self.selector, self.detail)
        }
    }
}

impl fmt::Display for TracedMessage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} -> {}: {}",
            self.sender.name,
            self.receiver.name,
            self.label()
        )
    }
}
