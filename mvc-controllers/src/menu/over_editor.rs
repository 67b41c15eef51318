//! Opening a menu of the menu bar while a cell is being edited.

use mvc_core::{Control, ViewId};
use mvc_views::{MenuOutcome, MenuPlace};

use super::Ending;
use crate::{EditCommand, PopUpMenu};

/// Shows `labels` at `place`, and returns the index of the choice that is to act. `edits` has the
/// Edit command that each choice is, if it is one. Before any other, `editor` accepts its text.
///
/// A menu with nothing for the editor stays shut.
pub(crate) async fn choose_over_editor(
    cx: Control<'_>,
    labels: &PopUpMenu,
    edits: impl Iterator<Item = Option<EditCommand>>,
    place: MenuPlace,
    editor: ViewId,
) -> Result<usize, MenuOutcome> {
    let is_for_editor: Vec<_> = edits
        .map(|edit| edit.and_then(EditCommand::action).is_some())
        .collect();
    if !is_for_editor.contains(&true) {
        return Err(MenuOutcome::Nothing);
    }

    let editor = [cx.ui().view(editor)];
    match labels.track(cx, place).await {
        Ending::Chosen(index) if is_for_editor[index] => Ok(index),
        Ending::Chosen(index) if cx.accept_pending_input_of(&editor).await => Ok(index),
        Ending::Chosen(_) | Ending::Nothing => Err(MenuOutcome::Dismissed),
        Ending::Neighbour(title) => Err(MenuOutcome::Neighbour(title)),
        Ending::Released => {
            // The window is closing, which would have ended the editor too.
            cx.accept_pending_input_of(&editor).await;
            Err(MenuOutcome::Dismissed)
        }
    }
}
