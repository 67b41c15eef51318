//! What the text of one method says, in any language: its name, what it refers to, and its faults.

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
    /// Smalltalk/X, in which `"/` comments out a line, and `%{ %}` holds C.
    SmalltalkX,
    /// Amber, in which `< >` can hold JavaScript, and `#{ }` holds code.
    Amber,
}

impl Language {
    /// Reads the text of one method. For broken text it returns as much as it can make out.
    pub fn analyse(self, text: &str) -> Analysis {
        match self {
            Self::Rust => rust::analyse(text),
            _ => smalltalk::analyse(text, self),
        }
    }

    /// Fails unless `text` is one well-formed method.
    pub fn check(self, text: &str) -> Result<(), SyntaxError> {
        match self {
            Self::Rust => rust::check(text),
            _ => smalltalk::check(text, self),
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
    /// Where it names a variable, a field, a class or a type, in order.
    pub names: Vec<Range<usize>>,
    /// The parts to colour.
    pub roles: Vec<(Range<usize>, SyntaxRole)>,
}

/// A use of a selector. Each makes the method a sender of it.
#[derive(Debug)]
pub struct Reference {
    /// The whole selector.
    pub name: String,
    /// Where it is, or where each of its keywords is.
    pub parts: Vec<Range<usize>>,
    /// Whether it is sent or called. False for a symbol, and for a Rust name with a capital, which
    /// is a variant or a constant.
    pub is_message: bool,
}

/// What a part of a method is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SyntaxRole {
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
    /// Returns the messages that the method sends, sorted, each once.
    pub fn messages(&self) -> Vec<String> {
        let mut names: Vec<_> = self
            .references
            .iter()
            .filter(|reference| reference.is_message)
            .map(|reference| reference.name.clone())
            .collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    /// Returns where `name`, or its first keyword, is first used.
    pub fn first_use(&self, name: &str) -> Option<Range<usize>> {
        self.references
            .iter()
            .filter(|reference| reference.name == without_raw_prefix(name))
            .map(|reference| reference.parts[0].clone())
            .min_by_key(|range| range.start)
    }

    /// Returns the selector that a selection or a caret is on. Of several, it returns the one with
    /// most keywords there.
    pub fn selector_at(&self, selection: Range<usize>) -> Option<&str> {
        let touches = |part: &Range<usize>| is_on(&selection, part);
        let is_on_heading = self
            .roles
            .iter()
            .any(|(range, role)| *role == SyntaxRole::Heading && touches(range));
        if is_on_heading {
            return self.selector.as_deref();
        }

        let parts_touched =
            |reference: &&Reference| reference.parts.iter().filter(|part| touches(part)).count();
        let most_touched = self.references.iter().max_by_key(parts_touched)?;
        (parts_touched(&most_touched) > 0).then_some(&most_touched.name)
    }

    /// Returns the bytes of the variable, field, class or type that a selection or a caret is on.
    pub fn name_at(&self, selection: Range<usize>) -> Option<Range<usize>> {
        let name = self.names.iter().find(|name| is_on(&selection, name));
        name.cloned()
    }
}

/// Returns whether `selection` overlaps `word`. A caret at either end of a word is on it.
fn is_on(selection: &Range<usize>, word: &Range<usize>) -> bool {
    if selection.is_empty() {
        word.start <= selection.end && selection.start <= word.end
    } else {
        word.start < selection.end && selection.start < word.end
    }
}

/// Returns a Rust name without its `r#`, so that `r#match` is `match`.
pub(super) fn without_raw_prefix(name: &str) -> &str {
    name.strip_prefix("r#").unwrap_or(name)
}

/// Returns the hash that the index keeps in place of a name. Among a million names, the odds that
/// any two share one are under one in ten million.
pub(super) fn fingerprint(name: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(name.as_bytes());
    hasher.finish()
}
