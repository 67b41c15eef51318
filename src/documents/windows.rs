//! A document's windows, and the input that is pending in them.

use std::fmt::Display;

use mvc_controllers::Notice;
use mvc_core::{AnyModel, Control, DependentKind, Ui, ViewRef};
use mvc_views::{TextView, TopView, TopViews, accept_pending_input_in_window};

use super::{Document, DocumentValue};

/// Windows.
impl<V: DocumentValue> Document<V> {
    /// Opens another window on it.
    pub fn new_window(self, ui: &Ui) -> TopView<'_> {
        let top = ui.top_view(self.value(), "");
        let _releaser = ReleaseOnPanic(top);
        let id = top.id().as_any();
        self.status.change(ui, |status| status.windows.push(id));
        self.as_any().register(ui);

        // As dependents, the windows keep these models alive, and the last to close frees them.
        let shared = self.read_state(ui, |state| state.shared.clone());
        let own = [self.status.into(), self.as_any().state];
        for model in own.into_iter().chain(shared) {
            top.depend_on(model);
        }
        top.label_showing(self.status, move |status| status.title_of(id))
            .set_controller(self.window_controller())
            .on_activation(move |ui| self.check_disk(ui))
            .on_release(move |ui| self.forget_window(ui, id));

        (self.kind(ui).fill_window)(top, self);
        top.add_drop_target(self.file_opener(ui));
        // This comes after any question of the application's, since that could still refuse.
        top.ask_before_closing(async move |cx| self.may_close(cx).await)
            .open()
    }

    /// Returns the top views of its windows, in order of opening.
    pub fn windows(self, ui: &Ui) -> Vec<ViewRef<'_>> {
        let ids = self.status.read(ui, |status| status.windows.clone());
        ids.into_iter()
            .map(|id| ui.view(id))
            .filter(|top| !top.is_released())
            .collect()
    }

    /// Shows `message` over one of its windows, once no drag, menu or prompt is under way.
    pub(super) fn show_notice(self, cx: impl AsRef<Ui>, message: impl Display) {
        let ui = cx.as_ref();
        let message = message.to_string();
        let first = || self.windows(ui).first().copied();
        if let Some(top) = self.active_window(ui).or_else(first) {
            top.take_turn(async move |cx| Notice::show(cx, message).await);
        }
    }

    /// Returns the window that the user is in, if that is one of this document's.
    pub(super) fn active_window(self, ui: &Ui) -> Option<ViewRef<'_>> {
        self.windows(ui)
            .into_iter()
            .rfind(|top| top.is_emphasized())
    }
}

// Pending input.
impl<V: DocumentValue> Document<V> {
    /// Has every view in its windows accept its pending input, and returns whether all did.
    pub(super) async fn accept_all_input(self, cx: Control<'_>) -> bool {
        for top in self.windows(cx.ui()) {
            let accept = async |cx: Control<'_>| accept_pending_input_in_window(cx, None).await;
            if cx.controller_of(top).run(accept).await == Some(false) {
                return false;
            }
        }
        true
    }

    /// Has the panes in `tops` that edit the value accept their edits, and returns whether all did.
    /// Any other view is left to ask its own question, since its model is not saved.
    pub(super) async fn accept_edits_in(self, cx: Control<'_>, tops: &[ViewRef<'_>]) -> bool {
        let models = with_dependent_models(cx.ui(), self.value().into());
        let edits_value = |view: ViewRef<'_>| view.model().is_some_and(|own| models.contains(&own));
        let panes: Vec<_> = tops
            .iter()
            .flat_map(|top| top.with_all_sub_views())
            .filter(|&view| edits_value(view) && can_accept_unasked(view))
            .collect();
        cx.accept_pending_input_of(&panes).await
    }
}

/// Returns `model`, and the models that depend on it at any remove, as a listing of it does.
fn with_dependent_models(ui: &Ui, model: AnyModel) -> Vec<AnyModel> {
    let mut found = vec![model];
    let mut unvisited = vec![model];
    while let Some(subject) = unvisited.pop() {
        for dependency in subject.dependents(ui) {
            if let Some(DependentKind::Model(dependent)) = dependency.dependent(ui)
                && !found.contains(&dependent)
            {
                found.push(dependent);
                unvisited.push(dependent);
            }
        }
    }
    found
}

/// Returns false for a field whose text was refused, and for a line that is run when it is
/// accepted.
fn can_accept_unasked(view: ViewRef<'_>) -> bool {
    view.of_type::<TextView>().is_none_or(|pane| {
        pane.read(|text| text.problem().is_none() && !text.options().accepts_on_enter)
    })
}

/// Releases a window if the application panics while it fills it. Otherwise the document would
/// count as open, with nothing to show.
struct ReleaseOnPanic<'ui>(TopView<'ui>);

impl Drop for ReleaseOnPanic<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0.release();
        }
    }
}
