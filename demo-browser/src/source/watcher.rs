//! Reads the sources on another thread, and reads again those that change.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant, SystemTime};
use std::{fs, mem, thread};

use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher};
use smalltalk_mvc::tools::TextEncoding;

use super::parallel::in_parallel;
use super::smalltalk::classes::folder::is_properties;
use super::walk::{FoundFiles, is_source_file};
use super::{LibraryUpdate, Progress, SourceFile, Sources};

/// How often the first reading reports its progress.
const BETWEEN_BATCHES: Duration = Duration::from_millis(100);
/// How long to wait after a change before reading. An editor's save is often several steps.
const TIME_TO_SETTLE: Duration = Duration::from_millis(80);

impl Sources {
    /// Reads everything on other threads, and then sleeps until something changes. `send` gets the
    /// updates in batches, and returns whether more are wanted.
    pub fn watch(self, send: impl FnMut(LibraryUpdate) -> bool + Send + 'static) {
        let watcher = SourceWatcher {
            sources: self,
            stamps: HashMap::new(),
            encodings: HashMap::new(),
            is_first_reading: true,
            send,
        };
        thread::spawn(move || watcher.run());
    }
}

/// The state of the thread that watches the sources.
struct SourceWatcher<F> {
    sources: Sources,
    /// The stamp of each file at the last reading.
    stamps: HashMap<PathBuf, Option<FileStamp>>,
    /// The encoding of each file at the last reading. An edit can remove every sign of it from the
    /// bytes.
    encodings: HashMap<PathBuf, TextEncoding>,
    is_first_reading: bool,
    send: F,
}

/// What shows that a file has changed, without reading it.
#[derive(PartialEq)]
struct FileStamp {
    modified: SystemTime,
    length: u64,
}

impl<F: FnMut(LibraryUpdate) -> bool> SourceWatcher<F> {
    /// Reads what has changed and waits for more, until no more updates are wanted.
    fn run(mut self) {
        let (sender, events) = mpsc::channel();
        let mut watcher = notify::recommended_watcher(sender);
        loop {
            let mut found = self.sources.find();
            if let Err(error) = watch_folders(&mut watcher, &found.folders) {
                let problem = format!("changes by other programs may go unseen: {error}");
                found.problems.push(problem);
            }
            let update = self.read_changes(&found);
            if !(self.send)(update) {
                return;
            }

            let has_changed = events.iter().any(|event| match event {
                Ok(event) => may_matter(&event, &found),
                Err(_) => true,
            });
            if !has_changed {
                return;
            }
            thread::sleep(TIME_TO_SETTLE);
            // Discards the events that came meanwhile. The next reading covers them.
            while events.try_recv().is_ok() {}
        }
    }

    /// Reads the files that are new or have changed, and returns the update that completes the
    /// reading.
    fn read_changes(&mut self, found: &FoundFiles) -> LibraryUpdate {
        let stamps = found
            .files
            .iter()
            .map(|path| (path.clone(), FileStamp::of(path)))
            .collect();
        let old_stamps = mem::replace(&mut self.stamps, stamps);
        let has_changed = |path: &PathBuf| old_stamps.get(path) != self.stamps.get(path);

        // A `FileTree` method has its class's name and category from the class's properties.
        let redefined_folders: HashSet<_> = found
            .files
            .iter()
            .filter(|path| is_properties(path) && has_changed(path))
            .filter_map(|path| path.parent())
            .collect();
        let is_of_redefined_class = |path: &Path| {
            let class_folder = path.ancestors().nth(2);
            class_folder.is_some_and(|folder| redefined_folders.contains(folder))
        };
        let changed: Vec<_> = found
            .files
            .iter()
            .filter(|path| has_changed(path) || is_of_redefined_class(path))
            .map(|path| (path, self.encodings.get(path).copied()))
            .collect();
        let files = self.read_files(&changed);
        self.is_first_reading = false;

        let removed = old_stamps
            .into_keys()
            .filter(|path| !self.stamps.contains_key(path))
            .collect();
        LibraryUpdate {
            files,
            removed,
            progress: None,
            folder_problems: Some(found.problems.clone()),
            unread: found.unread.clone(),
        }
    }

    /// Reads each path, given its earlier encoding. The first reading sends batches as it goes, so
    /// that the window fills. Returns the files that have not been sent.
    fn read_files(&mut self, paths: &[(&PathBuf, Option<TextEncoding>)]) -> Vec<Arc<SourceFile>> {
        let mut unsent = Vec::new();
        let mut progress = Progress {
            done: 0,
            total: paths.len(),
        };
        let mut last_sent = Instant::now();
        let receive = |file: Arc<SourceFile>| {
            if file.is_on_disk {
                self.encodings.insert(file.path.clone(), file.encoding);
            }
            unsent.push(file);
            progress.done += 1;

            let is_due = progress.done == 1 || last_sent.elapsed() > BETWEEN_BATCHES;
            if self.is_first_reading && is_due {
                (self.send)(LibraryUpdate {
                    files: mem::take(&mut unsent),
                    progress: Some(progress),
                    ..LibraryUpdate::default()
                });
                last_sent = Instant::now();
            }
        };
        in_parallel(
            paths,
            |(path, earlier)| self.sources.read_file(path, *earlier),
            receive,
        );
        unsent
    }
}

impl FileStamp {
    /// Returns `None` for a pipe, or for a file that is missing.
    fn of(path: &Path) -> Option<Self> {
        let metadata = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
        Some(Self {
            modified: metadata.modified().ok()?,
            length: metadata.len(),
        })
    }
}

/// Watches each folder by itself, since watching a whole tree would take in what is ignored. Of
/// several failures it returns the last.
fn watch_folders(
    watcher: &mut notify::Result<RecommendedWatcher>,
    folders: &HashSet<PathBuf>,
) -> Result<(), String> {
    let watcher = watcher.as_mut().map_err(|error| error.to_string())?;
    let mut paths = watcher.paths_mut();
    let mut added = Ok(());
    for folder in folders.iter().filter(|folder| folder.is_dir()) {
        if let Err(error) = paths.add(folder, RecursiveMode::NonRecursive) {
            added = Err(error);
        }
    }
    let committed = paths.commit();
    added.and(committed).map_err(|error| error.to_string())
}

/// Returns whether `event` could have changed which files there are to read, or any of their bytes.
fn may_matter(event: &Event, found: &FoundFiles) -> bool {
    let is_relevant = |path: &PathBuf| {
        is_source_file(path)
            || path.ends_with(".gitignore")
            || found.real_paths.contains(path)
            || found.folders.contains(path)
            || path.is_dir()
    };
    let is_change = !matches!(event.kind, EventKind::Access(_));
    event.need_rescan() || (is_change && event.paths.iter().any(is_relevant))
}
