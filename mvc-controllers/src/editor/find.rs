//! Looking for a text. It goes round the ends, and heeds case only if what is sought has a capital.

use std::ops::Range;

use mvc_core::Control;

use super::Pane;
use super::buffers::Buffers;
use crate::FillInTheBlank;

/// A longer selection is hardly what the user wants to look for.
const LONGEST_SUGGESTION: usize = 100;

/// Answers false only if there was something to look for, and it is not there.
pub(super) async fn ask_and_find(cx: Control<'_>, pane: Pane) -> bool {
    let selected = pane.with(cx, |text, _| {
        (text.selection().range().len() <= LONGEST_SUGGESTION).then(|| text.selected_text())
    });
    let suggestion = selected
        .filter(|it| !it.is_empty() && !it.contains('\n'))
        .unwrap_or_else(|| Buffers::with(cx, |it| it.sought.clone()));
    let Some(sought) = FillInTheBlank::new("Find")
        .initial_answer(suggestion)
        .start_up(cx)
        .await
    else {
        return true;
    };
    Buffers::with(cx, |it| it.sought = sought);
    find_next(cx, pane, false)
}

pub(super) fn find_next(cx: Control<'_>, pane: Pane, backwards: bool) -> bool {
    let sought = Buffers::with(cx, |it| it.sought.clone());
    pane.with(cx, |text, view| {
        let found = occurrence(
            &text.paragraph().to_string(),
            &sought,
            text.selection().range(),
            backwards,
        );
        found.map(|range| text.select(view, range)).is_some()
    })
}

fn occurrence(
    text: &str,
    sought: &str,
    selection: Range<usize>,
    backwards: bool,
) -> Option<Range<usize>> {
    let text = if sought.contains(char::is_uppercase) {
        text.into()
    } else {
        in_lower_case(text)
    };
    let start = match backwards {
        true => text[..selection.start]
            .rfind(sought)
            .or_else(|| text.rfind(sought)),
        false => text[selection.end..]
            .find(sought)
            .map(|at| selection.end + at)
            .or_else(|| text.find(sought)),
    };
    start
        .filter(|_| !sought.is_empty())
        .map(|start| start..start + sought.len())
}

/// The few letters that would change in length stay as they are, so that offsets still hold.
fn in_lower_case(text: &str) -> String {
    let lower = |it: char| {
        it.to_lowercase()
            .next()
            .filter(|lower| lower.len_utf8() == it.len_utf8())
            .unwrap_or(it)
    };
    if text.is_ascii() {
        text.to_ascii_lowercase()
    } else {
        text.chars().map(lower).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_goes_round_the_ends_and_a_capital_makes_case_count() {
        let text = "İ Öl öl ÖL";
        let find = |sought, from: usize, backwards| occurrence(text, sought, from..from, backwards);
        assert_eq!(
            [
                find("öl", 0, false),
                find("öl", 6, false),
                find("öl", 14, false)
            ],
            [Some(3..6), Some(7..10), Some(3..6)]
        );
        assert_eq!(
            [
                find("öl", 3, true),
                find("ÖL", 0, false),
                find("", 0, false)
            ],
            [Some(11..14), Some(11..14), None]
        );
    }
}
