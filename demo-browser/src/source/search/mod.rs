//! Finds methods and classes: by their names as the user types, and by what their text says.
//!
//! A search by name has to keep up with the keys, so it works on an index of its own, in which the
//! names lie side by side in lower case. A search of the text has no index.

mod changes;
mod filtered;
mod folding;
mod labels;
mod letters;
mod matching;
mod name_index;
mod name_search;
mod narrowing;
mod references;
mod text;
mod twins;
mod words;

pub use self::filtered::FilteredMethods;
pub use self::name_search::NameSearch;
pub(super) use self::references::ReferenceSearch;
pub(super) use self::text::TextSearch;
pub use self::twins::row_labels;
