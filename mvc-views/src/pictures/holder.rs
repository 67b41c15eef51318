//! The view of a picture that is being edited.

use mvc_core::{
    AnyModel, Canvas, Color, Colors, Description, Form, Model, Rect, Role, Ui, Update, View,
    ViewRef,
};

use super::form_view::{CHANGED_AREA, display, follow};
use crate::adaptor::model_of;

/// A [`FormView`](crate::FormView) for editing. It shows a working copy, which *accept* gives to
/// the model and *cancel* takes afresh from it. If the model changes under edits, they stay.
#[derive(Debug)]
#[must_use]
pub struct FormHolderView {
    model: Model<Form>,
    working: Model<Form>,
    /// The model's form, as last fetched or accepted.
    baseline: Form,
}

impl FormHolderView {
    /// A view of a copy of `form`.
    pub fn on(cx: impl AsRef<Ui>, form: Model<Form>) -> Self {
        let baseline = form.get(&cx);
        Self {
            model: form,
            working: cx.as_ref().model(baseline.clone()),
            baseline,
        }
    }

    /// Returns the copy. It is a model too, so that another view can show the edits as they are
    /// made.
    pub fn working_form(&self) -> Model<Form> {
        self.working
    }

    /// Runs `change` on the copy, and repaints `area`, which must hold all that it changes.
    pub fn edit(&self, view: ViewRef<'_>, area: Rect, change: impl FnOnce(&mut Form)) {
        self.working.change_quietly(view, change);
        self.working.changed_with(view, CHANGED_AREA, area);
    }

    /// Returns whether the copy has edits that are not accepted.
    pub fn is_dirty(&self, view: ViewRef<'_>) -> bool {
        self.working.read(view, |working| *working != self.baseline)
    }

    /// Gives the copy to the model.
    pub fn accept(&mut self, view: ViewRef<'_>) {
        if let Some(model) = model_of::<Form>(view) {
            self.baseline = self.working.get(view);
            model.set(view, self.baseline.clone());
        }
    }

    /// Drops the edits.
    pub fn cancel(&self, view: ViewRef<'_>) {
        self.working.set(view, self.baseline.clone());
    }
}

impl View for FormHolderView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.depend_on(self.working);
        follow(view, self.working, None);
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if update.model() == *self.working {
            follow(view, self.working, Some(update));
        } else if let Some(model) = model_of::<Form>(view) {
            let was_dirty = self.is_dirty(view);
            self.baseline = model.get(view);
            if !was_dirty {
                self.cancel(view);
            }
        }
    }

    fn default_colors(&self, _: ViewRef<'_>) -> Colors {
        Colors::default().inside(Color::WHITE)
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Image)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        display(view, self.working, canvas);
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
