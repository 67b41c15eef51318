//! Opening other code: from a dialog, from the recent ones, or dropped on the window.

use std::path::PathBuf;

use smalltalk_mvc::commands::{Command, CommandMenu};
use smalltalk_mvc::documents::RecentFiles;
use smalltalk_mvc::dragging::{DropZone, DroppedFiles};
use smalltalk_mvc::icons;
use smalltalk_mvc::prelude::*;

use crate::browser::{CodeBase, MethodListBrowserView, Origin};
use crate::source::{Query, Sources};

/// How many paths of one code base go into *Open Recent*. A pattern such as `*.st` must not fill it.
const MOST_REMEMBERED: usize = 3;

fn recent(ui: &Ui) -> RecentFiles {
    RecentFiles::of(ui, "code")
}

/// Returns *Open Folder*, *Open File* and *Open Recent*.
pub(super) fn menu(ui: &Ui, base: &CodeBase) -> CommandMenu {
    let from = base.clone();
    let open_folder = Command::new("Open Folder…", async move |cx| {
        if let Some(folder) = FileDialog::new().open_folder(cx).await {
            open(cx, &from, vec![folder]).await;
        }
    });
    let from = base.clone();
    let open_file = Command::new("Open File…", async move |cx| {
        if let Some(file) = FileDialog::new().open(cx).await {
            open(cx, &from, vec![file]).await;
        }
    });
    let from = base.clone();
    let recent = recent(ui).menu(async move |path, cx| open(cx, &from, vec![path]).await);

    let key = Keystroke::command('o');
    CommandMenu::new()
        .with(&open_folder.icon(icons::FOLDER_OPEN).shortcut(key.clone()))
        .with(&open_file.icon(icons::FILE_CODE).shortcut(key.shifted()))
        .submenu("Open Recent", recent)
}

/// Returns the target that opens the files and folders that are dropped together.
pub fn drop_zone(base: &CodeBase) -> DropZone<DroppedFiles> {
    let from = base.clone();
    DropZone::new(async move |files: DroppedFiles, cx: Control<'_>| {
        open(cx, &from, files.paths).await;
    })
}

/// Puts the paths of `base` in *Open Recent*, unless nothing may be written.
pub fn remember(ui: &Ui, base: &CodeBase) {
    if let Origin::Paths(paths) = &base.origin
        && !base.writer.is_read_only
    {
        for path in paths.iter().take(MOST_REMEMBERED) {
            recent(ui).add(path);
        }
    }
}

/// Opens a browser on `paths`. It takes the place of one on the built-in source that has no edits.
async fn open(cx: Control<'_>, from: &CodeBase, paths: Vec<PathBuf>) {
    let ui = cx.ui();
    let sources = match Sources::new(paths.clone(), None) {
        Ok(sources) => sources,
        Err(error) => {
            for path in paths.iter().filter(|path| !path.exists()) {
                recent(ui).remove(path);
            }
            return Notice::show(cx, format!("The browser {error}.")).await;
        }
    };

    let base = CodeBase::watching(ui, sources, from.writer.clone());
    MethodListBrowserView::open(ui, &base, Query::All);
    let is_touched = has_edits(cx.view().top_view()) || from.writer.journal.has_changes_in_memory();
    if from.origin == Origin::OwnSource && !is_touched {
        cx.top_controller().close().await;
    }
}

fn has_edits(top: ViewRef<'_>) -> bool {
    top.with_all_sub_views()
        .filter_map(ViewRef::of_type::<TextView>)
        .any(|pane| pane.read(TextView::pending_input).is_some())
}
