//! Giving the model what the user has put in a cell.

use mvc_core::{Binding, Locale, Refusal, ViewId, ViewRef, tr};

use super::column::{CellEdit, ColumnEditor, TableColumn, check_box_text};
use super::{CellInput, TableCell, TableView};
use crate::TextView;
use crate::adaptor::Request;
use crate::identity::{Items, RowMark};
use crate::text::numbers;

/// What a controller asks, to edit a cell.
///
/// Ask what [input](Self::cell_input) the cell takes, and [mark](crate::RowView::mark_row) the
/// row, which can move while the user types or picks. Then [find](crate::RowView::find_row) it
/// again, and [accept](Self::accept_cell) the text there, [choose](Self::choose_in_cell) or
/// [check](Self::check_cell). Each of those refuses a cell that is not there, or that does not
/// take such input.
impl TableView {
    /// Returns how the user changes `cell`, if it is there and can be edited.
    pub fn cell_input(&self, view: ViewRef<'_>, cell: TableCell) -> Option<CellInput> {
        let found = self.editable_cell(view, cell).ok()?;
        Some(match found.editor {
            ColumnEditor::Text(_) | ColumnEditor::Parsed(_) | ColumnEditor::Field(_) => {
                CellInput::Field
            }
            ColumnEditor::CheckBox(_) => CellInput::CheckBox {
                is_checked: found.column.is_checked(view, &found.path)?,
            },
            ColumnEditor::DropDown(choices) => CellInput::DropDown {
                labels: choices.labels.clone(),
                chosen: choices.chosen.ask(view, &found.path)?,
            },
        })
    }

    /// Returns what editing `cell` would start from, if it is there and can be edited.
    pub fn text_to_edit(&self, view: ViewRef<'_>, cell: TableCell) -> Option<String> {
        let found = self.editable_cell(view, cell).ok()?;
        found.column.content(view, &found.path)
    }

    /// Makes the field that `cell` is [edited in](super::TableBuilder::edited_in), if its column
    /// has one of its own. The field shows the cell's value, and gives `typed` its text after each
    /// edit. That is the text to [accept](Self::accept_cell) in the end.
    pub fn make_cell_field(
        &self,
        view: ViewRef<'_>,
        cell: TableCell,
        typed: Binding<String>,
    ) -> Option<ViewId<TextView>> {
        let found = self.editable_cell(view, cell).ok()?;
        let ColumnEditor::Field(editor) = found.editor else {
            return None;
        };
        let field = view.ui().view((editor.make)(view, &found.path)?);
        field.change_quietly(|field| field.copy_edits_to(typed));
        Some(field.id())
    }

    /// Returns the marked row if its first cell is unchanged, though it may hold another item.
    /// Where [`find_row`](crate::RowView::find_row) is in doubt, this is the row to ask the user
    /// about.
    pub fn find_lookalike_row(&self, view: ViewRef<'_>, mark: &RowMark) -> Option<usize> {
        self.row_of(&mark.find_lookalike(&self.source.items(view))?)
    }

    /// Gives the model the edited text of `cell`. For a drop-down that is one of its labels, and
    /// for a check box "Yes" or "No", in any case.
    ///
    /// If an [`editable`](super::TableBuilder::editable) cell holds a number or nothing, and the
    /// model refuses a number with a decimal comma or with spaces around it, the model is offered
    /// the same without. Where a [`Locale`] is applied, a column of numbers is always given a
    /// number as Rust writes it.
    pub fn accept_cell(
        &self,
        view: ViewRef<'_>,
        cell: TableCell,
        text: &str,
    ) -> Result<(), Refusal> {
        let found = self.editable_cell(view, cell)?;
        match found.editor {
            ColumnEditor::Text(accept) if found.column.follows_locale() => {
                found.send(view, accept, numbers::in_rust_notation(text)?)
            }
            ColumnEditor::Text(accept) => found.send_text(view, accept, text),
            ColumnEditor::Parsed(accept) => found.send(view, accept, text.to_owned()),
            ColumnEditor::Field(field) => found.send(view, &field.accept, text.to_owned()),
            ColumnEditor::CheckBox(set) => found.send(view, set, read_check_box(text)?),
            ColumnEditor::DropDown(choices) => {
                let index = find_label(&choices.labels, text).ok_or_else(no_such_choice)?;
                found.send(view, &choices.choose, index)
            }
        }
    }

