//! Translates winit's keys and modifiers into ours.

use mvc_core::{Key, Keystroke, Modifiers};
use winit::event::KeyEvent;
use winit::keyboard::{self, ModifiersState, NamedKey, PhysicalKey};

/// The end of Unicode's block Latin Extended-B.
const LAST_LATIN_LETTER: char = '\u{24f}';

/// Returns the keystroke for a press, or `None` for a key such as Shift that means nothing alone.
pub(super) fn keystroke_of(press: KeyEvent, modifiers: Modifiers) -> Option<Keystroke> {
    let key = latin_for_shortcut(press.logical_key, press.physical_key, modifiers);
    let text = press.text.as_deref().unwrap_or_default();
    keystroke(&key, text, modifiers)
}

pub(super) fn modifiers_of(state: ModifiersState) -> Modifiers {
    let keys = [
        (state.shift_key(), Modifiers::SHIFT),
        (state.control_key(), Modifiers::CONTROL),
        (state.alt_key(), Modifiers::ALT),
        (state.super_key(), Modifiers::LOGO),
    ];
    let mut held = Modifiers::NONE;
    for (is_down, modifier) in keys {
        if is_down {
            held = held | modifier;
        }
    }
    held
}

/// Replaces the letter of a shortcut, in a layout such as Russian or Greek, with the Latin letter
/// that has the same place on the keyboard. Any other key is returned as it is.
fn latin_for_shortcut(
    key: keyboard::Key,
    place: PhysicalKey,
    modifiers: Modifiers,
) -> keyboard::Key {
    if has_command_key(modifiers)
        && let keyboard::Key::Character(label) = &key
        && label.chars().all(|letter| letter > LAST_LATIN_LETTER)
        && let PhysicalKey::Code(code) = place
        // winit calls the letters' places `KeyA` to `KeyZ`.
        && let Some(letter) = format!("{code:?}").strip_prefix("Key")
    {
        return keyboard::Key::Character(letter.into());
    }
    key
}

fn has_command_key(modifiers: Modifiers) -> bool {
    modifiers.contains(Modifiers::CONTROL) || modifiers.contains(Modifiers::LOGO)
}

/// Returns the keystroke for `key`. It types `text`, unless that is a control character or the key
/// is a shortcut.
fn keystroke(key: &keyboard::Key, text: &str, modifiers: Modifiers) -> Option<Keystroke> {
    // On macOS, Option chooses a character rather than a command.
    let has_alt = modifiers.contains(Modifiers::ALT) && !cfg!(target_os = "macos");
    let is_shortcut = has_command_key(modifiers) || has_alt;
    let typed: String = if is_shortcut {
        String::new()
    } else {
        text.chars()
            .filter(|character| !character.is_control())
            .collect()
    };

    let known_key = match key {
        keyboard::Key::Named(name) => named_key(*name),
        keyboard::Key::Character(label) => character_key(label),
        _ => None,
    };
    let key = known_key.or_else(|| character_key(&typed))?;
    Some(Keystroke::new(key, modifiers).typing(typed))
}

/// Returns the key that is named by the first character of `label`, in lower case.
fn character_key(label: &str) -> Option<Key> {
    label.to_lowercase().chars().next().map(Key::Char)
}

fn named_key(name: NamedKey) -> Option<Key> {
    let key = match name {
        NamedKey::Space => Key::Char(' '),
        NamedKey::Enter => Key::Enter,
        NamedKey::Tab => Key::Tab,
        NamedKey::Backspace => Key::Backspace,
        NamedKey::Delete => Key::Delete,
        NamedKey::Escape => Key::Escape,
        NamedKey::ArrowLeft => Key::Left,
        NamedKey::ArrowRight => Key::Right,
        NamedKey::ArrowUp => Key::Up,
        NamedKey::ArrowDown => Key::Down,
        NamedKey::Home => Key::Home,
        NamedKey::End => Key::End,
        NamedKey::PageUp => Key::PageUp,
        NamedKey::PageDown => Key::PageDown,
        NamedKey::ContextMenu => Key::Menu,
        NamedKey::Insert => Key::Insert,
        NamedKey::F1 => Key::Function(1),
        NamedKey::F2 => Key::Function(2),
        NamedKey::F3 => Key::Function(3),
        NamedKey::F4 => Key::Function(4),
        NamedKey::F5 => Key::Function(5),
        NamedKey::F6 => Key::Function(6),
        NamedKey::F7 => Key::Function(7),
        NamedKey::F8 => Key::Function(8),
        NamedKey::F9 => Key::Function(9),
        NamedKey::F10 => Key::Function(10),
        NamedKey::F11 => Key::Function(11),
        NamedKey::F12 => Key::Function(12),
        _ => return None,
    };
    Some(key)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn letter(label: &str) -> keyboard::Key {
        keyboard::Key::Character(label.into())
    }

    #[test]
    fn a_shortcut_in_a_russian_layout_goes_by_the_place_of_its_key() {
        let at_c = |label: &str, held| {
            latin_for_shortcut(letter(label), keyboard::KeyCode::KeyC.into(), held)
        };
        assert_eq!(
            keystroke(&at_c("с", Modifiers::COMMAND), "", Modifiers::COMMAND),
            Some(Keystroke::command('c'))
        );
        assert_eq!(at_c("с", Modifiers::NONE), letter("с"));
        assert_eq!(at_c("j", Modifiers::COMMAND), letter("j"));
    }

    #[test]
    fn shortcuts_and_control_characters_type_nothing() {
        let capital = letter("S");
        assert_eq!(keystroke(&capital, "S", Modifiers::SHIFT), Some('S'.into()));
        assert_eq!(
            keystroke(&capital, "S", Modifiers::COMMAND),
            Some(Keystroke::command('s'))
        );
        assert_eq!(
            keystroke(&NamedKey::Enter.into(), "\r", Modifiers::NONE),
            Some(Key::Enter.into())
        );
        assert_eq!(
            keystroke(&NamedKey::Shift.into(), "", Modifiers::SHIFT),
            None
        );
    }
}
