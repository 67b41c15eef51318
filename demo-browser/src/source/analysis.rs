use std::hash::{DefaultHasher, Hasher};
use std::ops::Range;

use super::{rust, smalltalk};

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

    /// Whether `text` is one well-formed method.
    pub fn check(self, text: &str) -> Result<(), SyntaxError> {
        match self {
            Self::Rust => rust::check(text),
            Self::Smalltalk | Self::Smalltalk80 => smalltalk::check(text, self),
        }
    }
}

/// The first thing wrong with a method.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{problem}")]
pub struct SyntaxError {
    /// The bytes to select.
    pub range: Range<usize>,
    /// A sentence for the user.
    pub problem: String,
}

/// What the text of one method says.
#[derive(Debug, Default)]
pub struct Analysis {
    /// The method's name, if the text begins as a method should.
    pub selector: Option<String>,
    /// What it sends, calls or names by a symbol.
    pub references: Vec<Reference>,
    /// The parts that are worth a colour.
    pub roles: Vec<(Range<usize>, Role)>,
}

/// A use of a selector. Each makes the method a sender of it.
#[derive(Debug)]
pub struct Reference {
    /// The whole selector.
    pub name: String,
    /// Where it is, or where each of its keywords is.
    pub parts: Vec<Range<usize>>,
    /// False for a symbol, and for a Rust name in capitals, which is a variant or a constant.
    pub is_message: bool,
}

/// What a part of a method is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The method's own name.
    Heading,
    /// A comment, a pragma or an attribute.
    Comment,
    /// A reserved word.
    Keyword,
    /// A string or a character.
    String,
    /// Any other literal.
    Constant,
    /// A class or a type.
    TypeName,
    /// A message or a call.
    Call,
}

impl Analysis {
    /// The messages that the method sends, sorted, each once.
    pub fn messages(&self) -> Vec<String> {
        let mut names: Vec<_> = self
            .references
            .iter()
            .filter(|it| it.is_message)
            .map(|it| it.name.clone())
            .collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    /// Where `name`, or its first keyword, is first used.
    pub fn first_use(&self, name: &str) -> Option<Range<usize>> {
        let uses = self
            .references
            .iter()
            .filter(|reference| reference.name == without_raw_mark(name));
        uses.map(|reference| reference.parts[0].clone())
            .min_by_key(|range| range.start)
    }

    /// The selector that a selection or a caret is on. Of several it is the one with most keywords
    /// there.
    pub fn selector_at(&self, selection: Range<usize>) -> Option<&str> {
        let slack = usize::from(selection.is_empty());
        let touches = |part: &Range<usize>| {
            part.start < selection.end + slack && selection.start < part.end + slack
        };
        if self
            .roles
            .iter()
            .any(|(range, role)| *role == Role::Heading && touches(range))
        {
            return self.selector.as_deref();
        }
        let touched = self
            .references
            .iter()
            .map(|it| (it.parts.iter().filter(|part| touches(part)).count(), it));
        touched
            .filter(|(count, _)| *count > 0)
            .max_by_key(|(count, _)| *count)
            .map(|(_, it)| it.name.as_str())
    }
}

/// `r#match` is `match`.
pub(super) fn without_raw_mark(name: &str) -> &str {
    name.strip_prefix("r#").unwrap_or(name)
}

/// The index keeps these in place of names. Among a million names, the odds that any two share one
/// are under one in ten million.
pub(super) fn fingerprint(name: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(name.as_bytes());
    hasher.finish()
}
