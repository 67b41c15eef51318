//! From a guest's messages to our events. There is no event for closing or for the focus.

use std::time::Instant;

use mvc_core::host::Event;
use mvc_core::{Key, Keystroke, Modifiers, MouseButton, Point, Wheel};
use xkeysym::{Keysym, key};

use crate::clicks::ClickCounter;

/// By their bits in the button mask.
const BUTTONS: [(u8, MouseButton); 3] = [(1, MouseButton::Red), (2, MouseButton::Blue), (4, MouseButton::Yellow)];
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
}

impl GuestInput {
    pub(super) fn pointer(&mut self, buttons: u8, at: Point) -> Vec<Event> {
        let before = std::mem::replace(&mut self.buttons, buttons);
        let (pressed, released) = (buttons & !before, before & !buttons);
        let mut events = if pressed == 0 { vec![] } else { vec![Event::Modifiers(self.modifiers())] };
        events.push(Event::Move(at));
        for (bit, button) in BUTTONS {
            events.extend((released & bit != 0).then_some(Event::Release(button)));
            events.extend((pressed & bit != 0).then(|| self.clicks.press(button, at, Instant::now())));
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
        if let Some(index) = MODIFIER_KEYS.iter().position(|(keys, _)| keys.contains(&keysym)) {
            self.modifiers_down[index] = is_down;
            return Vec::new();
        }
        self.keystroke(keysym).filter(|_| is_down).map(Event::Key).into_iter().collect()
    }

    fn modifiers(&self) -> Modifiers {
        let held = MODIFIER_KEYS.iter().zip(self.modifiers_down).filter(|(_, is_down)| *is_down);
        held.fold(Modifiers::NONE, |all, ((_, modifier), _)| all | *modifier)
    }

    fn keystroke(&self, keysym: u32) -> Option<Keystroke> {
        let modifiers = self.modifiers();
        if let Some(key) = named_key(keysym) {
            return Some(Keystroke::new(
                key,
                if keysym == key::ISO_Left_Tab { modifiers | Modifiers::SHIFT } else { modifiers },
            ));
        }
        let typed = Keystroke::from(Keysym::new(keysym).key_char().filter(|character| !character.is_control())?);
        let is_shortcut = modifiers != Modifiers::NONE && modifiers != Modifiers::SHIFT;
        Some(if is_shortcut { Keystroke::new(typed.key, modifiers) } else { typed })
    }
}

fn named_key(keysym: u32) -> Option<Key> {
    Some(match keysym {
        key::Return | key::KP_Enter => Key::Enter,
        key::Tab | key::ISO_Left_Tab => Key::Tab,
        key::BackSpace => Key::Backspace,
        key::Delete => Key::Delete,
        key::Escape => Key::Escape,
        key::Left => Key::Left,
        key::Right => Key::Right,
        key::Up => Key::Up,
        key::Down => Key::Down,
        key::Home => Key::Home,
        key::End => Key::End,
        key::Page_Up => Key::PageUp,
        key::Page_Down => Key::PageDown,
        key::Menu => Key::Menu,
        key::Insert => Key::Insert,
        key::F1..=key::F12 => Key::Function((keysym - key::F1) as u8 + 1),
        _ => return None,
    })
}
