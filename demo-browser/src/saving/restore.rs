//! Works out how to make a change of the journal again. To undo one is to make its reverse.
//!
//! If the file is exactly as it was before the change, the recorded bytes are put back. Otherwise
//! the method or the class is found by its identity, and is given the recorded text.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use jiff::Timestamp;
use smalltalk_mvc::tools::TextEncoding;

use super::paths::path_in;
use super::{Change, ChangeKind, Plan, SaveError, Subject, Version};
use crate::source::{
    Class, ClassId, Destination, EditError, FileChange, Library, Method, MethodId, SourceFile,
};

/// A change that is to be made again, and the library that is being browsed.
struct Restore<'a> {
    change: &'a Change,
    library: &'a Library,
}

impl Change {
    /// Works out how to bring back its new version. Its file need not be in `library`. For the old
    /// version, ask the [reversed](Self::reversed) change.
    pub fn plan_again(&self, library: &Library) -> Result<Plan, SaveError> {
        let restore = Restore {
            change: self,
            library,
        };
        let mut plan = match restore.exactly()? {
            Some(plan) => plan,
            None => restore.by_identity()?,
        };
        if plan.changes_nothing() {
            return Err(restore.nothing_to_do());
        }
        plan.change.is_restore = true;
        plan.is_in_library = self.is_in_memory
            || [&self.old, &self.new]
                .iter()
                .any(|version| path_in(library, version.path.as_ref()).is_some());
        Ok(plan)
    }
}

/// The two ways to restore.
impl Restore<'_> {
    /// Puts back the recorded bytes. Returns `None` unless the file is just as it was.
    fn exactly(&self) -> Result<Option<Plan>, SaveError> {
        let change = self.change;
        let old = self.read(&change.old.path)?;
        let Some(patch) = &change.patch else {
            return Ok(None);
        };
        let Some(bytes) = patch.apply(old.as_deref().map(SourceFile::bytes)) else {
            return Ok(None);
        };

        let mut files = FileChange { old, new: None };
        if !patch.deletes_file() {
            let new_path = match &files.old {
                Some(old) if change.old.path == change.new.path => old.path().into(),
                _ => self.path_of(&change.new.path),
            };
            let encoding = self.encoding().unwrap_or(TextEncoding::UTF_8);
            let is_on_disk = !change.is_in_memory;
            files.new = Some(SourceFile::from_bytes(
                &new_path, bytes, encoding, is_on_disk,
            ));
        }
        // Another file of a FileTree class may have taken the name since.
        if files.check_name_is_free().is_err() {
            return Ok(None);
        }

        let id_and_file = change.new.method().zip(files.new.as_ref());
        let method = id_and_file
            .and_then(|(id, file)| id.find_in(file))
            .filter(|_| change.kind != ChangeKind::Remove);
        let again = Change {
            time: Timestamp::now(),
            ..change.clone()
        };
        Ok(Some(Plan::new(again, files, method)))
    }

    /// Gives the method or the class the recorded text, and keeps all else that has changed since.
    fn by_identity(&self) -> Result<Plan, SaveError> {
        let Change { kind, new, .. } = self.change;
        let id = match &new.subject {
            Subject::Method(id) => id,
            Subject::Class { class, defined_in } => {
                let class = self.find_class(class, defined_in)?;
                return Ok(if *kind == ChangeKind::Comment {
                    Plan::edit_comment(&class, &new.text)?
                } else {
                    Plan::edit_definition(&class, &new.text)?
                });
            }
        };

        if let Some(plan) = self.in_misread_cypress_file()? {
            return Ok(plan);
        }
        let Some(method) = self.find_method()? else {
            return self.without_method(id);
        };
        Ok(match kind {
            ChangeKind::Remove => Plan::remove(&method)?,
            ChangeKind::Protocol => {
                let moved = method.with_categories(&new.protocol, &new.categories)?;
                Plan::of_protocol(&method, moved)
            }
            _ => Plan::of_edit(method.revert_to(&new.text)?),
        })
    }
}

/// The special cases of a restore by identity.
impl Restore<'_> {
    /// Restores an edit that one of the first browsers made in a Cypress file. Its texts start
    /// within the file's comment, and its selector is a word of that, such as `notice:`.
    fn in_misread_cypress_file(&self) -> Result<Option<Plan>, SaveError> {
        let new = &self.change.new;
        if self.change.is_from_first_browser()
            && let Some(file) = self.read(&new.path)?
            && let Some(method) = file.methods().next()
            && let Some(text) = method.after_cypress_comment(&new.text)
        {
            return Ok(Some(Plan::edit(&method, text)?));
        }
        Ok(None)
    }

    /// Adds the method, which is not in its file, or else says why there is nothing to restore.
    fn without_method(&self, id: &MethodId) -> Result<Plan, SaveError> {
        let Change { kind, new, .. } = self.change;
        let file = match self.read(&new.path)? {
            Some(file) => file,
            None => SourceFile::filetree_stand_in(&self.path_of(&new.path), self.encoding())
                .ok_or_else(|| missing(&new.path))?,
        };
        // The method may only seem to have gone.
        file.check_sound()?;
        match kind {
            ChangeKind::Remove => return Err(self.nothing_to_do()),
            ChangeKind::Protocol => return Err(self.gone()),
            _ => {}
        }

        // A file that has been emptied or overwritten would get the method in another format.
        let recorded_format = self.change.format;
        if recorded_format.is_some_and(|format| format != file.format()) {
            return Err(EditError::NoPlace(new.to_string()).into());
        }
        let conditions = new.conditions.as_deref();
        let place = Destination::as_recorded(file, id, &new.protocol, &new.categories, conditions);
        if self.change.is_from_first_browser() && place.check(&new.text).is_err() {
            return Err(self.gone());
        }
        Ok(Plan::add(&place, &new.text)?)
    }
}

