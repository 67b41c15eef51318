//! Rows, columns and grids, which go by their views' preferred sizes.

use mvc_core::{Frame, Insets, IntoView, Point, Stretch, Ui, View, ViewRef};

use super::grid::{Cell, GridView};
use super::{Child, child};
use crate::{Adorn, DisplayTextView};

const DEFAULT_GAP: f64 = 8.0;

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

struct Plan<'a> {
    /// Each with its column, its row, any stretch beyond its own, and whether it spans.
    cells: Vec<(Child<'a>, usize, usize, Option<Stretch>, bool)>,
    gap: f64,
    padding: Insets,
    is_row: bool,
}

impl<'a> Plan<'a> {
    fn new(is_row: bool) -> Self {
        Self {
            cells: Vec::new(),
            gap: DEFAULT_GAP,
            padding: Insets::ZERO,
            is_row,
        }
    }

    fn next_row(&self) -> usize {
        self.cells.last().map_or(0, |cell| cell.2 + 1)
    }

    /// At the right of a row, or else across the bottom.
    fn push(&mut self, view: impl IntoView + 'a, stretch: Option<Stretch>) {
        let (column, row) = if self.is_row {
            (self.cells.len(), 0)
        } else {
            (0, self.next_row())
        };
        self.cells
            .push((child(view), column, row, stretch, !self.is_row));
    }

    fn build<'ui>(self, ui: &'ui Ui, name: &'static str) -> ViewRef<'ui, GridView> {
        let grid = ui.view(GridView::called(name));
        let cell = |(make, column, row, stretch, spans): (Child<'_>, _, _, _, _)| Cell {
            view: grid.add_sub_view(make(ui), Frame::FULL).id(),
            column,
            row,
            stretch,
            spans,
        };
        let cells = self.cells.into_iter().map(cell).collect();
        grid.change_quietly(|it| {
            (it.cells, it.gap, it.padding, it.is_row) =
                (cells, self.gap, self.padding, self.is_row);
            it.arrange(grid.as_any());
        });
        grid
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

macro_rules! container {
    ($name:ident, is_row: $is_row:expr, space: $space:expr) => {
        impl<'a> $name<'a> {
            /// One with no views yet.
            pub fn new() -> Self {
                Self(Plan::new($is_row))
            }

            /// Adds a view at the end.
            pub fn with(mut self, view: impl IntoView + 'a) -> Self {
                self.0.push(view, None);
                self
            }

            /// The same, and gives it spare room even if it has no use for any.
            pub fn with_stretched(mut self, view: impl IntoView + 'a) -> Self {
                self.0.push(view, Some($space));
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
        }

        impl Default for $name<'_> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl IntoView for $name<'_> {
            type View = GridView;

            fn into_view(self, ui: &Ui) -> ViewRef<'_, GridView> {
                self.0.build(ui, stringify!($name))
            }
        }
    };
}

container!(Row, is_row: true, space: Stretch::ACROSS);
container!(Column, is_row: false, space: Stretch { across: false, down: true });
container!(Grid, is_row: false, space: Stretch { across: false, down: true });

impl<'a> Grid<'a> {
    /// Adds a row whose cells are the views of `row`.
    pub fn row(mut self, row: Row<'a>) -> Self {
        let index = self.0.next_row();
        self.0.cells.extend(
            row.0
                .cells
                .into_iter()
                .map(|(make, column, _, stretch, _)| (make, column, index, stretch, false)),
        );
        self
    }

    /// Adds a row of a label and `view`, which screen readers then call by that label.
    pub fn labelled(self, label: impl Into<String>, view: impl IntoView + 'a) -> Self {
        let label = label.into();
        let name = label.trim_end_matches(':').to_owned();
        self.row(
            Row::new()
                .with(DisplayTextView::new(label))
                .with(view.with_accessible_name(name)),
        )
    }
}
