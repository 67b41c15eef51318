//! Finds a method's selector and what it sends, in one pass with no recursion.

use std::ops::Range;

use super::code::Code;
use super::lexer::{Kind, Token, Tokens, unquoted};
use super::pattern::Pattern;
use crate::source::analysis::fingerprint;
use crate::source::{Analysis, Language, Reference, Role};

const RESERVED: [&str; 6] = ["self", "super", "nil", "true", "false", "thisContext"];

/// The little that is kept of each method.
#[derive(Default)]
pub(super) struct Index {
    pub selector: Option<String>,
    pub references: Box<[u64]>,
    pub depth: usize,
    pub has_unclosed_quote: bool,
}

pub(super) fn index(text: &str, language: Language) -> Index {
    let (mut references, index) = Parser::run(text, language, Vec::with_capacity(32));
    references.sort_unstable();
    references.dedup();
    Index {
        references: references.as_slice().into(),
        ..index
    }
}

pub(in crate::source) fn analyse(text: &str, language: Language) -> Analysis {
    let comments =
        Tokens::starting_at(text, 0, language).filter(|token| token.kind == Kind::Comment);
    let roles = comments
        .map(|comment| (comment.range, Role::Comment))
        .collect();
    let (analysis, index) = Parser::run(
        text,
        language,
        Analysis {
            roles,
            ..Analysis::default()
        },
    );
    Analysis {
        selector: index.selector,
        ..analysis
    }
}

trait Findings {
    fn mark(&mut self, _: Range<usize>, _: Role) {}
    fn refer(&mut self, name: &str, parts: &[Range<usize>], is_message: bool);
}

impl Findings for Vec<u64> {
    fn refer(&mut self, name: &str, _: &[Range<usize>], _: bool) {
        self.push(fingerprint(name));
    }
}

impl Findings for Analysis {
    fn mark(&mut self, range: Range<usize>, role: Role) {
        self.roles.push((range, role));
    }

    fn refer(&mut self, name: &str, parts: &[Range<usize>], is_message: bool) {
        self.references.push(Reference {
            name: name.into(),
            parts: parts.into(),
            is_message,
        });
    }
}

struct Parser<'a, F> {
    code: Code<'a>,
    findings: F,
    index: Index,
    /// Of the messages that are being put together, the innermost last.
    keywords: Vec<Range<usize>>,
    /// Each open bracket, with the number of keywords that it interrupts.
    levels: Vec<(Kind, usize)>,
    name: String,
}

