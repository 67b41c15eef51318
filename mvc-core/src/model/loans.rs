//! Models and views are lent for the length of a closure. Announcements wait until nothing is lent
//! out, so that a dependent can always read any of them.

use std::any::{Any, type_name};
use std::cell::{Cell, RefCell};

use super::Update;
use crate::Ui;
use crate::base::{DeferredCall, short_name};

/// The loans that are under way, and what waits for them to end.
#[derive(Default)]
pub(super) struct Loans {
    count: Cell<usize>,
    held_back: RefCell<Vec<HeldBack>>,
}

impl Loans {
    fn is_any_under_way(&self) -> bool {
        self.count.get() > 0
    }

    fn hold_back(&self, item: HeldBack) {
        self.held_back.borrow_mut().push(item);
    }
}

/// Something that came up during a loan.
enum HeldBack {
    Update(Update),
    Call(DeferredCall),
}

/// Adds one to `count` while `run` runs, even if it panics.
#[inline]
pub(super) fn counting<R>(count: &Cell<usize>, run: impl FnOnce() -> R) -> R {
    struct Guard<'a>(&'a Cell<usize>);

    impl Drop for Guard<'_> {
        #[inline]
        fn drop(&mut self) {
            self.0.set(self.0.get() - 1);
        }
    }

    count.set(count.get() + 1);
    let _guard = Guard(count);
    run()
}

impl Ui {
    /// Runs `borrower`, and holds announcements back until nothing is lent out.
    pub(crate) fn on_loan<R>(&self, borrower: impl FnOnce() -> R) -> R {
        let result = counting(&self.models.loans.count, borrower);
        self.deliver_held_back();
        result
    }

    /// Lends `read` the model's value in `cell`, which must be an `M`.
    pub(super) fn lend<M: 'static, R>(
        &self,
        cell: &RefCell<dyn Any>,
        read: impl FnOnce(&M) -> R,
    ) -> R {
        self.on_loan(|| {
            let Ok(value) = cell.try_borrow() else {
                already_lent::<M>("read");
            };
            read(value.downcast_ref().expect("a handle has its model's type"))
        })
    }

    /// Lends `change` the model's value in `cell`, which must be an `M`. `access` is for
    /// [`already_lent`].
    pub(super) fn lend_mut<M: 'static, R>(
        &self,
        cell: &RefCell<dyn Any>,
        access: &str,
        change: impl FnOnce(&mut M) -> R,
    ) -> R {
        self.on_loan(|| {
            let Ok(mut value) = cell.try_borrow_mut() else {
                already_lent::<M>(access);
            };
            change(value.downcast_mut().expect("a handle has its model's type"))
        })
    }

    /// Updates the dependents of the model that changed, once nothing is lent out.
    pub(super) fn announce(&self, update: Update) {
        if self.models.loans.is_any_under_way() {
            self.models.loans.hold_back(HeldBack::Update(update));
        } else {
            self.deliver_to_all(&update);
        }
    }

    /// Does what was held back, if nothing is lent out any more.
    pub(crate) fn deliver_held_back(&self) {
        let loans = &self.models.loans;
        if loans.is_any_under_way() || loans.held_back.borrow().is_empty() {
            return;
        }
        for item in loans.held_back.take() {
            match item {
                HeldBack::Update(update) => self.deliver_to_all(&update),
                HeldBack::Call(call) => {
                    self.contain("Running", "a deferred call", || call(self));
                }
            }
        }
    }

    /// Runs `call` once no model or view is lent out, and the changes announced so far have reached
    /// their dependents. If nothing is lent out and no dependent is in mid-update, that is now.
    pub fn after_updates(&self, call: impl FnOnce(&Ui) + 'static) {
        self.after_loans(|ui| ui.after_delivery(call));
    }

    /// Runs `call` once nothing is lent out, even if an announcement is still going round.
    pub(crate) fn after_loans(&self, call: impl FnOnce(&Ui) + 'static) {
        if self.models.loans.is_any_under_way() {
            self.models.loans.hold_back(HeldBack::Call(Box::new(call)));
        } else {
            call(self);
        }
    }
}

/// Panics to say that a `T` cannot be "read" or "changed", as `access` has it.
pub(crate) fn already_lent<T>(access: &str) -> ! {
    let name = short_name(type_name::<T>());
    panic!(
        "{name} cannot be {access} here, because it is lent out: use the reference that the \
         enclosing code was given"
    )
}
