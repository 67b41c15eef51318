//! The table's state, and its methods as a view.

use std::fmt;

use mvc_core::{Action, Canvas, Colors, Description, Point, Update, View, ViewRef};

use super::TableKind;
use super::outline::Outline;
use super::sort::SortAdaptors;
use super::source::TableSource;
use super::widths::WidthListener;
use crate::adaptor::Query;
use crate::dragging::RowDragging;
use crate::rows::{EndFollower, RowSet, ScrollPosition, SelectionAdaptors, TrackedRows};
use crate::scrolling::most_covered_width;
use crate::{Kit, MenuSource};

/// A table prefers the width of its columns up to this, and that of its borders.
const MOST_PREFERRED_WIDTH: f64 = 480.0;
const BORDERS_WIDTH: f64 = 2.0;
const PREFERRED_HEIGHT: f64 = 160.0;

/// Where the selection is kept.
pub(super) enum SelectionStore {
    View,
    /// In the model of a table, as row numbers.
    Rows(SelectionAdaptors<RowSet>),
    /// In the model of a tree, as paths.
    Paths(SelectionAdaptors<Vec<Vec<usize>>>),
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
    pub(super) source: TableSource,
    pub(super) selection_store: SelectionStore,
    pub(super) selects_many: bool,
    /// Whether the columns keep clear of a flop-out scroll bar that lies in the table's right end.
    pub(super) has_gutter: bool,
    pub(super) sort_adaptors: Option<SortAdaptors>,
    /// The heading beside each row of a sheet.
    pub(super) row_heading: Option<Box<dyn Fn(usize) -> String>>,
    pub(super) menu: Option<MenuSource>,
    pub(super) open_action: Option<Action<()>>,
    pub(crate) dragging: RowDragging,
    pub(super) end_follower: Option<EndFollower>,
    pub(super) width_listeners: Vec<WidthListener>,

    pub(super) outline: Outline,
    /// The keys of the nodes that were open when they lost their rows, the oldest first.
    pub(super) lost_nodes: Vec<u64>,
    pub(super) selection: TrackedRows<RowSet>,
    /// The row that the keyboard is on. Until it is set it stays at the top, as does the anchor.
    pub(super) cursor_row: TrackedRows<Option<usize>>,
    pub(super) cursor_column: usize,
    pub(super) anchor: TrackedRows<Option<usize>>,
    pub(super) position: ScrollPosition,
    pub(super) position_across: ScrollPosition,
}

impl TableView {
    pub(super) fn new(kind: TableKind, child_count: Query<[usize], usize>) -> Self {
        Self {
            source: TableSource {
                kind,
                child_count,
                key: None,
                path_of_key: None,
                columns: Vec::new(),
            },
            selection_store: SelectionStore::View,
            selects_many: false,
            has_gutter: false,
            sort_adaptors: None,
            row_heading: None,
            menu: None,
            open_action: None,
            dragging: RowDragging::default(),
            end_follower: None,
            width_listeners: Vec::new(),
            outline: Outline::default(),
            lost_nodes: Vec::new(),
            selection: TrackedRows::default(),
            cursor_row: TrackedRows::default(),
            cursor_column: 0,
            anchor: TrackedRows::default(),
            position: ScrollPosition::default(),
            position_across: ScrollPosition::default(),
        }
    }

    pub(super) fn is_tree(&self) -> bool {
        self.kind() == TableKind::Tree
    }

    pub(super) fn is_sheet(&self) -> bool {
        self.kind() == TableKind::Sheet
    }
}

impl View for TableView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.track_hover(Self::hover_area);
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        // Fixes the position at the old end, so that new rows do not move it unless that is due.
        if self.position == ScrollPosition::END {
            self.hold_position(view);
        }
        self.follow_model(view);

        if let Some(follower) = &mut self.end_follower
            && follower.is_due(view, self.outline.row_count())
        {
            self.position = ScrollPosition::END;
            self.position_across.pinned = None;
        }
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        if self.is_tree() {
            return false;
        }
        let count = self.source.child_count.ask(view, &[]);
        count.is_some_and(|count| count != self.outline.row_count())
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let columns: f64 = self.source.columns.iter().map(|column| column.width).sum();
        let bar_room = if self.has_gutter {
            most_covered_width(view)
        } else {
            0.0
        };
        let width = columns.min(MOST_PREFERRED_WIDTH) + bar_room + BORDERS_WIDTH;
        Point::new(width, PREFERRED_HEIGHT)
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        self.describe_table(view)
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Kit::of(view).pane_colors()
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.display_table(view, &mut canvas.in_display_coordinates());
    }

    fn type_name(&self) -> &'static str {
        if self.is_tree() {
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
        f.debug_struct(self.type_name())
            .field("selection", self.selection())
            .field("cursor", &self.cursor())
            .field("outline", &self.outline)
            .finish()
    }
}
