//! How an announcement reaches dependents.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;

use super::dependent_list::Walk;
use super::loans::counting;
use super::{AnyModel, Call, Dependency, Receiver, Update};
use crate::fault::{Fault, short_name};
use crate::trace::Actor;
use crate::ui::Ui;
use crate::view::ViewRef;

/// How deeply updates may nest, so that the stack cannot overflow.
const DEEPEST_CHAIN: usize = 256;
/// How often one dependent's update may come round to it again before the cycle counts as endless.
const MOST_ROUNDS: usize = 1000;

#[derive(Default)]
pub(crate) struct Delivery {
    /// How many announcements are under way, each inside an update of the last.
    depth: Cell<usize>,
    /// What has come for dependents that are in mid-update. There is hardly ever any.
    waiting: RefCell<VecDeque<Waiting>>,
    /// Set by an endless cycle, until the outermost update returns.
    abandoned: Cell<bool>,
    /// What waits for the outermost update to return.
    afterwards: RefCell<Vec<Call>>,
    is_running_afterwards: Cell<bool>,
}

impl Delivery {
    /// Whether some dependent is in mid-update, and may still need a model that was just let go.
    pub(crate) fn is_under_way(&self) -> bool {
        self.depth.get() > 0
    }
}

struct Waiting {
    /// The receiver's address, which is the same for all of a view's dependencies.
    receiver: *const (),
    dependency: Dependency,
    update: Update,
    /// The way by which it came, from its end. Each update that returns adds itself, so that
    /// nothing need be noted until there is a cycle.
    way: Vec<Step>,
    /// Of the innermost update that is not yet in `way`.
    depth: usize,
}

#[derive(Clone, Copy)]
struct Step {
    model: AnyModel,
    aspect: Option<&'static str>,
    dependent: &'static str,
}

impl Step {
    fn of(update: &Update, dependent: &'static str) -> Self {
        Self {
            model: update.model(),
            aspect: update.aspect_name(),
            dependent,
        }
    }
}

impl Ui {
    pub(super) fn deliver_to_all(&self, update: &Update) {
        let model = update.model();
        let _acting = self.sending("changed", || {
            (Actor::model(self, model), update.traced_aspect())
        });
        if self.is_watching() {
            self.note_announcement(update);
        }
        let mut walk = Walk::default();
        self.delivering(|| {
            while !self.delivery.abandoned.get()
                && let Some(Some((serial, receiver))) =
                    model.entry(self, |entry| entry.dependents.next(&mut walk))
            {
                self.deliver(Dependency::new(model, serial), receiver, update);
                if walk.is_over() {
                    return;
                }
            }
        });
    }

    pub(crate) fn update_one(&self, dependency: Dependency, update: Update) {
        self.after_loans(move |ui| {
            if let Some(receiver) = dependency.receiver(ui) {
                ui.delivering(|| ui.deliver(dependency, receiver, &update));
            }
        });
    }

    #[inline]
    fn delivering(&self, deliver: impl FnOnce()) {
        counting(&self.delivery.depth, deliver);
        if !self.delivery.is_under_way() {
            self.delivery.abandoned.set(false);
            if !self.delivery.afterwards.borrow().is_empty() {
                self.run_afterwards();
            }
            if !self.remains.borrow().is_empty() {
                self.free_remains();
            }
        }
    }

    /// Runs `call` once no dependent is in mid-update.
    pub(super) fn after_delivery(&self, call: impl FnOnce(&Ui) + 'static) {
        if self.delivery.is_under_way() {
            self.delivery.afterwards.borrow_mut().push(Box::new(call));
        } else {
            call(self);
        }
    }

    /// Runs the calls that waited for the updates, and then those that their own changes put off.
    #[cold]
    fn run_afterwards(&self) {
        if self.delivery.is_running_afterwards.replace(true) {
            return;
        }
        for round in 0.. {
            let calls = self.delivery.afterwards.take();
            if calls.is_empty() {
                break;
            }
            if round == MOST_ROUNDS {
                let message = "an endless cycle of changes, by way of `after_updates`. Announce a change only when \
                               the value differs.";
                self.report(Fault::new("Updating dependents", message));
                break;
            }
            for call in calls {
                self.contain("Running", "a deferred call", || call(self));
            }
        }
        self.delivery.is_running_afterwards.set(false);
    }

