//! Translates a guest's pointer and keys into our events. A guest has no way to send an event for
//! closing or for the focus.

use std::time::Instant;

use mvc_core::host::Event;
use mvc_core::{Key, Keystroke, Modifiers, MouseButton, Point, Wheel};
use xkeysym::{Keysym, key};

use super::compose::{Accent, Composer};
use crate::clicks::ClickCounter;

/// The left, middle and right buttons, by their bits in a pointer message.
const BUTTONS: [(u8, MouseButton); 3] = [
    (1 << 0, MouseButton::Red),
    (1 << 1, MouseButton::Blue),
    (1 << 2, MouseButton::Yellow),
];
/// The bits whose press is a notch of the wheel: up, down, left and right.
const WHEEL_BUTTONS: [(u8, (i8, i8)); 4] = [
    (1 << 3, (0, -1)),
    (1 << 4, (0, 1)),
    (1 << 5, (-1, 0)),
    (1 << 6, (1, 0)),
];

const MODIFIER_KEYS: [([u32; 2], Modifiers); 4] = [
    ([key::Shift_L, key::Shift_R], Modifiers::SHIFT),
    ([key::Control_L, key::Control_R], Modifiers::CONTROL),
    ([key::Alt_L, key::Alt_R], Modifiers::ALT),
    ([key::Super_L, key::Super_R], Modifiers::LOGO),
];

/// The state of one guest's mouse and keyboard.
#[derive(Default)]
pub(super) struct GuestInput {
    /// A bit for each button that is down.
    buttons: u8,
    /// Which of [`MODIFIER_KEYS`] are down.
    modifiers_down: [bool; 4],
    clicks: ClickCounter,
    composer: Composer,
}

impl GuestInput {
    /// Returns the events for a pointer message, which says only which buttons are down.
    pub(super) fn pointer(&mut self, buttons: u8, position: Point) -> Vec<Event> {
        let pressed = buttons & !self.buttons;
        let released = self.buttons & !buttons;
        self.buttons = buttons;

        let mut events = Vec::new();
        if pressed != 0 {
            events.push(Event::Modifiers(self.modifiers()));
        }
        events.push(Event::Move(position));

        for (bit, button) in BUTTONS {
            if released & bit != 0 {
                events.push(Event::Release(button));
            }
            if pressed & bit != 0 {
                // An accent must not follow the keyboard into another view.
                self.composer = Composer::Idle;
                events.push(self.clicks.press(button, position, Instant::now()));
            }
        }
        for (bit, notches) in WHEEL_BUTTONS {
            if pressed & bit != 0 {
                events.push(Event::Wheel(Wheel::Notches(notches.into())));
            }
        }
        events
    }

    /// Returns the events for a key message.
    pub(super) fn key(&mut self, keysym: u32, is_down: bool) -> Vec<Event> {
        let modifier = MODIFIER_KEYS
            .iter()
            .position(|(keysyms, _)| keysyms.contains(&keysym));
        if let Some(index) = modifier {
            self.modifiers_down[index] = is_down;
            return Vec::new();
        }
        if !is_down {
            return Vec::new();
        }

        let keystrokes = match named_key(keysym) {
            Some(key) => self.press_named_key(key, keysym),
            None => self.press_typing_key(keysym),
        };
        keystrokes.into_iter().map(Event::Key).collect()
    }

    fn modifiers(&self) -> Modifiers {
        let mut held = Modifiers::NONE;
        for ((_, modifier), is_down) in MODIFIER_KEYS.into_iter().zip(self.modifiers_down) {
            if is_down {
                held = held | modifier;
            }
        }
        held
    }

    /// Handles a key such as Enter or an arrow, which ends any composition. Backspace and Escape
    /// then do nothing else.
    fn press_named_key(&mut self, key: Key, keysym: u32) -> Vec<Keystroke> {
        let was_composing = self.composer != Composer::Idle;
        self.composer = Composer::Idle;
        if was_composing && matches!(key, Key::Backspace | Key::Escape) {
            return Vec::new();
        }

        let mut modifiers = self.modifiers();
        if keysym == key::ISO_Left_Tab {
            modifiers = modifiers | Modifiers::SHIFT;
        }
        vec![Keystroke::new(key, modifiers)]
    }

    /// Handles a character, a dead key or the Compose key. Any other, such as `AltGr` or Caps Lock,
    /// is ignored, and so may come between an accent and its letter.
    fn press_typing_key(&mut self, keysym: u32) -> Vec<Keystroke> {
        let modifiers = self.modifiers();
        let is_shortcut = modifiers != Modifiers::NONE && modifiers != Modifiers::SHIFT;

        let mut text = String::new();
        if let Some(character) = Keysym::new(keysym).key_char()
            && !character.is_control()
        {
            if is_shortcut {
                self.composer = Composer::Idle;
                return vec![Keystroke::new(Keystroke::from(character).key, modifiers)];
            }
            text = self.composer.character(character);
        } else if let Some(accent) = Accent::of_dead_key(keysym)
            && !is_shortcut
        {
            text = self.composer.dead_key(accent);
        } else if keysym == key::Multi_key {
            self.composer = Composer::Sequence(None);
        }
        text.chars().map(Keystroke::from).collect()
    }
}

/// Returns the key for a keysym that is not a character, as the keypad's digits and operators are.
fn named_key(keysym: u32) -> Option<Key> {
    let named = match keysym {
        key::Return | key::KP_Enter => Key::Enter,
        key::Tab | key::KP_Tab | key::ISO_Left_Tab => Key::Tab,
        key::BackSpace => Key::Backspace,
        key::Delete | key::KP_Delete => Key::Delete,
        key::Escape => Key::Escape,
        key::Left | key::KP_Left => Key::Left,
        key::Right | key::KP_Right => Key::Right,
        key::Up | key::KP_Up => Key::Up,
        key::Down | key::KP_Down => Key::Down,
        key::Home | key::KP_Home => Key::Home,
        key::End | key::KP_End => Key::End,
        key::Page_Up | key::KP_Page_Up => Key::PageUp,
        key::Page_Down | key::KP_Page_Down => Key::PageDown,
        key::Menu => Key::Menu,
        key::Insert | key::KP_Insert => Key::Insert,
        key::F1..=key::F12 => Key::Function((keysym - key::F1) as u8 + 1),
        key::KP_F1..=key::KP_F4 => Key::Function((keysym - key::KP_F1) as u8 + 1),
        _ => return None,
    };
    Some(named)
}
