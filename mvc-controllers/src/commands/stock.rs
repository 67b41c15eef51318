//! The commands that most programs have.

use mvc_core::{Action, Control, Keystroke, tr};
use mvc_views::icons;

use super::command::Effect;
use super::{Command, CommandMenu, palette};
use crate::EditCommand;

/// Stock commands. Each has its usual icon and shortcut.
impl Command {
    /// *Undo*, for the window's history and the text that has the keyboard. In a menu it names the
    /// step, as in "Undo Remove". A button for it says only "Undo", and follows the history.
    pub fn undo() -> Self {
        Self::editing(tr("Undo"), EditCommand::Undo).icon(icons::UNDO_2)
    }

    /// *Redo*, which is as [`undo`](Self::undo) is.
    pub fn redo() -> Self {
        Self::editing(tr("Redo"), EditCommand::Redo).icon(icons::REDO_2)
    }

    /// *Cut*, for the view that has the keyboard. Offer it in a menu or a tool bar, since a click
    /// on a button would take the keyboard from that view.
    pub fn cut() -> Self {
        Self::editing(tr("Cut"), EditCommand::Cut).icon(icons::SCISSORS)
    }

    /// *Copy*, which is as [`cut`](Self::cut) is.
    pub fn copy() -> Self {
        Self::editing(tr("Copy"), EditCommand::Copy).icon(icons::COPY)
    }

    /// *Paste*, which is as [`cut`](Self::cut) is.
    pub fn paste() -> Self {
        Self::editing(tr("Paste"), EditCommand::Paste).icon(icons::CLIPBOARD_PASTE)
    }

    /// *Close*, which closes the window if all in it agree.
    pub fn close() -> Self {
        Self::stock("close", tr("Close"), async |cx| {
            cx.top_controller().close().await;
        })
        .icon(icons::X)
        .shortcut(Keystroke::command('w'))
    }

    /// *Quit*, which closes all windows if they agree.
    pub fn quit() -> Self {
        Self::stock("quit", tr("Quit"), async |cx| cx.ui().quit())
            .icon(icons::POWER)
            .shortcut(Keystroke::command('q'))
    }

    /// Opens the *palette*, which lists the commands of the window's menu bar, tool bars, context
    /// menus and buttons, and narrows them as the user types. Its shortcut is Ctrl-Shift-P.
    pub fn palette() -> Self {
        Self::stock("palette", tr("Find Command…"), palette::start_up)
            .icon(icons::SEARCH)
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
        let select_all = Command::editing(tr("Select All"), EditCommand::SelectAll);
        Self::new()
            .with(&Command::undo())
            .with(&Command::redo())
            .line()
            .with(&Command::cut())
            .with(&Command::copy())
            .with(&Command::paste())
            .with(&select_all.icon(icons::TEXT_SELECT))
    }
}
