//! Translates winit's input events into ours.

use std::collections::HashMap;
use std::time::Instant;

use mvc_controllers::ZoomController;
use mvc_core::host::Event;
use mvc_core::{Habits, Keystroke, Modifiers, MouseButton, Point, Wheel};
use winit::dpi::PhysicalPosition;
use winit::event::{self as native, ElementState, Ime, MouseScrollDelta, WindowEvent};

use super::keys::{keystroke_of, modifiers_of};
use crate::clicks::ClickCounter;

/// Translates events, and remembers what winit leaves out of each: the modifiers, the pointer's
/// position and the last press.
#[derive(Default)]
pub(super) struct Translator {
    modifiers: Modifiers,
    pointer: Point,
    clicks: ClickCounter,
    /// Whether the input method has unfinished text.
    is_composing: bool,
    /// The colour that each held button was pressed as. The look or the modifiers, which decided
    /// that, can change before the release.
    held: HashMap<native::MouseButton, MouseButton>,
}

impl Translator {
    /// Returns our event for `event`, or `None` if the program has no use for it.
    pub(super) fn translate(
        &mut self,
        event: WindowEvent,
        scale: f64,
        habits: Habits,
    ) -> Option<Event> {
        match event {
            WindowEvent::CursorMoved { position, .. } => {
                self.pointer = in_logical_pixels(position, scale);
                Some(Event::Move(self.pointer))
            }
            WindowEvent::CursorLeft { .. } => Some(Event::Leave),
            WindowEvent::MouseInput { state, button, .. } => match state {
                ElementState::Pressed => self.press(button, habits),
                ElementState::Released => self.release(button),
            },
            WindowEvent::MouseWheel { delta, .. } => Some(Event::Wheel(wheel_of(delta, scale))),
            // Synthetic presses are left out. winit makes them up for the keys that are held when
            // the focus changes.
            WindowEvent::KeyboardInput {
                event,
                is_synthetic: false,
                ..
            } if event.state.is_pressed() => keystroke_of(event, self.modifiers).map(Event::Key),
            WindowEvent::Ime(Ime::Commit(text)) => commit(text),
            WindowEvent::Ime(Ime::Preedit(text, _)) => self.compose(text),
            WindowEvent::Ime(Ime::Disabled) => self.compose(String::new()),
            WindowEvent::ModifiersChanged(held) => self.set_modifiers(modifiers_of(held.state())),
            WindowEvent::Focused(has_focus) => {
                if !has_focus {
                    self.modifiers = Modifiers::NONE;
                }
                Some(Event::Focus(has_focus))
            }
            WindowEvent::CloseRequested => Some(Event::Close),
            _ => None,
        }
    }

    /// Returns the events for a pinch that magnifies by the fraction `growth`. They are those of
    /// the wheel with Ctrl held, which is what Windows itself makes of a pinch.
    pub(super) fn pinch(&self, growth: f64) -> Vec<Event> {
        let notches = -(1.0 + growth).log(ZoomController::FACTOR_PER_NOTCH);
        if !notches.is_normal() {
            return Vec::new();
        }
        vec![
            Event::Modifiers(Modifiers::CONTROL),
            Event::Wheel(notches.into()),
            Event::Modifiers(self.modifiers),
        ]
    }

    /// Returns whether any button is down.
    pub(super) fn is_dragging(&self) -> bool {
        !self.held.is_empty()
    }

    fn press(&mut self, button: native::MouseButton, habits: Habits) -> Option<Event> {
        let color = color_of(button, habits, self.modifiers)?;
        self.held.insert(button, color);
        Some(self.clicks.press(color, self.pointer, Instant::now()))
    }

    fn release(&mut self, button: native::MouseButton) -> Option<Event> {
        let color = self.held.remove(&button)?;
        Some(Event::Release(color))
    }

    /// Reports the modifiers if they have changed. X11 repeats them at each click and each change
    /// of focus.
    fn set_modifiers(&mut self, modifiers: Modifiers) -> Option<Event> {
        if modifiers == self.modifiers {
            return None;
        }
        self.modifiers = modifiers;
        Some(Event::Modifiers(modifiers))
    }

    /// Reports an input method's unfinished text. An empty one is reported only once, though input
    /// methods repeat it.
    fn compose(&mut self, text: String) -> Option<Event> {
        if text.is_empty() && !self.is_composing {
            return None;
        }
        self.is_composing = !text.is_empty();
        Some(Event::Key(Keystroke::composing(text)))
    }
}

/// Returns one keystroke that types all the text that an input method has finished.
fn commit(text: String) -> Option<Event> {
    let first = text.chars().next()?;
    Some(Event::Key(Keystroke::from(first).typing(text)))
}

/// Returns Smalltalk's colour for a button: red selects, yellow opens a view's menu, and blue opens
/// the window's.
fn color_of(
    button: native::MouseButton,
    habits: Habits,
    modifiers: Modifiers,
) -> Option<MouseButton> {
    use native::MouseButton::{Left, Middle, Right};

    if habits.yellow_is_middle_button {
        match button {
            // Ctrl and left stand for yellow, because a touchpad has no middle button.
            Left if modifiers.contains(Modifiers::CONTROL) => Some(MouseButton::Yellow),
            Left => Some(MouseButton::Red),
            Middle => Some(MouseButton::Yellow),
            Right => Some(MouseButton::Blue),
            _ => None,
        }
    } else {
        match button {
            Left => Some(MouseButton::Red),
            Middle => Some(MouseButton::Blue),
            Right => Some(MouseButton::Yellow),
            _ => None,
        }
    }
}

/// Converts a turn of the wheel. Ours is positive towards the end of a text, and winit's towards
/// its start.
fn wheel_of(delta: MouseScrollDelta, scale: f64) -> Wheel {
    match delta {
        MouseScrollDelta::LineDelta(x, y) => Wheel::Notches(-Point::from((x, y))),
        MouseScrollDelta::PixelDelta(distance) => {
            Wheel::Pixels(-in_logical_pixels(distance, scale))
        }
    }
}

pub(super) fn in_logical_pixels(position: PhysicalPosition<f64>, scale: f64) -> Point {
    Point::new(position.x / scale, position.y / scale)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pinch_turns_the_wheel_with_control_held_for_the_moment() {
        let translator = Translator::default();
        let expected = [
            Event::Modifiers(Modifiers::CONTROL),
            Event::Wheel(Wheel::from(-1)),
            Event::Modifiers(Modifiers::NONE),
        ];
        assert_eq!(
            translator.pinch(ZoomController::FACTOR_PER_NOTCH - 1.0),
            expected
        );
        for nothing in [0.0, -1.0, f64::NAN] {
            assert_eq!(translator.pinch(nothing), []);
        }
    }
}
