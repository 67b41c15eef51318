//! The mouse and the keyboard, as a controller polls them.

use mvc_graphics::Point;

use super::state::{Offer, State};
use super::{AccessRequest, Key, Keystroke, Modifiers, MouseButton, Source, Wheel};
use crate::view::{ViewId, ViewRef};

/// The mouse and the keyboard, as a controller polls them.
///
/// It is a cursor over the event queue: it shows the state after one event, and moves on only in
/// [`Control::yield_now`](crate::Control::yield_now). So no click is too short to be seen.
///
/// ```
/// # use mvc_core::*;
/// async fn distance_dragged(cx: Control<'_>) -> f64 {
///     let start = cx.sensor().cursor_point();
///     while cx.sensor().red_button_pressed() {
///         cx.yield_now().await;
///     }
///     start.distance_to(cx.sensor().cursor_point())
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Sensor<'ui> {
    view: ViewRef<'ui>,
}

/// Levels: how things stand.
impl<'ui> Sensor<'ui> {
    pub(crate) fn of(view: ViewRef<'ui>) -> Self {
        Self { view }
    }

    /// Where the pointer is, in display coordinates.
    pub fn cursor_point(self) -> Point {
        self.poll(|state| state.pointer.position)
    }

    /// Whether the pointer is in this view's window, or is dragging from it. It is false after a
    /// drag that was interrupted, as by a loss of focus: check it before acting on a release.
    pub fn is_cursor_in_window(self) -> bool {
        let surface = self.poll(|state| state.pointer.surface);
        surface.is_some() && surface == self.view.surface()
    }

    /// Whether `button` is down.
    pub fn button_pressed(self, button: MouseButton) -> bool {
        self.poll(|state| state.buttons[button as usize])
    }

    /// Whether the red button is down.
    pub fn red_button_pressed(self) -> bool {
        self.button_pressed(MouseButton::Red)
    }

    /// Whether the yellow button is down.
    pub fn yellow_button_pressed(self) -> bool {
        self.button_pressed(MouseButton::Yellow)
    }

    /// Whether the blue button is down.
    pub fn blue_button_pressed(self) -> bool {
        self.button_pressed(MouseButton::Blue)
    }

    /// Whether any button is down.
    pub fn any_button_pressed(self) -> bool {
        self.poll(|state| state.any_button())
    }

    /// 1 if the last press was a single click, 2 if it made a double click, and so on.
    pub fn click_count(self) -> u8 {
        self.poll(|state| state.click_count)
    }

    /// The modifier keys that are down.
    pub fn modifiers(self) -> Modifiers {
        self.poll(|state| state.pointer.modifiers)
    }

    /// Whether the present input comes from a guest with whom the window is shared. Ask before
    /// doing what only the user at this machine should.
    pub fn is_guest(self) -> bool {
        self.poll(|state| state.source != Source::Local)
    }
}

/// Edges: what has just happened. Each can be taken once, and only until the next yield.
impl Sensor<'_> {
    /// The button that has just gone down.
    pub fn take_press(self) -> Option<MouseButton> {
        match self.take_if(|offer| matches!(offer, Offer::Press(_)))? {
            Offer::Press(button) => Some(button),
            _ => None,
        }
    }

    /// The button that has just come up.
    pub fn take_release(self) -> Option<MouseButton> {
        match self.take_if(|offer| matches!(offer, Offer::Release(_)))? {
            Offer::Release(button) => Some(button),
            _ => None,
        }
    }

    /// Whether the pointer has just moved.
    pub fn take_move(self) -> bool {
        self.take_if(|offer| matches!(offer, Offer::Move)).is_some()
    }

    /// The turn that the wheel has just made.
    pub fn take_wheel(self) -> Option<Wheel> {
        match self.take_if(|offer| matches!(offer, Offer::Wheel(_)))? {
            Offer::Wheel(wheel) => Some(wheel),
            _ => None,
        }
    }

    /// The key that has just been typed, if it is for this view or one under it.
    pub fn take_key(self) -> Option<Keystroke> {
        let is_own = |offer: &Offer| match offer {
            Offer::Key(_, receiver) => self.view.encloses(*receiver),
            _ => false,
        };
        match self.take_if(is_own)? {
            Offer::Key(key, _) => Some(key),
            _ => None,
        }
    }

    /// Whether Escape has just been pressed, whichever view has the keyboard. A drag asks this.
    pub fn take_escape(self) -> bool {
        self.take_if(|offer| matches!(offer, Offer::Key(key, _) if key.key == Key::Escape))
            .is_some()
    }

    /// What a screen reader has just asked of this view or one under it, and which view that is.
    ///
    /// Most controllers write [`access_activity`](crate::Controller::access_activity) instead. This
    /// is for one with a loop of its own, as a menu has.
    pub fn take_request(self) -> Option<(ViewId, AccessRequest)> {
        let is_own = |offer: &Offer| match offer {
            Offer::Request(_, receiver) => self.view.encloses(*receiver),
            _ => false,
        };
        match self.take_if(is_own)? {
            Offer::Request(request, receiver) => Some((self.view.other(receiver).id(), request)),
            _ => None,
        }
    }

    /// Whether a button has just gone down. The press is not taken: if a pop-up ends on seeing it,
    /// the press goes on to what is underneath.
    pub fn has_press(self) -> bool {
        self.poll(|state| matches!(state.offer, Some(Offer::Press(_))))
    }

    fn take_if(self, is_wanted: impl FnOnce(&Offer) -> bool) -> Option<Offer> {
        self.poll(|state| state.offer.take_if(|offer| is_wanted(offer)))
    }

    fn poll<R>(self, read: impl FnOnce(&mut State) -> R) -> R {
        let input = &self.view.ui.input;
        input.numbers.count_read();
        read(&mut input.state.borrow_mut())
    }
}

impl<'ui> Sensor<'ui> {
    /// Takes a key that was typed for a view behind the pop-up, and returns it with that view.
    pub(crate) fn take_key_from_behind(self) -> Option<(ViewRef<'ui>, Keystroke)> {
        match self.take_if(|offer| matches!(offer, Offer::KeyFromBehind(..)))? {
            Offer::KeyFromBehind(key, view) => Some((self.view.other(view), key)),
            _ => None,
        }
    }
}
