//! The palette's model: the commands, what the user has typed, and which command is selected.

use mvc_core::{AnyModel, Ui, tr};

use super::entry::Entry;
use crate::{PickerModel, PickerRow};

/// A search among a window's commands. A *row* is a place among those that match.
#[derive(Debug)]
pub(super) struct Palette {
    entries: Vec<Entry>,
    query: String,
    /// The index in `entries` of each row.
    rows: Vec<usize>,
    selected: Option<usize>,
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
        };
        palette.find_rows();
        palette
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

    /// Takes the commands as they now are. The selection stays on its command, even one that is now
    /// disabled, so that Enter never runs another than the user has seen.
    pub(super) fn set_entries(&mut self, entries: Vec<Entry>) {
        let selected = self.selected.map(|row| self.item(row));
        self.entries = entries;
        self.find_rows();
        self.selected = selected.and_then(|earlier| {
            self.rows
                .iter()
                .position(|&index| self.entries[index].succeeds(&earlier))
        });
    }

    fn entry(&self, row: usize) -> &Entry {
        &self.entries[self.rows[row]]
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

impl PickerModel for Palette {
    type Item = Entry;

    fn text(&self) -> &str {
        &self.query
    }

    /// Lists the commands that have each word of `text`.
    fn search(&mut self, text: String) {
        self.query = text;
        self.find_rows();
    }

    fn row_count(&self) -> usize {
        self.rows.len()
    }

    fn row(&self, row: usize) -> PickerRow {
        let entry = self.entry(row);
        PickerRow::new(entry.item.clone()).detail(&entry.place)
    }

    fn item(&self, row: usize) -> Entry {
        self.entry(row).clone()
    }

    fn selection(&self) -> Option<usize> {
        self.selected
    }

    fn select(&mut self, row: Option<usize>) {
        self.selected = row;
    }

    fn empty_message(&self) -> String {
        tr("No matching commands")
    }

    fn has_icons(&self) -> bool {
        self.entries.iter().any(|entry| entry.item.icon.is_some())
    }

    fn has_ticks(&self) -> bool {
        self.entries
            .iter()
            .any(|entry| entry.item.is_checked.is_some())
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
