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
    last_key: Cell<Duration>,
}

impl TypeAhead {
    /// Returns the label that `key` leads to from `present`. A label that is `None` cannot be
    /// chosen.
    ///
    /// One letter, typed again and again, goes round the labels that start with it; digits spell a
    /// number. A letter that spells nothing with those before starts afresh, and any other key ends
    /// the name.
    pub(crate) fn follow(
        &self,
        ui: &Ui,
        key: &Keystroke,
        labels: &[Option<&str>],
        present: Option<usize>,
    ) -> Option<usize> {
        let is_quick = ui.now() < self.last_key.replace(ui.now()) + PAUSE;
        let earlier = Some(self.typed.take())
            .filter(|_| is_quick)
            .unwrap_or_default();
        let Key::Char(letter) = key.key else {
            return None;
        };
        if key.text.is_empty() {
            return None;
        }
        let find = |start: &str, first: usize| {
            let mut round = (0..labels.len()).map(|step| (first + step) % labels.len());
            round.find(|&index| {
                labels[index].is_some_and(|label| label.to_lowercase().starts_with(start))
            })
        };
        let name = format!("{earlier}{letter}");
        let goes_on_spelling = earlier
            .chars()
            .any(|before| before != letter || letter.is_ascii_digit());
        if goes_on_spelling && let Some(index) = find(&name, present.unwrap_or(0)) {
            self.typed.replace(name);
            return Some(index);
        }
        if letter == ' ' {
            return None;
        }
        // Kept though it repeats, so that l, l, o still reaches "Lloyd".
        let is_repeat = earlier.chars().all(|before| before == letter);
        self.typed
            .replace(if is_repeat { name } else { letter.into() });
        find(&letter.to_string(), present.map_or(0, |index| index + 1))
    }
}
