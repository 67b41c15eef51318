//! Adds, removes and moves the methods in the sections of a file of chunks.

use std::ops::Range;

use super::chunk_outline::{Chunk, HeaderStyle, Part, PartKind, parts_of};
use super::{NewMethod, UNCLASSIFIED, sorts_before};
use crate::source::file_change::Replacement;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::pattern::Pattern;
use crate::source::{EditError, Method, SourceFile};

/// A file of chunks, cut into its parts.
pub(super) struct ChunkFile<'a> {
    pub file: &'a SourceFile,
    pub text: &'a str,
    pub parts: Vec<Part<'a>>,
}

/// Changing.
impl<'a> ChunkFile<'a> {
    pub(super) fn of(file: &'a SourceFile) -> Self {
        Self {
            file,
            text: &file.text,
            parts: parts_of(&file.text, file.language),
        }
    }

    /// Returns what puts `new` in a section of its protocol, which is made if need be.
    pub(super) fn addition(&self, new: &NewMethod<'_>) -> Result<Vec<Replacement>, EditError> {
        let destination = new.destination;
        let owner = destination.owner();
        let style = self.header_style();
        let protocol = match style {
            HeaderStyle::Named => new.protocol_or(UNCLASSIFIED),
            HeaderStyle::Bare | HeaderStyle::Visibility => new.protocol_or("public"),
        };
        let mut stored = self.file.stored_form(new.text);
        if self.has_bangs_on_own_lines() && !destination.is_for_restore() {
            stored += &self.file.line_end();
        }
        stored.push('!');

        let mut replacements = Vec::new();
        let section = self.shared_section(&owner, protocol);
        let preceding = section.or_else(|| self.part_to_follow(destination, protocol));
        if let Some(section) = section {
            replacements.push(self.insertion_into(section, new.selector, &stored));
        } else {
            let header = self.new_header(destination, style, protocol)?;
            replacements.push(self.new_section(preceding, &header, &stored));
        }

        if style == HeaderStyle::Bare {
            replacements.extend(self.category_addition(new, protocol, preceding));
            replacements.extend(self.manifest_addition(destination, new.selector));
        } else {
            replacements.extend(self.organization_addition(&owner, new.selector, protocol));
        }
        Ok(replacements)
    }

    /// Returns what to take out with the methods at `spans`. A section goes with its last method.
    pub(super) fn extents(&self, spans: &[Range<usize>]) -> Vec<Range<usize>> {
        let is_removed = |chunk: &&Chunk| {
            let found = spans.binary_search_by_key(&chunk.text.start, |span| span.start);
            found.is_ok()
        };
        let mut extents = Vec::new();
        for section in self.sections() {
            let removed: Vec<_> = section.body.iter().filter(is_removed).collect();
            if !removed.is_empty() && removed.len() == section.body.len() {
                extents.push(self.extent_of(section));
            } else {
                extents.extend(removed.iter().map(|chunk| chunk.start..chunk.end));
            }
        }
        extents
    }

    /// Returns what takes the name of `method` out of the file's lists.
    pub(super) fn unlisting(&self, method: &Method) -> Vec<Replacement> {
        let mut replacements = self.category_removal(method.owner(), method.selector());
        replacements.extend(self.manifest_change(method, None));
        replacements.extend(self.organization_change(method, None));
        replacements
    }

    /// Returns what gives `method` the name `selector` in the file's lists.
    pub(super) fn relisting(&self, method: &Method, selector: &str) -> Vec<Replacement> {
        let mut replacements = self.category_renaming(method, selector);
        replacements.extend(self.manifest_change(method, Some(selector)));
        replacements.extend(self.organization_change(method, Some(selector)));
        replacements
    }

    /// Returns what gives `method` another protocol. If it has a section to itself, that gets
    /// another header. Otherwise the method moves out, with its style runs.
    pub(super) fn reclassifying(
        &self,
        method: &Method,
        protocol: &str,
        categories: &[String],
    ) -> Result<Vec<Replacement>, EditError> {
        let (section, chunk) = self.place_of(method).ok_or(EditError::Misread)?;
        if section.kind == PartKind::Methods(HeaderStyle::Bare) {
            return Ok(self.category_change(method, section, protocol, categories));
        }

        let header = self.header_with_protocol(section, protocol)?;
        let mut replacements = self.organization_change(method, None);
        replacements.extend(self.organization_addition(
            method.owner(),
            method.selector(),
            protocol,
        ));
        if section.body.len() == 1 {
            replacements.push(Replacement::new(section.head.clone(), header));
            return Ok(replacements);
        }

        let stored = &self.text[chunk.text.start..chunk.end];
        // The method must stay after its earlier definitions.
        let is_only_definition = method.earlier_definitions() == 0;
        let target = self
            .shared_section(method.owner(), protocol)
            .filter(|_| is_only_definition);
        let insertion = match target {
            // A method that ends the file with no bang stays there, and only needs a header.
            _ if !chunk.has_bang => {
                let opening = self.file.with_line_ends(" !\n\n!");
                replacements.push(Replacement::insertion(chunk.start, opening + &header + "!"));
                return Ok(replacements);
            }
            Some(target) => self.insertion_into(target, method.selector(), stored),
            None if is_only_definition && self.sorts_protocols() => {
                let owner = method.owner();
                let preceding = self.part_before_protocol(owner, protocol);
                let last = self.sections().rfind(|section| section.is_of(owner));
                self.new_section(preceding.or(last), &header, stored)
            }
            None => self.new_section(Some(section), &header, stored),
        };
        replacements.extend([Replacement::removal(chunk.start..chunk.end), insertion]);
        Ok(replacements)
    }
}

/// Inserting. `stored` is a method's chunk, with its bang.
impl ChunkFile<'_> {
    /// Returns what puts a method in its place by name in `section`, which has some already.
    fn insertion_into(&self, section: &Part<'_>, selector: &str, stored: &str) -> Replacement {
        let gap = self.gap_before_method();
        let is_later = |chunk: &&Chunk| {
            let text = &self.text[chunk.text.clone()];
            let mut cursor = TokenCursor::starting_at(text, 0, self.file.language);
            let pattern = Pattern::read(&mut cursor);
            pattern.is_some_and(|pattern| sorts_before(selector, &pattern.selector(text)))
        };
        match (section.body.iter().find(is_later), section.body.last()) {
            (None, Some(last)) => {
                let missing_bang = if last.has_bang { "" } else { "!" };
                Replacement::insertion(last.end, [missing_bang, &gap, stored].concat())
            }
            (later, _) => {
                let offset = later.map_or(section.span.end, |chunk| chunk.start);
                Replacement::insertion(offset, gap + stored)
            }
        }
    }

    fn new_section(&self, preceding: Option<&Part<'_>>, header: &str, stored: &str) -> Replacement {
        let gap = self.gap_before_method();
        let blank_line = self.file.with_line_ends("\n\n");
        let section = format!("{blank_line}!{header}!{gap}{stored} !");
        match preceding {
            Some(part) => {
                Replacement::insertion(part.span.end, part.missing_bangs.clone() + &section)
            }
            None => Replacement::insertion(0, section.trim_start()),
        }
    }
}
