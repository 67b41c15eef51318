//! Seeded property tests: a collection against a `Vec`, and a listing against working it out
//! afresh.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::support::*;

/// A change to a collection of numbers. An index is taken modulo the length.
#[derive(Clone, Debug)]
enum Change {
    /// Enough of them to split chunks.
    InsertMany {
        index: usize,
        count: u16,
    },
    Edit {
        index: usize,
        value: u16,
    },
    Remove {
        index: usize,
    },
    Move {
        index: usize,
        to: usize,
    },
    DropMultiplesOf(u16),
    GoBack {
        steps: usize,
    },
}

fn changes() -> impl Strategy<Value = Vec<Change>> {
    let index = || 0..2000_usize;
    let change = prop_oneof![
        (index(), 1..300_u16).prop_map(|(index, count)| Change::InsertMany { index, count }),
        (index(), 0..300_u16).prop_map(|(index, value)| Change::Edit { index, value }),
        index().prop_map(|index| Change::Remove { index }),
        (index(), index()).prop_map(|(index, to)| Change::Move { index, to }),
        (1..9_u16).prop_map(Change::DropMultiplesOf),
        (0..4_usize).prop_map(|steps| Change::GoBack { steps }),
    ];
    prop::collection::vec(change, 1..25)
}

/// A collection, and what it should hold.
#[derive(Clone, Default)]
struct Twins {
    collection: Collection<u16>,
    plain: Vec<(ItemKey, u16)>,
}

impl Twins {
    /// Returns what the last of `past` comes to with `change`.
    fn after(past: &[Self], change: &Change) -> Self {
        let mut twins = past.last().cloned().unwrap_or_default();
        let Self { collection, plain } = &mut twins;
        let len = plain.len();
        match *change {
            Change::InsertMany { index, count } => {
                for value in 0..count {
                    let index = index % (len + 1) + usize::from(value / 2);
                    plain.insert(index, (collection.insert(index, value), value));
                }
            }
            _ if len == 0 => {}
            Change::Edit { index, value } => {
                collection[plain[index % len].0] = value;
                plain[index % len].1 = value;
            }
            Change::Remove { index } => {
                let (key, value) = plain.remove(index % len);
                assert_eq!(collection.remove(key), Some(value));
            }
            Change::Move { index, to } => {
                let entry = plain.remove(index % len);
                plain.insert(to.min(len - 1), entry);
                assert!(collection.move_to(entry.0, to));
            }
            Change::DropMultiplesOf(factor) => {
                collection.retain(|value| value % factor != 0);
                plain.retain(|(_, value)| value % factor != 0);
            }
            Change::GoBack { steps } => return past[past.len().saturating_sub(steps + 1)].clone(),
        }
        twins
    }

    fn values(&self) -> Vec<u16> {
        self.plain.iter().map(|&(_, value)| value).collect()
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 32,
        rng_seed: RngSeed::Fixed(1983),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_collection_and_all_its_earlier_clones_agree_with_vectors(changes in changes()) {
        let mut past = Vec::new();
        for change in &changes {
            past.push(Twins::after(&past, change));
        }
        let last = past.last().unwrap();
        for twins in &past {
            let Twins { collection, plain } = twins;
            let entries: Vec<_> = collection.keys().zip(collection.iter().copied()).collect();
            prop_assert_eq!(&entries, plain);
            prop_assert_eq!(collection.len(), plain.len());
            for (index, (key, value)) in plain.iter().enumerate().step_by(17) {
                prop_assert_eq!(collection.get(*key), Some(value));
                prop_assert_eq!(collection.index_of(*key), Some(index));
            }
            prop_assert_eq!(collection, &Collection::from(twins.values()));
            prop_assert_eq!(*collection == last.collection, twins.values() == last.values());
        }
    }

    #[test]
    fn a_listing_shows_what_filtering_and_sorting_afresh_would(changes in changes()) {
        let app = Harness::new();
        let source = app.ui().model(Collection::new());
        let rows = Listing::of(&app, source, |value: &u16, _| !value.is_multiple_of(5));
        rows.change(&app, |rows| rows.sort_by(|value| value % 7));

        let mut past = Vec::new();
        for change in &changes {
            rows.perform(&app, |rows| rows.select_where(|value| value % 2 == 1)).unwrap();
            let selected: BTreeSet<_> = rows.read(&app, |rows| rows.selected_keys().collect());
            let twins = Twins::after(&past, change);
            source.set(&app, twins.collection.clone());

            let mut expected = twins.plain.clone();
            expected.retain(|(_, value)| value % 5 != 0);
            expected.sort_by_key(|(_, value)| value % 7);
            let shown: Vec<_> =
                rows.read(&app, |rows| rows.shown_keys().zip(rows.shown().copied()).collect());
            prop_assert_eq!(&shown, &expected);

            // Going back can bring back items that were selected, which then take over.
            if !matches!(change, Change::GoBack { .. }) {
                let keys = expected.iter().map(|&(key, _)| key);
                let still_selected: Vec<_> = keys.filter(|key| selected.contains(key)).collect();
                let now: Vec<_> = rows.read(&app, |rows| rows.selected_keys().collect());
                prop_assert_eq!(now, still_selected);
            }
            past.push(twins);
        }
    }
}
