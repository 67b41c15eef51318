//! What a reader finds in one file: its methods and its problems.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::Arc;

use ecow::{EcoString, eco_format};

use super::Language;
use super::class::{ClassDefinition, TraitImpl};
use super::line_ends::LineRule;

/// Where in the system a method belongs. The methods of one protocol or one `impl` share a group.
/// There can be nearly as many groups as methods, so short names need no allocation.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct MethodGroup {
    /// The class's name: `Foo` or `Foo class`.
    pub owner: EcoString,
    pub is_class_side: bool,
    /// The class's category. It is empty where the file does not say.
    pub category: EcoString,
    pub protocol: EcoString,
    /// In Rust, the line that opens the `impl` or the `trait`.
    pub heading: EcoString,
    /// In Rust, the modules and functions around it, and its own `#[cfg]`s.
    pub scope: EcoString,
}

/// One side of a Smalltalk class.
#[derive(Clone, Copy)]
pub(super) struct ClassSide<'a> {
    pub class: &'a str,
    pub is_class_side: bool,
}

impl MethodGroup {
    /// Makes the group of one Smalltalk protocol.
    pub(super) fn in_class(side: ClassSide<'_>, category: &str, protocol: &str) -> Self {
        let ClassSide {
            class,
            is_class_side,
        } = side;
        let owner = if is_class_side {
            eco_format!("{class} class")
        } else {
            class.into()
        };
        Self {
            owner,
            is_class_side,
            category: category.into(),
            protocol: protocol.into(),
            ..Self::default()
        }
    }

    /// Returns the owner without `class`, whichever side it is.
    pub(super) fn class(&self) -> &str {
        self.owner.strip_suffix(" class").unwrap_or(&self.owner)
    }
}

/// A method as it lies in a file. A file can have millions, so it is kept small: most selectors
/// need no allocation, and 32 bits are enough for any offset in a file that is read.
#[derive(Debug)]
pub(super) struct Definition {
    pub group: Arc<MethodGroup>,
    pub selector: EcoString,
    pub line: u32,
    /// Its bytes in the file's text.
    pub bytes: Range<u32>,
    /// Where its list is in the file's [`ReferenceLists`].
    pub references: u32,
}

impl Definition {
    /// Returns its bytes in the file's text.
    pub(super) fn span(&self) -> Range<usize> {
        self.bytes.start as usize..self.bytes.end as usize
    }
}

/// For each method of a file, the [fingerprints](super::analysis::fingerprint) of the selectors
/// that it refers to. The lists lie end to end, each after its length.
#[derive(Default)]
pub(super) struct ReferenceLists(Vec<u64>);

impl ReferenceLists {
    /// Where every empty list is.
    pub(super) const EMPTY: u32 = 0;

    /// Adds a list, and returns where it is.
    pub(super) fn add(&mut self, fingerprints: &[u64]) -> u32 {
        if fingerprints.is_empty() {
            return Self::EMPTY;
        }
        self.0.push(fingerprints.len() as u64);
        let place = self.0.len() as u32;
        self.0.extend(fingerprints);
        place
    }

    /// Returns the list that is at `place`.
    pub(super) fn at(&self, place: u32) -> &[u64] {
        if place == Self::EMPTY {
            return &[];
        }
        let start = place as usize;
        &self.0[start..][..self.0[start - 1] as usize]
    }

    /// Frees the room that was kept for more lists.
    pub(super) fn finish(mut self) -> Self {
        self.0.shrink_to_fit();
        self
    }
}

/// Something that a reader could not make out.
pub(super) struct Problem {
    pub line: usize,
    pub message: &'static str,
}

