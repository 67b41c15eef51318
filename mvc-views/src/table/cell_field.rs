//! Columns whose cells are edited in a field of the application's choice, such as a spin field.

use std::rc::Rc;

use mvc_core::{Announce, IntoView, Model, Refusal, ViewId, ViewRef};

use super::column::{CellEdit, ColumnEditor};
use super::{Nested, TableBuilder};
use crate::TextView;
use crate::adaptor::Request;

/// Makes a field on a copy of the value at a path.
type MakeField = dyn Fn(ViewRef<'_>, &[usize]) -> Option<ViewId<TextView>>;

/// The editor of such a column.
pub(super) struct CellField {
    pub make: Box<MakeField>,
    /// Reads a text as the field would, and gives the model the value.
    pub accept: Request<CellEdit<String>>,
}

impl<M: 'static> TableBuilder<M> {
    /// Lets the column's cells be edited in the field that `field` makes, such as a
    /// `SpinFieldView`. That is given a copy of what `value` returns, and `set` gets the result
    /// when the editing ends. A pasted text is read and checked by the same field.
    ///
    /// ```
    /// # use mvc_controllers::*;
    /// # use mvc_core::*;
    /// # use mvc_views::*;
    /// fn marks(marks: Model<Vec<u8>>) -> impl IntoView {
    ///     TableView::on(marks, Vec::len)
    ///         .column("Mark", |marks, row| marks[row])
    ///         .edited_in(
    ///             |mark| SpinFieldView::on(mark, 1..=6),
    ///             |marks, row| marks[row],
    ///             |marks, row, mark| marks[row] = mark,
    ///         )
    /// }
    /// ```
    pub fn edited_in<T: Clone + 'static, F: IntoView<View = TextView>, A: Announce<M>>(
        self,
        field: impl Fn(Model<T>) -> F + 'static,
        value: impl Fn(&M, usize) -> T + 'static,
        set: impl Fn(&mut M, usize, T) -> A + 'static,
    ) -> Self {
        self.edit_in_field(
            field,
            move |model, path| value(model, path[0]),
            move |model, path, value| set(model, path[0], value),
        )
    }
}

impl<M: 'static> TableBuilder<M, Nested> {
    /// Lets the column's cells be edited in the field that `field` makes. That is given a copy of
    /// what `value` returns, and `set` gets the result when the editing ends.
    pub fn edited_in<T: Clone + 'static, F: IntoView<View = TextView>, A: Announce<M>>(
        self,
        field: impl Fn(Model<T>) -> F + 'static,
        value: impl Fn(&M, &[usize]) -> T + 'static,
        set: impl Fn(&mut M, &[usize], T) -> A + 'static,
    ) -> Self {
        self.edit_in_field(field, value, set)
    }
}

impl<M: 'static, Shape> TableBuilder<M, Shape> {
    fn edit_in_field<T: Clone + 'static, F: IntoView<View = TextView>, A: Announce<M>>(
        self,
        field: impl Fn(Model<T>) -> F + 'static,
        value: impl Fn(&M, &[usize]) -> T + 'static,
        set: impl Fn(&mut M, &[usize], T) -> A + 'static,
    ) -> Self {
        let field_on_copy = Rc::new(move |table: ViewRef<'_>, path: &[usize]| {
            let ui = table.ui();
            let copy = ui.opaque_model(table.model_as()?.read(ui, |model| value(model, path)));
            copy.keep(ui);
            let field = ui.view(field(copy)).on_release(move |ui| copy.free(ui));
            Ok::<_, Refusal>((field.id(), copy))
        });

        let make = {
            let field_on_copy = Rc::clone(&field_on_copy);
            move |table: ViewRef<'_>, path: &[usize]| {
                let (field, _) = field_on_copy(table, path).ok()?;
                Some(field)
            }
        };
        let accept = Request::from_fn(move |table, edit: &CellEdit<String>| {
            let (field, copy) = field_on_copy(table, &edit.path)?;
            let field = table.ui().view(field);
            let outcome = field.read(|text| text.send_unseen(field.as_any(), &edit.value));
            let value = copy.get(table);
            field.release();
            outcome?;
            table
                .model_as()?
                .perform(table, |model| set(model, &edit.path, value))
        });

        let editor = ColumnEditor::Field(CellField {
            make: Box::new(make),
            accept,
        });
        self.change_last_column(|column| column.editor = Some(editor))
    }
}
