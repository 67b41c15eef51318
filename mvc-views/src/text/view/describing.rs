//! What a text view tells a screen reader, and the edits that are asked for in those terms. A
//! reader is not told all: a long text is described in part, a password as dots, and no text with
//! its styles.

use std::ops::Range;

use mvc_core::{Description, Role, ViewRef};

use super::TextView;
use crate::text::described::part_to_describe;
use crate::text::{TextKind, masking};

impl TextView {
    pub(super) fn description(&self) -> Description {
        let shown = self.shown();
        let part = part_to_describe(&shown);
        let in_part = |offset: usize| offset.clamp(part.start, part.end) - part.start;
        let selection = shown.selection.map(in_part);
        let role = match self.options.kind {
            TextKind::Prose | TextKind::Code => Role::Text,
            TextKind::Field => Role::Field,
            TextKind::Password => Role::PasswordField,
        };

        let mut description = Description::new(role)
            .name(self.options.placeholder.as_str())
            .value(shown.text.slice(part));
        description.text_selection = Some((selection.anchor, selection.caret));
        description.is_read_only = !self.is_editable();
        description.is_invalid = self.problem().is_some();
        description
    }

    /// Notes that a reader has been given the present description.
    pub(super) fn note_described(&self) {
        let shown = self.shown();
        self.described.set(&shown.text, part_to_describe(&shown));
    }

    /// Returns the range of the shown text that the reader knows, if that is still there.
    pub(super) fn described_range(&self) -> Option<Range<usize>> {
        self.described.range_in(&self.shown())
    }

    /// Puts a reader's `value` in place of `part` of the shown text. Returns whether that changed
    /// anything.
    pub(super) fn replace_part(
        &mut self,
        view: ViewRef<'_>,
        part: Range<usize>,
        value: &str,
    ) -> bool {
        let range = self.offset_in_text(part.start)..self.offset_in_text(part.end);
        let old = self.paragraph().slice(range.clone());
        let bytes_after = self.shown().text.len() - part.end;

        let has_changed = match self.options.kind {
            TextKind::Password => match masking::unmask(value, &old) {
                Some(password) => self.replace(view, range, &password),
                None => false,
            },
            TextKind::Field => self.replace(view, range, value),
            // Only the stretch that differs is replaced, so that the rest keeps its styles.
            TextKind::Prose | TextKind::Code => {
                let prefix = common_bytes(old.chars(), value.chars());
                let suffix =
                    common_bytes(old[prefix..].chars().rev(), value[prefix..].chars().rev());
                let differing = &value[prefix..value.len() - suffix];
                self.replace(view, range.start + prefix..range.end - suffix, differing)
            }
        };

        // The reader knows what it wrote, and may ask again before it is told anything.
        if has_changed {
            let text = self.shown().text;
            let written = text.valid(part.start..text.len().saturating_sub(bytes_after));
            self.described.set(&text, written);
        }
        has_changed
    }
}

/// Returns the length in bytes of the characters that `old` and `new` both begin with.
fn common_bytes(old: impl Iterator<Item = char>, new: impl Iterator<Item = char>) -> usize {
    old.zip(new)
        .take_while(|(old, new)| old == new)
        .map(|(shared, _)| shared.len_utf8())
        .sum()
}
