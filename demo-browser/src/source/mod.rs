//! Reads source code into methods, and works out what a file would be with one of them changed. It
//! knows nothing of the UI, and writes nothing.

mod alignment;
mod analysis;
mod edit;
mod encoding;
mod file;
mod finding;
mod format;
mod library;
mod line_ends;
mod loading;
mod method;
mod reading;
mod rust;
mod smalltalk;
mod splicing;

pub use analysis::{Analysis, Language, Reference, Role, SyntaxError};
pub use edit::{Edit, EditError};
pub use encoding::Encoding;
pub use file::SourceFile;
pub use finding::{ReadError, Sources};
pub use format::Format;
pub use library::{Library, News, Progress, Query};
pub use method::{Method, MethodId};

/// Code whose brackets nest deeper is refused.
const DEEPEST_NESTING: usize = 1000;
const TOO_DEEP: &str = "brackets nest more than 1,000 deep";
