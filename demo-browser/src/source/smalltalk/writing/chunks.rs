//! Adds, removes and moves the methods in the sections of a file of chunks.

use std::ops::Range;

use super::chunk_outline::{Chunk, HeaderStyle, Part, PartKind, parts_of};
use super::{NewMethod, UNCLASSIFIED, sorts_before};
use crate::source::file_change::Replacement;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::lexer::unquoted;
use crate::source::smalltalk::pattern::Pattern;
use crate::source::{Destination, EditError, Method, SourceFile};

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
        let target = self
            .shared_section(method.owner(), protocol)
            .filter(|_| method.earlier_definitions() == 0);
        let insertion = match target {
            // A method that ends the file with no bang stays there, and only needs a header.
            _ if !chunk.has_bang => {
                let opening = self.file.with_line_ends(" !\n\n!");
                replacements.push(Replacement::insertion(chunk.start, opening + &header + "!"));
                return Ok(replacements);
            }
            Some(target) => self.insertion_into(target, method.selector(), stored),
            None => self.new_section(Some(section), &header, stored),
        };
        replacements.extend([Replacement::removal(chunk.start..chunk.end), insertion]);
        Ok(replacements)
    }
}

/// Finding places.
impl<'a> ChunkFile<'a> {
    pub(super) fn sections(&self) -> impl DoubleEndedIterator<Item = &Part<'a>> {
        self.parts.iter().filter(|part| part.is_section())
    }

    /// Returns the section that holds `method`, and its chunk.
    fn place_of(&self, method: &Method) -> Option<(&Part<'a>, &Chunk)> {
        let start = method.span().start;
        let section = self.sections().find(|part| part.span.contains(&start))?;
        let chunk = section
            .body
            .iter()
            .find(|chunk| chunk.text.start == start)?;
        Some((section, chunk))
    }

    /// Returns the section that one more method of this owner and protocol can join.
    fn shared_section(&self, owner: &str, protocol: &str) -> Option<&Part<'a>> {
        if self.has_stamps() || self.is_log() {
            return None;
        }
        self.sections()
            .rfind(|section| self.is_for(section, owner, protocol) && !section.body.is_empty())
    }

    fn is_for(&self, section: &Part<'_>, owner: &str, protocol: &str) -> bool {
        let mut message = section.message(self.text);
        let has_protocol = match message.next().map(|token| &self.text[token.range]) {
            Some("publicMethods") => protocol == "public",
            Some("privateMethods") => protocol == "private",
            Some("methodsFor:") => message.next().is_some_and(|name| {
                unquoted(&self.text[name.range]).replace("!!", "!") == protocol
            }),
            _ => true,
        };
        has_protocol && section.is_of(owner)
    }

    /// Returns the part that a new section is to follow. That is a section of the same protocol or
    /// side if there is one, and else whatever ends the class's definition.
    fn part_to_follow(&self, destination: &Destination, protocol: &str) -> Option<&Part<'a>> {
        if self.is_log() {
            return self.parts.last();
        }
        let owner = destination.owner();
        let first_on_class_side = self.parts.iter().position(|part| {
            part.is_section() && part.is_class_side && part.class == destination.class
        });
        let before_class_side = match first_on_class_side {
            Some(index) if !destination.is_class_side => &self.parts[..index],
            _ => &self.parts,
        };
        let describes_class = |part: &&Part<'_>| self.describes(part, &destination.class);

        self.sections()
            .rfind(|section| self.is_for(section, &owner, protocol))
            .or_else(|| self.sections().rfind(|section| section.is_of(&owner)))
            .or_else(|| before_class_side.iter().rfind(describes_class))
            .or_else(|| self.parts.iter().rfind(|part| part.kind != PartKind::DoIt))
            .or(self.parts.last())
    }

    /// Returns whether `part` defines `class` or says more about it. A do-it such as
    /// `Foo initialize` does not, and must stay after the methods.
    fn describes(&self, part: &Part<'_>, class: &str) -> bool {
        let classes = &self.file.classes;
        let first_after = classes.partition_point(|class| class.span.start < part.head.start);
        if let Some(defined) = classes.get(first_after)
            && part.head.contains(&defined.span.start)
        {
            return defined.name == class;
        }
        let has_arguments = || self.text[part.head.clone()].contains(':');
        part.class == class && (part.kind != PartKind::DoIt || has_arguments())
    }

    /// Returns a whole part, with the blanks that set it apart.
    pub(super) fn extent_of(&self, part: &Part<'_>) -> Range<usize> {
        let blanks = [' ', '\t', '\r', '\n'];
        let start = self.text[..part.span.start].trim_end_matches(blanks).len();
        if start > 0 {
            return start..part.span.end;
        }
        let rest = self.text[part.span.end..].trim_start_matches(blanks);
        0..self.text.len() - rest.len()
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
