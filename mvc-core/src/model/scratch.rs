//! Models that last as long as a local variable.

use std::fmt::{self, Debug};
use std::ops::Deref;

use super::Model;
use crate::Ui;

/// A model that is freed when this is dropped. It dereferences to its [`Model`].
///
/// It suits what a dialog edits, which is still needed for a moment after the dialog has gone. An
/// ordinary model would last until the window under the dialog closes.
///
/// ```
/// # use mvc_core::*;
/// # async fn edit_in_dialog(_: Control<'_>, _: Model<String>) -> bool { true }
/// async fn rename(cx: Control<'_>, name: Model<String>) {
///     let draft = cx.ui().scratch_model(name.get(cx));
///     if edit_in_dialog(cx, *draft).await {
///         name.set(cx, draft.get(cx));
///     }
/// }
/// ```
#[must_use = "the model is freed when this is dropped"]
pub struct ScratchModel<'ui, M> {
    ui: &'ui Ui,
    model: Model<M>,
}

/// Making models.
impl Ui {
    /// Takes `value` as a model that lives exactly as long as the returned [`ScratchModel`].
    pub fn scratch_model<M: Debug + 'static>(&self, value: M) -> ScratchModel<'_, M> {
        let model = self.model(value);
        model.keep(self);
        ScratchModel { ui: self, model }
    }
}

impl<M> Deref for ScratchModel<'_, M> {
    type Target = Model<M>;

    fn deref(&self) -> &Model<M> {
        &self.model
    }
}

impl<M> Drop for ScratchModel<'_, M> {
    fn drop(&mut self) {
        self.model.free(self.ui);
    }
}

impl<M> Debug for ScratchModel<'_, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ScratchModel").field(&self.model).finish()
    }
}
