//! Imports and helpers that the tests of languages share.

pub use smalltalk_mvc::language::*;
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;

pub const GERMAN: &str = include_str!("../../po/de.po");

pub fn locale(name: &str) -> Locale {
    Locale::named(name).unwrap()
}

/// Returns a program with no windows, in the language of a PO file.
pub fn speaking(po: &str) -> Harness {
    Harness::open(|ui| Language::from_po(po).unwrap().apply(ui))
}
