use std::fmt;

use mvc_core::{Action, Alignment, Canvas, Colors, Description, Point, Update, View, ViewRef};

use super::RowSet;
use super::following::{Marks, Source};
use super::outline::Outline;
use crate::Text;
use crate::plugging::adaptor::{Command, Query};
use crate::scrolling::end::EndFollower;
use crate::{Kit, MenuAction};

/// For scrolling to the end of a view that may not have its size yet. It is small enough to keep
/// whole pixels.
const BEYOND_ANY_END: f64 = 1e15;

/// How the rows of a table are ordered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sort {
    /// Which column they go by, from 0.
    pub column: usize,
    /// Whether the greatest comes first.
    pub is_descending: bool,
}

impl Sort {
    /// `ascending`, turned round if the greatest comes first.
    pub fn apply(self, ascending: std::cmp::Ordering) -> std::cmp::Ordering {
        if self.is_descending {
            ascending.reverse()
        } else {
            ascending
        }
    }
}

pub(super) struct Column {
    pub title: String,
    pub width: f64,
    pub alignment: Alignment,
    pub cell: Query<[usize], Text>,
    pub editing: Editing,
}

#[derive(Default)]
pub(super) struct Editing {
    pub source: Option<Query<[usize], String>>,
    pub accept: Option<Command<CellEdit>>,
}

type Sorting = (Query<(), Option<Sort>>, Command<Sort>);

pub(super) struct CellEdit {
    pub path: Vec<usize>,
    pub text: String,
}

/// Where the selection is kept.
pub(super) enum Selected {
    InTheView,
    Rows(Query<(), RowSet>, Command<RowSet>),
    Paths(Query<(), Vec<Vec<usize>>>, Command<[Vec<usize>]>),
}

/// A pluggable table. It asks the model only for the cells that show.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn prices(items: Model<Vec<(String, u32)>>) -> impl IntoView {
///     TableView::on(items, Vec::len)
///         .keys(|items, row| items[row].0.clone())
///         .column("Item", |items, row| items[row].0.clone())
///         .column("Price", |items, row| items[row].1)
///         .aligned(Alignment::Right)
///         .editable(|items, row, text| text.parse().map(|price| items[row].1 = price))
/// }
/// ```
pub struct TableView {
    pub(super) source: Source,
    pub(super) is_tree: bool,
    pub(super) columns: Vec<Column>,
    pub(super) selected: Selected,
    pub(super) selects_many: bool,
    pub(super) sorting: Option<Sorting>,
    pub(super) row_heading: Option<Box<dyn Fn(usize) -> String>>,
    pub(super) opener: Option<Action<()>>,
    pub(super) menu: Option<MenuAction>,
    pub(super) outline: Outline,
    pub(super) selection: RowSet,
    /// The row and the column that the keyboard is on.
    pub(super) cursor: (usize, usize),
    pub(super) anchor: usize,
    pub(super) marks: Marks,
    pub(super) scrolled: Point,
    /// Whether to keep the cursor in sight, as it is until the user scrolls.
    pub(super) follows_cursor: bool,
    pub(super) follows_end: Option<EndFollower>,
}

/// Asking.
impl TableView {
    pub(super) fn new(children: Query<[usize], usize>, is_tree: bool) -> Self {
        Self {
            source: Source {
                children,
                keys: None,
            },
            is_tree,
            columns: Vec::new(),
            selected: Selected::InTheView,
            selects_many: false,
            sorting: None,
            row_heading: None,
            opener: None,
            menu: None,
            outline: Outline::default(),
            selection: RowSet::new(),
            cursor: (0, 0),
            anchor: 0,
            marks: Marks::default(),
            scrolled: Point::ZERO,
            follows_cursor: false,
            follows_end: None,
        }
    }

    /// The number of rows that are not under a closed one.
    #[doc(hidden)]
    pub fn row_count(&self) -> usize {
        self.outline.rows()
    }

    /// The number of columns.
    pub fn column_count(&self) -> usize {
        self.columns.len()
    }

    /// The selected rows.
    pub fn selection(&self) -> &RowSet {
        &self.selection
    }

    /// The row and the column that the keyboard is on.
    pub fn cursor(&self) -> (usize, usize) {
        self.cursor
    }

    /// The row that Shift extends the selection from.
    pub fn anchor(&self) -> usize {
        self.anchor
    }

    /// Whether the model can sort the rows.
    #[doc(hidden)]
    pub fn can_sort(&self) -> bool {
        self.sorting.is_some()
    }

    /// Whether several rows can be selected.
    #[doc(hidden)]
    pub fn selects_many(&self) -> bool {
        self.selects_many
    }

    /// Whether the selection is kept in the model.
    #[doc(hidden)]
    pub fn selects_in_model(&self) -> bool {
        !matches!(self.selected, Selected::InTheView)
    }

    /// Whether it is a [`TreeView`](super::TreeView).
    #[doc(hidden)]
    pub fn is_tree(&self) -> bool {
        self.is_tree
    }

    /// Whether it is a [sheet](super::TableBuilder::sheet).
    #[doc(hidden)]
    pub fn is_sheet(&self) -> bool {
        self.row_heading.is_some()
    }

    /// What Enter does.
    #[doc(hidden)]
    pub fn opener(&self) -> Option<Action<()>> {
        self.opener.clone()
    }

    /// The yellow button's menu.
    #[doc(hidden)]
    pub fn menu(&self) -> Option<MenuAction> {
        self.menu.clone()
    }

    /// The path of `row`, if there is such a row.
    pub fn path_of(&self, row: usize) -> Option<Vec<usize>> {
        (row < self.row_count()).then(|| self.outline.path_of(row))
    }

    /// The row of `path`, if it is not under a closed one.
    pub fn row_of(&self, path: &[usize]) -> Option<usize> {
        self.outline.row_of(path)
    }

    /// Whether `row` is open. `None` if it has no children.
    pub fn is_expanded(&self, view: ViewRef<'_>, row: usize) -> Option<bool> {
        let path = self
            .path_of(row)
            .filter(|path| self.is_tree && self.source.children.ask(view, path) > Some(0))?;
        Some(self.outline.is_open(&path))
    }

    /// How the model has sorted the rows.
    #[doc(hidden)]
    pub fn sort(&self, view: ViewRef<'_>) -> Option<Sort> {
        self.sorting.as_ref()?.0.ask(view, &())?
    }
}

impl View for TableView {
    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        if self.scrolled.y == BEYOND_ANY_END {
            self.scrolled = self.offset(view);
        }
        self.follow_model(view);
        let rows = self.row_count();
        if self
            .follows_end
            .as_mut()
            .is_some_and(|end| end.is_due(view, rows))
        {
            (self.scrolled.y, self.follows_cursor) = (BEYOND_ANY_END, false);
        }
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        !self.is_tree
            && self
                .source
                .children
                .ask(view, &[])
                .is_some_and(|rows| rows != self.row_count())
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(
            self.columns
                .iter()
                .map(|column| column.width)
                .sum::<f64>()
                .min(480.0)
                + 2.0,
            160.0,
        )
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        self.description(view)
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Kit::of(view).pane_colors()
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.display_table(view, &mut canvas.in_display_coordinates());
    }

    fn type_name(&self) -> &'static str {
        if self.is_tree {
            "TreeView"
        } else {
            "TableView"
        }
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for TableView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct(self.type_name());
        fields
            .field("selection", &self.selection)
            .field("cursor", &self.cursor)
            .field("outline", &self.outline)
            .finish()
    }
}
