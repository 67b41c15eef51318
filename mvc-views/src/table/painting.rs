//! How a table looks.

use mvc_core::{Alignment, Canvas, Color, Font, Point, Rect, ShapedLine, ViewRef};

use super::TableView;
use super::geometry::{INDENT, TableGeometry};
use crate::kit::{Direction, Ink, first_line};
use crate::{Kit, ScrollBar};

/// The room at each side of a cell's text.
const CELL_PADDING: f64 = 7.0;
/// The room at the right of the last column's text, which keeps it clear of the scroll bar.
const LAST_CELL_PADDING: f64 = ScrollBar::WIDTH + 2.0;
/// From the middle of a tree's arrow to the end of its row's indent.
const EXPANDER_INSET: f64 = INDENT / 2.0 - 3.0;
/// What a title gives up for the sort mark, and how far inside its right end the mark's middle is.
const SORT_MARK_ROOM: f64 = 16.0;
const SORT_MARK_INSET: f64 = 4.0;
/// How far the line between two titles stops short of their top and their bottom.
const DIVIDER_TOP_GAP: f64 = 4.0;
const DIVIDER_BOTTOM_GAP: f64 = 5.0;
const SMALLEST_HEADING_SIZE: f64 = 12.0;
/// The opacities of a sheet's rules, and of the cursor on a selected row.
const RULE_ALPHA: u8 = 150;
const CURSOR_ALPHA: u8 = 170;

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
}

/// What is needed throughout one display of a table.
struct TablePainter<'a> {
    table: &'a TableView,
    view: ViewRef<'a>,
    kit: Kit<'a>,
    geometry: TableGeometry,
}

