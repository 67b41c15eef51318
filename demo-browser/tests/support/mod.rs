//! What the browser's test programs share.
#![allow(dead_code, reason = "each test program uses a part")]

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use demo_browser::saving::{Journal, MethodWriter};
use demo_browser::source::{Library, Method, Sources};
use tempfile::TempDir;

/// The folder of the sample sources.
pub const SOURCES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/sources");

/// The folder of the samples of further dialects.
pub const DIALECTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/dialects");

/// A copy of the sample sources that can be written to, and a journal beside it.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        let scratch = Self(tempfile::tempdir().unwrap());
        copy(SOURCES.as_ref(), &scratch.path(""));
        scratch
    }

    /// Makes one that has just the sample `name`, with the rest of its folder if it is in one.
    pub fn with_only(name: &str) -> Self {
        let scratch = Self(tempfile::tempdir().unwrap());
        let outermost = name.split('/').next().unwrap();
        fs::create_dir(scratch.path("")).unwrap();
        copy(
            &Path::new(SOURCES).join(outermost),
            &scratch.path(outermost),
        );
        scratch
    }

    /// Makes one that has the samples of the other dialects too.
    pub fn with_dialects() -> Self {
        let scratch = Self::new();
        let dialects = Path::new(SOURCES).with_file_name("dialects");
        copy(&dialects, &scratch.path(""));
        scratch
    }

    /// Returns the text of each file under `name`, with its odd bytes escaped. A folder has none.
    pub fn tree(&self, name: &str) -> BTreeMap<PathBuf, Option<String>> {
        let mut tree = BTreeMap::new();
        let mut unvisited = vec![self.path(name)];
        while let Some(path) = unvisited.pop() {
            if let Ok(entries) = fs::read_dir(&path) {
                unvisited.extend(entries.map(|entry| entry.unwrap().path()));
            }
            let bytes = fs::read(&path).ok();
            tree.insert(path, bytes.map(|bytes| bytes.escape_ascii().to_string()));
        }
        tree
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join("code").join(name)
    }

    pub fn writer(&self) -> MethodWriter {
        writer_with_journal(self.0.path().join("data/journal"))
    }

    pub fn sources(&self, name: &str) -> Sources {
        Sources::new(vec![self.path(name)], None).unwrap()
    }

    pub fn read(&self, name: &str) -> Library {
        self.sources(name).read()
    }

    pub fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Returns a file's text, with a stand-in for each byte that is not UTF-8.
    pub fn text(&self, name: &str) -> String {
        String::from_utf8_lossy(&self.bytes(name)).into()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.path(name), bytes).unwrap();
    }

    #[track_caller]
    pub fn method(&self, name: &str, selector: &str) -> Method {
        method_in(&self.read(name), selector)
    }

    /// Accepts `text` for a method. The error is what the user would be told.
    pub fn accept(&self, name: &str, selector: &str, text: &str) -> Result<(), String> {
        match self.writer().accept(&self.method(name, selector), text) {
            Ok(_) => Ok(()),
            Err(error) => Err(error.to_string()),
        }
    }
}

fn copy(from: &Path, to: &Path) {
    if from.is_dir() {
        fs::create_dir_all(to).unwrap();
        for entry in fs::read_dir(from).unwrap().flatten() {
            copy(&entry.path(), &to.join(entry.file_name()));
        }
    } else {
        // Unlike `fs::copy`, this makes a writable file from a read-only one.
        fs::write(to, fs::read(from).unwrap()).unwrap();
    }
}

pub fn writer_with_journal(path: impl Into<PathBuf>) -> MethodWriter {
    MethodWriter {
        journal: Journal::at(path),
        is_read_only: false,
    }
}

/// Returns the first method with that selector.
#[track_caller]
pub fn method_in(library: &Library, selector: &str) -> Method {
    let found = library
        .methods()
        .iter()
        .find(|method| method.selector() == selector);
    found.unwrap().clone()
}

/// Returns each method's label and text.
pub fn contents(library: &Library) -> Vec<(String, String)> {
    library
        .methods()
        .iter()
        .map(|method| (method.to_string(), method.text()))
        .collect()
}
