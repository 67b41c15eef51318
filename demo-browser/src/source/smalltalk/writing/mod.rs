//! Works out how each Smalltalk format adds a method, removes one, and gives one another protocol.
//!
//! A format's module returns the pieces of text to replace. This one makes the replacements, and
//! checks that the result reads as was meant.

mod bracketed;
mod chunk_habits;
mod chunk_outline;
mod chunk_places;
mod chunks;
pub(in crate::source) mod dolphin;
pub(in crate::source) mod filetree;
pub(in crate::source) mod filetree_folder;
mod gnu;
mod manifest;
mod organization;
mod tonel;
mod topaz;

use std::ops::Range;
use std::sync::Arc;

pub(in crate::source) use self::chunk_habits::is_from_stamping_system;
use self::chunk_outline::HeaderStyle;
use self::chunks::ChunkFile;
use super::is_blank;
use super::sends::summarise;
use crate::source::file_change::Replacement;
use crate::source::parsed_file::Definition;
use crate::source::{Destination, EditError, Format, Language, Method, SourceFile};

/// The protocol of a method that has been given none, in the dialects that need one.
const UNCLASSIFIED: &str = "as yet unclassified";

const EXTENSION_NEEDS_STAR: &str =
    "This is an extension of a class, so a protocol here must start with * and the package's name.";
const STAR_NEEDS_EXTENSION: &str =
    "A protocol that starts with * puts a method in another package, whose own files must hold it.";

/// A method that is to be added.
struct NewMethod<'a> {
    destination: &'a Destination,
    selector: &'a str,
    /// Its text, as a pane shows it.
    text: &'a str,
}

impl NewMethod<'_> {
    /// Returns the protocol that was asked for, or else `default`.
    fn protocol_or<'a>(&'a self, default: &'a str) -> &'a str {
        match self.destination.protocol.as_str() {
            "" => default,
            protocol => protocol,
        }
    }
}

/// Returns the method `text` in the next version of the destination's file.
pub(in crate::source) fn add(
    destination: &Destination,
    selector: &str,
    text: &str,
) -> Result<Method, EditError> {
    let file = &destination.file;
    let owner = destination.owner();
    if find(file, &owner, selector).is_some() {
        return Err(EditError::NameTaken(selector.into()));
    }
    check_protocol(&destination.protocol)?;

    let text = match file.format {
        Format::Gnu => gnu::with_default_protocol(text, &destination.protocol),
        _ => text.into(),
    };
    let new = NewMethod {
        destination,
        selector,
        text: &text,
    };
    let replacements = match file.format {
        Format::Tonel => vec![tonel::addition(&new)?],
        Format::Gnu => vec![gnu::addition(&new)],
        Format::Topaz => vec![topaz::addition(&new)],
        _ => ChunkFile::of(file).addition(&new)?,
    };

    let new_file = file.with_unordered_replacements(replacements)?;
    let method = find(&new_file, &owner, selector).ok_or(EditError::ReadsBackOtherwise)?;
    // In GNU's format the text can name a protocol of its own.
    let may_have_any_protocol = destination.protocol.is_empty() || file.format == Format::Gnu;
    let has_protocol = may_have_any_protocol || method.protocol() == destination.protocol;
    if !has_protocol || !is_same_but_for_blanks(&method.text(), &text) {
        return Err(EditError::ReadsBackOtherwise);
    }
    file.check_rest(0..0, &new_file, method.span())?;
    Ok(method)
}

/// Returns what takes every definition of `method` out of its file.
pub(in crate::source) fn removal(method: &Method) -> Vec<Replacement> {
    let mut replacements = removal_of(method.file(), &definitions_of(method));
    if method.file.format == Format::Chunks {
        replacements.extend(ChunkFile::of(method.file()).unlisting(method));
    }
    replacements
}

/// Returns what must change, apart from its own text, when `method` gets another selector.
pub(in crate::source) fn renaming(method: &Method, selector: &str) -> Vec<Replacement> {
    let mut earlier = definitions_of(method);
    earlier.pop();
    let mut replacements = removal_of(method.file(), &earlier);
    if method.file.format == Format::Chunks {
        replacements.extend(ChunkFile::of(method.file()).relisting(method, selector));
    }
    replacements
}

/// Returns what takes out the definitions whose texts are at `spans`, which are in order.
fn removal_of(file: &SourceFile, spans: &[Range<usize>]) -> Vec<Replacement> {
    let removed = match file.format {
        _ if spans.is_empty() => Vec::new(),
        Format::Tonel => tonel::extents(file, spans),
        Format::Gnu => gnu::extents(file, spans),
        Format::Topaz => topaz::extents(file, spans),
        _ => ChunkFile::of(file).extents(spans),
    };
    removed.into_iter().map(Replacement::removal).collect()
}

