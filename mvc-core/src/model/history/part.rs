//! The part of a model that can be undone, with its type hidden.

use std::any::Any;
use std::rc::Rc;

use crate::Ui;
use crate::model::{Binding, Refusal};

/// A copy of the part's value.
pub(super) type Snapshot = Rc<dyn Any>;

/// What a recorder needs of the part.
pub(super) trait Part {
    fn snapshot(&self, ui: &Ui) -> Snapshot;

    /// Gives the model the value in `snapshot`.
    fn restore(&self, ui: &Ui, snapshot: &Snapshot) -> Result<(), Refusal>;

    fn are_equal(&self, one: &Snapshot, other: &Snapshot) -> bool;
}

impl<T: Clone + PartialEq + 'static> Part for Binding<T> {
    fn snapshot(&self, ui: &Ui) -> Snapshot {
        Rc::new(self.get(ui))
    }

    fn restore(&self, ui: &Ui, snapshot: &Snapshot) -> Result<(), Refusal> {
        self.set(ui, value_in::<T>(snapshot).clone())
    }

    fn are_equal(&self, one: &Snapshot, other: &Snapshot) -> bool {
        value_in::<T>(one) == value_in::<T>(other)
    }
}

fn value_in<T: 'static>(snapshot: &Snapshot) -> &T {
    snapshot
        .downcast_ref()
        .expect("a snapshot has its part's type")
}
