//! Reads Rust. Files are listed, and panes are coloured, with a light parser that makes what it can
//! of broken code. Only a text that is to be saved is checked in full, with `syn`.

mod analysis;
mod braces;
mod calls;
mod chains;
mod impl_heading;
mod insertion;
mod large_stack;
mod lexer;
mod outline;
mod parser;
mod preamble;
mod returning;
mod scopes;
mod syntax;
pub(super) mod writing;

pub(super) use self::analysis::analyse;
use self::outline::Purpose;
pub(super) use self::syntax::{check, check_type};
use super::Language;
use super::parsed_file::ParsedFile;

/// Returns whether an old editor has ended every line with CR. In any other Rust file only LF ends
/// a line.
pub(super) fn has_only_cr(text: &str) -> bool {
    !text.contains('\n') && text.contains('\r')
}

/// Returns whether a file of unknown kind has a function and parses as Rust.
pub(super) fn is_rust(file: &str) -> bool {
    file.contains("fn ") && read(file).problems.is_empty()
}

/// Lists the functions, the types and the trait `impl`s that are written out in `file`.
pub(super) fn read(file: &str) -> ParsedFile<'_> {
    let outline = parser::parse(file, Purpose::Index);
    // A mismatch is often only the result of the damage, so one problem is enough.
    let (offset, message) = match (&outline.damage, outline.mismatch) {
        (Some(fault), _) => (fault.range.start, fault.message),
        (None, Some(offset)) => (offset, "does not parse; methods near here may be missing"),
        (None, None) => return outline.file,
    };

    let mut parsed = if outline.is_abandoned {
        ParsedFile::new(file, Language::Rust)
    } else {
        outline.file
    };
    parsed.is_sound = outline.damage.is_none();
    parsed.report(offset, message);
    parsed
}
