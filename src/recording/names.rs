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

pub(super) fn name_of<T: PartialEq>(table: &[(&'static str, T)], value: &T) -> &'static str {
    table
        .iter()
        .find(|(_, own)| own == value)
        .map_or("unknown", |(name, _)| name)
}

pub(super) fn named<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table
        .iter()
        .find(|(own, _)| *own == name)
        .map(|(_, value)| *value)
}
