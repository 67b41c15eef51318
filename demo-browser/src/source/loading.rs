//! Reading on every core, and reading again what changes.

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::{Duration, Instant, SystemTime};

use notify::{Event, EventKind, RecommendedWatcher, RecursiveMode, Watcher};

use super::finding::{Found, is_source};
use super::{Encoding, Library, News, Progress, ReadError, SourceFile, Sources};

const BETWEEN_BATCHES: Duration = Duration::from_millis(100);
/// An editor's save is often several steps.
const TIME_TO_SETTLE: Duration = Duration::from_millis(80);

/// When a file was last written, and its length. A pipe has none.
type Stamp = Option<(SystemTime, u64)>;

impl Sources {
    /// Reads everything, now.
    pub fn read(&self) -> Library {
        let (found, mut library) = (self.find(), Library::default());
        let mut news = News {
            folder_problems: Some(found.problems),
            ..News::default()
        };
        in_parallel(
            &found.files,
            |path| self.read_file(path, None),
            |file| news.files.push(file),
        );
        library.take(news);
        library
    }

    /// Reads everything on other threads, and then sleeps until something changes. `tell` gets the
    /// news in batches, and answers whether more is wanted.
    pub fn follow(self, tell: impl FnMut(News) -> bool + Send + 'static) {
        thread::spawn(move || {
            Follower {
                sources: self,
                stamps: None,
                encodings: HashMap::new(),
                tell,
            }
            .run()
        });
    }

    fn read_file(&self, path: &Path, earlier: Option<Encoding>) -> Arc<SourceFile> {
        let unreadable =
            |error| SourceFile::unreadable(path, ReadError(path.into(), error).to_string());
        SourceFile::read_after(path, self.encoding, earlier).unwrap_or_else(unreadable)
    }
}

struct Follower<T> {
    sources: Sources,
    /// `None` until the first reading.
    stamps: Option<HashMap<PathBuf, Stamp>>,
    /// That of each file when it was last read. An edit can remove every sign of it from the bytes.
    encodings: HashMap<PathBuf, Encoding>,
    tell: T,
}

impl<T: FnMut(News) -> bool> Follower<T> {
    fn run(mut self) {
        let (sender, events) = mpsc::channel();
        let mut watcher = notify::recommended_watcher(sender);
        loop {
            let mut found = self.sources.find();
            if let Err(error) = watch(&mut watcher, &found.folders) {
                found
                    .problems
                    .push(format!("changes by other programs may go unseen: {error}"));
            }
            let matters = |event: notify::Result<Event>| {
                event.is_err() || event.is_ok_and(|it| may_matter(&it, &found))
            };
            if !self.read_changes(&found) || !events.iter().any(matters) {
                return;
            }
            thread::sleep(TIME_TO_SETTLE);
            events.try_iter().for_each(drop);
        }
    }

    fn read_changes(&mut self, found: &Found) -> bool {
        let stamps: HashMap<_, _> = found
            .files
            .iter()
            .map(|path| (path.clone(), stamp(path)))
            .collect();
        let (is_first, old) = (
            self.stamps.is_none(),
            self.stamps.take().unwrap_or_default(),
        );
        let changed = found
            .files
            .iter()
            .filter(|path| old.get(*path) != stamps.get(*path));
        let changed: Vec<_> = changed
            .map(|path| (path, self.encodings.get(path).copied()))
            .collect();
        let (mut files, mut done, mut told) = (Vec::new(), 0, Instant::now());
        in_parallel(
            &changed,
            |(path, earlier)| self.sources.read_file(path, *earlier),
            |file| {
                if file.is_on_disk {
                    self.encodings.insert(file.path.clone(), file.encoding);
                }
                files.push(file);
                done += 1;
                if is_first && (done == 1 || told.elapsed() > BETWEEN_BATCHES) {
                    let progress = Some(Progress {
                        done,
                        total: changed.len(),
                    });
                    (self.tell)(News {
                        files: std::mem::take(&mut files),
                        progress,
                        ..News::default()
                    });
                    told = Instant::now();
                }
            },
        );
        let gone = old
            .into_keys()
            .filter(|path| !stamps.contains_key(path))
            .collect();
        self.stamps = Some(stamps);
        (self.tell)(News {
            files,
            gone,
            progress: None,
            folder_problems: Some(found.problems.clone()),
        })
    }
}

/// Each folder by itself, as watching a whole tree would take in what is ignored.
fn watch(
    watcher: &mut notify::Result<RecommendedWatcher>,
    folders: &HashSet<PathBuf>,
) -> Result<(), String> {
    let watcher = watcher.as_mut().map_err(|error| error.to_string())?;
    let mut paths = watcher.paths_mut();
    let failures = folders
        .iter()
        .filter(|it| it.is_dir())
        .filter_map(|it| paths.add(it, RecursiveMode::NonRecursive).err());
    failures
        .last()
        .map_or(paths.commit(), Err)
        .map_err(|error| error.to_string())
}

fn may_matter(event: &Event, found: &Found) -> bool {
    let counts = |path: &PathBuf| {
        is_source(path)
            || path.ends_with(".gitignore")
            || found.real_paths.contains(path)
            || found.folders.contains(path)
            || path.is_dir()
    };
    event.need_rescan()
        || (!matches!(event.kind, EventKind::Access(_)) && event.paths.iter().any(counts))
}

fn stamp(path: &Path) -> Stamp {
    let file = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
    Some((file.modified().ok()?, file.len()))
}

/// `take` runs on this thread, with the results in no order.
pub(super) fn in_parallel<I: Sync, R: Send>(
    items: &[I],
    work: impl Fn(&I) -> R + Sync,
    take: impl FnMut(R),
) {
    let (next, (sender, results)) = (AtomicUsize::new(0), mpsc::channel());
    thread::scope(|scope| {
        for sender in vec![
            sender;
            thread::available_parallelism()
                .map_or(1, usize::from)
                .min(items.len())
        ] {
            let items = std::iter::from_fn(|| items.get(next.fetch_add(1, Ordering::Relaxed)));
            let work = &work;
            scope.spawn(move || {
                items
                    .map(work)
                    .try_for_each(|result| sender.send(result))
                    .is_ok()
            });
        }
        results.into_iter().for_each(take);
    });
}
