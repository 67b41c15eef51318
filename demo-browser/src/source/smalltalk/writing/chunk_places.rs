//! Finds a method's section in a file of chunks, and the place for a new one.

use std::ops::Range;

use super::chunk_outline::{Chunk, Part, PartKind};
use super::chunks::ChunkFile;
use crate::source::smalltalk::lexer::unquoted;
use crate::source::{Destination, Method};

impl<'a> ChunkFile<'a> {
    pub(super) fn sections(&self) -> impl DoubleEndedIterator<Item = &Part<'a>> {
        self.parts.iter().filter(|part| part.is_section())
    }

    /// Returns the section that holds `method`, and its chunk.
    pub(super) fn place_of(&self, method: &Method) -> Option<(&Part<'a>, &Chunk)> {
        let start = method.span().start;
        let section = self.sections().find(|part| part.span.contains(&start))?;
        let chunk = section
            .body
            .iter()
            .find(|chunk| chunk.text.start == start)?;
        Some((section, chunk))
    }

    /// Returns the section that one more method of this owner and protocol can join.
    pub(super) fn shared_section(&self, owner: &str, protocol: &str) -> Option<&Part<'a>> {
        if self.has_stamps() || self.is_log() {
            return None;
        }
        self.sections()
            .rfind(|section| self.is_for(section, owner, protocol) && !section.body.is_empty())
    }

    fn is_for(&self, section: &Part<'_>, owner: &str, protocol: &str) -> bool {
        section.is_of(owner) && self.protocol_of(section).is_none_or(|own| own == protocol)
    }

    /// Returns the protocol in the header of `section`. Dolphin's has none, and serves for all.
    fn protocol_of(&self, section: &Part<'_>) -> Option<String> {
        let mut message = section.message(self.text);
        match &self.text[message.next()?.range] {
            "publicMethods" => Some("public".into()),
            "privateMethods" => Some("private".into()),
            "methodsFor:" => Some(unquoted(&self.text[message.next()?.range]).replace("!!", "!")),
            _ => None,
        }
    }

    pub(super) fn defines(&self, class: &str) -> bool {
        let mut classes = self.file.classes.iter();
        classes.any(|defined| defined.name == class)
    }

    /// Returns the part that a new section is to follow. That is a section of the same protocol or
    /// side if there is one, and else whatever ends the class's definition.
    pub(super) fn part_to_follow(
        &self,
        destination: &Destination,
        protocol: &str,
    ) -> Option<&Part<'_>> {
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
            .or_else(|| self.part_before_protocol(&owner, protocol))
            .or_else(|| self.sections().rfind(|section| section.is_of(&owner)))
            .or_else(|| before_class_side.iter().rfind(describes_class))
            .or_else(|| self.part_before_loose_methods(&destination.class))
            .or_else(|| self.parts.iter().rfind(|part| part.kind != PartKind::DoIt))
            .or(self.parts.last())
    }

    /// Returns the part before the first section of `owner` with a later protocol, if the file
    /// sorts its protocols.
    pub(super) fn part_before_protocol(&self, owner: &str, protocol: &str) -> Option<&Part<'a>> {
        if !self.sorts_protocols() {
            return None;
        }
        let is_later = |part: &Part<'_>| {
            part.is_of(owner) && self.protocol_of(part).is_some_and(|own| *own > *protocol)
        };
        let next = self.parts.iter().position(is_later)?;
        self.parts[..next].last()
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
