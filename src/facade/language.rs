//! Other languages: translated words, and numbers as the user writes them.
//!
//! Apply a [`Language`] and a [`Locale`] before opening any window, and pass the program's own
//! words through [`tr`]. The repository's `po` folder has a template of the stock words, and a
//! translation into German.
//!
//! ```
//! use smalltalk_mvc::language::{Language, Locale, tr};
//! use smalltalk_mvc::prelude::*;
//!
//! fn open(ui: &Ui) {
//!     Language::from_pairs([("Weight", "Gewicht")]).apply(ui);
//!     Locale::system().apply(ui);
//!
//!     let weight = ui.model(2.5);
//!     ui.top_view(weight, tr("Weight")).content(FieldView::on(weight)).open();
//! }
//! ```

pub use mvc_core::{
    Grouped, Language, Locale, Phrase, PoError, tr, tr_in, tr_plural, tr_with, translatable,
};
