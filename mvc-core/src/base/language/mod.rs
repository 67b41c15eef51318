//! The user's language and locale: the words that a program shows, and how it writes numbers and
//! dates.

mod current;
mod date;
mod date_style;
mod date_table;
mod grouped;
mod locale;
mod locale_names;
mod locale_table;
mod numerals;
mod parsing;
mod placeholders;
mod plural_rule;
mod po_catalog;
mod po_syntax;
mod translation;
mod words;

pub(crate) use current::{Conventions, OwnConventions};
pub use date::CalendarDate;
pub use grouped::Grouped;
pub use locale::Locale;
pub use po_syntax::PoError;
pub use translation::{Language, Phrase};
pub use words::{tr, tr_in, tr_plural, tr_with, translatable};
