//! Finds a method's selector and what it sends, in one pass with no recursion.

use std::iter::Peekable;
use std::ops::Range;
use std::vec;

use super::lexer::{Kind, Token, symbol_name, tokens};
use crate::source::{Analysis, Language, Reference, Role};

const RESERVED: [&str; 6] = ["self", "super", "nil", "true", "false", "thisContext"];

pub(in crate::source) fn analyse(text: &str, language: Language) -> Analysis {
    let (comments, code): (Vec<_>, Vec<_>) = tokens(text, language).partition(|token| token.kind == Kind::Comment);
    let roles = comments.into_iter().map(|comment| (comment.range, Role::Comment)).collect();
    let mut parser = Parser {
        text,
        tokens: code.into_iter().peekable(),
        analysis: Analysis { roles, ..Analysis::default() },
        keywords: None,
        outer_levels: Vec::new(),
        expects_message: false,
    };
    parser.analysis.selector = parser.pattern();
    parser.body();
    parser.analysis
}

struct Parser<'a> {
    text: &'a str,
    tokens: Peekable<vec::IntoIter<Token>>,
    analysis: Analysis,
    /// The keyword message that is being put together at this level of nesting.
    keywords: Option<Reference>,
    /// Each open bracket, with the keyword message that it interrupts.
    outer_levels: Vec<(Kind, Option<Reference>)>,
    /// After an operand or a cascade mark, a name or an operator is a message. Elsewhere it is a
    /// variable, a minus sign or a bar before temporaries.
    expects_message: bool,
}

