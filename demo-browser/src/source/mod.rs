//! Reads source code into methods. It knows nothing of the UI.

mod analysis;
mod decode;
mod files;
mod library;
mod method;
mod rust;
mod smalltalk;

pub use analysis::{Analysis, Reference, Role};
pub use files::ReadError;
pub use library::{Library, Query};
pub use method::{Language, Method};

/// What a reader makes of one file.
#[derive(Default)]
struct Reading {
    definitions: Vec<method::Definition>,
    /// Each with its line.
    problems: Vec<(usize, &'static str)>,
}
