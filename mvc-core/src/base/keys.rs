//! The keys under which a `Ui` stores models and views. Any layer can hold one, but only the layer
//! that stores the object, or one above it, can look it up.

use std::sync::atomic::{AtomicU32, Ordering};

slotmap::new_key_type! {
    /// Names a model.
    pub(crate) struct ModelKey;

    /// Names a view, and so its controller too.
    pub(crate) struct ViewKey;
}

/// Names a `Ui`. Slot maps cannot tell their keys apart, so each public handle also carries this.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct UiId(u32);

impl UiId {
    /// Returns an id that no other `Ui` has.
    pub(crate) fn unique() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// Who a dependent is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Identity {
    View(ViewKey),
    Model(ModelKey),
    /// A closure or another object, which has no key.
    Anonymous,
}
