//! How a table describes itself to a screen reader.

use mvc_core::{Description, Role, ViewRef};

use super::geometry::TableGeometry;
use super::{TablePart, TableView};
use crate::kit::first_line;

/// What a controller asks, to serve a screen reader.
impl TableView {
    /// Returns the part that has `number` in the table's description, as the `item` of an
    /// [`AccessRequest`](mvc_core::AccessRequest) gives it. A row stands for its first cell. The
    /// row may have gone since it was described.
    pub fn described_part(&self, number: u64) -> TablePart {
        let grid_row = (number / self.parts_per_row()) as usize;
        let grid_column = (number % self.parts_per_row()) as usize;
        let column = grid_column.saturating_sub(1);
        match grid_row.checked_sub(1) {
            Some(row) => TablePart::Cell { row, column },
            None => TablePart::Title { column },
        }
    }
}

impl TableView {
    /// Returns the number of a part. Parts are numbered as a grid whose first row is the titles,
    /// and whose first column stands for whole rows: `None` means either of those.
    fn part_number(&self, row: Option<usize>, column: Option<usize>) -> u64 {
        let in_grid = |index: Option<usize>| index.map_or(0, |index| index as u64 + 1);
        in_grid(row)
            .wrapping_mul(self.parts_per_row())
            .wrapping_add(in_grid(column))
    }

    fn parts_per_row(&self) -> u64 {
        self.column_count() as u64 + 1
    }

    /// Describes the titles, the rows that show, and the row that the keyboard is on.
    pub(super) fn describe_table(&self, view: ViewRef<'_>) -> Description {
        let geometry = self.geometry(view);
        let mut parts = Vec::new();
        if !geometry.titles_area(view).is_empty() {
            parts.push(self.describe_titles(view, &geometry));
        }

        let (cursor_row, _) = self.cursor();
        for row in geometry.rows.rows_to_describe(Some(cursor_row)) {
            if let Some(path) = self.path_of(row) {
                parts.push(self.describe_row(view, &geometry, row, &path));
            }
        }

        let role = if self.is_tree() {
            Role::Tree
        } else {
            Role::Table
        };
        Description::new(role).parts(parts)
    }

    fn describe_titles(&self, view: ViewRef<'_>, geometry: &TableGeometry) -> Description {
        let columns = self.source.columns.iter().enumerate();
        let titles = columns.map(|(index, column)| {
            let item = self.part_number(None, Some(index));
            let area = geometry.title_area(view, index);
            Description::part(Role::ColumnHeader, item, area).name(&column.title)
        });
        let item = self.part_number(None, None);
        Description::part(Role::Row, item, geometry.titles_area(view)).parts(titles)
    }

    fn describe_row(
        &self,
        view: ViewRef<'_>,
        geometry: &TableGeometry,
        row: usize,
        path: &[usize],
    ) -> Description {
        let mut cells = Vec::with_capacity(self.column_count());
        for (index, column) in self.source.columns.iter().enumerate() {
            let text = column.cell.ask(view, path).unwrap_or_default();
            let item = self.part_number(Some(row), Some(index));
            let cell = Description::part(Role::Cell, item, geometry.cell_area(row, index))
                .name(first_line(text.as_str()))
                .position(index, self.column_count())
                .focused(self.cursor() == (row, index) && !self.is_tree());
            cells.push(cell);
        }

        let item = self.part_number(Some(row), None);
        let name = cells.first().map_or("", |cell| &cell.name);
        let mut description = Description::part(Role::Row, item, geometry.rows.row_area(row))
            .name(name)
            .position(row, geometry.rows.count)
            .selected(self.selection().contains(row))
            .focused(self.cursor().0 == row);
        if self.is_tree() {
            description.is_expanded = self.is_expanded(view, row);
            description.depth = Some(path.len() - 1);
        }
        description.parts(cells)
    }
}
