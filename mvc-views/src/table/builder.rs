//! Plugging a table or a tree into a model.

use std::fmt::Display;
use std::marker::PhantomData;

use mvc_core::{Alignment, Announce, Control, IntoView, Model, Ui, ViewRef};

use super::column::{CellEdit, ColumnEditor, TableColumn};
use super::sort::SortAdaptors;
use super::view::SelectionStore;
use super::{Sort, TableKind, TableView};
use crate::adaptor::{Query, Request, model_action};
use crate::menus::keep_menu_alive;
use crate::rows::{EndFollower, RowSet, SelectionAdaptors, TrackedRows};
use crate::text::numbers::is_number;
use crate::{Menu, MenuSource, Text};

/// Marks the builder of a table, whose rows are known by their index.
#[derive(Debug)]
pub enum Flat {}

/// Marks the builder of a tree, whose rows are known by their path.
#[derive(Debug)]
pub enum Nested {}

/// Plugs a [`TableView`] or a [`TreeView`] into a model of type `M`. The settings of a column apply
/// to the one that was added last.
#[must_use]
pub struct TableBuilder<M, Shape = Flat> {
    model: Model<M>,
    pub(super) view: TableView,
    shape: PhantomData<Shape>,
}

impl TableView {
    /// Starts building a table of as many rows as `rows` says.
    pub fn on<M: 'static>(
        model: Model<M>,
        rows: impl Fn(&M) -> usize + 'static,
    ) -> TableBuilder<M> {
        // Only the top level has rows.
        let child_count = move |model: &M, path: &[usize]| match path {
            [] => rows(model),
            _ => 0,
        };
        TableBuilder {
            model,
            view: Self::new(TableKind::Table, Query::new(None, child_count)),
            shape: PhantomData,
        }
    }
}

/// A [`TableView`] whose rows open to show others. A row is known by its *path*: the index of each
/// node on the way to it. Right opens a row and Left closes it.
///
/// If the model inserts, removes or sorts nodes, give the tree `keys`, so that what is open follows
/// them.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn digits(model: Model<()>) -> impl IntoView {
///     TreeView::on(model, |_, _| 10).column("", |_, path| format!("{path:?}"))
/// }
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct TreeView;

impl TreeView {
    /// Starts building a tree. `children` counts those of a path, and those of the empty path are
    /// the top level.
    pub fn on<M: 'static>(
        model: Model<M>,
        children: impl Fn(&M, &[usize]) -> usize + 'static,
    ) -> TableBuilder<M, Nested> {
        TableBuilder {
            model,
            view: TableView::new(TableKind::Tree, Query::new(None, children)),
            shape: PhantomData,
        }
    }
}

