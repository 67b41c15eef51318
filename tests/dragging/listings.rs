//! Reordering the items of a listing, with no code.

use smalltalk_mvc::collections::{Collection, Listing, ListingTable, ListingTree};
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub name: String,
    pub parent: Option<String>,
}

impl Item {
    /// Reads `name`, or `parent/name`.
    pub fn new(text: &str) -> Self {
        let mut parts = text.rsplit('/').map(String::from);
        Self {
            name: parts.next().unwrap(),
            parent: parts.next(),
        }
    }
}

pub type Rows = Model<Listing<Item>>;

pub fn items_of(text: &str) -> Collection<Item> {
    text.split_whitespace().map(Item::new).collect()
}

/// Returns the whole collection, as `items_of` reads it.
pub fn contents(app: &Harness, rows: Rows) -> String {
    let text_of = |item: &Item| match &item.parent {
        Some(parent) => format!("{parent}/{}", item.name),
        None => item.name.clone(),
    };
    rows.read(app, |rows| {
        rows.items()
            .iter()
            .map(text_of)
            .collect::<Vec<_>>()
            .join(" ")
    })
}

fn open<I: IntoView>(text: &str, make: impl FnOnce(Rows) -> I) -> (Harness, Rows) {
    Harness::open_returning(|ui| {
        let items = ui.model(items_of(text));
        History::of(ui, items);
        let rows = Listing::of(ui, items, |item, query| query.is_in(&item.name));
        ui.top_view(items, "Items")
            .size(400, 300)
            .content(make(rows))
            .open();
        rows
    })
}

fn table(rows: Rows) -> impl IntoView {
    ListingTable::on(rows)
        .column("Name", |item| item.name.clone())
        .sortable()
        .reorderable()
}

pub fn tree(rows: Rows) -> ListingTable<Item, String> {
    ListingTree::on(rows, |item| item.name.clone(), |item| item.parent.clone())
        .column("Name", |item| item.name.clone())
        .sortable()
}

fn nesting_tree(rows: Rows) -> impl IntoView {
    tree(rows).reparenting(|item, parent| item.parent = parent.map(|parent| parent.name.clone()))
}

#[test]
fn items_of_a_table_move_together_and_come_back_by_undo() {
    let (mut app, rows) = open("a b c d e", table);
    add_to_selection(app.click("a"), "e");
    drag_above(&mut app, "e", "d");
    assert_eq!(contents(&app, rows), "b c a e d");
    assert_eq!(selected(&app), ["a", "e"]);
    assert_eq!(contents(app.key(alt(Key::Up)), rows), "b a e c d");
    undo(&mut app);
    undo(&mut app);
    assert_eq!(contents(&app, rows), "a b c d e");
    assert_eq!(selected(&app), ["a", "e"]);
}

#[test]
fn an_item_of_a_list_moves() {
    let list = |rows: Rows| SelectionInListView::showing(rows, |item| item.name.clone());
    let (mut app, rows) = open("a b c", |rows| list(rows).reorderable());
    drag_below(&mut app, "a", "c");
    assert_eq!(contents(app.key(alt(Key::Up)), rows), "b a c");

    rows.change(&app, |rows| rows.sort_by(|item| item.name.clone()));
    drag_below(app.settle(), "b", "c");
    assert_eq!(contents(&app, rows), "b a c");
}

#[test]
fn under_a_filter_hidden_items_keep_their_order() {
    let (mut app, rows) = open("x1 a x2 b x3 c", table);
    rows.change(&app, |rows| rows.set_filter("x"));
    drag_above(app.settle(), "x1", "x3");
    assert_eq!(contents(&app, rows), "a x2 b x1 x3 c");
    assert_eq!(contents(app.key(alt(Key::Down)), rows), "a x2 b x3 x1 c");
}

#[test]
fn a_third_click_on_a_title_ends_the_sort_so_that_items_move_again() {
    let (mut app, rows) = open("b a c", table);
    drag_above(app.click("Name"), "c", "a");
    assert_eq!(contents(&app, rows), "b a c");
    drag_above(app.click("Name").click("Name"), "c", "a");
    assert_eq!(contents(&app, rows), "b c a");
}

#[test]
fn a_tree_that_is_only_reorderable_keeps_an_item_among_its_siblings() {
    let (mut app, rows) = open("a a/b a/c d", |rows| tree(rows).reorderable());
    app.click("a").key(Key::Right);
    assert_eq!(carry(&mut app, "b", "d").cursor(), Cursor::NotAllowed);
    app.release(MouseButton::Red).key(alt(Key::Left));
    assert_eq!(contents(&app, rows), "a a/b a/c d");
    drag_below(&mut app, "b", "c");
    drag_above(&mut app, "d", "a");
    assert_eq!(contents(&app, rows), "d a a/c a/b");
}

#[test]
fn a_reparenting_tree_takes_items_into_others_with_all_that_is_under_them() {
    let (mut app, rows) = open("a a/b c d", nesting_tree);
    add_to_selection(app.click("a").key(Key::Right), "b");
    add_to_selection(&mut app, "d");
    drag(&mut app, "a", "c");
    assert_eq!(contents(&app, rows), "a/b c c/a c/d");
    assert_eq!(selected(&app), ["a", "b", "d"]);
    assert_eq!(carry(&mut app, "c", "b").cursor(), Cursor::NotAllowed);
    app.release(MouseButton::Red).click("b").key(alt(Key::Left));
    assert_eq!(contents(&app, rows), "c c/a c/b c/d");
    assert_eq!(last_message(&app), "b moved to 2 of 3 in c");
}

#[test]
fn a_sorted_tree_still_takes_an_item_into_another() {
    let (mut app, rows) = open("c b a", nesting_tree);
    drag_above(app.click("Name"), "c", "a");
    assert_eq!(contents(&app, rows), "a/c b a");
    assert_eq!(selected(&app), ["c"]);
    drag(&mut app, "c", (100, 250));
    assert_eq!(contents(&app, rows), "c b a");
}
