//! The order in which the parts of the editor are offered a key.

use mvc_core::{Action, Control, Habits, Key, Keystroke, Modifiers, tr};
use mvc_views::{PendingInput, Reformat, TextView};

use super::again::TypingRun;
use super::{
    EditCommand, KeyBindings, ParagraphEditor, brackets, is_one_line, menu, navigation, styling,
    typing,
};
use crate::Notice;
use crate::menu::{asks_for_menu, is_plain, try_shortcut};

impl ParagraphEditor {
    /// Acts on `key`, and returns whether the pane had a use for it.
    ///
    /// The application's bindings come first. Typing and plain arrows then edit, and reach the
    /// pane's menu only if they are of no use for that. For any other key editing comes last.
    pub(super) async fn try_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        // Any key ends the run of typing, unless it is put back below.
        let run = self.state.typing.take();

        if let Some(action) = self.binding_for(cx, key)
            && !cx.is_behind_pop_up()
        {
            action.run((), cx).await;
            return true;
        }
        if key.key == Key::Compose {
            self.pane
                .perform(cx, |text, view| text.show_preedit(view, &key.composition));
            self.state.typing.set(run);
            cx.continue_step();
            return true;
        }

        let own_menu = self.pane.menu(cx);
        if is_plain(key) {
            return self.try_editing(cx, key, run) || try_shortcut(cx, own_menu, key).await;
        }
        self.try_field_action(cx, key).await
            || try_shortcut(cx, own_menu, key).await
            || self.try_command(cx, key).await
            || self.try_menu_key(cx, key).await
            || self.try_editing(cx, key, run)
    }

    fn binding_for(&self, cx: Control<'_>, key: &Keystroke) -> Option<Action<()>> {
        let installed = || cx.ui().global::<KeyBindings>().action_for(key);
        self.key_bindings.action_for(key).or_else(installed)
    }

    /// Takes Enter in a field that has an action for it.
    async fn try_field_action(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        if !typing::is_plain_enter(key) {
            return false;
        }
        self.pane.commit_typing(cx, Reformat::Always);
        let Some(action) = self.pane.read(cx, |text| text.options().on_enter.clone()) else {
            return false;
        };

        // Refused text stops the action. It would read the last value that the model took, which
        // is not what the field shows.
        match self.pane.read(cx, TextView::pending_input) {
            Some(PendingInput::Refused(reason)) => Notice::show(cx, reason).await,
            _ => action.run((), cx).await,
        }
        true
    }

    /// Takes the key of an [`EditCommand`] that has something to do.
    async fn try_command(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let is_enter = key.key == Key::Enter && key.modifiers == Modifiers::NONE;
        if is_enter && self.pane.read(cx, |text| text.options().accepts_on_enter) {
            if !cx.is_behind_pop_up() {
                EditCommand::Accept.run_here(cx, key.modifiers).await;
            }
            return true;
        }
        match EditCommand::for_key(key) {
            Some(command) => command.run_for_key(cx, key).await,
            None => false,
        }
    }

    /// Takes a key that asks for the yellow menu, and opens that at the caret.
    async fn try_menu_key(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        if !asks_for_menu(key) {
            return false;
        }
        let place = match self.pane.perform(cx, |text, view| text.caret_area(view)) {
            Some(caret) => caret.corner(),
            None => cx.view().display_box().origin(),
        };
        menu::offer(cx, self.pane, place).await;
        true
    }

    /// Takes a key that changes the text or the selection. `run` is the typing that came before it.
    fn try_editing(&self, cx: Control<'_>, key: &Keystroke, run: Option<TypingRun>) -> bool {
        self.pane.perform(cx, |text, view| {
            if navigation::try_key(text, view, key)
                || brackets::try_key(text, view, key)
                || styling::try_key(text, view, key)
            {
                return true;
            }

            // In a field, Escape is for the prompt around it.
            if key.key == Key::Escape && Habits::of(cx).escape_selects_typing && !is_one_line(text)
            {
                let Some(run) = run else { return false };
                text.select(view, run.typed());
                return true;
            }

            let run = TypingRun::continue_or_start(run, text);
            let is_used = typing::try_key(text, view, key);
            if is_used {
                cx.name_step(tr("Typing"));
                cx.continue_step();
                self.state.typing.set(run.extended(cx, text));
            }
            is_used
        })
    }
}
