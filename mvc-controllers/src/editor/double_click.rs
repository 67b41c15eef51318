//! What a double click selects.

use std::ops::Range;

use mvc_core::Habits;
use mvc_views::Paragraph;

use super::brackets::Pair;

/// Returns what a double click at `offset` selects. The first rule that fits applies: everything,
/// at either end of the text; what is enclosed, just inside a bracket, a quote or a line; otherwise
/// the word.
pub(super) fn double_click(text: &Paragraph, offset: usize, habits: Habits) -> Range<usize> {
    let Some((_, before)) = text.chars_before(offset).next() else {
        return 0..text.len();
    };
    let Some((_, after)) = text.chars_after(offset).next() else {
        return 0..text.len();
    };
    let line = text.line_range(text.line_at(offset));

    if let Some(Pair { open, close }) = Pair::opened_by(before) {
        let closing = find_unpaired(text.chars_after(offset), close, open);
        offset..closing.unwrap_or(text.len())
    } else if offset == line.start {
        line
    } else if let Some(Pair { open, close }) = Pair::closed_by(after) {
        let opening = find_unpaired(text.chars_before(offset), open, close);
        opening.map_or(0, |at| at + open.len_utf8())..offset
    } else if offset == line.end {
        line
    } else {
        word_at(text, offset, habits)
    }
}

/// Returns the offset of the first `wanted` that no earlier `opposite` pairs with.
fn find_unpaired(
    characters: impl Iterator<Item = (usize, char)>,
    wanted: char,
    opposite: char,
) -> Option<usize> {
    let mut nesting = 0_usize;
    for (offset, character) in characters {
        if character == wanted {
            if nesting == 0 {
                return Some(offset);
            }
            nesting -= 1;
        } else if character == opposite {
            nesting += 1;
        }
    }
    None
}

/// Returns the word at `offset`. A keyword selector such as `at:put:` is one word, but `a::b` and
/// `a:=b` are not.
pub(super) fn word_at(text: &Paragraph, offset: usize, habits: Habits) -> Range<usize> {
    let mut word = text.word_at(offset);
    while word.start > 0 && is_keyword_colon(text, word.start - 1) {
        word.start = text.word_at(word.start - 1).start;
    }
    while is_keyword_colon(text, word.end) {
        word.end = text.word_at(word.end + 1).end;
    }

    if habits.underscore_ends_word {
        if let Some(underscore) = text.slice(word.start..offset).rfind('_') {
            word.start += underscore + 1;
        }
        if let Some(underscore) = text.slice(offset..word.end).find('_') {
            word.end = offset + underscore;
        }
    }
    word
}

fn is_keyword_colon(text: &Paragraph, offset: usize) -> bool {
    let follows_word = text.word_at(offset).start < offset;
    let next = text.chars_after(offset + 1).next();
    follows_word && text.slice(offset..offset + 1) == ":" && !matches!(next, Some((_, ':' | '=')))
}

#[cfg(test)]
mod tests {
    use mvc_core::Look;

    use super::*;

    /// Returns what a double click at the bar in `marked` selects.
    fn selected(marked: &str, look: Look) -> String {
        let text = Paragraph::from(marked.replace('|', "").as_str());
        let offset = marked.find('|').unwrap();
        text.slice(double_click(&text, offset, look.habits()))
    }

    #[test]
    fn the_first_rule_that_fits_applies() {
        let cases = [
            ("|a (b)", "a (b)"),
            ("a (b)|", "a (b)"),
            ("a (|b (c) [d) e", "b (c) [d"),
            ("a [b [c] é|] d", "b [c] é"),
            ("say '|it is' so", "it is"),
            ("say \"it is|\" so", "it is"),
            ("a (|b c", "b c"),
            ("a b|) c", "a b"),
            ("x\n|one two\ny", "one two"),
            ("x\r\none two|\r\ny", "one two"),
            ("x\n|) y\nz", ") y"),
            ("d at:p|ut: x", "at:put:"),
            ("d at:put:| x", "at:put:"),
            ("d a|t: x", "at:"),
            ("use a|b::cd;", "ab"),
            ("use ab::c|d;", "cd"),
            (" a|b:=c", "ab"),
            (" grö|ße_2 ", "größe_2"),
            ("a +| b", ""),
        ];
        for (marked, expected) in cases {
            assert_eq!(selected(marked, Look::Modern), expected, "in {marked:?}");
        }
    }

    #[test]
    fn a_classic_word_ends_at_an_underscore() {
        assert_eq!(selected(" x_co|unt_y ", Look::Classic), "count");
    }
}
