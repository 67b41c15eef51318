use std::ops::Range;

use super::{Paragraph, Selection, Text};

/// The edits that can be undone and redone.
#[derive(Default)]
pub(super) struct History {
    done: Vec<Edit>,
    undone: Vec<Edit>,
    /// Whether the last edit was typing that more typing may join.
    in_run: bool,
}

struct Edit {
    at: usize,
    removed: Text,
    inserted: Text,
    selection_before: Selection,
}

impl History {
    /// Makes an edit and remembers it. A run of typing is remembered as one.
    pub(super) fn replace(
        &mut self,
        text: &mut Paragraph,
        range: Range<usize>,
        with: &Text,
        before: Selection,
        typed: bool,
    ) {
        let joins = |last: &&mut Edit| typed && self.in_run && range == (last.end()..last.end());
        match self.done.last_mut().filter(joins) {
            Some(last) => last.inserted.append(with),
            None => {
                let removed = text.styled_slice(range.clone());
                self.done.push(Edit {
                    at: range.start,
                    removed,
                    inserted: with.clone(),
                    selection_before: before,
                });
            }
        }
        self.in_run = typed;
        self.undone.clear();
        text.splice(range, with);
    }

    pub(super) fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub(super) fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    pub(super) fn end_run(&mut self) {
        self.in_run = false;
    }

    /// Answers the selection to restore, if there was anything to undo.
    pub(super) fn undo(&mut self, text: &mut Paragraph) -> Option<Selection> {
        let edit = self.done.pop()?;
        text.splice(edit.at..edit.end(), &edit.removed);
        let selection = edit.selection_before;
        self.undone.push(edit);
        self.end_run();
        Some(selection)
    }

    pub(super) fn redo(&mut self, text: &mut Paragraph) -> Option<Selection> {
        let edit = self.undone.pop()?;
        text.splice(
            edit.at..edit.at + edit.removed.as_str().len(),
            &edit.inserted,
        );
        let selection = Selection::at(edit.end());
        self.done.push(edit);
        Some(selection)
    }
}

impl Edit {
    fn end(&self) -> usize {
        self.at + self.inserted.as_str().len()
    }
}
