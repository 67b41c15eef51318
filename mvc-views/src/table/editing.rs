//! Giving the model the text of a cell.

use mvc_core::{Refusal, ViewRef};

use super::TableView;
use crate::identity::{Items, RowMark};
use crate::text::numbers::{AMBIGUOUS_COMMA, Numeral};

/// The text that the user has given a cell, and the path of its row.
pub(super) struct CellEdit {
    pub path: Vec<usize>,
    pub text: String,
}

/// What a controller asks, to edit a cell.
///
/// Get the [text to edit](Self::text_to_edit), and [mark](crate::RowView::mark_row) the row, which
/// can move while the user types. Then [find](crate::RowView::find_row) it again, and
/// [accept](Self::accept_cell) the new text there.
impl TableView {
    /// What editing the cell at `(row, column)` would start from, if it is there and can be edited.
    pub fn text_to_edit(&self, view: ViewRef<'_>, (row, column): (usize, usize)) -> Option<String> {
        let column = self.source.columns.get(column)?;
        if column.accept.is_some() {
            column.content(view, &self.present_path_of(view, row)?)
        } else {
            None
        }
    }

    /// Returns the marked row if its first cell is unchanged, though it may hold another item.
    /// Where [`find_row`](crate::RowView::find_row) is in doubt, this is the row to ask the user
    /// about.
    pub fn find_lookalike_row(&self, view: ViewRef<'_>, mark: &RowMark) -> Option<usize> {
        self.row_of(&mark.find_lookalike(&self.source.items(view))?)
    }

    /// Gives the model the edited text of the cell at `(row, column)`. It refuses a cell that is
    /// not there or cannot be edited.
    ///
    /// If the cell holds a number or nothing, and the model refuses a number with a decimal comma
    /// or with spaces around it, the model is offered the same without.
    pub fn accept_cell(
        &self,
        view: ViewRef<'_>,
        (row, column): (usize, usize),
        text: &str,
    ) -> Result<(), Refusal> {
        let columns = &self.source.columns;
        let accept = columns
            .get(column)
            .and_then(|column| column.accept.as_ref());
        let (Some(accept), Some(path)) = (accept, self.present_path_of(view, row)) else {
            return Err(Refusal::new("That cell is no longer there."));
        };
        let old_text = self.text_to_edit(view, (row, column)).unwrap_or_default();

        let mut edit = CellEdit {
            path,
            text: text.to_owned(),
        };
        let Err(refusal) = accept.send(view, &edit) else {
            return Ok(());
        };

        edit.text = text.trim().replace(',', ".");
        let may_hold_number = old_text.is_empty() || is_number(&old_text);
        if !may_hold_number || edit.text == text || !is_number(&edit.text) {
            return Err(refusal);
        }
        if matches!(Numeral::read(text), Some(Numeral::Ambiguous(_))) {
            return Err(Refusal::new(AMBIGUOUS_COMMA));
        }
        accept.send(view, &edit)
    }
}

impl TableView {
    /// Returns the path of `row`, if the model still has an item there. The table's own count can
    /// be out of date, since a view hears of no change while it is lent.
    fn present_path_of(&self, view: ViewRef<'_>, row: usize) -> Option<Vec<usize>> {
        let items = self.source.items(view);
        self.path_of(row).filter(|path| items.contains(path))
    }
}

fn is_number(text: &str) -> bool {
    text.parse::<f64>().is_ok()
}
