use std::collections::{HashMap, HashSet};
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::analysis::{fingerprint, without_raw_mark};
use super::{Method, SourceFile};

const OWN_SOURCE: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/own_source.rs"));

/// All the methods that were read, sorted by owner and selector, with those of no named owner last.
#[derive(Clone, Default)]
pub struct Library {
    files: HashMap<PathBuf, Arc<SourceFile>>,
    methods: Arc<Vec<Method>>,
    folder_problems: Vec<String>,
    problems: Vec<String>,
    progress: Option<Progress>,
}

/// What a library is to take on.
#[derive(Debug, Default)]
pub struct News {
    /// New files, and new versions.
    pub files: Vec<Arc<SourceFile>>,
    /// Files that are no more.
    pub gone: Vec<PathBuf>,
    /// How far the first reading has come.
    pub progress: Option<Progress>,
    /// What went wrong in the folders. This comes once they have all been read.
    pub folder_problems: Option<Vec<String>>,
}

/// A count of files.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    /// Those that are read.
    pub done: usize,
    /// All of them, or 0 while they are being looked for.
    pub total: usize,
}

/// Which methods to list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Query {
    /// Every method.
    All,
    /// Those with this selector.
    Implementors(String),
    /// Those that refer to this selector.
    Senders(String),
}

/// Filling.
impl Library {
    /// One whose [news](Self::take) is on its way.
    pub fn awaiting() -> Self {
        Self {
            progress: Some(Progress::default()),
            ..Self::default()
        }
    }

    /// The browser's own source and the framework's, as they were when it was built.
    pub fn own_source() -> Self {
        Self::from_texts(OWN_SOURCE.iter().copied())
    }

    /// Reads files that are only in memory, each as its path and its text.
    pub fn from_texts<'a>(files: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let (mut library, files) = (Self::default(), Vec::from_iter(files));
        let mut news = News::default();
        super::loading::in_parallel(
            &files,
            |(path, text)| SourceFile::from_text(path.as_ref(), text),
            |it| news.files.push(it),
        );
        library.take(news);
        library
    }

    /// Adds, replaces and removes files.
    pub fn take(
        &mut self,
        News {
            mut files,
            gone,
            progress,
            folder_problems,
        }: News,
    ) {
        // Our own writes come back from the disk as news.
        files.retain(|new| {
            self.files.get(&new.path).is_none_or(|old| {
                old.bytes() != new.bytes()
                    || old.problems != new.problems
                    || old.encoding != new.encoding
            })
        });
        let mut old: Vec<_> = gone
            .iter()
            .filter_map(|path| self.files.remove(path))
            .collect();
        old.extend(
            files
                .iter()
                .filter_map(|file| self.files.insert(file.path.clone(), file.clone())),
        );
        if !old.is_empty() || !files.is_empty() {
            let (old, methods) = (
                HashSet::<_>::from_iter(old.iter().map(Arc::as_ptr)),
                Arc::make_mut(&mut self.methods),
            );
            methods.retain(|method| !old.contains(&Arc::as_ptr(&method.file)));
            methods.extend(files.iter().flat_map(SourceFile::methods));
            methods.sort_by(|a, b| {
                order(a)
                    .cmp(&order(b))
                    .then_with(|| (a.path(), a.index).cmp(&(b.path(), b.index)))
            });
        }
        self.progress = progress
            .or(self.progress)
            .filter(|_| folder_problems.is_none());
        folder_problems
            .into_iter()
            .for_each(|problems| self.folder_problems = problems);
        self.problems = self
            .files
            .values()
            .flat_map(|file| &file.problems)
            .chain(&self.folder_problems)
            .cloned()
            .collect();
        self.problems.sort();
    }
}

fn order(method: &Method) -> (bool, &str, &str) {
    (
        !method.owner().starts_with(char::is_alphabetic),
        method.owner(),
        method.selector(),
    )
}

/// Asking.
impl Library {
    /// All the methods.
    pub fn methods(&self) -> &Arc<Vec<Method>> {
        &self.methods
    }

    /// All the files, in no order.
    pub fn files(&self) -> impl Iterator<Item = &Arc<SourceFile>> {
        self.files.values()
    }

    /// A line for each thing that could not be read.
    pub fn problems(&self) -> &[String] {
        &self.problems
    }

    /// `None` once everything has been read.
    pub fn progress(&self) -> Option<Progress> {
        self.progress
    }

    /// The methods that `query` asks for, in order.
    pub fn find<'a>(&'a self, query: &'a Query) -> impl Iterator<Item = &'a Method> {
        let name = without_raw_mark(query.name().unwrap_or_default());
        let sought = fingerprint(name);
        self.methods.iter().filter(move |method| match query {
            Query::All => true,
            Query::Implementors(_) => method.selector() == name,
            Query::Senders(_) => method.definition().references.contains(&sought),
        })
    }

    /// The newest version of `method`, unless its file no longer has it.
    pub fn latest(&self, method: &Method) -> Option<Method> {
        let file = self.file_at(method.path())?;
        if Arc::ptr_eq(file, &method.file) {
            Some(method.clone())
        } else {
            method.id().find_in(file)
        }
    }

    /// The file that was read by the name `path`.
    pub fn file_at(&self, path: &Path) -> Option<&Arc<SourceFile>> {
        self.files.get(path)
    }
}

impl fmt::Debug for Library {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Library");
        fields
            .field("files", &self.files.len())
            .field("methods", &self.methods.len())
            .field("problems", &self.problems)
            .finish()
    }
}

impl Query {
    /// The selector that it is about.
    pub fn name(&self) -> Option<&str> {
        match self {
            Self::All => None,
            Self::Implementors(name) | Self::Senders(name) => Some(name),
        }
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::All => f.write_str("All methods"),
            Self::Implementors(name) => write!(f, "Implementors of {name}"),
            Self::Senders(name) => write!(f, "Senders of {name}"),
        }
    }
}
