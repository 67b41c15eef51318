use std::cell::RefCell;
use std::rc::Rc;

use smallvec::SmallVec;

use super::{AnyModel, Dependent};
use crate::view::ViewKey;

/// Who gets an update.
#[derive(Clone)]
pub(crate) enum Receiver {
    View(ViewKey),
    Object(Rc<Listener<dyn Dependent>>),
}

/// A dependent that is no view.
pub(crate) struct Listener<D: ?Sized> {
    pub type_name: &'static str,
    /// The model that it updates, if it stands for one.
    pub model: Option<AnyModel>,
    pub object: RefCell<D>,
}

impl Receiver {
    pub(super) fn object(
        dependent: impl Dependent,
        type_name: &'static str,
        model: Option<AnyModel>,
    ) -> Self {
        Self::Object(Rc::new(Listener {
            type_name,
            model,
            object: RefCell::new(dependent),
        }))
    }

    /// Whether it keeps its model from being freed. A closure only listens.
    fn is_user(&self) -> bool {
        !matches!(self, Self::Object(listener) if listener.model.is_none())
    }
}

/// A model's dependents in order of registration. One is held inline, as in class Model.
///
/// Each has a rising serial number. Removal finds it by bisection and leaves a gap, so that
/// releasing many views is not quadratic, and a walk survives any change to the list.
#[derive(Default)]
pub(crate) struct DependentList {
    slots: SmallVec<[(u64, Option<Receiver>); 1]>,
    next_serial: u64,
    gaps: usize,
    users: usize,
}

/// A walk over the dependents that were registered when it began, and still are.
#[derive(Default)]
pub(super) struct Walk {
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
    pub(super) fn add(&mut self, receiver: Receiver) -> u64 {
        let serial = self.next_serial;
        self.next_serial += 1;
        self.users += usize::from(receiver.is_user());
        self.slots.push((serial, Some(receiver)));
        serial
    }

    pub(super) fn remove(&mut self, serial: u64) -> Option<Receiver> {
        let index = self.index_of(serial)?;
        let receiver = self.slots[index].1.take()?;
        self.users -= usize::from(receiver.is_user());
        self.gaps += 1;
        if self.gaps * 2 > self.slots.len() {
            self.slots.retain(|(_, receiver)| receiver.is_some());
            self.gaps = 0;
        }
        Some(receiver)
    }

    pub(super) fn get(&self, serial: u64) -> Option<&Receiver> {
        self.slots[self.index_of(serial)?].1.as_ref()
    }

    fn index_of(&self, serial: u64) -> Option<usize> {
        self.slots.binary_search_by_key(&serial, |slot| slot.0).ok()
    }

    pub(crate) fn len(&self) -> usize {
        self.slots.len() - self.gaps
    }

    pub(super) fn has_users(&self) -> bool {
        self.users > 0
    }

    pub(super) fn serials(&self) -> impl Iterator<Item = u64> {
        self.slots
            .iter()
            .filter(|slot| slot.1.is_some())
            .map(|slot| slot.0)
    }

    #[inline]
    pub(super) fn next(&self, walk: &mut Walk) -> Option<(u64, Receiver)> {
        let end = *walk.end_serial.get_or_insert(self.next_serial);
        match self.slots.get(walk.index_hint) {
            Some((serial, Some(receiver))) if *serial == walk.next_serial && *serial < end => {
                (walk.index_hint, walk.next_serial) = (walk.index_hint + 1, serial + 1);
                Some((*serial, receiver.clone()))
            }
            _ => self.seek(walk, end),
        }
    }

    /// For when dependents have been removed.
    fn seek(&self, walk: &mut Walk, end: u64) -> Option<(u64, Receiver)> {
        let start = self.slots.partition_point(|slot| slot.0 < walk.next_serial);
        let mut rest = self.slots[start..]
            .iter()
            .zip(start..)
            .take_while(|(slot, _)| slot.0 < end);
        let (index, serial, receiver) =
            rest.find_map(|(slot, index)| Some((index, slot.0, slot.1.clone()?)))?;
        (walk.index_hint, walk.next_serial) = (index + 1, serial + 1);
        Some((serial, receiver))
    }
}
