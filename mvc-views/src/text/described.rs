//! What a text view tells a screen reader, and the requests that are made in those terms. A reader
//! may not be told all: a long text is described in part, a password as dots, and no text with its
//! styles.

use std::ops::Range;

use mvc_core::{Description, Role, ViewRef};
use unicode_segmentation::UnicodeSegmentation;

use super::shown::MASK;
use super::{Paragraph, Selection, TextView};
use crate::identity::hash_of;

/// A longer text is described only around its caret.
const LONGEST_DESCRIBED: usize = 32 * 1024;

/// The part of the shown text that a reader knows. The caret or the text may have moved since it
/// was told.
#[derive(Clone, Copy)]
pub(super) struct DescribedPart {
    start: usize,
    end: usize,
    is_whole: bool,
    hash: u64,
}

impl DescribedPart {
    fn new(text: &Paragraph, range: Range<usize>) -> Self {
        let hash = hash_of(text.slice(range.clone()));
        Self {
            start: range.start,
            end: range.end,
            is_whole: range.len() == text.len(),
            hash,
        }
    }
}

impl TextView {
    pub(super) fn description(&self) -> Description {
        let (text, selection) = self.shown();
        let part = part_around(&text, selection.caret);
        self.described
            .set(Some(DescribedPart::new(&text, part.clone())));
        let within = |offset: usize| offset.clamp(part.start, part.end) - part.start;
        let role = match &self.plugs.field {
            Some(field) if field.is_password => Role::PasswordField,
            Some(_) => Role::Field,
            None => Role::Text,
        };
        let name = self
            .plugs
            .field
            .as_ref()
            .map_or("", |field| &field.placeholder);
        let mut description = Description::new(role)
            .name(name)
            .value(text.slice(part.clone()));
        description.text_selection = Some((within(selection.anchor), within(selection.caret)));
        description.is_read_only = !self.is_editable();
        description.is_invalid = self.problem.is_some();
        description
    }

    /// Selects by offsets in the value that a screen reader was given.
    #[doc(hidden)]
    pub fn select_described(&mut self, view: ViewRef<'_>, anchor: usize, caret: usize) {
        let Some(part) = self.described_range() else {
            return;
        };
        let [anchor, caret] =
            [anchor, caret].map(|offset| self.real_offset(part.start.saturating_add(offset)));
        self.select(view, Selection { anchor, caret });
    }

    /// Puts `value` in place of the value that a screen reader was given, as one step to undo, and
    /// returns whether that changed anything.
    ///
    /// The rest of a long text stays. In a password each dot stands for the character that it hid.
    /// Nothing changes if it cannot be told what the reader meant to keep.
    pub fn replace_described(&mut self, view: ViewRef<'_>, value: &str) -> bool {
        let Some(part) = self.described_range() else {
            return false;
        };
        let is_selection_hidden = !self.composition.is_empty() && !self.selection.is_empty();
        if is_selection_hidden {
            return false;
        }
        let range = self.real_offset(part.start)..self.real_offset(part.end);
        let old = self.text.slice(range.clone());
        let bytes_after = self.shown().0.len() - part.end;
        let has_changed = if self.is_password() {
            unmasked(value, &old).is_some_and(|password| self.replace(view, range, &password))
        } else if self.is_field() {
            self.replace(view, range, value)
        } else {
            // Replaces only the stretch that differs, so that the rest keeps its styles.
            let (before, after) = common_ends(&old, value);
            self.replace(
                view,
                range.start + before..range.end - after,
                &value[before..value.len() - after],
            )
        };
        if has_changed {
            // The reader knows what it wrote, and may ask again before it is told anything.
            let (text, _) = self.shown();
            let written = text.valid(part.start..text.len().saturating_sub(bytes_after));
            self.described.set(Some(DescribedPart::new(&text, written)));
        }
        has_changed
    }

    /// Returns the range of the shown text that a request is about, or `None` if the reader was
    /// told of a part that is no longer there.
    fn described_range(&self) -> Option<Range<usize>> {
        let (text, selection) = self.shown();
        match self.described.get() {
            None => Some(part_around(&text, selection.caret)),
            Some(told) if told.is_whole && text.len() <= LONGEST_DESCRIBED => Some(0..text.len()),
            Some(told) => {
                let range = text.valid(told.start..told.end);
                (DescribedPart::new(&text, range.clone()).hash == told.hash).then_some(range)
            }
        }
    }
}

/// Returns the part to describe. It moves in large steps, so that a reader is not told of a new
/// text at each key.
fn part_around(text: &Paragraph, caret: usize) -> Range<usize> {
    let step = LONGEST_DESCRIBED / 2;
    let start = if text.len() <= LONGEST_DESCRIBED {
        0
    } else {
        (caret / step * step).saturating_sub(step / 2)
    };
    text.valid(start..start + LONGEST_DESCRIBED)
}

/// Returns `value` with the characters of `password` in place of its dots. With no dots it is a new
/// password. With too few or too many it returns `None`, since all dots look alike.
fn unmasked(value: &str, password: &str) -> Option<String> {
    let dots = value.matches(MASK).count();
    if dots == 0 || password.is_empty() {
        return Some(value.into());
    }
    if dots != password.graphemes(true).count() {
        return None;
    }
    let hidden = password.graphemes(true).chain([""]);
    Some(
        value
            .split(MASK)
            .zip(hidden)
            .flat_map(|(added, kept)| [added, kept])
            .collect(),
    )
}

/// Returns how many bytes the two share at their start, and then how many more at their end.
fn common_ends(old: &str, new: &str) -> (usize, usize) {
    fn shared_bytes(pairs: impl Iterator<Item = (char, char)>) -> usize {
        pairs
            .take_while(|(old, new)| old == new)
            .map(|(shared, _)| shared.len_utf8())
            .sum()
    }
    let before = shared_bytes(old.chars().zip(new.chars()));
    let after = shared_bytes(old[before..].chars().rev().zip(new[before..].chars().rev()));
    (before, after)
}