    /// Gives the model the choice that has `index` in the drop-down of `cell`.
    pub fn choose_in_cell(
        &self,
        view: ViewRef<'_>,
        cell: TableCell,
        index: usize,
    ) -> Result<(), Refusal> {
        let found = self.editable_cell(view, cell)?;
        match found.editor {
            ColumnEditor::DropDown(choices) if index < choices.labels.len() => {
                found.send(view, &choices.choose, index)
            }
            _ => Err(no_such_choice()),
        }
    }

    /// Tells the model that the check box of `cell` is ticked, or cleared.
    pub fn check_cell(
        &self,
        view: ViewRef<'_>,
        cell: TableCell,
        is_checked: bool,
    ) -> Result<(), Refusal> {
        let found = self.editable_cell(view, cell)?;
        match found.editor {
            ColumnEditor::CheckBox(set) => found.send(view, set, is_checked),
            _ => Err(no_such_cell()),
        }
    }
}

impl TableView {
    /// Returns the path of `row`, if the model still has an item there. The table's own count can
    /// be out of date, since a view hears of no change while it is lent.
    pub(super) fn present_path_of(&self, view: ViewRef<'_>, row: usize) -> Option<Vec<usize>> {
        let items = self.source.items(view);
        self.path_of(row).filter(|path| items.contains(path))
    }

    fn editable_cell(
        &self,
        view: ViewRef<'_>,
        cell: TableCell,
    ) -> Result<EditableCell<'_>, Refusal> {
        if let Some(column) = self.source.columns.get(cell.column)
            && let Some(editor) = &column.editor
            && let Some(path) = self.present_path_of(view, cell.row)
        {
            Ok(EditableCell {
                column,
                editor,
                path,
            })
        } else {
            Err(no_such_cell())
        }
    }
}

/// A cell that is there, and can be edited.
struct EditableCell<'a> {
    column: &'a TableColumn,
    editor: &'a ColumnEditor,
    path: Vec<usize>,
}

impl EditableCell<'_> {
    fn send<T: 'static>(
        &self,
        view: ViewRef<'_>,
        request: &Request<CellEdit<T>>,
        value: T,
    ) -> Result<(), Refusal> {
        let path = self.path.clone();
        request.send(view, &CellEdit { path, value })
    }

    /// Sends `text` as it is. If that is refused and may be a number, sends it as Rust reads one.
    fn send_text(
        &self,
        view: ViewRef<'_>,
        accept: &Request<CellEdit<String>>,
        text: &str,
    ) -> Result<(), Refusal> {
        let old_text = self.column.content(view, &self.path).unwrap_or_default();
        let Err(refusal) = self.send(view, accept, text.to_owned()) else {
            return Ok(());
        };

        let plain = text.trim().replace(',', ".");
        let may_hold_number = old_text.is_empty() || is_number(&old_text);
        if !may_hold_number || plain == text || !is_number(&plain) {
            return Err(refusal);
        }
        if text.contains(',') {
            // This refuses "1,234", which could mean two things.
            Locale::default().parse::<f64>(text)?;
        }
        self.send(view, accept, plain)
    }
}

fn is_number(text: &str) -> bool {
    text.parse::<f64>().is_ok()
}

/// Returns the index of the label that is `text`, or else of one that differs only in its case.
fn find_label(labels: &[String], text: &str) -> Option<usize> {
    let exact = labels.iter().position(|label| label == text);
    exact.or_else(|| {
        let sought = text.trim().to_lowercase();
        labels
            .iter()
            .position(|label| label.trim().to_lowercase() == sought)
    })
}

/// Reads the text of a check box's cell, or what a spreadsheet has for one.
fn read_check_box(text: &str) -> Result<bool, Refusal> {
    let yes = check_box_text(true);
    let no = check_box_text(false);
    let word = text.trim().to_lowercase();
    if [&yes.to_lowercase(), "true", "1"].contains(&word.as_str()) {
        Ok(true)
    } else if [&no.to_lowercase(), "false", "0"].contains(&word.as_str()) {
        Ok(false)
    } else {
        Err(Refusal::new(tr("This must be Yes or No.")))
    }
}

fn no_such_cell() -> Refusal {
    Refusal::new(tr("That cell is no longer there."))
}

fn no_such_choice() -> Refusal {
    Refusal::new(tr("This must be one of the choices."))
}
