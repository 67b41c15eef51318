//! The list of a view's subviews.

use slotmap::SlotMap;

use super::Node;
use crate::base::ViewKey;

/// The subviews of one view, first to last.
///
/// Each knows its slot, and leaves a gap there when it goes. So removing many, in any order, takes
/// linear time.
#[derive(Default)]
pub(super) struct SubViews {
    slots: Vec<Option<ViewKey>>,
    gaps: usize,
}

type Nodes = SlotMap<ViewKey, Node>;

impl SubViews {
    pub(super) fn iter(&self) -> impl DoubleEndedIterator<Item = ViewKey> {
        self.slots.iter().flatten().copied()
    }

    /// Makes `child` a subview of `parent`: just before the sibling `before`, or else the last.
    pub(super) fn insert(
        nodes: &mut Nodes,
        parent: ViewKey,
        child: ViewKey,
        before: Option<ViewKey>,
    ) {
        let end = nodes[parent].sub_views.slots.len();
        let slot = before.map_or(end, |sibling| nodes[sibling].slot);
        nodes[parent].sub_views.slots.insert(slot, Some(child));
        nodes[child].super_view = Some(parent);
        Self::number_from(nodes, parent, slot);
    }

    /// Takes `child` out of its super view.
    pub(super) fn remove(nodes: &mut Nodes, child: ViewKey) {
        let slot = nodes[child].slot;
        let Some(parent) = nodes[child].super_view.take() else {
            return;
        };
        let Some(Node { sub_views, .. }) = nodes.get_mut(parent) else {
            return;
        };
        sub_views.slots[slot] = None;
        sub_views.gaps += 1;
        if sub_views.gaps * 2 > sub_views.slots.len() {
            sub_views.slots.retain(Option::is_some);
            sub_views.gaps = 0;
            Self::number_from(nodes, parent, 0);
        }
    }

    /// Sorts the subviews of `parent` by their `place`.
    pub(super) fn sort_by_key<K: Ord>(
        nodes: &mut Nodes,
        parent: ViewKey,
        place: impl Fn(ViewKey) -> K,
    ) {
        if let Some(node) = nodes.get_mut(parent) {
            node.sub_views.slots.sort_by_key(|slot| slot.map(&place));
            Self::number_from(nodes, parent, 0);
        }
    }

    /// Tells each subview from the slot `first` on where it is now.
    fn number_from(nodes: &mut Nodes, parent: ViewKey, first: usize) {
        for slot in first..nodes[parent].sub_views.slots.len() {
            if let Some(child) = nodes[parent].sub_views.slots[slot] {
                nodes[child].slot = slot;
            }
        }
    }
}
