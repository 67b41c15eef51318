//! A text pane on a binding.

use mvc_core::{Binding, IntoView, Ui, ViewRef};

use super::plugs::Plugs;
use super::{Text, TextOptions, TextView};
use crate::adaptor::{Query, Request};

impl TextView {
    /// Returns a pane on `text`, for a form that needs more lines than a field has. The model gets
    /// each edit. If the binding has a subject, the pane starts afresh for each, and is empty and
    /// disabled while there is none.
    ///
    /// ```
    /// # use mvc_core::*;
    /// # use mvc_views::*;
    /// #[derive(Clone)]
    /// struct Task {
    ///     notes: String,
    /// }
    ///
    /// fn notes(rows: Model<Listing<Task>>) -> impl IntoView {
    ///     TextView::bound_to(rows.selected_field(|task| &mut task.notes))
    /// }
    /// ```
    pub fn bound_to(text: impl Into<Binding<String>>) -> impl IntoView<View = Self> {
        BoundPane(text.into())
    }
}

struct BoundPane(Binding<String>);

impl IntoView for BoundPane {
    type View = TextView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TextView> {
        let Self(binding) = self;
        let model = binding.model();
        let options = TextOptions {
            accepts_each_edit: true,
            ..TextOptions::default()
        };
        let plugs = Plugs {
            text: Some(
                Query::bound_to(binding.clone()).map(|text| text.unwrap_or_default().into()),
            ),
            bound_subject: Some(Box::new(binding.clone())),
            accept: Some(Request::from_fn(move |view, text: &Text| {
                binding.set_for(view, text.as_str().to_owned())
            })),
            ..Plugs::default()
        };
        ui.view(TextView::new(options, plugs))
            .set_border(1)
            .set_model(model)
    }
}
