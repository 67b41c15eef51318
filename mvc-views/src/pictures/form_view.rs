//! The view of a picture.

use mvc_core::{
    AnyModel, Aspect, Canvas, Description, Form, Model, Point, Rect, Role, Stretch, Update, View,
    ViewRef,
};

use super::InfiniteForm;
use crate::Kit;

/// Announce this [with](Model::changed_with) the part of a form that changed, and its views repaint
/// only that.
pub const CHANGED_AREA: Aspect<Form, Rect> = Aspect::new("area", Form::bounds);

/// Shows a [`Form`] through the view's transformation, or fills the view with an [`InfiniteForm`].
///
/// Its window is the form. So in a [`Frame`](mvc_core::Frame) the form stretches to fill it, with
/// [`Place::AS_IT_IS`](mvc_core::Place::AS_IT_IS) it is life size, and
/// [`scale_by`](ViewRef::scale_by) magnifies it. Its pixels stay sharp.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn picture(ui: &Ui, png: &[u8]) -> Result<FormView, FormError> {
///     Ok(FormView::on(ui.model(Form::from_png(png)?)))
/// }
/// ```
#[derive(Debug)]
#[must_use]
pub struct FormView {
    model: AnyModel,
}

impl FormView {
    /// A view of `form`.
    pub fn on(form: Model<Form>) -> Self {
        Self { model: form.into() }
    }

    /// A view that `pattern` fills.
    pub fn on_infinite(pattern: Model<InfiniteForm>) -> Self {
        Self {
            model: pattern.into(),
        }
    }
}

/// Returns the view's model, if that is a form that ends.
fn form_of(view: ViewRef<'_>) -> Option<Model<Form>> {
    view.model()?.of_type(view)
}

/// Follows a change of `form`, which may have a new size. Without an update that says which part
/// changed, all is repainted.
pub(super) fn follow(view: ViewRef<'_>, form: Model<Form>, update: Option<&Update>) {
    // A window cannot be empty, though a form can.
    let bounds = form.read(view, Form::bounds);
    view.set_window(bounds.union(Rect::new(0, 0, 1, 1)));

    if let Some(update) = update
        && let Some(area) = update.parameter(CHANGED_AREA)
    {
        // Between whole device pixels, a pixel of the form can show just beyond its own area.
        view.invalidate_area(area.expanded(1));
    } else {
        view.invalidate();
    }
}

/// Draws `form` in the view's coordinates.
pub(super) fn display(view: ViewRef<'_>, form: Model<Form>, canvas: &mut Canvas<'_>) {
    form.read(view, |form| canvas.magnified_form(form, form.bounds()));
}

impl View for FormView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        if let Some(form) = form_of(view) {
            follow(view, form, None);
        }
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if let Some(form) = form_of(view) {
            follow(view, form, Some(update));
        } else {
            view.invalidate();
        }
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        form_of(view)
            .map(|form| form.read(view, Form::bounds).extent())
            .unwrap_or_default()
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Image)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        if let Some(form) = form_of(view) {
            display(view, form, canvas);
        } else if let Some(model) = view.model()
            && let Some(pattern) = model.of_type::<InfiniteForm>(view)
        {
            pattern.read(view, |pattern| pattern.display(&Kit::of(view), canvas));
        }
    }
}
