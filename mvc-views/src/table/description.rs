//! How a table describes itself to a screen reader.

use mvc_core::{Description, Rect, Role, ViewRef};

use super::column::TableColumn;
use super::geometry::TableGeometry;
use super::{TablePart, TableView};
use crate::kit::first_line;

/// Added to the number of a cell, to make that of its check box or drop-down.
const CONTROL_BIT: u64 = 1 << 63;

/// What a controller asks, to serve a screen reader.
impl TableView {
    /// Returns the part that has `number` in the table's description, as the `item` of an
    /// [`AccessRequest`](mvc_core::AccessRequest) gives it. A row stands for its first cell. The
    /// row may have gone since it was described.
    pub fn described_part(&self, number: u64) -> TablePart {
        let is_control = number & CONTROL_BIT != 0;
        let number = number & !CONTROL_BIT;
        let grid_row = (number / self.parts_per_row()) as usize;
        let grid_column = (number % self.parts_per_row()) as usize;
        let column = grid_column.saturating_sub(1);
        match grid_row.checked_sub(1) {
            Some(row) if is_control => TablePart::CellControl { row, column },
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
            let text = column.text(view, path).unwrap_or_default();
            let item = self.part_number(Some(row), Some(index));
            let area = geometry.cell_area(row, index);
            let has_cursor = self.cursor() == (row, index);
            let mut cell = Description::part(Role::Cell, item, area)
                .name(first_line(text.as_str()))
                .position(index, self.column_count())
                .focused(has_cursor && !self.is_tree());
            if let Some(area) = self.cell_layout(area, index, path.len()).control {
                let control = describe_control(view, column, path, item | CONTROL_BIT, area);
                cell.parts.push(control.focused(has_cursor));
            }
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

/// Describes the check box or the drop-down that `column` has in the row at `path`.
fn describe_control(
    view: ViewRef<'_>,
    column: &TableColumn,
    path: &[usize],
    item: u64,
    area: Rect,
) -> Description {
    let mut control = if let Some(is_checked) = column.is_checked(view, path) {
        Description::part(Role::CheckBox, item, area).checked(is_checked)
    } else {
        let text = column.text(view, path).unwrap_or_default();
        Description::part(Role::DropDown, item, area).value(first_line(text.as_str()))
    };
    control.is_read_only = column.editor.is_none();
    control.name(&column.title)
}
