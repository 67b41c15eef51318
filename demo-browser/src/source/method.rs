//! A handle to one method, and the identity by which it is found again when its file changes.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::parsed_file::Definition;
use super::{Format, Language, SourceFile};

/// A Smalltalk method or a Rust function, in one version of its file. Clones are cheap.
#[derive(Clone)]
pub struct Method {
    pub(super) file: Arc<SourceFile>,
    /// Which of the file's definitions it is.
    pub(super) index: usize,
}

/// What tells a method from the others in its file, whatever version of the file that is. The
/// journal stores these fields.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct MethodId {
    /// As [`Method::owner`].
    pub owner: String,
    /// As [`Method::selector`].
    pub selector: String,
    /// As [`Method::heading`].
    pub heading: String,
    /// In Rust, the modules and functions around it, and its own `#[cfg]`s.
    pub scope: String,
    /// How many methods before it and after it have the same values in all the other fields. If
    /// either number changes the method is not found, since it could be mistaken for one of those.
    pub twins: [usize; 2],
}

impl MethodId {
    /// Returns the method that it names in `file`.
    pub fn find_in(&self, file: &Arc<SourceFile>) -> Option<Method> {
        let matching: Vec<_> = (0..file.definitions.len())
            .filter(|&index| self.matches(&file.definitions[index]))
            .collect();
        let [before, after] = self.twins;
        let index = *matching.get(before)?;
        let found_after = matching.len() - before - 1;
        if found_after != after {
            return None;
        }
        Some(Method {
            file: file.clone(),
            index,
        })
    }

    /// Returns whether `file` has a method that differs from this one in nothing but its twins.
    pub fn has_twin_in(&self, file: &SourceFile) -> bool {
        let mut definitions = file.definitions.iter();
        definitions.any(|definition| self.matches(definition))
    }

    /// Returns whether `definition` is this method or one of its twins.
    pub(super) fn matches(&self, definition: &Definition) -> bool {
        let group = &definition.group;
        *definition.selector == self.selector
            && group.owner == self.owner
            && group.heading == self.heading
            && group.scope == self.scope
    }
}

/// Where it belongs.
impl Method {
    /// Returns the class, type or trait, with `class` after it for a Smalltalk metaclass. It is
    /// empty for a free function.
    pub fn owner(&self) -> &str {
        &self.definition().group.owner
    }

    /// Returns the owner without `class`, whichever side the method is on.
    pub fn class(&self) -> &str {
        self.definition().group.class()
    }

    /// Returns whether it is a class method, or an associated function that takes no `self`.
    pub fn is_class_side(&self) -> bool {
        self.definition().group.is_class_side
    }

    /// Returns its class's category. Where the file names none, it is the package's folder or the
    /// file itself.
    pub fn category(&self) -> Cow<'_, str> {
        let named = &self.definition().group.category;
        if !named.is_empty() {
            return named.as_str().into();
        }

        let path = self.path();
        let name_of = |levels_up| path.ancestors().nth(levels_up).and_then(Path::file_stem);
        let stand_in = match self.file.format {
            Format::Rust => Some(path.as_os_str()),
            // Package/Class.class.st
            Format::Tonel => name_of(1),
            // Package.package/Class.class/instance/method.st
            Format::FileTree => name_of(3),
            Format::Chunks | Format::Gnu | Format::Topaz => name_of(0),
        };
        stand_in.unwrap_or(path.as_os_str()).to_string_lossy()
    }

    /// Returns its protocol, or the trait that it implements. It can be empty.
    pub fn protocol(&self) -> &str {
        &self.definition().group.protocol
    }

    /// Returns, in Rust, the text that opens its `impl` or its `trait`.
    pub fn heading(&self) -> &str {
        &self.definition().group.heading
    }

    /// Returns the selector, or the function's name.
    pub fn selector(&self) -> &str {
        &self.definition().selector
    }

    /// Returns what it is known by when its file changes.
    pub fn id(&self) -> MethodId {
        let mut id = MethodId {
            owner: self.owner().into(),
            selector: self.selector().into(),
            heading: self.heading().into(),
            scope: self.definition().group.scope.as_str().into(),
            twins: [0, 0],
        };
        let count_twins =
            |others: &[Definition]| others.iter().filter(|other| id.matches(other)).count();
        let before = count_twins(&self.file.definitions[..self.index]);
        let after = count_twins(&self.file.definitions[self.index + 1..]);
        id.twins = [before, after];
        id
    }
}

/// Its source.
impl Method {
    /// Returns its file, as that was when the method was read.
    pub fn file(&self) -> &Arc<SourceFile> {
        &self.file
    }

    /// Returns the path of its file.
    pub fn path(&self) -> &Path {
        &self.file.path
    }

    /// Returns the line that it starts on, from 1.
    pub fn line(&self) -> usize {
        self.definition().line as usize
    }

    /// Returns the language of its text.
    pub fn language(&self) -> Language {
        self.file.language
    }

    /// Returns its text, with LF for every line end and with none of its file's own punctuation.
    pub fn text(&self) -> String {
        self.file.with_lf(&self.without_punctuation())
    }

    /// Returns its text for another file. Unlike in [`text`](Self::text), a line end in a literal
    /// stays as it is.
    pub fn text_to_copy(&self) -> String {
        let text = self.without_punctuation();
        let rule = self.file.line_rule;
        rule.to_lf_outside_literals(&text, self.language())
    }

    fn without_punctuation(&self) -> String {
        let stored = &self.file.text[self.span()];
        self.file.format.without_punctuation(stored)
    }

    /// Returns what equal methods have in common, for as long as one of them lives.
    pub(super) fn address(&self) -> (*const SourceFile, usize) {
        (Arc::as_ptr(&self.file), self.index)
    }

    pub(super) fn definition(&self) -> &Definition {
        &self.file.definitions[self.index]
    }

    /// Returns its bytes in the file's text.
    pub(super) fn span(&self) -> Range<usize> {
        self.definition().span()
    }

    /// Returns the fingerprints of the selectors that it refers to.
    pub(super) fn references(&self) -> &[u64] {
        self.file.references.at(self.definition().references)
    }
}

/// Equal methods are the same version of the same method.
impl PartialEq for Method {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.file, &other.file) && self.index == other.index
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
