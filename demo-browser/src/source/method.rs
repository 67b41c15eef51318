use std::fmt;
use std::sync::Arc;

use super::analysis::distinct_names;
use super::{Analysis, rust, smalltalk};

/// The rules by which a method's text is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// Rust. Its senders are matched by name alone.
    Rust,
    /// Smalltalk in which `_` can be part of a name.
    Smalltalk,
    /// The Smalltalk of 1983, in which `_` always assigns.
    Smalltalk80,
}

impl Language {
    /// Reads the text of one method. Broken text gives what can be made of it.
    pub fn analyse(self, text: &str) -> Analysis {
        match self {
            Self::Rust => rust::analyse(text),
            Self::Smalltalk | Self::Smalltalk80 => smalltalk::analyse(text, self),
        }
    }

    /// A name as the index has it: `r#match` is `match`.
    pub(super) fn plain_name(self, name: &str) -> &str {
        name.strip_prefix("r#").filter(|_| self == Self::Rust).unwrap_or(name)
    }
}

/// A method as a reader finds it in a file.
#[derive(Clone)]
pub(super) struct Definition {
    pub owner: String,
    pub selector: String,
    pub line: usize,
    pub language: Language,
    /// With LF for every line end.
    pub text: String,
    /// Sorted.
    pub references: Vec<String>,
}

/// A Smalltalk method or a Rust function. Clones are cheap.
#[derive(Clone)]
pub struct Method {
    /// The method's place in its library.
    pub(super) index: usize,
    path: Arc<str>,
    definition: Arc<Definition>,
    edited: bool,
}

impl Method {
    pub(super) fn new(path: Arc<str>, definition: Definition) -> Self {
        Self { index: 0, path, definition: Arc::new(definition), edited: false }
    }

    /// The class, type or trait. It is empty for a free function.
    pub fn owner(&self) -> &str {
        &self.definition.owner
    }

    /// The selector, or the function's name.
    pub fn selector(&self) -> &str {
        &self.definition.selector
    }

    /// The file that it was read from.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The line that it starts on, from 1.
    pub fn line(&self) -> usize {
        self.definition.line
    }

    /// The rules for its text.
    pub fn language(&self) -> Language {
        self.definition.language
    }

    /// Its source.
    pub fn text(&self) -> &str {
        &self.definition.text
    }

    /// Whether it has been given a new text since it was read.
    pub fn is_edited(&self) -> bool {
        self.edited
    }

    /// Whether it sends or calls `name`, or holds it as a symbol.
    pub fn refers_to(&self, name: &str) -> bool {
        let name = self.language().plain_name(name);
        self.definition.references.binary_search_by(|own| own.as_str().cmp(name)).is_ok()
    }

    /// The same method with a new text, unless that does not begin as a method should.
    pub fn with_text(&self, text: &str) -> Option<Self> {
        let analysis = self.language().analyse(text);
        let (references, selector) = (distinct_names(&analysis.references), analysis.selector?);
        let definition = Definition { selector, text: text.into(), references, ..Definition::clone(&self.definition) };
        Some(Self { definition: Arc::new(definition), edited: true, ..self.clone() })
    }
}

/// Equal methods are the same version of the same method.
impl PartialEq for Method {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.definition, &other.definition)
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.owner(), self.language()) {
            ("", _) => f.write_str(self.selector()),
            (owner, Language::Rust) => write!(f, "{owner}::{}", self.selector()),
            (owner, _) => write!(f, "{owner} {}", self.selector()),
        }
    }
}

impl fmt::Debug for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Method({self})")
    }
}
