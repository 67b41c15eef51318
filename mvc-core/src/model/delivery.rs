//! How an announcement reaches dependents, and the loans that hold it back.

use std::any::{Any, type_name};
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use super::{Dependency, Receiver, Update};
use crate::fault::{Fault, short_name};
use crate::ui::Ui;
use crate::view::ViewRef;

/// How deeply updates may nest, so that the stack cannot overflow.
const DEEPEST_CHAIN: usize = 256;
/// How often one dependent's update may come round to it again before the cycle counts as endless.
const MOST_ROUNDS: usize = 1000;

#[derive(Default)]
pub(crate) struct Delivery {
    loans: Cell<usize>,
    held_back: RefCell<Vec<HeldBack>>,
    /// The dependents that are in mid-update, outermost first.
    stack: RefCell<Vec<Frame>>,
    /// Set by an endless cycle, until the outermost update returns.
    abandoned: Cell<bool>,
}

/// What came up during a loan, when a dependent might not have been able to read.
enum HeldBack {
    Update(Update),
    Call(Box<dyn FnOnce(&Ui)>),
}

impl Delivery {
    /// Whether some dependent is in mid-update, and may still need a model that was just let go.
    pub(crate) fn is_under_way(&self) -> bool {
        !self.stack.borrow().is_empty()
    }
}

struct Frame {
    /// The receiver's address, which is the same for all of a view's dependencies.
    receiver: *const (),
    step: Step,
    /// Boxed, as there is hardly ever one and a frame is made for each update.
    backlog: Option<Box<Backlog>>,
}

#[derive(Default)]
struct Backlog {
    /// What came for this dependent meanwhile.
    waiting: VecDeque<(Dependency, Update)>,
    /// The way by which the last of those came.
    cycle: Vec<Step>,
}

#[derive(Clone, Copy)]
struct Step {
    model: super::AnyModel,
    aspect: Option<&'static str>,
    dependent: &'static str,
}

struct Loan<'a>(&'a Cell<usize>);

impl Drop for Loan<'_> {
    fn drop(&mut self) {
        self.0.set(self.0.get() - 1);
    }
}

/// Loans.
impl Ui {
    /// Runs `borrower`, and holds announcements back until nothing is lent out.
    pub(crate) fn on_loan<R>(&self, borrower: impl FnOnce() -> R) -> R {
        let loans = &self.delivery.loans;
        loans.set(loans.get() + 1);
        let loan = Loan(loans);
        let result = borrower();
        drop(loan);
        self.deliver_held_back();
        result
    }

    pub(crate) fn lend<T: 'static, R>(&self, cell: &RefCell<dyn Any>, read: impl FnOnce(&T) -> R) -> R {
        self.on_loan(|| match cell.try_borrow().as_deref().ok().and_then(|value| value.downcast_ref()) {
            Some(value) => read(value),
            None => already_lent::<T>("read"),
        })
    }

    pub(crate) fn lend_mut<T: 'static, R>(&self, cell: &RefCell<dyn Any>, change: impl FnOnce(&mut T) -> R) -> R {
        self.note_change();
        self.on_loan(|| match cell.try_borrow_mut().as_deref_mut().ok().and_then(|value| value.downcast_mut()) {
            Some(value) => change(value),
            None => already_lent::<T>("changed"),
        })
    }

    pub(crate) fn deliver_held_back(&self) {
        if self.delivery.loans.get() == 0 && !self.delivery.held_back.borrow().is_empty() {
            for held in self.delivery.held_back.take() {
                match held {
                    HeldBack::Update(update) => self.announce(update),
                    HeldBack::Call(call) => _ = self.contain("Running", "a deferred call", || call(self)),
                }
            }
        }
    }

    /// Runs `call` once no model or view is lent out, and the changes announced so far have reached
    /// their dependents. If nothing is lent out, that is now.
    pub fn after_updates(&self, call: impl FnOnce(&Ui) + 'static) {
        if self.delivery.loans.get() == 0 {
            call(self);
        } else {
            self.delivery.held_back.borrow_mut().push(HeldBack::Call(Box::new(call)));
        }
    }
}

pub(crate) fn already_lent<T>(access: &str) -> ! {
    let name = short_name(type_name::<T>());
    panic!(
        "{name} cannot be {access} here, because it is lent out: use the reference that the enclosing code was given"
    )
}

/// Updates.
impl Ui {
    pub(super) fn announce(&self, update: Update) {
        if self.delivery.loans.get() > 0 {
            return self.delivery.held_back.borrow_mut().push(HeldBack::Update(update));
        }
        let model = update.model();
        let Some(mut walk) = model.entry(self, |entry| entry.dependents.walk()) else { return };
        while !self.delivery.abandoned.get()
            && let Some((serial, receiver)) = model.entry(self, |entry| entry.dependents.next(&mut walk)).flatten()
        {
            self.deliver(Dependency::new(model, serial), &receiver, &update);
        }
        self.finish_delivery();
    }

