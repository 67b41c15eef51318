//! Works out the next version of a file from the pieces of its text that are replaced.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use smalltalk_mvc::tools::{TextEncoding, UnencodableChar};

use super::splicing::splice;
use super::{EditError, Format, SourceFile};

/// A file before and after a change that has been checked, and not yet written.
#[derive(Clone, Debug)]
pub struct FileChange {
    /// The file as it is, or `None` if it is to be made.
    pub old: Option<Arc<SourceFile>>,
    /// The file as it will be, or `None` if it is to be deleted.
    pub new: Option<Arc<SourceFile>>,
}

/// A piece of a file's text, and what is to stand in its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Replacement {
    pub span: Range<usize>,
    /// The text as the file is to hold it, with its own punctuation and line ends.
    pub stored: String,
}

impl Replacement {
    pub(super) fn new(span: Range<usize>, stored: impl Into<String>) -> Self {
        Self {
            span,
            stored: stored.into(),
        }
    }

    pub(super) fn insertion(offset: usize, stored: impl Into<String>) -> Self {
        Self::new(offset..offset, stored)
    }

    pub(super) fn removal(span: Range<usize>) -> Self {
        Self::new(span, "")
    }

    /// Returns where the text at `offset` lies once `replacements` are made.
    pub(super) fn offset_after(replacements: &[Self], offset: usize) -> usize {
        let mut moved = offset;
        for Self { span, stored } in replacements {
            if span.end <= offset {
                moved = moved + stored.len() - span.len();
            }
        }
        moved
    }
}

impl SourceFile {
    /// Makes the version of the file at `path` that would have `bytes`, which are in `encoding`.
    pub fn from_bytes(
        path: &Path,
        bytes: Vec<u8>,
        encoding: TextEncoding,
        is_on_disk: bool,
    ) -> Arc<Self> {
        // The name of an encoding does not say whether a file has its mark.
        let encoding = TextEncoding::from_byte_order_mark(&bytes).unwrap_or(encoding);
        Arc::new(Self {
            is_on_disk,
            ..Self::decoded(path, bytes, encoding)
        })
    }

    /// Fails unless it is understood well enough to write into.
    pub fn check_sound(&self) -> Result<(), EditError> {
        if self.is_sound {
            Ok(())
        } else {
            Err(EditError::Misread)
        }
    }

    /// Makes a file that is like this one, but is at `path` and has `bytes`.
    pub(super) fn with_bytes(&self, path: &Path, bytes: Vec<u8>) -> Arc<Self> {
        Arc::new(Self {
            chosen_encoding: self.chosen_encoding,
            is_on_disk: self.is_on_disk,
            ..Self::decoded(path, bytes, self.encoding)
        })
    }

    fn decoded(path: &Path, bytes: Vec<u8>, encoding: TextEncoding) -> Self {
        let text = encoding.decode_lossy(&bytes).into_owned();
        Self {
            bytes: (encoding != TextEncoding::UTF_8).then_some(bytes),
            encoding,
            ..Self::parse(path, Format::of(path, &text), text)
        }
    }

    /// Does as [`with_replacements`](Self::with_replacements), for ones that come in any order.
    /// Insertions at one place keep theirs.
    pub(super) fn with_unordered_replacements(
        &self,
        mut replacements: Vec<Replacement>,
    ) -> Result<Arc<Self>, EditError> {
        replacements.sort_by_key(|replacement| (replacement.span.start, replacement.span.end));
        let mut covered = 0;
        for Replacement { span, stored } in &mut replacements {
            // Two removals that are neighbours can both claim the blanks between them.
            if span.start < covered && !stored.is_empty() {
                return Err(EditError::DisturbsFile);
            }
            *span = span.start.max(covered)..span.end.max(covered);
            covered = span.end;
        }
        self.with_replacements(&replacements)
    }

    /// Returns this file with `replacements` made, parsed afresh. They must be in order, and must
    /// not overlap. The caller checks that the result reads as it should.
    pub(super) fn with_replacements(
        &self,
        replacements: &[Replacement],
    ) -> Result<Arc<Self>, EditError> {
        self.check_sound()?;
        let mut text = String::with_capacity(self.text.len());
        let mut copied = 0;
        for Replacement { span, stored } in replacements {
            text.extend([&self.text[copied..span.start], stored]);
            copied = span.end;
        }
        text.push_str(&self.text[copied..]);
        let bytes = self.bytes_after(replacements, &text)?;
        Ok(Arc::new(Self {
            bytes: (self.encoding != TextEncoding::UTF_8).then_some(bytes),
            encoding: self.encoding,
            chosen_encoding: self.chosen_encoding,
            is_on_disk: self.is_on_disk,
            ..Self::parse(&self.path, self.format, text)
        }))
    }

    /// Returns the bytes of `whole`, which is this file's text with `replacements` made.
    fn bytes_after(&self, replacements: &[Replacement], whole: &str) -> Result<Vec<u8>, EditError> {
        let encoding = self.encoding;
        let unencodable = |UnencodableChar(character)| EditError::Unencodable(encoding, character);
        if encoding.is_reversible() {
            return encoding.encode(whole).map_err(unencodable);
        }

        // Goes from the end, so that the spans still to come stay where they were.
        let mut bytes = self.bytes().to_vec();
        for Replacement { span, stored } in replacements.iter().rev() {
            bytes =
                splice(encoding, &bytes, &self.text, span.clone(), stored).map_err(unencodable)?;
        }
        if encoding.decode_lossy(&bytes) == whole {
            Ok(bytes)
        } else {
            Err(EditError::ReadsBackOtherwise)
        }
    }
}
