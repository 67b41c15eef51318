//! The text that the user edits, with its selection and its history.

use std::ops::Range;

use mvc_core::{Moment, TextStyle};

use super::history::{EditHistory, EditKind};
use super::{Paragraph, Selection, Text};

/// A text under edit. It knows nothing of a model or of the display.
///
/// An edit does not move the selection. It returns the one that should follow, or `None` if it
/// changed nothing, and the caller then [selects](Self::select).
#[derive(Default)]
pub(super) struct Buffer {
    text: Paragraph,
    selection: Selection,
    history: EditHistory,
    /// The style that was chosen while nothing was selected, for what is typed next.
    chosen_style: Option<TextStyle>,
}

/// The text and its selection.
impl Buffer {
    pub(super) fn text(&self) -> &Paragraph {
        &self.text
    }

    /// Lends the text for a comparison, which keeps notes in it. An edit must not be made this way.
    pub(super) fn text_to_compare(&mut self) -> &mut Paragraph {
        &mut self.text
    }

    pub(super) fn selection(&self) -> Selection {
        self.selection
    }

    pub(super) fn is_caret_at_end(&self) -> bool {
        self.selection == Selection::at(self.text.len())
    }

    /// Selects, moving each end back to the nearest boundary of a character.
    pub(super) fn select(&mut self, selection: Selection) {
        self.selection = selection.map(|offset| self.text.boundary(offset));
        self.chosen_style = None;
    }
}

/// Styles.
impl Buffer {
    /// Returns the style for a text that replaces `range`: the chosen one, or that of what is
    /// replaced, or else that of what comes before.
    pub(super) fn style_for(&self, range: Range<usize>) -> TextStyle {
        let sample = if range.is_empty() {
            range.start.saturating_sub(1)
        } else {
            range.start
        };
        self.chosen_style
            .unwrap_or_else(|| self.text.style_at(sample))
    }

    pub(super) fn typing_style(&self) -> TextStyle {
        self.style_for(self.selection.range())
    }

    /// Chooses the style of what is typed next. The choice lasts until the selection changes.
    pub(super) fn choose_style(&mut self, style: TextStyle) {
        self.chosen_style = Some(style);
    }
}

/// Edits that can be undone.
impl Buffer {
    /// Puts `text` in place of `range`, and takes on its alignment. The caret belongs after it.
    pub(super) fn replace(
        &mut self,
        range: Range<usize>,
        text: &Text,
        kind: EditKind,
    ) -> Option<Selection> {
        let range = self.text.valid(range);
        let length = text.as_str().len();
        if range.is_empty() && length == 0 && text.alignment == self.text.alignment {
            return None;
        }
        let caret = range.start + length;
        self.history
            .replace(&mut self.text, range, text, self.selection, kind);
        Some(Selection::at(caret))
    }

    /// Replaces everything. The caret belongs about where it was.
    pub(super) fn replace_all(&mut self, text: &Text) -> Option<Selection> {
        self.replace(0..self.text.len(), text, EditKind::Command)?;
        Some(Selection::at(self.selection.caret))
    }

    pub(super) fn undo(&mut self) -> Option<Selection> {
        self.history.undo(&mut self.text)
    }

    pub(super) fn redo(&mut self) -> Option<Selection> {
        self.history.redo(&mut self.text)
    }

    pub(super) fn history(&self) -> &EditHistory {
        &self.history
    }

    /// Notes where the model's history stands, for the next edit.
    pub(super) fn set_moment(&mut self, now: Moment) {
        self.history.set_moment(now);
    }

    /// Makes the next typing a new step to undo.
    pub(super) fn end_undo_step(&mut self) {
        self.history.end_step();
    }
}

/// Changes that cannot be undone.
impl Buffer {
    /// Starts afresh with `text`.
    pub(super) fn reset(&mut self, text: Paragraph) {
        self.text = text;
        self.clear_history();
    }

    /// Follows a log: appends `added`, and removes the first `dropped` bytes. A removal clears the
    /// history, whose offsets it shifts.
    pub(super) fn follow_log(&mut self, added: &str, dropped: usize) {
        let end = self.text.len();
        self.text.splice(end..end, &added.into());
        self.text.splice(0..dropped, &Text::new());
        if dropped > 0 {
            self.clear_history();
        }
    }

    pub(super) fn clear_history(&mut self) {
        self.history = EditHistory::default();
    }
}
