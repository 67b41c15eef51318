//! A handle to the definition of one Smalltalk class or Rust type.

mod change;
mod comment;
mod definition;
mod doc_comment;
mod record;

use std::borrow::Cow;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ecow::EcoString;
use serde::{Deserialize, Serialize};

pub(super) use self::record::{ClassDefinition, CommentForm, TraitImpl};
use super::smalltalk::classes::folder;
use super::{Format, Language, SourceFile};

/// A class, a trait or a type, as one version of one file defines it. Clones are cheap.
#[derive(Clone)]
pub struct Class {
    pub(super) file: Arc<SourceFile>,
    /// Which of the file's class definitions it is.
    pub(super) index: usize,
    /// In `FileTree`, the file that holds its comment, if there is one.
    pub(super) readme: Option<Arc<SourceFile>>,
}

/// What tells a class from the others in its file, whatever version of the file that is. The
/// journal stores these fields.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ClassId {
    /// As [`Class::name`].
    pub name: String,
    /// How many classes before it and after it have the same name. If either number changes the
    /// class is not found, since it could be mistaken for one of those.
    pub twins: [usize; 2],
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

impl ClassId {
    /// Returns the class that it names in `file`.
    pub fn find_in(&self, file: &Arc<SourceFile>) -> Option<Class> {
        let index = self.index_in(file)?;
        file.classes().nth(index)
    }

    /// Returns which of the definitions in `file` it names.
    pub(super) fn index_in(&self, file: &SourceFile) -> Option<usize> {
        let matching: Vec<_> = (0..file.classes.len())
            .filter(|&index| file.classes[index].name == self.name)
            .collect();
        let [before, after] = self.twins;
        let index = *matching.get(before)?;
        (matching.len() - before - 1 == after).then_some(index)
    }
}

impl SourceFile {
    /// Returns the classes that it defines, in order. The comment of a `FileTree` class is read
    /// from the disk now.
    pub fn classes(self: &Arc<Self>) -> impl Iterator<Item = Class> {
        let readme = self
            .readme_path()
            .filter(|path| self.is_on_disk && path.is_file())
            .and_then(|path| Self::read(&path, self.chosen_encoding).ok());
        self.classes_with(readme)
    }

    /// Returns the classes that it defines, given the file at its [`Self::readme_path`].
    pub(super) fn classes_with(
        self: &Arc<Self>,
        readme: Option<Arc<Self>>,
    ) -> impl Iterator<Item = Class> {
        (0..self.classes.len()).map(move |index| Class {
            file: self.clone(),
            index,
            readme: readme.clone(),
        })
    }

    /// Returns where its class's comment belongs, if it defines a `FileTree` class.
    pub(super) fn readme_path(&self) -> Option<PathBuf> {
        let has_readme = self.format == Format::FileTree && !self.classes.is_empty();
        has_readme.then(|| folder::readme_path(&self.path))
    }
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

    /// Returns its category, as [`Method::category`](super::Method::category) does for its methods.
    pub fn category(&self) -> Cow<'_, str> {
        let named = &self.definition().details().category;
        if !named.is_empty() {
            return named.into();
        }

        let path = self.path();
        let name_of = |levels_up| path.ancestors().nth(levels_up).and_then(Path::file_stem);
        let stand_in = match self.file.format {
            Format::Rust => None,
            // Package/Class.class.st
            Format::Tonel => name_of(1),
            // Package.package/Class.class/properties.json
            Format::FileTree => name_of(2),
            Format::Chunks | Format::Gnu | Format::Topaz => name_of(0),
        };
        stand_in.unwrap_or(path.as_os_str()).to_string_lossy()
    }

    /// Returns its superclass's name as written. It is empty for a root, for a trait, and in Rust.
    pub fn superclass(&self) -> &str {
        &self.definition().details().superclass
    }

    /// Returns what it is known by when its file changes.
    pub fn id(&self) -> ClassId {
        let name = self.name();
        let count_twins =
            |others: &[ClassDefinition]| others.iter().filter(|other| other.name == name).count();
        let before = count_twins(&self.file.classes[..self.index]);
        let after = count_twins(&self.file.classes[self.index + 1..]);
        ClassId {
            name: name.into(),
            twins: [before, after],
        }
    }

    /// Returns the names of its variables, or a struct's fields.
    pub fn variables(&self) -> &[EcoString] {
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
        self.definition().line as usize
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
        let readme_of = |class: &Self| class.readme.as_ref().map(Arc::as_ptr);
        Arc::ptr_eq(&self.file, &other.file)
            && self.index == other.index
            && readme_of(self) == readme_of(other)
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
