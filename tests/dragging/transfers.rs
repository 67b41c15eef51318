//! Rows that are dragged out of their view, and rows as targets.

use smalltalk_mvc::collections::{Collection, Listing, ListingTable};
use smalltalk_mvc::dragging::AcceptDrops;
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::hosting::in_each_hosting;
use crate::listings::{Item, Rows, contents, items_of, tree};
use crate::support::*;

#[derive(Clone, Debug, PartialEq)]
struct Board {
    left: Collection<Item>,
    right: Collection<Item>,
}

fn listings(ui: &Ui, left: &str, right: &str) -> (Rows, Rows) {
    let board = ui.model(Board {
        left: items_of(left),
        right: items_of(right),
    });
    History::of(ui, board);
    (
        Listing::all(ui, board.field(|board| &mut board.left)),
        Listing::all(ui, board.field(|board| &mut board.right)),
    )
}

fn column(rows: Rows) -> impl IntoView {
    ListingTable::on(rows)
        .column("", |item| item.name.clone())
        .dragging_items(Item::clone)
        .removing_items()
        .accepting_items(|item| item)
        .reorderable()
}

fn open_side_by_side(app: &mut Harness, left: impl IntoView, right: impl IntoView) {
    let top = app
        .ui()
        .top_view(app.ui().model(()), "Board")
        .size(500, 260);
    top.add_sub_view(left, Frame::columns(0.0, 0.5));
    top.add_sub_view(right, Frame::columns(0.5, 1.0));
    top.open();
    app.settle();
}

#[test]
fn items_move_to_another_table_as_one_step() {
    let mut app = Harness::new();
    let (left, right) = listings(app.ui(), "a b c", "x y");
    open_side_by_side(&mut app, column(left), column(right));
    add_to_selection(app.click("a"), "c");
    drag_above(&mut app, "a", "y");
    assert_eq!(contents(&app, left), "b");
    assert_eq!(contents(&app, right), "x a c y");
    assert_eq!(selected(&app), ["a", "c"]);

    undo(&mut app);
    assert_eq!(contents(&app, left), "a b c");
    assert_eq!(contents(&app, right), "x y");
    drag_below(&mut app, "x", "y");
    assert_eq!(contents(&app, right), "y x");
}

#[test]
fn items_move_to_an_empty_table_in_another_window() {
    in_each_hosting(|app| {
        let ui = app.ui();
        let (left, right) = listings(ui, "a b", "");
        let target = ui.view(column(right)).id().as_any();
        ui.top_view(right, "Right")
            .size(200, 200)
            .position(400, 50)
            .content(target)
            .open();
        ui.top_view(left, "Left")
            .size(200, 200)
            .position(50, 50)
            .content(column(left))
            .open();
        app.settle().drag_to_window("b", "Right", target);
        assert_eq!(contents(app, left), "a");
        assert_eq!(contents(app, right), "b");
    });
}

#[test]
fn an_item_is_dropped_as_it_is_by_then_or_not_at_all() {
    let mut app = Harness::new();
    let (left, right) = listings(app.ui(), "a b", "x");
    open_side_by_side(&mut app, column(left), column(right));
    carry(&mut app, "a", (400, 200));
    left.change(&app, |rows| {
        rows.change_selected(|item| item.name.push('2'));
    });
    assert_eq!(contents(app.release(MouseButton::Red), right), "x a2");

    carry(&mut app, "b", (400, 200));
    left.change(&app, Listing::remove_selected);
    assert_eq!(contents(app.release(MouseButton::Red), right), "x a2");
}

#[test]
fn a_node_takes_its_descendants_along() {
    let mut app = Harness::new();
    let (left, right) = listings(app.ui(), "a/b a c", "x");
    let source = tree(left).dragging_items(Item::clone).removing_items();
    open_side_by_side(&mut app, source, tree(right).accepting_items(|item| item));
    drag(&mut app, "a", "x");
    assert_eq!(contents(&app, left), "c");
    assert_eq!(contents(&app, right), "x a a/b");
}

