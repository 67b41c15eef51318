//! What the editor knows of brackets and quotes: the double-click rules, and the bracket keys.

use std::ops::Range;

use mvc_core::{Key, Keystroke, Modifiers, ViewRef};
use mvc_views::{Paragraph, Text, TextView};

const PAIRS: [(char, char); 6] = [
    ('(', ')'),
    ('[', ']'),
    ('{', '}'),
    ('<', '>'),
    ('\'', '\''),
    ('"', '"'),
];

/// What a double click at `offset` selects. The first rule that fits applies: everything, at either
/// end of the text; what is enclosed, just inside a bracket, a quote or a line; otherwise the word.
pub(super) fn double_click(text: &Paragraph, offset: usize, is_classic: bool) -> Range<usize> {
    let (Some((_, before)), Some((_, after))) = (
        text.chars_before(offset).next(),
        text.chars_after(offset).next(),
    ) else {
        return 0..text.len();
    };
    let line = text.line_range(text.line_at(offset));
    if let Some(&(open, close)) = PAIRS.iter().find(|pair| pair.0 == before) {
        offset..partner(text.chars_after(offset), open, close).unwrap_or(text.len())
    } else if offset == line.start {
        line
    } else if let Some(&(open, close)) = PAIRS.iter().find(|pair| pair.1 == after) {
        partner(text.chars_before(offset), close, open).map_or(0, |at| at + open.len_utf8())..offset
    } else if offset == line.end {
        line
    } else {
        word_at(text, offset, is_classic)
    }
}

/// Where the first `wanted` is that no `nesting` pairs with.
fn partner(
    characters: impl Iterator<Item = (usize, char)>,
    nesting: char,
    wanted: char,
) -> Option<usize> {
    let mut depth = 1_usize;
    characters.into_iter().find_map(|(at, character)| {
        depth = if character == wanted {
            depth - 1
        } else {
            depth + usize::from(character == nesting)
        };
        (depth == 0).then_some(at)
    })
}

/// A keyword selector such as `at:put:` is one word, but `a::b` and `a:=b` are not. In 1983 an
/// underscore was the assignment arrow, and so in the classic look it ends a word.
pub(super) fn word_at(text: &Paragraph, offset: usize, is_classic: bool) -> Range<usize> {
    let is_keyword_colon = |at: usize| {
        let follows_word = text.word_at(at).start < at;
        follows_word
            && text.slice(at..at + 1) == ":"
            && !matches!(text.chars_after(at + 1).next(), Some((_, ':' | '=')))
    };
    let mut word = text.word_at(offset);
    while word.start > 0 && is_keyword_colon(word.start - 1) {
        word.start = text.word_at(word.start - 1).start;
    }
    while is_keyword_colon(word.end) {
        word.end = text.word_at(word.end + 1).end;
    }
    if !is_classic {
        return word;
    }
    let start = text
        .slice(word.start..offset)
        .rfind('_')
        .map_or(word.start, |at| word.start + at + 1);
    start
        ..text
            .slice(offset..word.end)
            .find('_')
            .map_or(word.end, |at| offset + at)
}

/// Ctrl with an opening bracket or a quote puts the pair round the selection, or takes it away.
/// Answers whether the key was one of those.
pub(super) fn apply(text: &mut TextView, view: ViewRef<'_>, key: &Keystroke) -> bool {
    let is_shortcut =
        key.modifiers.contains(Modifiers::COMMAND) && key.text.is_empty() && text.is_editable();
    let Some((open, close)) = PAIRS
        .into_iter()
        .find(|pair| is_shortcut && key.key == Key::Char(pair.0))
    else {
        return false;
    };
    let (paragraph, Range { start, end }) = (text.paragraph(), text.selection().range());
    let around = [
        paragraph.chars_before(start).next(),
        paragraph.chars_after(end).next(),
    ]
    .map(|it| it.map(|it| it.1));
    let inside = paragraph.styled_slice(start..end);
    if around == [Some(open), Some(close)] {
        text.replace_styled(view, start - 1..end + 1, &inside);
        text.select(view, start - 1..end - 1);
    } else {
        let style = text.present_style();
        let mut enclosed = Text::new().with(&open.to_string(), style);
        enclosed.append(&inside);
        text.replace_styled(view, start..end, &enclosed.with(&close.to_string(), style));
        text.select(view, start + 1..end + 1);
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The click is at the bar.
    fn selected(marked: &str, is_classic: bool) -> String {
        let text = Paragraph::from(&*marked.replace('|', ""));
        text.slice(double_click(&text, marked.find('|').unwrap(), is_classic))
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
            assert_eq!(selected(marked, false), expected, "in {marked:?}");
        }
    }

    #[test]
    fn a_classic_word_ends_at_an_underscore() {
        assert_eq!(selected(" x_co|unt_y ", true), "count");
    }
}
