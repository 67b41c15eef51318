//! Keeps a class's `reorganize` chunk in step with its methods. When a file is loaded, that list of
//! protocols overrules the headers of the sections before it.

use std::ops::Range;

use super::chunk_outline::PartKind;
use super::chunks::ChunkFile;
use super::quoted;
use crate::source::file_change::Replacement;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::is_blank;
use crate::source::smalltalk::lexer::TokenKind;
use crate::source::{Language, Method};

/// One `('protocol' selector selector)`.
struct ProtocolList<'a> {
    /// The protocol's name, as it is stored.
    name: &'a str,
    /// What lies between that and the closing parenthesis.
    selectors: Range<usize>,
}

impl ChunkFile<'_> {
    /// Returns what lists `selector` under `protocol`.
    pub(super) fn organization_addition(
        &self,
        owner: &str,
        selector: &str,
        protocol: &str,
    ) -> Vec<Replacement> {
        let name = quoted(protocol).replace('!', "!!");
        let selector = selector.replace('!', "!!");
        let mut replacements = Vec::new();
        for organization in self.organizations(owner) {
            let lists = self.lists_in(organization.clone());
            if let Some(list) = lists.iter().find(|list| list.name == name) {
                replacements.push(Replacement::insertion(
                    list.selectors.end,
                    format!(" {selector}"),
                ));
            } else {
                let end = self.text[..organization.end].trim_end().len();
                let list = format!("{}({name} {selector})", self.file.line_end());
                replacements.push(Replacement::insertion(end.max(organization.start), list));
            }
        }
        replacements
    }

    /// Returns what lists `method` as `selector`, or not at all if that is `None`.
    pub(super) fn organization_change(
        &self,
        method: &Method,
        selector: Option<&str>,
    ) -> Vec<Replacement> {
        let old = method.selector().replace('!', "!!");
        let new = selector.map(|selector| format!(" {}", selector.replace('!', "!!")));
        let organizations = self.organizations(method.owner());
        let mut replacements = Vec::new();
        for list in organizations.flat_map(|organization| self.lists_in(organization)) {
            let mut start = list.selectors.start;
            for word in self.text[list.selectors].split_inclusive(is_blank) {
                if word.trim_end_matches(is_blank) == old {
                    let with_blanks = self.text[..start].trim_end().len()..start + old.len();
                    replacements.push(Replacement::new(
                        with_blanks,
                        new.clone().unwrap_or_default(),
                    ));
                }
                start += word.len();
            }
        }
        replacements
    }

    /// Returns the text of each `reorganize` chunk of `owner`. Those in a log are history, and
    /// stay.
    fn organizations(&self, owner: &str) -> impl Iterator<Item = Range<usize>> {
        let parts = if self.is_log() {
            &[]
        } else {
            self.parts.as_slice()
        };
        parts
            .iter()
            .filter(move |part| part.kind == PartKind::Organization && part.is_of(owner))
            .filter_map(|part| Some(part.body.first()?.text.clone()))
    }

    fn lists_in(&self, organization: Range<usize>) -> Vec<ProtocolList<'_>> {
        let text = &self.text[..organization.end];
        let mut cursor = TokenCursor::starting_at(text, organization.start, Language::Smalltalk);
        let mut lists = Vec::new();
        while cursor.accept(TokenKind::Open('(')).is_some()
            && let Some(name) = cursor.accept(TokenKind::Quoted)
            && let Some(close) = cursor.find(|token| token.kind == TokenKind::Close(')'))
        {
            lists.push(ProtocolList {
                selectors: name.range.end..close.range.start,
                name: &text[name.range],
            });
        }
        lists
    }
}
