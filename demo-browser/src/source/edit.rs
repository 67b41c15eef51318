//! Works out a file as it would be with one method changed or removed, and checks that nothing else
//! changes.

use std::path::PathBuf;

use smalltalk_mvc::tools::TextEncoding;

use super::file_change::Replacement;
use super::smalltalk::writing::{self, dolphin, filetree};
use super::{FileChange, Format, Language, Method, MethodId, SyntaxError, rust};

/// A change that has been checked, and not yet written.
#[derive(Debug)]
pub struct Edit {
    /// The method as it is.
    pub old: Method,
    /// The method in the new version of its file. A renamed `FileTree` method has a new path.
    pub new: Method,
    /// The bytes of that whole file.
    pub bytes: Vec<u8>,
}

/// Why a change cannot be made. Each is a sentence for the user.
#[derive(Debug, thiserror::Error)]
pub enum EditError {
    /// It is not a well-formed method.
    #[error(transparent)]
    Syntax(#[from] SyntaxError),
    /// It does not start as a method does.
    #[error("The text does not start with a method's name.")]
    NoSelector,
    /// The file's encoding lacks one of its characters.
    #[error("The file's encoding, {0}, has no {1:?}.")]
    Unencodable(TextEncoding, char),
    /// It has the name of another method.
    #[error("There is a method {0} already.")]
    NameTaken(String),
    /// A `FileTree` method needs the first file name, and a file has the second.
    #[error(
        "Its file would be {0}, which differs only in case from {1}. On Windows and macOS those \
         are one file."
    )]
    FileNamesClash(String, String),
    /// A `FileTree` method needs this file name, and a file that holds something else has it.
    #[error("Its file would be {0}, and a file of that name holds something else.")]
    FileNameTaken(String),
    /// The method cannot have that protocol, for this reason.
    #[error("{0}")]
    Protocol(&'static str),
    /// The file has nowhere to put a method of this owner.
    #[error("The file no longer has the block that {0} belongs in.")]
    NoPlace(String),
    /// The method itself would be read as something else.
    #[error("This file's format cannot hold that: it would read back as something else.")]
    ReadsBackOtherwise,
    /// The file is not understood well enough.
    #[error("This file may have been misread, so it is not safe to write into. See its problems.")]
    Misread,
    /// The file would not read back as it should.
    #[error("That would change how the rest of the file is read.")]
    DisturbsFile,
    /// It gives a class another name.
    #[error("{0} cannot be renamed here, since its methods and other code name it too.")]
    RenamesClass(String),
    /// The file's format has no way to hold it, for the reason given.
    #[error("{0}")]
    CannotStore(&'static str),
}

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
        let file = &self.file;
        if !file.is_sound {
            return Err(EditError::Misread);
        }
        if text == self.text() {
            return Ok(Edit {
                old: self.clone(),
                new: self.clone(),
                bytes: file.bytes().into(),
            });
        }
        self.check(text)?;
        let analysis = self.language().analyse(text);
        let selector = analysis.selector.ok_or(EditError::NoSelector)?;
        let path = self.path_if_named(&selector)?;

        // Makes the new version of the file. A new selector can need changes in other places too.
        let (span, stored) = file.format.replacement(text, &file.text, self.span());
        let mut replacements = Vec::new();
        if selector != self.selector() {
            replacements = writing::renaming(self, &selector);
        }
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
            bytes: new_file.bytes().into(),
            new,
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
        if renamed.has_twin_in(&self.file) {
            Err(EditError::NameTaken(selector.into()))
        } else if self.file.format == Format::FileTree {
            filetree::path_after_rename(&self.file, selector)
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
        if !file.is_sound {
            return Err(EditError::Misread);
        }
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

    /// Returns whether it is stored in a form that the first version of the browser could read.
    pub fn is_in_classic_form(&self) -> bool {
        match self.file.format {
            Format::Rust => rust::writing::is_outside_macros(self),
            _ => writing::is_in_classic_form(self),
        }
    }
}
