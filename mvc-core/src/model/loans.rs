//! Models and views are lent for the length of a closure, and announcements wait until nothing is
//! lent out.

use std::any::{Any, type_name};
use std::cell::{Cell, RefCell};

use super::Update;
use crate::fault::short_name;
use crate::ui::Ui;

#[derive(Default)]
pub(crate) struct Loans {
    count: Cell<usize>,
    held_back: RefCell<Vec<HeldBack>>,
}

/// What came up during a loan, when a dependent might not have been able to read.
enum HeldBack {
    Update(Update),
    Call(Call),
}

/// Something that is put off until it can use any model or view.
pub(crate) type Call = Box<dyn FnOnce(&Ui)>;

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
        let result = counting(&self.loans.count, borrower);
        self.deliver_held_back();
        result
    }

    pub(crate) fn lend<T: 'static, R>(
        &self,
        cell: &RefCell<dyn Any>,
        read: impl FnOnce(&T) -> R,
    ) -> R {
        self.on_loan(|| {
            match cell
                .try_borrow()
                .as_deref()
                .ok()
                .and_then(|value| value.downcast_ref())
            {
                Some(value) => read(value),
                None => already_lent::<T>("read"),
            }
        })
    }

    pub(crate) fn lend_mut<T: 'static, R>(
        &self,
        cell: &RefCell<dyn Any>,
        change: impl FnOnce(&mut T) -> R,
    ) -> R {
        self.note_change();
        self.on_loan(|| {
            match cell
                .try_borrow_mut()
                .as_deref_mut()
                .ok()
                .and_then(|value| value.downcast_mut())
            {
                Some(value) => change(value),
                None => already_lent::<T>("changed"),
            }
        })
    }

    pub(super) fn announce(&self, update: Update) {
        if self.loans.count.get() == 0 {
            self.deliver_to_all(&update);
        } else {
            self.loans
                .held_back
                .borrow_mut()
                .push(HeldBack::Update(update));
        }
    }

    pub(crate) fn deliver_held_back(&self) {
        if self.loans.count.get() == 0 && !self.loans.held_back.borrow().is_empty() {
            for held in self.loans.held_back.take() {
                match held {
                    HeldBack::Update(update) => self.deliver_to_all(&update),
                    HeldBack::Call(call) => {
                        _ = self.contain("Running", "a deferred call", || call(self))
                    }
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
        if self.loans.count.get() == 0 {
            call(self);
        } else {
            self.loans
                .held_back
                .borrow_mut()
                .push(HeldBack::Call(Box::new(call)));
        }
    }
}

pub(crate) fn already_lent<T>(access: &str) -> ! {
    let name = short_name(type_name::<T>());
    panic!(
        "{name} cannot be {access} here, because it is lent out: use the reference that the enclosing code was given"
    )
}
