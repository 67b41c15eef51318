//! Picks messages out of a trace by the words in their lines.

use mvc_core::TracedMessage;

/// The words that match only a message with that selector. They are also parts of names, and
/// `-display` must not hide all that a `DisplayTextView` is sent.
const WHOLE_SELECTORS: [&str; 5] = ["changed", "update", "display", "close", "handle"];

/// A parsed filter, as [`Trace::filtered`](super::Trace::filtered) describes it.
pub(crate) struct Filter {
    terms: Vec<Term>,
}

/// One condition of a filter, such as `changed|update` or `-display`.
struct Term {
    /// Whether a message must have one of the words, or else must have none.
    is_wanted: bool,
    /// The words, in lower case.
    words: Vec<String>,
}

impl Filter {
    pub(crate) fn new(filter: &str) -> Self {
        let terms = filter
            .split_whitespace()
            .map(Term::parse)
            .filter(|term| !term.words.is_empty())
            .collect();
        Self { terms }
    }

    /// Whether `message` meets every term.
    pub(crate) fn passes(&self, message: &TracedMessage) -> bool {
        if self.terms.is_empty() {
            return true;
        }
        let line = message.to_string().to_lowercase();
        self.terms.iter().all(|term| term.is_met_by(message, &line))
    }
}

impl Term {
    fn parse(text: &str) -> Self {
        let words = text
            .trim_start_matches('-')
            .split('|')
            .filter(|word| !word.is_empty())
            .map(str::to_lowercase)
            .collect();
        Self {
            is_wanted: !text.starts_with('-'),
            words,
        }
    }

    /// Whether `message`, which prints in lower case as `line`, meets this condition.
    fn is_met_by(&self, message: &TracedMessage, line: &str) -> bool {
        let has_a_word = self.words.iter().any(|word| {
            if WHOLE_SELECTORS.contains(&word.as_str()) {
                message.selector == word
            } else {
                line.contains(word)
            }
        });
        has_a_word == self.is_wanted
    }
}
