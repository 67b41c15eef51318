//! The view that lays out rows, columns and grids.

use std::collections::{HashMap, HashSet};

use mvc_core::{Frame, Insets, Point, Stretch, View, ViewId, ViewRef};

use super::Axis;
use super::tracks::{Padding, Span, Tracks};

/// The view that a [`Row`](super::Row), a [`Column`](super::Column) or a [`Grid`](super::Grid)
/// makes.
///
/// A column of cells is as wide as the widest would like to be, and a row as high as the highest.
/// Room beyond that is shared equally by those that hold a view which [stretches](View::stretch).
/// Each edge is then a fraction plus an offset, so a plain [`Frame`] follows any resize.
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

/// A visible subview, with what it asks of the grid.
struct Measured<'ui> {
    view: ViewRef<'ui>,
    slot: Slot,
    size: Point,
    /// That of the view and of its slot together.
    stretch: Stretch,
}

impl<'ui> Measured<'ui> {
    fn new(view: ViewRef<'ui>, slot: Slot) -> Self {
        let size = view.preferred_size();
        let own = view.stretch();
        let stretch = Stretch {
            across: own.across || slot.stretch.across,
            down: own.down || slot.stretch.down,
        };
        Self {
            view,
            slot,
            size,
            stretch,
        }
    }

    /// Returns the part of `row` that the view takes. One with no use for more height keeps its
    /// own, in the middle. A column takes it all, so that its views start at the top.
    fn span_in(&self, row: Span) -> Span {
        let grid = self.view.of_type::<GridView>();
        let is_column = grid.is_some_and(|grid| grid.read(|grid| grid.axis == Axis::Down));
        if self.stretch.down || is_column {
            row
        } else {
            row.centered(self.size.y)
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

    fn measure_visible_cells<'ui>(&self, view: ViewRef<'ui>) -> Vec<Measured<'ui>> {
        let mut measured = Vec::with_capacity(self.cells.len());
        for cell in &self.cells {
            let sub_view = view.ui().view(cell.view);
            if sub_view.is_visible() {
                measured.push(Measured::new(sub_view, cell.slot));
            }
        }
        measured
    }
}

/// Returns the frame that has these spans.
fn frame_of(across: Span, down: Span) -> Frame {
    let fractions = Frame::new(
        across.start.fraction,
        down.start.fraction,
        across.end.fraction,
        down.end.fraction,
    );
    fractions.inset((
        across.start.pixels,
        down.start.pixels,
        -across.end.pixels,
        -down.end.pixels,
    ))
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

        // The cells that span a row share a track of their own, so that they widen no column.
        let mut columns = Tracks::default();
        let mut whole_rows = Tracks::default();
        let mut rows = Tracks::default();
        for cell in &cells {
            if cell.slot.spans_row {
                whole_rows.include(0, cell.size.x, cell.stretch.across);
            } else {
                columns.include(cell.slot.column, cell.size.x, cell.stretch.across);
            }
            rows.include(cell.slot.row, cell.size.y, cell.stretch.down);
        }

        let padding_across = Padding {
            before: self.padding.left,
            after: self.padding.right,
        };
        let padding_down = Padding {
            before: self.padding.top,
            after: self.padding.bottom,
        };
        let column_spans = columns.spans(self.gap, padding_across);
        let row_spans = rows.spans(self.gap, padding_down);
        for cell in &cells {
            let across = if cell.slot.spans_row {
                Span::inside(padding_across)
            } else {
                column_spans[cell.slot.column]
            };
            let down = cell.span_in(row_spans[cell.slot.row]);
            cell.view.set_frame(frame_of(across, down));
        }

        let columns_width = columns.natural_size(self.gap, padding_across);
        let width = columns_width.max(whole_rows.natural_size(0.0, padding_across));
        let size = Point::new(width, rows.natural_size(self.gap, padding_down));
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
