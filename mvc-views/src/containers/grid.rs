use std::collections::HashSet;

use mvc_core::{Frame, Insets, Point, Stretch, View, ViewId, ViewRef};

/// The view that a [`Row`](super::Row), a [`Column`](super::Column) or a [`Grid`](super::Grid)
/// makes.
///
/// A column of cells is as wide as the widest would like to be, and a row as high as the highest.
/// Room beyond that is shared equally by those that hold a view which [stretches](View::stretch).
/// Each edge is then a fraction plus an offset, so a plain [`Frame`] follows any resize.
#[derive(Debug, Default)]
pub struct GridView {
    pub(super) cells: Vec<Cell>,
    pub(super) gap: f64,
    pub(super) padding: Insets,
    /// Whether subviews that are added later go on at the right, or else below.
    pub(super) is_row: bool,
    /// What it was built as.
    name: Option<&'static str>,
    size: Point,
    stretch: Stretch,
}

#[derive(Debug)]
pub(super) struct Cell {
    pub view: ViewId,
    pub column: usize,
    pub row: usize,
    /// As well as the view's own.
    pub stretch: Option<Stretch>,
    /// Whether it takes its whole row, whatever the columns.
    pub spans: bool,
}

impl Cell {
    fn stretch_with(&self, own: Stretch) -> Stretch {
        let added = self.stretch.unwrap_or(Stretch::NEITHER);
        Stretch {
            across: own.across || added.across,
            down: own.down || added.down,
        }
    }
}

/// A row or a column of cells.
#[derive(Clone, Copy, Default)]
struct Track {
    size: f64,
    stretches: bool,
    is_used: bool,
}

/// A fraction of the container's size, plus pixels.
type Edge = (f64, f64);

impl Track {
    fn include(tracks: &mut Vec<Self>, index: usize, size: f64, stretches: bool) {
        tracks.resize(tracks.len().max(index + 1), Self::default());
        let old = tracks[index];
        tracks[index] = Self {
            size: old.size.max(size),
            stretches: old.stretches || stretches,
            is_used: true,
        };
    }
}

/// The natural size of `tracks` between two paddings, and the two edges of each.
fn lay_out(tracks: &[Track], gap: f64, (before, after): (f64, f64)) -> (f64, Vec<[Edge; 2]>) {
    let used = tracks.iter().filter(|track| track.is_used);
    let natural = before + (used.map(|track| track.size + gap).sum::<f64>() - gap).max(0.0) + after;
    let share = 1.0 / tracks.iter().filter(|track| track.stretches).count().max(1) as f64;
    let edges = tracks.iter().scan((0.0, before), |next: &mut Edge, track| {
        let (start, share) = (*next, if track.stretches { share } else { 0.0 });
        let end = (start.0 + share, start.1 + track.size - share * natural);
        *next = (end.0, end.1 + if track.is_used { gap } else { 0.0 });
        Some([start, end])
    });
    (natural, edges.collect())
}

/// A view with no use for more height keeps its own, in the middle. A column starts at the top.
fn centered([top, bottom]: [Edge; 2], height: f64) -> [Edge; 2] {
    [-height, height].map(|reach| ((top.0 + bottom.0) / 2.0, (top.1 + bottom.1 + reach) / 2.0))
}

impl GridView {
    pub(super) fn called(name: &'static str) -> Self {
        Self {
            name: Some(name),
            ..Self::default()
        }
    }

    /// Makes the cells afresh, in the order of the subviews.
    pub(crate) fn follow_order(&mut self, view: ViewRef<'_>) {
        self.cells.clear();
        self.arrange(view);
    }

    /// Drops the cells of subviews that have gone, and gives new subviews a cell each.
    fn follow_sub_views(&mut self, view: ViewRef<'_>) {
        self.cells
            .retain(|cell| view.ui().view(cell.view).super_view() == Some(view));
        let known: HashSet<_> = self.cells.iter().map(|cell| cell.view).collect();
        for new in view.sub_views().filter(|it| !known.contains(&it.id())) {
            let after =
                |track: fn(&Cell) -> usize| self.cells.last().map_or(0, |last| track(last) + 1);
            let (column, row) = if self.is_row {
                (after(|it| it.column), 0)
            } else {
                (0, after(|it| it.row))
            };
            self.cells.push(Cell {
                view: new.id(),
                column,
                row,
                stretch: None,
                spans: !self.is_row,
            });
        }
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
        let shown = self
            .cells
            .iter()
            .map(|cell| (cell, view.ui().view(cell.view)))
            .filter(|(_, it)| it.is_visible());
        let shown: Vec<_> = shown
            .map(|(cell, it)| {
                (
                    cell,
                    it,
                    it.preferred_size(),
                    cell.stretch_with(it.stretch()),
                )
            })
            .collect();
        let (mut columns, mut rows, mut spanning) = (Vec::new(), Vec::new(), Vec::new());
        for &(cell, _, size, stretch) in &shown {
            Track::include(
                if cell.spans {
                    &mut spanning
                } else {
                    &mut columns
                },
                cell.column,
                size.x,
                stretch.across,
            );
            Track::include(&mut rows, cell.row, size.y, stretch.down);
        }
        let Insets {
            left,
            top,
            right,
            bottom,
        } = self.padding;
        let ((width, across), (height, down)) = (
            lay_out(&columns, self.gap, (left, right)),
            lay_out(&rows, self.gap, (top, bottom)),
        );
        for (cell, sub_view, size, stretch) in shown {
            let [left, right] = if cell.spans {
                [(0.0, left), (1.0, -right)]
            } else {
                across[cell.column]
            };
            let is_column = sub_view
                .of_type::<Self>()
                .is_some_and(|it| it.read(|it| !it.is_row));
            let [top, bottom] = if stretch.down || is_column {
                down[cell.row]
            } else {
                centered(down[cell.row], size.y)
            };
            sub_view.set_frame(
                Frame::new(left.0, top.0, right.0, bottom.0)
                    .inset((left.1, top.1, -right.1, -bottom.1)),
            );
        }
        let stretches = |tracks: &[Track]| tracks.iter().any(|track| track.stretches);
        let size = Point::new(width.max(lay_out(&spanning, 0.0, (left, right)).0), height);
        let stretch = Stretch {
            across: stretches(&columns) || stretches(&spanning),
            down: stretches(&rows),
        };
        if (size, stretch) != (self.size, self.stretch) {
            (self.size, self.stretch) = (size, stretch);
            view.remeasure();
        }
    }
}
