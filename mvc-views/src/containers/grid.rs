//! The view that lays out rows, columns and grids.

use std::collections::{HashMap, HashSet};

use mvc_core::{Align, Insets, Point, Sizing, Stretch, View, ViewId, ViewRef};

use super::Axis;
use super::span::{Padding, Span, frame_of};
use super::tracks::{Demand, Tracks};

/// The view that a [`Row`](super::Row), a [`Column`](super::Column) or a [`Grid`](super::Grid)
/// makes.
///
/// A column of cells is as wide as the widest would like to be, and a row as high as the highest.
/// Room beyond that is shared equally by those that hold a view which [stretches](View::stretch).
/// Each edge is then a fraction plus an offset, so a plain [`Frame`](mvc_core::Frame) follows any
/// resize. A view's [`Sizing`] can give it a weight, limits or an alignment. The last two depend on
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
    follows_room: bool,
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
    across: Demand,
    down: Demand,
    /// Whether it has limits or an alignment of its own.
    depends_on_room: bool,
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

/// Measuring.
impl GridView {
    fn measure_visible_cells<'ui>(&self, view: ViewRef<'ui>) -> Vec<Measured<'ui>> {
        let mut measured = Vec::with_capacity(self.cells.len());
        for cell in &self.cells {
            let sub_view = view.ui().view(cell.view);
            if sub_view.is_visible() {
                measured.push(self.measure(sub_view, cell.slot));
            }
        }
        measured
    }

    fn measure<'ui>(&self, view: ViewRef<'ui>, slot: Slot) -> Measured<'ui> {
        let size = view.preferred_size();
        let stretch = view.stretch();
        let mut sizing = view.sizing();
        let weight = sizing.weight.take();
        let across = Demand {
            size: size.x,
            limits: sizing.width,
            weight: weight.filter(|_| !slot.spans_row),
            stretches: stretch.across,
            is_cell_stretched: slot.stretch.across,
            align: sizing.align_x.unwrap_or(self.usual_align_x(slot)),
        };
        let is_weighted_down = slot.spans_row && weight.is_some();
        let down = Demand {
            size: size.y,
            limits: sizing.height,
            weight: weight.filter(|_| slot.spans_row),
            stretches: stretch.down,
            is_cell_stretched: slot.stretch.down,
            align: match sizing.align_y {
                Some(align) => align,
                None if slot.stretch.down || is_weighted_down => Align::Fill,
                None => self.usual_align_y(view),
            },
        };
        Measured {
            view,
            slot,
            across,
            down,
            depends_on_room: sizing != Sizing::default(),
        }
    }

    /// Returns where a view goes across its cell, unless it says otherwise.
    fn usual_align_x(&self, slot: Slot) -> Align {
        match self.align_x {
            Some(align) if slot.spans_row => align,
            _ => Align::Fill,
        }
    }

    /// Returns where `view` goes down its cell, unless it says otherwise. A column takes it all, so
    /// that its views start at the top.
    fn usual_align_y(&self, view: ViewRef<'_>) -> Align {
        match self.align_y {
            Some(align) if self.axis == Axis::Across => align,
            _ if is_column(view) => Align::Fill,
            _ => Align::Center,
        }
    }

    /// Returns the size of the grid, if the layout of `cells` depends on that.
    fn room_if_needed(&mut self, view: ViewRef<'_>, cells: &[Measured<'_>]) -> Option<Point> {
        let is_aligned = self.align_x.is_some() || self.align_y.is_some();
        if !is_aligned && !cells.iter().any(|cell| cell.depends_on_room) {
            return None;
        }
        if !self.follows_room {
            self.follows_room = true;
            view.arrange_on_resize();
        }
        Some(view.room())
    }
}

/// Returns whether `view` is a column or a grid.
fn is_column(view: ViewRef<'_>) -> bool {
    let grid = view.of_type::<GridView>();
    grid.is_some_and(|grid| grid.read(|grid| grid.axis == Axis::Down))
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
