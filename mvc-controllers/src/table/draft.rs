//! The text in a cell's editor, and giving it to the table's model.

use std::rc::Rc;

use mvc_core::{Control, Keystroke, Model, tr};
use mvc_views::{DisplayTextView, TableCell};

use super::marked_cell::{MarkedCell, edit_as_step};
use crate::menu::BarOpening;
use crate::{Dialog, Notice, PasteBuffer};

/// The indices of the buttons in the dialogs about an edit whose row is in doubt.
const COPY_BUTTON: usize = 0;
const ENTER_BUTTON: usize = 1;

/// The model of a cell's editor.
#[derive(Debug)]
pub(super) struct Draft {
    pub cell: Rc<MarkedCell>,
    pub text: String,
    /// A key for the field to be given as soon as it shows.
    pub first_key: Option<Keystroke>,
    /// The key that closed the editor, if one did. Any other ending, such as a click elsewhere,
    /// accepts the text too.
    pub ended_by: Option<Keystroke>,
    /// The menu that the user asked for with that key or click, if any.
    pub wanted_menu: Option<BarOpening>,
}

/// What became of a draft that the model was to get.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Entry {
    /// The model has the text.
    Made,
    /// The user has been told why the model will not take it, and can try again.
    Refused,
    /// Its row has gone, and the user has been shown the text.
    GivenUp,
}

/// Gives the table's model the text of `draft`, unless the cell held that already.
pub(super) async fn enter(cx: Control<'_>, draft: Model<Draft>) -> Entry {
    let marked = draft.read(cx, |draft| Rc::clone(&draft.cell));
    let text = draft.read(cx, |draft| draft.text.clone());
    if marked.original.as_ref() == Some(&text) {
        return Entry::Made;
    }
    let Some(cell) = find_or_ask(cx, &marked, &text).await else {
        return Entry::GivenUp;
    };

    let outcome = edit_as_step(cx, marked.table, cell.column, |table, view| {
        table.accept_cell(view, cell, &text)
    });
    match outcome {
        Ok(()) => Entry::Made,
        Err(refusal) => {
            Notice::show(cx, refusal).await;
            Entry::Refused
        }
    }
}

/// Returns the cell that `text` is for. If its item has gone or is in doubt, the user is shown the
/// text and can copy it. A row that still looks like the item gets it only if the user says so.
async fn find_or_ask(cx: Control<'_>, marked: &MarkedCell, text: &str) -> Option<TableCell> {
    if let Some(cell) = marked.find(cx.ui()) {
        return Some(cell);
    }

    if marked.find_lookalike(cx.ui()).is_some() {
        let question = Dialog::new(tr(
            "The rows changed while you were typing. Is this still for the same row?",
        ));
        let question = question.buttons([tr("Copy"), tr("Enter it"), tr("Discard")]);
        if show_text(cx, question, text).await != Some(ENTER_BUTTON) {
            return None;
        }
        // Looks again, since the rows can also change while the question is up.
        if let Some(cell) = marked.find_lookalike(cx.ui()) {
            return Some(cell);
        }
    }

    let notice = Dialog::new(tr(
        "The row moved or went while you were typing, so this was not entered.",
    ));
    show_text(cx, notice.buttons([tr("Copy"), tr("Discard")]), text).await;
    None
}

/// Shows `text` in `dialog`, copies it if the user asks, and returns the button that was pressed.
async fn show_text(cx: Control<'_>, dialog: Dialog, text: &str) -> Option<usize> {
    let button = dialog.start_up(cx, DisplayTextView::new(text)).await;
    if button == Some(COPY_BUTTON) {
        PasteBuffer::set(cx, text);
    }
    button
}
