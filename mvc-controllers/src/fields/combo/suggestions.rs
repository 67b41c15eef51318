//! The texts that a combo box suggests, and finding those that fit what is typed.

use std::rc::Rc;

/// All the suggestions, in the application's order.
#[derive(Default)]
pub(super) struct Suggestions {
    texts: Vec<String>,
    /// Each in lower case, so that a search need not convert them all again.
    folded: Vec<String>,
}

impl Suggestions {
    pub(super) fn new(texts: Vec<String>) -> Self {
        let folded = texts.iter().map(|text| text.to_lowercase()).collect();
        Self { texts, folded }
    }

    pub(super) fn texts(&self) -> &[String] {
        &self.texts
    }

    /// Returns those that have `typed` in them, whatever its case. Those that start with it come
    /// first.
    pub(super) fn matching(self: &Rc<Self>, typed: &str) -> Matches {
        let sought = typed.trim_start().to_lowercase();
        let mut starting = Vec::new();
        let mut containing = Vec::new();
        for (index, text) in self.folded.iter().enumerate() {
            if text.starts_with(&sought) {
                starting.push(index);
            } else if text.contains(&sought) {
                containing.push(index);
            }
        }
        starting.append(&mut containing);
        Matches {
            suggestions: Rc::clone(self),
            indices: starting,
        }
    }
}

/// Some of the suggestions, in the order in which they are listed.
pub(super) struct Matches {
    suggestions: Rc<Suggestions>,
    indices: Vec<usize>,
}

impl Matches {
    pub(super) fn len(&self) -> usize {
        self.indices.len()
    }

    pub(super) fn text(&self, row: usize) -> &str {
        &self.suggestions.texts[self.indices[row]]
    }

    /// Returns the number by which a screen reader knows `row`, however the list is narrowed.
    pub(super) fn number(&self, row: usize) -> u64 {
        self.indices[row] as u64
    }

    pub(super) fn row_with_number(&self, number: u64) -> Option<usize> {
        (0..self.len()).find(|&row| self.number(row) == number)
    }

    pub(super) fn row_with_text(&self, text: &str) -> Option<usize> {
        (0..self.len()).find(|&row| self.text(row) == text)
    }
}
