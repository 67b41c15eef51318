//! A collection as a plain value, and the query that filters one.

use std::cell::Cell;

use crate::support::*;

thread_local! {
    static CLONES: Cell<usize> = const { Cell::new(0) };
    static COMPARISONS: Cell<usize> = const { Cell::new(0) };
}

/// A number that counts how often it is cloned and compared.
#[derive(Debug)]
struct Counted(usize);

impl Clone for Counted {
    fn clone(&self) -> Self {
        CLONES.set(CLONES.get() + 1);
        Self(self.0)
    }
}

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0 == other.0
    }
}

#[test]
fn an_edit_copies_one_item_and_a_comparison_looks_only_at_that() {
    let before: Collection<_> = (0..5000).map(Counted).collect();
    let mut after = before.clone();
    let key = after.keys().nth(3000).unwrap();

    after[key].0 = 7;
    assert_ne!(after, before);
    after[key].0 = 3000;
    assert_eq!(after, before);
    after.retain(|number| number.0 % 3 == 0);
    assert_eq!((CLONES.get(), COMPARISONS.get()), (1, 2));
}

#[test]
fn a_key_is_not_given_again_after_going_back_to_an_earlier_value() {
    let mut letters = Collection::from(['a']);
    let earlier = letters.clone();
    let first = letters.push('b');
    letters = earlier;
    assert_ne!(letters.push('c'), first);
    assert_eq!(letters.get(first), None);
    assert_eq!(letters.remove(first), None);
    assert!(!letters.move_to(first, 0));
}

#[test]
fn equality_goes_by_the_items_in_order_and_not_by_their_keys() {
    assert_eq!(Collection::from([1, 2]), Collection::from(vec![1, 2]));
    assert_ne!(Collection::from([1, 2]), Collection::from([2, 1]));
    assert_ne!(Collection::from([1, 2]), Collection::from([1]));

    let with_nan = Collection::from([f64::NAN]);
    assert_eq!(with_nan, with_nan.clone());
}

#[test]
fn it_is_iterated_and_sent_to_another_thread() {
    let mut numbers = Collection::from([1, 2, 3]);
    let before = numbers.clone();
    for number in &mut numbers {
        *number *= 10;
    }
    let sum = std::thread::scope(|scope| scope.spawn(|| numbers.iter().sum::<i32>()).join());
    assert_eq!(sum.unwrap(), 60);
    assert_eq!(format!("{before:?}"), "[1, 2, 3]");
    assert_eq!(Vec::from_iter(numbers), [10, 20, 30]);
}

#[cfg(feature = "serde")]
#[test]
fn it_is_stored_as_a_plain_sequence() {
    let numbers = Collection::from([3, 1]);
    assert_eq!(serde_json::to_string(&numbers).unwrap(), "[3,1]");
    assert_eq!(
        serde_json::from_str::<Collection<i32>>("[3,1]").unwrap(),
        numbers
    );
    assert!(serde_json::from_str::<Collection<i32>>("{}").is_err());
}

#[test]
fn a_query_matches_without_regard_to_case() {
    let matches = [
        ("", ""),
        ("OL", "bolt"),
        ("ol", "BOLT é"),
        ("ÉC", "déclic"),
        ("οδος", "ΟΔΟΣ"),
        ("istanbul", "İSTANBUL"),
        ("本", "日本語"),
    ];
    for (sought, text) in matches {
        assert!(Query::new(sought).is_in(text), "{sought} in {text}");
    }
    for (sought, text) in [("bolts", "bolt"), ("é", "bolt"), ("a", ""), ("[", "{")] {
        assert!(!Query::new(sought).is_in(text), "{sought} in {text}");
    }
    assert!(Query::new("bO").starts("Bolt") && !Query::new("ol").starts("Bolt"));
    assert!(Query::new("RU").is_in_printed(true) && !Query::new("RU").is_in_printed(false));
}