#[test]
fn the_item_that_was_dragged_is_removed_though_rows_move_during_a_question() {
    let mut app = Harness::new();
    let (left, _) = listings(app.ui(), "a b", "");
    let bin =
        PlainView.accepting_drops(async |_: Vec<Item>, cx| BinaryChoice::ask(cx, "Go?").await);
    open_side_by_side(&mut app, column(left), bin);
    drag(&mut app, "a", (400, 200)).click("No");
    drag(&mut app, "a", (400, 200));
    left.change(&app, |rows| {
        rows.change_items(|items| items.insert(0, Item::new("new")))
    });
    assert_eq!(contents(app.settle().click("Yes"), left), "new b");
}

#[test]
fn a_drop_goes_on_an_item_or_between_two() {
    let mut app = Harness::new();
    let (left, right) = listings(app.ui(), "a b", "x y");
    let source = SelectionInListView::showing(left, |item| item.name.clone());
    let target = SelectionInListView::showing(right, |item| item.name.clone())
        .accepting_on_items(async move |names: Vec<String>, key, cx| {
            right.change(cx, |rows| {
                rows.change_items(|items| items[key].name += &names[0]);
            });
        })
        .accepting_items(|name: String| Item::new(&name));
    open_side_by_side(
        &mut app,
        source.dragging_items(|item| item.name.clone()),
        target,
    );
    drag(&mut app, "a", "y");
    drag_above(&mut app, "b", "ya");
    assert_eq!(contents(&app, right), "x b ya");
    assert_eq!(contents(&app, left), "a b");
}

#[test]
fn rows_of_plain_views_are_sources_and_targets() {
    let mut app = Harness::new();
    let left = app.ui().model(words("a b c"));
    let right = app.ui().model(words("x y"));
    let source = TableView::on(left, Vec::len)
        .column("", |names, row| names[row].clone())
        .dragging_rows(|names, row| names[row].clone())
        .removing_rows(|names, row| {
            names.remove(row);
        })
        .accepting_on_rows(async move |names: Vec<String>, row, cx| {
            left.change(cx, |own| own[row] += &names[0]);
        });
    let target = SelectionInListView::on(right)
        .rows(Vec::len, |names, row| names[row].clone())
        .accepting_between_rows(async move |names: Vec<String>, index, cx| {
            right.change(cx, |own| own.insert(index, names.concat()));
        });
    open_side_by_side(&mut app, source, target);

    drag_below(&mut app, "b", "x");
    assert_eq!(right.get(&app), words("x b y"));
    assert_eq!(carry(&mut app, "a", "a").cursor(), Cursor::NotAllowed);
    app.move_to("c").release(MouseButton::Red);
    assert_eq!(left.get(&app), words("a ca"));
}

#[test]
fn if_the_source_cannot_find_its_rows_the_target_is_rolled_back() {
    let mut app = Harness::new();
    let (_, right) = listings(app.ui(), "", "x");
    let names = app.ui().model(words("a b"));
    let source = SelectionInListView::on(names)
        .rows(Vec::len, |names, row| names[row].clone())
        .dragging_rows(|names, row| Item::new(&names[row]))
        .removing_rows(|names, row| {
            names.remove(row);
        });
    let meddler = PlainView.accepting_drops(async move |items: Vec<Item>, cx| {
        right.change(cx, |rows| rows.add(items[0].clone()));
        names.change(cx, |names| names.reverse());
    });
    let target = Column::new()
        .with(column(right))
        .with(meddler.with_preferred_size(200, 100));
    open_side_by_side(&mut app, source, target);

    drag(&mut app, "a", (300, 240));
    assert!(app.texts().join(" ").contains("changed or gone"));
    assert_eq!(contents(app.click("OK"), right), "x");
    assert_eq!(names.get(&app), words("b a"));
}

#[test]
fn if_the_source_refuses_the_removal_the_user_is_told() {
    let mut app = Harness::new();
    let (_, right) = listings(app.ui(), "", "x");
    let source = SelectionInListView::on(app.ui().model(()))
        .rows(|()| 1, |(), _| "a")
        .dragging_rows(|(), _| Item::new("a"))
        .removing_rows(|(), _| Err::<(), _>("Locked."));
    open_side_by_side(&mut app, source, column(right));
    assert!(drag(&mut app, "a", "x").shows("Locked."));
    assert_eq!(contents(app.click("OK"), right), "x");
}
