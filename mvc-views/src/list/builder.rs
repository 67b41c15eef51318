//! Plugging a list into a model.

use std::fmt::Display;
use std::hash::Hash;

use mvc_core::{
    Announce, AspectOf, Control, Fetch, Icon, IntoView, ListAspect, Model, Ui, ViewRef,
};

use super::SelectionInListView;
use crate::adaptor::{Query, Request, model_action};
use crate::dragging::RowDragging;
use crate::identity::hash_of;
use crate::menus::keep_menu_alive;
use crate::rows::{EndFollower, SelectionAdaptors};
use crate::{Menu, MenuSource, Text};

impl SelectionInListView {
    /// Starts building a list on `model`.
    pub fn on<M>(model: Model<M>) -> ListBuilder<M> {
        ListBuilder {
            model,
            view: Self::default(),
        }
    }
}

/// Plugs a [`SelectionInListView`] into a model of type `M`.
#[must_use]
pub struct ListBuilder<M> {
    model: Model<M>,
    view: SelectionInListView,
}

impl<M: 'static> ListBuilder<M> {
    /// The rows, redisplayed when `aspect` is announced. A row is anything with `Display`, or a
    /// [`Text`] with its styles, and shows its first line.
    pub fn list<T: Display + 'static>(self, aspect: ListAspect<M, T>) -> Self {
        self.with_rows(
            Some(aspect.name()),
            move |model| aspect.len(model),
            move |model, row| aspect.row(model, row),
        )
    }

    /// The rows with no aspect, redisplayed after every change.
    pub fn rows<T: Display + 'static>(
        self,
        len: impl Fn(&M) -> usize + 'static,
        row: impl Fn(&M, usize) -> T + 'static,
    ) -> Self {
        self.with_rows(None, len, row)
    }

    fn with_rows<T: Display + 'static>(
        mut self,
        aspect: Option<&'static str>,
        len: impl Fn(&M) -> usize + 'static,
        row: impl Fn(&M, usize) -> T + 'static,
    ) -> Self {
        let count = Query::new(aspect, move |model, ()| len(model));
        let label = Query::new(aspect, move |model, &index| Text::of(&row(model, index)));
        self.view.source.count = Some(count);
        self.view.source.label = Some(label);
        self
    }

    /// Shows an icon before each label. `icon` can return `None`, and the labels still line up.
    pub fn icon<I: Into<Option<Icon>>>(mut self, icon: impl Fn(&M, usize) -> I + 'static) -> Self {
        let icon = Query::new(None, move |model, &row| icon(model, row).into());
        self.view.source.icon = Some(icon);
        self
    }

    /// Tells the items apart, by something that stays with each and that no other has, such as an
    /// id. A click that waits for an answer, and a selection that the view keeps, then follow their
    /// item as rows move.
    pub fn keys<K: Hash>(mut self, key: impl Fn(&M, usize) -> K + 'static) -> Self {
        let key = Query::new(None, move |model, &row| hash_of(key(model, row)));
        self.view.source.key = Some(key);
        self
    }

    /// As [`keys`](Self::keys), for a model that can `find` the row of a key. The list then never
    /// searches for an item itself, which is slow among very many.
    pub fn indexed_keys(
        mut self,
        key: impl Fn(&M, usize) -> u64 + 'static,
        find: impl Fn(&M, u64) -> Option<usize> + 'static,
    ) -> Self {
        self.view.source.key = Some(Query::new(None, move |model, &row| key(model, row)));
        self.view.source.row_of_key = Some(Query::new(None, move |model, &key| find(model, key)));
        self
    }

    /// Keeps the selection in the model: `aspect` fetches it, and `select` hears the user's choice
    /// once the model's dependents agree to the change. Without this the view keeps it.
    ///
    /// In place of an aspect a method serves, or a closure that names its type:
    /// `|pantry: &Pantry| pantry.chosen`.
    pub fn selection<A: Announce<M>>(
        mut self,
        aspect: impl Fetch<M, Option<usize>>,
        select: impl Fn(&mut M, Option<usize>) -> A + 'static,
    ) -> Self {
        self.view.selection_adaptors = Some(SelectionAdaptors {
            fetch: Query::fetching(aspect),
            change: Request::new(move |model, &row| select(model, row)),
        });
        self
    }

    /// Scrolls to the last row whenever rows come or go, for as long as `is_wanted` holds. This
    /// suits a log.
    pub fn following_end(mut self, is_wanted: impl Fn(&M) -> bool + 'static) -> Self {
        self.view.end_follower = Some(EndFollower::new(Query::fetching(is_wanted)));
        self
    }

    /// Runs `open` with control when the selected row is double-clicked, or on Enter.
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

    pub(crate) fn dragging(&mut self) -> &mut RowDragging {
        &mut self.view.dragging
    }
}

impl<M: 'static> IntoView for ListBuilder<M> {
    type View = SelectionInListView;

    fn into_view(mut self, ui: &Ui) -> ViewRef<'_, SelectionInListView> {
        let add_targets = self.view.dragging.take_targets();
        let menu = self.view.menu.clone();
        let view = ui.view(self.view).set_border(1).set_model(self.model);
        keep_menu_alive(view.as_any(), menu.as_ref());
        add_targets(view.as_any());
        view
    }
}

/// A model that a [`ListView`] can show with no adaptors.
pub trait ListModel: 'static {
    /// The number of rows.
    fn list_len(&self) -> usize;

    /// The text of a row.
    fn list_item(&self, index: usize) -> String;

    /// The selected row.
    fn list_index(&self) -> Option<usize>;

    /// Selects `index`, or nothing if that is selected already.
    fn toggle_list_index(&mut self, index: usize);
}

/// The older kind of list, which is not pluggable: its model is a [`ListModel`], and toggles the
/// index of the row that is clicked.
#[derive(Debug)]
#[non_exhaustive]
pub struct ListView;

impl ListView {
    /// A list on `model`. It can still be given a [menu](ListBuilder::menu).
    pub fn on<M: ListModel>(model: Model<M>) -> ListBuilder<M> {
        // To deselect, it toggles the row that is selected.
        let toggle = |model: &mut M, row: Option<usize>| {
            if let Some(index) = row.or(model.list_index()) {
                model.toggle_list_index(index);
            }
        };
        let mut builder = SelectionInListView::on(model)
            .rows(M::list_len, M::list_item)
            .selection(M::list_index, toggle);
        builder.view.is_list_view = true;
        builder
    }
}
