//! The commands that most programs have.

use mvc_core::{Action, Control, Keystroke, tr};

use super::command::Effect;
use super::{Command, CommandMenu, palette};
use crate::EditCommand;

/// Stock commands. Each has its usual shortcut.
impl Command {
    /// *Undo*, for the window's history and the text that has the keyboard. In a menu it names the
    /// step, as in "Undo Remove". A button for it says only "Undo", and follows the history.
    pub fn undo() -> Self {
        Self::editing(tr("Undo"), EditCommand::Undo)
    }

    /// *Redo*, which is as [`undo`](Self::undo) is.
    pub fn redo() -> Self {
        Self::editing(tr("Redo"), EditCommand::Redo)
    }

    /// *Close*, which closes the window if all in it agree.
    pub fn close() -> Self {
        Self::stock("close", tr("Close"), async |cx| {
            cx.top_controller().close().await;
        })
        .shortcut(Keystroke::command('w'))
    }

    /// *Quit*, which closes all windows if they agree.
    pub fn quit() -> Self {
        Self::stock("quit", tr("Quit"), async |cx| cx.ui().quit()).shortcut(Keystroke::command('q'))
    }

    /// Opens the *palette*, which lists the commands of the window's menu bar, context menus and
    /// buttons, and narrows them as the user types. Its shortcut is Ctrl-Shift-P.
    pub fn palette() -> Self {
        Self::stock("palette", tr("Find Command…"), palette::start_up)
            .shortcut(Keystroke::command('p').shifted())
    }

    /// Returns a command that is the same as every other called `name`.
    fn stock(name: &'static str, label: String, run: impl AsyncFn(Control<'_>) + 'static) -> Self {
        let action = Action::new(async move |(), cx: Control<'_>| run(cx).await);
        Self::with_effect(label, Effect::Stock(name, action))
    }

    /// Returns what it has the view with the keyboard do, if it is such a command.
    pub(crate) fn edit_command(&self) -> Option<EditCommand> {
        match self.0.effect {
            Effect::Edit(edit) => Some(edit),
            _ => None,
        }
    }

    /// Returns a command that has the view with the keyboard do `edit`.
    pub(crate) fn editing(label: impl Into<String>, edit: EditCommand) -> Self {
        let command = Self::with_effect(label.into(), Effect::Edit(edit));
        match edit.shortcut() {
            Some(key) => command.shortcut(key),
            None => command,
        }
    }
}

/// Stock menus.
impl CommandMenu {
    /// *Undo*, *Redo*, *Cut*, *Copy*, *Paste* and *Select All*, for the view that has the keyboard.
    /// Each is dimmed while it has nothing to do.
    pub fn edit() -> Self {
        Self::new()
            .with(&Command::undo())
            .with(&Command::redo())
            .line()
            .with(&Command::editing(tr("Cut"), EditCommand::Cut))
            .with(&Command::editing(tr("Copy"), EditCommand::Copy))
            .with(&Command::editing(tr("Paste"), EditCommand::Paste))
            .with(&Command::editing(tr("Select All"), EditCommand::SelectAll))
    }
}
