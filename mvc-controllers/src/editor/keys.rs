//! The keys that type, delete and move.

use mvc_core::{Key, Keystroke, Look, Modifiers, ShapedLine, ViewRef};
use mvc_views::{Selection, TextView};

/// Moves or deletes by words: Option on macOS, Control elsewhere.
const BY_WORD: Modifiers = if cfg!(target_os = "macos") {
    Modifiers::ALT
} else {
    Modifiers::CONTROL
};

/// An arrow with this moves no caret, as Alt-Left goes back in a browser.
const FOR_THE_WINDOW: Modifiers = if cfg!(target_os = "macos") {
    Modifiers::CONTROL
} else {
    Modifiers::ALT
};

/// Answers whether the key was one that moves or selects.
pub(super) fn navigate(text: &mut TextView, view: ViewRef<'_>, key: &Keystroke) -> bool {
    if key.modifiers.contains(FOR_THE_WINDOW) {
        return false;
    }
    let extend = key.modifiers.contains(Modifiers::SHIFT);
    let key = &in_common_terms(key, text);
    if let Some(rows) = rows_moved(text, view, key) {
        text.move_vertically(view, rows, extend);
    } else if let Some(caret) = destination(text, view, key) {
        text.select(
            view,
            Selection {
                anchor: if extend {
                    text.selection().anchor
                } else {
                    caret
                },
                caret,
            },
        );
    } else {
        return false;
    }
    true
}

/// On macOS, Command with an arrow goes to an end. In a line that reads from the right, Left goes
/// on and Right goes back. A password has no words to give away.
fn in_common_terms(key: &Keystroke, text: &TextView) -> Keystroke {
    let shift = if key.modifiers.contains(Modifiers::SHIFT) {
        Modifiers::SHIFT
    } else {
        Modifiers::NONE
    };
    let to_an_end = (cfg!(target_os = "macos") && key.modifiers.contains(Modifiers::COMMAND))
        || (text.is_password() && key.modifiers.contains(BY_WORD));
    let is_backwards = || {
        let line = text
            .paragraph()
            .line_range(text.paragraph().line_at(text.selection().caret));
        !text.is_password()
            && ShapedLine::is_right_to_left(
                &text
                    .paragraph()
                    .slice(line.start..line.end.min(line.start + 256)),
            )
    };
    match key.key {
        Key::Up if to_an_end => Keystroke::new(Key::Home, shift | Modifiers::COMMAND),
        Key::Down if to_an_end => Keystroke::new(Key::End, shift | Modifiers::COMMAND),
        Key::Left | Key::Right => match ((key.key == Key::Right) != is_backwards(), to_an_end) {
            (goes_on, true) => Keystroke::new(if goes_on { Key::End } else { Key::Home }, shift),
            (goes_on, false) => {
                Keystroke::new(if goes_on { Key::Right } else { Key::Left }, key.modifiers)
            }
        },
        _ => key.clone(),
    }
}

fn rows_moved(text: &TextView, view: ViewRef<'_>, key: &Keystroke) -> Option<isize> {
    match key.key {
        _ if text.is_field() => None,
        Key::PageUp | Key::PageDown if key.modifiers.contains(Modifiers::CONTROL) => None,
        Key::Up => Some(-1),
        Key::Down => Some(1),
        Key::PageUp => Some(-(text.rows_per_page(view) as isize)),
        Key::PageDown => Some(text.rows_per_page(view) as isize),
        _ => None,
    }
}

fn destination(text: &TextView, view: ViewRef<'_>, key: &Keystroke) -> Option<usize> {
    let (selection, whole_text) = (text.selection(), key.modifiers.contains(Modifiers::COMMAND));
    let collapses = !selection.is_empty() && key.modifiers == Modifiers::NONE;
    Some(match key.key {
        Key::Left if collapses => selection.range().start,
        Key::Right if collapses => selection.range().end,
        Key::Left => step_back(text, key.modifiers),
        Key::Right => step_on(text, key.modifiers),
        Key::Home if whole_text => 0,
        Key::End if whole_text => text.paragraph().len(),
        Key::Home => text.caret_row(view).start,
        Key::End => text.caret_row(view).end,
        _ => return None,
    })
}

fn step_back(text: &TextView, modifiers: Modifiers) -> usize {
    let (paragraph, caret) = (text.paragraph(), text.selection().caret);
    if modifiers.contains(BY_WORD) {
        paragraph.previous_word(caret)
    } else {
        paragraph.previous_grapheme(caret)
    }
}

fn step_on(text: &TextView, modifiers: Modifiers) -> usize {
    let (paragraph, caret) = (text.paragraph(), text.selection().caret);
    if modifiers.contains(BY_WORD) {
        paragraph.next_word(caret)
    } else {
        paragraph.next_grapheme(caret)
    }
}

/// Answers whether the key was one that types or deletes.
pub(super) fn edit(text: &mut TextView, view: ViewRef<'_>, key: &Keystroke) -> bool {
    let selection = text.selection();
    match key.key {
        _ if !text.is_editable() => return false,
        Key::Char('w') if is_classic_word_delete(view, key) => text.replace(
            view,
            text.paragraph().previous_word(selection.range().start)..selection.range().end,
            "",
        ),
        Key::Backspace | Key::Delete if !selection.is_empty() => {
            text.replace(view, selection.range(), "")
        }
        Key::Backspace => text.replace(view, step_back(text, key.modifiers)..selection.caret, ""),
        Key::Delete => text.replace(view, selection.caret..step_on(text, key.modifiers), ""),
        Key::Enter if text.is_field() || !is_plain_enter(key) => return false,
        Key::Enter => text.type_text(view, &line_break(text)),
        Key::Tab if text.is_code() && key.modifiers == Modifiers::NONE => {
            text.type_text(view, "\t")
        }
        _ if !key.text.is_empty() => text.type_text(view, &key.text),
        _ => return false,
    };
    true
}

/// With any modifier but Shift, Enter is a shortcut.
pub(super) fn is_plain_enter(key: &Keystroke) -> bool {
    key.key == Key::Enter && matches!(key.modifiers, Modifiers::NONE | Modifiers::SHIFT)
}

/// Today Ctrl-W closes things, so only the classic look takes it.
fn is_classic_word_delete(view: ViewRef<'_>, key: &Keystroke) -> bool {
    Look::is_classic(view) && *key == Keystroke::command('w')
}

/// The kind of line break that the text already has and, in code, the line's indentation.
fn line_break(text: &TextView) -> String {
    let (paragraph, at) = (text.paragraph(), text.selection().range().start);
    let first_break = paragraph.slice(paragraph.line_range(0).end..paragraph.line_range(1).start);
    let line_so_far = if text.is_code() {
        paragraph.slice(paragraph.whole_line_at(at).start..at)
    } else {
        String::new()
    };
    let indentation = line_so_far
        .chars()
        .take_while(|character| matches!(character, ' ' | '\t'));
    (if first_break.is_empty() {
        "\n"
    } else {
        &first_break
    })
    .chars()
    .chain(indentation)
    .collect()
}
