//! The change list's model.

use jiff::tz::TimeZone;

use crate::browser::difference;
use crate::browser::filter::passes;
use crate::saving::{Change, ChangeKind, Journal, Version};

/// The changes in a journal, listed with the newest first.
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

    /// Returns the difference that the selected change made.
    pub fn difference(&self) -> String {
        let Some(change) = self.selected_change() else {
            return String::new();
        };
        if change.kind == ChangeKind::Protocol {
            difference::of(&with_protocol(&change.old), &with_protocol(&change.new))
        } else {
            difference::of(&change.old.text, &change.new.text)
        }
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

/// Returns a method's text, under a line that names its protocol.
fn with_protocol(version: &Version) -> String {
    if version.categories.is_empty() {
        format!("Protocol: {}\n{}", version.protocol, version.text)
    } else {
        let categories = version.categories.join(", ");
        format!("Categories: {categories}\n{}", version.text)
    }
}

/// Returns what the filter looks in: the row, the path and both texts.
fn searchable_text(change: &Change) -> String {
    let Change { old, new, .. } = change;
    format!("{} {} {} {}", label(change), new.path, old.text, new.text)
}

/// Returns a change's row: its local time, and what it did.
fn label(change: &Change) -> String {
    let time = change.time.to_zoned(TimeZone::system());
    let time = time.strftime("%Y-%m-%d %H:%M");
    let note = if change.is_restore { " (restored)" } else { "" };
    format!("{time}   {}{note}", summary(change))
}

fn summary(Change { kind, old, new, .. }: &Change) -> String {
    match kind {
        ChangeKind::Edit => match (old.method(), new.method()) {
            (Some(before), Some(after)) if before.selector != after.selector => {
                format!("Renamed {old} to {}", after.selector)
            }
            _ => format!("Edited {new}"),
        },
        ChangeKind::Add => format!("Added {new}"),
        ChangeKind::Remove => format!("Removed {old}"),
        ChangeKind::Protocol if new.protocol.is_empty() => {
            format!("Took {new} out of its protocol")
        }
        ChangeKind::Protocol => format!("Moved {new} to the protocol {}", new.protocol),
        ChangeKind::Definition => format!("Edited the definition of {new}"),
        ChangeKind::Comment => format!("Edited the comment of {new}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_change_has_its_own_row_and_difference() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/journal-version-2.jsonl");
        let mut list = ChangeList::on(Journal::at(path));
        let expected = [
            ("Edited the comment of Kettle", "+\tI boil.\n"),
            (
                "Edited the definition of Kettle",
                "+\t\tinstanceVariableNames: 'heat spout'\n",
            ),
            ("Removed Kettle boil", "-\tboil\n"),
            (
                "Moved Kettle pour to the protocol serving",
                "-\tProtocol: heating\n",
            ),
            ("Added Kettle pour", "+\tpour\n"),
        ];
        for (row, (summary, line)) in expected.into_iter().enumerate() {
            list.select(Some(row));
            assert!(list.row(row).ends_with(summary), "{}", list.row(row));
            assert!(list.difference().contains(line), "{}", list.difference());
        }
        assert!(list.difference().starts_with('+'));
    }
}
