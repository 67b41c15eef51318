//! Keeps track of the parts of a window that must be repainted.

use super::PixelRect;

/// How many rectangles are kept apart. Each costs a walk of the view tree, so any more than this
/// are merged into one.
const MOST_RECTANGLES: usize = 16;

/// The pixels that are out of date, as a few rectangles.
#[derive(Default)]
pub struct Damage {
    rectangles: Vec<PixelRect>,
}

impl Damage {
    /// Marks `area` as out of date, and merges it with each rectangle where that costs nothing.
    pub fn add(&mut self, mut area: PixelRect) {
        if area.is_empty() {
            return;
        }

        // A merge makes `area` larger, so that it may then merge with another.
        while let Some(index) = self
            .rectangles
            .iter()
            .position(|&known| is_merging_free(known, area))
        {
            area = area.union(self.rectangles.swap_remove(index));
        }

        if self.rectangles.len() == MOST_RECTANGLES {
            area = self.rectangles.drain(..).fold(area, PixelRect::union);
        }
        self.rectangles.push(area);
    }

    /// Whether nothing is out of date.
    pub fn is_empty(&self) -> bool {
        self.rectangles.is_empty()
    }

    /// Whether any of `area` is out of date.
    pub fn touches(&self, area: PixelRect) -> bool {
        self.rectangles
            .iter()
            .any(|known| !known.intersection(area).is_empty())
    }

    /// Returns the rectangles, which can overlap, and leaves nothing marked.
    pub fn take(&mut self) -> Vec<PixelRect> {
        std::mem::take(&mut self.rectangles)
    }
}

/// Whether the rectangle around both has no more pixels than the two have when painted apart.
fn is_merging_free(a: PixelRect, b: PixelRect) -> bool {
    a.union(b).area() <= a.area() + b.area()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn adjacent_rows_merge_and_distant_ones_do_not() {
        let mut damage = Damage::default();
        for top in [0, 20, 10, 100] {
            damage.add(PixelRect::at(0, top, 50, 10));
        }
        assert_eq!(
            damage.take(),
            [PixelRect::at(0, 0, 50, 30), PixelRect::at(0, 100, 50, 10)]
        );
        assert!(damage.is_empty());
    }
}
