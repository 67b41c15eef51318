//! An assistant's handle on its field.

use mvc_core::{Ui, ViewId, ViewRef};
use mvc_views::{Reformat, TextView};

/// The field that is being assisted.
#[derive(Clone, Copy)]
pub(super) struct Field<'ui>(pub ViewRef<'ui, TextView>);

impl<'ui> Field<'ui> {
    /// Returns the field that `view` is, or is inside.
    pub(super) fn around(view: ViewRef<'ui>) -> Option<Self> {
        view.with_ancestors().find_map(ViewRef::of_type).map(Self)
    }

    /// Returns the field with `id`, unless it has been released.
    pub(super) fn find(ui: &'ui Ui, id: ViewId<TextView>) -> Option<Self> {
        let field = ui.view(id);
        (!field.is_released()).then_some(Self(field))
    }

    pub(super) fn view(self) -> ViewRef<'ui> {
        self.0.as_any()
    }

    pub(super) fn text(self) -> String {
        self.0.read(|field| field.paragraph().to_string())
    }

    /// Returns whether its text is one that the model lacks.
    pub(super) fn is_refused(self) -> bool {
        self.0.read(TextView::is_refused)
    }

    /// If its text is refused, goes back to the value from before the typing. The model has had
    /// each good value on the way, which nobody chose.
    pub(super) fn abandon_refused_text(self) {
        if !self.0.is_released() && self.is_refused() {
            self.0.perform(TextView::discard_pending_input);
        }
    }

    pub(super) fn subject(self) -> Option<u64> {
        self.0.read(|field| field.subject(self.view()))
    }

    /// Returns whether something that was offered for `subject` may still be entered.
    pub(super) fn is_still_for(self, subject: Option<u64>) -> bool {
        self.is_usable() && self.subject() == subject
    }

    /// Returns whether it is still there, and neither disabled nor hidden.
    pub(super) fn is_usable(self) -> bool {
        let view = self.view();
        !view.is_released() && view.is_enabled() && view.with_ancestors().all(ViewRef::is_visible)
    }

    /// Types `text` in place of all that is there, and shows the value as the model has kept it.
    pub(super) fn enter(self, text: &str) {
        self.0.perform(|field, view| field.retype(view, text));
        // The model's dependents may have closed the window.
        if !self.0.is_released() {
            self.0
                .perform(|field, view| field.commit_typing(view, Reformat::Always));
        }
    }

    /// Makes what is entered next another step of the field's own undo.
    pub(super) fn end_step(self) {
        if !self.0.is_released() {
            self.0
                .perform(|field, view| field.select(view, field.selection()));
        }
    }
}
