//! Works out a file as it would be with one method changed, and checks that nothing else changes.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use smalltalk_mvc::tools::{TextEncoding, UnencodableChar};

use super::smalltalk::filetree;
use super::splicing::splice;
use super::{Format, Language, Method, MethodId, SourceFile, SyntaxError};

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

/// Why a text cannot take a method's place.
#[derive(Debug, thiserror::Error)]
pub enum EditError {
    /// It is not a well-formed method.
    #[error(transparent)]
    Syntax(#[from] SyntaxError),
    /// The file's encoding lacks one of its characters.
    #[error("The file's encoding, {0}, has no {1:?}.")]
    Unencodable(TextEncoding, char),
    /// It has the name of another method.
    #[error("There is a method {0} already.")]
    NameTaken(String),
    /// The file is not understood well enough.
    #[error("This file may have been misread, so it is not safe to write into. See its problems.")]
    Misread,
    /// The file would not read back as it should.
    #[error("This text would change how the rest of the file is read.")]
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
        let selector = analysis.selector.ok_or(EditError::DisturbsFile)?;

        // Makes the new version of the file, and parses it afresh.
        let (span, stored) = file.format.replacement(text, &file.text, self.span());
        let whole = [&file.text[..span.start], &stored, &file.text[span.end..]].concat();
        let bytes = file.bytes_after_edit(span.clone(), &stored, &whole)?;
        let path = self.path_if_named(&selector)?;
        let new_file = Arc::new(SourceFile {
            bytes: (file.encoding != TextEncoding::UTF_8).then(|| bytes.clone()),
            encoding: file.encoding,
            chosen_encoding: file.chosen_encoding,
            is_on_disk: file.is_on_disk,
            ..SourceFile::parse(&path, file.format, whole)
        });

        // Checks that the method is found where it was put, and that the others are as they were.
        let new_span = span.start..span.start + stored.len();
        let new = new_file
            .methods()
            .find(|method| new_span.contains(&method.span().start) && method.selector() == selector)
            .ok_or(EditError::DisturbsFile)?;
        let is_whole = self.language() == Language::Rust || new.span() == new_span;
        let keeps_others = file
            .methods_outside(span)
            .eq(new_file.methods_outside(new_span));
        if !(is_whole && new_file.is_sound && keeps_others) {
            return Err(EditError::DisturbsFile);
        }
        Ok(Edit {
            old: self.clone(),
            new,
            bytes,
        })
    }

    /// Returns the path that this method would have under another selector. Fails if that is taken.
    pub fn path_if_named(&self, selector: &str) -> Result<PathBuf, EditError> {
        if selector == self.selector() {
            return Ok(self.path().into());
        }

        let name_taken = || EditError::NameTaken(selector.into());
        let renamed = MethodId {
            selector: selector.into(),
            ..self.id()
        };
        if self
            .file
            .definitions
            .iter()
            .any(|definition| renamed.matches(definition))
        {
            Err(name_taken())
        } else if self.file.format == Format::FileTree {
            filetree::free_path(self.path(), selector).ok_or_else(name_taken)
        } else {
            Ok(self.path().into())
        }
    }
}

impl SourceFile {
    /// Returns the bytes of `whole`, which is this file's text with `stored` in place of `span`.
    fn bytes_after_edit(
        &self,
        span: Range<usize>,
        stored: &str,
        whole: &str,
    ) -> Result<Vec<u8>, EditError> {
        let unencodable =
            |UnencodableChar(character)| EditError::Unencodable(self.encoding, character);
        if self.encoding.is_reversible() {
            return self.encoding.encode(whole).map_err(unencodable);
        }
        let bytes =
            splice(self.encoding, self.bytes(), &self.text, span, stored).map_err(unencodable)?;
        if self.encoding.decode_lossy(&bytes) == whole {
            Ok(bytes)
        } else {
            Err(EditError::DisturbsFile)
        }
    }

    /// Returns the methods that lie outside `span`, each as its owner and its stored text.
    fn methods_outside(&self, span: Range<usize>) -> impl Iterator<Item = (&str, &str)> {
        self.definitions
            .iter()
            .filter(move |method| method.span.end <= span.start || span.end <= method.span.start)
            .map(|method| (method.group.owner.as_str(), &self.text[method.span.clone()]))
    }
}
