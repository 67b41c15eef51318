#![allow(dead_code, reason = "each test program uses a part")]

use std::fs;
use std::path::{Path, PathBuf};

use demo_browser::saving::{Journal, Scribe};
use demo_browser::source::{Library, Method, Sources};
use tempfile::TempDir;

pub const SOURCES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/sources");

/// A copy of the sample sources that can be written to, and a journal beside it.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        let scratch = Self(tempfile::tempdir().unwrap());
        copy(SOURCES.as_ref(), &scratch.path(""));
        scratch
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join("code").join(name)
    }

    pub fn scribe(&self) -> Scribe {
        Scribe {
            journal: Journal::at(self.0.path().join("data/journal")),
            is_read_only: false,
        }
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

    /// With a stand-in for each byte that is not UTF-8.
    pub fn text(&self, name: &str) -> String {
        String::from_utf8_lossy(&self.bytes(name)).into()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.path(name), bytes).unwrap();
    }

    #[track_caller]
    pub fn method(&self, name: &str, selector: &str) -> Method {
        self.read(name)
            .methods()
            .iter()
            .find(|it| it.selector() == selector)
            .unwrap()
            .clone()
    }

    /// Accepts `text` for a method, and answers what the user would be told of a failure.
    pub fn accept(&self, name: &str, selector: &str, text: &str) -> Result<(), String> {
        self.scribe()
            .accept(&self.method(name, selector), text)
            .map(drop)
            .map_err(|error| error.to_string())
    }
}

fn copy(from: &Path, to: &Path) {
    if from.is_dir() {
        fs::create_dir_all(to).unwrap();
        fs::read_dir(from)
            .unwrap()
            .flatten()
            .for_each(|entry| copy(&entry.path(), &to.join(entry.file_name())));
    } else {
        fs::write(to, fs::read(from).unwrap()).unwrap();
    }
}

/// Each method's label and text.
pub fn contents(library: &Library) -> Vec<(String, String)> {
    library
        .methods()
        .iter()
        .map(|it| (it.to_string(), it.text()))
        .collect()
}
