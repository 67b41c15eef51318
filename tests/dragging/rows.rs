//! Reordering the rows of a plain list or table.

use std::time::Duration;

use smalltalk_mvc::dragging::RowMove;
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::TableBuilder;
use smalltalk_mvc::testing::Harness;

use crate::hosting::in_each_hosting;
use crate::support::*;

#[derive(Clone, Debug)]
struct Shelf {
    names: Vec<String>,
    selected: RowSet,
    order: Option<Sort>,
}

impl Shelf {
    fn reorder(&mut self, moved: &RowMove) {
        moved.apply(&mut self.names);
    }
}

fn open<I: IntoView>(app: &mut Harness, make: impl FnOnce(Model<Shelf>) -> I) -> Model<Shelf> {
    let shelf = app.ui().model(Shelf {
        names: words("a b c d e"),
        selected: RowSet::new(),
        order: None,
    });
    History::of(app.ui(), shelf.field(|shelf| &mut shelf.names));
    app.ui()
        .top_view(shelf, "Shelf")
        .size(400, 260)
        .content(make(shelf))
        .open();
    app.settle();
    shelf
}

fn list(shelf: Model<Shelf>) -> impl IntoView {
    SelectionInListView::on(shelf)
        .rows(
            |shelf| shelf.names.len(),
            |shelf, row| shelf.names[row].clone(),
        )
        .reordering(Shelf::reorder)
}

fn fixed_table(shelf: Model<Shelf>) -> TableBuilder<Shelf> {
    TableView::on(shelf, |shelf| shelf.names.len())
        .column("Name", |shelf, row| shelf.names[row].clone())
        .editable(|shelf, row, name| shelf.names[row] = name.into())
        .multiple_selection(
            |shelf| shelf.selected.clone(),
            |shelf, rows| shelf.selected = rows,
        )
        .sorting(
            |shelf| shelf.order,
            |shelf, order| shelf.order = Some(order),
        )
}

fn table(shelf: Model<Shelf>) -> TableBuilder<Shelf> {
    fixed_table(shelf).reordering(Shelf::reorder)
}

fn keyed_table(shelf: Model<Shelf>) -> TableBuilder<Shelf> {
    table(shelf).keys(|shelf, row| shelf.names[row].clone())
}

fn names(app: &Harness, shelf: Model<Shelf>) -> String {
    shelf.get(app).names.join(" ")
}

#[test]
fn a_row_of_a_list_is_dragged_to_its_line_as_one_step() {
    in_each_hosting(|app| {
        let shelf = open(app, list);
        let gap = above(app, "d");
        carry(app, "a", gap);
        assert!(is_marked(app, gap - Point::new(30.0, 1.0)));
        assert_eq!(app.stale_pixel(), None);
        app.release(MouseButton::Red);
        assert_eq!(names(app, shelf), "b c a d e");
        assert_eq!(selected(app), ["a"]);

        let history = History::for_model(&*app, shelf).unwrap();
        assert_eq!(undo_name(app, history).as_deref(), Some("Move"));
        undo(app);
        assert_eq!(names(app, shelf), "a b c d e");
        assert_eq!(undo_name(app, history), None);
    });
}

#[test]
fn selected_rows_move_together_and_stay_selected() {
    for make in [table, keyed_table] {
        let mut app = Harness::new();
        let shelf = open(&mut app, make);
        add_to_selection(app.click("a"), "d");
        drag_below(&mut app, "d", "b");
        assert_eq!(names(&app, shelf), "b a d c e");
        assert_eq!(selected(&app), ["a", "d"]);

        let under_the_rows = below(&app, "e") + Point::new(0.0, 40.0);
        drag(&mut app, "a", under_the_rows);
        assert_eq!(names(&app, shelf), "b c e a d");
        drag(&mut app, "a", "Name");
        assert_eq!(names(&app, shelf), "a d b c e");
    }
}

#[test]
fn a_click_still_selects_alone_and_a_double_click_edits() {
    let mut app = Harness::new();
    let shelf = open(&mut app, table);
    app.click("a")
        .hold(Modifiers::SHIFT)
        .click("c")
        .hold(Modifiers::NONE);
    assert_eq!(selected(&app), ["a", "b", "c"]);
    assert_eq!(selected(app.click("b")), ["b"]);
    app.multi_click(2, "d").type_text("x").key(Key::Enter);
    assert_eq!(names(&app, shelf), "a b c x e");
}

#[test]
fn keys_move_rows_and_a_screen_reader_hears() {
    let mut app = Harness::new();
    let shelf = open(&mut app, list);
    app.click("b").key(alt(Key::Up)).key(alt(Key::Up));
    assert_eq!(names(&app, shelf), "b a c d e");
    assert_eq!(last_message(&app), "b moved to 1 of 5");
    for _ in 0..6 {
        app.key(alt(Key::Down));
    }
    assert_eq!(names(&app, shelf), "a c d e b");
    assert_eq!(last_message(&app), "b moved to 5 of 5");
    undo(&mut app);
    assert_eq!(names(&app, shelf), "a c d b e");
}