/// For a table.
impl<M: 'static> TableBuilder<M> {
    /// Adds a column. A cell is a value that the view owns: anything with `Display`, or a [`Text`]
    /// with its styles. There is no row of titles if all are empty.
    pub fn column<T: Display + 'static>(
        self,
        title: impl Into<String>,
        cell: impl Fn(&M, usize) -> T + 'static,
    ) -> Self {
        let text = Query::new(None, move |model, path: &[usize]| {
            Text::of(&cell(model, path[0]))
        });
        self.add_column(title.into(), text)
            .change_last_column(|column| column.holds_numbers = is_number::<T>())
    }

    /// Lets the column's cells be edited. If `accept` returns an error, the user is shown it and
    /// can try again.
    pub fn editable<A: Announce<M>>(
        self,
        accept: impl Fn(&mut M, usize, &str) -> A + 'static,
    ) -> Self {
        self.edit_column(move |model, path, text| accept(model, path[0], text))
    }

    /// Returns the same table, for closures that take a row as a path of one index.
    pub(crate) fn by_path(self) -> TableBuilder<M, Nested> {
        TableBuilder {
            model: self.model,
            view: self.view,
            shape: PhantomData,
        }
    }

    /// What editing starts from, where that is not what a cell shows, as with a formula.
    pub fn edited_as(self, source: impl Fn(&M, usize) -> String + 'static) -> Self {
        let source = Query::new(None, move |model, path: &[usize]| source(model, path[0]));
        self.change_last_column(|column| column.edited_as = Some(source))
    }

    /// Lets several rows be selected, and keeps them in the model.
    pub fn multiple_selection<A: Announce<M>>(
        self,
        rows: impl Fn(&M) -> RowSet + 'static,
        select: impl Fn(&mut M, RowSet) -> A + 'static,
    ) -> Self {
        self.with_selection_in_model(SelectionStore::Rows(SelectionAdaptors {
            fetch: Query::fetching(rows),
            change: Request::new(move |model, rows: &RowSet| select(model, rows.clone())),
        }))
    }

    /// Keeps one selected row, or none, in the model. When the model moves it, the table scrolls to
    /// it.
    pub fn selection<A: Announce<M>>(
        self,
        row: impl Fn(&M) -> Option<usize> + 'static,
        select: impl Fn(&mut M, Option<usize>) -> A + 'static,
    ) -> Self {
        let mut builder = self.multiple_selection(
            move |model| row(model).into_iter().collect(),
            move |model, rows| select(model, rows.iter().next()),
        );
        builder.view.selects_many = false;
        builder
    }

    /// Makes it a spreadsheet: ruled, with a heading beside each row, and with one cell lit in
    /// place of a row.
    pub fn sheet<T: Display>(mut self, heading: impl Fn(usize) -> T + 'static) -> Self {
        self.view.source.kind = TableKind::Sheet;
        self.view.row_heading = Some(Box::new(move |row| heading(row).to_string()));
        self
    }
}

/// For a tree.
impl<M: 'static> TableBuilder<M, Nested> {
    /// Adds a column. The first is indented. There is no row of titles if all are empty.
    pub fn column<T: Display + 'static>(
        self,
        title: impl Into<String>,
        cell: impl Fn(&M, &[usize]) -> T + 'static,
    ) -> Self {
        let text = Query::new(None, move |model, path| Text::of(&cell(model, path)));
        self.add_column(title.into(), text)
            .change_last_column(|column| column.holds_numbers = is_number::<T>())
    }

    /// Lets the column's cells be edited. If `accept` returns an error, the user is shown it and
    /// can try again.
    pub fn editable<A: Announce<M>>(
        self,
        accept: impl Fn(&mut M, &[usize], &str) -> A + 'static,
    ) -> Self {
        self.edit_column(accept)
    }

    /// Keeps the columns clear of a flop-out scroll bar that lies in the table's right end.
    pub(crate) fn with_gutter(mut self) -> Self {
        self.view.has_gutter = true;
        self
    }

    /// Shows `text` in the column's cells. Editing starts from what they would have shown.
    pub(crate) fn shown_as<T: Display + 'static>(
        self,
        text: impl Fn(&M, &[usize]) -> T + 'static,
    ) -> Self {
        let shown = Query::new(None, move |model, path| Text::of(&text(model, path)));
        self.change_last_column(|column| {
            let value = std::mem::replace(&mut column.cell, shown);
            column.edited_as = Some(value.map(|text| text.to_string()));
        })
    }

    /// Lets several rows be selected, and keeps their paths in the model. The tree opens to show
    /// them.
    pub fn multiple_selection<A: Announce<M>>(
        self,
        paths: impl Fn(&M) -> Vec<Vec<usize>> + 'static,
        select: impl Fn(&mut M, Vec<Vec<usize>>) -> A + 'static,
    ) -> Self {
        self.with_selection_in_model(SelectionStore::Paths(SelectionAdaptors {
            fetch: Query::fetching(paths),
            change: Request::new(move |model, paths: &Vec<Vec<usize>>| {
                select(model, paths.clone())
            }),
        }))
    }

    /// Keeps one selected path, or none, in the model.
    pub fn selection<A: Announce<M>>(
        self,
        path: impl Fn(&M) -> Option<Vec<usize>> + 'static,
        select: impl Fn(&mut M, Option<Vec<usize>>) -> A + 'static,
    ) -> Self {
        let mut builder = self.multiple_selection(
            move |model| path(model).into_iter().collect(),
            move |model, mut paths| select(model, paths.pop()),
        );
        builder.view.selects_many = false;
        builder
    }
}

