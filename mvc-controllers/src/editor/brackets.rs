//! The pairs of brackets and quotes, and the keys that put one round the selection.

use std::ops::Range;

use mvc_core::{Key, Keystroke, Modifiers, ViewRef};
use mvc_views::{Text, TextView};

/// Two characters that enclose a text. Each is one byte long.
#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub open: char,
    pub close: char,
}

const PAIRS: [Pair; 6] = [
    Pair::new('(', ')'),
    Pair::new('[', ']'),
    Pair::new('{', '}'),
    Pair::new('<', '>'),
    Pair::new('\'', '\''),
    Pair::new('"', '"'),
];

impl Pair {
    const fn new(open: char, close: char) -> Self {
        Self { open, close }
    }

    pub(super) fn opened_by(character: char) -> Option<Self> {
        PAIRS.into_iter().find(|pair| pair.open == character)
    }

    pub(super) fn closed_by(character: char) -> Option<Self> {
        PAIRS.into_iter().find(|pair| pair.close == character)
    }
}

/// Ctrl with an opening bracket or a quote puts the pair round the selection, or takes it away.
/// Returns whether `key` was one of those.
pub(super) fn try_key(text: &mut TextView, view: ViewRef<'_>, key: &Keystroke) -> bool {
    let is_shortcut = key.modifiers.contains(Modifiers::COMMAND) && key.text.is_empty();
    if is_shortcut
        && text.is_editable()
        && let Key::Char(character) = key.key
        && let Some(pair) = Pair::opened_by(character)
    {
        toggle_pair(text, view, pair);
        return true;
    }
    false
}

fn toggle_pair(text: &mut TextView, view: ViewRef<'_>, pair: Pair) {
    let paragraph = text.paragraph();
    let Range { start, end } = text.selection().range();
    let inside = paragraph.styled_slice(start..end);
    let before = paragraph.chars_before(start).next();
    let after = paragraph.chars_after(end).next();
    let is_enclosed = before.is_some_and(|(_, character)| character == pair.open)
        && after.is_some_and(|(_, character)| character == pair.close);

    if is_enclosed {
        text.replace_styled(view, start - 1..end + 1, &inside);
        text.select(view, start - 1..end - 1);
    } else {
        let style = text.typing_style();
        let mut enclosed = Text::new().with(&pair.open.to_string(), style);
        enclosed.append(&inside);
        enclosed = enclosed.with(&pair.close.to_string(), style);
        text.replace_styled(view, start..end, &enclosed);
        text.select(view, start + 1..end + 1);
    }
}
