//! Finds the calls and the variables in tokens that follow no known grammar: a macro's arguments,
//! or broken code. Each name is judged by the tokens beside it.

use super::{Parsed, Parser};
use crate::source::rust::calls::Usage;
use crate::source::rust::lexer::Kind;

/// What is known of the tokens so far within one pair of brackets.
#[derive(Default)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
struct Scan {
    /// The last token, or `None` at the start.
    previous: Option<Kind>,
    /// Whether the brackets hold the arguments of a call.
    is_in_call: bool,
    /// Whether the brackets lie within an attribute.
    is_in_attribute: bool,
    /// Whether the brackets lie within a pattern.
    is_in_outer_pattern: bool,
    /// The token that will end the pattern of a `let`, a `for` or a closure.
    pattern_end: Option<Kind>,
    /// Whether a `|` here would be an operator, and not open a closure.
    is_after_operand: bool,
    /// Whether a `(` here would open the arguments of a call.
    is_after_callee: bool,
    /// Whether a `for` here would belong to an `impl`.
    is_after_impl: bool,
    /// How many `<` of a `::<` are open.
    open_angles: usize,
}

impl Scan {
    fn is_in_pattern(&self) -> bool {
        self.is_in_outer_pattern || self.pattern_end.is_some()
    }
}

impl Parser<'_> {
    /// Takes a pair of brackets of any kind, and notes nothing that is in them.
    pub(super) fn skip_brackets(&mut self) -> Parsed {
        self.bracketed(self.cursor.kind(), |parser| {
            while !parser.reaches_closer() {
                if parser.cursor.kind().closer().is_some() {
                    parser.skip_brackets()?;
                } else {
                    parser.any_token();
                }
            }
            Ok(())
        })
    }

    /// Takes a pair of brackets of any kind, and the tokens in them.
    pub(super) fn bracketed_token_trees(&mut self) -> Parsed {
        self.scan_brackets(Scan::default())
    }

    /// Takes tokens until `is_done` returns true, or the innermost bracket ends.
    pub(super) fn token_trees_until(&mut self, is_done: impl Fn(&Self) -> bool) {
        let mut scan = Scan::default();
        while !self.reaches_closer() && !is_done(self) {
            self.token_tree(&mut scan);
        }
    }

    fn scan_brackets(&mut self, mut scan: Scan) -> Parsed {
        self.bracketed(self.cursor.kind(), |parser| {
            while !parser.reaches_closer() {
                parser.token_tree(&mut scan);
            }
            Ok(())
        })
    }

    /// Takes one token, or one pair of brackets.
    fn token_tree(&mut self, scan: &mut Scan) {
        let kind = self.cursor.kind();
        if kind == Kind::Name {
            self.name_in_tree(scan);
        } else if kind.closer().is_some() {
            let opens_attribute = kind == Kind::OpenBracket && scan.previous == Some(Kind::Hash);
            let is_attribute = scan.is_in_attribute || opens_attribute;
            // This fails only when the nesting is too deep, which ends the parse.
            _ = self.scan_brackets(Scan {
                is_in_call: kind == Kind::OpenParen && scan.is_after_callee && !is_attribute,
                is_in_attribute: is_attribute,
                is_in_outer_pattern: scan.is_in_pattern(),
                ..Scan::default()
            });
            scan.is_after_operand = kind != Kind::OpenBrace;
            scan.is_after_callee = kind != Kind::OpenBrace && !is_attribute;
        } else {
            self.token_in_tree(scan);
        }
        scan.previous = Some(kind);
    }

    /// Takes a name, and judges its usage by the token before it and the one after.
    fn name_in_tree(&mut self, scan: &mut Scan) {
        use Kind::{Bang, CloseParen, Comma, Dollar, Fn, Less, OpenParen, PathSeparator};

        let name = self.cursor.take();
        let word = self.cursor.text_of(name);
        let usage = match (scan.previous, self.cursor.kind()) {
            (Some(Fn | Dollar), _) => Usage::Other,
            (_, Bang) => Usage::Macro,
            (_, PathSeparator) if self.cursor.second() == Less => Usage::Call,
            (_, PathSeparator) => Usage::Qualifier,
            (_, OpenParen) | (Some(PathSeparator), _) => Usage::Call,
            _ if matches!(word, "async" | "await" | "dyn") => Usage::Keyword,
            _ if scan.is_in_pattern() => Usage::Binding,
            (None | Some(Comma), Comma | CloseParen)
                if scan.is_in_call && scan.open_angles == 0 =>
            {
                Usage::Argument
            }
            _ => Usage::Variable,
        };
        self.outline.note(name.range(), usage);
        scan.is_after_operand = word != "async";
        scan.is_after_callee = scan.previous != Some(Fn);
    }

    /// Takes a token that is neither a name nor a bracket.
    fn token_in_tree(&mut self, scan: &mut Scan) {
        let token = self.cursor.token;
        self.any_token();

        // Either `f::<T>` or `pair.0` can be called.
        let ends_generic_arguments = token.kind == Kind::Greater && scan.open_angles == 1;
        let is_tuple_field = token.kind == Kind::Number && scan.previous == Some(Kind::Dot);
        scan.is_after_callee = ends_generic_arguments || is_tuple_field;
        match token.kind {
            kind if Some(kind) == scan.pattern_end => scan.pattern_end = None,
            Kind::Semicolon | Kind::FatArrow => {
                scan.pattern_end = None;
                scan.open_angles = 0;
            }
            Kind::Let => scan.pattern_end = Some(Kind::Equals),
            Kind::Impl => scan.is_after_impl = true,
            Kind::For if scan.is_after_impl => scan.is_after_impl = false,
            Kind::For if !self.cursor.is_at(Kind::Less) => scan.pattern_end = Some(Kind::In),
            // Takes the second half of `||` too, which would else seem to open a closure.
            Kind::Bar if scan.is_after_operand && self.cursor.touches_previous() => {
                self.cursor.accept(Kind::Bar);
            }
            Kind::Bar if !scan.is_after_operand && !scan.is_in_pattern() => {
                scan.pattern_end = Some(Kind::Bar);
            }
            Kind::Less if scan.open_angles > 0 || scan.previous == Some(Kind::PathSeparator) => {
                scan.open_angles += 1;
            }
            Kind::Greater => scan.open_angles = scan.open_angles.saturating_sub(1),
            Kind::String => self.outline.note(token.range(), Usage::FormatString),
            _ => {}
        }
        scan.is_after_operand = token.kind.is_literal()
            || matches!(
                token.kind,
                Kind::Question | Kind::SelfValue | Kind::Underscore
            );
    }

    /// Takes a token, and reports it if no Rust could hold it.
    fn any_token(&mut self) {
        let token = self.cursor.token;
        match token.kind {
            Kind::UnclosedString => self.report_damage(token, "this string is never closed"),
            Kind::UnclosedComment => self.report_damage(token, "this comment is never closed"),
            Kind::Unknown => self.report_mismatch(),
            _ => {}
        }
        self.cursor.take();
    }
}
