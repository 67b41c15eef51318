//! Looking for the text of a filter, without regard to case.

use std::cell::RefCell;
use std::fmt::{self, Display, Write};

/// What the user has typed in the filter of a [`Listing`](super::Listing). It matches without
/// regard to case, and an empty one matches any text.
///
/// ```
/// # use mvc_views::*;
/// let query = Query::new("ÉC");
/// assert!(query.starts("école") && query.is_in("Déclic"));
/// assert!(Query::new("02").is_in_printed(2024));
/// ```
#[derive(Default)]
pub struct Query {
    text: String,
    /// The text in lower case.
    folded: String,
    /// Where values are printed, so that each needs no allocation.
    printed: RefCell<String>,
}

impl Query {
    /// Returns a query for `text`.
    pub fn new(text: impl Into<String>) -> Self {
        let text = text.into();
        Self {
            folded: folded(&text).collect(),
            text,
            printed: RefCell::default(),
        }
    }

    /// Returns the text as it was typed.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Returns whether nothing has been typed.
    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Returns whether it is any part of `text`.
    pub fn is_in(&self, text: &str) -> bool {
        let sought = self.folded.as_bytes();
        let Some(&first) = sought.first() else {
            return true;
        };
        if text.is_ascii() {
            let is_match = |part: &[u8]| {
                part[0].to_ascii_lowercase() == first && part.eq_ignore_ascii_case(sought)
            };
            text.as_bytes().windows(sought.len()).any(is_match)
        } else {
            text.char_indices()
                .any(|(start, _)| self.starts(&text[start..]))
        }
    }

    /// Returns whether `text` starts with it.
    pub fn starts(&self, text: &str) -> bool {
        let mut letters = folded(text);
        self.folded
            .chars()
            .all(|sought| letters.next() == Some(sought))
    }

    /// Returns whether it is any part of what `value` prints, as for a date or an enum.
    pub fn is_in_printed(&self, value: impl Display) -> bool {
        if self.is_empty() {
            return true;
        }
        let mut printed = self.printed.take();
        printed.clear();
        let is_in = write!(printed, "{value}").is_ok() && self.is_in(&printed);
        self.printed.replace(printed);
        is_in
    }
}

/// Returns the letters of `text` in lower case, with one form for those that have two.
pub(super) fn folded(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|letter| match letter {
        _ if letter.is_ascii() => letter.to_ascii_lowercase(),
        'ς' => 'σ',
        'ı' => 'i',
        // Only "İ" has more than one letter in lower case, and its second is a dot.
        _ => letter.to_lowercase().next().unwrap_or(letter),
    })
}

impl fmt::Debug for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Query").field(&self.text).finish()
    }
}
