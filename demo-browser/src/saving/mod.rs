//! All that the browser writes: changes to methods and classes, their journal, and file-outs. It
//! knows nothing of views.
//!
//! [`crate::source`] works out what a file is to become. A [`MethodWriter`] adds that [`Change`] to
//! the [`Journal`], and then writes the file.

mod change;
mod disk;
mod error;
mod file_out;
mod journal;
mod patch;
mod paths;
mod plan;
mod restore;

use std::collections::HashSet;
use std::path::Path;

pub use change::{Change, ChangeKind, Subject, Version};
pub use error::SaveError;
pub use journal::{Journal, JournalContents};
pub use plan::Plan;
use smalltalk_mvc::tools::write_atomically;

use crate::source::{Class, Destination, EditError, Language, LibraryUpdate, Method, SourceFile};

/// Writes changes to their files, and records each in a journal.
#[derive(Clone, Debug)]
pub struct MethodWriter {
    /// Where each change is recorded, before its file is written.
    pub journal: Journal,
    /// Whether all writing is forbidden.
    pub is_read_only: bool,
}

/// What a change has led to.
#[derive(Debug)]
pub struct Saved {
    /// What the library needs to be told.
    pub update: LibraryUpdate,
    /// The method that was added or changed. It is `None` after a removal, and for a class.
    pub method: Option<Method>,
}

impl MethodWriter {
    /// Writes `text` in place of `method`.
    pub fn accept(&self, method: &Method, text: &str) -> Result<Saved, SaveError> {
        self.carry_out(|| Plan::edit(method, text))
    }

    /// Adds a method whose text is `text`.
    pub fn add(&self, destination: &Destination, text: &str) -> Result<Saved, SaveError> {
        self.carry_out(|| Plan::add(destination, text))
    }

    /// Removes `method`, and any [earlier definitions](Method::earlier_definitions) of it.
    pub fn remove(&self, method: &Method) -> Result<Saved, SaveError> {
        self.carry_out(|| Plan::remove(method))
    }

    /// Puts `method` in the protocol `name`.
    pub fn set_protocol(&self, method: &Method, name: &str) -> Result<Saved, SaveError> {
        self.carry_out(|| Plan::set_protocol(method, name))
    }

    /// Writes `text` in place of the definition of `class`.
    pub fn accept_definition(&self, class: &Class, text: &str) -> Result<Saved, SaveError> {
        self.carry_out(|| Plan::edit_definition(class, text))
    }

    /// Makes `text` the comment of `class`.
    pub fn accept_comment(&self, class: &Class, text: &str) -> Result<Saved, SaveError> {
        self.carry_out(|| Plan::edit_comment(class, text))
    }

    /// Works out a plan and saves it. Under `--read-only` that is the refusal, whatever else is
    /// wrong.
    fn carry_out(
        &self,
        make_plan: impl FnOnce() -> Result<Plan, EditError>,
    ) -> Result<Saved, SaveError> {
        self.check_writable()?;
        self.save(make_plan()?)
    }

    /// Adds a change to the journal, and then writes its file. One that changes nothing is neither
    /// recorded nor written.
    pub fn save(&self, plan: Plan) -> Result<Saved, SaveError> {
        self.check_writable()?;
        if !plan.changes_nothing() {
            self.journal.append(&plan.change).map_err(|error| {
                SaveError::Journal(self.journal.path().display().to_string(), error)
            })?;
            if !plan.change.is_in_memory {
                disk::write(&plan.files)?;
            }
        }
        Ok(Saved {
            update: plan.update(),
            method: plan.method,
        })
    }

    /// Writes `methods` to a file of their own.
    pub fn file_out(&self, methods: &[Method], path: &Path) -> Result<(), SaveError> {
        self.check_writable()?;
        let mut seen = HashSet::new();
        for method in methods {
            let is_smalltalk = method.language() != Language::Rust;
            if is_smalltalk && !seen.insert((method.owner(), method.selector())) {
                return Err(SaveError::Repeated(method.to_string()));
            }
        }

        let text = file_out::text_of(methods).ok_or(SaveError::MixedLanguages)?;
        if let Some(method) = file_out::first_misread(methods, &text) {
            return Err(SaveError::MixedDialects(method.to_string()));
        }
        write_atomically(path, text).map_err(|error| SaveError::of_file(path, error))
    }

    /// Fails under `--read-only`.
    pub fn check_writable(&self) -> Result<(), SaveError> {
        if self.is_read_only {
            Err(SaveError::ReadOnly)
        } else {
            Ok(())
        }
    }
}

/// Returns whether `file` is one in which a Smalltalk image finds methods by byte offset.
pub fn may_belong_to_an_image(file: &SourceFile) -> bool {
    let extension = file.path().extension().unwrap_or_default();
    let is_of_image = ["sources", "changes"]
        .iter()
        .any(|known| extension.eq_ignore_ascii_case(known));
    file.is_on_disk() && is_of_image
}
