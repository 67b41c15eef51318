//! Finds the pairs of braces in a file, and the `#[cfg]`s that govern what is in each.
//!
//! `#[cfg(unix)] impl Jar` and `#[cfg(windows)] impl Jar` give their functions the same heading and
//! scope. Only these conditions tell which of the two a function belongs in.

use std::iter::{self, Peekable};
use std::mem;
use std::ops::Range;

use super::lexer::{Kind, Token, Tokens};

/// One pair of braces, with what leads up to it.
#[derive(Default)]
pub(super) struct Block {
    /// From the end of the item or statement before it, up to its `{`.
    pub heading: Range<usize>,
    /// Where it ends, after its `}`.
    pub end: usize,
    /// Whether its heading has the word `fn`.
    pub is_function: bool,
    /// The `#[cfg]`s in its heading, without blanks.
    conditions: String,
    /// The index of the block that it is in.
    parent: Option<usize>,
}

/// All the blocks of a file, in the order in which they open.
pub(super) struct Braces {
    pub blocks: Vec<Block>,
}

impl Block {
    /// Returns where the text after its `{` starts.
    pub(super) fn inside(&self) -> usize {
        self.heading.end + "{".len()
    }
}

impl Braces {
    pub(super) fn of(file: &str) -> Self {
        let mut blocks: Vec<Block> = Vec::new();
        let mut innermost: Option<usize> = None;
        let mut next = Block::default();
        let mut open_brackets = 0_usize;
        let code = Tokens::new(file).filter(|token| !token.kind.is_comment());
        let mut tokens = code.peekable();
        while let Some(token) = tokens.next() {
            match token.kind {
                Kind::Hash => next.conditions += &read_condition(file, &mut tokens),
                Kind::Fn => next.is_function = true,
                Kind::OpenBracket => open_brackets += 1,
                Kind::CloseBracket => open_brackets = open_brackets.saturating_sub(1),
                // The `;` of a type such as `[u8; 4]` ends no item.
                Kind::Semicolon if open_brackets > 0 => {}
                Kind::OpenBrace => {
                    next.heading.end = token.start;
                    next.end = file.len();
                    next.parent = innermost.replace(blocks.len());
                    blocks.push(mem::take(&mut next));
                    next.heading.start = token.end;
                }
                Kind::CloseBrace | Kind::Semicolon => {
                    if let Some(index) = innermost.filter(|_| token.kind == Kind::CloseBrace) {
                        blocks[index].end = token.end;
                        innermost = blocks[index].parent;
                    }
                    next = Block::default();
                    next.heading.start = token.end;
                }
                _ => {}
            }
        }
        Self { blocks }
    }

    /// Returns the `#[cfg]`s of the blocks around `offset`, outermost first.
    pub(super) fn conditions_at(&self, offset: usize) -> String {
        let opened = self
            .blocks
            .partition_point(|block| block.inside() <= offset);
        let last_opened = self.blocks[..opened].last();
        let outwards = iter::successors(last_opened, |block| Some(&self.blocks[block.parent?]));
        let around: Vec<_> = outwards.filter(|block| offset < block.end).collect();
        let conditions = around.iter().rev().map(|block| block.conditions.as_str());
        conditions.collect()
    }
}

/// Takes the attribute that follows a `#`, up to its first `]`. Returns it if it is a `#[cfg]`, and
/// otherwise an empty text.
fn read_condition(file: &str, tokens: &mut Peekable<impl Iterator<Item = Token>>) -> String {
    let is_inside = |token: &Token| {
        !matches!(
            token.kind,
            Kind::OpenBrace | Kind::CloseBrace | Kind::CloseBracket
        )
    };
    let mut attribute = String::from("#");
    while let Some(token) = tokens.next_if(is_inside) {
        attribute += &file[token.range()];
    }
    tokens.next_if(|token| token.kind == Kind::CloseBracket);
    if attribute.starts_with("#[cfg(") {
        attribute + "]"
    } else {
        String::new()
    }
}
