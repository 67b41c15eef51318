//! The palette's model: the commands, what the user has typed, and which command is selected.

use mvc_core::{AnyModel, Ui};

use super::entry::Entry;

/// A search among a window's commands. A *row* is a place among those that match.
#[derive(Debug)]
pub(super) struct Palette {
    entries: Vec<Entry>,
    query: String,
    /// The index in `entries` of each row.
    rows: Vec<usize>,
    selected: Option<usize>,
    chosen: Option<Entry>,
}

/// How well an entry matches. The best come first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    /// Its label starts with what was typed.
    Start,
    /// Its label has all the words.
    Label,
    /// Some of the words are in the names of its menus.
    Place,
}

impl Palette {
    pub(super) fn new(entries: Vec<Entry>) -> Self {
        let mut palette = Self {
            entries,
            query: String::new(),
            rows: Vec::new(),
            selected: None,
            chosen: None,
        };
        palette.search(String::new());
        palette
    }

    pub(super) fn query(&self) -> String {
        self.query.clone()
    }

    pub(super) fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn row(&self, row: usize) -> Option<&Entry> {
        Some(&self.entries[*self.rows.get(row)?])
    }

    /// Returns the selected row.
    pub(super) fn selected(&self) -> Option<usize> {
        self.selected
    }

    pub(super) fn chosen(&self) -> Option<&Entry> {
        self.chosen.as_ref()
    }

    /// Returns whether any command can have a tick.
    pub(super) fn has_ticks(&self) -> bool {
        self.entries
            .iter()
            .any(|entry| entry.item.is_checked.is_some())
    }

    /// Returns whether any of the commands has an icon.
    pub(super) fn has_icons(&self) -> bool {
        self.entries.iter().any(|entry| entry.item.icon.is_some())
    }

    /// Returns the models that the entries can depend on, each once.
    pub(super) fn models(&self, ui: &Ui) -> Vec<AnyModel> {
        let mut models = Vec::new();
        for model in self.entries.iter().flat_map(|entry| entry.models(ui)) {
            if !models.contains(&model) {
                models.push(model);
            }
        }
        models
    }

    /// Shows the commands that have each word of `query`, and selects the first that is enabled.
    pub(super) fn search(&mut self, query: String) {
        self.query = query;
        self.find_rows();
        self.selected = self.enabled_rows().first().copied();
    }

    /// Takes the commands as they now are. The selection stays on its command, even one that is now
    /// disabled, so that Enter never runs another than the user has seen.
    pub(super) fn set_entries(&mut self, entries: Vec<Entry>) {
        let selected = self.selected.and_then(|row| self.row(row).cloned());
        self.entries = entries;
        self.find_rows();
        self.selected = selected.and_then(|earlier| {
            self.rows
                .iter()
                .position(|&index| self.entries[index].succeeds(&earlier))
        });
    }

    /// Selects `row`, or nothing if that is disabled.
    pub(super) fn select(&mut self, row: Option<usize>) {
        self.selected = row.filter(|&row| self.is_enabled(row));
    }

    /// Selects the next enabled row, going round the end.
    pub(super) fn select_next(&mut self) {
        let enabled = self.enabled_rows();
        let next = enabled.iter().find(|&&row| Some(row) > self.selected);
        self.selected = next.or(enabled.first()).copied();
    }

    /// Selects the previous enabled row, going round the start.
    pub(super) fn select_previous(&mut self) {
        let enabled = self.enabled_rows();
        let previous = enabled.iter().rfind(|&&row| Some(row) < self.selected);
        self.selected = previous.or(enabled.last()).copied();
    }

    /// Selects the enabled row that is nearest to the one `distance` rows further down.
    pub(super) fn move_selection(&mut self, distance: isize) {
        let target = self.selected.unwrap_or(0).saturating_add_signed(distance);
        let enabled = self.enabled_rows().into_iter();
        self.selected = enabled.min_by_key(|row| row.abs_diff(target));
    }

    /// Chooses the selected command if it is enabled, and returns whether it is.
    pub(super) fn choose(&mut self) -> bool {
        let row = self.selected.filter(|&row| self.is_enabled(row));
        self.chosen = row.and_then(|row| self.row(row).cloned());
        self.chosen.is_some()
    }

    fn is_enabled(&self, row: usize) -> bool {
        self.row(row).is_some_and(|entry| entry.item.is_enabled)
    }

    fn enabled_rows(&self) -> Vec<usize> {
        (0..self.rows.len())
            .filter(|&row| self.is_enabled(row))
            .collect()
    }

    fn find_rows(&mut self) {
        let query = self.query.to_lowercase();
        let mut matches = Vec::new();
        for (index, entry) in self.entries.iter().enumerate() {
            if let Some(quality) = Match::of(entry, query.trim()) {
                matches.push((quality, index));
            }
        }
        matches.sort_unstable();
        self.rows = matches.into_iter().map(|(_, index)| index).collect();
    }
}

impl Match {
    /// Returns how `entry` matches `query`, which is in lower case, unless it lacks a word of that.
    fn of(entry: &Entry, query: &str) -> Option<Self> {
        let label = entry.item.label.to_lowercase();
        let place = entry.place.to_lowercase();
        let words = || query.split_whitespace();
        if label.starts_with(query) {
            Some(Self::Start)
        } else if words().all(|word| label.contains(word)) {
            Some(Self::Label)
        } else if words().all(|word| label.contains(word) || place.contains(word)) {
            Some(Self::Place)
        } else {
            None
        }
    }
}
