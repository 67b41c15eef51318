//! Tells a method's messages from its variables, in one pass with no recursion.

use std::ops::Range;

use super::Summary;
use super::collector::{Collector, Usage};
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::lexer::{Token, TokenKind, unquoted};
use crate::source::smalltalk::pattern::Pattern;
use crate::source::{Language, SyntaxRole};

const RESERVED: [&str; 6] = ["self", "super", "nil", "true", "false", "thisContext"];

/// The state of one pass over a method.
pub(super) struct Parser<'a, C> {
    pub cursor: TokenCursor<'a>,
    pub collector: &'a mut C,
    pub summary: Summary,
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
    pub(super) fn new(text: &'a str, language: Language, collector: &'a mut C) -> Self {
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
    pub(super) fn run(mut self) -> Summary {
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

    pub(super) fn variable(&mut self, range: Range<usize>) {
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
        self.note_depth(0);
        self.collector.open_bracket();
    }

    /// Records how deep the brackets are here, with `open_arrays` levels of literal array in them.
    pub(super) fn note_depth(&mut self, open_arrays: usize) {
        let depth = self.brackets.len() + open_arrays;
        self.summary.depth = self.summary.depth.max(depth);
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

    /// Adds a reference to a selector that is written in one piece.
    pub(super) fn add_reference(&mut self, range: Range<usize>, usage: Usage) {
        let role = match usage {
            Usage::Message => SyntaxRole::Call,
            Usage::Symbol => SyntaxRole::Constant,
        };
        self.collector.add_role(range.clone(), role);
        let name = unquoted(&self.cursor.text[range.clone()]);
        self.collector.add_reference(&name, &[range], usage);
    }
}
