//! How a table's rows and cells look.

use mvc_core::{Canvas, Color, Point, Rect, ViewRef};

use super::cell_layout::CellLayout;
use super::column::{CellFace, TableColumn};
use super::geometry::{INDENT, TableGeometry};
use super::{DrawnCell, TableKind, TablePart, TableView};
use crate::Kit;
use crate::kit::{ButtonState, Direction, Edge, Ink, Radius};
use crate::scrolling::track_at;

/// From the middle of a tree's arrow to the end of its row's indent.
const EXPANDER_INSET: f64 = INDENT / 2.0 - 3.0;
/// The opacity of the rules between rows and between cells.
const RULE_ALPHA: u8 = 150;

impl TableView {
    /// Draws what `canvas` shows, which is in display coordinates.
    pub(super) fn display_table(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let painter = TablePainter {
            table: self,
            view,
            kit: Kit::of(view),
            geometry: self.geometry(view),
        };
        painter.display(canvas);
    }

    /// Returns the area of what lights up while the pointer is at `point`: a scroll bar, a title
    /// that sorts, or a row.
    pub(super) fn hover_area(&self, view: ViewRef<'_>, point: Point) -> Option<Rect> {
        let geometry = self.geometry(view);
        let bars = [geometry.rows.scroll_bar(), geometry.scroll_bar_across()];
        if let Some(track) = track_at(bars, point) {
            return Some(track);
        }
        if point.y >= geometry.rows.body.top {
            let row = geometry.rows.row_at(point.y).filter(|_| !self.is_sheet())?;
            return Some(geometry.rows.row_area(row));
        }
        match self.part_at(view, point)? {
            TablePart::Title { column } if self.source.columns[column].is_sortable => {
                Some(geometry.title_area(view, column))
            }
            _ => None,
        }
    }
}

/// What is needed throughout one display of a table.
pub(super) struct TablePainter<'a> {
    pub table: &'a TableView,
    pub view: ViewRef<'a>,
    pub kit: Kit<'a>,
    pub geometry: TableGeometry,
}

/// What the cells of one row have in common.
struct ShownRow {
    path: Vec<usize>,
    is_selected: bool,
    /// Whether its background is the full accent colour, as a selected row's is in some themes.
    is_on_accent: bool,
    text_color: Color,
    /// The colour of its arrows.
    quiet_color: Color,
}

