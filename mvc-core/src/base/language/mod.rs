//! The user's language: the words that a program shows.

mod current;
mod placeholders;
mod translation;
mod words;

pub(crate) use current::{Conventions, OwnConventions};
pub use translation::{Language, Phrase};
pub use words::{tr, tr_in, tr_with, translatable};
