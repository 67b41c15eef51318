//! Keys that an application adds to the editor.

use std::fmt;
use std::rc::Rc;

use mvc_core::{Action, Control, Keystroke, Ui};

use super::Pane;

/// An application's own keys for the text editor. They come before the editor's.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// fn bind(ui: &Ui) {
///     KeyBindings::new()
///         .typing(Keystroke::command('t'), "ifTrue: ")
///         .command(Keystroke::command('g'), async |cx| EditCommand::Again.run(cx).await)
///         .install(ui);
/// }
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct KeyBindings(Rc<Vec<(Keystroke, Action<()>)>>);

impl KeyBindings {
    /// Returns an empty set of bindings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes `key` type `text`.
    pub fn typing(self, key: impl Into<Keystroke>, text: impl Into<String>) -> Self {
        let typed = text.into();
        self.command(key, async move |cx| {
            let is_typed = Pane::of(cx)
                .is_some_and(|pane| pane.perform(cx, |text, view| text.type_text(view, &typed)));
            if !is_typed {
                cx.view().flash();
            }
        })
    }

    /// Makes `key` run `action`, with the control of the pane that it was typed in.
    pub fn command(
        mut self,
        key: impl Into<Keystroke>,
        action: impl AsyncFn(Control<'_>) + 'static,
    ) -> Self {
        let action = Action::new(async move |(), cx: Control<'_>| action(cx).await);
        Rc::make_mut(&mut self.0).push((key.into(), action));
        self
    }

    /// Adds these to every editor of the program. For one pane, use
    /// [`ParagraphEditor::key_bindings`](super::ParagraphEditor::key_bindings).
    pub fn install(self, ui: &Ui) {
        let mut all: Self = ui.global();
        Rc::make_mut(&mut all.0).extend(self.0.iter().cloned());
        ui.set_global(all);
    }

    /// Returns the action that `typed` is bound to. The binding that was made last wins.
    pub(super) fn action_for(&self, typed: &Keystroke) -> Option<Action<()>> {
        for shortcut in typed.as_shortcuts() {
            if let Some((_, action)) = self.0.iter().rfind(|(key, _)| key.matches(&shortcut)) {
                return Some(action.clone());
            }
        }
        None
    }
}

impl fmt::Debug for KeyBindings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list()
            .entries(self.0.iter().map(|(key, _)| key))
            .finish()
    }
}
