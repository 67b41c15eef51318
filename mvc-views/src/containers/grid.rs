//! The view that lays out rows, columns and grids.

use std::collections::{HashMap, HashSet};

use mvc_core::{Align, Frame, Insets, Point, Stretch, View, ViewId, ViewRef};

use super::Axis;
use super::span::{Padding, Span, frame_of};
use super::tracks::Tracks;

/// The view that a [`Row`](super::Row), a [`Column`](super::Column) or a [`Grid`](super::Grid)
/// makes.
///
/// A column of cells is as wide as the widest would like to be, and a row as high as the highest.
/// Room beyond that is shared equally by those that hold a view which [stretches](View::stretch).
/// Each edge is then a fraction plus an offset, so a plain [`Frame`] follows any resize. A view's
/// [sizing](ViewRef::sizing) can give it a weight, limits or an alignment. The last two depend on
/// the room, so a grid that has any is laid out again at each resize.
///
/// A row or a column lays its subviews out in their order, and so follows
/// [`reorder_sub_views`](ViewRef::reorder_sub_views). In a grid of several columns each view keeps
/// its cell, and that changes only the order of Tab.
#[derive(Debug, Default)]
pub struct GridView {
    pub(super) cells: Vec<Cell>,
    pub(super) gap: f64,
    pub(super) padding: Insets,
    /// Where subviews that are added later go: at the right, or below.
    pub(super) axis: Axis,
    pub(super) align_x: Option<Align>,
    pub(super) align_y: Option<Align>,
    /// Whether it is laid out again at each resize.
    pub(super) follows_room: bool,
    /// What it was built as.
    name: Option<&'static str>,
    /// The preferred size, as it was last worked out.
    size: Point,
    stretch: Stretch,
}

/// A subview, and its place in the grid.
#[derive(Debug)]
pub(super) struct Cell {
    pub view: ViewId,
    pub slot: Slot,
}

/// A place in a grid.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slot {
    pub column: usize,
    pub row: usize,
    /// The ways in which it stretches even if its view does not.
    pub stretch: Stretch,
    /// Whether it takes its whole row, whatever the columns.
    pub spans_row: bool,
}

impl Slot {
    /// Returns the place that follows `last` along `axis`: at its right, or across the bottom.
    pub(super) fn after(last: Option<Self>, axis: Axis) -> Self {
        let (column, row) = match (last, axis) {
            (None, _) => (0, 0),
            (Some(last), Axis::Across) => (last.column + 1, 0),
            (Some(last), Axis::Down) => (0, last.row + 1),
        };
        Self {
            column,
            row,
            stretch: Stretch::NEITHER,
            spans_row: axis == Axis::Down,
        }
    }
}

impl GridView {
    pub(super) fn called(name: &'static str) -> Self {
        Self {
            name: Some(name),
            ..Self::default()
        }
    }

    /// Brings the cells up to date with the subviews.
    fn follow_sub_views(&mut self, view: ViewRef<'_>) {
        let placed = self.cells.iter().map(|cell| cell.view);
        if placed.eq(view.sub_views().map(ViewRef::id)) {
            return;
        }
        if self.is_row_or_column() {
            self.line_up(view);
        } else {
            self.drop_and_add_cells(view);
        }
    }

    fn is_row_or_column(&self) -> bool {
        self.axis == Axis::Across || self.cells.iter().all(|cell| cell.slot.spans_row)
    }

    /// Gives the subviews one cell after another, in their order. Each keeps any stretch that its
    /// old cell had.
    fn line_up(&mut self, view: ViewRef<'_>) {
        let old_cells = self.cells.drain(..);
        let stretches: HashMap<_, _> = old_cells
            .map(|cell| (cell.view, cell.slot.stretch))
            .collect();
        for sub_view in view.sub_views() {
            let mut slot = self.next_slot();
            if let Some(&stretch) = stretches.get(&sub_view.id()) {
                slot.stretch = stretch;
            }
            self.cells.push(Cell {
                view: sub_view.id(),
                slot,
            });
        }
    }

