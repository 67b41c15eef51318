use std::cell::RefCell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};

use super::{Actor, Party, TracedMessage};
use crate::model::{AnyModel, Dependency, Receiver};
use crate::ui::Ui;
use crate::view::{ViewId, ViewRef};

/// Collects every message, until it is dropped.
pub struct Tap(Rc<RefCell<Backlog>>);

#[derive(Default)]
pub(super) struct Backlog {
    messages: Vec<TracedMessage>,
    waker: Option<Waker>,
}

impl Backlog {
    pub(super) fn push(&mut self, message: TracedMessage) {
        self.messages.push(message);
        self.waker.take().into_iter().for_each(Waker::wake);
    }
}

/// Messages.
impl Tap {
    /// Starts collecting.
    pub fn new(ui: &Ui) -> Self {
        let backlog = Rc::default();
        ui.tracing.taps.borrow_mut().push(Rc::downgrade(&backlog));
        ui.tracing.is_on.set(true);
        // Named now, so that the numbers follow the tree and not the order of the messages.
        ui.top_views()
            .into_iter()
            .flat_map(ViewRef::with_all_sub_views)
            .for_each(|view| _ = (Self::view(view), Self::controller_of(view)));
        Self::models(ui);
        Self(backlog)
    }

    /// Those since the last call.
    pub fn take(&self) -> Vec<TracedMessage> {
        std::mem::take(&mut self.0.borrow_mut().messages)
    }

    /// Waits until there is one to take.
    pub async fn wait(&self) {
        poll_fn(|task| {
            let mut backlog = self.0.borrow_mut();
            backlog.waker = Some(task.waker().clone());
            if backlog.messages.is_empty() {
                Poll::Pending
            } else {
                Poll::Ready(())
            }
        })
        .await;
    }
}

/// The program's objects, by the names that messages give them. The tracer's own are left out.
impl Tap {
    /// A view.
    pub fn view(view: ViewRef<'_>) -> Option<Party> {
        Actor::view(view).map(|actor| view.ui.party(actor))
    }

    /// Its controller, if that has been made.
    pub fn controller_of(view: ViewRef<'_>) -> Option<Party> {
        Actor::controller_of(view).map(|actor| view.ui.party(actor))
    }

    /// Each model, and its dependents.
    pub fn models(ui: &Ui) -> Vec<(Party, Vec<Party>)> {
        let dependent = |dependency: Dependency| match dependency.receiver(ui)? {
            Receiver::View(key) => Actor::view(ViewRef::at(ui, key)),
            Receiver::Object(listener) => Actor::listener(ui, &listener),
        };
        let with_dependents = |model: AnyModel| {
            let party = ui.party(Actor::model(ui, model)?);
            Some((
                party,
                model
                    .dependents(ui)
                    .into_iter()
                    .filter_map(dependent)
                    .map(|it| ui.party(it))
                    .collect(),
            ))
        };
        ui.all_models()
            .into_iter()
            .filter_map(with_dependents)
            .collect()
    }

    /// The views whose controllers are running, outermost first.
    pub fn control_path(ui: &Ui) -> Vec<ViewId> {
        ui.control_path()
    }
}
