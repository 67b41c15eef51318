//! Finds a method's selector and what it sends, in one pass with no recursion.

use std::ops::Range;

use super::cursor::TokenCursor;
use super::lexer::{Lexer, Token, TokenKind, unquoted};
use super::pattern::Pattern;
use crate::source::analysis::fingerprint;
use crate::source::{Analysis, Language, Reference, SyntaxRole};

const RESERVED: [&str; 6] = ["self", "super", "nil", "true", "false", "thisContext"];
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
    pub has_unclosed_quote: bool,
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

/// How a method refers to a selector.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Usage {
    Message,
    Symbol,
}

/// Receives what the parser finds, and keeps as much of it as it needs.
pub(super) trait Collector {
    fn add_role(&mut self, _range: Range<usize>, _role: SyntaxRole) {}
    fn add_reference(&mut self, _name: &str, _parts: &[Range<usize>], _usage: Usage) {}
    /// Receives a use of a variable, a global or a class.
    fn add_name(&mut self, _range: Range<usize>) {}
    /// Receives an argument or a temporary, which lasts until the innermost bracket closes.
    fn declare(&mut self, range: Range<usize>) {
        self.add_name(range);
    }
    fn open_bracket(&mut self) {}
    fn close_bracket(&mut self) {}
}

/// Keeps only the fingerprint of each reference.
impl Collector for Vec<u64> {
    fn add_reference(&mut self, name: &str, _parts: &[Range<usize>], _usage: Usage) {
        self.push(fingerprint(name));
    }
}

impl Collector for Analysis {
    fn add_role(&mut self, range: Range<usize>, role: SyntaxRole) {
        self.roles.push((range, role));
    }

    fn add_name(&mut self, range: Range<usize>) {
        self.names.push(range);
    }

    fn add_reference(&mut self, name: &str, parts: &[Range<usize>], usage: Usage) {
        self.references.push(Reference {
            name: name.into(),
            parts: parts.into(),
            is_message: usage == Usage::Message,
        });
    }
}

/// The state of one pass over a method.
struct Parser<'a, C> {
    cursor: TokenCursor<'a>,
    collector: &'a mut C,
    summary: Summary,
    /// Whether an operand or a cascade mark has just gone by. A name or an operator is then a
    /// message. Elsewhere it is a variable, a minus sign, or a bar before temporaries.
    expects_message: bool,
    /// The keywords of the messages that are not yet complete, the innermost last.
    keywords: Vec<Range<usize>>,
    brackets: Vec<OpenBracket>,
    /// A buffer in which keywords are joined, kept to save an allocation for each message.
    selector: String,
}

/// A bracket that has not been closed yet.
struct OpenBracket {
    kind: TokenKind,
    /// How many of the parser's keywords belong to messages outside it.
    outer_keywords: usize,
}

impl<'a, C: Collector> Parser<'a, C> {
    fn new(text: &'a str, language: Language, collector: &'a mut C) -> Self {
        Self {
            cursor: TokenCursor::starting_at(text, 0, language),
            collector,
            summary: Summary::default(),
            expects_message: false,
            keywords: Vec::new(),
            brackets: Vec::new(),
            selector: String::new(),
        }
    }

    /// Reads the whole method. The summary has no references, since those go to the collector.
    fn run(mut self) -> Summary {
        if let Some(pattern) = Pattern::read(&mut self.cursor) {
            self.summary.selector = Some(pattern.selector(self.cursor.text));
            for part in pattern.parts {
                self.collector.add_role(part, SyntaxRole::Heading);
            }
            for argument in pattern.arguments {
                self.collector.declare(argument);
            }
        }
        while let Some(token) = self.next_smalltalk_token() {
            self.step(token);
        }
        while !self.brackets.is_empty() {
            self.close_bracket();
        }
        self.end_keyword_message();
        self.summary
    }

    /// Takes the next token, after any JavaScript.
    fn next_smalltalk_token(&mut self) -> Option<Token> {
        while !self.expects_message
            && let Some(javascript) = self.cursor.accept_javascript()
        {
            self.collector
                .add_role(javascript.range.clone(), SyntaxRole::String);
            self.summary.javascript.push(javascript.range);
        }
        self.cursor.next()
    }

    /// Reads `token`, and any that belong with it.
    fn step(&mut self, token: Token) {
        let kind = token.kind;
        let closes_backtick = kind == TokenKind::Backtick
            && self
                .brackets
                .last()
                .is_some_and(|open| open.kind == TokenKind::Backtick);
        match kind {
            TokenKind::Name | TokenKind::Operator(_) if self.expects_message => {
                let range = self.cursor.whole_operator(token);
                self.add_reference(range, Usage::Message);
            }
            TokenKind::Name => self.variable(token.range),
            TokenKind::Keyword => {
                self.keywords.push(token.range.clone());
                self.collector.add_role(token.range, SyntaxRole::Call);
            }
            TokenKind::Operator('|') | TokenKind::Colon => self.declarations(kind),
            TokenKind::Operator('<') => self.pragma(token.range),
            TokenKind::Backtick if closes_backtick => self.close_bracket(),
            TokenKind::Open(_) | TokenKind::Backtick => self.open_bracket(kind),
            TokenKind::Close(_) => self.close_bracket(),
            TokenKind::Period | TokenKind::Cascade => self.end_keyword_message(),
            TokenKind::Return => self.collector.add_role(token.range, SyntaxRole::Keyword),
            _ => self.literal(token),
        }

        let ends_operand = matches!(
            kind,
            TokenKind::Name
                | TokenKind::Quoted
                | TokenKind::Constant
                | TokenKind::Symbol
                | TokenKind::OpenArray
                | TokenKind::Close(_)
        );
        self.expects_message = ends_operand || closes_backtick || kind == TokenKind::Cascade;
    }

