use mvc_core::TracedMessage;

/// These are also parts of names, and `-display` must not hide all that a DisplayTextView is sent.
const WHOLE_SELECTORS: [&str; 5] = ["changed", "update", "display", "close", "handle"];

/// What [`Trace::filtered`](super::Trace::filtered) describes.
pub(crate) struct Filter(Vec<Term>);

struct Term {
    is_wanted: bool,
    any_of: Vec<String>,
}

impl Filter {
    pub(crate) fn new(filter: &str) -> Self {
        let term = |word: &str| {
            let words = word
                .trim_start_matches('-')
                .split('|')
                .filter(|it| !it.is_empty());
            Term {
                is_wanted: !word.starts_with('-'),
                any_of: words.map(str::to_lowercase).collect(),
            }
        };
        Self(
            filter
                .split_whitespace()
                .map(term)
                .filter(|term| !term.any_of.is_empty())
                .collect(),
        )
    }

    pub(crate) fn passes(&self, message: &TracedMessage) -> bool {
        self.0.is_empty() || {
            let line = message.to_string().to_lowercase();
            let is_there = |word: &String| {
                if WHOLE_SELECTORS.contains(&&**word) {
                    message.selector == word
                } else {
                    line.contains(word)
                }
            };
            self.0
                .iter()
                .all(|term| term.any_of.iter().any(is_there) == term.is_wanted)
        }
    }
}