#[test]
fn the_cursor_follows_rows_that_keys_move() {
    for make in [table, keyed_table] {
        let mut app = Harness::new();
        let shelf = open(&mut app, make);
        app.click("a").key(alt(Key::Down)).key(alt(Key::Down));
        assert_eq!(names(&app, shelf), "b c a d e");
        assert_eq!(selected(app.key(Key::Down)), ["d"]);
    }
}

#[test]
fn a_pending_cell_edit_is_entered_first_as_a_step_of_its_own() {
    let mut app = Harness::new();
    let shelf = open(&mut app, table);
    app.click("a").type_text("x").key(alt(Key::Down));
    assert_eq!(names(&app, shelf), "b x c d e");
    undo(&mut app);
    assert_eq!(names(&app, shelf), "x b c d e");

    app.click("b").type_text("y");
    drag_above(&mut app, "e", "x");
    assert_eq!(names(&app, shelf), "e x y c d");
    undo(&mut app);
    assert_eq!(names(&app, shelf), "x y c d e");
}

#[test]
fn a_sorted_table_moves_nothing_and_sorts_with_alt_and_shift() {
    let mut app = Harness::new();
    let shelf = open(&mut app, table);
    app.click("a").key(alt(Key::Down).shifted());
    assert!(shelf.get(&app).order.unwrap().is_descending);
    assert_eq!(carry(&mut app, "a", "d").cursor(), Cursor::NotAllowed);
    app.release(MouseButton::Red).key(alt(Key::Down));
    assert!(app.texts().join(" ").contains("while they are sorted"));
    assert_eq!(names(&app, shelf), "a b c d e");
}

#[test]
fn a_table_that_does_not_ask_selects_by_a_drag_and_sorts_with_alt() {
    let mut app = Harness::new();
    let shelf = open(&mut app, fixed_table);
    assert_eq!(selected(drag(&mut app, "a", "c")), ["a", "b", "c"]);
    assert!(shelf.get(app.key(alt(Key::Up).shifted())).order.is_none());
    assert!(shelf.get(app.key(alt(Key::Down))).order.is_some());
    assert_eq!(names(&app, shelf), "a b c d e");
}

#[test]
fn an_item_is_followed_while_rows_come_and_go_in_mid_drag() {
    let mut app = Harness::new();
    let shelf = open(&mut app, keyed_table);
    carry(&mut app, "b", "e");
    shelf.change(&app, |shelf| shelf.names.insert(0, "new".into()));
    let gap = below(app.settle(), "e");
    app.move_to(gap).release(MouseButton::Red);
    assert_eq!(names(&app, shelf), "new a c d e b");
    assert_eq!(selected(&app), ["b"]);

    carry(&mut app, "c", "new");
    shelf.change(&app, |shelf| shelf.names.retain(|name| name != "c"));
    app.release(MouseButton::Red);
    assert_eq!(names(&app, shelf), "new a d e b");
}

#[test]
fn without_keys_no_other_item_is_moved_in_its_place() {
    let mut app = Harness::new();
    let shelf = open(&mut app, list);
    carry(&mut app, "b", "e");
    shelf.change(&app, |shelf| shelf.names.insert(0, "new".into()));
    app.release(MouseButton::Red);
    assert_eq!(names(&app, shelf), "new a b c d e");
}

#[test]
fn a_refused_move_is_shown_and_keeps_the_selection() {
    let mut app = Harness::new();
    open(&mut app, |shelf| {
        fixed_table(shelf).reordering(|_, _| Err::<(), _>("Locked."))
    });
    drag_below(&mut app, "a", "c");
    assert!(app.shows("Locked."));
    assert_eq!(selected(app.click("OK")), ["a"]);
}

#[test]
fn a_row_is_carried_to_an_end_that_was_out_of_sight() {
    let mut app = Harness::new();
    let shelf = open(&mut app, keyed_table);
    shelf.change(&app, |shelf| {
        shelf.names.extend((0..15).map(|number| number.to_string()));
    });
    let table = app
        .settle()
        .described(Role::Table, "")
        .unwrap()
        .area
        .unwrap();
    carry(&mut app, "a", (100.0, table.bottom - 3.0)).advance(Duration::from_secs(3));
    assert!(names(app.release(MouseButton::Red), shelf).ends_with("14 a"));
}

#[test]
fn too_many_rows_are_refused() {
    let mut app = Harness::new();
    let shelf = open(&mut app, keyed_table);
    shelf.change(&app, |shelf| {
        shelf
            .names
            .extend((0..996).map(|number| number.to_string()));
    });
    app.settle()
        .click("a")
        .key(Keystroke::command('a'))
        .key(alt(Key::Down));
    assert!(app.texts().join(" ").contains("can be moved at once"));
}
