//! What a move, a button or the wheel does to the sensor.

use std::time::Duration;

use mvc_graphics::Point;

use super::state::Offer;
use super::{Event, Input, MouseButton, Position, Wheel};
use crate::Ui;
use crate::base::ViewKey;
use crate::view::{Role, SurfaceId, ViewRef};

/// How far the pointer can move without ending a run of the wheel. A hand that turns the wheel also
/// shakes the mouse.
const WHEEL_SLOP: f64 = 8.0;

/// Turns of the wheel in quick succession. They all go where the first did, so that a list which
/// scrolls under the pointer does not take the wheel over from the page that it is on.
#[derive(Clone, Copy)]
pub(super) struct WheelRun {
    pub view: ViewKey,
    last_turn: Duration,
    /// Where the pointer was at the last turn.
    position: Point,
}

impl Ui {
    pub(super) fn apply_pointer_event(&self, surface: SurfaceId, event: &Event) {
        let wheel_run = self.wheel_run_after(event);
        let mut state = self.input.state.borrow_mut();
        state.typing_into = None;
        state.wheel_run = wheel_run;
        match *event {
            Event::Move(position) => {
                state.pointer.position = position;
                state.pointer.surface = Some(surface);
                state.drag.elsewhere = state.drag.next_elsewhere.take();
                state.offer = Some(Offer::Move);
                drop(state);
                self.let_keyboard_follow_pointer();
            }
            Event::Over(point) => state.drag.next_elsewhere = Some(Position { surface, point }),
            // X11 reports leaving even with a button down, and that must not end a drag.
            Event::Leave if !state.any_button() && state.pointer.surface == Some(surface) => {
                state.pointer.surface = None;
            }
            Event::Press(button, click_count) => {
                drop(state);
                self.apply_press(surface, button, click_count);
            }
            Event::Release(button) if state.buttons[button as usize] => {
                state.buttons[button as usize] = false;
                state.offer = Some(Offer::Release(button));
            }
            Event::Wheel(wheel) => {
                state.pointer.surface = Some(surface);
                state.offer = Some(Offer::Wheel(wheel));
            }
            _ => {}
        }
    }

    fn apply_press(&self, surface: SurfaceId, button: MouseButton, click_count: u8) {
        let is_dialog_new = self.note_pop_ups_at_press();
        // The rest of a double click must not answer a question that its first click brought up.
        if is_dialog_new && click_count > 1 {
            return;
        }

        let mut state = self.input.state.borrow_mut();
        state.buttons[button as usize] = true;
        state.click_count = click_count;
        state.drag.pressed_at = state.pointer.position;
        state.drag.elsewhere = None;
        state.pointer.surface = Some(surface);
        state.offer = Some(Offer::Press(button));
        drop(state);

        self.note_press();
        self.set_keyboard_in_use(false);
        let pressed = self.view_under_pointer();
        self.input.state.borrow_mut().pressed_view = pressed.map(|view| view.key);
        if let Some(pressed) = pressed {
            pressed.bring_keyboard_here();
        }
    }

    /// Called at each press. Returns whether a dialog has come up since the last.
    fn note_pop_ups_at_press(&self) -> bool {
        let shown = self.input.pop_ups.ever_shown();
        let before = std::mem::replace(&mut self.input.state.borrow_mut().pop_ups_at_press, shown);
        let is_dialog = |pop_up: ViewRef<'_>| pop_up.own_description().role == Role::Dialog;
        shown != before && self.innermost_pop_up().is_some_and(is_dialog)
    }

    /// Returns the run of the wheel that `event` begins or goes on with.
    fn wheel_run_after(&self, event: &Event) -> Option<WheelRun> {
        let now = self.now();
        let last_run = self.input.state.borrow().wheel_run;
        let run = last_run.filter(|run| now < run.last_turn + Wheel::PAUSE_BETWEEN_RUNS);
        match *event {
            Event::Move(position) => {
                run.filter(|run| run.position.distance_to(position) <= WHEEL_SLOP)
            }
            Event::Wheel(_) => {
                let view = run
                    .map(|run| ViewRef::at(self, run.view))
                    .filter(|view| view.surface().is_some())
                    .or_else(|| self.view_under_pointer())?;
                Some(WheelRun {
                    view: view.key,
                    last_turn: now,
                    position: self.input.state.borrow().pointer.position,
                })
            }
            _ => None,
        }
    }
}

impl Input {
    /// Forgets the pointer if it is in `surface`. A window that closes in mid-click will never
    /// report the release.
    pub(crate) fn forget_pointer_in(&self, surface: SurfaceId) {
        let mut state = self.state.borrow_mut();
        if state.pointer.surface == Some(surface) {
            state.pointer.surface = None;
            state.buttons = [false; 3];
        }
    }
}
