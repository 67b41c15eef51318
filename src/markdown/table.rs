//! Places a table: its columns as wide as they need or can be, and a line under each row.

use std::mem::take;

use mvc_core::{Description, Point, Rect, Role};

use super::document::Table;
use super::layout::Typesetter;
use super::prose::Setting;

const CELL_PADDING: Point = Point::new(8.0, 5.0);

impl Typesetter<'_> {
    /// Adds `table` from the top of `room`, and returns its bottom.
    pub(super) fn add_table(&mut self, table: &Table, room: Rect) -> f64 {
        let widths = share_out(self.wanted_widths(table), room.width());
        let right = room.left + widths.iter().sum::<f64>();
        self.layout.size.x = self.layout.size.x.max(right);

        // The descriptions of the cells are gathered into those of their rows.
        let earlier_parts = take(&mut self.layout.parts);
        let mut rows = Vec::new();
        let mut top = room.top;
        for (row, cells) in table.rows.iter().enumerate() {
            let mut left = room.left;
            let mut bottom = top;
            for (column, (cell, width)) in cells.iter().zip(&widths).enumerate() {
                let area = Rect::new(left, top, left + width, top);
                let inside = area.inset((CELL_PADDING.x, CELL_PADDING.y, CELL_PADDING.x, 0));
                let setting = self.cell_setting(table, row, column);
                bottom = bottom.max(self.add_prose(cell, setting, inside) + CELL_PADDING.y);
                left = area.right;
            }

            let area = Rect::new(room.left, top, right, bottom);
            self.add_rule(area, bottom);
            let cells = take(&mut self.layout.parts);
            rows.push(Description::part(Role::Row, 0, area).parts(cells));
            top = bottom + 1.0;
        }

        let area = Rect::new(room.left, room.top, right, top);
        self.layout.parts = earlier_parts;
        let part = Description::part(Role::Table, 0, area).parts(rows);
        self.layout.parts.push(part);
        top
    }

    fn cell_setting(&self, table: &Table, row: usize, column: usize) -> Setting {
        let (font, role) = if row == 0 {
            (self.theme.font.bold(), Role::ColumnHeader)
        } else {
            (self.theme.font, Role::Cell)
        };
        Setting {
            font,
            alignment: table.alignments[column],
            role,
        }
    }

    /// Returns the width in which each column would not wrap.
    fn wanted_widths(&self, table: &Table) -> Vec<f64> {
        let mut widths = vec![0.0; table.alignments.len()];
        for (row, cells) in table.rows.iter().enumerate() {
            for (column, (cell, width)) in cells.iter().zip(&mut widths).enumerate() {
                let line = self.shape(cell, self.cell_setting(table, row, column), None);
                *width = f64::max(*width, line.width().ceil() + 2.0 * CELL_PADDING.x);
            }
        }
        widths
    }
}

/// Makes `widths` fit in `room`. The narrow ones keep what they want, and the wide ones share the
/// rest equally.
fn share_out(mut widths: Vec<f64>, mut room: f64) -> Vec<f64> {
    let mut narrowest_first: Vec<_> = widths.iter_mut().collect();
    narrowest_first.sort_by(|a, b| a.total_cmp(b));
    let count = narrowest_first.len();
    for (index, width) in narrowest_first.into_iter().enumerate() {
        let share = (room / (count - index) as f64).floor();
        *width = width.min(share);
        room -= *width;
    }
    widths
}
