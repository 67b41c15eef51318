//! The change list's model.

use std::ops::Range;
use std::path::Path;

use jiff::tz::TimeZone;
use similar::{ChangeTag, TextDiff};
use smalltalk_mvc::stock::Syntax;

use crate::browser::filter::passes;
use crate::saving::{Change, Journal};

/// The accepts in a journal, listed with the newest first.
#[derive(Debug)]
pub struct ChangeList {
    journal: Journal,
    filter: String,
    /// The selected change, as an index of `changes`.
    selected: Option<usize>,
    /// The change in each row, as an index of `changes`.
    listed: Vec<usize>,
    /// Why some or all of the journal could not be read.
    problem: Option<String>,
    /// All the changes, oldest first.
    changes: Vec<Change>,
}

impl ChangeList {
    /// Reads `journal`, and selects its newest change.
    pub fn on(journal: Journal) -> Self {
        let mut list = Self {
            journal,
            filter: String::new(),
            selected: None,
            listed: Vec::new(),
            problem: None,
            changes: Vec::new(),
        };
        list.read_again();
        list.select(Some(0));
        list
    }

    /// Reads the journal. The selected change stays selected if it is still there.
    pub fn read_again(&mut self) {
        let selected = self.selected_change().cloned();
        let path = self.journal.path().display();
        match self.journal.read() {
            Ok(contents) => {
                let count = contents.unreadable_lines;
                self.changes = contents.changes;
                self.problem =
                    (count > 0).then(|| format!("{count} of the lines of {path} cannot be read"));
            }
            Err(error) => {
                self.changes.clear();
                self.problem = Some(format!("Cannot read {path}: {error}"));
            }
        }
        self.selected = self
            .changes
            .iter()
            .position(|change| Some(change) == selected.as_ref());
        self.relist();
    }

    pub fn filter(&self) -> String {
        self.filter.clone()
    }

    pub fn set_filter(&mut self, filter: String) {
        self.filter = filter;
        self.relist();
    }

    fn relist(&mut self) {
        self.listed = (0..self.changes.len())
            .rev()
            .filter(|&index| passes(&self.filter, || searchable_text(&self.changes[index])))
            .collect();
    }

    pub fn row_count(&self) -> usize {
        self.listed.len()
    }

    pub fn row(&self, row: usize) -> String {
        label(&self.changes[self.listed[row]])
    }

    pub fn selection(&self) -> Option<usize> {
        self.listed
            .iter()
            .position(|&index| Some(index) == self.selected)
    }

    pub fn select(&mut self, row: Option<usize>) {
        self.selected = row.and_then(|row| self.listed.get(row)).copied();
    }

    pub fn selected_change(&self) -> Option<&Change> {
        self.changes.get(self.selected?)
    }

    /// Returns every line of the selected change's two texts, with `-` before what went and `+`
    /// before what came.
    pub fn difference(&self) -> String {
        let Some(change) = self.selected_change() else {
            return String::new();
        };
        let old_lines: Vec<_> = change.old.text.split('\n').collect();
        let new_lines: Vec<_> = change.new.text.split('\n').collect();

        let mut difference = String::new();
        for line in TextDiff::from_slices(&old_lines, &new_lines).iter_all_changes() {
            let sign = match line.tag() {
                ChangeTag::Equal => " ",
                ChangeTag::Delete => "-",
                ChangeTag::Insert => "+",
            };
            difference.extend([sign, "\t", line.value(), "\n"]);
        }
        difference
    }

    /// Returns the text of the status line.
    pub fn status(&self) -> String {
        if let Some(problem) = &self.problem {
            problem.clone()
        } else if let Some(change) = self.selected_change() {
            change.new.path.clone()
        } else if self.changes.is_empty() {
            "Nothing has been accepted yet".into()
        } else {
            String::new()
        }
    }
}

/// Returns the removed and the added lines of a [difference](ChangeList::difference).
pub fn colour_difference(difference: &str) -> Vec<(Range<usize>, Syntax)> {
    let mut coloured = Vec::new();
    let mut start = 0;
    for line in difference.split_inclusive('\n') {
        let end = start + line.len();
        if line.starts_with('-') {
            coloured.push((start..end, Syntax::Removed));
        } else if line.starts_with('+') {
            coloured.push((start..end, Syntax::Added));
        }
        start = end;
    }
    coloured
}

/// Returns a caret at the first line that differs, so that the pane scrolls to it.
pub fn start_of_first_difference(difference: &str) -> Option<Range<usize>> {
    let coloured = colour_difference(difference);
    let (line, _) = coloured.first()?;
    Some(line.start..line.start)
}

/// Returns what the filter looks in: the row, the path and both texts.
fn searchable_text(change: &Change) -> String {
    let Change { old, new, .. } = change;
    format!("{} {} {} {}", label(change), new.path, old.text, new.text)
}

/// Returns a change's row: its local time, and the method's name.
fn label(change: &Change) -> String {
    let time = change.time.to_zoned(TimeZone::system());
    let method = &change.new.method;
    let is_rust = Path::new(&change.new.path)
        .extension()
        .is_some_and(|extension| extension == "rs");
    let separator = if method.owner.is_empty() {
        ""
    } else if is_rust {
        "::"
    } else {
        " "
    };
    format!(
        "{}   {}{separator}{}",
        time.strftime("%Y-%m-%d %H:%M"),
        method.owner,
        method.selector
    )
}
