//! The *find* commands. A search wraps round the ends of the text, and heeds case only if what is
//! sought has a capital.

use std::ops::Range;

use mvc_core::{Control, tr};
use mvc_views::TextView;

use super::Pane;
use super::shared::SharedState;
use crate::FillInTheBlank;

/// In bytes. A longer selection is hardly what the user wants to look for.
const LONGEST_SUGGESTION: usize = 100;

/// Which way a search goes from the selection.
#[derive(Clone, Copy)]
pub(super) enum SearchDirection {
    Forwards,
    Backwards,
}

/// Asks what to look for, and selects its next occurrence. Returns false only if the user gave an
/// answer, and it is not in the text.
pub(super) async fn ask_and_find(cx: Control<'_>, pane: Pane) -> bool {
    let suggestion = match pane.read(cx, suggestion_from_selection) {
        Some(selected) => selected,
        None => SharedState::with(cx, |state| state.sought.clone()),
    };
    let prompt = FillInTheBlank::new(tr("Find")).initial_answer(suggestion);
    let Some(sought) = prompt.start_up(cx).await else {
        return true;
    };
    SharedState::with(cx, |state| state.sought = sought);
    find_next(cx, pane, SearchDirection::Forwards)
}

/// Returns the selected text, if it is short and within one line.
fn suggestion_from_selection(text: &TextView) -> Option<String> {
    let length = text.selection().range().len();
    if length == 0 || length > LONGEST_SUGGESTION {
        return None;
    }
    let selected = text.selected_text();
    (!selected.contains('\n')).then_some(selected)
}

/// Selects the next occurrence of what was last sought, and returns whether there is one.
pub(super) fn find_next(cx: Control<'_>, pane: Pane, direction: SearchDirection) -> bool {
    let sought = SharedState::with(cx, |state| state.sought.clone());
    pane.perform(cx, |text, view| {
        let whole = text.paragraph().to_string();
        let Some(found) = occurrence(&whole, &sought, text.selection().range(), direction) else {
            return false;
        };
        text.select(view, found);
        true
    })
}

/// Returns the occurrence of `sought` that is nearest to `selection` in `direction`.
fn occurrence(
    text: &str,
    sought: &str,
    selection: Range<usize>,
    direction: SearchDirection,
) -> Option<Range<usize>> {
    if sought.is_empty() {
        return None;
    }
    let text = if sought.contains(char::is_uppercase) {
        text.into()
    } else {
        in_lower_case(text)
    };

    let start = match direction {
        SearchDirection::Forwards => text[selection.end..]
            .find(sought)
            .map(|at| selection.end + at)
            .or_else(|| text.find(sought))?,
        SearchDirection::Backwards => text[..selection.start]
            .rfind(sought)
            .or_else(|| text.rfind(sought))?,
    };
    Some(start..start + sought.len())
}

/// Returns `text` in lower case. The few letters that would change in length stay as they are, so
/// that offsets still hold.
fn in_lower_case(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let lower = |letter: char| match letter.to_lowercase().next() {
        Some(lower) if lower.len_utf8() == letter.len_utf8() => lower,
        _ => letter,
    };
    text.chars().map(lower).collect()
}

#[cfg(test)]
mod tests {
    use super::SearchDirection::{Backwards, Forwards};
    use super::*;

    #[test]
    fn it_goes_round_the_ends_and_a_capital_makes_case_count() {
        let text = "İ Öl öl ÖL";
        let find = |sought, from: usize, direction| occurrence(text, sought, from..from, direction);
        assert_eq!(find("öl", 0, Forwards), Some(3..6));
        assert_eq!(find("öl", 6, Forwards), Some(7..10));
        assert_eq!(find("öl", 14, Forwards), Some(3..6));
        assert_eq!(find("öl", 3, Backwards), Some(11..14));
        assert_eq!(find("ÖL", 0, Forwards), Some(11..14));
        assert_eq!(find("", 0, Forwards), None);
    }
}
