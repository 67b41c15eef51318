//! Tells how a file of chunks lays out its methods, and writes headers in its manner.

use jiff::Zoned;

use super::chunk_outline::{HeaderStyle, Part, PartKind};
use super::chunks::ChunkFile;
use super::quoted;
use crate::source::class::ClassDefinition;
use crate::source::smalltalk::is_blank;
use crate::source::smalltalk::lexer::TokenKind;
use crate::source::{ClassKind, Destination, EditError, Language};

/// Headers. Each is returned as it is to be stored, without the bangs around it.
impl ChunkFile<'_> {
    pub(super) fn new_header(
        &self,
        destination: &Destination,
        style: HeaderStyle,
        protocol: &str,
    ) -> Result<String, EditError> {
        let owner = destination.owner();
        let is_trait = |class: &ClassDefinition| {
            class.name == destination.class && class.kind == ClassKind::Trait
        };
        let receiver = match self.sections().find(|section| section.is_of(&owner)) {
            Some(section) => section.receiver.into(),
            None if destination.is_class_side && self.file.classes.iter().any(is_trait) => {
                format!("{} classTrait", destination.class)
            }
            None => owner,
        };

        let name = quoted(protocol).replace('!', "!!");
        let message = match style {
            HeaderStyle::Bare => "methodsFor".into(),
            HeaderStyle::Visibility => format!("{} ", visibility_message(protocol)?),
            HeaderStyle::Named if self.has_stamps() => {
                let time = Zoned::now().strftime("%-m/%-d/%Y %H:%M");
                format!("methodsFor: {name} stamp: 'browser {time}'")
            }
            HeaderStyle::Named if self.has_tight_keywords() => format!("methodsFor:{name}"),
            HeaderStyle::Named => format!("methodsFor: {name}"),
        };
        Ok(format!("{receiver} {message}"))
    }

    /// Returns the header of `section` with another protocol. Its stamp and the like stay.
    pub(super) fn header_with_protocol(
        &self,
        section: &Part<'_>,
        protocol: &str,
    ) -> Result<String, EditError> {
        let mut message = section.message(self.text);
        let (token, replacement) = if message.accept(TokenKind::Keyword).is_some() {
            (message.next(), quoted(protocol).replace('!', "!!"))
        } else {
            (message.next(), visibility_message(protocol)?.into())
        };
        let span = token.ok_or(EditError::Misread)?.range;
        let before = &self.text[section.head.start..span.start];
        Ok([before, &replacement, &self.text[span.end..section.head.end]].concat())
    }
}

/// The file's habits. Each is read from its methods, or from its other parts if it has none.
impl ChunkFile<'_> {
    pub(super) fn header_style(&self) -> HeaderStyle {
        for part in &self.parts {
            match part.kind {
                PartKind::Methods(style) => return style,
                PartKind::CategoriesOfClass => return HeaderStyle::Bare,
                _ => {}
            }
        }
        if self.has_extension(&["cls", "pax", "pac"]) || self.text.contains("out from Dolphin") {
            return HeaderStyle::Bare;
        }

        // Only VA ends a class's definition with its pools.
        let ends_with_pools = |part: &Part<'_>| {
            let keywords = part
                .message(self.text)
                .filter(|token| token.kind == TokenKind::Keyword);
            keywords
                .last()
                .is_some_and(|last| &self.text[last.range] == "poolDictionaries:")
        };
        if self.parts.iter().any(ends_with_pools) {
            HeaderStyle::Visibility
        } else {
            HeaderStyle::Named
        }
    }

    /// Returns whether each method has a section and a stamp of its own, as in Squeak.
    pub(super) fn has_stamps(&self) -> bool {
        let has_stamp = |section: &Part<'_>| {
            let mut message = section.message(self.text);
            message.any(|token| &self.text[token.range] == "stamp:")
        };
        is_from_stamping_system(self.text) || self.sections().any(has_stamp)
    }

    /// Returns whether each side's sections are sorted by protocol.
    pub(super) fn sorts_protocols(&self) -> bool {
        matches!(self.file.language, Language::Amber | Language::SmalltalkX)
    }

    /// Returns whether it is a log of changes, to which things are only ever added at the end.
    pub(super) fn is_log(&self) -> bool {
        self.has_extension(&["changes"])
    }

    fn has_extension(&self, extensions: &[&str]) -> bool {
        let own = self.file.path.extension().unwrap_or_default();
        extensions
            .iter()
            .any(|other| own.eq_ignore_ascii_case(other))
    }

    /// Returns whether no space follows a keyword, as in Smalltalk/X.
    fn has_tight_keywords(&self) -> bool {
        match self.sections().next() {
            Some(section) => self.text[section.head.clone()].contains("methodsFor:'"),
            None => self.file.language == Language::SmalltalkX,
        }
    }

    /// Returns whether the bang after a method starts a line, as in Smalltalk/X and Amber.
    pub(super) fn has_bangs_on_own_lines(&self) -> bool {
        let mut methods = self.sections().flat_map(|section| &section.body).peekable();
        if methods.peek().is_none() {
            return self.has_tight_keywords() || self.file.language == Language::Amber;
        }
        let (own_line, same_line): (Vec<_>, Vec<_>) =
            methods.partition(|chunk| self.text[chunk.text.clone()].ends_with(['\r', '\n']));
        own_line.len() > same_line.len()
    }

    /// Returns the line end, or the two, that come before each method.
    pub(super) fn gap_before_method(&self) -> String {
        let line_end = self.file.line_end();
        let has_blank_line = match self.sections().find_map(|section| section.body.first()) {
            Some(first) => {
                let leading_blanks = &self.text[first.start..first.text.start];
                leading_blanks.matches(&line_end).count() > 1
            }
            None => self.header_style() != HeaderStyle::Named || self.has_bangs_on_own_lines(),
        };
        line_end.repeat(if has_blank_line { 2 } else { 1 })
    }
}

/// Returns whether the first line of `file` names a system that stamps methods and comments.
pub(in crate::source) fn is_from_stamping_system(file: &str) -> bool {
    let start = file.trim_start_matches(is_blank);
    let origins = ["'From Squeak", "'From Cuis", "'From Pharo"];
    origins.iter().any(|origin| start.starts_with(origin))
}

/// Returns the message in the header of a VA section.
fn visibility_message(protocol: &str) -> Result<&'static str, EditError> {
    match protocol {
        "public" => Ok("publicMethods"),
        "private" => Ok("privateMethods"),
        _ => Err(EditError::Protocol(
            "In a VA Smalltalk file a method's protocol is either public or private.",
        )),
    }
}
