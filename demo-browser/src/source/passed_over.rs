//! A file that has the extension of source code and is not listed, and the reason.

use std::fmt;
use std::path::{Path, PathBuf};

use super::Format;
use super::parsed_file::ParsedFile;
use super::smalltalk::chunks;
use super::walk::has_extension;

/// A file that gives no methods and no problems, though its name suggests source code.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PassedOver {
    /// Its path, as the user named it.
    pub path: PathBuf,
    /// Why it is not listed.
    pub reason: PassReason,
}

/// Why a file is [passed over](PassedOver).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PassReason {
    /// It is in another language, or in a format that has no reader.
    UnknownFormat,
    /// Its name starts with a dot.
    Hidden,
    /// A `.gitignore` or the like names it.
    Ignored,
}

impl fmt::Display for PassedOver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reason = match self.reason {
            PassReason::UnknownFormat => "it is in no format that the browser reads",
            PassReason::Hidden => "it is hidden",
            PassReason::Ignored => "a .gitignore or the like names it",
        };
        write!(f, "{}: {reason}", self.path.display())
    }
}

/// Returns whether a file is in none of the formats, though `format` was the best guess. A script,
/// a package's manifest or a class with no methods is no stranger.
pub(super) fn is_stranger(path: &Path, format: Format, parsed: &ParsedFile<'_>) -> bool {
    if !parsed.definitions.is_empty() {
        return false;
    }
    match format {
        // A line of JavaScript, such as `const a = 1`, can pass for a do-it.
        Format::Chunks if has_extension(path, "gs") => parsed.classes.is_empty(),
        Format::Chunks => {
            parsed.classes.is_empty() && !is_metadata(path) && !chunks::is_chunk_file(parsed.text)
        }
        // `items.extend [` and `Eval[0]` can turn up in the languages that share an extension.
        Format::Gnu => parsed.classes.is_empty() && !has_extension(path, "st"),
        Format::Tonel | Format::FileTree | Format::Topaz | Format::Rust => false,
    }
}

/// Returns whether `path` is where `FileTree` or Tonel keeps notes on a package or a repository.
fn is_metadata(path: &Path) -> bool {
    let is_in_monticello_folder = path
        .parent()
        .is_some_and(|folder| folder.ends_with("monticello.meta"));
    is_in_monticello_folder || path.ends_with("properties.st")
}
