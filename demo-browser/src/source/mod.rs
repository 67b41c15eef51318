//! Reads source code into methods, and works out what a file would be with one of them changed. It
//! knows nothing of the UI, and writes nothing.
//!
//! [`Sources`] finds the files. Each becomes a [`SourceFile`], by way of the reader for its
//! [`Format`], and a [`Library`] lists the [`Method`]s of them all.

mod alignment;
mod analysis;
mod class;
mod class_index;
mod destination;
mod edit;
mod edit_error;
mod encoding;
mod file;
mod file_change;
mod format;
mod hierarchy;
mod inheritance;
mod library;
mod line_ends;
mod lines;
mod method;
mod order;
mod parallel;
mod parsed_file;
mod passed_over;
mod place;
mod query;
mod read_back;
mod rust;
mod search;
mod smalltalk;
mod sources;
mod splicing;
mod walk;
mod watcher;

pub use analysis::{Analysis, Language, Reference, SyntaxError, SyntaxRole};
pub use class::{Class, ClassId, ClassKind};
pub use destination::Destination;
pub use edit::Edit;
pub use edit_error::EditError;
pub use file::SourceFile;
pub use file_change::FileChange;
pub use format::Format;
pub use hierarchy::{HierarchyRow, Relation};
pub use inheritance::Overriding;
pub use library::{Library, LibraryUpdate, Progress};
pub use method::{Method, MethodId};
pub use passed_over::{PassReason, PassedOver};
pub use place::Place;
pub use query::Query;
pub use search::{FilteredMethods, NameSearch, row_labels};
pub use sources::{ReadError, Sources};

/// How deep brackets may nest. Deeper code is refused.
const DEEPEST_NESTING: usize = 1000;
const TOO_DEEP: &str = "brackets nest more than 1,000 deep";
