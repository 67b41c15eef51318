//! Where what a text view shows is not just its text.

use std::borrow::Cow;

use mvc_core::ViewRef;
use unicode_segmentation::UnicodeSegmentation;

use super::{Paragraph, Selection, Text, TextView};

pub(super) const MASK: &str = "•";

impl TextView {
    /// Shows an input method's unfinished text at the caret. It is no part of the text.
    #[doc(hidden)]
    pub fn compose(&mut self, view: ViewRef<'_>, unfinished: &str) {
        if self.composition != unfinished && self.is_editable() && !self.is_password() {
            self.repainting(view, |it| {
                (it.composition, it.follows_caret) = (unfinished.into(), true)
            });
        }
    }

    pub(super) fn shown(&self) -> (Cow<'_, Paragraph>, Selection) {
        if self.is_password() {
            let masked = |offset| self.text.slice(0..offset).graphemes(true).count() * MASK.len();
            let dots = MASK.repeat(masked(self.text.len()) / MASK.len());
            let selection = Selection {
                anchor: masked(self.selection.anchor),
                caret: masked(self.selection.caret),
            };
            return (Cow::Owned(dots.as_str().into()), selection);
        }
        if self.composition.is_empty() {
            return (Cow::Borrowed(&self.text), self.selection);
        }
        let (mut text, range) = (self.text.clone(), self.selection.range());
        text.splice(
            range.clone(),
            &Text::new()
                .with(&self.composition, self.present_style().underlined())
                .aligned(text.alignment),
        );
        (
            Cow::Owned(text),
            Selection::at(range.start + self.composition.len()),
        )
    }

    /// From an offset in what is shown to one in the text.
    pub(super) fn real_offset(&self, shown: usize) -> usize {
        let range = self.selection.range();
        if self.is_password() {
            self.text
                .to_string()
                .grapheme_indices(true)
                .nth(shown / MASK.len())
                .map_or(self.text.len(), |it| it.0)
        } else if self.composition.is_empty() || shown <= range.start {
            shown
        } else {
            range.end + shown.saturating_sub(range.start + self.composition.len())
        }
    }
}
