//! The events that the sensor has not reached, and what happens when there are too many.

use std::collections::VecDeque;

use super::{AccessRequest, Event, EventQueue, Input, Source, TurnRequest, Wheel};
use crate::base::{DeferredCall, ViewKey};
use crate::view::SurfaceId;

/// Something that waits for the sensor.
pub(super) enum Queued {
    Event(SurfaceId, Source, Event),
    /// What a screen reader asks of a view.
    Request(ViewKey, AccessRequest),
    Turn(TurnRequest),
    Call(DeferredCall),
}

/// What waits for the sensor, oldest first.
#[derive(Default)]
pub(super) struct Queue {
    items: VecDeque<Queued>,
}

impl Queue {
    pub(super) fn len(&self) -> usize {
        self.items.len()
    }

    pub(super) fn front(&self) -> Option<&Queued> {
        self.items.front()
    }

    pub(super) fn pop_front(&mut self) -> Option<Queued> {
        self.items.pop_front()
    }

    pub(super) fn push_front(&mut self, item: Queued) {
        self.items.push_front(item);
    }

    pub(super) fn retain(&mut self, keep: impl FnMut(&Queued) -> bool) {
        self.items.retain(keep);
    }

    /// Adds `item` at the end. If the queue is full, an event is merged with the last if it can be.
    fn push_back(&mut self, item: Queued) {
        if self.items.len() >= EventQueue::CAPACITY
            && let Queued::Event(surface, source, event) = &item
            && let Some(Queued::Event(last_surface, last_source, last)) = self.items.back_mut()
            && last_surface == surface
            && last_source == source
            && let Some(both) = merged(last, event)
        {
            *last = both;
        } else {
            self.items.push_back(item);
        }
    }

    /// Drops presses, keys and turns of the wheel, and returns how many. The rest say how things
    /// stand, and without them a button or a modifier would stick.
    pub(super) fn flush(&mut self) -> usize {
        let before = self.items.len();
        self.items.retain(|item| {
            !matches!(
                item,
                Queued::Event(_, _, Event::Press(..) | Event::Key(_) | Event::Wheel(_))
            )
        });
        before - self.items.len()
    }

    pub(super) fn has_key(&self) -> bool {
        self.events().any(|event| matches!(event, Event::Key(_)))
    }

    fn events(&self) -> impl Iterator<Item = &Event> {
        self.items.iter().filter_map(|item| match item {
            Queued::Event(_, _, event) => Some(event),
            _ => None,
        })
    }
}

/// Returns the one event that has the effect of both, if there is one.
fn merged(first: &Event, second: &Event) -> Option<Event> {
    match (first, second) {
        (Event::Move(_), Event::Move(to)) => Some(Event::Move(*to)),
        (Event::Wheel(Wheel::Notches(first)), Event::Wheel(Wheel::Notches(second))) => {
            Some(Event::Wheel(Wheel::Notches(*first + *second)))
        }
        (Event::Wheel(Wheel::Pixels(first)), Event::Wheel(Wheel::Pixels(second))) => {
            Some(Event::Wheel(Wheel::Pixels(*first + *second)))
        }
        _ => None,
    }
}

// Posting.
impl Input {
    /// Queues `item`, and wakes the controllers.
    pub(super) fn post(&self, item: Queued) {
        self.queue.borrow_mut().push_back(item);
        self.numbers.wake_controllers();
    }

    pub(crate) fn post_event(&self, surface: SurfaceId, source: Source, event: Event) {
        self.post(Queued::Event(surface, source, event));
    }

    pub(crate) fn post_access_request(&self, view: ViewKey, request: AccessRequest) {
        self.post(Queued::Request(view, request));
    }

    /// Has `call` run ahead of the input that is waiting, once the controllers have done with the
    /// present event.
    pub(crate) fn post_next_call(&self, call: DeferredCall) {
        self.queue.borrow_mut().push_front(Queued::Call(call));
        self.numbers.wake_controllers();
    }
}

// Looking ahead.
impl Input {
    /// Returns whether the sensor could move on now.
    pub(crate) fn has_events(&self) -> bool {
        self.queue.borrow().front().is_some() || self.next_held_key().is_some()
    }

    pub(crate) fn is_press_waiting(&self) -> bool {
        let queue = self.queue.borrow();
        queue
            .events()
            .any(|event| matches!(event, Event::Press(..)))
    }

    /// Returns the window that the next event asks to close, if it does.
    pub(crate) fn next_to_close(&self) -> Option<SurfaceId> {
        match self.queue.borrow().front()? {
            Queued::Event(surface, _, Event::Close) => Some(*surface),
            _ => None,
        }
    }
}
