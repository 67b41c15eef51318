//! Giving the cells of a column icons.

use mvc_core::Icon;

use super::{Nested, TableBuilder};
use crate::adaptor::Query;

/// Icons in a table.
impl<M: 'static> TableBuilder<M> {
    /// Shows an icon before the text of the column's cells. `icon` can return `None`, and the texts
    /// still line up. In a [`check_column`](Self::check_column) it takes the place of the box, and
    /// is clicked as that would be.
    ///
    /// ```
    /// # use mvc_core::*;
    /// # use mvc_views::*;
    /// struct Layer { name: String, is_shown: bool }
    ///
    /// fn layers(layers: Model<Vec<Layer>>) -> impl IntoView {
    ///     TableView::on(layers, Vec::len)
    ///         .column("Layer", |layers, row| layers[row].name.clone())
    ///         .icon(|_, _| icons::LAYERS)
    ///         .check_column("Shown", |layers, row| layers[row].is_shown)
    ///         .icon(|layers, row| if layers[row].is_shown { icons::EYE } else { icons::EYE_OFF })
    ///         .toggling(|layers, row, is_shown| layers[row].is_shown = is_shown)
    /// }
    /// ```
    pub fn icon<I: Into<Option<Icon>>>(self, icon: impl Fn(&M, usize) -> I + 'static) -> Self {
        let icon = Query::new(None, move |model, path: &[usize]| {
            icon(model, path[0]).into()
        });
        self.change_last_column(|column| column.icon = Some(icon))
    }
}

/// Icons in a tree.
impl<M: 'static> TableBuilder<M, Nested> {
    /// Shows an icon before the text of the column's cells, or in place of their check boxes.
    /// `icon` can return `None`.
    pub fn icon<I: Into<Option<Icon>>>(self, icon: impl Fn(&M, &[usize]) -> I + 'static) -> Self {
        let icon = Query::new(None, move |model, path| icon(model, path).into());
        self.change_last_column(|column| column.icon = Some(icon))
    }
}
