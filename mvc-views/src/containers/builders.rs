//! Rows, columns and grids, which go by their views' preferred sizes.

use mvc_core::{Align, Frame, Insets, IntoView, Point, Stretch, Ui, View, ViewRef};

use super::grid::{Cell, GridView, Slot};
use super::{Axis, Child, child};
use crate::kit::Spacing;
use crate::{Adorn, DisplayTextView, InputForm};

const DEFAULT_GAP: f64 = Spacing::MEDIUM;
const STRETCH_DOWN: Stretch = Stretch {
    across: false,
    down: true,
};

/// A blank that stretches only the way that its container gives it.
struct Space;

impl View for Space {
    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::ZERO
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }
}

/// What a [`Row`], a [`Column`] or a [`Grid`] has been told, until its view is made.
struct Plan<'a> {
    name: &'static str,
    cells: Vec<(Child<'a>, Slot)>,
    /// The indices of the cells that are labels, each of the next.
    labels: Vec<usize>,
    gap: f64,
    padding: Insets,
    axis: Axis,
    align_x: Option<Align>,
    align_y: Option<Align>,
}

impl<'a> Plan<'a> {
    fn new(name: &'static str, axis: Axis) -> Self {
        Self {
            name,
            cells: Vec::new(),
            labels: Vec::new(),
            gap: DEFAULT_GAP,
            padding: Insets::ZERO,
            axis,
            align_x: None,
            align_y: None,
        }
    }

    /// Returns the place at the right of a row, or else across the bottom.
    fn next_slot(&self) -> Slot {
        let last = self.cells.last().map(|(_, slot)| *slot);
        Slot::after(last, self.axis)
    }

    /// Adds `view` at the end. It gets `stretch` as well as its own.
    fn push(&mut self, view: impl IntoView + 'a, stretch: Stretch) {
        let slot = Slot {
            stretch,
            ..self.next_slot()
        };
        self.cells.push((child(view), slot));
    }

    /// Returns it as something that a further row can be added to.
    fn into_column(mut self) -> Column<'a> {
        if self.axis == Axis::Down {
            return Column(self);
        }
        let padding = std::mem::replace(&mut self.padding, Insets::ZERO);
        Column::new().padding(padding).with(Row(self))
    }

    fn build(self, ui: &Ui) -> ViewRef<'_, GridView> {
        let view = ui.view(GridView::called(self.name));
        let mut cells = Vec::with_capacity(self.cells.len());
        for (make_view, slot) in self.cells {
            let sub_view = view.add_sub_view(make_view(ui), Frame::FULL);
            cells.push(Cell {
                view: sub_view.id(),
                slot,
            });
        }
        for index in self.labels {
            let control = ui.view(cells[index + 1].view);
            ui.view(cells[index].view).set_label_for(control);
        }
        view.change_quietly(|grid| {
            grid.cells = cells;
            grid.gap = self.gap;
            grid.padding = self.padding;
            grid.axis = self.axis;
            grid.align_x = self.align_x;
            grid.align_y = self.align_y;
            grid.arrange(view.as_any());
        });
        view
    }
}

/// Views side by side. One that is added later, with `add_sub_view` and any place, goes on at the
/// right.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn search_bar(query: Model<String>) -> impl IntoView {
///     Row::new().with(FieldView::on(query)).with(ButtonView::on(query, "Clear", String::clear))
/// }
/// ```
#[must_use]
pub struct Row<'a>(Plan<'a>);

/// Views one under another, each with the column's whole width. One that is added later, with
/// `add_sub_view` and any place, goes on below. [`ForEachView`](super::ForEachView) does that for
/// the items of a model.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn form(name: Model<String>) -> impl IntoView {
///     Column::new().padding(12).with(DisplayTextView::new("Your name")).with(FieldView::on(name))
/// }
/// ```
#[must_use]
pub struct Column<'a>(Plan<'a>);

/// Views in rows and columns that line up, as the labels and fields of a form do. A view that is
/// added [`with`](Self::with) has a row to itself.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn form(name: Model<String>, age: Model<u8>) -> impl IntoView {
///     Grid::new().labelled("Name", FieldView::on(name)).labelled("Age", FieldView::on(age))
/// }
/// ```
#[must_use]
pub struct Grid<'a>(Plan<'a>);

/// Gives a container the methods that all three share. `space` is the way that its blanks stretch.
macro_rules! container {
    ($name:ident, axis: $axis:expr, space: $space:expr) => {
        impl<'a> $name<'a> {
            /// Returns one with no views yet.
            pub fn new() -> Self {
                Self(Plan::new(stringify!($name), $axis))
            }

            /// Adds a view at the end.
            pub fn with(mut self, view: impl IntoView + 'a) -> Self {
                self.0.push(view, Stretch::NEITHER);
                self
            }

            /// Adds a view at the end, and gives it spare room even if it has no use for any.
            pub fn with_stretched(mut self, view: impl IntoView + 'a) -> Self {
                self.0.push(view, $space);
                self
            }

            /// Adds a blank that takes spare room, and so pushes what follows to the far end.
            pub fn space(self) -> Self {
                self.with_stretched(Space)
            }

            /// Sets the room between its views, in logical pixels. By default 8.
            pub fn gap(mut self, gap: impl Into<f64>) -> Self {
                self.0.gap = gap.into();
                self
            }

            /// Sets the room around them. By default none.
            pub fn padding(mut self, padding: impl Into<Insets>) -> Self {
                self.0.padding = padding.into();
                self
            }

            /// Sets where its views go if they have no use for all its width. By default a row's
            /// are at the left, and a column's fill it.
            pub fn align_x(mut self, align: Align) -> Self {
                self.0.align_x = Some(align);
                self
            }

            /// Sets where its views go if they have no use for all its height. By default they are
            /// at the top, and those of one row have their middles in line.
            pub fn align_y(mut self, align: Align) -> Self {
                self.0.align_y = Some(align);
                self
            }

            /// Marks it as a form, which knows whether it is valid and has its default button to
            /// itself.
            pub fn as_form(self) -> InputForm<'a> {
                InputForm::around(self.0.into_column())
            }
        }

        impl Default for $name<'_> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl IntoView for $name<'_> {
            type View = GridView;

            fn into_view(self, ui: &Ui) -> ViewRef<'_, GridView> {
                self.0.build(ui)
            }
        }
    };
}

container!(Row, axis: Axis::Across, space: Stretch::ACROSS);
container!(Column, axis: Axis::Down, space: STRETCH_DOWN);
container!(Grid, axis: Axis::Down, space: STRETCH_DOWN);

impl<'a> Grid<'a> {
    /// Adds a row whose cells are the views of `row`.
    pub fn row(mut self, row: Row<'a>) -> Self {
        let index = self.0.next_slot().row;
        for (make_view, slot) in row.0.cells {
            self.0.cells.push((make_view, Slot { row: index, ..slot }));
        }
        self
    }

    /// Adds a row of a label and `view`, which screen readers then call by that label. A click on
    /// the label gives `view` the keyboard.
    pub fn labelled(mut self, label: impl Into<String>, view: impl IntoView + 'a) -> Self {
        self.0.labels.push(self.0.cells.len());
        let label = label.into();
        let name = label.trim_end_matches(':').to_owned();
        let row = Row::new()
            .with(DisplayTextView::new(label))
            .with(view.with_accessible_name(name));
        self.row(row)
    }
}
