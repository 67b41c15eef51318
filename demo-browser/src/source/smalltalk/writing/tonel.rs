//! Adds and removes the methods of a Tonel file, and sets the `#category` in their maps.

use std::ops::Range;

use super::bracketed::{end_of_entry, prefix_of};
use super::{
    EXTENSION_NEEDS_STAR, NewMethod, STAR_NEEDS_EXTENSION, UNCLASSIFIED, every_definition,
};
use crate::source::file_change::Replacement;
use crate::source::lines::with_own_lines;
use crate::source::parsed_file::Definition;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::tonel::{category_span, cursor_at_first_map, read_map};
use crate::source::{EditError, Language, Method, SourceFile};

/// A method, with its map and its brackets.
struct Entry {
    method: Definition,
    extent: Range<usize>,
}

/// A Tonel file, cut into its entries.
struct TonelFile<'a> {
    file: &'a SourceFile,
    /// The map that defines the class.
    class_map: Range<usize>,
    entries: Vec<Entry>,
}

/// Returns what puts `new` where Pharo would: the class side comes first, and each side is sorted.
pub(super) fn addition(new: &NewMethod<'_>) -> Result<Replacement, EditError> {
    let destination = new.destination;
    let file = &destination.file;
    let tonel = TonelFile::of(file);
    let protocol = new.protocol_or(tonel.default_protocol());
    tonel.check_package(protocol)?;

    let owner = destination.owner();
    let mut methods = tonel.entries.iter().map(|entry| &entry.method);
    let prefix = match methods.find(|method| method.group.owner == owner) {
        Some(same_side) => prefix_of(&file.text, &same_side.span()).into(),
        None if destination.is_class_side && tonel.is_of_kind("Trait") => {
            format!("{} classSide >> ", destination.class)
        }
        None => format!("{owner} >> "),
    };
    let place = (!destination.is_class_side, new.selector);
    let is_earlier =
        |entry: &&Entry| (!entry.method.group.is_class_side, &*entry.method.selector) < place;
    let preceding = tonel.entries.iter().take_while(is_earlier).last();
    let offset = preceding.map_or(tonel.class_map.end, |entry| entry.extent.end);

    let line_end = file.line_end();
    let map = tonel.map_for(protocol);
    let stored = file.stored_form(new.text);
    let entry = format!("{line_end}{line_end}{map}{line_end}{prefix}{stored}{line_end}]");
    Ok(Replacement::insertion(offset, entry))
}

/// Returns what to take out with the methods at `spans`.
pub(super) fn extents(file: &SourceFile, spans: &[Range<usize>]) -> Vec<Range<usize>> {
    let entries = TonelFile::of(file).entries.into_iter();
    entries
        .filter(|entry| {
            let found = spans.binary_search_by_key(&entry.method.span().start, |span| span.start);
            found.is_ok()
        })
        .map(|entry| with_own_lines(&file.text, entry.extent))
        .collect()
}

/// Returns what sets the `#category` of `method`. The rest of its map stays.
pub(super) fn reclassifying(method: &Method, protocol: &str) -> Result<Replacement, EditError> {
    let file = method.file();
    let tonel = TonelFile::of(file);
    tonel.check_package(protocol)?;
    let mut entries = tonel.entries.iter();
    let entry = entries.find(|entry| entry.method.span() == method.span());
    let start = entry.ok_or(EditError::Misread)?.extent.start;

    let mut cursor = TokenCursor::starting_at(&file.text, start, Language::Smalltalk);
    let Some(map) = read_map(&mut cursor) else {
        return Ok(Replacement::insertion(
            start,
            tonel.map_for(protocol) + &file.line_end(),
        ));
    };
    let value = tonel.value_for(protocol);
    Ok(match category_span(map) {
        Some(span) => Replacement::new(start + span.start..start + span.end, value),
        None if map.contains(':') => {
            Replacement::insertion(start + "{".len(), format!(" #category : {value},"))
        }
        None => Replacement::new(start..start + map.len(), tonel.map_for(protocol)),
    })
}

impl<'a> TonelFile<'a> {
    fn of(file: &'a SourceFile) -> Self {
        let text = &file.text;
        let mut class_map = 0..0;
        if let Some(mut cursor) = cursor_at_first_map(text) {
            let start = cursor.offset();
            class_map = start..start + read_map(&mut cursor).map_or(0, str::len);
        }

        let mut entries = Vec::new();
        let mut end = class_map.end;
        for method in every_definition(file) {
            let start = TokenCursor::starting_at(text, end, Language::Smalltalk).offset();
            end = end_of_entry(text, &method.span());
            entries.push(Entry {
                method,
                extent: start..end,
            });
        }
        Self {
            file,
            class_map,
            entries,
        }
    }

    fn is_extension(&self) -> bool {
        self.is_of_kind("Extension")
    }

    /// Returns whether `word` comes before the map that defines the class.
    fn is_of_kind(&self, word: &str) -> bool {
        let before_map = &self.file.text[..self.class_map.start];
        before_map.trim_end().ends_with(word)
    }

    fn protocols(&self) -> impl Iterator<Item = &str> {
        let entries = self.entries.iter();
        entries.map(|entry| entry.method.group.protocol.as_str())
    }

    /// Returns the protocol for a method that has been given none. An extension's names its
    /// package.
    fn default_protocol(&self) -> &str {
        let of_extension = self.protocols().next().filter(|_| self.is_extension());
        of_extension.unwrap_or(UNCLASSIFIED)
    }

    /// Fails if `protocol` would put a method in another package than its file is in, unless the
    /// file has such methods already.
    fn check_package(&self, protocol: &str) -> Result<(), EditError> {
        let is_foreign = |protocol: &str| protocol.starts_with('*') != self.is_extension();
        if !is_foreign(protocol) || self.protocols().any(is_foreign) {
            Ok(())
        } else if self.is_extension() {
            Err(EditError::Protocol(EXTENSION_NEEDS_STAR))
        } else {
            Err(EditError::Protocol(STAR_NEEDS_EXTENSION))
        }
    }

    fn map_for(&self, protocol: &str) -> String {
        format!("{{ #category : {} }}", self.value_for(protocol))
    }

    /// Returns `protocol` as a symbol or as a string, whichever the class's name is.
    fn value_for(&self, protocol: &str) -> String {
        let class_map = &self.file.text[self.class_map.clone()];
        let has_symbols = class_map
            .split_once("#name")
            .is_some_and(|(_, rest)| rest.trim_start_matches([' ', ':']).starts_with('#'));
        let is_word = protocol.starts_with(|first: char| first.is_ascii_alphabetic())
            && protocol
                .chars()
                .all(|character| character.is_ascii_alphanumeric());
        let escaped = protocol.replace('\\', "\\\\").replace('\'', "\\'");
        match (has_symbols, is_word) {
            (true, true) => format!("#{protocol}"),
            (true, false) => format!("#'{escaped}'"),
            (false, _) => format!("'{escaped}'"),
        }
    }
}
