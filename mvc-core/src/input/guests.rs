//! There is one sensor, and a shared window has several users. They take turns, and the local user
//! comes first.

use super::queue::Queued;
use super::state::{PointerState, State};
use super::{Event, Source};
use crate::Ui;
use crate::view::SurfaceId;

impl Ui {
    /// Returns whose the pointer is now: the local user's or a guest's.
    pub(crate) fn pointer_source(&self) -> Source {
        self.input.state.borrow().source
    }

    /// Returns whether `event` is to be applied now, and turns the sensor to its `source` if so.
    pub(super) fn arbitrate(&self, surface: SurfaceId, source: Source, event: &Event) -> bool {
        // The focus belongs to the window, whoever is using the pointer.
        if source == Source::Local && matches!(event, Event::Focus(_)) {
            return true;
        }
        let is_admitted = match source {
            Source::Local => self.admit_local_event(surface, event),
            Source::Guest(_) => self.admit_guest_event(surface, source, event),
        };
        if is_admitted {
            self.input.state.borrow_mut().turn_to(source);
        }
        is_admitted
    }

    fn admit_local_event(&self, surface: SurfaceId, event: &Event) -> bool {
        let mut state = self.input.state.borrow_mut();
        let is_guest_dragging = state.any_button() && state.source != Source::Local;
        if !is_guest_dragging {
            return true;
        }
        match *event {
            // The guest's drag ends in this state, and the event comes again in the next.
            Event::Press(..) | Event::Key(_) | Event::Wheel(_) | Event::Files(_) | Event::Close => {
                state.interrupt_drag();
                let again = Queued::Event(surface, Source::Local, event.clone());
                self.input.queue.borrow_mut().push_front(again);
            }
            // These are only noted, for when the pointer is the local user's again.
            Event::Move(point) => {
                state.local_pointer.position = point;
                state.local_pointer.surface = Some(surface);
            }
            Event::Modifiers(modifiers) => state.local_pointer.modifiers = modifiers,
            Event::Over(_) | Event::Leave | Event::Release(_) | Event::Focus(_) => {}
        }
        false
    }

    fn admit_guest_event(&self, surface: SurfaceId, guest: Source, event: &Event) -> bool {
        let is_modal_elsewhere = self
            .innermost_pop_up()
            .is_some_and(|pop_up| pop_up.surface() != Some(surface));
        let mut state = self.input.state.borrow_mut();
        let is_dragging = state.any_button();
        if is_dragging && state.source != guest {
            return false;
        }
        match event {
            // The guest has gone, or has lost control.
            Event::Focus(_) => {
                state.interrupt_drag();
                false
            }
            Event::Release(_) if is_dragging => true,
            // Keys that are held for the end of a drag would pile up without limit.
            Event::Key(_) if is_dragging => false,
            _ => !is_modal_elsewhere,
        }
    }
}

impl State {
    /// Makes the sensor show the pointer of `source`. Only the local user's is kept meanwhile,
    /// because a guest states its pointer and modifiers again with each press.
    fn turn_to(&mut self, source: Source) {
        if self.source == source {
            return;
        }
        if self.source == Source::Local {
            self.local_pointer = self.pointer;
        }
        self.source = source;
        self.pointer = match source {
            Source::Local => self.local_pointer,
            Source::Guest(_) => PointerState::default(),
        };
    }
}
