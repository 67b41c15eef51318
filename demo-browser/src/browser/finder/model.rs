//! The finder's model.

use smalltalk_mvc::icons::{self, Icon};
use smalltalk_mvc::prompts::{MenuItem, PickerModel, PickerRow};

use crate::source::{ClassKind, Library, NameSearch, Place};

/// What the user has typed, the classes and methods that match it, and the one that is selected.
#[derive(Debug)]
pub struct Finder {
    text: String,
    names: NameSearch,
    selection: Option<usize>,
    is_loading: bool,
}

impl Finder {
    pub fn on(library: &Library) -> Self {
        let mut names = NameSearch::new(library);
        names.search("");
        Self {
            text: String::new(),
            names,
            selection: None,
            is_loading: library.progress().is_some(),
        }
    }

    /// Searches `library` as it now is. A selection that the user has moved stays on its class or
    /// method. One at the top stays there, for a better match that has just been read.
    pub fn catch_up(&mut self, library: &Library) {
        let moved_to = self
            .selection
            .filter(|&row| row > 0)
            .map(|row| self.item(row));
        self.is_loading = library.progress().is_some();
        self.names = NameSearch::new(library);
        self.names.search(&self.text);

        self.selection = match moved_to {
            Some(found) => found
                .latest(library)
                .and_then(|found| self.names.row_of(&found)),
            None => (self.row_count() > 0).then_some(0),
        };
    }
}

impl PickerModel for Finder {
    type Item = Place;

    fn text(&self) -> &str {
        &self.text
    }

    fn search(&mut self, text: String) {
        self.names.search(&text);
        self.text = text;
    }

    fn row_count(&self) -> usize {
        self.names.row_count()
    }

    fn row(&self, row: usize) -> PickerRow {
        let found = self.item(row);
        PickerRow::new(MenuItem::new(found.to_string()).icon(icon_for(&found)))
            .detail(self.names.place(row))
            .matched(self.names.matched(row))
    }

    fn item(&self, row: usize) -> Place {
        self.names.found_at(row)
    }

    fn selection(&self) -> Option<usize> {
        self.selection
    }

    fn select(&mut self, row: Option<usize>) {
        self.selection = row;
    }

    fn empty_message(&self) -> String {
        if self.is_loading {
            "Nothing yet. Files are still being read…".into()
        } else {
            "No class or method matches".into()
        }
    }
}

fn icon_for(found: &Place) -> Icon {
    match found {
        Place::Class(class) if class.kind() == ClassKind::Trait => icons::DIAMOND,
        Place::Class(_) => icons::HEXAGON,
        Place::Method(_) => icons::CODE,
    }
}
