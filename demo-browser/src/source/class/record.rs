//! What a reader records of a class, a type or an `impl`. A Rust file can have hundreds of
//! thousands, so these are kept small: most names need no allocation, and no list has spare room.

use std::ops::Range;

use ecow::EcoString;

use super::ClassKind;

/// A class as it lies in a file.
#[derive(Clone, Debug, Default)]
pub(in crate::source) struct ClassDefinition {
    /// Its name, as its methods give their owner.
    pub name: EcoString,
    pub kind: ClassKind,
    /// The traits that it uses. In Rust, those that it derives, or a trait's supertraits.
    pub traits: Box<[EcoString]>,
    /// Its instance, class and class-instance variables, or a struct's fields.
    pub variables: Box<[EcoString]>,
    pub line: u32,
    /// The bytes of its definition in the file's text.
    pub span: Range<usize>,
    /// The bytes of its comment in the file's text, if that holds it.
    pub comment: Option<Range<usize>>,
    /// It is `None` in Rust.
    pub smalltalk: Option<Box<SmalltalkDetails>>,
}

/// What only a Smalltalk class has.
#[derive(Clone, Debug, Default)]
pub(in crate::source) struct SmalltalkDetails {
    /// Its superclass's name as written. It is empty for a root.
    pub superclass: String,
    /// It is empty where the file does not say.
    pub category: String,
    pub comment_form: CommentForm,
    /// The bytes of the statement that defines its class side, if it has one.
    pub class_side: Option<Range<usize>>,
    /// Where the do-it that defines it ends.
    pub do_it_end: usize,
}

/// How a Smalltalk class's comment is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::source) enum CommentForm {
    /// In single quotes, after `comment:`.
    #[default]
    String,
    /// In double quotes.
    Comment,
    /// As a chunk of plain text, after `commentStamp:`.
    Chunk,
}

/// A Rust `impl Trait for Type`, whether or not it has functions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::source) struct TraitImpl {
    /// The type's bare name, as its methods give their owner.
    pub type_name: EcoString,
    pub trait_name: EcoString,
}

static NO_DETAILS: SmalltalkDetails = SmalltalkDetails {
    superclass: String::new(),
    category: String::new(),
    comment_form: CommentForm::String,
    class_side: None,
    do_it_end: 0,
};

impl ClassDefinition {
    /// Returns its Smalltalk details, which are all empty in Rust.
    pub(in crate::source) fn details(&self) -> &SmalltalkDetails {
        self.smalltalk.as_deref().unwrap_or(&NO_DETAILS)
    }

    /// Returns its Smalltalk details, for a reader to fill in.
    pub(in crate::source) fn details_mut(&mut self) -> &mut SmalltalkDetails {
        self.smalltalk.get_or_insert_default()
    }
}
