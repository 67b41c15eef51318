//! Checks in full, with `syn`, that a text is one well-formed function or type.

use std::ops::Range;

use proc_macro2::TokenStream;
use syn::parse::{ParseStream, Parser};
use syn::{Abi, Attribute, Block, Item, Signature, Token, Visibility, braced, token};

use super::calls::{Occurrence, Usage};
use super::large_stack::on_large_stack;
use super::lexer::{Kind, Tokens};
use super::outline::Purpose;
use super::{chains, parser};
use crate::source::SyntaxError;

/// How many tokens may follow each other with nothing to end the statement or the element.
const LONGEST_CHAIN: usize = 10_000;
/// The stack that `syn` may take for one token of a chain. In a debug build, a type takes half.
const STACK_PER_TOKEN: usize = 64 << 10;
const LEAST_STACK: usize = 1 << 20;

/// Takes one item. Returns false if it is of the wrong kind.
type Grammar = fn(ParseStream<'_>) -> syn::Result<bool>;

/// Fails unless `text` is one function, with or without a body.
pub(in crate::source) fn check(text: &str) -> Result<(), SyntaxError> {
    check_item(text, "function", function)
}

/// Fails unless `text` is one `struct`, `enum`, `union`, `type` or `trait`.
pub(in crate::source) fn check_type(text: &str) -> Result<(), SyntaxError> {
    check_item(text, "type or trait", |input| {
        Ok(matches!(
            input.parse()?,
            Item::Struct(_)
                | Item::Enum(_)
                | Item::Union(_)
                | Item::Type(_)
                | Item::Trait(_)
                | Item::TraitAlias(_)
        ))
    })
}

fn function(input: ParseStream<'_>) -> syn::Result<bool> {
    input.call(Attribute::parse_outer)?;
    input.parse::<Visibility>()?;
    input.parse::<Option<Token![default]>>()?;
    input.parse::<Option<Token![safe]>>()?;
    let ahead = input.fork();
    ahead.parse::<Option<Token![const]>>()?;
    ahead.parse::<Option<Token![async]>>()?;
    ahead.parse::<Option<Token![unsafe]>>()?;
    ahead.parse::<Option<Abi>>()?;
    if !ahead.peek(Token![fn]) {
        return Ok(false);
    }

    input.parse::<Signature>()?;
    if input.peek(token::Brace) {
        let body;
        braced!(body in input);
        body.call(Attribute::parse_inner)?;
        body.call(Block::parse_within)?;
    } else if input.parse::<Option<Token![;]>>()?.is_none() {
        return Err(input.error("expected `{`"));
    }
    Ok(true)
}

/// Fails unless `text` is one item of `grammar`, which is called a `noun`.
fn check_item(text: &str, noun: &str, grammar: Grammar) -> Result<(), SyntaxError> {
    let outline = parser::parse(text, Purpose::Pane);
    if let Some(fault) = outline.damage {
        let problem = if outline.is_abandoned {
            format!("Here {}.", fault.message)
        } else {
            sentence(fault.message)
        };
        return Err(error(fault.range, problem));
    }
    let chain = chains::longest(text, LONGEST_CHAIN).map_err(|token| {
        let problem = "Here a statement runs to more than 10,000 tokens, too many to check.";
        error(token.range(), problem)
    })?;

    // The thread also frees the copy of the text that `proc_macro2` keeps until its thread ends.
    let modern = in_modern_edition(text, &outline.occurrences);
    let stack = LEAST_STACK + chain * STACK_PER_TOKEN;
    let end = on_large_stack(stack, || parse_item(&modern, grammar))
        .map_err(|cause| error(0..0, format!("The text cannot be checked: {cause}.")))??;

    let not_one = |range| error(range, format!("The text must be one {noun}."));
    let end = end.ok_or_else(|| not_one(0..text.trim_end().len()))?;
    let mut surplus = Tokens::new(text).filter(|token| token.start >= end);
    if let Some(code) = surplus.find(|token| !token.kind.is_comment()) {
        return Err(not_one(code.start..text.trim_end().len()));
    }

    let first = Tokens::new(text).next();
    let last = Tokens::new(text).last();
    let outside = first
        .filter(|token| token.kind == Kind::Comment)
        .or(last.filter(|token| token.kind.is_comment()));
    if let Some(comment) = outside {
        let problem = format!("This comment is outside the {noun}, and would not show again.");
        return Err(error(comment.range(), problem));
    }
    Ok(())
}

/// Parses the item that `text` starts with. Returns the offset of whatever follows it, or `None` if
/// it is of the wrong kind.
fn parse_item(text: &str, grammar: Grammar) -> Result<Option<usize>, SyntaxError> {
    let tokens: TokenStream = text.parse().map_err(|cause: proc_macro2::LexError| {
        let start = cause.span().byte_range().start;
        error(token_from(text, start), "This is not valid in Rust.")
    })?;
    if tokens.is_empty() {
        return Ok(None);
    }

    let item_and_rest = |input: ParseStream<'_>| {
        let is_right_kind = grammar(input)?;
        let end = if input.is_empty() {
            text.len()
        } else {
            input.span().byte_range().start
        };
        input.parse::<TokenStream>()?;
        Ok(is_right_kind.then_some(end))
    };
    item_and_rest
        .parse2(tokens)
        .map_err(|cause| explain(text, &cause))
}

