//! How an announcement reaches dependents: in order of registration, and depth first.
//!
//! A dependent that is in mid-update cannot be entered again, so its next update waits until it
//! returns. Two models that change each other for ever show up as such waiting that never ends.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;

use super::dependent_list::Walk;
use super::loans::counting;
use super::{AnyModel, Dependency, Dependent, ModelHooks, Models, Receiver, Update};
use crate::Ui;
use crate::base::{DeferredCall, Fault, Scope, short_name};

/// How deeply updates may nest, so that the stack cannot overflow.
const DEEPEST_CHAIN: usize = 256;
/// How often one dependent's update may come round to it again before the cycle counts as endless.
const MOST_ROUNDS: usize = 1000;

/// The announcements that are under way.
#[derive(Default)]
pub(super) struct Delivery {
    /// How many there are, each inside an update of the last.
    depth: Cell<usize>,
    /// What has come for dependents that are in mid-update. There is hardly ever any.
    waiting: RefCell<VecDeque<WaitingUpdate>>,
    /// Set by an endless cycle, until the outermost update returns.
    is_abandoned: Cell<bool>,
    /// What waits for the outermost update to return.
    deferred_calls: RefCell<Vec<DeferredCall>>,
    is_running_deferred_calls: Cell<bool>,
}

impl Models {
    /// Returns whether some dependent is in mid-update.
    pub(crate) fn is_updating(&self) -> bool {
        self.delivery.depth.get() > 0
    }
}

/// An update for a dependent that is in mid-update.
struct WaitingUpdate {
    /// The receiver's address, which is the same for all of a view's dependencies.
    receiver: *const (),
    dependency: Dependency,
    update: Update,
    /// The chain of updates that led to it, from its end. Each update that returns adds itself, so
    /// that nothing need be noted until there is a cycle.
    chain: Vec<ChainLink>,
    /// The depth of the innermost update that is not yet in `chain`.
    depth: usize,
}

/// One update in a chain, as an error names it.
#[derive(Clone, Copy)]
struct ChainLink {
    model: AnyModel,
    aspect: Option<&'static str>,
    dependent: &'static str,
}

impl ChainLink {
    fn new(update: &Update, receiver: &Receiver) -> Self {
        Self {
            model: update.model(),
            aspect: update.aspect_name(),
            dependent: receiver.type_name,
        }
    }

    fn in_words(&self, ui: &Ui) -> String {
        let model = self.model.type_name(ui);
        let dependent = short_name(self.dependent);
        match self.aspect {
            Some(aspect) => format!("{model} changed #{aspect} and updated {dependent}"),
            None => format!("{model} changed and updated {dependent}"),
        }
    }
}

// The usual way of an update.
impl Ui {
    /// Updates each dependent of the model that changed.
    pub(super) fn deliver_to_all(&self, update: &Update) {
        let model = update.model();
        let _scope = self.enter_scope(|| Scope::Announcing {
            model: model.key,
            aspect: update.aspect_name(),
        });
        self.delivering(|| {
            let mut walk = Walk::default();
            while !walk.is_over() && !self.models.delivery.is_abandoned.get() {
                let next = model.entry(self, |entry| entry.dependents.next(&mut walk));
                let Some((serial, receiver)) = next.flatten() else {
                    break;
                };
                self.deliver(Dependency::new(model, serial), &receiver, update);
            }
        });
    }

    /// Updates just one dependent, once nothing is lent out.
    pub(crate) fn update_one(&self, dependency: Dependency, update: Update) {
        self.after_loans(move |ui| {
            ui.delivering(|| {
                if let Some(receiver) = dependency.receiver(ui) {
                    ui.deliver(dependency, &receiver, &update);
                }
            });
        });
    }

    /// Runs `deliver` as one announcement. After the outermost, it runs what waited for that.
    #[inline]
    fn delivering(&self, deliver: impl FnOnce()) {
        let delivery = &self.models.delivery;
        counting(&delivery.depth, deliver);
        if self.models.is_updating() {
            return;
        }
        delivery.is_abandoned.set(false);
        if !delivery.deferred_calls.borrow().is_empty() {
            self.run_deferred_calls();
        }
        ModelHooks::updates_ended(self);
    }

    /// Gives `receiver` the update, and then any that came for it meanwhile.
    #[inline]
    fn deliver(&self, dependency: Dependency, receiver: &Receiver, update: &Update) {
        let delivery = &self.models.delivery;
        let Ok(mut dependent) = receiver.object.try_borrow_mut() else {
            self.make_wait(dependency, receiver, update);
            return;
        };
        if delivery.depth.get() > DEEPEST_CHAIN {
            let problem = format!("changes nest more than {DEEPEST_CHAIN} deep");
            self.abandon_updates(&problem, &[ChainLink::new(update, receiver)]);
            return;
        }

        let waiting_before = delivery.waiting.borrow().len();
        self.send_update(receiver, &mut *dependent, update);
        if delivery.waiting.borrow().len() > waiting_before {
            self.deliver_waiting(receiver, &mut *dependent, waiting_before);
            self.extend_chains(waiting_before, ChainLink::new(update, receiver));
        }
    }

