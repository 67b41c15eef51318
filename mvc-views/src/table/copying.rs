//! A selection as tab-separated text, which spreadsheets take.

use mvc_core::{Refusal, ViewRef};

use super::TableView;

/// All of a hundred million rows can be selected with one key.
const MOST_ROWS: usize = 100_000;

impl TableView {
    /// The selected rows, if there are any, or a sheet's one cell.
    pub fn selected_text(&self, view: ViewRef<'_>) -> Result<Option<String>, Refusal> {
        let cell = |row, column: usize| {
            Some(quoted(
                self.columns
                    .get(column)?
                    .cell
                    .ask(view, &self.path_of(row)?)?
                    .to_string(),
            ))
        };
        let line = |row| {
            Vec::from_iter((0..self.column_count()).filter_map(|column| cell(row, column)))
                .join("\t")
        };
        match self.selection().len() {
            _ if self.is_sheet() => Ok(cell(self.cursor().0, self.cursor().1)),
            0 => Ok(None),
            1..=MOST_ROWS => Ok(Some(
                Vec::from_iter(self.selection().iter().map(line)).join("\n"),
            )),
            _ => Err(Refusal::new("At most 100,000 rows can be copied.")),
        }
    }
}

fn quoted(cell: String) -> String {
    if cell.contains(['\t', '\r', '\n', '"']) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}
