//! An input method's unfinished text.

use std::borrow::Cow;

use super::buffer::Buffer;
use super::layout::ShownText;
use super::{Selection, Text};

/// What an input method is composing. It shows in place of the selection, underlined, but is no
/// part of the text. It is empty most of the time.
#[derive(Default)]
pub(super) struct Preedit(String);

impl Preedit {
    pub(super) fn as_str(&self) -> &str {
        &self.0
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn set(&mut self, text: &str) {
        text.clone_into(&mut self.0);
    }

    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    /// Returns the text of `buffer`, with this in place of its selection.
    pub(super) fn show_in<'a>(&self, buffer: &'a Buffer) -> ShownText<'a> {
        if self.is_empty() {
            return ShownText {
                text: Cow::Borrowed(buffer.text()),
                selection: buffer.selection(),
            };
        }

        let mut text = buffer.text().clone();
        let selected = buffer.selection().range();
        let caret = selected.start + self.0.len();
        let underlined = Text::new()
            .with(&self.0, buffer.typing_style().underlined())
            .aligned(text.alignment);
        text.splice(selected, &underlined);
        ShownText {
            text: Cow::Owned(text),
            selection: Selection::at(caret),
        }
    }

    /// Converts an offset in what [`show_in`](Self::show_in) returns to one in `buffer`.
    pub(super) fn offset_in(&self, buffer: &Buffer, shown: usize) -> usize {
        let selected = buffer.selection().range();
        if self.is_empty() || shown <= selected.start {
            return shown;
        }
        let past_preedit = shown.saturating_sub(selected.start + self.0.len());
        selected.end.saturating_add(past_preedit)
    }
}
