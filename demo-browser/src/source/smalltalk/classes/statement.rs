//! Takes apart the statements of a do-it, as far as is needed to see what they say of classes.

use std::ops::Range;

use crate::source::Language;
use crate::source::parsed_file::ClassSide;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::lexer::{Token, TokenKind, unquoted};
use crate::source::smalltalk::read_side;

/// A name, and the messages that are sent to it or to what it returns.
pub(super) struct Statement<'a> {
    pub receiver: ClassSide<'a>,
    /// The class after `<<`, in a fluid definition. It is spelled as a symbol on the instance side.
    pub fluid_class: Option<ClassSide<'a>>,
    /// The first unary message, if any.
    pub unary: Option<&'a str>,
    /// The keywords of all the messages, in order.
    pub arguments: Vec<Argument<'a>>,
    /// Its bytes. Of the messages to a parenthesis it takes in only a leading `category:`, so as to
    /// leave out a comment.
    pub span: Range<usize>,
}

/// A keyword and the expression after it.
pub(super) struct Argument<'a> {
    pub keyword: &'a str,
    pub code: &'a str,
    pub span: Range<usize>,
}

/// Returns the statements that start with a name, in the do-it at `span` of `file`.
pub(super) fn statements(
    file: &str,
    span: Range<usize>,
    language: Language,
) -> impl Iterator<Item = Statement<'_>> {
    let mut cursor = TokenCursor::starting_at(&file[..span.end], span.start, language);
    // Skips the temporaries.
    if cursor.accept(TokenKind::Operator('|')).is_some() {
        cursor.skip_through(|kind| kind != TokenKind::Name);
    }
    std::iter::from_fn(move || {
        while cursor.peek().is_some() {
            let statement = Statement::read(&mut cursor);
            skip_until(&mut cursor, |kind| kind == TokenKind::Period);
            cursor.next();
            if statement.is_some() {
                return statement;
            }
        }
        None
    })
}

impl<'a> Statement<'a> {
    /// Takes a statement as far as it is messages to a name. Returns `None` if it starts otherwise.
    fn read(cursor: &mut TokenCursor<'a>) -> Option<Self> {
        // Skips any `name :=`.
        cursor.attempt(|cursor| {
            cursor.accept(TokenKind::Name)?;
            cursor.accept(TokenKind::Assign)
        });
        let start = cursor.offset();
        let is_in_parentheses = cursor.accept(TokenKind::Open('(')).is_some();
        let receiver = cursor.accept(TokenKind::Name)?;
        let mut statement = Self {
            receiver: read_side(cursor.text_of(&receiver), cursor),
            fluid_class: None,
            unary: None,
            arguments: Vec::new(),
            span: start..receiver.range.end,
        };
        if let Some(class) = cursor.attempt(read_fluid_class) {
            statement.fluid_class = Some(read_side(cursor.text_of(&class), cursor));
            statement.span.end = class.range.end;
        }
        statement.read_messages(cursor);

        if is_in_parentheses {
            let mut end = cursor.accept(TokenKind::Close(')'))?.range.end;
            let count_inside = statement.arguments.len();
            statement.read_messages(cursor);
            if let Some(first) = statement.arguments.get(count_inside)
                && first.keyword == "category:"
            {
                end = first.span.end;
            }
            statement.span.end = end;
        }
        Some(statement)
    }

    /// Takes unary and keyword messages, cascaded or not.
    fn read_messages(&mut self, cursor: &mut TokenCursor<'a>) {
        loop {
            cursor.accept(TokenKind::Cascade);
            if let Some(unary) = cursor.accept(TokenKind::Name) {
                self.unary.get_or_insert(cursor.text_of(&unary));
                self.span.end = unary.range.end;
            } else if let Some(keyword) = cursor.accept_text(TokenKind::Keyword) {
                let span = skip_until(cursor, ends_argument);
                self.span.end = span.end;
                self.arguments.push(Argument {
                    keyword,
                    code: &cursor.text[span.clone()],
                    span,
                });
            } else {
                return;
            }
        }
    }

    /// Returns the last argument of `keyword`.
    pub(super) fn argument(&self, keyword: &str) -> Option<&Argument<'a>> {
        self.arguments
            .iter()
            .rfind(|argument| argument.keyword == keyword)
    }
}

impl Argument<'_> {
    fn tokens(&self) -> TokenCursor<'_> {
        TokenCursor::starting_at(self.code, 0, Language::Smalltalk)
    }

    /// Returns what it stands for, if it is one string or one symbol.
    pub(super) fn literal(&self) -> Option<String> {
        let first = self.tokens().next()?;
        let is_alone = first.range.end == self.code.len();
        let is_literal = first.kind == TokenKind::Symbol || is_string(&first, self.code);
        (is_alone && is_literal).then(|| unquoted(self.code).into())
    }

    /// Returns whether it is a string, or several that are joined by commas.
    pub(super) fn is_text(&self) -> bool {
        let belongs =
            |token: Token| is_string(&token, self.code) || token.kind == TokenKind::Operator(',');
        !self.code.is_empty() && self.tokens().all(belongs)
    }

    /// Returns the names in `'a b'`, in `#(a b)` or in `{ #a . #b => WeakSlot }`.
    pub(super) fn names(&self) -> Vec<String> {
        if let Some(list) = self.literal() {
            return list.split_whitespace().map(String::from).collect();
        }

        let mut cursor = self.tokens();
        let has_expressions = match cursor.next().map(|opener| opener.kind) {
            Some(TokenKind::Open('{')) => true,
            Some(TokenKind::OpenArray) => false,
            _ => return Vec::new(),
        };
        let mut names = Vec::new();
        while let Some(token) = cursor.peek().cloned() {
            if matches!(
                token.kind,
                TokenKind::Name | TokenKind::Symbol | TokenKind::Quoted
            ) {
                names.push(unquoted(cursor.text_of(&token)).into());
            }
            if has_expressions {
                skip_until(&mut cursor, |kind| kind == TokenKind::Period);
            }
            cursor.next();
        }
        names
    }
}

fn is_string(token: &Token, code: &str) -> bool {
    token.kind == TokenKind::Quoted && code[token.range.clone()].starts_with('\'')
}

/// Takes `<<` and the token that names a class.
fn read_fluid_class(cursor: &mut TokenCursor<'_>) -> Option<Token> {
    cursor.accept(TokenKind::Operator('<'))?;
    cursor.accept(TokenKind::Operator('<'))?;
    cursor.next_if(|token| matches!(token.kind, TokenKind::Symbol | TokenKind::Name))
}

fn ends_argument(kind: TokenKind) -> bool {
    matches!(
        kind,
        TokenKind::Keyword | TokenKind::Cascade | TokenKind::Period | TokenKind::Close(_)
    )
}

/// Skips up to the first token outside brackets whose kind passes `is_end`. Returns the bytes of
/// the tokens skipped.
fn skip_until(cursor: &mut TokenCursor<'_>, is_end: impl Fn(TokenKind) -> bool) -> Range<usize> {
    let mut skipped = cursor.offset()..cursor.offset();
    let mut depth = 0_usize;
    while let Some(token) = cursor.next_if(|token| depth > 0 || !is_end(token.kind)) {
        match token.kind {
            TokenKind::Open(_) | TokenKind::OpenArray => depth += 1,
            TokenKind::Close(_) => depth = depth.saturating_sub(1),
            _ => {}
        }
        skipped.end = token.range.end;
    }
    skipped
}