/// For both.
impl<M: 'static, Shape> TableBuilder<M, Shape> {
    /// The column's width at first, in logical pixels. The last column also takes any that is
    /// spare.
    pub fn width(self, width: impl Into<f64>) -> Self {
        self.change_last_column(|column| column.width = width.into())
    }

    /// Where the column's text goes in its cells.
    pub fn aligned(self, alignment: Alignment) -> Self {
        self.change_last_column(|column| column.alignment = alignment)
    }

    /// Leaves the column out of the table's [`sorting`](Self::sorting).
    pub fn unsortable(self) -> Self {
        self.change_last_column(|column| column.is_sortable = false)
    }

    /// Makes a click on a title ask the model to sort, which the view cannot do as it sees only
    /// what shows. `order` says how the rows are sorted now.
    pub fn sorting<A: Announce<M>>(
        mut self,
        order: impl Fn(&M) -> Option<Sort> + 'static,
        sort: impl Fn(&mut M, Sort) -> A + 'static,
    ) -> Self {
        self.view.sort_adaptors = Some(SortAdaptors {
            fetch: Query::fetching(order),
            change: Request::new(move |model, &order| sort(model, order)),
        });
        self
    }

    /// Scrolls to the last row whenever rows come or go, for as long as `is_wanted` holds. This
    /// suits a log.
    pub fn following_end(mut self, is_wanted: impl Fn(&M) -> bool + 'static) -> Self {
        self.view.end_follower = Some(EndFollower::new(Query::fetching(is_wanted)));
        self
    }

    /// Runs `open` with control on Enter, or on a double click in a cell that cannot be edited.
    pub fn on_open(mut self, open: impl AsyncFn(Model<M>, Control<'_>) + 'static) -> Self {
        self.view.open_action = Some(model_action(open));
        self
    }

    /// The yellow button's menu, made afresh on each press.
    pub fn menu<U: Menu<M>>(mut self, menu: impl Fn(&M) -> U + 'static) -> Self {
        self.view.menu = Some(MenuSource::new(menu));
        self
    }

    /// Makes a `CommandMenu` the yellow button's menu. Its shortcuts work while the view has the
    /// keyboard.
    pub fn commands(mut self, menu: impl Into<MenuSource>) -> Self {
        self.view.menu = Some(menu.into());
        self
    }

    fn with_selection_in_model(mut self, store: SelectionStore) -> Self {
        self.view.selection_store = store;
        self.view.selection = TrackedRows::kept_by_model();
        self.view.selects_many = true;
        self
    }

    pub(super) fn add_column(mut self, title: String, cell: Query<[usize], Text>) -> Self {
        self.view.source.columns.push(TableColumn::new(title, cell));
        self
    }

    fn edit_column<A: Announce<M>>(
        self,
        accept: impl Fn(&mut M, &[usize], &str) -> A + 'static,
    ) -> Self {
        let accept = Request::new(move |model, edit: &CellEdit<String>| {
            accept(model, &edit.path, &edit.value)
        });
        self.change_last_column(|column| column.editor = Some(ColumnEditor::Text(accept)))
    }

    #[track_caller]
    pub(super) fn change_last_column(mut self, change: impl FnOnce(&mut TableColumn)) -> Self {
        change(self.last_column());
        self
    }

    #[track_caller]
    pub(super) fn last_column(&mut self) -> &mut TableColumn {
        let last = self.view.source.columns.last_mut();
        last.expect("add a column before its settings")
    }
}

impl<M: 'static, Shape> IntoView for TableBuilder<M, Shape> {
    type View = TableView;

    fn into_view(mut self, ui: &Ui) -> ViewRef<'_, TableView> {
        let add_targets = self.view.dragging.take_targets();
        let menu = self.view.menu.clone();
        let view = ui.view(self.view).set_border(1).set_model(self.model);
        keep_menu_alive(view.as_any(), menu.as_ref());
        add_targets(view.as_any());
        view
    }
}
