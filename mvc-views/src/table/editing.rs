//! Giving the model the text of a cell.

use mvc_core::{Refusal, ViewRef};

use super::TableView;
use super::view::{CellEdit, Column};
use crate::text::numbers::{AMBIGUOUS_COMMA, Numeral};

impl Column {
    /// What a cell holds, as text: what editing starts from, such as a formula, or else what it
    /// shows.
    pub(super) fn content(&self, view: ViewRef<'_>, path: &[usize]) -> Option<String> {
        match &self.editing.source {
            Some(source) => source.ask(view, path),
            None => Some(self.cell.ask(view, path)?.to_string()),
        }
    }
}

/// Editing.
impl TableView {
    /// What editing a cell would start from, if it can be edited.
    #[doc(hidden)]
    pub fn text_to_edit(&self, view: ViewRef<'_>, (row, column): (usize, usize)) -> Option<String> {
        let column = self
            .columns
            .get(column)
            .filter(|column| column.editing.accept.is_some())?;
        column.content(view, &self.path_of(row)?)
    }

    /// Gives the model the edited text of a cell. If the cell holds a number or nothing, and the
    /// model refuses a number with a decimal comma or with spaces around it, it is offered the same
    /// without.
    #[doc(hidden)]
    pub fn accept_cell(
        &self,
        view: ViewRef<'_>,
        (row, column): (usize, usize),
        text: &str,
    ) -> Result<(), Refusal> {
        let accept = self
            .columns
            .get(column)
            .and_then(|column| column.editing.accept.as_ref());
        let (Some(accept), Some(path)) = (accept, self.path_of(row)) else {
            return Err(Refusal::new("That cell is no longer there."));
        };
        let old = self.text_to_edit(view, (row, column)).unwrap_or_default();
        let may_hold_number = old.is_empty() || old.parse::<f64>().is_ok();
        let send = |text: &str| {
            accept.send(
                view,
                &CellEdit {
                    path: path.clone(),
                    text: text.into(),
                },
            )
        };
        let Err(refusal) = send(text) else {
            return Ok(());
        };
        let plain = text.trim().replace(',', ".");
        match Numeral::read(text) {
            _ if !may_hold_number || plain == text || plain.parse::<f64>().is_err() => Err(refusal),
            Some(Numeral::Ambiguous(_)) => Err(Refusal::new(AMBIGUOUS_COMMA)),
            _ => send(&plain),
        }
    }
}
