//! Keys, and the pressing of one.

use std::fmt;

use super::Modifiers;
use crate::base::tr_in;

/// A key, by what it means in the user's layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names are those on the keys")]
pub enum Key {
    /// A key that stands for a character. Letters are in lower case.
    Char(char),
    Enter,
    Tab,
    Backspace,
    Delete,
    Escape,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    /// The key that opens a context menu.
    Menu,
    /// F1, F2 and so on.
    Function(u8),
    /// No key: an input method has changed what it is [composing](Keystroke::composition).
    Compose,
    Insert,
}

/// One press of a key. A [`Key`] or a `char` converts into one with no modifier.
///
/// ```
/// # use mvc_core::*;
/// fn is_undo(key: &Keystroke) -> bool {
///     key.matches(&Keystroke::command('z'))
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Keystroke {
    /// Match shortcuts on this.
    pub key: Key,
    /// The modifiers that were down.
    pub modifiers: Modifiers,
    /// Insert this. It is empty for shortcuts and for keys that are not characters.
    pub text: String,
    /// For [`Key::Compose`]: the unfinished text to show at the caret, which is empty once it is
    /// done. The finished text comes as an ordinary keystroke.
    pub composition: String,
}

impl Keystroke {
    /// `key` pressed with `modifiers`, typing nothing.
    pub fn new(key: Key, modifiers: Modifiers) -> Self {
        Self {
            key,
            modifiers,
            text: String::new(),
            composition: String::new(),
        }
    }

    /// What an input method sends while `text` is unfinished.
    pub fn composing(text: impl Into<String>) -> Self {
        Self {
            composition: text.into(),
            ..Key::Compose.into()
        }
    }

    /// Whether it is the same key with the same modifiers, whatever either types.
    pub fn matches(&self, other: &Self) -> bool {
        self.key == other.key && self.modifiers == other.modifiers
    }

    /// What to look for among shortcuts, in order: the keystroke itself and, for a sign or a digit,
    /// the same without Shift. Which of those need Shift depends on the keyboard, so Ctrl-Shift-+
    /// is also Ctrl-+.
    pub fn as_shortcuts(&self) -> Vec<Self> {
        let mut all = vec![self.clone()];
        let is_sign =
            matches!(self.key, Key::Char(sign) if !sign.is_alphabetic() && !sign.is_whitespace());
        if is_sign && self.modifiers.contains(Modifiers::SHIFT) {
            let modifiers = self.modifiers.without(Modifiers::SHIFT);
            all.push(Self {
                modifiers,
                ..self.clone()
            });
        }
        all
    }

    /// The shortcut for `letter`: Ctrl, or Cmd on macOS.
    pub fn command(letter: char) -> Self {
        Self::new(Key::Char(letter), Modifiers::COMMAND)
    }

    /// The same keystroke, with Shift down too.
    #[must_use]
    pub fn shifted(self) -> Self {
        Self {
            modifiers: self.modifiers | Modifiers::SHIFT,
            ..self
        }
    }

    /// The same keystroke, typing `text`.
    #[must_use]
    pub fn typing(self, text: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            ..self
        }
    }
}

/// As a menu shows it, in the user's language: `Ctrl+Shift+S`.
impl fmt::Display for Keystroke {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let logo = if cfg!(target_os = "macos") {
            tr_in("key", "Cmd")
        } else {
            tr_in("key", "Super")
        };
        let names = [
            (Modifiers::CONTROL, tr_in("key", "Ctrl")),
            (Modifiers::LOGO, logo),
            (Modifiers::ALT, tr_in("key", "Alt")),
            (Modifiers::SHIFT, tr_in("key", "Shift")),
        ];
        for (modifier, name) in names {
            if self.modifiers.contains(modifier) {
                write!(f, "{name}+")?;
            }
        }
        f.write_str(&label_of(self.key))
    }
}

/// Returns what is printed on `key`.
fn label_of(key: Key) -> String {
    match key {
        Key::Char(' ') => tr_in("key", "Space"),
        Key::Char(character) => character.to_uppercase().collect(),
        Key::Function(number) => format!("F{number}"),
        Key::Enter => tr_in("key", "Enter"),
        Key::Tab => tr_in("key", "Tab"),
        Key::Backspace => tr_in("key", "Backspace"),
        Key::Delete => tr_in("key", "Delete"),
        Key::Escape => tr_in("key", "Escape"),
        Key::Left => tr_in("key", "Left"),
        Key::Right => tr_in("key", "Right"),
        Key::Up => tr_in("key", "Up"),
        Key::Down => tr_in("key", "Down"),
        Key::Home => tr_in("key", "Home"),
        Key::End => tr_in("key", "End"),
        Key::PageUp => tr_in("key", "PageUp"),
        Key::PageDown => tr_in("key", "PageDown"),
        Key::Menu => tr_in("key", "Menu"),
        Key::Compose => tr_in("key", "Compose"),
        Key::Insert => tr_in("key", "Insert"),
    }
}

impl From<Key> for Keystroke {
    fn from(key: Key) -> Self {
        match key {
            Key::Char(character) => character.into(),
            key => Self::new(key, Modifiers::NONE),
        }
    }
}

impl From<char> for Keystroke {
    fn from(character: char) -> Self {
        match character {
            '\n' => Key::Enter.into(),
            '\t' => Key::Tab.into(),
            _ => {
                let lower = character.to_lowercase().next().unwrap_or(character);
                let modifiers = if lower == character {
                    Modifiers::NONE
                } else {
                    Modifiers::SHIFT
                };
                Self::new(Key::Char(lower), modifiers).typing(character)
            }
        }
    }
}
