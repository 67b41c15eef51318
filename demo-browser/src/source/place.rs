//! A handle to either a method or a class.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use super::{Class, Language, Library, Method, SourceFile};

/// A method or a class: what a search by name finds, and a browser goes to.
#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    /// A method or a function.
    Method(Method),
    /// The definition of a class or a type.
    Class(Class),
}

impl Place {
    /// Returns its file, as that was when it was read.
    pub fn file(&self) -> &Arc<SourceFile> {
        match self {
            Self::Method(method) => method.file(),
            Self::Class(class) => class.file(),
        }
    }

    /// Returns the path of its file.
    pub fn path(&self) -> &Path {
        self.file().path()
    }

    /// Returns the language that it is written in.
    pub fn language(&self) -> Language {
        match self {
            Self::Method(method) => method.language(),
            Self::Class(class) => class.language(),
        }
    }

    /// Returns the class's name, or that of the method's class.
    pub fn class_name(&self) -> &str {
        match self {
            Self::Method(method) => method.class(),
            Self::Class(class) => class.name(),
        }
    }

    /// Returns the method's text, or the class's definition.
    pub fn text(&self) -> String {
        match self {
            Self::Method(method) => method.text(),
            Self::Class(class) => class.definition_text(),
        }
    }

    /// Returns the line that it starts on, from 1.
    pub fn line(&self) -> usize {
        match self {
            Self::Method(method) => method.line(),
            Self::Class(class) => class.line(),
        }
    }

    /// Returns its newest version, unless its file no longer has it.
    pub fn latest(&self, library: &Library) -> Option<Self> {
        match self {
            Self::Method(method) => library.latest(method).map(Self::Method),
            Self::Class(class) => library.latest_class(class).map(Self::Class),
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Class(class) => class.fmt(f),
            Self::Method(method) => method.fmt(f),
        }
    }
}
