//! Reads the comment and the map that a Tonel file starts with.

use super::map::Map;
use super::{category_of, last_comment, traits_in};
use crate::source::class::{ClassDefinition, CommentForm};
use crate::source::parsed_file::ParsedFile;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::lexer::TokenKind;
use crate::source::{ClassKind, Language};

/// `Class { .. }` or `Trait { .. }`.
pub(in crate::source) struct TonelDefinition {
    kind: ClassKind,
    pub start: usize,
    pub map: Map,
}

impl TonelDefinition {
    /// Reads the one that `text` starts with.
    pub(in crate::source) fn read(text: &str) -> Option<Self> {
        let mut cursor = TokenCursor::starting_at(text, 0, Language::Smalltalk);
        let start = cursor.offset();
        let kind = match cursor.accept_text(TokenKind::Name)? {
            "Class" => ClassKind::Class,
            "Trait" => ClassKind::Trait,
            _ => return None,
        };
        let map = Map::read(text, cursor.offset());
        Some(Self { kind, start, map })
    }
}

/// Adds the class that the file defines to `parsed`, which has all its methods by now.
pub(in crate::source) fn add_class(parsed: &mut ParsedFile<'_>) {
    let Some(TonelDefinition { kind, start, map }) = TonelDefinition::read(parsed.text) else {
        return;
    };
    if map.fault.is_some() {
        parsed.report(map.end, "the class's definition cannot be read");
        return;
    }
    if map.text("name").is_empty() {
        return;
    }

    let category = match map.text("category") {
        "" => category_of(map.text("package"), map.text("tag")),
        named => named.into(),
    };
    let mut class = ClassDefinition {
        name: map.text("name").into(),
        kind,
        traits: traits_in(map.text("traits")),
        span: start..map.end,
        comment: last_comment(&parsed.text[..start], 0),
        ..ClassDefinition::default()
    };
    let details = class.details_mut();
    details.superclass = map.text("superclass").into();
    details.category = category;
    details.comment_form = CommentForm::Comment;
    let variables = map.variables(["instVars", "classVars", "classInstVars"]);
    parsed.add_class(class, variables);
    parsed.share_class_categories();
}