impl<F: Findings> Parser<'_, F> {
    fn run(text: &str, language: Language, findings: F) -> (F, Index) {
        let (index, keywords, levels, name) = Default::default();
        let mut it = Parser {
            code: Code::starting_at(text, 0, language),
            findings,
            index,
            keywords,
            levels,
            name,
        };
        if let Some(pattern) = Pattern::read(&mut it.code) {
            it.index.selector = Some(pattern.selector(text));
            pattern
                .parts
                .into_iter()
                .for_each(|part| it.findings.mark(part, Role::Heading));
        }
        let mut expects_message = false;
        while let Some(token) = it.code.next() {
            expects_message = it.step(token, expects_message);
        }
        (0..=it.levels.len()).for_each(|_| it.close());
        (it.findings, it.index)
    }

    /// After an operand or a cascade mark, a name or an operator is a message. Elsewhere it is a
    /// variable, a minus sign or a bar before temporaries. This answers whether a message can come
    /// next.
    fn step(&mut self, token: Token, expects_message: bool) -> bool {
        let Token { kind, range } = token.clone();
        match kind {
            Kind::Name if expects_message => self.refer(range, true),
            Kind::Name => self.variable(range),
            Kind::Keyword => {
                self.keywords.push(range.clone());
                self.findings.mark(range, Role::Call);
            }
            Kind::Operator(_) if expects_message => {
                let range = self.code.whole_operator(token);
                self.refer(range, true);
            }
            Kind::Operator('|') | Kind::Colon => self.skip_variables(),
            Kind::Operator('<') => self.pragma(range),
            Kind::Backtick
                if self
                    .levels
                    .last()
                    .is_some_and(|(opener, _)| *opener == kind) =>
            {
                self.close();
                return true;
            }
            Kind::Open(_) | Kind::Backtick => {
                self.levels.push((kind, self.keywords.len()));
                self.index.depth = self.index.depth.max(self.levels.len());
            }
            Kind::Close(_) => self.close(),
            Kind::Period | Kind::Cascade => self.end_message(),
            Kind::Return => self.findings.mark(range, Role::Keyword),
            _ => self.literal(token),
        }
        use Kind::{Cascade, Close, Constant, Name, OpenArray, Quoted, Symbol};
        matches!(
            kind,
            Name | Quoted | Constant | Symbol | OpenArray | Close(_) | Cascade
        )
    }

    fn variable(&mut self, range: Range<usize>) {
        let name = &self.code.text[range.clone()];
        if RESERVED.contains(&name) {
            self.findings.mark(range, Role::Keyword);
        } else if name.starts_with(char::is_uppercase) {
            self.findings.mark(range, Role::TypeName);
        }
    }

    fn end_message(&mut self) {
        let first = self
            .levels
            .last()
            .map_or(0, |(_, interrupted)| *interrupted);
        if first < self.keywords.len() {
            self.name.clear();
            self.name.extend(
                self.keywords[first..]
                    .iter()
                    .map(|part| &self.code.text[part.clone()]),
            );
            self.findings
                .refer(&self.name, &self.keywords[first..], true);
            self.keywords.truncate(first);
        }
    }

    fn close(&mut self) {
        self.end_message();
        self.levels.pop();
    }

    /// Temporaries or a block's arguments, and the bar after them.
    fn skip_variables(&mut self) {
        while self
            .code
            .next_if(|token| matches!(token.kind, Kind::Name | Kind::Colon | Kind::Keyword))
            .is_some()
        {}
        self.code.accept(Kind::Operator('|'));
    }

    /// Its keywords are not sends, but its symbols count.
    fn pragma(&mut self, opener: Range<usize>) {
        self.findings.mark(opener, Role::Comment);
        while let Some(mut token) = self.code.next() {
            let is_last = self.code.ends_pragma(&token);
            token.range.end -= usize::from(is_last && token.kind == Kind::Symbol);
            match token.kind {
                Kind::Name | Kind::Keyword | Kind::Operator(_) => {
                    self.findings.mark(token.range, Role::Comment)
                }
                _ => self.literal(token),
            }
            if is_last {
                return;
            }
        }
    }

    fn literal(&mut self, Token { kind, range }: Token) {
        self.index.has_unclosed_quote |= kind == Kind::Unclosed;
        match kind {
            Kind::Quoted | Kind::Unclosed => self.findings.mark(range, Role::String),
            Kind::Constant => self.findings.mark(range, Role::Constant),
            Kind::Symbol => self.refer(range, false),
            Kind::OpenArray => self.array(),
            _ => {}
        }
    }

    /// In a literal array, bare words and operators are symbols.
    fn array(&mut self) {
        let (text, mut depth) = (self.code.text, 1_usize);
        while depth > 0
            && let Some(token) = self.code.next()
        {
            self.index.depth = self.index.depth.max(self.levels.len() + depth);
            depth = depth.saturating_add_signed(token.kind.change_of_array_depth());
            match token.kind {
                _ if token.kind == Kind::OpenArray || token.is_sign(text) => {}
                Kind::Name if matches!(&text[token.range.clone()], "nil" | "true" | "false") => {
                    self.variable(token.range)
                }
                Kind::Keyword => {
                    let range = self.code.joined(token, |next| next.kind == Kind::Keyword);
                    self.refer(range, false);
                }
                Kind::Name | Kind::Operator(_) => {
                    let range = self.code.whole_operator(token);
                    self.refer(range, false);
                }
                _ => self.literal(token),
            }
        }
    }

    fn refer(&mut self, range: Range<usize>, is_message: bool) {
        self.findings.mark(
            range.clone(),
            if is_message {
                Role::Call
            } else {
                Role::Constant
            },
        );
        self.findings.refer(
            &unquoted(&self.code.text[range.clone()]),
            &[range],
            is_message,
        );
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn references(body: &str, language: Language) -> String {
        let names = analyse(&format!("m {body}"), language)
            .references
            .into_iter()
            .map(|it| it.name);
        Vec::from_iter(std::collections::BTreeSet::from_iter(names)).join(" ")
    }

    #[test]
    fn only_sends_and_symbols_are_references() {
        for (body, expected) in [
            ("| a b | ^a | b", "|"),
            ("|| ^[:a || t | t foo]", "foo"),
            ("^[: a :b| a bar]", "bar"),
            ("|a|<primitive: 1><cdecl: char* (long)> ^a baz", "baz"),
            ("<operator: #+> ^1 negated", "+ negated"),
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