    pub(crate) fn update_one(&self, dependency: Dependency, update: Update) {
        self.after_updates(move |ui| {
            if let Some(receiver) = dependency.receiver(ui) {
                ui.deliver(dependency, &receiver, &update);
                ui.finish_delivery();
            }
        });
    }

    fn finish_delivery(&self) {
        if self.delivery.stack.borrow().is_empty() {
            self.delivery.abandoned.set(false);
            if !self.remains.borrow().is_empty() {
                self.free_remains();
            }
        }
    }

    fn deliver(&self, dependency: Dependency, receiver: &Receiver, update: &Update) {
        match receiver {
            Receiver::Object { object, type_name, .. } => {
                self.deliver_to(object, type_name, dependency, update, |object, update| object.update(self, update));
            }
            Receiver::View(key) => {
                let view = ViewRef::at(self, *key);
                let Some((object, type_name)) = view.object() else { return };
                self.deliver_to(&object, type_name, dependency, update, |object, update| object.update(view, update));
            }
        }
    }

    fn deliver_to<T: ?Sized>(
        &self,
        object: &Rc<RefCell<T>>,
        name: &'static str,
        dependency: Dependency,
        update: &Update,
        send: impl Fn(&mut T, &Update),
    ) {
        let step = Step { model: update.model(), aspect: update.aspect_name(), dependent: name };
        let address = Rc::as_ptr(object).cast();
        let Ok(mut object) = object.try_borrow_mut() else { return self.make_wait(address, dependency, update) };
        if self.delivery.stack.borrow().len() == DEEPEST_CHAIN {
            return self.abandon(&format!("changes nest more than {DEEPEST_CHAIN} deep"), &[step]);
        }
        let frame = Frame { receiver: address, step, backlog: None };
        self.delivery.stack.borrow_mut().push(frame);
        let mut send = |update: &Update| self.contain("Updating", name, || send(&mut object, update)).unwrap_or(());
        send(update);
        if self.delivery.stack.borrow().last().is_some_and(|frame| frame.backlog.is_some()) {
            self.deliver_waiting(send);
        }
        self.delivery.stack.borrow_mut().pop();
    }

    /// The receiver is in mid-update, and gets this one when it returns.
    #[cold]
    fn make_wait(&self, receiver: *const (), dependency: Dependency, update: &Update) {
        let mut stack = self.delivery.stack.borrow_mut();
        let Some(index) = stack.iter().rposition(|frame| frame.receiver == receiver) else { return };
        let again = Step { model: update.model(), aspect: update.aspect_name(), ..stack[index].step };
        let cycle = stack[index + 1..].iter().map(|frame| frame.step).chain([again]).collect();
        let backlog = stack[index].backlog.get_or_insert_default();
        backlog.cycle = cycle;
        backlog.waiting.push_back((dependency, update.clone()));
    }

    #[cold]
    fn deliver_waiting(&self, mut send: impl FnMut(&Update)) {
        let mut rounds = 0;
        while !self.delivery.abandoned.get()
            && let Some((dependency, update)) = self.innermost(|it| it.waiting.pop_front())
        {
            let before = self.innermost(|it| it.waiting.len());
            if dependency.receiver(self).is_some() {
                send(&update);
            }
            rounds += usize::from(self.innermost(|it| it.waiting.len()) > before);
            if rounds == MOST_ROUNDS {
                self.abandon("an endless cycle of changes", &self.innermost(|it| it.cycle.clone()));
            }
        }
    }

    fn innermost<R: Default>(&self, access: impl FnOnce(&mut Backlog) -> R) -> R {
        self.delivery
            .stack
            .borrow_mut()
            .last_mut()
            .and_then(|frame| frame.backlog.as_deref_mut())
            .map(access)
            .unwrap_or_default()
    }

    #[cold]
    fn abandon(&self, problem: &str, steps: &[Step]) {
        let describe = |step: &Step| {
            let aspect = step.aspect.map(|name| format!(" #{name}")).unwrap_or_default();
            format!("{} changed{aspect} and updated {}", step.model.type_name(self), short_name(step.dependent))
        };
        let path = steps.iter().map(describe).collect::<Vec<_>>().join("; ");
        let message = format!("{problem}: {path}. Announce a change only when the value differs.");
        self.delivery.abandoned.set(true);
        self.report(Fault::new("Updating dependents", message));
    }
}
