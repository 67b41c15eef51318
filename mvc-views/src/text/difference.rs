//! Where a new text differs from an old one.

/// The one stretch of an old text that was replaced to give a new one, in bytes.
#[derive(Clone, Copy)]
pub(super) struct Difference {
    pub start: usize,
    old_end: usize,
    pub new_end: usize,
    /// Whether anything was left as it was.
    pub is_partial: bool,
}

impl Difference {
    pub(super) fn between(old: &str, new: &str) -> Self {
        let is_same = |(old, new): &(u8, u8)| old == new;
        let same_at_start = old.bytes().zip(new.bytes()).take_while(is_same).count();
        let from_end = old.bytes().rev().zip(new.bytes().rev());
        let most_at_end = old.len().min(new.len()) - same_at_start;
        let same_at_end = from_end.take(most_at_end).take_while(is_same).count();
        Self {
            start: new.floor_char_boundary(same_at_start),
            old_end: old.ceil_char_boundary(old.len() - same_at_end),
            new_end: new.ceil_char_boundary(new.len() - same_at_end),
            is_partial: same_at_start + same_at_end > 0,
        }
    }

    /// Returns where the place at `offset` of the old text is in the new one.
    pub(super) fn follow(self, offset: usize) -> usize {
        if offset > self.start && offset >= self.old_end {
            offset - self.old_end + self.new_end
        } else {
            offset.min(self.new_end)
        }
    }
}
