//! The definitions and comments of classes, and their hierarchies.

mod editing;
mod hierarchy;
mod reading;

use std::path::Path;

use demo_browser::source::{Class, Library, SourceFile, Sources};

/// Reads a file or a folder under `tests`.
fn sample(name: &str) -> Library {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests")
        .join(name);
    Sources::new(vec![path], None).unwrap().read()
}

#[track_caller]
fn class_in(library: &Library, name: &str) -> Class {
    library.class_named(name, Path::new("")).unwrap()
}

/// Returns the first class in a file of that `name` and `text`.
#[track_caller]
fn first_class(name: &str, text: &str) -> Class {
    let file = SourceFile::from_text(name.as_ref(), text);
    file.classes().next().unwrap()
}
