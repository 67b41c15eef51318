//! What one line of the journal says.

use std::fmt;
use std::path::Path;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::patch::Patch;
use super::paths::path_to_record;
use crate::source::{Class, ClassId, Edit, FileChange, Format, Method, MethodId, SourceFile};

/// The version of a line that is an edit of a method, and means the same to every browser.
const FIRST_VERSION: u32 = 1;
/// The version of any other line.
pub(super) const LATEST_VERSION: u32 = 2;

/// One change to a method or a class.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Change {
    pub(super) version: u32,
    /// When it was made.
    pub time: Timestamp,
    /// What was done. A line that does not say is an edit.
    #[serde(default)]
    pub kind: ChangeKind,
    /// Whether it was made by restoring another.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_restore: bool,
    /// The name of the source file's encoding.
    pub encoding: String,
    /// The source file's format. The first browsers did not record it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) format: Option<Format>,
    /// The method or the class before.
    pub old: Version,
    /// The method or the class after.
    pub new: Version,
    /// The bytes that were replaced. The first browsers did not record them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) patch: Option<Patch>,
    /// Whether its file is only in memory, as the built-in source is.
    #[serde(skip)]
    pub(super) is_in_memory: bool,
}

/// What a [`Change`] did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ChangeKind {
    /// It changed a method's text, and perhaps its selector.
    #[default]
    Edit,
    /// It added a method. The old text is empty.
    Add,
    /// It removed a method. The new text is empty.
    Remove,
    /// It put a method in another protocol.
    Protocol,
    /// It changed a class's definition.
    Definition,
    /// It changed a class's comment.
    Comment,
}

/// A method, or a class's definition or comment, at one moment.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Version {
    /// The absolute path of the file that holds the text.
    pub path: String,
    /// Which method or class it is.
    #[serde(flatten)]
    pub subject: Subject,
    /// A method's protocol.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub protocol: String,
    /// All the categories of a Dolphin method, of which the protocol is one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub categories: Vec<String>,
    /// The `#[cfg]`s of the blocks around a Rust function. The first browsers did not record them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub conditions: Option<String>,
    /// Its text, as a pane shows it.
    pub text: String,
}

/// What a [`Version`] is of.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Subject {
    /// A method.
    Method(MethodId),
    /// A class.
    Class {
        /// Which class it is in its file.
        class: ClassId,
        /// The absolute path of that file. A `FileTree` class has its comment in another.
        defined_in: String,
    },
}

impl Change {
    /// Records what has turned `old` into `new`, which is `files`.
    pub(super) fn new(kind: ChangeKind, old: Version, new: Version, files: &FileChange) -> Self {
        let before = files.old.as_deref();
        let after = files.new.as_deref();
        let file = before.or(after);
        Self {
            version: LATEST_VERSION,
            time: Timestamp::now(),
            kind,
            is_restore: false,
            encoding: file
                .map(|file| file.encoding().to_string())
                .unwrap_or_default(),
            format: file.map(SourceFile::format),
            old,
            new,
            patch: Some(Patch::between(
                before.map(SourceFile::bytes),
                after.map(SourceFile::bytes),
            )),
            is_in_memory: file.is_some_and(|file| !file.is_on_disk()),
        }
    }

    /// Records an edit. It has the first version if the first browsers can restore it rightly.
    pub(super) fn of_edit(edit: &Edit, files: &FileChange) -> Self {
        let Edit { old, new, .. } = edit;
        let mut change = Self::new(ChangeKind::Edit, Version::of(old), Version::of(new), files);
        // They would restore the method, and leave all else as it is.
        if old.is_in_classic_form() && new.is_in_classic_form() && !edit.reaches_further {
            change.version = FIRST_VERSION;
        }
        change
    }

    /// Returns whether this browser knows its version.
    pub(super) fn is_understood(&self) -> bool {
        (FIRST_VERSION..=LATEST_VERSION).contains(&self.version)
    }

    /// Returns whether one of the first browsers wrote it. Those read some files in another way.
    pub(super) fn is_from_first_browser(&self) -> bool {
        self.patch.is_none()
    }

    /// Returns the change that undoes this one.
    pub fn reversed(&self) -> Self {
        let kind = match self.kind {
            ChangeKind::Add => ChangeKind::Remove,
            ChangeKind::Remove => ChangeKind::Add,
            other => other,
        };
        Self {
            kind,
            old: self.new.clone(),
            new: self.old.clone(),
            patch: self.patch.as_ref().map(Patch::reversed),
            ..self.clone()
        }
    }
}

impl Version {
    pub(super) fn of(method: &Method) -> Self {
        Self {
            path: path_to_record(method.file()),
            subject: Subject::Method(method.id()),
            protocol: method.protocol().into(),
            categories: method.categories(),
            conditions: method.conditions(),
            text: method.text(),
        }
    }

    /// Makes the version of a class's definition or comment, which is `text` and lies in `file`.
    pub(super) fn of_class(class: &Class, file: &SourceFile, text: String) -> Self {
        Self {
            path: path_to_record(file),
            subject: Subject::Class {
                class: class.id(),
                defined_in: path_to_record(class.file()),
            },
            protocol: String::new(),
            categories: Vec::new(),
            conditions: None,
            text,
        }
    }

    /// Returns the version of this method before it was added, or after it was removed.
    pub(super) fn absent(&self) -> Self {
        Self {
            path: self.path.clone(),
            subject: self.subject.clone(),
            protocol: String::new(),
            categories: Vec::new(),
            conditions: self.conditions.clone(),
            text: String::new(),
        }
    }

    /// Returns which method it is, unless it is a class.
    pub fn method(&self) -> Option<&MethodId> {
        match &self.subject {
            Subject::Method(id) => Some(id),
            Subject::Class { .. } => None,
        }
    }
}

/// Shows the name of the method or the class, as a list does.
impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let extension = Path::new(&self.path).extension().unwrap_or_default();
        match &self.subject {
            Subject::Class { class, .. } => f.write_str(&class.name),
            Subject::Method(id) if id.owner.is_empty() => f.write_str(&id.selector),
            Subject::Method(id) if extension.eq_ignore_ascii_case("rs") => {
                write!(f, "{}::{}", id.owner, id.selector)
            }
            Subject::Method(id) => write!(f, "{} {}", id.owner, id.selector),
        }
    }
}