impl TablePainter<'_> {
    fn display(&self, canvas: &mut Canvas<'_>) {
        let rows = &self.geometry.rows;
        for row in self.geometry.rows_in(canvas.visible_area()) {
            self.display_row(&mut canvas.clipped(rows.body), row);
        }
        self.display_headings(canvas);

        let bars = [rows.scroll_bar(), self.geometry.scroll_bar_across()];
        for bar in bars.into_iter().flatten() {
            self.kit.scroll_bar(canvas, bar);
        }
    }

    fn display_row(&self, canvas: &mut Canvas<'_>, row: usize) {
        let Some(path) = self.table.path_of(row) else {
            return;
        };
        let theme = self.kit.theme();
        let row_area = self.geometry.rows.row_area(row);

        let is_selected = self.table.selection().contains(row) && !self.table.is_sheet();
        let (is_on_accent, text_color) = match self.kit.row(canvas, row_area, is_selected).ink {
            Ink::Only(color) => (true, color),
            Ink::Plain(color) => (false, color),
        };
        if !is_selected && self.table.kind() == TableKind::Table && self.table.column_count() > 1 {
            canvas.border(
                row_area,
                (0, 0, 0, 1),
                self.kit.tint(theme.border, RULE_ALPHA),
            );
        }
        let shown = ShownRow {
            path,
            is_selected,
            is_on_accent,
            text_color,
            quiet_color: if is_on_accent {
                text_color
            } else {
                theme.quiet_text
            },
        };

        for index in self.geometry.columns_in(canvas.visible_area()) {
            let cell = self.geometry.cell_area(row, index);
            if self.table.is_tree() && index == 0 {
                let indent = shown.path.len() as f64 * INDENT;
                let middle = Point::new(cell.left + indent - EXPANDER_INSET, cell.center().y);
                self.display_expander(&mut canvas.clipped(cell), row, middle, shown.quiet_color);
            }
            self.display_cell(canvas, &shown, index, cell);

            if self.table.is_sheet() {
                canvas.border(cell, (0, 0, 1, 1), theme.border.with_alpha(RULE_ALPHA));
            }
            if self.table.cursor() == (row, index) {
                self.display_cursor(canvas, &shown, cell);
            }
        }
    }

    /// Draws what is inside the cell of `row` in the column at `index`, which has `area`.
    fn display_cell(&self, canvas: &mut Canvas<'_>, row: &ShownRow, index: usize, area: Rect) {
        let theme = self.kit.theme();
        let column = &self.table.source.columns[index];
        let mut layout = self.table.cell_layout(area, index, row.path.len());
        if column.icon.is_some() {
            self.display_icon(&mut canvas.clipped(area), row, column, &mut layout);
        }

        match &column.face {
            CellFace::Text => {
                let text = column.text(self.view, &row.path).unwrap_or_default();
                let line = text.shape_as_label(theme.font);
                let ink = if row.is_on_accent {
                    Ink::Only(row.text_color)
                } else {
                    Ink::Plain(row.text_color)
                };
                let whole = text.as_str();
                self.kit
                    .cell_label(canvas, whole, &line, layout.text, column.alignment, ink);
            }
            CellFace::Drawn(draw) => {
                let cell = DrawnCell {
                    area,
                    text_area: layout.text,
                    is_selected: row.is_selected,
                    text_color: row.text_color,
                    kit: self.kit,
                };
                draw(self.view, &row.path, &mut canvas.clipped(area), cell);
            }
            CellFace::CheckBox(_) => {}
        }
        if let Some(control) = layout.control {
            self.display_control(&mut canvas.clipped(area), row, column, control);
        }
    }

    /// Draws a cell's icon, and takes its place out of `layout`: that of the check box, or else the
    /// start of the text's.
    fn display_icon(
        &self,
        canvas: &mut Canvas<'_>,
        row: &ShownRow,
        column: &TableColumn,
        layout: &mut CellLayout,
    ) {
        let icon = column.icon(self.view, &row.path);
        let color = if row.is_on_accent {
            row.text_color
        } else {
            self.kit.theme().quiet_text
        };
        if !matches!(column.face, CellFace::CheckBox(_)) {
            self.kit.leading_icon(canvas, icon, layout.text, color);
            layout.text.left += self.kit.icon_room();
        } else if let (Some(check_box), Some(icon)) = (layout.control.take(), icon) {
            self.kit.icon(canvas, icon, check_box.center(), color);
        }
    }

    /// Draws a cell's check box, or else the arrow of its drop-down, in `area`.
    fn display_control(
        &self,
        canvas: &mut Canvas<'_>,
        row: &ShownRow,
        column: &TableColumn,
        area: Rect,
    ) {
        let theme = self.kit.theme();
        let middle = area.center();
        let Some(is_checked) = column.is_checked(self.view, &row.path) else {
            return self
                .kit
                .chevron(canvas, middle, Direction::Down, row.quiet_color);
        };

        let is_editable = column.editor.is_some();
        if is_editable && !row.is_on_accent {
            let state = ButtonState::default().on(is_checked);
            return self.kit.check_box(canvas, middle, state);
        }
        // The usual box would be lost on the accent colour. A read-only one is only its tick, so
        // that it does not invite a click.
        if is_editable {
            let radius = self.kit.radius(Radius::SMALL);
            let edge = Edge::new(1, row.text_color);
            self.kit.edged_box(canvas, area, radius, edge, theme.accent);
        }
        if is_checked {
            self.kit.tick(canvas, middle, row.text_color);
        }
    }

    /// Draws the arrow of a tree's `row`, if that has children.
    fn display_expander(&self, canvas: &mut Canvas<'_>, row: usize, middle: Point, color: Color) {
        let direction = match self.table.is_expanded(self.view, row) {
            Some(true) => Direction::Down,
            Some(false) => Direction::Right,
            None => return,
        };
        self.kit.chevron(canvas, middle, direction, color);
    }

    /// Outlines the cell that the keyboard is on. Only a sheet does so without the focus, and a
    /// selected row with one cell needs no outline.
    fn display_cursor(&self, canvas: &mut Canvas<'_>, row: &ShownRow, cell: Rect) {
        let theme = self.kit.theme();
        if self.table.is_sheet() {
            let color = if self.kit.is_focused() {
                theme.accent
            } else {
                theme.quiet_text
            };
            canvas.border(cell, 2, color);
        } else if self.kit.shows_focus() && (!row.is_selected || self.table.column_count() > 1) {
            if row.is_on_accent {
                canvas.border(cell.inset(1), 1, theme.on_accent);
            } else {
                canvas.border(cell, 1, theme.accent);
            }
        }
    }
}
