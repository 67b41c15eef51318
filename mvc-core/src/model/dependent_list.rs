//! A model's list of dependents.

use std::cell::RefCell;
use std::rc::Rc;

use smallvec::SmallVec;

use super::Dependent;
use crate::base::Identity;

/// A dependent, as it is stored. Several models can share one.
pub(crate) struct Receiver<D: ?Sized = dyn Dependent> {
    pub identity: Identity,
    pub type_name: &'static str,
    /// It is borrowed while it is in mid-update.
    pub object: RefCell<D>,
}

impl<D> Receiver<D> {
    pub(crate) fn new(identity: Identity, type_name: &'static str, object: D) -> Rc<Self> {
        Rc::new(Self {
            identity,
            type_name,
            object: RefCell::new(object),
        })
    }
}

impl Receiver {
    /// Returns whether it keeps its model from being freed. A closure only listens.
    fn is_user(&self) -> bool {
        self.identity != Identity::Anonymous
    }
}

/// A model's dependents in order of registration. One is held inline, as in class Model.
///
/// Each has a rising serial number. Removal finds it by bisection and leaves a gap, so that
/// releasing many views is not quadratic, and a walk survives any change to the list.
#[derive(Default)]
pub(super) struct DependentList {
    slots: SmallVec<[Slot; 1]>,
    next_serial: u64,
    gaps: usize,
    users: usize,
}

struct Slot {
    serial: u64,
    /// `None` in a gap.
    receiver: Option<Rc<Receiver>>,
}

/// A walk over the dependents that were registered when it began, and still are.
#[derive(Default)]
pub(super) struct Walk {
    /// Where the next one is, unless some have been removed.
    index_hint: usize,
    next_serial: u64,
    /// Known from the first step on.
    end_serial: Option<u64>,
}

impl Walk {
    pub(super) fn is_over(&self) -> bool {
        self.end_serial == Some(self.next_serial)
    }
}

impl DependentList {
    /// Adds `receiver` at the end, and returns its serial number.
    pub(super) fn add(&mut self, receiver: Rc<Receiver>) -> u64 {
        let serial = self.next_serial;
        self.next_serial += 1;
        if receiver.is_user() {
            self.users += 1;
        }
        self.slots.push(Slot {
            serial,
            receiver: Some(receiver),
        });
        serial
    }

    pub(super) fn remove(&mut self, serial: u64) -> Option<Rc<Receiver>> {
        let index = self.index_of(serial)?;
        let receiver = self.slots[index].receiver.take()?;
        if receiver.is_user() {
            self.users -= 1;
        }
        self.gaps += 1;
        if self.gaps * 2 > self.slots.len() {
            self.slots.retain(|slot| slot.receiver.is_some());
            self.gaps = 0;
        }
        Some(receiver)
    }

    pub(super) fn get(&self, serial: u64) -> Option<Rc<Receiver>> {
        self.slots[self.index_of(serial)?].receiver.clone()
    }

    fn index_of(&self, serial: u64) -> Option<usize> {
        self.slots
            .binary_search_by_key(&serial, |slot| slot.serial)
            .ok()
    }

    pub(super) fn len(&self) -> usize {
        self.slots.len() - self.gaps
    }

    /// Returns whether a view or another model is among them.
    pub(super) fn has_users(&self) -> bool {
        self.users > 0
    }

    pub(super) fn serials(&self) -> impl Iterator<Item = u64> {
        self.slots
            .iter()
            .filter(|slot| slot.receiver.is_some())
            .map(|slot| slot.serial)
    }

    /// Takes one step of `walk`, and returns the dependent with its serial number.
    #[inline]
    pub(super) fn next(&self, walk: &mut Walk) -> Option<(u64, Rc<Receiver>)> {
        let end_serial = *walk.end_serial.get_or_insert(self.next_serial);
        let index = match self.slots.get(walk.index_hint) {
            Some(slot) if slot.serial == walk.next_serial && slot.receiver.is_some() => {
                walk.index_hint
            }
            _ => self.first_from(walk.next_serial)?,
        };
        let slot = &self.slots[index];
        if slot.serial >= end_serial {
            return None;
        }
        walk.index_hint = index + 1;
        walk.next_serial = slot.serial + 1;
        Some((slot.serial, slot.receiver.clone()?))
    }

    /// Returns the index of the first dependent whose serial number is at least `serial`.
    fn first_from(&self, serial: u64) -> Option<usize> {
        let start = self.slots.partition_point(|slot| slot.serial < serial);
        (start..self.slots.len()).find(|&index| self.slots[index].receiver.is_some())
    }
}
