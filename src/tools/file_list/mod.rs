//! The file list: a pattern, the names that match it, and the text of one.

mod commands;
mod model;
mod pattern;
mod window;

pub use model::FileList;
