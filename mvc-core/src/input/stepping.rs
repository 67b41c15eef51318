//! How each event moves the sensor on.

use super::composition::ends_composition;
use super::queue::Queued;
use super::state::{HeldKey, Offer, WheelRun};
use super::{Event, Keystroke, Modifiers, Source, Wheel};
use crate::runtime::SurfaceId;
use crate::view::{ViewKey, ViewRef};
use crate::{AccessRequest, Ui};

/// How far the pointer can move without ending a run of the wheel. A hand that turns the wheel also
/// shakes the mouse.
const WHEEL_SLOP: f64 = 8.0;

impl Ui {
    pub(crate) fn post(&self, surface: SurfaceId, source: Source, event: Event) {
        self.tell_observer(surface, source, &event);
        self.input
            .queue
            .borrow_mut()
            .push_event(surface, source, event);
        self.input.wake();
    }

    /// Moves the sensor on by one event, if there is one and the message loop allows it.
    pub(crate) fn step_sensor(&self) -> bool {
        let input = &self.input;
        if !input.may_step.get() {
            return false;
        }
        if self.does_next_end_composition() {
            self.end_composition();
        }
        if !self.offer_held_key() && !self.take_next() {
            return false;
        }
        input.may_step.set(false);
        input.renewals.set(0);
        input.events_taken.update(|count| count + 1);
        input.next_state();
        self.note_change();
        true
    }

    fn does_next_end_composition(&self) -> bool {
        match self.input.queue.borrow().items.front() {
            Some(Queued::Event(_, _, event)) => ends_composition(event),
            Some(Queued::Request(..)) => true,
            Some(Queued::Turn(_) | Queued::Call(_)) | None => false,
        }
    }

    fn take_next(&self) -> bool {
        let Some(next) = self.input.queue.borrow_mut().items.pop_front() else {
            return false;
        };
        self.withdraw_offer();
        match next {
            Queued::Event(surface, source, event) => {
                self.input.last_surface.set(Some(surface));
                if let Some(event) = self.arbitrate(surface, source, event)
                    && !self.absorb_repeated_composition(&event)
                {
                    self.apply(surface, event);
                }
            }
            Queued::Turn(turn) => self.input.state.borrow_mut().due_turns.push_back(turn),
            Queued::Request(view, request) => self.offer_request(ViewRef::at(self, view), request),
            Queued::Call(call) => call(self),
        }
        self.follow_tooltip();
        true
    }

    /// What nobody took is dropped, so that it cannot land elsewhere later. A key that was typed
    /// during a drag or behind a menu has not been offered to its view yet.
    fn withdraw_offer(&self) {
        let offer = self.input.state.borrow_mut().offer.take();
        let held = match offer {
            Some(Offer::Key(key, view)) if self.input.is_dragging() => self.held_key(key, view),
            Some(Offer::KeyFromBehind(key, view)) => self.held_key(key, view),
            _ => return,
        };
        self.input.state.borrow_mut().held_keys.push_back(held);
    }

    /// Returns `key` as one that waits until no button is down and no pop-up is in front of `view`.
    pub(super) fn held_key(&self, key: Keystroke, view: ViewKey) -> HeldKey {
        let top = ViewRef::at(self, view).top_view().key;
        let pop_ups = self
            .input
            .pop_ups
            .borrow()
            .iter()
            .position(|&pop_up| pop_up == top)
            .map_or(0, |index| index + 1);
        HeldKey {
            key,
            view,
            pop_ups,
            finishes_composition: false,
        }
    }

    fn offer_held_key(&self) -> bool {
        let Some(index) = self.input.next_held_key() else {
            return false;
        };
        self.withdraw_offer();
        let Some(held) = self.input.state.borrow_mut().held_keys.remove(index) else {
            return false;
        };
        self.offer_key(held.key, held.view);
        true
    }

    fn offer_key(&self, key: Keystroke, view: ViewKey) {
        let mut state = self.input.state.borrow_mut();
        state.typing_into = (!state.any_button()).then_some(view);
        state.offer = Some(Offer::Key(key, view));
    }

    fn apply_key(&self, top: ViewRef<'_>, key: Keystroke) {
        let behind = self.route_interrupted_key(&key);
        let receiver = behind.unwrap_or_else(|| self.key_receiver(top)).key;
        self.follow_composition(&key, receiver);
        self.note_key(&key, receiver);
        if behind.is_some() {
            let mut state = self.input.state.borrow_mut();
            state.typing_into = Some(receiver);
            state.offer = Some(Offer::KeyFromBehind(key, receiver));
        } else {
            self.offer_key(key, receiver);
        }
    }

    /// It is dropped where a click could not land either.
    fn offer_request(&self, view: ViewRef<'_>, request: AccessRequest) {
        let is_barred = self
            .innermost_pop_up()
            .is_some_and(|pop_up| !pop_up.encloses(view.key));
        if view.is_available() && !is_barred && !self.input.state.borrow().any_button() {
            if view.desktop_window().is_some() {
                view.activate_window();
            }
            view.bring_keyboard_here();
            let mut state = self.input.state.borrow_mut();
            (state.typing_into, state.offer) =
                (Some(view.key), Some(Offer::Request(request, view.key)));
        }
    }

