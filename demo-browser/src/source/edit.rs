//! A file as it would be with one method changed.

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use super::reading::Definition;
use super::smalltalk::filetree;
use super::splicing::splice;
use super::{Encoding, Format, Language, Method, SourceFile, SyntaxError};

/// A change that has been checked, and not yet written.
#[derive(Debug)]
pub struct Edit {
    /// The method as it is.
    pub old: Method,
    /// The method in the new version of its file. A renamed FileTree method has a new path.
    pub new: Method,
    /// All of that file.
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
    Unencodable(Encoding, char),
    /// It has the name of another method.
    #[error("There is a method {0} already.")]
    Taken(String),
    /// The file is not understood well enough.
    #[error("This file may have been misread, so it is not safe to write into. See its problems.")]
    Unsound,
    /// The file would not read back as it should.
    #[error("This text would change how the rest of the file is read.")]
    Disturbs,
}

impl Method {
    /// Checks `text` as a new text for this method. A fault that the old text has too is let pass,
    /// since it is more likely a dialect that the check does not know.
    pub fn check(&self, text: &str) -> Result<(), SyntaxError> {
        let (Err(new), old_text) = (self.language().check(text), self.text()) else {
            return Ok(());
        };
        let is_same = |old: SyntaxError| {
            old.problem == new.problem && old_text[old.range] == text[new.range.clone()]
        };
        if self.language().check(&old_text).is_err_and(is_same) {
            Ok(())
        } else {
            Err(new)
        }
    }

    /// Puts `text` in place of this method's bytes, and makes sure that all else reads as before.
    pub fn edit(&self, text: &str) -> Result<Edit, EditError> {
        let file = &self.file;
        if !file.is_sound {
            return Err(EditError::Unsound);
        } else if text == self.text() {
            return Ok(Edit {
                old: self.clone(),
                new: self.clone(),
                bytes: file.bytes().into(),
            });
        }
        self.check(text)?;
        let selector = self
            .language()
            .analyse(text)
            .selector
            .ok_or(EditError::Disturbs)?;
        let (span, stored) = file
            .format
            .stored(text, &file.text, self.definition().span.clone());
        let whole = [&file.text[..span.start], &stored, &file.text[span.end..]].concat();
        let bytes = file.bytes_after_edit(span.clone(), &stored, &whole)?;
        let parsed = SourceFile::parse(&self.path_when_called(&selector)?, file.format, whole);
        let new = Arc::new(SourceFile {
            bytes: (file.encoding != Encoding::UTF_8).then(|| bytes.clone()),
            encoding: file.encoding,
            chosen: file.chosen,
            is_on_disk: file.is_on_disk,
            ..parsed
        });

        let new_span = span.start..span.start + stored.len();
        let is_it = |it: &Definition| new_span.contains(&it.span.start) && *it.selector == selector;
        let index = new
            .definitions
            .iter()
            .position(is_it)
            .ok_or(EditError::Disturbs)?;
        let is_whole = self.language() == Language::Rust || new.definitions[index].span == new_span;
        if !is_whole || !new.is_sound || !others(file, span).eq(others(&new, new_span)) {
            return Err(EditError::Disturbs);
        }
        Ok(Edit {
            old: self.clone(),
            new: Method { file: new, index },
            bytes,
        })
    }

    /// Where it would be under that name.
    pub fn path_when_called(&self, selector: &str) -> Result<PathBuf, EditError> {
        let renamed = super::MethodId {
            selector: selector.into(),
            ..self.id()
        };
        match self.file.format {
            _ if selector == self.selector() => Ok(self.path().into()),
            _ if self.file.definitions.iter().any(|it| renamed.fits(it)) => {
                Err(EditError::Taken(selector.into()))
            }
            Format::FileTree => {
                filetree::free_path(self.path(), selector).ok_or(EditError::Taken(selector.into()))
            }
            _ => Ok(self.path().into()),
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
        let unencodable = |character| EditError::Unencodable(self.encoding, character);
        if self.encoding.is_reversible() {
            return self.encoding.encode(whole).map_err(unencodable);
        }
        let bytes =
            splice(self.encoding, self.bytes(), &self.text, span, stored).map_err(unencodable)?;
        if self.encoding.text_of(&bytes).0 == whole {
            Ok(bytes)
        } else {
            Err(EditError::Disturbs)
        }
    }
}

/// The methods that lie outside `span`, each as its owner and its stored text.
fn others(file: &SourceFile, span: Range<usize>) -> impl Iterator<Item = (&str, &str)> {
    let outside = file
        .definitions
        .iter()
        .filter(move |it| it.span.end <= span.start || span.end <= it.span.start);
    outside.map(|it| (it.home.owner.as_str(), &file.text[it.span.clone()]))
}
