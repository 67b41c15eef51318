//! How a table looks, to the eye and to a screen reader.

use mvc_core::{Alignment, Canvas, Description, Point, Rect, Role, ShapedLine, ViewRef};

use super::geometry::{Geometry, INDENT};
use super::{TablePart, TableView};
use crate::kit::{Direction, Ink, first_line};
use crate::{Kit, ScrollBar, Scrollable, Theme};

const CELL_PADDING: f64 = 7.0;
const SORT_MARK_ROOM: f64 = 16.0;

impl TableView {
    pub(super) fn display_table(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (theme, it, shown) = (Theme::of(view), self.geometry(view), canvas.visible_area());
        it.rows_in(shown)
            .for_each(|row| self.display_row(view, &it, row, &mut canvas.clipped(it.body)));
        self.display_headings(view, &it, canvas);
        [self.scroll_bar(view), self.scroll_bar_across(view)]
            .into_iter()
            .flatten()
            .for_each(|bar| bar.display(&theme, canvas));
    }

    fn display_row(&self, view: ViewRef<'_>, it: &Geometry, row: usize, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let (theme, path, is_sheet) = (
            kit.theme(),
            self.outline.path_of(row),
            self.row_heading.is_some(),
        );
        let (band, is_selected) = (
            Rect {
                left: it.body.left,
                right: it.body.right,
                ..it.cell(row, 0)
            },
            self.selection.contains(row) && !is_sheet,
        );
        let is_strong = is_selected && kit.is_focused();
        if is_selected {
            canvas.fill_rect(
                band,
                if is_strong {
                    theme.accent
                } else {
                    theme.quiet_selection
                },
            );
        }
        let color = if is_strong {
            theme.on_accent
        } else {
            theme.text
        };
        for index in it.columns_in(canvas.visible_area()) {
            let (column, cell) = (&self.columns[index], it.cell(row, index));
            let indent = if self.is_tree && index == 0 {
                path.len() as f64 * INDENT
            } else {
                0.0
            };
            if let Some(is_open) = self.is_expanded(view, row).filter(|_| index == 0) {
                let middle = Point::new(cell.left + indent - INDENT / 2.0 + 3.0, cell.center().y);
                kit.chevron(
                    &mut canvas.clipped(cell),
                    middle,
                    if is_open {
                        Direction::Down
                    } else {
                        Direction::Right
                    },
                    color,
                );
            }
            let text = column.cell.ask(view, &path).unwrap_or_default();
            let room = self.text_room(cell, index).inset((indent, 0, 0, 0));
            let ink = if is_strong {
                Ink::Only(color)
            } else {
                Ink::Plain(color)
            };
            kit.shaped_label(
                canvas,
                &text.shape_as_label(theme.font),
                room,
                column.alignment,
                ink,
            );
            if is_sheet {
                canvas.border(cell, (0, 0, 1, 1), theme.border.with_alpha(150));
            }
            if self.cursor == (row, index) {
                self.display_cursor(view, cell, is_strong, canvas);
            }
        }
    }

    /// The last column keeps clear of the scroll bar.
    fn text_room(&self, cell: Rect, column: usize) -> Rect {
        cell.inset((
            CELL_PADDING,
            0,
            if column + 1 == self.columns.len() {
                ScrollBar::WIDTH + 2.0
            } else {
                CELL_PADDING
            },
            0,
        ))
    }

    fn display_cursor(
        &self,
        view: ViewRef<'_>,
        cell: Rect,
        is_on_accent: bool,
        canvas: &mut Canvas<'_>,
    ) {
        let theme = Theme::of(view);
        if self.row_heading.is_some() {
            canvas.border(
                cell,
                2,
                if Kit::of(view).is_focused() {
                    theme.accent
                } else {
                    theme.quiet_text
                },
            );
        } else if Kit::of(view).is_focused() && (self.columns.len() > 1 || !is_on_accent) {
            canvas.border(
                cell.inset(1),
                1,
                if is_on_accent {
                    theme.on_accent.with_alpha(170)
                } else {
                    theme.accent
                },
            );
        }
    }

    fn display_headings(&self, view: ViewRef<'_>, it: &Geometry, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let (theme, inside, sort) = (kit.theme(), view.inset_display_box(), self.sort(view));
        let (titles, side) = (
            Rect {
                bottom: it.body.top,
                ..inside
            },
            Rect {
                right: it.body.left,
                ..inside
            },
        );
        for (strip, edge) in [(titles, (0, 0, 0, 1)), (side, (0, 0, 1, 0))] {
            canvas.fill_rect(strip, theme.background);
            canvas.border(strip, edge, theme.border);
        }
        let font = theme
            .font
            .with_size((theme.font.size() - 1.0).max(12.0))
            .bold();
        for index in it.columns_in(canvas.visible_area()) {
            let (area, mut canvas) = (
                self.title_area(view, it, index),
                canvas.clipped(Rect {
                    left: it.body.left,
                    ..titles
                }),
            );
            let (mut room, column) = (self.text_room(area, index), &self.columns[index]);
            if let Some(sort) = sort.filter(|sort| sort.column == index) {
                kit.chevron(
                    &mut canvas,
                    Point::new(room.right - 4.0, area.center().y),
                    if sort.is_descending {
                        Direction::Down
                    } else {
                        Direction::Up
                    },
                    theme.text,
                );
                room.right -= SORT_MARK_ROOM;
            }
            let alignment = if self.row_heading.is_some() {
                Alignment::Center
            } else {
                column.alignment
            };
            kit.shaped_label(
                &mut canvas,
                &ShapedLine::new(first_line(&column.title), font),
                room,
                alignment,
                Ink::Plain(theme.quiet_text),
            );
            canvas.border(
                area.inset((0, 4, 0, 5)),
                (0, 0, u8::from(area.right < inside.right), 0),
                theme.border,
            );
        }
        let Some(heading) = &self.row_heading else {
            return;
        };
        for row in it.rows_in(canvas.visible_area()) {
            let area = Rect {
                left: side.left,
                right: side.right,
                ..it.cell(row, 0)
            };
            kit.shaped_label(
                &mut canvas.clipped(Rect {
                    top: it.body.top,
                    ..side
                }),
                &ShapedLine::new(first_line(&heading(row)), font),
                area,
                Alignment::Center,
                Ink::Plain(theme.quiet_text),
            );
        }
    }

    fn title_area(&self, view: ViewRef<'_>, it: &Geometry, column: usize) -> Rect {
        Rect {
            top: view.inset_display_box().top,
            bottom: it.body.top,
            ..it.cell(0, column)
        }
    }
}

