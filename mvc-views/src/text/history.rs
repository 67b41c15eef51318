//! Undo and redo for one text.

use std::ops::Range;

use super::{Paragraph, Selection, Text};

/// The edits that can be undone and redone.
#[derive(Default)]
pub(super) struct History {
    done: Vec<Edit>,
    undone: Vec<Edit>,
    /// Whether the last edit was typing that more typing may join.
    is_step_open: bool,
}

/// How an edit is undone.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum EditKind {
    /// Together with the typing that it continues.
    Typing,
    /// As a step by itself.
    Command,
}

/// One step to undo: at `start`, `removed` gave way to `inserted`.
struct Edit {
    start: usize,
    removed: Text,
    inserted: Text,
    selection_before: Selection,
}

impl Edit {
    /// Returns where the inserted text ends.
    fn end(&self) -> usize {
        self.start + self.inserted.as_str().len()
    }
}

impl History {
    /// Puts `inserted` in place of `range` in `text`, and remembers that.
    pub(super) fn replace(
        &mut self,
        text: &mut Paragraph,
        range: Range<usize>,
        inserted: &Text,
        selection_before: Selection,
        kind: EditKind,
    ) {
        if kind == EditKind::Typing
            && self.is_step_open
            && let Some(last) = self.done.last_mut()
            && range == (last.end()..last.end())
        {
            last.inserted.append(inserted);
        } else {
            self.done.push(Edit {
                start: range.start,
                removed: text.styled_slice(range.clone()),
                inserted: inserted.clone(),
                selection_before,
            });
        }
        self.is_step_open = kind == EditKind::Typing;
        self.undone.clear();
        text.splice(range, inserted);
    }

    pub(super) fn can_undo(&self) -> bool {
        !self.done.is_empty()
    }

    pub(super) fn can_redo(&self) -> bool {
        !self.undone.is_empty()
    }

    /// Makes the next typing a new step.
    pub(super) fn end_step(&mut self) {
        self.is_step_open = false;
    }

    /// Takes back the last step, if there is one, and returns the selection from before it.
    pub(super) fn undo(&mut self, text: &mut Paragraph) -> Option<Selection> {
        let edit = self.done.pop()?;
        text.splice(edit.start..edit.end(), &edit.removed);
        let selection = edit.selection_before;
        self.undone.push(edit);
        self.end_step();
        Some(selection)
    }

    /// Makes again the step that was last taken back, if there is one, and returns a caret after
    /// it.
    pub(super) fn redo(&mut self, text: &mut Paragraph) -> Option<Selection> {
        let edit = self.undone.pop()?;
        let removed = edit.start..edit.start + edit.removed.as_str().len();
        text.splice(removed, &edit.inserted);
        let selection = Selection::at(edit.end());
        self.done.push(edit);
        Some(selection)
    }
}
