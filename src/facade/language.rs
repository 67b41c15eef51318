//! Other languages: translated words, and numbers as the user writes them.

pub use mvc_core::{
    Grouped, Language, Locale, Phrase, PoError, tr, tr_in, tr_plural, tr_with, translatable,
};
