//! Reads the attributes and the doc comments before a type.

use std::ops::Range;

use ecow::EcoString;

use super::lexer::{Kind, LineEndByte, Tokens};
use crate::source::analysis::without_raw_prefix;

/// What is said of a type before its heading.
#[derive(Default)]
pub(super) struct Preamble {
    /// The bytes of its first run of doc comments, without the last line end.
    pub comment: Option<Range<usize>>,
    /// The bare names of the traits that it derives, under any condition.
    pub derives: Vec<EcoString>,
}

impl Preamble {
    /// Reads `part` of `text`.
    pub(super) fn read(text: &str, part: Range<usize>, line_end: LineEndByte) -> Self {
        let mut preamble = Self::default();
        let mut has_comment_ended = false;
        let mut is_in_derive = false;
        let mut last_name = "";
        for token in Tokens::within(text, part, line_end) {
            if token.kind == Kind::DocComment && !has_comment_ended {
                preamble.comment.get_or_insert(token.range()).end = token.end;
            } else {
                has_comment_ended = preamble.comment.is_some();
            }

            match token.kind {
                Kind::Name => last_name = without_raw_prefix(&text[token.range()]),
                Kind::Comment | Kind::DocComment => {}
                kind => {
                    let ends_a_path = matches!(kind, Kind::Comma | Kind::CloseParen);
                    if is_in_derive && ends_a_path && !last_name.is_empty() {
                        preamble.derives.push(last_name.into());
                    }
                    if matches!(kind, Kind::OpenParen | Kind::CloseParen) {
                        is_in_derive = kind == Kind::OpenParen && last_name == "derive";
                    }
                    last_name = "";
                }
            }
        }
        preamble
    }
}
