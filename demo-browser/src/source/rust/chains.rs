//! Measures how deep `syn` could recurse in a text, before it is allowed to try.
//!
//! It recurses on brackets, but also on a chain such as `!!!!x` or `a + b + c`. A chain has at
//! least one token for each level, so its length in tokens bounds the depth.

use super::lexer::{Kind, Token, Tokens};

/// The chain that has been reached within one pair of brackets.
#[derive(Default)]
struct Chain {
    length: usize,
    /// The part of `length` that a comma does not end, since it may be in `<A, B>` or `|a, b|`.
    beyond_commas: usize,
    /// The greatest length that has been reached in these brackets.
    longest: usize,
}

/// Returns the length of the longest chain in `text`. The error is the token at which one grows
/// longer than `limit`.
pub(super) fn longest(text: &str, limit: usize) -> Result<usize, Token> {
    let mut chain = Chain::default();
    let mut outer_chains: Vec<Chain> = Vec::new();
    // The sum of the outer chains' lengths.
    let mut outer_length = 0;
    let mut longest = 0;
    let mut previous = Kind::Semicolon;
    let mut is_after_operand = false;

    for token in Tokens::new(text).filter(|token| !token.kind.is_comment()) {
        if ends_chain(previous, token.kind) {
            chain.length = 0;
            chain.beyond_commas = 0;
        }
        chain.length += 1;
        chain.longest = chain.longest.max(chain.length);

        match token.kind {
            Kind::Comma => chain.length = chain.beyond_commas,
            Kind::Less if !previous.is_literal() && previous != Kind::Less => {
                chain.beyond_commas = chain.length;
            }
            Kind::Bar if !is_after_operand => chain.beyond_commas = chain.length,
            kind if kind.closer().is_some() => {
                outer_length += chain.length;
                outer_chains.push(std::mem::take(&mut chain));
            }
            kind if kind.is_closer() => {
                // In `(a + b) + c` the outer chain goes on from the inner one.
                let inner_length = chain.longest;
                chain = outer_chains.pop().unwrap_or_default();
                outer_length -= chain.length;
                chain.length += inner_length;
                chain.longest = chain.longest.max(chain.length);
            }
            _ => {}
        }

        longest = longest.max(outer_length + chain.length);
        if longest > limit {
            return Err(token);
        }
        previous = token.kind;
        let is_variable = token.kind == Kind::Name && &text[token.range()] != "async";
        is_after_operand = token.kind.is_literal() || is_variable;
    }
    Ok(longest)
}

/// Returns whether a new statement or a new part of an arm starts between two tokens.
fn ends_chain(previous: Kind, next: Kind) -> bool {
    use Kind::{Fn, For, Hash, If, Let, Loop, Match, Name, Pub, While};

    match previous {
        Kind::Semicolon | Kind::FatArrow => true,
        Kind::CloseBrace => matches!(
            next,
            Fn | For | Hash | If | Let | Loop | Match | Name | Pub | While
        ),
        _ => false,
    }
}
