//! The words of the format. Stored files hold them, so none may change.

use mvc_core::{Key, Modifiers, MouseButton};

pub(super) const BUTTONS: [(&str, MouseButton); 3] = [
    ("red", MouseButton::Red),
    ("yellow", MouseButton::Yellow),
    ("blue", MouseButton::Blue),
];

pub(super) const MODIFIERS: [(&str, Modifiers); 4] = [
    ("shift", Modifiers::SHIFT),
    ("control", Modifiers::CONTROL),
    ("alt", Modifiers::ALT),
    ("logo", Modifiers::LOGO),
];

pub(super) const KEYS: [(&str, Key); 15] = [
    ("enter", Key::Enter),
    ("tab", Key::Tab),
    ("backspace", Key::Backspace),
    ("delete", Key::Delete),
    ("escape", Key::Escape),
    ("left", Key::Left),
    ("right", Key::Right),
    ("up", Key::Up),
    ("down", Key::Down),
    ("home", Key::Home),
    ("end", Key::End),
    ("page-up", Key::PageUp),
    ("page-down", Key::PageDown),
    ("menu", Key::Menu),
    ("insert", Key::Insert),
];

/// Returns the word for `value` in one of these tables.
pub(super) fn name_of<T: PartialEq>(table: &[(&'static str, T)], value: &T) -> &'static str {
    table
        .iter()
        .find(|(_, listed)| listed == value)
        .map_or("unknown", |(name, _)| name)
}

/// Returns the value that `name` stands for in one of these tables.
pub(super) fn named<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table
        .iter()
        .find(|(listed, _)| *listed == name)
        .map(|(_, value)| *value)
}