    fn next_slot(&self) -> Slot {
        let last = self.cells.last().map(|cell| cell.slot);
        Slot::after(last, self.axis)
    }

    /// Drops the cells of subviews that have gone, and gives new subviews a cell each.
    fn drop_and_add_cells(&mut self, view: ViewRef<'_>) {
        let ui = view.ui();
        self.cells
            .retain(|cell| ui.view(cell.view).super_view() == Some(view));

        let known: HashSet<_> = self.cells.iter().map(|cell| cell.view).collect();
        for sub_view in view.sub_views() {
            if !known.contains(&sub_view.id()) {
                self.cells.push(Cell {
                    view: sub_view.id(),
                    slot: self.next_slot(),
                });
            }
        }
    }
}

/// Rows.
impl GridView {
    /// Returns the index of the bottom row, if there is any.
    pub(crate) fn last_row(&self) -> Option<usize> {
        Some(self.cells.last()?.slot.row)
    }

    pub(crate) fn views_in_row(&self, row: usize) -> impl Iterator<Item = ViewId> {
        let cells = self.cells.iter().filter(move |cell| cell.slot.row == row);
        cells.map(|cell| cell.view)
    }

    /// Gives `new` the whole of `row`, and moves down what was there and below.
    pub(crate) fn insert_row(&mut self, view: ViewRef<'_>, row: usize, new: ViewRef<'_>) {
        let index = self.cells.partition_point(|cell| cell.slot.row < row);
        for cell in &mut self.cells[index..] {
            cell.slot.row += 1;
        }
        let cell = Cell {
            view: view.add_sub_view(new, Frame::FULL).id(),
            slot: Slot {
                row,
                ..Slot::after(None, Axis::Down)
            },
        };
        self.cells.insert(index, cell);

        let order: Vec<_> = self.cells.iter().map(|cell| cell.view).collect();
        self.arrange(view.reorder_sub_views(&order));
    }
}

impl View for GridView {
    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        self.size
    }

    fn stretch(&self) -> Stretch {
        self.stretch
    }

    fn type_name(&self) -> &'static str {
        self.name.unwrap_or("Grid")
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        self.follow_sub_views(view);
        let cells = self.measure_visible_cells(view);

        let padding_across = Padding {
            before: self.padding.left,
            after: self.padding.right,
        };
        let padding_down = Padding {
            before: self.padding.top,
            after: self.padding.bottom,
        };

        // The cells that span a row share a track of their own, so that they widen no column.
        let mut columns = Tracks::new(self.gap, padding_across);
        let mut whole_rows = Tracks::new(0.0, padding_across);
        let mut rows = Tracks::new(self.gap, padding_down);
        for cell in &cells {
            if cell.slot.spans_row {
                whole_rows.include(0, &cell.across);
            } else {
                columns.include(cell.slot.column, &cell.across);
            }
            rows.include(cell.slot.row, &cell.down);
        }

        let room = self.room_if_needed(view, &cells);
        let room_across = room.map(|room| room.x);
        let room_down = room.map(|room| room.y);
        let column_spans = columns.spans(room_across, self.align_x.unwrap_or(Align::Start));
        let row_spans = rows.spans(room_down, self.align_y.unwrap_or(Align::Start));
        for cell in &cells {
            let column = if cell.slot.spans_row {
                Span::inside(padding_across)
            } else {
                column_spans[cell.slot.column]
            };
            let across = cell.across.span_in(column, room_across);
            let down = cell.down.span_in(row_spans[cell.slot.row], room_down);
            cell.view.set_frame(frame_of(across, down));
        }

        let width = columns.natural_size().max(whole_rows.natural_size());
        let size = Point::new(width, rows.natural_size());
        let stretch = Stretch {
            across: columns.stretches() || whole_rows.stretches(),
            down: rows.stretches(),
        };
        if size != self.size || stretch != self.stretch {
            self.size = size;
            self.stretch = stretch;
            view.remeasure();
        }
    }
}
