//! A field for any text, with a list of suggestions.

mod completer;
mod drop_down;
mod list;
mod suggestions;

use std::fmt::{self, Display};
use std::rc::Rc;

use mvc_core::{
    AnyModel, Binding, Canvas, Color, Control, IntoView, Model, Ui, ViewId, ViewRef, tr,
};
use mvc_views::kit::Direction;
use mvc_views::{FieldView, Kit, TextView};

use self::completer::Completer;
use self::list::List;
use super::assistant::assisted;
use super::button::FieldButton;
use super::field::Field;

/// An editable drop-down: a [field](FieldView) that takes any text, and suggests some. As the user
/// types, it lists the suggestions that have the text in them. Its button or Alt-Down lists all.
///
/// The keyboard stays in the field. The arrows highlight a row, Enter or Tab picks it, and Escape
/// closes the list.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// fn typeface(name: Model<String>) -> ComboBoxView {
///     ComboBoxView::on(name, ["Sans", "Serif", "Mono"])
/// }
/// ```
#[must_use]
pub struct ComboBoxView {
    field: FieldView,
    completer: Completer,
    /// The model that the suggestions come from, if they can change.
    source: Option<AnyModel>,
}

impl ComboBoxView {
    /// Starts building a combo box on `text`, whose `suggestions` never change.
    pub fn on(
        text: impl Into<Binding<String>>,
        suggestions: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        let suggestions: Vec<String> = suggestions.into_iter().map(Into::into).collect();
        Self {
            field: FieldView::on(text),
            completer: Completer::new(Box::new(move |_| suggestions.clone())),
            source: None,
        }
    }

    /// Starts building one whose suggestions follow `model`. They are fetched only when the list is
    /// wanted, and the model has changed since the last time.
    pub fn listing<M: 'static>(
        text: impl Into<Binding<String>>,
        model: Model<M>,
        suggestions: impl Fn(&M) -> Vec<String> + 'static,
    ) -> Self {
        let fetch = move |ui: &Ui| model.try_read(ui, &suggestions).unwrap_or_default();
        Self {
            field: FieldView::on(text),
            completer: Completer::new(Box::new(fetch)),
            source: Some(model.into()),
        }
    }

    /// Sets what it shows, quietly, while it is empty.
    pub fn placeholder(mut self, text: impl Into<String>) -> Self {
        self.field = self.field.placeholder(text);
        self
    }

    /// Keeps its form from being sent while it is blank, as [a field's](FieldView::required) does.
    pub fn required(mut self, message: impl Into<String>) -> Self {
        self.field = self.field.required(message);
        self
    }

    /// Turns it red while `check` fails, as [a field's](FieldView::validate) does.
    pub fn validate<T, E: Display>(
        mut self,
        check: impl Fn(&str) -> Result<T, E> + 'static,
    ) -> Self {
        self.field = self.field.validate(check);
        self
    }
}

impl IntoView for ComboBoxView {
    type View = TextView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TextView> {
        let completer = Rc::new(self.completer);
        let drop_down = Rc::clone(&completer.drop_down);
        let field = self
            .field
            .trailing(list_button(Rc::clone(&completer)))
            .describing(move |_, mut description| {
                description.is_expanded = Some(drop_down.is_open());
                description.parts(drop_down.read(List::describe))
            });
        let field = assisted(ui, field, Rc::clone(&completer));

        if let Some(source) = self.source {
            let completer = Rc::clone(&completer);
            watch(field, source, move |ui, field| {
                completer.note_new_suggestions();
                follow_models(ui, field, &completer);
            });
        }
        if let Some(model) = field.model() {
            watch(field, model, move |ui, field| {
                follow_models(ui, field, &completer);
            });
        }
        field
    }
}

impl fmt::Debug for ComboBoxView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ComboBoxView")
            .field("source", &self.source)
            .finish()
    }
}

fn list_button(completer: Rc<Completer>) -> FieldButton {
    let face = |view: ViewRef<'_>, canvas: &mut Canvas<'_>, color: Color| {
        Kit::of(view).chevron(canvas, view.display_box().center(), Direction::Down, color);
    };
    let toggle = async move |_: Control<'_>, field: Field<'_>| completer.toggle(field);
    FieldButton::new(tr("Show suggestions"), face, toggle)
}

/// Calls `listener` after each change to `model`, for as long as `field` is there.
fn watch(
    field: ViewRef<'_, TextView>,
    model: AnyModel,
    listener: impl Fn(&Ui, ViewId<TextView>) + 'static,
) {
    let id = field.id();
    let dependency = model.on_change(field, move |ui, _| listener(ui, id));
    field
        .keep_alive(model)
        .on_release(move |ui| dependency.remove(ui));
}

/// Brings an open list up to date. It waits for all the updates, since the field must hear of the
/// change first.
fn follow_models(ui: &Ui, field: ViewId<TextView>, completer: &Rc<Completer>) {
    if completer.drop_down.is_open() {
        let completer = Rc::clone(completer);
        ui.after_updates(move |ui| completer.follow_models(Field(ui.view(field))));
    }
}
