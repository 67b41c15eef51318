//! Works out a file as it would be with one method changed or removed, and checks that nothing else
//! changes.

use std::path::PathBuf;
use std::sync::Arc;

use super::file_change::Replacement;
use super::smalltalk::writing::{self, dolphin, filetree_folder};
use super::{
    EditError, FileChange, Format, Language, Method, MethodId, SourceFile, SyntaxError, rust,
};

/// A change that has been checked, and not yet written.
#[derive(Debug)]
pub struct Edit {
    /// The method as it is.
    pub old: Method,
    /// The method in the new version of its file. A renamed `FileTree` method has a new path.
    pub new: Method,
    /// Whether a new selector has changed more than the method, such as a table that lists it.
    pub reaches_further: bool,
}

/// Editing.
impl Method {
    /// Checks the syntax of `text` as a new text for this method. A fault that the old text has too
    /// is allowed, since it is more likely a dialect that the check does not know.
    pub fn check(&self, text: &str) -> Result<(), SyntaxError> {
        let before = &self.file.text[..self.span().start];
        self.file.format.check_storable(text, before)?;

        let Err(fault) = self.language().check(text) else {
            return Ok(());
        };
        let old_text = self.text();
        if let Err(old_fault) = self.language().check(&old_text)
            && old_fault.problem == fault.problem
            && old_text[old_fault.range] == text[fault.range.clone()]
        {
            return Ok(());
        }
        Err(fault)
    }

    /// Puts `text` in place of this method's bytes, and makes sure that all else reads as before.
    pub fn edit(&self, text: &str) -> Result<Edit, EditError> {
        self.file.check_sound()?;
        if text != self.text() {
            self.check(text)?;
        }
        self.revert_to(text)
    }

    /// Does as [`edit`](Self::edit) for a text that it has had before. The syntax is not checked,
    /// since that text may be in a dialect that the check does not know.
    pub fn revert_to(&self, text: &str) -> Result<Edit, EditError> {
        let file = &self.file;
        file.check_sound()?;
        if text == self.text() {
            return Ok(Edit {
                old: self.clone(),
                new: self.clone(),
                reaches_further: false,
            });
        }
        let analysis = self.language().analyse(text);
        let selector = analysis.selector.ok_or(EditError::NoSelector)?;
        let path = self.path_if_named(&selector)?;

        // Makes the new version of the file. A new selector can need changes in other places too.
        let (span, stored) = file.format.replacement(text, &file.text, self.span());
        let mut replacements = Vec::new();
        if selector != self.selector() {
            replacements = writing::renaming(self, &selector);
        }
        let reaches_further = !replacements.is_empty();
        let start = Replacement::offset_after(&replacements, span.start);
        let new_span = start..start + stored.len();
        replacements.push(Replacement::new(span.clone(), stored));
        let mut new_file = file.with_unordered_replacements(replacements)?;
        if path != file.path {
            new_file = file.with_bytes(&path, new_file.bytes().into());
        }

        // Checks that the method is found where it was put, and that the others are as they were.
        let new = new_file
            .methods()
            .find(|method| new_span.contains(&method.span().start) && method.selector() == selector)
            .filter(|new| self.language() == Language::Rust || new.span() == new_span)
            // In GNU's format the protocol is a part of the text.
            .filter(|new| file.format == Format::Gnu || new.protocol() == self.protocol())
            .ok_or(EditError::ReadsBackOtherwise)?;
        file.check_rest(span, &new_file, new_span)?;
        Ok(Edit {
            old: self.clone(),
            new,
            reaches_further,
        })
    }

    /// Returns the path that this method would have under another selector. Fails if that is taken.
    pub fn path_if_named(&self, selector: &str) -> Result<PathBuf, EditError> {
        if selector == self.selector() {
            return Ok(self.path().into());
        }

        let renamed = MethodId {
            selector: selector.into(),
            ..self.id()
        };
        if renamed.has_twin_under(&self.file, self.conditions().as_deref()) {
            Err(EditError::NameTaken(selector.into()))
        } else if self.file.format == Format::FileTree {
            filetree_folder::path_after_rename(&self.file, selector)
        } else {
            Ok(self.path().into())
        }
    }
}

/// Removing.
impl Method {
    /// Works out its file without it, and makes sure that all else reads as before.
    pub fn remove(&self) -> Result<FileChange, EditError> {
        let file = &self.file;
        file.check_sound()?;
        let old = Some(file.clone());
        let replacements = match file.format {
            Format::FileTree => return Ok(FileChange { old, new: None }),
            Format::Rust => vec![rust::writing::removal(self)],
            _ => writing::removal(self),
        };

        // A function that it was nested in has changed too, and is known by the gap in it.
        let gap = match replacements.first() {
            Some(removal) if file.format == Format::Rust => {
                removal.span.start.min(self.span().start)
            }
            _ => 0,
        };
        let new_file = file.with_unordered_replacements(replacements)?;
        file.check_rest(self.span(), &new_file, gap..gap)?;
        Ok(FileChange {
            old,
            new: Some(new_file),
        })
    }

    /// Returns how many earlier definitions of it its file holds, as a `.changes` file can. A
    /// removal or a rename takes those out too, or the last of them would stand again.
    pub fn earlier_definitions(&self) -> usize {
        writing::definitions_of(self).len() - 1
    }
}

/// Classifying.
impl Method {
    /// Returns this method as it would be in the protocol `name`.
    pub fn with_protocol(&self, name: &str) -> Result<Self, EditError> {
        let name = name.trim();
        if name.is_empty() && self.language() != Language::Rust {
            return Err(EditError::Protocol("A protocol needs a name."));
        }
        self.with_categories(name, &[])
    }

    /// Returns this method with a protocol and [`categories`](Self::categories) that it once had.
    pub fn with_categories(
        &self,
        protocol: &str,
        categories: &[String],
    ) -> Result<Self, EditError> {
        if self.language() == Language::Rust {
            return Err(EditError::Protocol(rust::writing::PROTOCOL_IS_TRAIT));
        }
        if protocol == self.protocol() && (categories.is_empty() || categories == self.categories())
        {
            return Ok(self.clone());
        }
        writing::reclassify(self, protocol, categories)
    }

    /// Returns all its categories if it is a Dolphin method, and otherwise none.
    pub fn categories(&self) -> Vec<String> {
        dolphin::categories_of(self)
    }

    /// Returns the `#[cfg]`s of the blocks around it if it is a Rust function.
    pub fn conditions(&self) -> Option<String> {
        (self.language() == Language::Rust).then(|| rust::writing::conditions_of(self))
    }

    /// Returns whether it is stored in a form that the first version of the browser could read.
    pub fn is_in_classic_form(&self) -> bool {
        match self.file.format {
            Format::Rust => rust::writing::is_outside_macros(self),
            _ => writing::is_in_classic_form(self),
        }
    }
}

impl MethodId {
    /// Does as [`has_twin_in`](Self::has_twin_in). If there are `conditions`, only a function that
    /// has just [those](Method::conditions) counts.
    pub fn has_twin_under(&self, file: &Arc<SourceFile>, conditions: Option<&str>) -> bool {
        let Some(conditions) = conditions else {
            return self.has_twin_in(file);
        };
        let mut functions = rust::writing::functions_under(file, conditions);
        functions.any(|function| self.matches(function.definition()))
    }
}
