//! A column that has a view for each item of a model.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use mvc_core::{
    AnyModel, Frame, IntoView, Model, Point, Stretch, Ui, Update, View, ViewId, ViewRef,
};

use super::{Column, GridView};
use crate::adaptor::Query;

/// Makes the view for the item that has a key.
type MakeRow<K> = dyn Fn(&Ui, K) -> ViewId;

/// A column with a view for each item of a model, such as a row of controls. Views come, go and
/// move as the items do. For thousands of items use a [`TableView`](crate::TableView), which makes
/// no view for a row.
///
/// An item is known by a key that stays with it, and not by its index. The view of an item that has
/// gone is released before it is updated, so its bindings can count on finding their item.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// type Chores = std::collections::BTreeMap<String, bool>;
///
/// fn list(chores: Model<Chores>) -> impl IntoView {
///     let names = |chores: &Chores| chores.keys().cloned().collect();
///     Scroller::around(ForEachView::on(chores, names, move |name: String| row(chores, name)))
/// }
///
/// fn row(chores: Model<Chores>, name: String) -> impl IntoView {
///     let to_get = name.clone();
///     let to_set = name.clone();
///     let to_remove = name.clone();
///     let is_done = chores.adapt(
///         move |chores| chores[&to_get],
///         move |chores, is_done| {
///             chores.insert(to_set.clone(), is_done);
///         },
///     );
///     let remove = ButtonView::on(chores, "Remove", move |chores| {
///         chores.remove(&to_remove);
///     });
///     Row::new().with(CheckBoxView::on(is_done, name)).space().with(remove)
/// }
/// ```
#[must_use]
pub struct ForEachView<K> {
    model: AnyModel,
    keys: Query<(), Vec<K>>,
    make_row: Box<MakeRow<K>>,
    column: Option<ViewId<GridView>>,
    rows: Vec<(K, ViewId)>,
}

impl<K: Clone + Eq + Hash + 'static> ForEachView<K> {
    /// `keys` lists the items of `model` in order, and `row` makes the view for a new one. A key
    /// that is listed again is passed over.
    pub fn on<M: 'static, I: IntoView>(
        model: Model<M>,
        keys: impl Fn(&M) -> Vec<K> + 'static,
        row: impl Fn(K) -> I + 'static,
    ) -> Self {
        let make_row: Box<MakeRow<K>> = Box::new(move |ui, key| ui.view(row(key)).id().as_any());
        Self {
            model: model.into(),
            keys: Query::fetching(keys),
            make_row,
            column: None,
            rows: Vec::new(),
        }
    }

    /// Returns the model's keys, without repeats, if they are not those of the rows.
    fn changed_keys(&self, view: ViewRef<'_>) -> Option<Vec<K>> {
        let mut keys = self.keys.ask(view, &())?;
        let mut seen = HashSet::new();
        keys.retain(|key| seen.insert(key.clone()));

        let shown_keys = self.rows.iter().map(|(key, _)| key);
        if keys.iter().eq(shown_keys) {
            None
        } else {
            Some(keys)
        }
    }

    /// Releases the rows whose items have gone, makes rows for new items, and puts all in order.
    fn follow_model(&mut self, view: ViewRef<'_>) {
        let Some(keys) = self.changed_keys(view) else {
            return;
        };
        let Some(column) = self.column else { return };
        let ui = view.ui();
        let column = ui.view(column);

        let mut old_rows: HashMap<K, ViewId> = self.rows.iter().cloned().collect();
        let kept_rows: Vec<_> = keys.iter().map(|key| old_rows.remove(key)).collect();
        for row in old_rows.into_values() {
            ui.view(row).release();
        }

        let mut rows = Vec::with_capacity(keys.len());
        for (key, kept_row) in keys.iter().zip(kept_rows) {
            let row = kept_row.unwrap_or_else(|| {
                let new_row = (self.make_row)(ui, key.clone());
                column.add_sub_view(new_row, Frame::FULL).id()
            });
            rows.push(row);
        }

        column.reorder_sub_views(&rows).perform(GridView::arrange);
        self.rows = keys.into_iter().zip(rows).collect();
    }
}

impl<K: Clone + Eq + Hash + 'static> View for ForEachView<K> {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        self.column = Some(view.add_sub_view(Column::new(), Frame::FULL).id());
        self.follow_model(view);
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        self.follow_model(view);
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.changed_keys(view).is_some()
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        view.sub_views()
            .next()
            .map(ViewRef::preferred_size)
            .unwrap_or_default()
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        view.remeasure();
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn type_name(&self) -> &'static str {
        "ForEachView"
    }
}
