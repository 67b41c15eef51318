//! What the user has changed in a listing's draft.

use std::sync::atomic::{AtomicU64, Ordering};

use super::ItemKey;

/// Tells one binding to a field of the draft from every other.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct FieldId(u64);

impl FieldId {
    pub(super) fn unique() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// The last value that was given to one field.
struct FieldEdit<T> {
    field: FieldId,
    apply: Box<dyn Fn(&mut T)>,
}

/// The edits to a draft. They are kept in place of an edited copy, which would take away whatever
/// has been changed meanwhile in the item's other fields.
pub(super) struct DraftEdits<T> {
    /// The item that was selected when they were made. They are for no other.
    item: Option<ItemKey>,
    /// Oldest first, since one field can be a part of another.
    edits: Vec<FieldEdit<T>>,
}

impl<T> DraftEdits<T> {
    pub(super) fn new() -> Self {
        Self {
            item: None,
            edits: Vec::new(),
        }
    }

    /// Notes an edit to the draft of `item`, and forgets any that were for another.
    pub(super) fn add(
        &mut self,
        item: Option<ItemKey>,
        field: FieldId,
        apply: impl Fn(&mut T) + 'static,
    ) {
        if self.item != item {
            self.clear();
            self.item = item;
        }
        self.edits.retain(|edit| edit.field != field);
        let apply = Box::new(apply);
        self.edits.push(FieldEdit { field, apply });
    }

    /// Makes the edits to `draft`, if they are for `item`.
    pub(super) fn apply(&self, item: Option<ItemKey>, draft: &mut T) {
        if self.item == item {
            for edit in &self.edits {
                (edit.apply)(draft);
            }
        }
    }

    pub(super) fn clear(&mut self) {
        self.edits.clear();
    }
}
