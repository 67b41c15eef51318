//! Finds a method's selector and what it sends.
//!
//! One [`Parser`] serves the index and the panes. It tells a [`Collector`] of all that it passes,
//! and each collector keeps what it needs.

mod collector;
mod literals;
mod parser;

use std::ops::Range;

pub(super) use self::collector::Collector;
use self::parser::Parser;
use super::lexer::{Lexer, TokenKind};
use crate::source::{Analysis, Language, SyntaxRole};

/// Room for the references of most methods, so that their list seldom grows.
const USUAL_MOST_REFERENCES: usize = 32;

/// The little that indexing needs to know of a method.
#[derive(Default)]
pub(super) struct Summary {
    pub selector: Option<String>,
    /// The fingerprints of the selectors that it refers to, sorted, each once.
    pub references: Box<[u64]>,
    /// How deep its brackets nest.
    pub depth: usize,
    /// Where a string or a comment starts that is never closed.
    pub unclosed_quote: Option<usize>,
    /// Where it holds JavaScript, in order.
    pub javascript: Vec<Range<usize>>,
}

/// Reads a method for the index. Unlike [`analyse`], this keeps no names and no places.
pub(super) fn summarise(text: &str, language: Language) -> Summary {
    let mut fingerprints = Vec::with_capacity(USUAL_MOST_REFERENCES);
    let mut summary = Parser::new(text, language, &mut fingerprints).run();
    fingerprints.sort_unstable();
    fingerprints.dedup();
    summary.references = fingerprints.as_slice().into();
    summary
}

/// Reads a method for a pane.
pub(in crate::source) fn analyse(text: &str, language: Language) -> Analysis {
    let mut analysis = Analysis::default();
    let summary = Parser::new(text, language, &mut analysis).run();
    analysis.selector = summary.selector;

    // Finds the comments, which the parser skips. A quote in JavaScript opens none.
    let mut start = 0;
    let end_of_text = text.len()..text.len();
    for javascript in summary.javascript.into_iter().chain([end_of_text]) {
        for token in Lexer::starting_at(&text[..javascript.start], start, language) {
            if token.kind == TokenKind::Comment {
                analysis.add_role(token.range, SyntaxRole::Comment);
            }
        }
        start = javascript.end;
    }
    analysis
}

/// Reads a method, and tells `collector` what it finds.
pub(super) fn collect(text: &str, language: Language, collector: &mut impl Collector) {
    Parser::new(text, language, collector).run();
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Returns the sorted names that a method with this body refers to, with spaces between.
    fn references(body: &str, language: Language) -> String {
        let references = analyse(&format!("m {body}"), language).references;
        let mut names: Vec<_> = references
            .into_iter()
            .map(|reference| reference.name)
            .collect();
        names.sort();
        names.dedup();
        names.join(" ")
    }

    #[test]
    fn only_sends_and_symbols_are_references() {
        for (body, expected) in [
            ("| a b | ^a | b", "|"),
            ("|| ^[:a || t | t foo]", "foo"),
            ("^[: a :b| a bar]", "bar"),
            ("|a|<primitive: 1><cdecl: char* (long)> ^a baz", "baz"),
            ("<operator: #+> ^1 negated", "+ negated"),
            ("^[:_ | a add: b] value: [:c :_ | c go]", "add: go value:"),
            (
                r"^$\x1F max: $\n min: $\asString + 16#FF",
                "+ asString max:min:",
            ),
            ("x:=1. y at:1", "at:"),
            ("^0@-1", "@"),
            ("^n-1 ~= -2", "- ~="),
            ("^16r1F max: 2.5e-3 min: 1.5s2 + 3sqrt", "+ max:min: sqrt"),
            ("^#(a [ b ] -1 nil #(c:d: ) ) size", "a b c:d: size"),
            ("^#[1 2] , #{A.B} value", ", value"),
            ("a at: UI.View put: $ ; yourself", "at:put: yourself"),
            ("^#'it''s' foo: (unclosed bar: 1", "bar: foo: it's"),
        ] {
            assert_eq!(references(body, Language::Smalltalk), expected, "in {body}");
        }
    }

    #[test]
    fn an_underscore_assigns_everywhere_only_in_1983() {
        assert_eq!(references("a _b c. d_ e", Language::Smalltalk80), "c");
        assert_eq!(references("a _b c. d _ e", Language::Smalltalk), "_b c");
    }

    #[test]
    fn a_pattern_can_span_lines_and_hold_comments() {
        let selector = |text| analyse(text, Language::Smalltalk).selector;
        assert_eq!(
            selector("\"c\" at: i \"d\"\n put: v ^v").as_deref(),
            Some("at:put:")
        );
        assert_eq!(selector(">= x ^x").as_deref(), Some(">="));
        assert_eq!(selector("at: 3"), None);
    }
}