/// Returns `text` without the forms of 2015 that `syn` does not know. Every offset stays the same.
fn in_modern_edition(text: &str, occurrences: &[Occurrence]) -> String {
    // Where the text is one function with a body, a type has more likely been forgotten.
    let is_in_function = |occurrence: &Occurrence| occurrence.function.is_some();
    let first_type = occurrences.iter().find(|name| name.usage == Usage::Type);
    let is_function = first_type.is_none_or(is_in_function);
    let needs_named_parameters = is_function && text.trim_end().ends_with('}');

    let mut modern = text.as_bytes().to_vec();
    for occurrence in occurrences {
        let bytes = &mut modern[occurrence.range.clone()];
        match occurrence.usage {
            Usage::UnnamedParameter if !needs_named_parameters => bytes.fill(b' '),
            Usage::FnArguments => bytes.fill(b' '),
            Usage::UnnamedParameter | Usage::Keyword => {}
            _ if matches!(&*bytes, b"async" | b"await" | b"dyn" | b"gen" | b"try") => {
                bytes[0] = b'_';
            }
            _ => {}
        }
    }
    String::from_utf8(modern).expect("only whole characters were replaced")
}

/// Turns an error of `syn` into a sentence, and the place that it is about.
fn explain(text: &str, cause: &syn::Error) -> SyntaxError {
    let message = cause.to_string();
    let mut range = cause.span().byte_range();
    // An error at the end of the text has no place.
    if range.is_empty() {
        range = text.len()..text.len();
    }

    // What is missing has no width, so the token before it is selected.
    let (is_cut_short, message) = match message.strip_prefix("unexpected end of input, ") {
        Some(rest) => (true, rest),
        None => (false, message.as_str()),
    };
    let previous = Tokens::new(text)
        .filter(|token| !token.kind.is_comment())
        .take_while(|token| token.end <= range.start)
        .last();
    // A list of all that could come next is too long to help.
    let is_vague = message.starts_with("expected one of") || message.starts_with("unexpected");
    let expected = message.strip_prefix("expected ");
    let expected = expected.filter(|expected| !is_vague && !expected.contains(", found"));
    match (expected, previous) {
        (Some(expected), Some(previous))
            if is_cut_short || range.is_empty() || matches!(expected, "`;`" | "`,`" | "`:`") =>
        {
            let problem = sentence(&format!("{expected} is expected after this"));
            error(previous.range(), problem)
        }
        (Some(expected), _) => error(range, sentence(&format!("{expected} is expected here"))),
        (None, Some(previous)) if is_cut_short || range.is_empty() => {
            error(previous.range(), "More is expected after this.")
        }
        _ if is_vague => error(range, "This does not parse."),
        _ => error(range, sentence(message)),
    }
}

/// Returns the bytes of the first token that ends after `offset`.
fn token_from(text: &str, offset: usize) -> Range<usize> {
    let token = Tokens::new(text).find(|token| token.end > offset);
    token.map_or(0..text.len(), super::lexer::Token::range)
}

/// Returns `words` with a capital and a full stop.
fn sentence(words: &str) -> String {
    let (first, rest) = words.split_at(words.ceil_char_boundary(1));
    format!("{}{rest}.", first.to_uppercase())
}

fn error(range: Range<usize>, problem: impl Into<String>) -> SyntaxError {
    SyntaxError {
        range,
        problem: problem.into(),
    }
}
