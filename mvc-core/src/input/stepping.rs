//! Moving the sensor on by one event.

use super::composition::ends_composition;
use super::hover::HoverChange;
use super::queue::Queued;
use super::state::Offer;
use super::{AccessRequest, Event, InputHooks, Modifiers, Source};
use crate::Ui;
use crate::base::Observation;
use crate::view::{SurfaceId, ViewRef};

impl Ui {
    /// Moves the sensor on by one event, if there is one and the message loop allows it. Returns
    /// whether it did.
    pub(crate) fn step_sensor(&self) -> bool {
        if !self.input.numbers.may_step() {
            return false;
        }
        if self.does_next_end_composition() {
            self.end_composition();
        }
        let has_stepped = self.offer_held_key() || self.take_from_queue();
        if has_stepped {
            self.input.numbers.count_step();
            self.input.begin_state();
            self.notify(Observation::Changed);
        }
        has_stepped
    }

    fn does_next_end_composition(&self) -> bool {
        match self.input.queue.borrow().front() {
            Some(Queued::Event(_, _, event)) => ends_composition(event),
            Some(Queued::Request(..)) => true,
            Some(Queued::Turn(_) | Queued::Call(_)) | None => false,
        }
    }

    /// Applies what is first in the queue. Returns whether there was anything.
    fn take_from_queue(&self) -> bool {
        let Some(next) = self.input.queue.borrow_mut().pop_front() else {
            return false;
        };
        self.withdraw_offer();
        match next {
            Queued::Event(surface, source, event) => {
                self.input.state.borrow_mut().last_surface = Some(surface);
                if self.arbitrate(surface, source, &event)
                    && !self.absorb_repeated_composition(&event)
                {
                    let hover_change = HoverChange::of(&event);
                    self.apply_event(surface, event);
                    self.follow_hover(hover_change);
                }
            }
            Queued::Request(view, request) => self.offer_request(ViewRef::at(self, view), request),
            Queued::Turn(request) => self.input.state.borrow_mut().due_turns.push_back(request),
            Queued::Call(call) => call(self),
        }
        self.follow_tooltip();
        true
    }

    /// Drops what nobody took of the last event, so that it cannot land elsewhere later. But a key
    /// that was typed during a drag or behind a menu has not been offered to its view, and is held.
    pub(super) fn withdraw_offer(&self) {
        let offer = self.input.state.borrow_mut().offer.take();
        match offer {
            Some(Offer::Key(key, view)) if self.input.is_dragging() => self.hold_key(key, view),
            Some(Offer::KeyFromBehind(key, view)) => self.hold_key(key, view),
            _ => {}
        }
    }

    fn apply_event(&self, surface: SurfaceId, event: Event) {
        match (event, self.top_view_on(surface)) {
            (Event::Key(key), Some(top)) => self.apply_key(top, key),
            (Event::Focus(is_active), Some(top)) => self.apply_focus(surface, top, is_active),
            (Event::Close, Some(top)) => InputHooks::close_requested(self, top),
            (Event::Files(drag), _) => InputHooks::files_dragged(self, surface, drag),
            (Event::Modifiers(modifiers), _) => {
                self.input.state.borrow_mut().pointer.modifiers = modifiers;
            }
            // Its window has closed, and the release will never come.
            (Event::Press(..), None) => {}
            (event, _) => self.apply_pointer_event(surface, &event),
        }
    }

    fn apply_focus(&self, surface: SurfaceId, top: ViewRef<'_>, is_active: bool) {
        top.set_emphasis(is_active);
        InputHooks::focus_changed(self);

        // Buttons and modifiers that are down will be released in another program.
        let mut state = self.input.state.borrow_mut();
        if !is_active && state.source == Source::Local {
            state.pointer.modifiers = Modifiers::NONE;
            if state.pointer.surface == Some(surface) {
                state.interrupt_drag();
            }
        }
        drop(state);

        let own_pop_ups = self.pop_ups_on(surface);
        if is_active && own_pop_ups.len() < self.input.pop_ups.count() {
            self.turn_away_from_pop_up(surface);
        }
        for pop_up in own_pop_ups {
            pop_up.set_emphasis(is_active);
        }
    }

    /// Called when the user goes to `surface` while a pop-up is up in another. No view inside that
    /// keeps the cursor, so that the pop-up's own controller sees them go.
    fn turn_away_from_pop_up(&self, surface: SurfaceId) {
        let mut state = self.input.state.borrow_mut();
        if state.source == Source::Local && !state.any_button() {
            state.typing_into = None;
            state.pointer.surface.take_if(|other| *other != surface);
        }
    }

    /// Offers a screen reader's request to `view`. It is dropped where a click could not land.
    fn offer_request(&self, view: ViewRef<'_>, request: AccessRequest) {
        let is_behind_pop_up = self
            .innermost_pop_up()
            .is_some_and(|pop_up| !pop_up.encloses(view.key));
        if !view.is_available() || is_behind_pop_up || self.input.is_dragging() {
            return;
        }
        InputHooks::view_requested(self, view);
        self.set_keyboard_in_use(true);
        view.bring_keyboard_here();
        let mut state = self.input.state.borrow_mut();
        state.typing_into = Some(view.key);
        state.offer = Some(Offer::Request(request, view.key));
    }
}
