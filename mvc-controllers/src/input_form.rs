//! The controller of a marked form.

use mvc_core::{Control, Controller, Key, Keystroke};
use mvc_views::InputFormView;

/// The controller of an [`InputFormView`]. While the form is invalid, Enter in it takes the user to
/// the first problem.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct InputFormController;

impl Controller for InputFormController {
    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let Some(form) = cx.view().of_type() else {
            return false;
        };
        Keystroke::from(Key::Enter).matches(key)
            && InputFormView::holds_keyboard(form)
            && InputFormView::point_out_problem(form)
    }
}
