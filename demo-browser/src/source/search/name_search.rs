//! Finds any class or method by words of its name, the best first.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::name_index::{Cost, NO_MATCH, NameIndex, WordCosts};
use super::narrowing::Narrowing;
use super::twins::{Location, are_twins, path_end, tell_apart};
use super::words::{self, Word};
use crate::source::{Class, Language, Library, Method, Place};

/// A search among the names of one version of a library. A *row* is a place among the classes and
/// methods that match.
pub struct NameSearch {
    classes: Arc<Vec<Class>>,
    methods: Arc<Vec<Method>>,
    index: NameIndex,
    hits: Narrowing<Word, Hit>,
    /// The hits, the best first.
    rows: Vec<Row>,
    /// What tells each twin from the others, by its entry. It is worked out once one of them shows.
    twin_places: RefCell<HashMap<usize, String>>,
}

/// An entry of the index that has matched each word so far.
#[derive(Clone, Copy)]
struct Hit {
    entry: u32,
    /// The sum of the words' costs, each where it matches best.
    cost: Cost,
    /// The least sum with one of the words in the name. It is [`NO_MATCH`] if they match only the
    /// owner.
    cost_with_name: Cost,
    name_length: u8,
}

#[derive(Clone, Copy)]
struct Row {
    entry: u32,
    /// What the rows are sorted by.
    order: u32,
}

impl NameSearch {
    /// Makes one that has no rows until it [searches](Self::search).
    pub fn new(library: &Library) -> Self {
        let classes = library.classes().clone();
        let methods = library.methods().clone();
        let index = NameIndex::new(&classes, &methods);
        let everything = (0..index.len()).map(|entry| Hit {
            entry: entry as u32,
            cost: 0,
            cost_with_name: NO_MATCH,
            name_length: index.name_length(entry).try_into().unwrap_or(u8::MAX),
        });
        Self {
            classes,
            methods,
            hits: Narrowing::of(everything.collect()),
            index,
            rows: Vec::new(),
            twin_places: RefCell::default(),
        }
    }

    /// Lists what matches `text`. With no words, that is everything.
    pub fn search(&mut self, text: &str) {
        self.hits.narrow(words::parse(text), |word, hits| {
            let costs_of = self.index.costs_of(word);
            let mut kept = Vec::with_capacity(hits.len());
            for hit in hits {
                let hit = hit.with_word(costs_of(hit.entry as usize));
                if hit.cost != NO_MATCH {
                    kept.push(hit);
                }
            }
            kept
        });

        let rows = self.hits.rows().iter().map(|&hit| self.row_for(hit));
        self.rows = rows.collect();
        self.rows.sort_by_key(|row| row.order);
    }

    /// Puts matches of the name before those of only the owner, and then goes by cost, by kind and
    /// by the length of the name.
    fn row_for(&self, hit: Hit) -> Row {
        let is_method = u8::from(hit.entry as usize >= self.classes.len());
        let order = if hit.cost_with_name == NO_MATCH {
            [NO_MATCH, hit.cost, is_method, 0]
        } else {
            [hit.cost_with_name, 0, is_method, hit.name_length]
        };
        Row {
            entry: hit.entry,
            order: u32::from_be_bytes(order),
        }
    }

    /// Returns how many match.
    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    /// Returns what is in `row`, which must be there.
    pub fn found_at(&self, row: usize) -> Place {
        self.found_in(self.rows[row].entry as usize)
    }

    /// Returns the row of `found`, if it matches.
    pub fn row_of(&self, found: &Place) -> Option<usize> {
        let entry = match found {
            Place::Class(class) => self.classes.iter().position(|other| other == class)?,
            Place::Method(method) => {
                self.classes.len() + self.methods.iter().position(|other| other == method)?
            }
        };
        self.rows.iter().position(|row| row.entry as usize == entry)
    }

    /// Returns the bytes that the words match in the name of `row`, as [`Place`] displays that.
    pub fn matched(&self, row: usize) -> Vec<Range<usize>> {
        let entry = self.rows[row].entry as usize;
        let length = self.found_in(entry).to_string().len();
        self.hits
            .words()
            .flat_map(|word| self.index.matched(entry, word, length))
            .collect()
    }

    /// Returns where `row` belongs: what tells it from any twins, or else its category or its file.
    pub fn place(&self, row: usize) -> String {
        let entry = self.rows[row].entry as usize;
        if let Some(place) = self.twin_place(entry) {
            return place;
        }
        match self.found_in(entry) {
            found if found.language() == Language::Rust => path_end(found.path(), 2),
            Place::Class(class) => class.category().into(),
            Place::Method(method) => method.category().into(),
        }
    }

    /// Returns the index in the library of each method that matches, the best first.
    pub(in crate::source) fn method_indices(&self) -> impl Iterator<Item = usize> {
        let entries = self.rows.iter().map(|row| row.entry as usize);
        entries.filter_map(|entry| entry.checked_sub(self.classes.len()))
    }

    fn found_in(&self, entry: usize) -> Place {
        match entry.checked_sub(self.classes.len()) {
            Some(index) => Place::Method(self.methods[index].clone()),
            None => Place::Class(self.classes[entry].clone()),
        }
    }

    fn twin_place(&self, entry: usize) -> Option<String> {
        let mut known = self.twin_places.borrow_mut();
        if !known.contains_key(&entry) {
            let entries = self.twins_of(entry);
            if entries.len() == 1 {
                return None;
            }
            let twins: Vec<_> = entries.clone().map(|twin| self.found_in(twin)).collect();
            let places: Vec<_> = twins.iter().map(Location::of_place).collect();
            known.extend(entries.zip(tell_apart(&places)));
        }
        known.get(&entry).cloned()
    }

    /// Returns the entries that have the name of `entry`. They are next to each other.
    fn twins_of(&self, entry: usize) -> Range<usize> {
        let class_count = self.classes.len();
        let Some(index) = entry.checked_sub(class_count) else {
            return run_around(&self.classes, entry, |a, b| a.name() == b.name());
        };
        let run = run_around(&self.methods, index, are_twins);
        class_count + run.start..class_count + run.end
    }
}

/// Returns the longest range of `items` around `index` whose items are alike.
fn run_around<T>(items: &[T], index: usize, are_alike: impl Fn(&T, &T) -> bool) -> Range<usize> {
    let is_alike = |other: &&T| are_alike(&items[index], other);
    let before = items[..index].iter().rev().take_while(is_alike).count();
    let from_here = items[index..].iter().take_while(is_alike).count();
    index - before..index + from_here
}

impl fmt::Debug for NameSearch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NameSearch")
            .field("names", &self.index.len())
            .field("rows", &self.rows.len())
            .finish()
    }
}

impl Hit {
    /// Returns it after one more word. Its cost is [`NO_MATCH`] if that does not match.
    fn with_word(self, costs: WordCosts) -> Self {
        let least = costs.in_name.min(costs.in_scope);
        let with_earlier_word = self.cost_with_name.saturating_add(least);
        let with_this_word = self.cost.saturating_add(costs.in_name);
        Self {
            cost: self.cost.saturating_add(least),
            cost_with_name: with_earlier_word.min(with_this_word),
            ..self
        }
    }
}
