//! From a guest's messages to our events. There is no event for closing or for the focus.

use std::time::Instant;

use mvc_core::host::Event;
use mvc_core::{Key, Keystroke, Modifiers, MouseButton, Point, Wheel};
use xkeysym::{Keysym, key};

use super::compose::{Accent, Composer};
use crate::clicks::ClickCounter;

/// By their bits in the button mask.
const BUTTONS: [(u8, MouseButton); 3] = [
    (1, MouseButton::Red),
    (2, MouseButton::Blue),
    (4, MouseButton::Yellow),
];
const WHEELS: [(u8, (i8, i8)); 4] = [(8, (0, -1)), (16, (0, 1)), (32, (-1, 0)), (64, (1, 0))];

const MODIFIER_KEYS: [([u32; 2], Modifiers); 4] = [
    ([key::Shift_L, key::Shift_R], Modifiers::SHIFT),
    ([key::Control_L, key::Control_R], Modifiers::CONTROL),
    ([key::Alt_L, key::Alt_R], Modifiers::ALT),
    ([key::Super_L, key::Super_R], Modifiers::LOGO),
];

#[derive(Default)]
pub(super) struct GuestInput {
    buttons: u8,
    modifiers_down: [bool; 4],
    clicks: ClickCounter,
    composer: Composer,
}

impl GuestInput {
    pub(super) fn pointer(&mut self, buttons: u8, at: Point) -> Vec<Event> {
        let before = std::mem::replace(&mut self.buttons, buttons);
        let (pressed, released) = (buttons & !before, before & !buttons);
        if BUTTONS.iter().any(|(bit, _)| pressed & bit != 0) {
            // An accent must not follow the keyboard into another view.
            self.composer = Composer::Idle;
        }
        let mut events = if pressed == 0 {
            vec![]
        } else {
            vec![Event::Modifiers(self.modifiers())]
        };
        events.push(Event::Move(at));
        for (bit, button) in BUTTONS {
            events.extend((released & bit != 0).then_some(Event::Release(button)));
            events.extend(
                (pressed & bit != 0).then(|| self.clicks.press(button, at, Instant::now())),
            );
        }
        events.extend(
            WHEELS
                .iter()
                .filter(|(bit, _)| pressed & bit != 0)
                .map(|(_, by)| Event::Wheel(Wheel::Notches((*by).into()))),
        );
        events
    }

    pub(super) fn key(&mut self, keysym: u32, is_down: bool) -> Vec<Event> {
        if let Some(index) = MODIFIER_KEYS
            .iter()
            .position(|(keys, _)| keys.contains(&keysym))
        {
            self.modifiers_down[index] = is_down;
            return Vec::new();
        }
        if !is_down {
            return Vec::new();
        }
        self.keystrokes(keysym)
            .into_iter()
            .map(Event::Key)
            .collect()
    }

    fn modifiers(&self) -> Modifiers {
        let held = MODIFIER_KEYS
            .iter()
            .zip(self.modifiers_down)
            .filter(|(_, is_down)| *is_down);
        held.fold(Modifiers::NONE, |all, ((_, modifier), _)| all | *modifier)
    }

    fn keystrokes(&mut self, keysym: u32) -> Vec<Keystroke> {
        let modifiers = self.modifiers();
        if let Some(key) = named_key(keysym) {
            let was_composing = std::mem::take(&mut self.composer) != Composer::Idle;
            if was_composing && matches!(key, Key::Backspace | Key::Escape) {
                return Vec::new();
            }
            let implied = if keysym == key::ISO_Left_Tab {
                Modifiers::SHIFT
            } else {
                Modifiers::NONE
            };
            return vec![Keystroke::new(key, modifiers | implied)];
        }
        let character = Keysym::new(keysym)
            .key_char()
            .filter(|character| !character.is_control());
        let is_shortcut = modifiers != Modifiers::NONE && modifiers != Modifiers::SHIFT;
        let text = match (character, Accent::of_dead_key(keysym)) {
            (Some(character), _) if is_shortcut => {
                self.composer = Composer::Idle;
                return vec![Keystroke::new(Keystroke::from(character).key, modifiers)];
            }
            (Some(character), _) => self.composer.character(character),
            (None, Some(accent)) if !is_shortcut => self.composer.dead_key(accent),
            _ if keysym == key::Multi_key => {
                self.composer = Composer::Sequence(None);
                String::new()
            }
            // Such as AltGr or Caps Lock, which may come between an accent and its letter.
            _ => String::new(),
        };
        text.chars().map(Keystroke::from).collect()
    }
}

/// The keypad's digits and operators are not here, since they are characters.
fn named_key(keysym: u32) -> Option<Key> {
    Some(match keysym {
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
    })
}