// For screen readers.
impl TableView {
    /// Only the rows that show, and the one that the keyboard is on.
    pub(super) fn description(&self, view: ViewRef<'_>) -> Description {
        let it = self.geometry(view);
        let shown = it.rows_in(it.body);
        let cursor =
            Some(self.cursor.0).filter(|row| !shown.contains(row) && *row < self.row_count());
        let title = |column: usize| {
            Description::part(
                Role::ColumnHeader,
                self.item_of(0, column + 1),
                self.title_area(view, &it, column),
            )
            .name(&self.columns[column].title)
        };
        let band = Rect {
            bottom: it.body.top,
            ..view.inset_display_box()
        };
        let titles =
            Description::part(Role::Row, 0, band).parts((0..self.columns.len()).map(title));
        let rows = shown
            .chain(cursor)
            .map(|row| self.describe_row(view, &it, row));
        Description::new(if self.is_tree {
            Role::Tree
        } else {
            Role::Table
        })
        .parts((!band.is_empty()).then_some(titles).into_iter().chain(rows))
    }

    fn describe_row(&self, view: ViewRef<'_>, it: &Geometry, row: usize) -> Description {
        let path = self.outline.path_of(row);
        let cell = |column: usize| {
            let text = self.columns[column]
                .cell
                .ask(view, &path)
                .unwrap_or_default();
            let cell = Description::part(
                Role::Cell,
                self.item_of(row + 1, column + 1),
                it.cell(row, column),
            );
            cell.name(first_line(text.as_str()))
                .position(column, self.columns.len())
                .focused(self.cursor == (row, column) && !self.is_tree)
        };
        let cells: Vec<_> = (0..self.columns.len()).map(cell).collect();
        let area = Rect {
            left: it.body.left,
            right: it.body.right,
            ..it.cell(row, 0)
        };
        let mut own = Description::part(Role::Row, self.item_of(row + 1, 0), area)
            .name(cells.first().map_or("", |cell| &cell.name));
        (own.is_expanded, own.depth) = (
            self.is_expanded(view, row),
            self.is_tree.then(|| path.len() - 1),
        );
        own.position(row, self.row_count())
            .selected(self.selection.contains(row))
            .focused(self.cursor.0 == row)
            .parts(cells)
    }

    /// Row 0 is the titles, and column 0 the row itself.
    fn item_of(&self, row: usize, column: usize) -> u64 {
        (row as u64)
            .wrapping_mul(self.columns.len() as u64 + 1)
            .wrapping_add(column as u64)
    }

    /// What a screen reader's request for `item` is about. A row stands for its first cell.
    #[doc(hidden)]
    pub fn part_of_item(&self, item: u64) -> TablePart {
        let per_row = self.columns.len() as u64 + 1;
        let column = ((item % per_row) as usize).saturating_sub(1);
        ((item / per_row) as usize)
            .checked_sub(1)
            .map_or(TablePart::Title(column), |row| TablePart::Cell(row, column))
    }
}
