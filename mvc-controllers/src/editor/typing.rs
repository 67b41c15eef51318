//! The keys that type and delete.

use std::ops::Range;

use mvc_core::{Habits, Key, Keystroke, Modifiers, ViewRef};
use mvc_views::{TextKind, TextView};

use super::navigation::{step_backwards, step_forwards};

/// Acts on a key that types or deletes, and returns whether `key` was one.
pub(super) fn try_key(text: &mut TextView, view: ViewRef<'_>, key: &Keystroke) -> bool {
    if !text.is_editable() {
        return false;
    }
    if let Some(range) = range_to_delete(text, view, key) {
        text.replace(view, range, "");
        return true;
    }

    let is_code = text.options().kind == TextKind::Code;
    match key.key {
        Key::Enter if text.options().is_field() || !is_plain_enter(key) => return false,
        Key::Enter => text.type_text(view, &line_break(text)),
        Key::Tab if is_code && key.modifiers == Modifiers::NONE => text.type_text(view, "\t"),
        _ if !key.text.is_empty() => text.type_text(view, &key.text),
        _ => return false,
    };
    true
}

/// Returns whether `key` is Enter, alone or with Shift. With any other modifier it is a shortcut.
pub(super) fn is_plain_enter(key: &Keystroke) -> bool {
    key.key == Key::Enter && matches!(key.modifiers, Modifiers::NONE | Modifiers::SHIFT)
}

/// Returns what `key` deletes, if it is a key that does.
fn range_to_delete(text: &TextView, view: ViewRef<'_>, key: &Keystroke) -> Option<Range<usize>> {
    let selected = text.selection().range();
    Some(match key.key {
        Key::Char('w')
            if *key == Keystroke::command('w') && Habits::of(view).control_w_deletes_word =>
        {
            text.paragraph().previous_word(selected.start)..selected.end
        }
        Key::Backspace | Key::Delete if !selected.is_empty() => selected,
        Key::Backspace => step_backwards(text, key.modifiers)..selected.end,
        Key::Delete => selected.start..step_forwards(text, key.modifiers),
        _ => return None,
    })
}

/// Returns what Enter types: the kind of line break that the text already has and, in code, the
/// present line's indentation.
fn line_break(text: &TextView) -> String {
    let paragraph = text.paragraph();
    let first_break = paragraph.line_range(0).end..paragraph.line_range(1).start;
    let mut typed = paragraph.slice(first_break);
    if typed.is_empty() {
        typed.push('\n');
    }

    if text.options().kind == TextKind::Code {
        let place = text.selection().range().start;
        let line_so_far = paragraph.slice(paragraph.whole_line_at(place).start..place);
        let indentation = line_so_far
            .chars()
            .take_while(|character| matches!(character, ' ' | '\t'));
        typed.extend(indentation);
    }
    typed
}
