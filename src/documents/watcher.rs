//! Hearing from the system that a file may have changed.

use std::path::Path;

/// Watches a file until it is dropped.
pub(super) struct FileWatcher {
    #[cfg(feature = "file-watching")]
    _watcher: notify::RecommendedWatcher,
}

impl FileWatcher {
    /// Has `on_change` called, on another thread, after anything that may have changed the file.
    /// Returns `None` if the system cannot watch it.
    ///
    /// It is the folder that is watched, since a program that saves safely puts a new file in the
    /// place of the old. For a link, so is the folder that the link leads to.
    #[cfg(feature = "file-watching")]
    pub(super) fn start(path: &Path, on_change: impl Fn() + Send + 'static) -> Option<Self> {
        use notify::{Event, RecursiveMode, Watcher};

        use super::disk::{in_real_folder, real_path};

        let files = [in_real_folder(path), real_path(path)];
        let wanted = files.clone();
        let may_be_change = move |event: Event| {
            let is_file_or_its_folder =
                |changed: &std::path::PathBuf| wanted.iter().any(|file| file.starts_with(changed));
            // To read the file is an event too, and must not lead to reading it again.
            event.need_rescan()
                || (!event.kind.is_access() && event.paths.iter().any(is_file_or_its_folder))
        };
        let mut watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
            if event.is_ok_and(&may_be_change) {
                on_change();
            }
        })
        .ok()?;
        for file in &files {
            watcher
                .watch(file.parent()?, RecursiveMode::NonRecursive)
                .ok()?;
        }
        Some(Self { _watcher: watcher })
    }

    /// Returns `None`, since the program was built without the feature `file-watching`.
    #[cfg(not(feature = "file-watching"))]
    pub(super) fn start(_path: &Path, _on_change: impl Fn() + Send + 'static) -> Option<Self> {
        None
    }
}
