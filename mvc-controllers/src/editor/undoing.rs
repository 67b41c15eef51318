//! How a text's own undo and the window's history share one key: the later change goes first.
//!
//! An edit that reaches a model with a history makes a step there just after it is made. So such an
//! edit is always the history's to undo, and the text's own record of it is never used.

use mvc_core::{Control, History, Model, ViewRef, tr};
use mvc_views::TextView;

use super::EditCommand;
use super::handlers::Handler;
use crate::Notice;

/// The window's history.
impl EditCommand {
    /// Returns the name of the step that *undo* or *redo* would act on, if that is a step of the
    /// window's [`History`] and not an edit in the text that has the keyboard. `view` is any view
    /// of the window.
    pub fn step_name(self, view: ViewRef<'_>) -> Option<String> {
        let history = self.history_for(view.keyboard_holder().unwrap_or(view))?;
        history.read(view, |history| {
            let name = if self == Self::Undo {
                history.undo_name()
            } else {
                history.redo_name()
            };
            name.map(String::from)
        })
    }

    /// Returns the name of the step that it makes in a text that has a history.
    pub(super) fn name_as_step(self) -> String {
        match self {
            Self::Cut => tr("Cut"),
            Self::Paste => tr("Paste"),
            _ => tr("Typing"),
        }
    }

    /// Does it in the window's history, if that comes before any text in `target`. Returns whether
    /// it did.
    pub(super) async fn run_in_history(self, cx: Control<'_>, target: ViewRef<'_>) -> bool {
        let Some(history) = self.history_for(target) else {
            return false;
        };
        let outcome = if self == Self::Undo {
            history.undo(cx)
        } else {
            history.redo(cx)
        };
        Notice::show_refusal(cx, outcome).await;
        true
    }

    /// Returns the window's history, if this command is for that when `target` has the keyboard.
    pub(super) fn history_for(self, target: ViewRef<'_>) -> Option<Model<History>> {
        let own_moment = match self {
            Self::Undo => TextView::undo_moment,
            Self::Redo => TextView::redo_moment,
            _ => return None,
        };
        let history = History::for_view(target)?;
        // A controller that handles the command keeps it, even with nothing left to undo.
        if Handler::find(self, target).is_some() {
            return None;
        }
        let own = target
            .of_type::<TextView>()
            .and_then(|pane| pane.read(own_moment));
        let comes_first = history.read(target, |history| match (self, own) {
            (Self::Undo, None) => history.can_undo(),
            (Self::Undo, Some(moment)) => history.has_step_since(moment),
            (_, None) => history.can_redo(),
            (_, Some(moment)) => history.has_undone_since(moment),
        });
        comes_first.then_some(history)
    }
}
