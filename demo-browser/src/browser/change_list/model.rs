use jiff::tz::TimeZone;
use similar::{ChangeTag, TextDiff};
use smalltalk_mvc::stock::Syntax;
use std::ops::Range;

use crate::browser::passes;
use crate::saving::{Change, Journal};

/// The accepts in a journal, the newest first.
#[derive(Debug)]
pub struct ChangeList {
    journal: Journal,
    filter: String,
    /// This and `listed` index `changes`, which only grow.
    chosen: Option<usize>,
    listed: Vec<usize>,
    note: String,
    changes: Vec<Change>,
}

impl ChangeList {
    pub fn on(journal: Journal) -> Self {
        let (filter, chosen, listed, note, changes) = Default::default();
        let mut list = Self {
            journal,
            filter,
            chosen,
            listed,
            note,
            changes,
        };
        list.read_again();
        list.select(Some(0));
        list
    }

    pub fn read_again(&mut self) {
        let (before, path) = (self.chosen().cloned(), self.journal.path().display());
        (self.changes, self.note) = match self.journal.read() {
            Ok((changes, 0)) => (changes, String::new()),
            Ok((changes, unread)) => (
                changes,
                format!("{unread} of the lines of {path} cannot be read"),
            ),
            Err(error) => (Vec::new(), format!("Cannot read {path}: {error}")),
        };
        self.chosen = self
            .changes
            .iter()
            .position(|it| Some(it) == before.as_ref());
        self.set_filter(self.filter.clone());
    }

    pub fn filter(&self) -> String {
        self.filter.clone()
    }

    /// It looks in the names, the path and both texts.
    pub fn set_filter(&mut self, filter: String) {
        let all_of = |it: &Change| {
            format!(
                "{} {} {} {}",
                label(it),
                it.new.path,
                it.old.text,
                it.new.text
            )
        };
        self.listed = (0..self.changes.len())
            .rev()
            .filter(|&index| passes(&filter, || all_of(&self.changes[index])))
            .collect();
        self.filter = filter;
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
            .position(|&index| Some(index) == self.chosen)
    }

    pub fn select(&mut self, row: Option<usize>) {
        self.chosen = row.and_then(|row| self.listed.get(row)).copied();
    }

    pub fn chosen(&self) -> Option<&Change> {
        self.changes.get(self.chosen?)
    }

    /// Every line of both texts, with `-` before what went and `+` before what came.
    pub fn difference(&self) -> String {
        let Some(change) = self.chosen() else {
            return String::new();
        };
        let [old, new] =
            [&change.old, &change.new].map(|it| it.text.split('\n').collect::<Vec<_>>());
        let sign = |tag| match tag {
            ChangeTag::Equal => ' ',
            ChangeTag::Delete => '-',
            ChangeTag::Insert => '+',
        };
        TextDiff::from_slices(&old, &new)
            .iter_all_changes()
            .map(|it| format!("{}\t{}\n", sign(it.tag()), it.value()))
            .collect()
    }

    pub fn syntax(&self, difference: &str) -> Vec<(Range<usize>, Syntax)> {
        let lines = difference.split_inclusive('\n').scan(0, |at, line| {
            Some((std::mem::replace(at, *at + line.len())..*at, line))
        });
        let kind = |line: &str| {
            [('-', Syntax::Removed), ('+', Syntax::Added)]
                .into_iter()
                .find(|it| line.starts_with(it.0))
        };
        lines
            .filter_map(|(range, line)| Some((range, kind(line)?.1)))
            .collect()
    }

    pub fn first_difference(&self, difference: &str) -> Option<Range<usize>> {
        self.syntax(difference)
            .first()
            .map(|(line, _)| line.start..line.start)
    }

    pub fn status(&self) -> String {
        match self.chosen() {
            _ if !self.note.is_empty() => self.note.clone(),
            Some(change) => change.new.path.clone(),
            None if self.changes.is_empty() => "Nothing has been accepted yet".into(),
            None => String::new(),
        }
    }
}

fn label(change: &Change) -> String {
    let (time, method) = (change.time.to_zoned(TimeZone::system()), &change.new.method);
    let between = if change.new.path.ends_with(".rs") {
        "::"
    } else {
        " "
    };
    format!(
        "{}   {}",
        time.strftime("%Y-%m-%d %H:%M"),
        [&*method.owner, &method.selector]
            .join(between)
            .trim_start_matches(between)
    )
}
