//! A handle to the definition of one Smalltalk class or Rust type.

use std::fmt;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use super::{Language, SourceFile};

/// A class, a trait or a type, as one version of one file defines it. Clones are cheap.
#[derive(Clone)]
pub struct Class {
    pub(super) file: Arc<SourceFile>,
    /// Which of the file's class definitions it is.
    pub(super) index: usize,
}

/// What a [`Class`] is in its language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ClassKind {
    /// A Smalltalk class.
    #[default]
    Class,
    /// A trait, in either language.
    Trait,
    /// A Rust `struct`, `enum`, `union` or `type`.
    Type,
}

/// A class as it lies in a file.
#[derive(Clone, Debug, Default)]
pub(super) struct ClassDefinition {
    /// Its name, as its methods give their owner.
    pub name: String,
    pub kind: ClassKind,
    /// Its superclass's name as written. It is empty for a root, and in Rust.
    pub superclass: String,
    /// The traits that it uses. In Rust, those that it derives, or a trait's supertraits.
    pub traits: Vec<String>,
    /// It is empty where the file does not say.
    pub category: String,
    /// Its instance, class and class-instance variables, or a struct's fields.
    pub variables: Vec<String>,
    pub line: usize,
    /// The bytes of its definition in the file's text.
    pub span: Range<usize>,
    /// The bytes of its comment in the file's text, if that holds it.
    pub comment: Option<Range<usize>>,
}

/// A Rust `impl Trait for Type`, whether or not it has functions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct TraitImpl {
    /// The type's bare name, as its methods give their owner.
    pub type_name: String,
    pub trait_name: String,
}

impl Class {
    /// Returns its name, as [`Method::class`](super::Method::class) does for its methods.
    pub fn name(&self) -> &str {
        &self.definition().name
    }

    /// Returns what it is in its language.
    pub fn kind(&self) -> ClassKind {
        self.definition().kind
    }

    /// Returns the names of its variables, or a struct's fields.
    pub fn variables(&self) -> &[String] {
        &self.definition().variables
    }

    /// Returns its file, as that was when the class was read.
    pub fn file(&self) -> &Arc<SourceFile> {
        &self.file
    }

    /// Returns the path of its file.
    pub fn path(&self) -> &Path {
        &self.file.path
    }

    /// Returns the line that its definition starts on, from 1.
    pub fn line(&self) -> usize {
        self.definition().line
    }

    /// Returns the language of its methods.
    pub fn language(&self) -> Language {
        self.file.language
    }

    pub(super) fn definition(&self) -> &ClassDefinition {
        &self.file.classes[self.index]
    }
}

/// Equal classes are the same version of the same definition.
impl PartialEq for Class {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.file, &other.file) && self.index == other.index
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Debug for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Class({self})")
    }
}
