//! A task inserts, removes and sorts rows while random editing goes on.

use std::cell::RefCell;
use std::rc::Rc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::support::*;

const TICK: Duration = Duration::from_millis(10);

#[derive(Clone, Debug)]
struct Item {
    id: u32,
    /// The same in most rows, so that only the name tells them apart.
    value: String,
}

#[derive(Debug, Default)]
struct Shelf {
    items: Vec<Item>,
    next_id: u32,
    selected: Option<u32>,
    /// Each text that was accepted, and the item that got it.
    writes: Vec<(String, u32)>,
}

#[derive(Clone, Copy, Debug)]
enum Change {
    Insert(usize),
    Remove(usize),
    Sort { is_descending: bool },
}

impl Shelf {
    fn row_of(&self, id: Option<u32>) -> Option<usize> {
        self.items.iter().position(|item| Some(item.id) == id)
    }

    fn apply(&mut self, change: Change) {
        match change {
            Change::Insert(at) => {
                let item = Item {
                    id: self.next_id,
                    value: "-".into(),
                };
                self.items.insert(at % (self.items.len() + 1), item);
                self.next_id += 1;
            }
            Change::Remove(at) if self.items.len() > 1 => {
                self.items.remove(at % self.items.len());
            }
            Change::Remove(_) => {}
            Change::Sort { is_descending } => {
                self.items.sort_by_key(|item| item.id);
                if is_descending {
                    self.items.reverse();
                }
            }
        }
    }
}

#[derive(Clone, Debug)]
enum Step {
    /// Lets the task make a change.
    Wait(Change),
    Type,
    Press(Key),
    Click {
        row: u32,
    },
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let change = prop_oneof![
        (0..9_usize).prop_map(Change::Insert),
        (0..9_usize).prop_map(Change::Remove),
        any::<bool>().prop_map(|is_descending| Change::Sort { is_descending }),
    ];
    let key = prop::sample::select(vec![
        Key::Enter,
        Key::Enter,
        Key::Tab,
        Key::Up,
        Key::Down,
        Key::Escape,
    ]);
    let step = prop_oneof![
        3 => change.prop_map(Step::Wait),
        3 => Just(Step::Type),
        3 => key.prop_map(Step::Press),
        1 => (0..8_u32).prop_map(|row| Step::Click { row }),
    ];
    prop::collection::vec(step, 20..50)
}

/// Returns the model, and the changes that its task has yet to make.
fn open(app: &mut Harness, has_keys: bool) -> (Model<Shelf>, Rc<RefCell<Vec<Change>>>) {
    let shelf = model(app, Shelf::default());
    for at in 0..5 {
        shelf.change(&*app, |shelf| shelf.apply(Change::Insert(at)));
    }
    let table = TableView::on(shelf, |shelf| shelf.items.len())
        .column("Name", |shelf, row| format!("item {}", shelf.items[row].id))
        .column("Value", |shelf, row| shelf.items[row].value.clone())
        .editable(|shelf, row, text| {
            shelf.items[row].value = text.into();
            shelf.writes.push((text.into(), shelf.items[row].id));
        })
        .selection(
            |shelf| shelf.row_of(shelf.selected),
            |shelf, row| shelf.selected = row.map(|row| shelf.items[row].id),
        );
    let table = if has_keys {
        table.keys(|shelf, row| shelf.items[row].id)
    } else {
        table
    };
    show(app, table).key(Key::Right);

    let due = Rc::new(RefCell::new(Vec::new()));
    let changes = due.clone();
    app.top_view().fork(async move |ui| {
        loop {
            ui.delay(TICK).await;
            for change in changes.take() {
                shelf.change(ui, |shelf| shelf.apply(change));
            }
        }
    });
    app.settle();
    (shelf, due)
}

/// Returns the text in the cell's editor, and where that is.
fn editor(app: &Harness) -> Option<(String, Rect)> {
    app.described(Role::Field, "Cell")
        .map(|field| (field.value, field.area.unwrap()))
}

/// Returns the item whose name is drawn beside `editor`: the one that the user sees the edit as
/// being for.
fn item_beside(app: &Harness, shelf: Model<Shelf>, editor: Rect) -> u32 {
    let is_beside = |id: &u32| {
        app.find(&format!("item {id}"))
            .is_some_and(|name| (name.center().y - editor.center().y).abs() < 6.0)
    };
    let ids: Vec<_> = shelf.read(app, |shelf| {
        shelf.items.iter().map(|item| item.id).collect()
    });
    ids.into_iter().find(is_beside).unwrap()
}

/// Takes the steps, and checks that each edit reaches the item that it was typed for, is cancelled,
/// or is shown to the user.
fn check(steps: Vec<Step>, has_keys: bool) {
    let app = &mut Harness::new();
    let (shelf, due) = open(app, has_keys);
    // The item that the open editor belongs to, and its text if nothing had been typed when it
    // opened.
    let mut typed_for = None;
    let mut text_at_first = None;
    for (number, step) in steps.into_iter().enumerate() {
        let pending = editor(app)
            .map(|(text, _)| text)
            .filter(|text| Some(text) != text_at_first.as_ref());
        let writes_before = shelf.read(&*app, |shelf| shelf.writes.len());
        match step {
            Step::Wait(change) => {
                due.borrow_mut().push(change);
                app.advance(TICK);
            }
            Step::Type => {
                app.type_text(&format!("{number}!"));
            }
            Step::Press(key) => {
                app.key(key);
            }
            Step::Click { row } => {
                app.click((200, 37 + 24 * row));
            }
        }
        let writes = shelf.read(&*app, |shelf| shelf.writes[writes_before..].to_vec());
        for (text, id) in &writes {
            assert_eq!(Some(text), pending.as_ref(), "a value reached another item");
            assert_eq!(Some(*id), typed_for, "a value reached another item");
        }
        let is_rescued = app.shows("Discard");
        if is_rescued {
            assert!(app.shows(pending.as_ref().unwrap()));

            let is_there = shelf.read(&*app, |shelf| shelf.row_of(typed_for).is_some());
            assert!(!(has_keys && is_there), "an item with a key was not found");

            app.click("Discard");
        }
        let is_accounted_for =
            !writes.is_empty() || is_rescued || matches!(step, Step::Press(Key::Escape));
        if is_accounted_for {
            typed_for = None;
        }
        match editor(app) {
            Some((text, area)) if typed_for.is_none() => {
                typed_for = Some(item_beside(app, shelf, area));
                text_at_first = match step {
                    Step::Type => None,
                    _ => Some(text),
                };
            }
            Some(_) => {}
            None => {
                assert!(
                    pending.is_none() || is_accounted_for,
                    "{pending:?} was lost"
                );

                typed_for = None;
            }
        }
    }
    assert_eq!(app.stale_pixel(), None);
}

proptest! {
    #![proptest_config(Config {
        cases: 24,
        rng_seed: RngSeed::Fixed(1983),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn with_keys_no_value_reaches_an_item_that_it_was_not_typed_for(steps in steps()) {
        check(steps, true);
    }

    #[test]
    fn without_keys_no_value_reaches_an_item_that_it_was_not_typed_for(steps in steps()) {
        check(steps, false);
    }
}
