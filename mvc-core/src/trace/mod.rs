//! Noting the messages that pass between models, views and controllers. While nobody listens, each
//! hook is the test of one flag.

mod actor;
mod message;
mod names;
mod tap;

use std::cell::{Cell, RefCell};
use std::rc::Weak;

pub(crate) use self::actor::Actor;
pub use self::message::{Party, PartyKind, TracedMessage};
pub use self::tap::Tap;
use crate::ui::Ui;
use crate::view::{ViewKey, ViewRef};

pub(crate) struct Tracing {
    is_on: Cell<bool>,
    taps: RefCell<Vec<Weak<RefCell<tap::Backlog>>>>,
    /// Whose code is running, and so who sends the next message. `None` inside the tracer.
    actor: Cell<Option<Actor>>,
    names: RefCell<names::Names>,
    /// The views whose controllers are running, outermost first. It is kept even while nobody
    /// listens.
    pub control_path: RefCell<Vec<ViewKey>>,
}

impl Default for Tracing {
    fn default() -> Self {
        let (is_on, taps, names, control_path) = Default::default();
        Self {
            is_on,
            taps,
            actor: Cell::new(Some(Actor::PROGRAM)),
            names,
            control_path,
        }
    }
}

/// Puts back the actor that there was before.
pub(crate) struct Acting<'ui>(&'ui Cell<Option<Actor>>, Option<Actor>);

impl Drop for Acting<'_> {
    #[inline]
    fn drop(&mut self) {
        self.0.set(self.1);
    }
}

impl Ui {
    #[inline]
    pub(crate) fn is_tracing(&self) -> bool {
        self.tracing.is_on.get()
    }

    pub(crate) fn is_inside_tracer(&self) -> bool {
        self.tracing.actor.get().is_none()
    }

    /// Makes `actor` the sender of messages, for as long as the answer is kept.
    #[inline]
    pub(crate) fn acting_as(&self, actor: impl FnOnce() -> Option<Actor>) -> Option<Acting<'_>> {
        self.is_tracing().then(|| self.switch_to(actor()))
    }

    /// Notes a message with its receiver and its detail. The receiver then acts, for as long as the
    /// answer is kept.
    #[inline]
    pub(crate) fn sending(
        &self,
        selector: &'static str,
        message: impl FnOnce() -> (Option<Actor>, String),
    ) -> Option<Acting<'_>> {
        self.is_tracing().then(|| {
            let (receiver, detail) = message();
            self.note_message(receiver, selector, detail);
            self.switch_to(receiver)
        })
    }

    fn switch_to(&self, actor: Option<Actor>) -> Acting<'_> {
        let cell = &self.tracing.actor;
        Acting(cell, cell.replace(cell.get().and(actor)))
    }

    #[cold]
    fn note_message(&self, receiver: Option<Actor>, selector: &'static str, detail: String) {
        let Some((sender, receiver)) = self.tracing.actor.get().zip(receiver) else {
            return;
        };
        let mut control_path = self.control_path();
        if let (PartyKind::Controller(view), "start_up") = (receiver.kind, selector) {
            control_path.push(view);
        }
        let (sender, receiver) = (self.party(sender), self.party(receiver));
        let message = TracedMessage {
            sender,
            receiver,
            selector,
            detail,
            control_path,
        };
        let mut taps = self.tracing.taps.borrow_mut();
        taps.retain(|tap| {
            tap.upgrade()
                .map(|backlog| backlog.borrow_mut().push(message.clone()))
                .is_some()
        });
        self.tracing.is_on.set(!taps.is_empty());
    }

    fn party(&self, actor: Actor) -> Party {
        self.tracing.names.borrow_mut().party(self, actor)
    }

    fn control_path(&self) -> Vec<crate::ViewId> {
        self.tracing
            .control_path
            .borrow()
            .iter()
            .map(|&key| ViewRef::at(self, key).id())
            .collect()
    }

    /// Leaves all that `run` does out of any trace, and the models that it makes too.
    #[doc(hidden)]
    pub fn untraced<R>(&self, run: impl FnOnce() -> R) -> R {
        let _hidden = self.switch_to(None);
        run()
    }
}

impl crate::Control<'_> {
    /// Notes that the event-fetching loop is giving this controller an event.
    #[doc(hidden)]
    pub fn trace_event(self, kind: &dyn std::fmt::Debug) {
        self.ui().sending("handle", || {
            (Actor::controller_of(self.view()), format!("{kind:?}"))
        });
    }
}
