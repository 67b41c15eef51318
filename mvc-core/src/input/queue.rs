//! The events that the sensor has not reached, and what happens when there are too many.

use std::collections::VecDeque;

use super::{Event, EventQueue, Requester, Source, Wheel};
use crate::AccessRequest;
use crate::control::{Activity, Control};
use crate::model::Call;
use crate::runtime::SurfaceId;
use crate::scheduler::Waiter;
use crate::view::ViewKey;

pub(crate) type TurnBody = Box<dyn for<'a> FnOnce(Control<'a>) -> Activity<'a, ()>>;

/// Something that is to run with control, on behalf of a view.
pub(crate) struct Turn {
    pub view: ViewKey,
    pub body: TurnBody,
    pub waiter: Waiter,
    pub requester: Requester,
}

pub(super) enum Queued {
    Event(SurfaceId, Source, Event),
    Turn(Turn),
    Request(ViewKey, AccessRequest),
    Call(Call),
}

#[derive(Default)]
pub(super) struct Queue {
    pub items: VecDeque<Queued>,
}

impl Queue {
    pub(super) fn push_event(&mut self, surface: SurfaceId, source: Source, event: Event) {
        let is_full = self.items.len() >= EventQueue::CAPACITY;
        if let Some(Queued::Event(last_surface, last_source, last)) =
            self.items.back_mut().filter(|_| is_full)
            && (*last_surface, *last_source) == (surface, source)
            && let Some(both) = merged(last, &event)
        {
            *last = both;
        } else {
            self.items.push_back(Queued::Event(surface, source, event));
        }
    }

    /// Drops presses, keys and turns of the wheel, and answers how many. The rest say how things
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
}

fn merged(first: &Event, second: &Event) -> Option<Event> {
    Some(match (first, second) {
        (Event::Move(_), Event::Move(to)) => Event::Move(*to),
        (Event::Wheel(Wheel::Notches(a)), Event::Wheel(Wheel::Notches(b))) => {
            Event::Wheel(Wheel::Notches(*a + *b))
        }
        (Event::Wheel(Wheel::Pixels(a)), Event::Wheel(Wheel::Pixels(b))) => {
            Event::Wheel(Wheel::Pixels(*a + *b))
        }
        _ => return None,
    })
}
