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
    fn apply(&mut self, change: Change) {
        match change {
            Change::Insert(at) => {
                self.items.insert(
                    at % (self.items.len() + 1),
                    Item {
                        id: self.next_id,
                        value: "-".into(),
                    },
                );
                self.next_id += 1;
            }
            Change::Remove(at) if self.items.len() > 1 => {
                _ = self.items.remove(at % self.items.len())
            }
            Change::Remove(_) => {}
            Change::Sort { is_descending } => {
                self.items.sort_by_key(|item| {
                    if is_descending {
                        u32::MAX - item.id
                    } else {
                        item.id
                    }
                });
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
        shelf.change(&*app, |it| it.apply(Change::Insert(at)));
    }
    let table = TableView::on(shelf, |it| it.items.len())
        .column("Name", |it, row| format!("item {}", it.items[row].id))
        .column("Value", |it, row| it.items[row].value.clone())
        .editable(|it, row, text| {
            it.items[row].value = text.into();
            it.writes.push((text.into(), it.items[row].id));
        })
        .selection(
            |it| {
                it.items
                    .iter()
                    .position(|item| Some(item.id) == it.selected)
            },
            |it, row| it.selected = row.map(|row| it.items[row].id),
        );
    show(
        app,
        if has_keys {
            table.keys(|it, row| it.items[row].id)
        } else {
            table
        },
    )
    .key(Key::Right);
    let due = Rc::new(RefCell::new(Vec::new()));
    let changes = due.clone();
    app.top_view().fork(async move |ui| {
        loop {
            ui.delay(TICK).await;
            for change in changes.take() {
                shelf.change(ui, |it| it.apply(change));
            }
        }
    });
    app.settle();
    (shelf, due)
}

/// The text in the cell's editor, and where that is.
fn editor(app: &Harness) -> Option<(String, Rect)> {
    app.described(Role::Field, "Cell")
        .map(|field| (field.value, field.area.unwrap()))
}

/// The item whose name is drawn beside `editor`: the one that the user sees the edit as being for.
fn item_beside(app: &Harness, shelf: Model<Shelf>, editor: Rect) -> u32 {
    let is_beside = |id: &u32| {
        app.find(&format!("item {id}"))
            .is_some_and(|name| (name.center().y - editor.center().y).abs() < 6.0)
    };
    shelf
        .read(app, |it| {
            it.items.iter().map(|item| item.id).collect::<Vec<_>>()
        })
        .into_iter()
        .find(is_beside)
        .unwrap()
}

fn check(steps: Vec<Step>, has_keys: bool) {
    let app = &mut Harness::new();
    let (shelf, due) = open(app, has_keys);
    let mut typed_for = None;
    let mut text_at_first = None;
    for (number, step) in steps.into_iter().enumerate() {
        let pending = editor(app)
            .map(|(text, _)| text)
            .filter(|text| Some(text) != text_at_first.as_ref());
        let writes_before = shelf.read(&*app, |it| it.writes.len());
        match step {
            Step::Wait(change) => {
                due.borrow_mut().push(change);
                app.advance(TICK);
            }
            Step::Type => _ = app.type_text(&format!("{number}!")),
            Step::Press(key) => _ = app.key(key),
            Step::Click { row } => _ = app.click((200, 37 + 24 * row)),
        }
        let writes = shelf.read(&*app, |it| it.writes[writes_before..].to_vec());
        for (text, id) in &writes {
            assert_eq!(
                (Some(text), Some(*id)),
                (pending.as_ref(), typed_for),
                "a value reached another item"
            );
        }
        let is_rescued = app.shows("Discard");
        if is_rescued {
            assert!(app.shows(pending.as_ref().unwrap()));
            let is_there = shelf.read(&*app, |it| {
                it.items.iter().any(|item| Some(item.id) == typed_for)
            });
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
                text_at_first = Some(text).filter(|_| !matches!(step, Step::Type));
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
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(1983), failure_persistence: None, ..Config::default() })]

    #[test]
    fn with_keys_no_value_reaches_an_item_that_it_was_not_typed_for(steps in steps()) {
        check(steps, true);
    }

    #[test]
    fn without_keys_no_value_reaches_an_item_that_it_was_not_typed_for(steps in steps()) {
        check(steps, false);
    }
}
