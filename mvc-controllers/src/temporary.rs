use std::fmt::Debug;

use mvc_core::{Model, Ui};

/// The model of a pop-up. It would otherwise last until the window closes, which for a desktop is never.
pub(crate) struct Temporary<'a, M> {
    ui: &'a Ui,
    pub model: Model<M>,
}

impl<'a, M: Debug + 'static> Temporary<'a, M> {
    pub(crate) fn new(ui: &'a Ui, value: M) -> Self {
        Self { ui, model: ui.model(value) }
    }
}

impl<M> Drop for Temporary<'_, M> {
    fn drop(&mut self) {
        self.model.free(self.ui);
    }
}
