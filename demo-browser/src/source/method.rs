use std::borrow::Cow;
use std::fmt;
use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::line_ends::LineEnds;
use super::reading::Definition;
use super::{Format, Language, SourceFile};

/// A Smalltalk method or a Rust function, in one version of its file. Clones are cheap.
#[derive(Clone)]
pub struct Method {
    pub(super) file: Arc<SourceFile>,
    pub(super) index: usize,
}

/// What tells a method from the others in its file, whatever version of the file that is.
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
    /// How many before it and after it are alike in all that. If either changes it is not found, as
    /// it could be mistaken for a twin.
    pub twins: [usize; 2],
}

impl MethodId {
    /// The method that it names in `file`.
    pub fn find_in(&self, file: &Arc<SourceFile>) -> Option<Method> {
        let alike = Vec::from_iter(
            (0..file.definitions.len()).filter(|&index| self.fits(&file.definitions[index])),
        );
        let [before, after] = self.twins;
        let index = *alike
            .get(before)
            .filter(|_| alike.len() - before - 1 == after)?;
        Some(Method {
            file: file.clone(),
            index,
        })
    }

    pub(super) fn fits(&self, it: &Definition) -> bool {
        *it.selector == self.selector
            && it.home.owner == self.owner
            && (&it.home.heading, &it.home.scope) == (&self.heading, &self.scope)
    }
}

/// Where it belongs.
impl Method {
    /// The class, type or trait, with `class` after it for a Smalltalk metaclass. It is empty for a
    /// free function.
    pub fn owner(&self) -> &str {
        &self.definition().home.owner
    }

    /// The owner, whichever side the method is on.
    pub fn class(&self) -> &str {
        self.owner().strip_suffix(" class").unwrap_or(self.owner())
    }

    /// Whether it is a class method, or an associated function that takes no `self`.
    pub fn is_class_side(&self) -> bool {
        self.definition().home.is_class_side
    }

    /// Its class's category. Where the file names none, it is the package's folder or the file
    /// itself.
    pub fn category(&self) -> Cow<'_, str> {
        let (named, path) = (&self.definition().home.category, self.path());
        let name_of = |levels_up| path.ancestors().nth(levels_up).and_then(Path::file_stem);
        let stand_in = match self.file.format {
            _ if !named.is_empty() => return named.into(),
            Format::Rust => Some(path.as_os_str()),
            Format::Tonel => name_of(1),
            Format::FileTree => name_of(3),
            Format::Chunks | Format::Gnu => name_of(0),
        };
        stand_in.unwrap_or(path.as_os_str()).to_string_lossy()
    }

    /// Its protocol, or the trait that it implements. It can be empty.
    pub fn protocol(&self) -> &str {
        &self.definition().home.protocol
    }

    /// In Rust, what opens its `impl` or its `trait`.
    pub fn heading(&self) -> &str {
        &self.definition().home.heading
    }

    /// The selector, or the function's name.
    pub fn selector(&self) -> &str {
        &self.definition().selector
    }

    /// What it is known by when its file changes.
    pub fn id(&self) -> MethodId {
        let [owner, selector, heading] =
            [self.owner(), self.selector(), self.heading()].map(String::from);
        let id = MethodId {
            owner,
            selector,
            heading,
            scope: self.definition().home.scope.clone(),
            twins: [0; 2],
        };
        let (before, rest) = self.file.definitions.split_at(self.index);
        MethodId {
            twins: [before, &rest[1..]].map(|side| side.iter().filter(|it| id.fits(it)).count()),
            ..id
        }
    }
}

/// Its source.
impl Method {
    /// The file, as it was when this was read.
    pub fn file(&self) -> &Arc<SourceFile> {
        &self.file
    }

    /// Where that is.
    pub fn path(&self) -> &Path {
        &self.file.path
    }

    /// The line that it starts on, from 1.
    pub fn line(&self) -> usize {
        self.definition().line
    }

    /// The rules for its text.
    pub fn language(&self) -> Language {
        self.file.language
    }

    /// Its text, with LF for every line end and with none of its file's own punctuation.
    pub fn text(&self) -> String {
        self.file
            .format
            .shown(&self.file.text, self.definition().span.clone())
    }

    /// Returns its text for another file. Unlike in [`text`](Self::text), a line end in a literal
    /// stays as it is.
    pub fn text_to_copy(&self) -> String {
        let file = &self.file;
        let text = file
            .format
            .without_punctuation(&file.text[self.definition().span.clone()]);
        LineEnds::of(file.format, &file.text).to_lf_outside_literals(&text, file.language)
    }

    pub(super) fn definition(&self) -> &Definition {
        &self.file.definitions[self.index]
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
