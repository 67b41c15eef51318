//! The keys that move the caret, or with Shift extend the selection.

use mvc_core::{Key, Keystroke, Modifiers, ShapedLine, ViewRef};
use mvc_views::{CaretMotion, Selection, TextView};

/// Moves or deletes by words: Option on macOS, Control elsewhere.
const BY_WORD: Modifiers = if cfg!(target_os = "macos") {
    Modifiers::ALT
} else {
    Modifiers::CONTROL
};

/// An arrow with this modifier is left to the window, where Alt-Left may go back as in a browser.
const FOR_THE_WINDOW: Modifiers = if cfg!(target_os = "macos") {
    Modifiers::CONTROL
} else {
    Modifiers::ALT
};

/// How many bytes at the start of a line are examined to find which way it reads.
const DIRECTION_SAMPLE: usize = 256;

/// Where a key sends the caret.
enum Destination {
    /// A place that the text alone decides.
    Offset(usize),
    /// A place that depends on how the view wraps the text.
    Motion(CaretMotion),
}

/// Acts on a key that moves or selects, and returns whether `key` was one.
pub(super) fn try_key(text: &mut TextView, view: ViewRef<'_>, key: &Keystroke) -> bool {
    let Some(destination) = destination(text, key) else {
        return false;
    };
    let extends = key.modifiers.contains(Modifiers::SHIFT);
    match destination {
        Destination::Offset(caret) if extends => {
            let anchor = text.selection().anchor;
            text.select(view, Selection { anchor, caret });
        }
        Destination::Offset(caret) => text.select(view, Selection::at(caret)),
        Destination::Motion(motion) if extends => text.extend_selection(view, motion),
        Destination::Motion(motion) => text.move_caret(view, motion),
    }
    true
}

fn destination(text: &TextView, key: &Keystroke) -> Option<Destination> {
    use Destination::{Motion, Offset};

    let modifiers = key.modifiers;
    if modifiers.contains(FOR_THE_WINDOW) {
        return None;
    }
    let has_rows = !text.options().is_field();
    let has_pages = has_rows && !modifiers.contains(Modifiers::CONTROL);

    Some(match key.key {
        Key::Left | Key::Right => sideways_destination(text, key),
        Key::Up if arrow_goes_to_end(text, modifiers) => Offset(0),
        Key::Down if arrow_goes_to_end(text, modifiers) => Offset(text.paragraph().len()),
        Key::Up if has_rows => Motion(CaretMotion::Up),
        Key::Down if has_rows => Motion(CaretMotion::Down),
        Key::PageUp if has_pages => Motion(CaretMotion::PageUp),
        Key::PageDown if has_pages => Motion(CaretMotion::PageDown),
        Key::Home if modifiers.contains(Modifiers::COMMAND) => Offset(0),
        Key::End if modifiers.contains(Modifiers::COMMAND) => Offset(text.paragraph().len()),
        Key::Home => Motion(CaretMotion::RowStart),
        Key::End => Motion(CaretMotion::RowEnd),
        _ => return None,
    })
}

/// Returns where Left or Right goes. In a line that reads from the right, Left goes forwards.
fn sideways_destination(text: &TextView, key: &Keystroke) -> Destination {
    let is_forwards = (key.key == Key::Right) != is_in_right_to_left_line(text);
    if arrow_goes_to_end(text, key.modifiers) {
        let motion = if is_forwards {
            CaretMotion::RowEnd
        } else {
            CaretMotion::RowStart
        };
        return Destination::Motion(motion);
    }

    let selected = text.selection().range();
    let collapses = !selected.is_empty() && key.modifiers == Modifiers::NONE;
    let offset = match (is_forwards, collapses) {
        (true, true) => selected.end,
        (true, false) => step_forwards(text, key.modifiers),
        (false, true) => selected.start,
        (false, false) => step_backwards(text, key.modifiers),
    };
    Destination::Offset(offset)
}

/// Returns whether an arrow goes all the way, as it does with Command on macOS. So does a step by
/// words in a password, which must not give away where its words are.
fn arrow_goes_to_end(text: &TextView, modifiers: Modifiers) -> bool {
    (cfg!(target_os = "macos") && modifiers.contains(Modifiers::COMMAND))
        || (text.options().is_password() && modifiers.contains(BY_WORD))
}

fn is_in_right_to_left_line(text: &TextView) -> bool {
    if text.options().is_password() {
        return false;
    }
    let paragraph = text.paragraph();
    let line = paragraph.line_range(paragraph.line_at(text.selection().caret));
    let sample = paragraph.slice(line.start..line.end.min(line.start + DIRECTION_SAMPLE));
    ShapedLine::is_right_to_left(&sample)
}

/// Returns the offset one grapheme before the caret, or one word if `modifiers` ask for that.
pub(super) fn step_backwards(text: &TextView, modifiers: Modifiers) -> usize {
    let caret = text.selection().caret;
    if modifiers.contains(BY_WORD) {
        text.paragraph().previous_word(caret)
    } else {
        text.paragraph().previous_grapheme(caret)
    }
}

/// Returns the offset one grapheme after the caret, or one word if `modifiers` ask for that.
pub(super) fn step_forwards(text: &TextView, modifiers: Modifiers) -> usize {
    let caret = text.selection().caret;
    if modifiers.contains(BY_WORD) {
        text.paragraph().next_word(caret)
    } else {
        text.paragraph().next_grapheme(caret)
    }
}
