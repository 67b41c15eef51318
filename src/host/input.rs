//! From winit's events to ours.

use std::collections::HashMap;
use std::time::Instant;

use mvc_core::host::Event;
use mvc_core::{Key, Keystroke, Look, Modifiers, MouseButton, Point, Wheel};
use winit::event::{self as native, ElementState, Ime, MouseScrollDelta, WindowEvent};
use winit::keyboard::{self, ModifiersState, NamedKey, PhysicalKey};

use crate::clicks::ClickCounter;

/// Remembers what winit's events leave out: the modifiers, the pointer and the last press.
#[derive(Default)]
pub(super) struct Translator {
    modifiers: Modifiers,
    pointer: Point,
    clicks: ClickCounter,
    is_composing: bool,
    /// The look or the modifiers can change before the release.
    held: HashMap<native::MouseButton, MouseButton>,
}

impl Translator {
    pub(super) fn translate(
        &mut self,
        event: WindowEvent,
        scale: f64,
        look: Look,
    ) -> Option<Event> {
        let logical = |x: f64, y: f64| Point::new(x / scale, y / scale);
        Some(match event {
            WindowEvent::CursorMoved { position, .. } => {
                self.pointer = logical(position.x, position.y);
                Event::Move(self.pointer)
            }
            WindowEvent::CursorLeft { .. } => Event::Leave,
            WindowEvent::MouseInput {
                state: ElementState::Pressed,
                button,
                ..
            } => {
                let color = color_of(button, look, self.modifiers)?;
                self.held.insert(button, color);
                self.clicks.press(color, self.pointer, Instant::now())
            }
            WindowEvent::MouseInput { button, .. } => Event::Release(self.held.remove(&button)?),
            WindowEvent::MouseWheel { delta, .. } => Event::Wheel(match delta {
                MouseScrollDelta::LineDelta(x, y) => Wheel::Notches(-Point::from((x, y))),
                MouseScrollDelta::PixelDelta(by) => Wheel::Pixels(-logical(by.x, by.y)),
            }),
            // A change of focus fakes presses of the keys that are held.
            WindowEvent::KeyboardInput {
                event,
                is_synthetic: false,
                ..
            } if event.state.is_pressed() => {
                let key = for_shortcuts(event.logical_key, event.physical_key, self.modifiers);
                Event::Key(keystroke(
                    &key,
                    event.text.as_deref().unwrap_or_default(),
                    self.modifiers,
                )?)
            }
            WindowEvent::Ime(Ime::Commit(text)) => {
                Event::Key(Keystroke::from(text.chars().next()?).typing(text))
            }
            WindowEvent::Ime(Ime::Preedit(text, _)) => self.compose(text)?,
            WindowEvent::Ime(Ime::Disabled) => self.compose(String::new())?,
            // X11 repeats these at each click and change of focus.
            WindowEvent::ModifiersChanged(held) if modifiers_of(held.state()) != self.modifiers => {
                self.modifiers = modifiers_of(held.state());
                Event::Modifiers(self.modifiers)
            }
            WindowEvent::Focused(active) => {
                self.modifiers = if active {
                    self.modifiers
                } else {
                    Modifiers::NONE
                };
                Event::Focus(active)
            }
            WindowEvent::CloseRequested => Event::Close,
            _ => return None,
        })
    }

    /// Input methods say again and again that they have nothing.
    fn compose(&mut self, text: String) -> Option<Event> {
        (std::mem::replace(&mut self.is_composing, !text.is_empty()) || !text.is_empty())
            .then(|| Event::Key(Keystroke::composing(text)))
    }
}

/// In a layout such as Russian or Greek, a shortcut goes by the Latin letter that has the same
/// place.
fn for_shortcuts(key: keyboard::Key, place: PhysicalKey, modifiers: Modifiers) -> keyboard::Key {
    let is_held = modifiers.contains(Modifiers::CONTROL) || modifiers.contains(Modifiers::LOGO);
    let is_foreign =
        matches!(&key, keyboard::Key::Character(label) if label.chars().all(|it| it > '\u{24f}'));
    match place {
        PhysicalKey::Code(code) if is_held && is_foreign => format!("{code:?}")
            .strip_prefix("Key")
            .map_or(key, |letter| keyboard::Key::Character(letter.into())),
        _ => key,
    }
}

/// The classic order puts yellow in the middle, where a touchpad has no button: Ctrl and left stand
/// for it.
fn color_of(button: native::MouseButton, look: Look, modifiers: Modifiers) -> Option<MouseButton> {
    Some(match (button, look == Look::Classic) {
        (native::MouseButton::Left, true) if modifiers.contains(Modifiers::CONTROL) => {
            MouseButton::Yellow
        }
        (native::MouseButton::Left, _) => MouseButton::Red,
        (native::MouseButton::Right, false) | (native::MouseButton::Middle, true) => {
            MouseButton::Yellow
        }
        (native::MouseButton::Middle, false) | (native::MouseButton::Right, true) => {
            MouseButton::Blue
        }
        _ => return None,
    })
}

fn modifiers_of(state: ModifiersState) -> Modifiers {
    let all = [
        (state.shift_key(), Modifiers::SHIFT),
        (state.control_key(), Modifiers::CONTROL),
        (state.alt_key(), Modifiers::ALT),
        (state.super_key(), Modifiers::LOGO),
    ];
    all.into_iter()
        .filter(|(down, _)| *down)
        .fold(Modifiers::NONE, |held, (_, modifier)| held | modifier)
}

fn keystroke(key: &keyboard::Key, text: &str, modifiers: Modifiers) -> Option<Keystroke> {
    // On macOS, Option chooses a character rather than a command.
    let is_shortcut = modifiers.contains(Modifiers::CONTROL)
        || modifiers.contains(Modifiers::LOGO)
        || (modifiers.contains(Modifiers::ALT) && !cfg!(target_os = "macos"));
    let text: String = text
        .chars()
        .filter(|character| !is_shortcut && !character.is_control())
        .collect();
    let first_of = |text: &str| text.to_lowercase().chars().next().map(Key::Char);
    let key = match key {
        keyboard::Key::Named(name) => named_key(*name),
        keyboard::Key::Character(label) => first_of(label),
        _ => None,
    };
    Some(Keystroke::new(key.or_else(|| first_of(&text))?, modifiers).typing(text))
}

fn named_key(name: NamedKey) -> Option<Key> {
    use NamedKey::{F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12};
    Some(match name {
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
        _ => Key::Function(
            [F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12]
                .into_iter()
                .zip(1..)
                .find(|it| it.0 == name)?
                .1,
        ),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shortcut_in_a_russian_layout_goes_by_the_place_of_its_key() {
        let at_c = |label: &str, held| {
            for_shortcuts(
                keyboard::Key::Character(label.into()),
                keyboard::KeyCode::KeyC.into(),
                held,
            )
        };
        assert_eq!(
            keystroke(&at_c("с", Modifiers::COMMAND), "", Modifiers::COMMAND),
            Some(Keystroke::command('c'))
        );
        assert_eq!(
            [at_c("с", Modifiers::NONE), at_c("j", Modifiers::COMMAND)],
            ["с", "j"].map(|it| keyboard::Key::Character(it.into()))
        );
    }

    #[test]
    fn shortcuts_and_control_characters_type_nothing() {
        let letter = keyboard::Key::Character("S".into());
        assert_eq!(keystroke(&letter, "S", Modifiers::SHIFT), Some('S'.into()));
        assert_eq!(
            keystroke(&letter, "S", Modifiers::COMMAND),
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
