//! Choosing among labels by typing the start of one.

use std::cell::{Cell, RefCell};
use std::time::Duration;

use mvc_core::{Key, Keystroke, Ui};

/// Letters that are typed sooner than this after one another spell one name.
const PAUSE: Duration = Duration::from_secs(1);

/// The letters that have been typed in quick succession.
#[derive(Debug, Default)]
pub(crate) struct TypeAhead {
    typed: RefCell<String>,
    /// When the last key came, by the UI's clock.
    last_key: Cell<Duration>,
}

impl TypeAhead {
    /// Returns the label that `key` leads to from `present`. A label that is `None` cannot be
    /// chosen.
    pub(crate) fn follow(
        &self,
        ui: &Ui,
        key: &Keystroke,
        labels: &[Option<&str>],
        present: Option<usize>,
    ) -> Option<usize> {
        self.search(ui, key, present, |prefix, first| {
            find_label(labels, prefix, first)
        })
    }

    /// Returns the index that `key` leads to from `present`. `find` returns the first label that
    /// starts with a prefix in lower case, looking from an index and going round.
    ///
    /// One letter, typed again and again, goes round the labels that start with it; digits spell a
    /// number. A letter that spells nothing with those before starts afresh, and any other key ends
    /// the name.
    pub(crate) fn search(
        &self,
        ui: &Ui,
        key: &Keystroke,
        present: Option<usize>,
        find: impl Fn(&str, usize) -> Option<usize>,
    ) -> Option<usize> {
        let earlier = self.take_recent_letters(ui.now());
        let Key::Char(letter) = key.key else {
            return None;
        };
        if key.text.is_empty() {
            return None;
        }

        let name = format!("{earlier}{letter}");
        let is_repeat = earlier.chars().all(|before| before == letter);
        let goes_on_spelling = !earlier.is_empty() && (!is_repeat || letter.is_ascii_digit());
        if goes_on_spelling && let Some(index) = find(&name, present.unwrap_or(0)) {
            self.typed.replace(name);
            return Some(index);
        }
        if letter == ' ' {
            return None;
        }

        // Keeps a repeated letter in the name, so that l, l, o still reaches "Lloyd".
        let kept = if is_repeat { name } else { letter.to_string() };
        self.typed.replace(kept);
        let next = present.map_or(0, |index| index + 1);
        find(&letter.to_string(), next)
    }

    /// Ends the name, so that the next letter starts another.
    pub(crate) fn clear(&self) {
        self.typed.take();
    }

    /// Notes a key at `now`, and takes the letters before it. After a pause there are none.
    fn take_recent_letters(&self, now: Duration) -> String {
        let letters = self.typed.take();
        let last_key = self.last_key.replace(now);
        if now < last_key + PAUSE {
            letters
        } else {
            String::new()
        }
    }
}

/// Returns the first label that starts with `prefix`, looking from index `first` and going round.
fn find_label(labels: &[Option<&str>], prefix: &str, first: usize) -> Option<usize> {
    let has_prefix = |label: &str| label.to_lowercase().starts_with(prefix);
    (0..labels.len())
        .map(|step| (first + step) % labels.len())
        .find(|&index| labels[index].is_some_and(has_prefix))
}
