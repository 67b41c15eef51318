use std::ops::Range;

use super::{Paragraph, Selection};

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
    removed: String,
    inserted: String,
    selection_before: Selection,
}

impl History {
    /// Makes an edit and remembers it. A run of typing is remembered as one.
    pub(super) fn replace(
        &mut self,
        text: &mut Paragraph,
        range: Range<usize>,
        with: &str,
        before: Selection,
        typed: bool,
    ) {
        let joins = |last: &&mut Edit| typed && self.in_run && range == (last.end()..last.end());
        match self.done.last_mut().filter(joins) {
            Some(last) => last.inserted.push_str(with),
            None => {
                let removed = text.slice(range.clone());
                self.done.push(Edit { at: range.start, removed, inserted: with.into(), selection_before: before });
            }
        }
        self.in_run = typed;
        self.undone.clear();
        text.replace(range, with);
    }

    pub(super) fn end_run(&mut self) {
        self.in_run = false;
    }

    /// Answers the selection to restore, if there was anything to undo.
    pub(super) fn undo(&mut self, text: &mut Paragraph) -> Option<Selection> {
        let edit = self.done.pop()?;
        text.replace(edit.at..edit.end(), &edit.removed);
        let selection = edit.selection_before;
        self.undone.push(edit);
        self.end_run();
        Some(selection)
    }

    pub(super) fn redo(&mut self, text: &mut Paragraph) -> Option<Selection> {
        let edit = self.undone.pop()?;
        text.replace(edit.at..edit.at + edit.removed.len(), &edit.inserted);
        let selection = Selection::at(edit.end());
        self.done.push(edit);
        Some(selection)
    }
}

impl Edit {
    fn end(&self) -> usize {
        self.at + self.inserted.len()
    }
}
