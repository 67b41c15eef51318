//! There is one sensor, and a shared window has several users. They take turns, and the local user
//! comes first.

use super::queue::Queued;
use super::state::{Hand, State};
use super::{Event, Source};
use crate::Ui;
use crate::runtime::SurfaceId;

impl Ui {
    /// Returns whose the pointer is now: the local user's or a guest's.
    pub(crate) fn pointer_source(&self) -> Source {
        self.input.state.borrow().source
    }

    /// Turns the sensor to `source` and answers the event, if it is to be applied now.
    pub(super) fn arbitrate(
        &self,
        surface: SurfaceId,
        source: Source,
        event: Event,
    ) -> Option<Event> {
        let is_modal_elsewhere = source != Source::Local
            && self
                .innermost_pop_up()
                .is_some_and(|it| it.surface() != Some(surface));
        let mut state = self.input.state.borrow_mut();
        let is_anothers_drag = state.any_button() && state.source != source;
        match (source, &event) {
            (Source::Local, Event::Focus(_)) => return Some(event),
            (Source::Local, _) if !is_anothers_drag => {}
            // The guest's drag ends in this state, and the event comes in the next.
            (Source::Local, Event::Press(..) | Event::Key(_) | Event::Wheel(_) | Event::Close) => {
                state.interrupt_drag();
                self.input
                    .queue
                    .borrow_mut()
                    .items
                    .push_front(Queued::Event(surface, source, event));
                return None;
            }
            (Source::Local, _) => return note(&mut state.local_hand, surface, &event),
            (Source::Guest(_), _) if is_anothers_drag => return None,
            // The guest has gone, or has lost control.
            (Source::Guest(_), Event::Focus(_)) => {
                state.interrupt_drag();
                return None;
            }
            (Source::Guest(_), Event::Release(_)) if state.any_button() => {}
            (Source::Guest(_), _) if is_modal_elsewhere => return None,
            // Keys that are held for the end of a drag would pile up without limit.
            (Source::Guest(_), Event::Key(_)) if state.any_button() => return None,
            (Source::Guest(_), _) => {}
        }
        turn_to(&mut state, source);
        Some(event)
    }
}

fn note(hand: &mut Hand, surface: SurfaceId, event: &Event) -> Option<Event> {
    match *event {
        Event::Move(point) => (hand.pointer, hand.surface) = (point, Some(surface)),
        Event::Modifiers(modifiers) => hand.modifiers = modifiers,
        _ => {}
    }
    None
}

/// A guest states its pointer and modifiers again with each press, so only the local user's are
/// kept.
fn turn_to(state: &mut State, source: Source) {
    if state.source == source {
        return;
    }
    if state.source == Source::Local {
        state.local_hand = state.hand;
    }
    (state.source, state.hand) = (
        source,
        if source == Source::Local {
            state.local_hand
        } else {
            Hand::default()
        },
    );
}
