//! Makes the next version of a class's file, and checks that nothing else in it has changed.

use std::ops::Range;

use super::Class;
use crate::source::file_change::Replacement;
use crate::source::read_back::overlap;
use crate::source::{EditError, FileChange, Language, SourceFile};

/// A method or a class as a file holds it, for comparing two versions of the file.
#[derive(PartialEq)]
struct Piece<'a> {
    owner: &'a str,
    /// A method's protocol, or a class's comment.
    note: &'a str,
    text: &'a str,
}

impl Class {
    /// Makes `replacements` in its file. Fails unless all outside them reads back as before, and
    /// the new version of this class passes `is_as_wanted`.
    pub(super) fn change(
        &self,
        mut replacements: Vec<Replacement>,
        is_as_wanted: impl FnOnce(&Self) -> bool,
    ) -> Result<FileChange, EditError> {
        replacements.sort_by_key(|replacement| replacement.span.start);
        let old = &self.file;
        let new = old.with_replacements(&replacements)?;
        if new.classes.get(self.index).map(|class| &class.name) != Some(&self.definition().name) {
            return Err(EditError::DisturbsFile);
        }

        let old_spans: Vec<_> = replacements
            .iter()
            .map(|replacement| replacement.span.clone())
            .collect();
        let new_spans = spans_after(&replacements);
        let keeps_others = old
            .pieces_outside(&old_spans, self.index)
            .eq(new.pieces_outside(&new_spans, self.index));
        // The definition of a Rust trait holds its functions, so only there can any come or go.
        let keeps_count = self.language() == Language::Rust
            || (old.definitions.len() == new.definitions.len()
                && old.classes.len() == new.classes.len());
        let is_sound = new.is_sound && new.problems.len() <= old.problems.len();
        let new_class = Self {
            file: new.clone(),
            ..self.clone()
        };
        if !(keeps_others && keeps_count && is_sound) {
            return Err(EditError::DisturbsFile);
        }
        if !is_as_wanted(&new_class) {
            return Err(EditError::ReadsBackOtherwise);
        }
        Ok(FileChange {
            old: Some(old.clone()),
            new: Some(new),
        })
    }

    /// Returns the change that leaves its file as it is.
    pub(super) fn no_change(&self) -> FileChange {
        FileChange {
            old: Some(self.file.clone()),
            new: Some(self.file.clone()),
        }
    }
}

impl SourceFile {
    /// Returns the replacement of `span` by `text`, with the line ends that the file is to hold.
    pub(super) fn replacement_of(&self, span: Range<usize>, text: &str) -> Replacement {
        Replacement {
            stored: self
                .line_rule
                .restore(text, &self.text, span.clone(), self.language),
            span,
        }
    }

    /// Returns the methods and the classes that lie outside `spans`, but not the class at `edited`.
    fn pieces_outside<'a>(
        &'a self,
        spans: &'a [Range<usize>],
        edited: usize,
    ) -> impl Iterator<Item = Piece<'a>> {
        let is_outside = move |piece: &Range<usize>| !spans.iter().any(|span| overlap(piece, span));
        let methods = self
            .definitions
            .iter()
            .filter(move |method| is_outside(&method.span()))
            .map(|method| Piece {
                owner: &method.group.owner,
                note: &method.group.protocol,
                text: &self.text[method.span()],
            });
        let classes = self
            .classes
            .iter()
            .enumerate()
            .filter(move |(index, class)| *index != edited && is_outside(&class.span))
            .map(|(_, class)| Piece {
                owner: &class.name,
                note: &self.text[class.comment.clone().unwrap_or_default()],
                text: &self.text[class.span.clone()],
            });
        methods.chain(classes)
    }
}

/// Returns where the text of each of `replacements` lies once they are all made.
fn spans_after(replacements: &[Replacement]) -> Vec<Range<usize>> {
    let mut spans = Vec::new();
    let mut added = 0;
    let mut removed = 0;
    for Replacement { span, stored } in replacements {
        let start = span.start + added - removed;
        spans.push(start..start + stored.len());
        added += stored.len();
        removed += span.len();
    }
    spans
}