    fn variable(&mut self, range: Range<usize>) {
        let name = &self.cursor.text[range.clone()];
        if RESERVED.contains(&name) {
            self.collector.add_role(range, SyntaxRole::Keyword);
            return;
        }
        if name.starts_with(char::is_uppercase) {
            self.collector.add_role(range.clone(), SyntaxRole::TypeName);
        }
        self.collector.add_name(range);
    }

    /// Joins the keywords inside the innermost bracket into one message, if there are any.
    fn end_keyword_message(&mut self) {
        let first = self.brackets.last().map_or(0, |open| open.outer_keywords);
        let parts = &self.keywords[first..];
        if parts.is_empty() {
            return;
        }

        self.selector.clear();
        for part in parts {
            self.selector.push_str(&self.cursor.text[part.clone()]);
        }
        self.collector
            .add_reference(&self.selector, parts, Usage::Message);
        self.keywords.truncate(first);
    }

    fn open_bracket(&mut self, kind: TokenKind) {
        self.brackets.push(OpenBracket {
            kind,
            outer_keywords: self.keywords.len(),
        });
        self.summary.depth = self.summary.depth.max(self.brackets.len());
        self.collector.open_bracket();
    }

    fn close_bracket(&mut self) {
        self.end_keyword_message();
        self.brackets.pop();
        self.collector.close_bracket();
    }

    /// Reads the temporaries or the block's arguments after `opener`, and the bar after them.
    fn declarations(&mut self, opener: TokenKind) {
        use TokenKind::{Colon, Keyword, Name};

        let belongs = |token: &Token| matches!(token.kind, Name | Colon | Keyword);
        if opener == Colon {
            self.cursor.accept_unused_argument();
        }
        while let Some(Token { kind, range }) = self.cursor.next_if(belongs) {
            match kind {
                Name => self.collector.declare(range),
                // In `[:a:b | ..]` the name has taken the next one's colon.
                Keyword => self.collector.declare(range.start..range.end - ":".len()),
                _ => {}
            }
            if kind != Name {
                self.cursor.accept_unused_argument();
            }
        }
        self.cursor.accept(TokenKind::Operator('|'));
    }

    /// Reads the rest of a pragma. Its keywords are not sends, but its symbols count as references.
    fn pragma(&mut self, opener: Range<usize>) {
        self.collector.add_role(opener, SyntaxRole::Comment);
        while let Some(mut token) = self.cursor.next() {
            let is_last = self.cursor.ends_pragma(&token);
            if is_last && token.kind == TokenKind::Symbol {
                // Leaves out the closing bracket, which the symbol has swallowed.
                token.range.end -= ">".len();
            }
            if token.kind.starts_selector() {
                self.collector.add_role(token.range, SyntaxRole::Comment);
            } else {
                self.literal(token);
            }
            if is_last {
                return;
            }
        }
    }

    /// Reads a token that may be a literal. Any other is ignored.
    fn literal(&mut self, Token { kind, range }: Token) {
        match kind {
            TokenKind::Quoted => self.collector.add_role(range, SyntaxRole::String),
            TokenKind::Unclosed => {
                self.summary.has_unclosed_quote = true;
                self.collector.add_role(range, SyntaxRole::String);
            }
            TokenKind::Constant => self.constant(range),
            TokenKind::Symbol => self.add_reference(range, Usage::Symbol),
            TokenKind::OpenArray => self.array(),
            _ => {}
        }
    }

    /// Reads a number, some bytes, or a `#{A.B}`, which names a global.
    fn constant(&mut self, range: Range<usize>) {
        let text = &self.cursor.text[range.clone()];
        if let Some(inside) = text
            .strip_prefix("#{")
            .and_then(|rest| rest.strip_suffix('}'))
        {
            let start = range.end - "}".len() - inside.trim_start().len();
            let name = inside.split_whitespace().next().unwrap_or_default();
            if !name.is_empty() {
                self.collector.add_name(start..start + name.len());
            }
        }
        self.collector.add_role(range, SyntaxRole::Constant);
    }

    /// Reads the rest of a literal array, in which bare words and operators are symbols.
    fn array(&mut self) {
        let mut depth = 1;
        while depth > 0
            && let Some(token) = self.cursor.next()
        {
            self.summary.depth = self.summary.depth.max(self.brackets.len() + depth);
            depth = token.kind.array_depth_after(depth);
            // An inner array is read by this same loop, and a sign belongs to its number.
            if token.kind == TokenKind::OpenArray || token.is_sign(self.cursor.text) {
                continue;
            }
            match token.kind {
                TokenKind::Name
                    if matches!(self.cursor.text_of(&token), "nil" | "true" | "false") =>
                {
                    self.variable(token.range);
                }
                TokenKind::Keyword => {
                    let range = self
                        .cursor
                        .join_touching(token, |next| next.kind == TokenKind::Keyword);
                    self.add_reference(range, Usage::Symbol);
                }
                TokenKind::Name | TokenKind::Operator(_) => {
                    let range = self.cursor.whole_operator(token);
                    self.add_reference(range, Usage::Symbol);
                }
                _ => self.literal(token),
            }
        }
    }

    /// Adds a reference to a selector that is written in one piece.
    fn add_reference(&mut self, range: Range<usize>, usage: Usage) {
        let role = match usage {
            Usage::Message => SyntaxRole::Call,
            Usage::Symbol => SyntaxRole::Constant,
        };
        self.collector.add_role(range.clone(), role);
        let name = unquoted(&self.cursor.text[range.clone()]);
        self.collector.add_reference(&name, &[range], usage);
    }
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
