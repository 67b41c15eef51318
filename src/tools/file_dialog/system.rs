//! Asks for a file with the system's own dialog.

use std::path::{Path, PathBuf};
use std::time::Duration;

use mvc_core::Control;

use super::entries::printable;
use super::{Purpose, Request, may_replace};
use crate::host::DialogParent;
use crate::system::HasWindowSystem;

/// No user cancels a dialog sooner than this. A system that has no dialog reports a cancel at once.
const QUICKEST_CANCEL: Duration = Duration::from_millis(300);

/// What came of trying the system's dialog.
pub(super) enum Outcome {
    /// The user chose this file, or cancelled.
    Answered(Option<PathBuf>),
    /// The system has none, or the user may not see all of its files.
    Unavailable,
}

pub(super) async fn ask(cx: Control<'_>, request: &Request) -> Outcome {
    let ui = cx.ui();
    if !ui.global::<HasWindowSystem>().0 || request.scope.is_confined() || cx.sensor().is_guest() {
        return Outcome::Unavailable;
    }

    let mut folder = request.scope.start(ui, request.given_folder());
    loop {
        let opened_at = ui.now();
        let Some(mut path) = show(cx, request, &folder).await else {
            let was_shown = ui.now().saturating_sub(opened_at) > QUICKEST_CANCEL;
            return if was_shown {
                Outcome::Answered(None)
            } else {
                Outcome::Unavailable
            };
        };
        if let Some(parent) = path.parent() {
            request.scope.end_in(ui, parent);
            folder = parent.to_owned();
        }

        // The system has asked about replacing only the name that was typed.
        if let Some(extension) = request.extension_with(None)
            && path.extension().is_none()
        {
            path.add_extension(extension);
            let name = printable(path.file_name().unwrap_or_default());
            if path.exists() && !may_replace(cx, &name).await {
                continue;
            }
        }
        return Outcome::Answered(Some(path));
    }
}

async fn show(cx: Control<'_>, request: &Request, folder: &Path) -> Option<PathBuf> {
    let mut dialog = rfd::AsyncFileDialog::new()
        .set_title(request.title())
        .set_directory(folder);
    if !request.dialog.file_name.is_empty() {
        dialog = dialog.set_file_name(&request.dialog.file_name);
    }
    for filter in &request.dialog.filters {
        dialog = dialog.add_filter(&filter.name, &filter.extensions);
    }
    let parent = DialogParent::of(cx.ui());
    if let Some(window) = &parent {
        dialog = dialog.set_parent(&**window);
    }

    let file = match request.purpose {
        Purpose::Open => dialog.pick_file().await,
        Purpose::OpenFolder => dialog.pick_folder().await,
        Purpose::Save => dialog.save_file().await,
    };

    // Discard what was clicked in our own windows meanwhile: it was not meant to happen later.
    cx.ui().event_queue().flush();
    file.map(|file| file.path().into())
}
