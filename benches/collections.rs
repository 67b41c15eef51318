//! Filtering, sorting and undo in the example `ledger` with 100,000 entries, each through to the
//! repaint. `cargo bench --bench collections`

#[expect(dead_code, reason = "the example's `main`")]
#[path = "../examples/ledger/main.rs"]
mod ledger;

use std::time::Instant;

use jiff::civil::date;
use ledger::entry::{Category, Entry, Money};
use smalltalk_mvc::collections::{Collection, Listing};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

const ITEMS: u64 = 100_000;
const ROUNDS: usize = 11;
const PAYEES: [&str; 6] = [
    "Grocer",
    "Landlord",
    "Railway",
    "Cinema",
    "Baker",
    "Hardware store",
];

/// Returns an entry whose fields are in no order with `number`, nor with each other.
fn entry(number: u64) -> Entry {
    let scattered = number.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 20;
    let payee = PAYEES[(scattered / 7 % 6) as usize];
    Entry {
        date: date(2020, 1, 1) + jiff::Span::new().days((scattered % 3650) as i64),
        payee: format!("{payee} {}", scattered % 9973),
        category: Category::ALL[(scattered / 11 % 4) as usize],
        amount: Money((scattered % 99_991) as i64),
    }
}

/// The ledger's window, with its table, its running total, its sum and its chart.
struct Ledger {
    app: Harness,
    entries: Model<Collection<Entry>>,
    rows: Model<Listing<Entry>>,
}

impl Ledger {
    fn sorted_by(title: &str) -> Self {
        let mut app = Harness::new();
        app.set_catching_mistakes(false);
        let document = ledger::kind().new_document(app.ui(), (0..ITEMS).map(entry).collect());
        app.settle().click(title);
        let listing_of = |view: ViewRef<'_>| view.model()?.of_type::<Listing<Entry>>(view);
        let rows = app.top_view().with_all_sub_views().find_map(listing_of);
        let rows = rows.expect("the table shows a listing");

        // The cursor is far down, so the table must find its item and add up the totals to it.
        let middle = rows.read(&app, |rows| rows.shown_keys().nth(rows.len() / 2));
        let middle = middle.expect("there are entries");
        rows.perform(&app, |rows| rows.select(middle))
            .expect("selecting is never refused");
        app.settle();
        Self {
            app,
            entries: document.value(),
            rows,
        }
    }

    /// Returns the milliseconds from `key` to the repaint.
    fn time(&mut self, key: impl Into<Keystroke>) -> f64 {
        self.app.take_repainted_pixels();
        let start = Instant::now();
        self.app.key(key);
        let milliseconds = start.elapsed().as_secs_f64() * 1e3;
        assert!(self.app.take_repainted_pixels() > 0, "the key did nothing");
        milliseconds
    }

    fn time_filtering(&mut self) -> [f64; 4] {
        self.app.click("Filter");
        let keys = [
            Key::Char('r'),
            Key::Char('a'),
            Key::Backspace,
            Key::Backspace,
        ];
        let times = keys.map(|key| self.time(key));
        assert_eq!(self.rows.read(&self.app, Listing::len) as u64, ITEMS);
        times
    }

    /// Makes `change`, and returns the times to undo it and to redo it.
    fn time_undo(&mut self, change: impl FnOnce(&mut Listing<Entry>)) -> [f64; 2] {
        let before = self.entries.get(&self.app);
        self.rows.change(&self.app, change);
        self.app.settle();
        let times = ['z', 'y'].map(|letter| self.time(Keystroke::command(letter)));
        assert!(self.entries.get(&self.app) != before, "nothing was redone");
        self.app.key(Keystroke::command('z'));
        assert!(self.entries.get(&self.app) == before, "nothing was undone");
        times
    }
}

/// Returns the median of each of the times that `round` returns.
fn medians<const N: usize>(mut round: impl FnMut() -> [f64; N]) -> [f64; N] {
    let rounds: Vec<_> = (0..ROUNDS).map(|_| round()).collect();
    std::array::from_fn(|index| {
        let mut times: Vec<_> = rounds.iter().map(|times| times[index]).collect();
        times.sort_by(f64::total_cmp);
        times[ROUNDS / 2]
    })
}

fn edit_one(rows: &mut Listing<Entry>) {
    rows.change_selected(|entry| {
        entry.date += jiff::Span::new().days(1000);
        entry.payee.insert(0, 'Z');
    });
}

/// Removes 1,000 rows that are next to each other in the table, and scattered in the collection.
fn remove_a_thousand(rows: &mut Listing<Entry>) {
    let mut row = 0;
    let _selected = rows.select_where(|_| {
        row += 1;
        (50_000..51_000).contains(&row)
    });
    rows.remove_selected();
}

fn import(rows: &mut Listing<Entry>) {
    rows.change_items(|entries| entries.extend((ITEMS..ITEMS + 50_000).map(entry)));
}

fn main() {
    for title in ["Date", "Payee"] {
        println!("100,000 entries, sorted by {title}, ms:");
        let mut ledger = Ledger::sorted_by(title);
        let times = medians(|| ledger.time_filtering());
        println!("  the filter's first letter, its second, and Backspace twice: {times:.1?}");

        let mut ledger = Ledger::sorted_by(title);
        let times = medians(|| ledger.time_undo(edit_one));
        println!("  undo and redo of an edit in that column: {times:.1?}");
        let times = medians(|| ledger.time_undo(remove_a_thousand));
        println!("  undo and redo of removing 1,000: {times:.1?}");
        let times = medians(|| ledger.time_undo(import));
        println!("  undo and redo of importing 50,000: {times:.1?}");
    }
}
