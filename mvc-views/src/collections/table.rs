//! A table of the items of a listing: its rows, its sorting and its settings as a whole.

use std::fmt;
use std::rc::Rc;

use mvc_core::{Control, IntoView, Model, Ui, ViewRef};

use super::order::SortRule;
use super::tree::{Nest, open_to_matches_of_each_filter};
use super::{ItemKey, Listing};
use crate::{Menu, MenuSource, Nested, RowSet, Sort, TableBuilder, TableView};

/// Plugs a [`TableView`] into a [`Listing`] of `T`, whose rows, order and selection it shows. The
/// settings of a column apply to the one that was added last, whose values are of type `V`.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// #[derive(Clone)]
/// struct Part {
///     name: String,
///     count: u32,
/// }
///
/// fn parts(rows: Model<Listing<Part>>) -> impl IntoView {
///     ListingTable::on(rows)
///         .column("Name", |part| part.name.clone())
///         .sortable()
///         .column("Count", |part| part.count)
///         .editable(|part, count| part.count = count)
/// }
/// ```
#[must_use]
pub struct ListingTable<T, V = ()> {
    /// A table is a tree of one level, so one builder serves for both.
    pub(super) builder: TableBuilder<Listing<T>, Nested>,
    pub(super) setup: Setup<T>,
    /// The value of an item in the last column.
    pub(super) value: Rc<dyn Fn(&T) -> V>,
}

/// What is kept until the table is made.
pub(super) struct Setup<T> {
    pub listing: Model<Listing<T>>,
    /// Returns the index in the collection of the item at a path.
    pub index_at: fn(&Listing<T>, &[usize]) -> usize,
    /// What each column sorts by, if it does.
    pub sort_rules: Vec<Option<Rc<dyn SortRule<T>>>>,
    pub first_order: Option<Sort>,
    /// Only a tree has this.
    pub nest: Option<Nest<T>>,
}

impl<T: 'static> ListingTable<T> {
    /// Starts building a table of the items that `listing` shows. Several can be selected.
    pub fn on(listing: Model<Listing<T>>) -> Self {
        let builder = TableView::on(listing, Listing::len)
            .indexed_keys(
                |listing, row| listing.key_in(row).0,
                |listing, key| listing.row_of(ItemKey(key)),
            )
            .multiple_selection(
                |listing| listing.selected_rows.clone(),
                |listing, rows: RowSet| listing.select_rows(rows.iter()),
            );
        Self::new(listing, builder.by_path(), |listing, path| {
            listing.rows[path[0]]
        })
    }

    pub(super) fn new(
        listing: Model<Listing<T>>,
        builder: TableBuilder<Listing<T>, Nested>,
        index_at: fn(&Listing<T>, &[usize]) -> usize,
    ) -> Self {
        Self {
            builder,
            setup: Setup {
                listing,
                index_at,
                sort_rules: Vec::new(),
                first_order: None,
                nest: None,
            },
            value: Rc::new(|_| ()),
        }
    }
}

/// The table as a whole.
impl<T: 'static, V> ListingTable<T, V> {
    /// Runs `open` with control on Enter, or on a double click in a cell that cannot be edited.
    pub fn on_open(self, open: impl AsyncFn(Model<Listing<T>>, Control<'_>) + 'static) -> Self {
        self.build(|builder| builder.on_open(open))
    }

    /// The yellow button's menu, made afresh on each press.
    pub fn menu<U: Menu<Listing<T>>>(self, menu: impl Fn(&Listing<T>) -> U + 'static) -> Self {
        self.build(|builder| builder.menu(menu))
    }

    /// Makes a `CommandMenu` the yellow button's menu. Its shortcuts work while the table has the
    /// keyboard.
    pub fn commands(self, menu: impl Into<MenuSource>) -> Self {
        self.build(|builder| builder.commands(menu))
    }

    pub(super) fn build(
        self,
        step: impl FnOnce(TableBuilder<Listing<T>, Nested>) -> TableBuilder<Listing<T>, Nested>,
    ) -> Self {
        Self {
            builder: step(self.builder),
            ..self
        }
    }

    /// Ends the settings of the last column, if there is one.
    pub(super) fn end_column(self) -> Self {
        if self.setup.sort_rules.last().is_some_and(Option::is_none) {
            self.build(TableBuilder::unsortable)
        } else {
            self
        }
    }
}

impl<T: 'static, V> IntoView for ListingTable<T, V> {
    type View = TableView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TableView> {
        let Self {
            mut builder, setup, ..
        } = self.end_column();
        let is_reorderable = builder.dragging().move_action.is_some();
        let listing = setup.listing;
        let rules = Rc::new(ColumnRules(setup.sort_rules));
        let is_tree = setup.nest.is_some();
        if let Some(nest) = setup.nest {
            listing.change(ui, nest);
        }
        if let Some(order) = setup.first_order {
            listing.change(ui, |listing| rules.sort(listing, order));
        }

        let same_rules = Rc::clone(&rules);
        let table = ui.view(builder.with_gutter().sorting(
            move |listing| rules.order_of(listing),
            move |listing, order| {
                // Rows can be moved only while they are unsorted, so the user needs a way back.
                if is_reorderable && same_rules.is_third_click(listing, order) {
                    listing.unsort();
                } else {
                    same_rules.sort(listing, order);
                }
            },
        ));
        if is_tree {
            open_to_matches_of_each_filter(table, listing);
        }
        table
    }
}

/// What each column of a table sorts by, if it does.
struct ColumnRules<T>(Vec<Option<Rc<dyn SortRule<T>>>>);

impl<T> ColumnRules<T> {
    /// Returns how `listing` is sorted, if that is by one of these columns.
    fn order_of(&self, listing: &Listing<T>) -> Option<Sort> {
        let order = listing.order.as_ref()?;
        let is_in_use = |rule: &Option<_>| {
            rule.as_ref()
                .is_some_and(|rule| Rc::ptr_eq(rule, &order.rule))
        };
        Some(Sort {
            column: self.0.iter().position(is_in_use)?,
            is_descending: order.is_descending,
        })
    }

    /// Returns whether `order` goes back to ascending, from descending by the same column.
    fn is_third_click(&self, listing: &Listing<T>, order: Sort) -> bool {
        let descending = Sort {
            is_descending: true,
            ..order
        };
        !order.is_descending && self.order_of(listing) == Some(descending)
    }

    fn sort(&self, listing: &mut Listing<T>, order: Sort) {
        if let Some(Some(rule)) = self.0.get(order.column) {
            listing.sort_with(Rc::clone(rule), order.is_descending);
        }
    }
}

impl<T, V> fmt::Debug for ListingTable<T, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ListingTable")
            .field("listing", &self.setup.listing)
            .field("columns", &self.setup.sort_rules.len())
            .finish()
    }
}
