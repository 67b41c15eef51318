//! Other languages: translated words, and numbers as the user writes them.

pub use mvc_core::{Language, Phrase, tr, tr_in, tr_with, translatable};
