//! A selection as tab-separated text, which spreadsheets take.

use mvc_core::{Refusal, ViewRef};

use super::TableView;

/// The most rows that can be copied. One key can select a hundred million.
const MOST_ROWS: usize = 100_000;

/// Copying.
impl TableView {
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
            return Err(Refusal::new("At most 100,000 rows can be copied."));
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
        let column = self.source.columns.get(column)?;
        let text = column.text(view, &self.path_of(row)?)?;
        Some(quoted(text.to_string()))
    }
}

/// Puts `cell` in quotes if it holds a separator or a quote.
fn quoted(cell: String) -> String {
    if cell.contains(['\t', '\r', '\n', '"']) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}
