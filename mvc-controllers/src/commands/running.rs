//! Running a command: what is checked and settled before its action.

use mvc_core::{Control, Key, Keystroke};
use mvc_views::{ButtonView, accept_pending_input_in_window};

use super::Command;
use super::command::Effect;
use crate::menu::saving_keys;

/// Running.
impl Command {
    /// Runs it as its menu item would, in the window of the view that has control. If it is
    /// disabled, that view flashes.
    pub async fn run(&self, cx: Control<'_>) {
        // The input that is accepted can disable the command, and so can a task while the user is
        // being asked about that input.
        if self.is_enabled(cx.view()) && !self.settle_input(cx).await {
            return;
        }
        if !self.is_enabled(cx.view()) {
            cx.view().flash();
            return;
        }
        cx.name_step(self.label(cx.view()));
        match &self.0.effect {
            Effect::Own(action) => action.run((), cx).await,
            Effect::MenuItem(action) | Effect::Stock(_, action) => action.run((), cx).await,
            Effect::Edit(edit) => edit.run(cx).await,
        }
    }

    /// Runs it for its shortcut `key`, and returns whether that has used the key up.
    pub(crate) async fn run_for_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        if let Effect::Edit(edit) = self.0.effect {
            // The view that has the keyboard decides whether it has a use for the key.
            return self.meets_conditions(cx.view()) && edit.run_for_key(cx, key).await;
        }
        let is_enabled = self.is_enabled(cx.view());
        if is_enabled {
            self.run(cx).await;
        }
        is_enabled
    }

    pub(super) fn has_shortcut(&self, key: &Keystroke) -> bool {
        self.0.shortcut.as_ref().is_some_and(|own| own.matches(key))
    }

    /// Has pending input accepted if the command needs that, and returns whether it may run.
    ///
    /// That is the input of the whole window, since the command's model may follow the one that is
    /// being edited. A default button has settled its own form already, and Escape means to give
    /// the input up.
    async fn settle_input(&self, cx: Control<'_>) -> bool {
        let saves = saving_keys().iter().any(|key| self.has_shortcut(key));
        let cancels = self.has_shortcut(&Key::Escape.into());
        let button = cx.view().of_type::<ButtonView>();
        let sends_form = button.is_some_and(|button| button.read(ButtonView::is_default));
        if saves || (self.0.accepts_input && !cancels && !sends_form) {
            accept_pending_input_in_window(cx, None).await
        } else {
            true
        }
    }
}
