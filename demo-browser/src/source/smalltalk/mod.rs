//! Smalltalk: chunk files, and the text of a method.

mod chunks;
mod lexer;
mod method_text;

pub(super) use chunks::read_chunks;
pub(super) use method_text::analyse;

/// Old files have a form feed after each class, and end in NULs.
fn is_blank(character: char) -> bool {
    character.is_whitespace() || character == '\0'
}
