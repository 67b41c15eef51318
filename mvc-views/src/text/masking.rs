//! Showing a password as one dot for each grapheme.

use std::borrow::Cow;

use unicode_segmentation::UnicodeSegmentation;

use super::layout::ShownText;
use super::{Paragraph, Selection};

const DOT: &str = "•";

/// Returns the dots for `password`, with the same graphemes selected.
pub(super) fn mask(password: &Paragraph, selection: Selection) -> ShownText<'static> {
    let dots_before = |offset| password.slice(0..offset).graphemes(true).count();
    let dots = DOT.repeat(dots_before(password.len()));
    ShownText {
        text: Cow::Owned(dots.as_str().into()),
        selection: selection.map(|offset| dots_before(offset) * DOT.len()),
    }
}

/// Converts an offset in the dots to one in `password`.
pub(super) fn unmask_offset(password: &Paragraph, shown: usize) -> usize {
    let password = password.to_string();
    match password.grapheme_indices(true).nth(shown / DOT.len()) {
        Some((offset, _)) => offset,
        None => password.len(),
    }
}

/// Returns `value` with the graphemes of `password` in place of its dots. With no dots it is a new
/// password. With too few or too many it returns `None`, since all dots look alike.
pub(super) fn unmask(value: &str, password: &str) -> Option<String> {
    let dots = value.matches(DOT).count();
    if dots == 0 || password.is_empty() {
        return Some(value.into());
    }
    if dots != password.graphemes(true).count() {
        return None;
    }

    let mut hidden = password.graphemes(true);
    let mut unmasked = String::new();
    for between_dots in value.split(DOT) {
        unmasked.push_str(between_dots);
        unmasked.push_str(hidden.next().unwrap_or_default());
    }
    Some(unmasked)
}