impl Parser<'_> {
    fn pattern(&mut self) -> Option<String> {
        let first =
            self.tokens.next_if(|token| matches!(token.kind, Kind::Name | Kind::Keyword | Kind::Operator(_)))?;
        let mut selector = self.heading(first.clone());
        if first.kind != Kind::Name {
            self.take(Kind::Name)?;
        }
        while first.kind == Kind::Keyword
            && let Some(keyword) = self.take(Kind::Keyword)
        {
            selector += &self.heading(keyword);
            self.take(Kind::Name)?;
        }
        Some(selector)
    }

    fn heading(&mut self, token: Token) -> String {
        let range = self.whole_operator(token);
        self.mark(range.clone(), Role::Heading);
        self.text[range].into()
    }

    fn body(&mut self) {
        while let Some(token) = self.tokens.next() {
            self.expects_message = self.step(token);
        }
        while !self.outer_levels.is_empty() {
            self.close();
        }
        self.end_message();
    }

    /// Answers whether a message can come next.
    fn step(&mut self, token: Token) -> bool {
        let Token { kind, range } = token.clone();
        match kind {
            Kind::Name if self.expects_message => self.refer(range, true),
            Kind::Name => self.variable(range),
            Kind::Keyword => self.keyword(range),
            Kind::Operator(_) if self.expects_message => {
                let range = self.whole_operator(token);
                self.refer(range, true);
            }
            Kind::Operator('|') => self.skip_variables(),
            Kind::Operator('<') => self.pragma(range),
            Kind::Colon => self.skip_variables(),
            Kind::Backtick if self.outer_levels.last().is_some_and(|(opener, _)| *opener == kind) => {
                self.close();
                return true;
            }
            Kind::Open(_) | Kind::Backtick => self.outer_levels.push((kind, self.keywords.take())),
            Kind::Close(_) => self.close(),
            Kind::Period | Kind::Cascade => self.end_message(),
            Kind::Return => self.mark(range, Role::Keyword),
            _ => self.literal(token),
        }
        use Kind::{Cascade, Close, Constant, Name, OpenArray, Quoted, Symbol};
        matches!(kind, Name | Quoted | Constant | Symbol | OpenArray | Close(_) | Cascade)
    }

    fn variable(&mut self, range: Range<usize>) {
        let name = &self.text[range.clone()];
        if RESERVED.contains(&name) {
            self.mark(range, Role::Keyword);
        } else if name.starts_with(char::is_uppercase) {
            self.mark(range, Role::TypeName);
        }
    }

    fn keyword(&mut self, range: Range<usize>) {
        let start = || Reference { name: String::new(), range: range.clone(), is_message: true };
        self.keywords.get_or_insert_with(start).name += &self.text[range.clone()];
        self.mark(range, Role::Call);
    }

    fn end_message(&mut self) {
        self.analysis.references.extend(self.keywords.take());
    }

    fn close(&mut self) {
        self.end_message();
        self.keywords = self.outer_levels.pop().and_then(|(_, interrupted)| interrupted);
    }

    /// Temporaries or a block's arguments, and the bar after them.
    fn skip_variables(&mut self) {
        while self.tokens.next_if(|token| matches!(token.kind, Kind::Name | Kind::Colon | Kind::Keyword)).is_some() {}
        self.take(Kind::Operator('|'));
    }

    /// Its keywords are not sends, but its symbols count.
    fn pragma(&mut self, opener: Range<usize>) {
        self.mark(opener, Role::Comment);
        while let Some(mut token) = self.tokens.next() {
            let text = &self.text[token.range.clone()];
            // In `<key: #+>` the symbol has swallowed the closing bracket.
            let swallowed = token.kind == Kind::Symbol && text.ends_with('>') && !self.next_is(Kind::Operator('>'));
            token.range.end -= usize::from(swallowed);
            let kind = token.kind;
            match kind {
                Kind::Name | Kind::Keyword | Kind::Operator(_) => self.mark(token.range, Role::Comment),
                _ => self.literal(token),
            }
            if swallowed || kind == Kind::Operator('>') {
                return;
            }
        }
    }

    fn literal(&mut self, Token { kind, range }: Token) {
        match kind {
            Kind::Quoted => self.mark(range, Role::String),
            Kind::Constant => self.mark(range, Role::Constant),
            Kind::Symbol => self.refer(range, false),
            Kind::OpenArray => self.array(),
            _ => {}
        }
    }

    /// In a literal array, bare words and operators are symbols, and only parentheses nest.
    fn array(&mut self) {
        let mut depth = 1;
        while depth > 0
            && let Some(token) = self.tokens.next()
        {
            match token.kind {
                Kind::OpenArray | Kind::Open('(') => depth += 1,
                Kind::Close(')') => depth -= 1,
                Kind::Operator('-') if self.is_before_digit(&token) => {}
                Kind::Name if matches!(&self.text[token.range.clone()], "nil" | "true" | "false") => {
                    self.variable(token.range)
                }
                Kind::Keyword => {
                    let range = self.joined(token, |next| next.kind == Kind::Keyword);
                    self.refer(range, false);
                }
                Kind::Name | Kind::Operator(_) => {
                    let range = self.whole_operator(token);
                    self.refer(range, false);
                }
                _ => self.literal(token),
            }
        }
    }

    /// The range of `first` and, if it is an operator, of those that touch it. A minus before a
    /// digit belongs to the number.
    fn whole_operator(&mut self, first: Token) -> Range<usize> {
        let (text, is_operator) = (self.text, matches!(first.kind, Kind::Operator(_)));
        self.joined(first, |next| match next.kind {
            Kind::Operator('-') => is_operator && !text[next.range.end..].starts_with(|c: char| c.is_ascii_digit()),
            kind => is_operator && matches!(kind, Kind::Operator(_)),
        })
    }

    fn joined(&mut self, first: Token, belongs: impl Fn(&Token) -> bool) -> Range<usize> {
        let mut range = first.range;
        while let Some(next) = self.tokens.next_if(|next| next.range.start == range.end && belongs(next)) {
            range.end = next.range.end;
        }
        range
    }

    fn is_before_digit(&self, token: &Token) -> bool {
        self.text[token.range.end..].starts_with(|character: char| character.is_ascii_digit())
    }

    fn next_is(&mut self, kind: Kind) -> bool {
        self.tokens.peek().is_some_and(|token| token.kind == kind)
    }

    fn take(&mut self, kind: Kind) -> Option<Token> {
        self.tokens.next_if(|token| token.kind == kind)
    }

    fn refer(&mut self, range: Range<usize>, is_message: bool) {
        self.mark(range.clone(), if is_message { Role::Call } else { Role::Constant });
        self.analysis.references.push(Reference { name: symbol_name(&self.text[range.clone()]), range, is_message });
    }

    fn mark(&mut self, range: Range<usize>, role: Role) {
        self.analysis.roles.push((range, role));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::analysis::distinct_names;

    fn references(body: &str, language: Language) -> String {
        distinct_names(&analyse(&format!("m {body}"), language).references).join(" ")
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
        assert_eq!(selector("\"c\" at: i \"d\"\n put: v ^v").as_deref(), Some("at:put:"));
        assert_eq!(selector(">= x ^x").as_deref(), Some(">="));
        assert_eq!(selector("at: 3"), None);
    }
}
