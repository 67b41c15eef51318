//! The cache of shaped lines, of which each thread has one.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::ascii::AsciiShaper;
use super::source::LineSource;
use super::{Fonts, ShapedLine, with_fonts};

/// After a frame, a generation ends if this much new text has been shaped in it: a screen or two.
const BYTES_PER_GENERATION: usize = 4_000;
/// Where no frame comes, as when drawing on forms, a generation ends at this much.
const MOST_BYTES_PER_GENERATION: usize = 24_000;
/// What a line is taken to cost besides its text, so that short lines count too.
const BYTES_PER_LINE: usize = 16;

thread_local! {
    static CACHE: RefCell<LineCache> = RefCell::default();
}

/// Returns the line for `source`, and shapes it only if it is not in the cache.
pub(super) fn line_for(source: LineSource) -> ShapedLine {
    CACHE.with_borrow_mut(|cache| cache.line_for(source))
}

/// Empties the cache. New fonts can change how any line looks.
pub(super) fn clear() {
    CACHE.take();
}

/// Lets the caches of text drop what has not been used lately. Call it between frames, so that
/// however much text one frame shows, all of it stays cached.
pub fn age_caches() {
    CACHE.with_borrow_mut(|cache| cache.end_generation_if_over(BYTES_PER_GENERATION));
}

/// Shaped lines, in two generations. A line that is not asked for during a whole generation is
/// dropped.
#[derive(Default)]
struct LineCache {
    /// The lines that were asked for in this generation.
    young: FxHashMap<Rc<LineSource>, ShapedLine>,
    /// The lines that were asked for in the last generation, and not since.
    old: FxHashMap<Rc<LineSource>, ShapedLine>,
    /// How many bytes have been shaped in this generation.
    newly_shaped: usize,
    ascii: AsciiShaper,
}

impl LineCache {
    fn line_for(&mut self, source: LineSource) -> ShapedLine {
        if let Some(line) = self.young.get(&source) {
            return line.clone();
        }
        self.end_generation_if_over(MOST_BYTES_PER_GENERATION);

        let line = if let Some(line) = self.old.remove(&source) {
            line
        } else {
            self.newly_shaped += source.text.len() + BYTES_PER_LINE;
            ShapedLine::shape(source, &mut self.ascii)
        };
        self.young.insert(Rc::clone(line.source()), line.clone());
        line
    }

    /// Drops the old lines and makes the young ones old, if more than `bytes` have been shaped.
    fn end_generation_if_over(&mut self, bytes: usize) {
        if self.newly_shaped > bytes {
            self.old = std::mem::take(&mut self.young);
            self.newly_shaped = 0;
            with_fonts(Fonts::trim);
        }
    }
}
