//! Works out each kind of change, with its line for the journal. Nothing here writes.

use std::sync::Arc;

use super::{Change, ChangeKind, Version};
use crate::source::{
    Class, Destination, Edit, EditError, FileChange, LibraryUpdate, Method, SourceFile,
};

/// A change that has been checked, and is ready to be [saved](super::MethodWriter::save).
#[derive(Debug)]
pub struct Plan {
    pub(super) change: Change,
    pub(super) files: FileChange,
    /// The method afterwards, if there is one.
    pub(super) method: Option<Method>,
    /// False for a restore in a file that the library does not have, and is not to get.
    pub(super) is_in_library: bool,
}

/// Making.
impl Plan {
    pub(super) fn new(change: Change, files: FileChange, method: Option<Method>) -> Self {
        Self {
            change,
            files,
            method,
            is_in_library: true,
        }
    }

    pub(super) fn edit(method: &Method, text: &str) -> Result<Self, EditError> {
        Ok(Self::of_edit(method.edit(text)?))
    }

    pub(super) fn of_edit(edit: Edit) -> Self {
        let files = files_of(&edit.old, &edit.new);
        let change = Change::of_edit(&edit, &files);
        Self::new(change, files, Some(edit.new))
    }

    pub(super) fn add(destination: &Destination, text: &str) -> Result<Self, EditError> {
        let (files, method) = destination.add(text)?;
        let new = Version::of(&method);
        let change = Change::new(ChangeKind::Add, new.absent(), new, &files);
        Ok(Self::new(change, files, Some(method)))
    }

    pub(super) fn remove(method: &Method) -> Result<Self, EditError> {
        let files = method.remove()?;
        let old = Version::of(method);
        let new = old.absent();
        let change = Change::new(ChangeKind::Remove, old, new, &files);
        Ok(Self::new(change, files, None))
    }

    pub(super) fn set_protocol(method: &Method, name: &str) -> Result<Self, EditError> {
        Ok(Self::of_protocol(method, method.with_protocol(name)?))
    }

    /// Makes the one for a change of protocol that has turned `old` into `new`.
    pub(super) fn of_protocol(old: &Method, new: Method) -> Self {
        let files = files_of(old, &new);
        let kind = ChangeKind::Protocol;
        let change = Change::new(kind, Version::of(old), Version::of(&new), &files);
        Self::new(change, files, Some(new))
    }

    pub(super) fn edit_definition(class: &Class, text: &str) -> Result<Self, EditError> {
        let files = class.with_definition(text)?;
        let texts = [class.definition_text(), text.into()];
        Ok(Self::of_class(ChangeKind::Definition, class, texts, files))
    }

    pub(super) fn edit_comment(class: &Class, text: &str) -> Result<Self, EditError> {
        let files = class.with_comment(text)?;
        let texts = [class.comment(), text.into()];
        Ok(Self::of_class(ChangeKind::Comment, class, texts, files))
    }

    fn of_class(kind: ChangeKind, class: &Class, texts: [String; 2], files: FileChange) -> Self {
        let file = files.old.as_ref().or(files.new.as_ref());
        let file = file.unwrap_or(class.file());
        let [old, new] = texts.map(|text| Version::of_class(class, file, text));
        Self::new(Change::new(kind, old, new, &files), files, None)
    }
}

/// Asking.
impl Plan {
    /// Returns the file that it would write over or delete, unless it would make a new one.
    pub fn old_file(&self) -> Option<&Arc<SourceFile>> {
        self.files.old.as_ref()
    }

    pub(super) fn changes_nothing(&self) -> bool {
        match (&self.files.old, &self.files.new) {
            (Some(old), Some(new)) => old.path() == new.path() && old.bytes() == new.bytes(),
            (old, new) => old.is_none() && new.is_none(),
        }
    }

    /// Returns what the library needs to be told once it is saved.
    pub(super) fn update(&self) -> LibraryUpdate {
        let mut update = LibraryUpdate::default();
        if !self.is_in_library {
            return update;
        }
        let FileChange { old, new } = &self.files;
        update.files.extend(new.clone());
        if let Some(old) = old
            && new.as_ref().is_none_or(|new| new.path() != old.path())
        {
            update.removed.push(old.path().into());
        }
        update
    }
}

fn files_of(old: &Method, new: &Method) -> FileChange {
    FileChange {
        old: Some(old.file().clone()),
        new: Some(new.file().clone()),
    }
}
