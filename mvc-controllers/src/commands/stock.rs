//! The commands that most programs have.

use mvc_core::{Control, Keystroke, ViewRef, tr};

use super::command::Effect;
use super::{Command, CommandMenu};
use crate::EditCommand;

/// What a stock command does.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stock {
    Edit(EditCommand),
    Close,
    Quit,
}

impl Stock {
    /// Returns whether it would do anything at this moment, if `view` offered it.
    pub(super) fn has_work(self, view: ViewRef<'_>) -> bool {
        match self {
            Self::Edit(edit) => edit.is_enabled(view),
            Self::Close | Self::Quit => true,
        }
    }

    pub(super) async fn run(self, cx: Control<'_>) {
        match self {
            Self::Edit(edit) => edit.run(cx).await,
            Self::Close => cx.top_controller().close().await,
            Self::Quit => cx.ui().quit(),
        }
    }
}

/// Stock commands. Each has its usual shortcut.
impl Command {
    /// *Undo*, for the text that has the keyboard and then the window's history.
    pub fn undo() -> Self {
        Self::editing(tr("Undo"), EditCommand::Undo)
    }

    /// *Redo*, which is as [`undo`](Self::undo) is.
    pub fn redo() -> Self {
        Self::editing(tr("Redo"), EditCommand::Redo)
    }

    /// *Close*, which closes the window if all in it agree.
    pub fn close() -> Self {
        Self::with_effect(tr("Close"), Effect::Stock(Stock::Close))
            .shortcut(Keystroke::command('w'))
    }

    /// *Quit*, which closes all windows if they agree.
    pub fn quit() -> Self {
        Self::with_effect(tr("Quit"), Effect::Stock(Stock::Quit)).shortcut(Keystroke::command('q'))
    }

    /// Returns a command that has the view with the keyboard do `edit`.
    pub(crate) fn editing(label: impl Into<String>, edit: EditCommand) -> Self {
        let command = Self::with_effect(label.into(), Effect::Stock(Stock::Edit(edit)));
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