/// Finding.
impl Restore<'_> {
    /// Returns the method as it is now, by its name before the change or else after.
    fn find_method(&self) -> Result<Option<Method>, SaveError> {
        let mut has_twins = false;
        for version in [&self.change.old, &self.change.new] {
            let Some(id) = version.method() else {
                continue;
            };
            let conditions = &version.conditions;
            for file in self.files_that_may_hold(version)? {
                if let Some(method) = id.find_in(&file)
                    && (conditions.is_none() || *conditions == method.conditions())
                {
                    return Ok(Some(method));
                }
                // A function can come back beside a twin that has other conditions.
                has_twins |= match self.change.kind {
                    ChangeKind::Add => id.has_twin_under(&file, conditions.as_deref()),
                    _ => id.has_twin_in(&file),
                };
            }
        }
        if has_twins {
            return Err(self.ambiguous());
        }
        Ok(None)
    }

    /// Returns the recorded file. A `FileTree` method may since have moved to another beside it.
    fn files_that_may_hold(&self, version: &Version) -> Result<Vec<Arc<SourceFile>>, SaveError> {
        let mut files = Vec::from_iter(self.read(&version.path)?);
        if !self.change.is_in_memory {
            let path = self.path_of(&version.path);
            files.extend(SourceFile::read_filetree_side(&path, self.encoding()));
        }
        Ok(files)
    }

    fn find_class(&self, id: &ClassId, path: &str) -> Result<Class, SaveError> {
        let file = self.read(path)?.ok_or_else(|| missing(path))?;
        if let Some(class) = id.find_in(&file) {
            return Ok(class);
        }
        file.check_sound()?;
        if file.classes().any(|class| class.name() == id.name) {
            Err(self.ambiguous())
        } else {
            Err(self.gone())
        }
    }

    /// Reads the file at a recorded path. Returns `None` if there is none.
    fn read(&self, recorded: &str) -> Result<Option<Arc<SourceFile>>, SaveError> {
        if self.change.is_in_memory {
            return Ok(self.library.file_at(recorded.as_ref()).cloned());
        }
        match read_preferring(&self.path_of(recorded), self.encoding()) {
            Ok(file) => Ok(Some(file)),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(SaveError::Unreadable(recorded.into(), error.into())),
        }
    }

    /// Returns the path by which the library knows a file, or else the recorded one.
    fn path_of(&self, recorded: &str) -> PathBuf {
        let recorded = Path::new(recorded);
        path_in(self.library, recorded).unwrap_or_else(|| recorded.into())
    }

    fn encoding(&self) -> Option<TextEncoding> {
        TextEncoding::from_name(&self.change.encoding)
    }
}

/// Refusing.
impl Restore<'_> {
    fn gone(&self) -> SaveError {
        SaveError::MethodGone {
            method: self.change.new.to_string(),
            path: self.change.new.path.clone(),
        }
    }

    fn ambiguous(&self) -> SaveError {
        SaveError::Ambiguous(self.change.new.to_string())
    }

    fn nothing_to_do(&self) -> SaveError {
        let state = match self.change.kind {
            ChangeKind::Edit | ChangeKind::Add => "has that text",
            ChangeKind::Remove => "is gone",
            ChangeKind::Protocol => "has that protocol",
            ChangeKind::Definition => "has that definition",
            ChangeKind::Comment => "has that comment",
        };
        SaveError::NothingToRestore(format!("{} {state} already.", self.change.new))
    }
}

/// Reads a file in the `encoding` that it had, unless it has been saved in another since.
fn read_preferring(path: &Path, encoding: Option<TextEncoding>) -> io::Result<Arc<SourceFile>> {
    let makes_sense = |file: &Arc<SourceFile>| {
        let has_code = file.methods().next().is_some() || file.classes().next().is_some();
        has_code && file.check_sound().is_ok()
    };
    let as_before = SourceFile::read(path, encoding)?;
    if makes_sense(&as_before) {
        return Ok(as_before);
    }
    let afresh = SourceFile::read(path, None)?;
    Ok(if makes_sense(&afresh) {
        afresh
    } else {
        as_before
    })
}

fn missing(path: &str) -> SaveError {
    let error = io::Error::new(ErrorKind::NotFound, "there is no such file");
    SaveError::Unreadable(path.into(), error.into())
}