/// The rows.
impl TablePainter<'_> {
    fn display(&self, canvas: &mut Canvas<'_>) {
        let rows = &self.geometry.rows;
        for row in self.geometry.rows_in(canvas.visible_area()) {
            self.display_row(&mut canvas.clipped(rows.body), row);
        }
        self.display_headings(canvas);

        let bars = [rows.scroll_bar(), self.geometry.scroll_bar_across()];
        for bar in bars.into_iter().flatten() {
            bar.display(&self.kit.theme(), canvas);
        }
    }

    fn display_row(&self, canvas: &mut Canvas<'_>, row: usize) {
        let Some(path) = self.table.path_of(row) else {
            return;
        };
        let theme = self.kit.theme();
        let row_area = self.geometry.rows.row_area(row);

        let is_selected = self.table.selection().contains(row) && !self.table.is_sheet();
        let is_on_accent = is_selected && self.kit.is_focused();
        let mut color = theme.text;
        let mut ink = Ink::Plain(color);
        if is_on_accent {
            canvas.fill_rect(row_area, theme.accent);
            color = theme.on_accent;
            ink = Ink::Only(color);
        } else if is_selected {
            canvas.fill_rect(row_area, theme.quiet_selection);
        }

        for index in self.geometry.columns_in(canvas.visible_area()) {
            let column = &self.table.source.columns[index];
            let cell = self.geometry.cell_area(row, index);
            let mut room = self.text_room(cell, index);
            if self.table.is_tree() && index == 0 {
                let indent = path.len() as f64 * INDENT;
                let middle = Point::new(cell.left + indent - EXPANDER_INSET, cell.center().y);
                self.display_expander(&mut canvas.clipped(cell), row, middle, color);
                room.left += indent;
            }

            let text = column.cell.ask(self.view, &path).unwrap_or_default();
            let line = text.shape_as_label(theme.font);
            self.kit
                .shaped_label(canvas, &line, room, column.alignment, ink);

            if self.table.is_sheet() {
                canvas.border(cell, (0, 0, 1, 1), theme.border.with_alpha(RULE_ALPHA));
            }
            if self.table.cursor() == (row, index) {
                self.display_cursor(canvas, cell, is_on_accent);
            }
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
    fn display_cursor(&self, canvas: &mut Canvas<'_>, cell: Rect, is_on_accent: bool) {
        let theme = self.kit.theme();
        let is_focused = self.kit.is_focused();
        if self.table.is_sheet() {
            let color = if is_focused {
                theme.accent
            } else {
                theme.quiet_text
            };
            canvas.border(cell, 2, color);
        } else if is_focused && !is_on_accent {
            canvas.border(cell.inset(1), 1, theme.accent);
        } else if is_focused && self.table.column_count() > 1 {
            canvas.border(cell.inset(1), 1, theme.on_accent.with_alpha(CURSOR_ALPHA));
        }
    }

    /// Returns the part of `area`, a cell or a title of `column`, that its text may fill.
    fn text_room(&self, area: Rect, column: usize) -> Rect {
        let right = if column + 1 == self.table.column_count() {
            LAST_CELL_PADDING
        } else {
            CELL_PADDING
        };
        area.inset((CELL_PADDING, 0, right, 0))
    }
}

/// The titles above the columns, and the headings beside the rows of a sheet.
impl TablePainter<'_> {
    fn display_headings(&self, canvas: &mut Canvas<'_>) {
        let theme = self.kit.theme();
        let body = self.geometry.rows.body;
        let top_strip = self.geometry.titles_area(self.view);
        let side_strip = Rect {
            right: body.left,
            ..self.view.inset_display_box()
        };
        canvas.fill_rect(top_strip, theme.background);
        canvas.border(top_strip, (0, 0, 0, 1), theme.border);
        canvas.fill_rect(side_strip, theme.background);
        canvas.border(side_strip, (0, 0, 1, 0), theme.border);

        // Neither kind is drawn in the corner where the strips meet.
        let above_body = Rect {
            left: body.left,
            ..top_strip
        };
        let beside_body = Rect {
            top: body.top,
            ..side_strip
        };
        self.display_titles(canvas, above_body);
        self.display_row_headings(canvas, beside_body);
    }

    fn display_titles(&self, canvas: &mut Canvas<'_>, strip: Rect) {
        let theme = self.kit.theme();
        let order = self.table.sort_order(self.view);
        let columns = self.geometry.columns_in(canvas.visible_area());
        let mut canvas = canvas.clipped(strip);

        for index in columns {
            let column = &self.table.source.columns[index];
            let area = self.geometry.title_area(self.view, index);
            let mut room = self.text_room(area, index);
            if let Some(order) = order
                && order.column == index
            {
                let middle = Point::new(room.right - SORT_MARK_INSET, area.center().y);
                let direction = if order.is_descending {
                    Direction::Down
                } else {
                    Direction::Up
                };
                self.kit.chevron(&mut canvas, middle, direction, theme.text);
                room.right -= SORT_MARK_ROOM;
            }

            let alignment = if self.table.is_sheet() {
                Alignment::Center
            } else {
                column.alignment
            };
            self.display_heading(&mut canvas, &column.title, room, alignment);

            if area.right < strip.right {
                let divided = area.inset((0, DIVIDER_TOP_GAP, 0, DIVIDER_BOTTOM_GAP));
                canvas.border(divided, (0, 0, 1, 0), theme.border);
            }
        }
    }

    fn display_row_headings(&self, canvas: &mut Canvas<'_>, strip: Rect) {
        let Some(heading) = &self.table.row_heading else {
            return;
        };
        let rows = self.geometry.rows_in(canvas.visible_area());
        let mut canvas = canvas.clipped(strip);
        for row in rows {
            let area = Rect {
                left: strip.left,
                right: strip.right,
                ..self.geometry.rows.row_area(row)
            };
            self.display_heading(&mut canvas, &heading(row), area, Alignment::Center);
        }
    }

    fn display_heading(
        &self,
        canvas: &mut Canvas<'_>,
        text: &str,
        area: Rect,
        alignment: Alignment,
    ) {
        let line = ShapedLine::new(first_line(text), self.heading_font());
        let ink = Ink::Plain(self.kit.theme().quiet_text);
        self.kit.shaped_label(canvas, &line, area, alignment, ink);
    }

    fn heading_font(&self) -> Font {
        let font = self.kit.theme().font;
        let size = (font.size() - 1.0).max(SMALLEST_HEADING_SIZE);
        font.with_size(size).bold()
    }
}
