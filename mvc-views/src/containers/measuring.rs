//! What the subviews of a grid ask of it.

use mvc_core::{Align, Point, Sizing, ViewRef};

use super::grid::Slot;
use super::tracks::Demand;
use super::{Axis, GridView};
use crate::InputFormView;

/// A visible subview, with what it asks of the grid.
pub(super) struct Measured<'ui> {
    pub view: ViewRef<'ui>,
    pub slot: Slot,
    pub across: Demand,
    pub down: Demand,
    /// Whether it has limits or an alignment of its own.
    depends_on_room: bool,
}

/// Measuring.
impl GridView {
    pub(super) fn measure_visible_cells<'ui>(&self, view: ViewRef<'ui>) -> Vec<Measured<'ui>> {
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
    pub(super) fn room_if_needed(
        &mut self,
        view: ViewRef<'_>,
        cells: &[Measured<'_>],
    ) -> Option<Point> {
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

/// Returns whether `view` is a column, a grid or a form.
fn is_column(view: ViewRef<'_>) -> bool {
    let grid = view.of_type::<GridView>();
    grid.is_some_and(|grid| grid.read(|grid| grid.axis == Axis::Down))
        || view.of_type::<InputFormView>().is_some()
}