/// Returns `method` in the next version of its file, where it has `protocol`. `categories` are all
/// that a Dolphin method is to have, or none if they are to be worked out.
pub(in crate::source) fn reclassify(
    method: &Method,
    protocol: &str,
    categories: &[String],
) -> Result<Method, EditError> {
    check_protocol(protocol)?;
    let file = method.file();
    let replacements = match file.format {
        Format::FileTree => vec![filetree::reclassifying(method, protocol)?],
        Format::Tonel => vec![tonel::reclassifying(method, protocol)?],
        Format::Gnu => vec![gnu::reclassifying(method, protocol)],
        Format::Topaz => topaz::reclassifying(method, protocol),
        _ => ChunkFile::of(file).reclassifying(method, protocol, categories)?,
    };

    let new_file = file.with_unordered_replacements(replacements)?;
    let new = find(&new_file, method.owner(), method.selector())
        .filter(|new| new.protocol() == protocol)
        .filter(|new| file.format == Format::Gnu || new.text() == method.text())
        .ok_or(EditError::ReadsBackOtherwise)?;
    file.check_rest(method.span(), &new_file, new.span())?;
    Ok(new)
}

/// Returns the span of each definition of `method` in its file. The last is the one that stands.
pub(in crate::source) fn definitions_of(method: &Method) -> Vec<Range<usize>> {
    if method.language() == Language::Rust {
        return vec![method.span()];
    }
    let is_same = |other: &Definition| {
        other.group.owner == method.owner() && *other.selector == *method.selector()
    };
    let definitions = every_definition(method.file()).into_iter();
    definitions
        .filter(is_same)
        .map(|same| same.span())
        .collect()
}

/// Returns whether the first version of the browser read `method` as this one does.
pub(in crate::source) fn is_in_classic_form(method: &Method) -> bool {
    let is_classic_language = matches!(
        method.language(),
        Language::Smalltalk | Language::Smalltalk80
    );
    let is_classic_file = match method.file.format {
        Format::Chunks => !is_of_va(method.file()) && !has_odd_quote(method.file()),
        Format::FileTree => !filetree::has_cypress_comment(method),
        Format::Tonel | Format::Gnu => true,
        _ => false,
    };
    let is_classic_name = !method.owner().contains("::") && !method.owner().contains("._");
    is_classic_language && is_classic_file && is_classic_name
}

/// Returns whether a method of `file` has a quote with no partner. The first browser could take
/// that for a sign of single bangs, and then would not write the file.
fn has_odd_quote(file: &SourceFile) -> bool {
    let is_odd = |method: &Definition| {
        let summary = summarise(&file.text[method.span()], file.language);
        summary.unclosed_quote.is_some()
    };
    !file.problems.is_empty() && every_definition(file).iter().any(is_odd)
}

fn is_of_va(file: &SourceFile) -> bool {
    let may_be = file.text.contains("publicMethods") || file.text.contains("privateMethods");
    may_be && ChunkFile::of(file).header_style() == HeaderStyle::Visibility
}

/// Returns the methods in `file`, with those that a later definition hides.
fn every_definition(file: &SourceFile) -> Vec<Definition> {
    let parsed = file.format.read_every_definition(&file.path, &file.text);
    parsed.definitions
}

fn find(file: &Arc<SourceFile>, owner: &str, selector: &str) -> Option<Method> {
    file.methods()
        .find(|method| method.selector() == selector && method.owner() == owner)
}

fn check_protocol(protocol: &str) -> Result<(), EditError> {
    if protocol.contains(char::is_control) {
        let reason = "A protocol's name must be one line, with no control characters.";
        return Err(EditError::Protocol(reason));
    }
    Ok(())
}

fn is_same_but_for_blanks(text: &str, other: &str) -> bool {
    let is_visible = |character: &char| !is_blank(*character);
    let visible = text.chars().filter(is_visible);
    visible.eq(other.chars().filter(is_visible))
}

/// Returns `text` as a Smalltalk string.
pub(in crate::source) fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}

/// Returns whether `selector` belongs before `other` in a list that is sorted by name. Dialects
/// differ in where they put operators, so nothing is put before one of those.
fn sorts_before(selector: &str, other: &str) -> bool {
    other.starts_with(char::is_alphabetic) && selector.to_lowercase() < other.to_lowercase()
}
