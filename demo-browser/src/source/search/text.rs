//! Searches the text of methods.

use std::ops::Range;

use memchr::memmem::Finder;
use smalltalk_mvc::tools::LineEnd;

use super::folding::folded;
use crate::source::Method;
use crate::source::parallel::in_parallel;

/// How many methods one thread takes at a time.
const BATCH: usize = 1024;

/// A search for a text as a pane shows it. It matches in any case, unless it has a capital.
pub(in crate::source) struct TextSearch {
    sought: Finder<'static>,
    /// A part of the text that is the same in a file as in a pane. Most methods lack it, and need
    /// not be converted.
    clue: Finder<'static>,
    ignores_case: bool,
}

impl TextSearch {
    pub(in crate::source) fn new(sought: &str) -> Self {
        let ignores_case = !sought.contains(char::is_uppercase);
        let mut sought = LineEnd::Lf.convert(sought);
        if ignores_case {
            sought = folded(&sought);
        }
        let longest_word = sought
            .split(|character: char| !character.is_alphanumeric())
            .max_by_key(|word| word.len());
        Self {
            sought: Finder::new(&sought).into_owned(),
            clue: Finder::new(longest_word.unwrap_or_default()).into_owned(),
            ignores_case,
        }
    }

    /// Returns where it first is in `text`, which a pane shows.
    pub(in crate::source) fn first_in(&self, text: &str) -> Option<Range<usize>> {
        let start = self.find(&self.sought, text)?;
        Some(start..start + self.sought.needle().len())
    }

    /// Returns those of `methods` that have it.
    pub(in crate::source) fn select<'a>(
        &self,
        methods: impl Iterator<Item = &'a Method>,
    ) -> Vec<&'a Method> {
        filter_in_parallel(methods, |method| {
            self.find(&self.clue, stored_text(method)).is_some()
                && self.first_in(&method.text()).is_some()
        })
    }

    fn find(&self, finder: &Finder<'_>, text: &str) -> Option<usize> {
        if self.ignores_case {
            finder.find(folded(text).as_bytes())
        } else {
            finder.find(text.as_bytes())
        }
    }
}

/// Returns the text of `method` as its file has it, which takes no copying.
pub(super) fn stored_text(method: &Method) -> &str {
    &method.file.text[method.span()]
}

/// Returns those of `methods` that pass `test`, in order.
pub(super) fn filter_in_parallel<'a>(
    methods: impl Iterator<Item = &'a Method>,
    test: impl Fn(&Method) -> bool + Sync,
) -> Vec<&'a Method> {
    let methods: Vec<_> = methods.collect();
    let batches: Vec<_> = methods.chunks(BATCH).enumerate().collect();
    let mut passed = vec![Vec::new(); batches.len()];
    in_parallel(
        &batches,
        |&(number, batch)| {
            let kept = batch.iter().copied().filter(|method| test(method));
            (number, kept.collect())
        },
        |(number, kept)| passed[number] = kept,
    );
    passed.concat()
}
