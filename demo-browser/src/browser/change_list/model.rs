//! The change list's model, and the words for a change.

use std::path::Path;

use jiff::tz::TimeZone;
use smalltalk_mvc::collections::{Collection, Query};

use crate::browser::difference;
use crate::saving::{Change, ChangeKind, Journal, Version};

/// The changes in a journal.
#[derive(Debug)]
pub struct ChangeList {
    journal: Journal,
    /// The newest first.
    pub changes: Collection<Change>,
    /// Why some or all of the journal could not be read.
    problem: Option<String>,
}

impl ChangeList {
    /// Reads `journal`.
    pub fn on(journal: Journal) -> Self {
        let mut list = Self {
            journal,
            changes: Collection::new(),
            problem: None,
        };
        list.read_again();
        list
    }

    /// Reads the journal. The changes that were listed keep their keys, and so any selection.
    pub fn read_again(&mut self) {
        let path = self.journal.path().display();
        let oldest_first = match self.journal.read() {
            Ok(contents) => {
                let count = contents.unreadable_lines;
                self.problem =
                    (count > 0).then(|| format!("{count} of the lines of {path} cannot be read"));
                contents.changes
            }
            Err(error) => {
                self.problem = Some(format!("Cannot read {path}: {error}"));
                Vec::new()
            }
        };

        let known = self.changes.len();
        let has_only_grown = known > 0 && oldest_first.get(known - 1) == self.changes.iter().next();
        if has_only_grown {
            for change in oldest_first.into_iter().skip(known) {
                self.changes.insert(0, change);
            }
        } else {
            self.changes.clear();
            self.changes.extend(oldest_first.into_iter().rev());
        }
    }

    /// Returns why it lists less than the user may expect.
    pub fn remark(&self) -> String {
        match &self.problem {
            Some(problem) => problem.clone(),
            None if self.changes.is_empty() => "Nothing has been accepted yet".into(),
            None => String::new(),
        }
    }
}

/// Returns whether each word of `filter` is in the change's row, its path or its texts.
pub fn matches(change: &Change, filter: &Query) -> bool {
    let Change { old, new, .. } = change;
    let is_found = |word: Query| {
        [
            &new.path,
            &old.text,
            &new.text,
            &summary(change),
            &local_time(change),
        ]
        .iter()
        .any(|text| word.is_in(text))
    };
    filter
        .as_str()
        .split_whitespace()
        .map(Query::new)
        .all(is_found)
}

pub fn difference_made(change: &Change) -> String {
    if change.kind == ChangeKind::Protocol {
        difference::of(&with_protocol(&change.old), &with_protocol(&change.new))
    } else {
        difference::of(&change.old.text, &change.new.text)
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

pub fn local_time(change: &Change) -> String {
    let time = change.time.to_zoned(TimeZone::system());
    time.strftime("%Y-%m-%d %H:%M").to_string()
}

pub fn file_name(change: &Change) -> String {
    let name = Path::new(&change.new.path).file_name().unwrap_or_default();
    name.to_string_lossy().into()
}

/// Returns what a change did, and whether it came from the change list.
pub fn summary(change: &Change) -> String {
    let note = if change.is_restore { " (restored)" } else { "" };
    effect(change) + note
}

fn effect(Change { kind, old, new, .. }: &Change) -> String {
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
        let list = ChangeList::on(Journal::at(path));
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
        assert!(list.changes.len() >= expected.len());
        for (change, (row, line)) in list.changes.iter().zip(expected) {
            assert_eq!(summary(change), row);
            let difference = difference_made(change);
            assert!(difference.contains(line), "{difference}");
            if change.kind == ChangeKind::Add {
                assert!(difference.starts_with('+'));
            }
        }
    }
}