    fn apply(&self, surface: SurfaceId, event: Event) {
        match (event, self.top_view_on(surface)) {
            (Event::Key(key), Some(top)) => self.apply_key(top, key),
            (Event::Focus(active), Some(top)) => self.apply_focus(surface, top, active),
            // Closing the tracer must not answer a prompt of the program's.
            (Event::Close, Some(top)) if top.is_aside() => top.release(),
            (Event::Close, Some(top)) => self.apply_close(top),
            (Event::Modifiers(modifiers), _) => {
                self.input.state.borrow_mut().hand.modifiers = modifiers
            }
            // Its window has closed, and the release will never come.
            (Event::Press(..), None) => {}
            (event, _) => self.apply_pointer(surface, &event),
        }
    }

    fn apply_pointer(&self, surface: SurfaceId, event: &Event) {
        let wheel_run = self.wheel_run_after(event);
        let mut state = self.input.state.borrow_mut();
        state.typing_into = None;
        state.wheel_run = wheel_run;
        match *event {
            Event::Move(point) => {
                (state.hand.pointer, state.hand.surface, state.offer) =
                    (point, Some(surface), Some(Offer::Move));
                drop(state);
                self.let_keyboard_follow_pointer();
            }
            // X11 reports leaving even with a button down, and that must not end a drag.
            Event::Leave if !state.any_button() && state.hand.surface == Some(surface) => {
                state.hand.surface = None
            }
            Event::Release(button) if state.buttons[button as usize] => {
                (state.buttons[button as usize], state.offer) =
                    (false, Some(Offer::Release(button)));
            }
            Event::Wheel(wheel) => {
                (state.offer, state.hand.surface) = (Some(Offer::Wheel(wheel)), Some(surface))
            }
            Event::Press(button, count) => {
                (state.buttons[button as usize], state.click_count) = (true, count);
                (state.offer, state.hand.surface) = (Some(Offer::Press(button)), Some(surface));
                drop(state);
                self.note_press();
                let pressed = self.view_under_pointer();
                self.input.state.borrow_mut().pressed_view = pressed.map(|view| view.key);
                pressed.into_iter().for_each(ViewRef::bring_keyboard_here);
            }
            _ => {}
        }
    }

    /// Returns the run of the wheel that `event` begins or goes on with. A run stays with one view,
    /// so that a list which scrolls under the pointer does not take the wheel over from the page
    /// that it is on.
    fn wheel_run_after(&self, event: &Event) -> Option<WheelRun> {
        let now = self.now();
        let run = self
            .input
            .state
            .borrow()
            .wheel_run
            .filter(|run| now < run.last_turn + Wheel::PAUSE_BETWEEN_RUNS);
        match *event {
            Event::Move(point) => run.filter(|run| run.pointer.distance_to(point) <= WHEEL_SLOP),
            Event::Wheel(_) => {
                let begun_in = run
                    .map(|run| ViewRef::at(self, run.view))
                    .filter(|view| view.surface().is_some());
                let view = begun_in.or_else(|| self.view_under_pointer())?;
                Some(WheelRun {
                    view: view.key,
                    last_turn: now,
                    pointer: self.input.state.borrow().hand.pointer,
                })
            }
            _ => None,
        }
    }

    fn apply_focus(&self, surface: SurfaceId, top: ViewRef<'_>, active: bool) {
        top.set_emphasis(active);
        self.emphasize_active_window();
        let mut state = self.input.state.borrow_mut();
        // The releases will go to another program.
        if !active && state.source == Source::Local && state.hand.surface == Some(surface) {
            state.interrupt_drag();
        }
        if !active && state.source == Source::Local {
            state.hand.modifiers = Modifiers::NONE;
        }
        drop(state);
        self.pop_ups_on(surface)
            .into_iter()
            .for_each(|pop_up| _ = pop_up.set_emphasis(active));
    }

    /// If the prompt that this dismisses is followed by another, the user sees a refusal. The
    /// window must not then close at some later moment.
    fn apply_close(&self, top: ViewRef<'_>) {
        let top = top.key;
        let had_pop_ups = self.input.pop_up_count() > 0;
        self.dismiss_pop_ups_then(Box::new(move |ui| {
            let shown = had_pop_ups.then(|| ui.input.pop_ups_shown.get());
            let close = async move |cx: crate::Control<'_>| {
                if shown.is_none_or(|shown| shown == cx.ui().input.pop_ups_shown.get()) {
                    cx.controller_of(cx.view()).close().await;
                }
            };
            ui.input.post_next_turn(
                top,
                Box::new(move |cx| Box::pin(async move { close(cx).await })),
            );
        }));
    }

    /// A window that closes in mid-click will never report the release.
    pub(crate) fn forget_pointer_in(&self, surface: SurfaceId) {
        let mut state = self.input.state.borrow_mut();
        if state.hand.surface == Some(surface) {
            (state.hand.surface, state.buttons) = (None, [false; 3]);
        }
    }
}
