//! The File menu.

use std::path::Path;

use mvc_controllers::{Command, CommandMenu, Notice};
use mvc_core::{Control, Keystroke, Ui, tr};
use mvc_views::icons;

use super::recent::RecentFiles;
use super::{Document, DocumentError, DocumentValue};
use crate::tools::Folder;

/// The File menu.
impl<V: DocumentValue> Document<V> {
    /// Returns a menu of *New*, *Open*, *Open Recent*, *Save*, *Save As*, *Revert*, *New Window*,
    /// *Close* and *Quit*, with their usual shortcuts.
    pub fn file_menu(self) -> CommandMenu {
        self.file_menu_with(CommandMenu::new())
    }

    /// Returns the [`file_menu`](Self::file_menu), with `extra` in a group of its own after
    /// *Revert*. That is the place for *Import*, *Export* and *Print*.
    pub fn file_menu_with(self, extra: CommandMenu) -> CommandMenu {
        let new = Command::new(tr("New"), async move |cx| {
            self.kind(cx.ui()).new_document(cx.ui(), V::default());
        });
        let open = Command::new(tr("Open…"), async move |cx| _ = self.open(cx).await);
        let recent = CommandMenu::afresh(move |ui| self.recent_menu(ui));
        let save = Command::new(tr("Save"), async move |cx| _ = self.save(cx).await);
        let save_as = Command::new(tr("Save As…"), async move |cx| _ = self.save_as(cx).await);
        let revert = Command::new(tr("Revert"), async move |cx| _ = self.revert(cx).await)
            .enabled_when(self.status, |status| {
                status.path().is_some() && status.is_edited()
            });
        let new_window = Command::new(tr("New Window"), async move |cx| {
            self.new_window(cx.ui());
        });

        CommandMenu::new()
            .with(&new.icon(icons::FILE_PLUS).shortcut(Keystroke::command('n')))
            .with(
                &open
                    .icon(icons::FOLDER_OPEN)
                    .shortcut(Keystroke::command('o')),
            )
            .submenu(tr("Open Recent"), recent.icon(icons::HISTORY))
            .line()
            .with(&save.icon(icons::SAVE).shortcut(Keystroke::command('s')))
            .with(
                &save_as
                    .icon(icons::SAVE_ALL)
                    .shortcut(Keystroke::command('s').shifted()),
            )
            .with(&revert.icon(icons::ROTATE_CCW))
            .line()
            .append(extra)
            .line()
            .with(
                &new_window
                    .icon(icons::APP_WINDOW)
                    .shortcut(Keystroke::command('n').shifted()),
            )
            .with(&Command::close())
            .with(&Command::quit())
    }

    fn recent_menu(self, ui: &Ui) -> CommandMenu {
        self.recent_files(ui)
            .menu(async move |path, cx| self.open_recent(cx, &path).await)
    }

    /// Opens `path`, unless the program has been confined to a folder that it is not in.
    async fn open_recent(self, cx: Control<'_>, path: &Path) {
        match Folder::of(cx).resolve(path) {
            Ok(path) => _ = self.open_file(cx, path).await,
            Err(error) => Notice::show(cx, DocumentError::opening(path, error.into())).await,
        }
    }

    pub(super) fn recent_files(self, ui: &Ui) -> RecentFiles {
        RecentFiles::of(ui, &self.kind(ui).tag())
    }
}
