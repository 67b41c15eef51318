//! Cells as tab-separated text, which spreadsheets take and give.

use mvc_core::{Refusal, ViewRef, tr};

use super::{TableCell, TableView};

/// The most rows that can be copied. One key can select a hundred million.
const MOST_ROWS: usize = 100_000;
/// What ends a cell or a row.
const SEPARATORS: [char; 3] = ['\t', '\r', '\n'];

/// Copying and pasting.
impl TableView {
    /// The text of `cell`, if there is such a cell. One that is drawn, or has a check box, has text
    /// all the same.
    pub fn cell_text(&self, view: ViewRef<'_>, cell: TableCell) -> Option<String> {
        let column = self.source.columns.get(cell.column)?;
        let path = self.present_path_of(view, cell.row)?;
        Some(column.text(view, &path)?.to_string())
    }

    /// Empties `cell`, and returns what it held in the form that [`paste_cell`](Self::paste_cell)
    /// takes.
    pub fn cut_cell(&self, view: ViewRef<'_>, cell: TableCell) -> Result<String, Refusal> {
        let text = self.text_to_edit(view, cell).unwrap_or_default();
        self.accept_cell(view, cell, "")?;
        // Quotes inside a text are left alone, since it may be pasted into a field.
        let could_be_misread = text.contains(SEPARATORS) || text.starts_with('"');
        Ok(if could_be_misread { quoted(text) } else { text })
    }

    /// [Accepts](Self::accept_cell) tab-separated `text` in `cell`. That is one cell, or else one
    /// row of this table, of which it takes the same column. It refuses any other.
    pub fn paste_cell(
        &self,
        view: ViewRef<'_>,
        cell: TableCell,
        text: &str,
    ) -> Result<(), Refusal> {
        let cells = read_row(text, self.column_count()).unwrap_or_default();
        let pasted = match &cells[..] {
            [only] => Some(only),
            _ if cells.len() == self.column_count() => cells.get(cell.column),
            _ => None,
        };
        match pasted {
            Some(pasted) => self.accept_cell(view, cell, pasted),
            None => Err(Refusal::new(tr("Only one cell can be pasted at a time."))),
        }
    }

    /// The selected rows as tab-separated text, if there are any, or a sheet's one cell. It refuses
    /// more than 100,000 rows.
    pub fn selected_text(&self, view: ViewRef<'_>) -> Result<Option<String>, Refusal> {
        if self.is_sheet() {
            let (row, column) = self.cursor();
            return Ok(self.copied_cell(view, row, column));
        }
        if self.selection().is_empty() {
            return Ok(None);
        }
        if self.selection().len() > MOST_ROWS {
            return Err(Refusal::new(tr("At most 100,000 rows can be copied.")));
        }

        let rows = self.selection().iter();
        let lines: Vec<_> = rows.map(|row| self.copied_row(view, row)).collect();
        Ok(Some(lines.join("\n")))
    }

    fn copied_row(&self, view: ViewRef<'_>, row: usize) -> String {
        let cells: Vec<_> = (0..self.column_count())
            .filter_map(|column| self.copied_cell(view, row, column))
            .collect();
        cells.join("\t")
    }

    fn copied_cell(&self, view: ViewRef<'_>, row: usize, column: usize) -> Option<String> {
        self.cell_text(view, TableCell { row, column }).map(quoted)
    }
}

/// Puts `cell` in quotes if it holds a separator or a quote.
fn quoted(cell: String) -> String {
    if cell.contains(SEPARATORS) || cell.contains('"') {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}

/// Returns the cells of `text`, unless it has several rows or more than `most` cells.
fn read_row(text: &str, most: usize) -> Option<Vec<String>> {
    let mut rest = text.trim_end_matches(['\r', '\n']);
    let mut cells = Vec::new();
    while cells.len() < most {
        if let Some((cell, length)) = read_quoted(rest) {
            cells.push(cell);
            rest = &rest[length..];
        } else {
            let (cell, after) = rest.split_at(rest.find(SEPARATORS).unwrap_or(rest.len()));
            cells.push(cell.to_owned());
            rest = after;
        }
        if rest.is_empty() {
            return Some(cells);
        }
        rest = rest.strip_prefix('\t')?;
    }
    None
}

/// Returns the cell at the start of `text` and its length there, if [`quoted`] would have written
/// it so. Any other quotes are the user's own.
fn read_quoted(text: &str) -> Option<(String, usize)> {
    let inside = text.strip_prefix('"')?;
    let mut end = inside.find('"')?;
    while let Some(after_pair) = inside[end..].strip_prefix("\"\"") {
        end += 2 + after_pair.find('"')?;
    }
    let cell = inside[..end].replace("\"\"", "\"");
    let after = &inside[end + 1..];

    let needs_quotes = cell.contains(SEPARATORS) || cell.contains('"');
    let is_whole_cell = after.is_empty() || after.starts_with(SEPARATORS);
    (needs_quotes && is_whole_cell).then_some((cell, text.len() - after.len()))
}
