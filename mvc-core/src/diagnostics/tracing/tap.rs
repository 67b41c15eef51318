//! Listening to the messages.

use std::cell::RefCell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};

use super::{Actor, Party, TracedMessage};
use crate::Ui;
use crate::model::Dependency;
use crate::view::{ViewId, ViewRef};

/// Collects every message, until it is dropped.
pub struct Tap(Rc<RefCell<TapQueue>>);

/// The messages that a tap has not taken yet.
#[derive(Default)]
pub(super) struct TapQueue {
    messages: Vec<TracedMessage>,
    waker: Option<Waker>,
}

impl TapQueue {
    pub(super) fn push(&mut self, message: TracedMessage) {
        self.messages.push(message);
        if let Some(waker) = self.waker.take() {
            waker.wake();
        }
    }
}

/// Messages.
impl Tap {
    /// Starts collecting.
    pub fn new(ui: &Ui) -> Self {
        let queue = Rc::default();
        ui.diagnostics
            .tracing
            .taps
            .borrow_mut()
            .push(Rc::downgrade(&queue));
        ui.listen_if_needed();

        // All are named now, so that the numbers follow the tree and not the order of the messages.
        for view in ui
            .top_views()
            .into_iter()
            .flat_map(ViewRef::with_all_sub_views)
        {
            Self::view(view);
            Self::controller_of(view);
        }
        Self::models(ui);
        Self(queue)
    }

    /// Those since the last call.
    pub fn take(&self) -> Vec<TracedMessage> {
        std::mem::take(&mut self.0.borrow_mut().messages)
    }

    /// Waits until there is one to take.
    pub async fn wait(&self) {
        poll_fn(|task| {
            let mut queue = self.0.borrow_mut();
            queue.waker = Some(task.waker().clone());
            if queue.messages.is_empty() {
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
        let party_of = |dependency: Dependency| {
            let receiver = dependency.receiver(ui)?;
            Some(ui.party(Actor::dependent(ui, receiver.identity, receiver.type_name)?))
        };
        let mut models = Vec::new();
        for model in ui.all_models() {
            if let Some(actor) = Actor::model(ui, model.key) {
                let party = ui.party(actor);
                let dependents = model
                    .dependents(ui)
                    .into_iter()
                    .filter_map(party_of)
                    .collect();
                models.push((party, dependents));
            }
        }
        models
    }

    /// The views whose controllers are running, outermost first.
    pub fn control_path(ui: &Ui) -> Vec<ViewId> {
        ui.control_path().into_iter().map(ViewRef::id).collect()
    }
}