/// A file's text, and what a reader has found in it so far.
pub(super) struct ParsedFile<'a> {
    pub text: &'a str,
    pub language: Language,
    pub line_rule: LineRule,
    pub definitions: Vec<Definition>,
    pub references: ReferenceLists,
    pub classes: Vec<ClassDefinition>,
    pub trait_impls: Vec<TraitImpl>,
    pub problems: Vec<Problem>,
    /// False if the reader may have mistaken where methods begin and end.
    pub is_sound: bool,
    /// Where each Smalltalk method ends that has a quote with no partner.
    pub unclosed_method_ends: Vec<usize>,
    groups: HashSet<Arc<MethodGroup>>,
    /// The offset up to which lines have been counted.
    counted_offset: usize,
    /// The line that `counted_offset` is on.
    counted_line: usize,
}

impl<'a> ParsedFile<'a> {
    pub(super) fn new(text: &'a str, language: Language) -> Self {
        Self {
            text,
            language,
            line_rule: LineRule::of(language, text),
            definitions: Vec::new(),
            references: ReferenceLists::default(),
            classes: Vec::new(),
            trait_impls: Vec::new(),
            problems: Vec::new(),
            is_sound: true,
            unclosed_method_ends: Vec::new(),
            groups: HashSet::new(),
            counted_offset: 0,
            counted_line: 1,
        }
    }

    /// Returns the file's one shared copy of `group`.
    pub(super) fn intern(&mut self, group: MethodGroup) -> Arc<MethodGroup> {
        if let Some(shared) = self.groups.get(&group) {
            return shared.clone();
        }
        let shared = Arc::new(group);
        self.groups.insert(shared.clone());
        shared
    }

    /// Records a problem at `offset`.
    pub(super) fn report(&mut self, offset: usize, message: &'static str) {
        let line = self.line_at(offset);
        self.problems.push(Problem { line, message });
    }

    /// Records a problem at `offset` that makes the file unsafe to write into.
    pub(super) fn report_unsound(&mut self, offset: usize, message: &'static str) {
        self.is_sound = false;
        self.report(offset, message);
    }

    /// Returns the line that `offset` is on. It counts on from the last call, so it is quick if
    /// offsets come in order.
    pub(super) fn line_at(&mut self, offset: usize) -> usize {
        if offset < self.counted_offset {
            self.counted_offset = 0;
            self.counted_line = 1;
        }
        let passed = &self.text[self.counted_offset..offset];
        self.counted_line += match self.line_rule {
            LineRule::Any => count_line_ends(passed),
            LineRule::LfOnly => memchr::memchr_iter(b'\n', passed.as_bytes()).count(),
        };
        self.counted_offset = offset;
        self.counted_line
    }

    /// Of several definitions of a Smalltalk method, keeps only the last.
    pub(super) fn keep_last_definitions(&mut self) {
        let mut seen = HashSet::with_capacity(self.definitions.len());
        // This is filled from the end, so popping it goes through the definitions in order.
        let mut is_last: Vec<_> = self
            .definitions
            .iter()
            .rev()
            .map(|method| seen.insert((&method.group.owner, &method.selector)))
            .collect();
        self.definitions.retain(|_| is_last.pop() == Some(true));
    }
}

/// Returns how many line ends `LineEnd::find_all` would find. Indexing counts through every file,
/// and these loops have no branches, so the compiler can vectorise them.
#[expect(clippy::needless_bitwise_bool, reason = "`&&` would be a branch")]
fn count_line_ends(text: &str) -> usize {
    let bytes = text.as_bytes();
    let crs_and_lfs = bytes
        .iter()
        .filter(|&&byte| byte == b'\r' || byte == b'\n')
        .count();
    let pairs = bytes
        .iter()
        .zip(bytes.iter().skip(1))
        .filter(|&(&first, &second)| (first == b'\r') & (second == b'\n'))
        .count();
    crs_and_lfs - pairs
}

#[cfg(test)]
mod tests {
    use smalltalk_mvc::tools::LineEnd;

    use super::*;

    #[test]
    fn the_quick_count_of_line_ends_agrees_with_the_frameworks() {
        for text in ["", "a", "\r", "\r\n", "\n\r", "é\r\r\n\n\rb\r\n"] {
            assert_eq!(
                count_line_ends(text),
                LineEnd::find_all(text).count(),
                "{text:?}"
            );
        }
    }
}