    #[inline]
    fn deliver(&self, dependency: Dependency, receiver: Receiver, update: &Update) {
        match receiver {
            Receiver::Object(listener) => {
                self.deliver_to(
                    &listener.object,
                    listener.type_name,
                    dependency,
                    update,
                    |it, update| {
                        let _acting = self.sending("update", || {
                            (Actor::listener(self, &listener), update.traced_aspect())
                        });
                        it.update(self, update);
                    },
                );
            }
            Receiver::View(key) => {
                let view = ViewRef::at(self, key);
                let Some((object, type_name)) = view.object() else {
                    return;
                };
                self.deliver_to(&object, type_name, dependency, update, |it, update| {
                    let _acting =
                        self.sending("update", || (Actor::view(view), update.traced_aspect()));
                    it.update(view, update);
                });
            }
        }
    }

    #[inline]
    fn deliver_to<T: ?Sized>(
        &self,
        object: &RefCell<T>,
        name: &'static str,
        dependency: Dependency,
        update: &Update,
        send: impl Fn(&mut T, &Update),
    ) {
        let address = std::ptr::from_ref(object).cast();
        let Ok(mut object) = object.try_borrow_mut() else {
            return self.make_wait(address, name, dependency, update);
        };
        if self.delivery.depth.get() > DEEPEST_CHAIN {
            return self.abandon(
                &format!("changes nest more than {DEEPEST_CHAIN} deep"),
                &[Step::of(update, name)],
            );
        }
        let mut send = |update: &Update| {
            self.contain("Updating", name, || send(&mut object, update))
                .unwrap_or(())
        };
        let earlier = self.delivery.waiting.borrow().len();
        send(update);
        if self.delivery.waiting.borrow().len() > earlier {
            self.deliver_waiting(address, earlier, Step::of(update, name), &mut send);
        }
    }

    /// The receiver is in mid-update, and gets this one when it returns.
    #[cold]
    fn make_wait(
        &self,
        receiver: *const (),
        name: &'static str,
        dependency: Dependency,
        update: &Update,
    ) {
        let (way, depth) = (vec![Step::of(update, name)], self.delivery.depth.get() - 1);
        self.delivery.waiting.borrow_mut().push_back(Waiting {
            receiver,
            dependency,
            update: update.clone(),
            way,
            depth,
        });
    }

    /// The first `earlier` came before this update began, and so are for others.
    #[cold]
    fn deliver_waiting(
        &self,
        receiver: *const (),
        earlier: usize,
        step: Step,
        send: &mut dyn FnMut(&Update),
    ) {
        let count = || self.delivery.waiting.borrow().len();
        let mut rounds = 0;
        while let Some(Waiting {
            dependency,
            update,
            mut way,
            ..
        }) = self.take_waiting(receiver, earlier)
        {
            if rounds == MOST_ROUNDS && !self.delivery.abandoned.get() {
                way.reverse();
                self.abandon("an endless cycle of changes", &way);
            }
            let before = count();
            if !self.delivery.abandoned.get() && dependency.receiver(self).is_some() {
                let _acting = self.acting_as(|| Actor::model(self, update.model()));
                send(&update);
            }
            rounds += usize::from(count() > before);
        }
        let depth = self.delivery.depth.get();
        for waiting in self
            .delivery
            .waiting
            .borrow_mut()
            .range_mut(earlier..)
            .filter(|it| it.depth == depth)
        {
            waiting.way.push(step);
            waiting.depth -= 1;
        }
    }

    fn take_waiting(&self, receiver: *const (), earlier: usize) -> Option<Waiting> {
        let mut waiting = self.delivery.waiting.borrow_mut();
        let index = earlier
            + waiting
                .range(earlier..)
                .position(|it| it.receiver == receiver)?;
        waiting.remove(index)
    }

    #[cold]
    fn abandon(&self, problem: &str, steps: &[Step]) {
        let describe = |step: &Step| {
            let aspect = step
                .aspect
                .map(|name| format!(" #{name}"))
                .unwrap_or_default();
            format!(
                "{} changed{aspect} and updated {}",
                step.model.type_name(self),
                short_name(step.dependent)
            )
        };
        let path = steps.iter().map(describe).collect::<Vec<_>>().join("; ");
        let message = format!("{problem}: {path}. Announce a change only when the value differs.");
        self.delivery.abandoned.set(true);
        self.report(Fault::new("Updating dependents", message));
    }
}
