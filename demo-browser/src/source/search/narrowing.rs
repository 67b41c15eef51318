//! Narrows a list word by word, and remembers each step.

use std::collections::HashSet;
use std::hash::Hash;

/// What is left of a list after each of some words. A key changes only the last word as a rule, so
/// only the last step is taken again.
pub(super) struct Narrowing<Word, Row> {
    all: Vec<Row>,
    steps: Vec<Step<Word, Row>>,
}

struct Step<Word, Row> {
    word: Word,
    left: Vec<Row>,
}

impl<Word: Clone + Eq + Hash, Row> Narrowing<Word, Row> {
    pub(super) fn of(all: Vec<Row>) -> Self {
        Self {
            all,
            steps: Vec::new(),
        }
    }

    /// Narrows the whole list by `words`. `keep` returns those of some rows that match one word.
    pub(super) fn narrow(
        &mut self,
        mut words: Vec<Word>,
        keep: impl Fn(&Word, &[Row]) -> Vec<Row>,
    ) {
        let mut seen = HashSet::new();
        words.retain(|word| seen.insert(word.clone()));

        let unchanged = self
            .words()
            .zip(&words)
            .take_while(|(old, new)| old == new)
            .count();
        self.steps.truncate(unchanged);
        for word in words.into_iter().skip(unchanged) {
            if self.rows().is_empty() {
                break;
            }
            let left = keep(&word, self.rows());
            self.steps.push(Step { word, left });
        }
    }

    /// Returns the words that it has been narrowed by.
    pub(super) fn words(&self) -> impl Iterator<Item = &Word> {
        self.steps.iter().map(|step| &step.word)
    }

    /// Returns the rows that match all the words.
    pub(super) fn rows(&self) -> &[Row] {
        self.steps.last().map_or(&self.all, |step| &step.left)
    }
}
