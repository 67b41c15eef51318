use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use mvc_core::{AnyModel, Frame, IntoView, Model, Point, Stretch, Update, View, ViewId, ViewRef};

use super::{Column, GridView};
use crate::plugging::adaptor::Query;

type MakeRow<K> = dyn Fn(&mvc_core::Ui, K) -> ViewId;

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
///     Scroller::around(ForEachView::on(chores, |chores| chores.keys().cloned().collect(), move |name: String| {
///         let [a, b, c] = [(); 3].map(|()| name.clone());
///         let is_done = chores.adapt(move |chores| chores[&a], move |chores, it| _ = chores.insert(b.clone(), it));
///         let remove = ButtonView::on(chores, "Remove", move |chores| _ = chores.remove(&c));
///         Row::new().with(CheckBoxView::on(is_done, name)).space().with(remove)
///     }))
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

    /// The keys, if they are not those of the rows.
    fn news(&self, view: ViewRef<'_>) -> Option<Vec<K>> {
        let (mut keys, mut seen) = (self.keys.ask(view, &())?, HashSet::new());
        keys.retain(|key| seen.insert(key.clone()));
        (!keys.iter().eq(self.rows.iter().map(|(key, _)| key))).then_some(keys)
    }

    fn follow_model(&mut self, view: ViewRef<'_>) {
        let (Some(keys), Some(column)) = (self.news(view), self.column) else {
            return;
        };
        let (ui, mut old) = (
            view.ui(),
            HashMap::<K, ViewId>::from_iter(self.rows.iter().cloned()),
        );
        let kept: Vec<_> = keys.iter().map(|key| old.remove(key)).collect();
        old.into_values().for_each(|row| ui.view(row).release());
        let add = |key: &K| {
            ui.view(column)
                .add_sub_view((self.make_row)(ui, key.clone()), Frame::FULL)
                .id()
        };
        let rows: Vec<_> = keys
            .iter()
            .zip(kept)
            .map(|(key, row)| row.unwrap_or_else(|| add(key)))
            .collect();
        ui.view(column)
            .reorder_sub_views(&rows)
            .perform(GridView::follow_order);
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
        self.news(view).is_some()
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