    /// Calls the dependent's own code.
    #[inline]
    fn send_update(&self, receiver: &Receiver, dependent: &mut dyn Dependent, update: &Update) {
        let _scope = self.enter_scope(|| Scope::Updating {
            dependent: receiver.identity,
            type_name: receiver.type_name,
            aspect: update.aspect_name(),
        });
        self.contain("Updating", receiver.type_name, || {
            dependent.update(self, update);
        });
    }
}

// Updates that come round to a dependent again.
impl Ui {
    /// Keeps `update` until `receiver` returns from the one that it is in.
    #[cold]
    fn make_wait(&self, dependency: Dependency, receiver: &Receiver, update: &Update) {
        let delivery = &self.models.delivery;
        delivery.waiting.borrow_mut().push_back(WaitingUpdate {
            receiver: address_of(receiver),
            dependency,
            update: update.clone(),
            chain: vec![ChainLink::new(update, receiver)],
            depth: delivery.depth.get() - 1,
        });
    }

    /// Gives `receiver` the updates that wait for it from the index `first` on. Those before came
    /// before its own update began, and so are for others.
    #[cold]
    fn deliver_waiting(&self, receiver: &Receiver, dependent: &mut dyn Dependent, first: usize) {
        let delivery = &self.models.delivery;
        let mut rounds = 0;
        while let Some(mut waiting) = self.take_waiting(receiver, first) {
            if rounds == MOST_ROUNDS && !delivery.is_abandoned.get() {
                waiting.chain.reverse();
                self.abandon_updates("an endless cycle of changes", &waiting.chain);
            }
            if delivery.is_abandoned.get() || waiting.dependency.receiver(self).is_none() {
                continue;
            }

            let waiting_before = delivery.waiting.borrow().len();
            let _scope = self.enter_scope(|| Scope::CatchingUp(waiting.update.model().key));
            self.send_update(receiver, dependent, &waiting.update);
            if delivery.waiting.borrow().len() > waiting_before {
                rounds += 1;
            }
        }
    }

    fn take_waiting(&self, receiver: &Receiver, first: usize) -> Option<WaitingUpdate> {
        let mut waiting = self.models.delivery.waiting.borrow_mut();
        let index = (first..waiting.len())
            .find(|&index| waiting[index].receiver == address_of(receiver))?;
        waiting.remove(index)
    }

    /// Adds `link`, an update that is returning, to the chains of the waiting ones that it caused.
    #[cold]
    fn extend_chains(&self, first: usize, link: ChainLink) {
        let delivery = &self.models.delivery;
        for waiting in delivery.waiting.borrow_mut().range_mut(first..) {
            if waiting.depth == delivery.depth.get() {
                waiting.chain.push(link);
                waiting.depth -= 1;
            }
        }
    }

    /// Reports `problem`, and drops all further updates until the outermost returns.
    #[cold]
    fn abandon_updates(&self, problem: &str, chain: &[ChainLink]) {
        let links: Vec<_> = chain.iter().map(|link| link.in_words(self)).collect();
        self.models.delivery.is_abandoned.set(true);
        self.report_cycle(&format!("{problem}: {}", links.join("; ")));
    }

    fn report_cycle(&self, problem: &str) {
        let message = format!("{problem}. Announce a change only when the value differs.");
        self.report(Fault::new("Updating dependents", message));
    }
}

fn address_of(receiver: &Receiver) -> *const () {
    std::ptr::from_ref(receiver).cast()
}

// Calls that wait for the updates.
impl Ui {
    /// Runs `call` once no dependent is in mid-update.
    pub(super) fn after_delivery(&self, call: impl FnOnce(&Ui) + 'static) {
        if self.models.is_updating() {
            let mut calls = self.models.delivery.deferred_calls.borrow_mut();
            calls.push(Box::new(call));
        } else {
            call(self);
        }
    }

    /// Runs the calls that waited for the updates, and then those that their own changes put off.
    #[cold]
    fn run_deferred_calls(&self) {
        let delivery = &self.models.delivery;
        if delivery.is_running_deferred_calls.replace(true) {
            return;
        }
        for round in 0.. {
            let calls = delivery.deferred_calls.take();
            if calls.is_empty() {
                break;
            }
            if round == MOST_ROUNDS {
                self.report_cycle("an endless cycle of changes, by way of `after_updates`");
                break;
            }
            for call in calls {
                self.contain("Running", "a deferred call", || call(self));
            }
        }
        delivery.is_running_deferred_calls.set(false);
    }
}
