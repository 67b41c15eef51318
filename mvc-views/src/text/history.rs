//! Undo and redo for one text.

use std::ops::Range;

use mvc_core::Moment;

use super::{Paragraph, Selection, Text};

/// The edits that can be undone and redone.
#[derive(Default)]
pub(super) struct EditHistory {
    done: Vec<Edit>,
    undone: Vec<Edit>,
    /// The kind of the last edit, while another of that kind may join it.
    open_step: Option<EditKind>,
    /// Where the model's history stands, for the next edit, undo or redo.
    now: Moment,
}

/// How an edit is undone.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum EditKind {
    /// Together with the typing that it continues.
    Typing,
    /// Together with the retyping of the whole text that came just before it.
    Retyping,
    /// As a step by itself.
    Command,
}

/// One step to undo: at `start`, `removed` gave way to `inserted`.
struct Edit {
    start: usize,
    removed: Text,
    inserted: Text,
    selection_before: Selection,
    /// When it was made, undone or redone.
    moment: Moment,
}

impl Edit {
    /// Returns where the inserted text ends.
    fn end(&self) -> usize {
        self.start + self.inserted.as_str().len()
    }
}

impl EditHistory {
    /// Puts `inserted` in place of `range` in `text`, and remembers that.
    pub(super) fn replace(
        &mut self,
        text: &mut Paragraph,
        range: Range<usize>,
        inserted: &Text,
        selection_before: Selection,
        kind: EditKind,
    ) {
        let is_open = self.open_step.replace(kind) == Some(kind);
        let last = self.done.last_mut();
        match (kind, last.filter(|last| is_open && last.moment == self.now)) {
            (EditKind::Typing, Some(last)) if range == (last.end()..last.end()) => {
                last.inserted.append(inserted);
            }
            // The run has come back to where it began.
            (EditKind::Retyping, Some(last)) if last.removed == *inserted => {
                self.done.pop();
                self.end_step();
            }
            (EditKind::Retyping, Some(last)) => last.inserted.clone_from(inserted),
            _ => self.done.push(Edit {
                start: range.start,
                removed: text.styled_slice(range.clone()),
                inserted: inserted.clone(),
                selection_before,
                moment: self.now,
            }),
        }
        self.undone.clear();
        text.splice(range, inserted);
    }

    pub(super) fn set_moment(&mut self, now: Moment) {
        self.now = now;
    }

    /// Returns when the step that would be undone was made.
    pub(super) fn undo_moment(&self) -> Option<Moment> {
        Some(self.done.last()?.moment)
    }

    /// Returns when the step that would be redone was undone.
    pub(super) fn redo_moment(&self) -> Option<Moment> {
        Some(self.undone.last()?.moment)
    }

    /// Makes the next typing a new step.
    pub(super) fn end_step(&mut self) {
        self.open_step = None;
    }

    /// Takes back the last step, if there is one, and returns the selection from before it.
    pub(super) fn undo(&mut self, text: &mut Paragraph) -> Option<Selection> {
        let mut edit = self.done.pop()?;
        edit.moment = self.now;
        text.splice(edit.start..edit.end(), &edit.removed);
        let selection = edit.selection_before;
        self.undone.push(edit);
        self.end_step();
        Some(selection)
    }

    /// Makes again the step that was last taken back, if there is one, and returns a caret after
    /// it.
    pub(super) fn redo(&mut self, text: &mut Paragraph) -> Option<Selection> {
        let mut edit = self.undone.pop()?;
        edit.moment = self.now;
        let removed = edit.start..edit.start + edit.removed.as_str().len();
        text.splice(removed, &edit.inserted);
        let selection = Selection::at(edit.end());
        self.done.push(edit);
        Some(selection)
    }
}
