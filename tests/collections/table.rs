//! The typed columns of a table on a listing.

use smalltalk_mvc::commands::{Command, CommandMenu};

use crate::support::*;

fn named(text: &str) -> Result<String, &'static str> {
    match text.trim() {
        "" => Err("Give a name."),
        name => Ok(name.into()),
    }
}

fn table(rows: Model<Listing<Part>>) -> impl IntoView {
    let remove = Command::on(rows, "Remove", Listing::remove_selected).shortcut(Key::Delete);
    ListingTable::on(rows)
        .column("Name", |part| part.name.clone())
        .sortable()
        .editable_with(named, |part, name| part.name = name)
        .column("Count", |part| part.count)
        .shown_as(|part| format!("{} pcs", part.count))
        .aligned(Alignment::Right)
        .sortable()
        .editable(|part, count| {
            part.count = count;
            if count == 13 { Err("Not 13.") } else { Ok(()) }
        })
        .column("Shelf", |part| part.shelf)
        .width(80)
        .choosing([1, 2, 7], |part, shelf| part.shelf = shelf)
        .check_column("Sold", |part| part.is_sold)
        .toggling(|part, is_sold| part.is_sold = is_sold)
        .running_total("So far", |part| part.count)
        .commands(CommandMenu::new().with(&remove))
}

fn open(app: &mut Harness) -> Store {
    let store = Store::new(app);
    show(app, table(store.rows));
    store
}

fn edit<'a>(app: &'a mut Harness, cell: &str, text: &str) -> &'a mut Harness {
    app.multi_click(2, cell)
        .key(command('a'))
        .type_text(text)
        .key(Key::Enter)
}

/// Returns the middle of a cell, in the row that starts with `name`.
fn cell(app: &Harness, name: &str, column: usize) -> Point {
    described(app, Role::Row, name).parts[column]
        .area
        .unwrap()
        .center()
}

fn totals(app: &Harness) -> Vec<String> {
    let names = rows_read_out(app).into_iter();
    names
        .map(|name| described(app, Role::Row, &name).parts[4].name.clone())
        .collect()
}

#[test]
fn a_title_sorts_by_value_or_not_at_all_and_the_selection_follows() {
    in_each_hosting(|app| {
        let store = open(app);
        app.click("washer").click("Name");
        assert_eq!(rows_read_out(app), ["Bolt", "Nail", "nut", "washer"]);
        app.click("Count").click("Count");
        assert_eq!(rows_read_out(app), ["washer", "nut", "Bolt", "Nail"]);
        app.click("Shelf").click("So far");
        assert_eq!(rows_read_out(app), ["washer", "nut", "Bolt", "Nail"]);
        assert_eq!(described(app, Role::Row, "washer").is_selected, Some(true));
        assert_eq!(store.parts.get(&*app), four_parts());
    });
}

#[test]
fn a_table_can_start_sorted_by_something_other_than_what_it_shows() {
    let mut app = Harness::new();
    let table = ListingTable::on(Store::new(&app).rows)
        .column("Name", |part| part.name.clone())
        .sortable_by(|part| part.count)
        .sorted();
    show(&mut app, table);
    assert_eq!(rows_read_out(&app), ["Bolt", "Nail", "nut", "washer"]);
}

#[test]
fn an_edit_starts_from_the_value_moves_its_row_and_is_undone() {
    in_each_hosting(|app| {
        let store = open(app);
        app.click("Count")
            .multi_click(2, "30 pcs")
            .key(Key::End)
            .type_text("0")
            .key(Key::Enter);
        assert_eq!(store.part(app, "nut").count, 300);
        assert_eq!(totals(app), ["4", "8", "108", "408"]);
        assert_eq!(store.selected(app), ["nut"]);

        app.key(command('z'));
        assert_eq!(totals(app), ["4", "8", "38", "138"]);
        edit(app, "30 pcs", "1 200");
        assert_eq!(store.part(app, "nut").count, 1200);
    });
}

#[test]
fn a_parser_a_setter_and_the_source_can_each_refuse_and_the_text_is_kept() {
    let refusals = [
        ("nut", " ", "Give a name."),
        (
            "30 pcs",
            "x",
            "This must be a whole number, in digits alone.",
        ),
        ("30 pcs", "13", "Not 13."),
        ("30 pcs", "501", "The store will not have it."),
    ];
    for (cell, text, reason) in refusals {
        let mut app = Harness::new();
        let mut store = Store::new(&app);
        store.rows = Listing::all(&app, strict(store.parts));
        edit(show(&mut app, table(store.rows)), cell, text);
        assert!(app.shows(reason), "{:?}", app.texts());

        app.key(Key::Enter);
        assert!(app.shows(text));
        app.key(Key::Escape);
        assert_eq!(store.parts.get(&app), four_parts());
        assert!(app.shows(cell));
    }
}

#[test]
fn a_drop_down_and_a_check_box_work_with_the_keyboard_alone() {
    let mut app = Harness::new();
    let store = open(&mut app);
    app.click("Bolt")
        .key(Key::Right)
        .key(Key::Right)
        .key(Key::Function(2));
    app.key(Key::Down).key(Key::Down).key(Key::Enter);
    app.key(Key::Right).type_text(" ");
    let bolt = store.part(&app, "Bolt");
    assert_eq!((bolt.shelf, bolt.is_sold), (7, true));
}

#[test]
fn a_pending_edit_stays_with_its_item_while_the_source_changes() {
    let mut app = Harness::new();
    let store = open(&mut app);
    app.click("Name").multi_click(2, "100 pcs").type_text("7");
    store.parts.change(&app, |parts| {
        parts.retain(|part| part.name != "Bolt");
        parts.extend([part("axle", 1), part("cog", 2)]);
    });
    app.settle().key(Key::Enter);
    assert_eq!(store.part(&app, "washer").count, 7);
    assert_eq!(totals(&app), ["1", "3", "7", "37", "44"]);
}

#[test]
fn several_rows_are_removed_by_a_command_and_come_back_selected() {
    let mut app = Harness::new();
    let store = open(&mut app);
    let sold = cell(&app, "Bolt", 4);
    app.click(sold)
        .key(Keystroke::new(Key::Down, Modifiers::SHIFT))
        .key(Key::Delete);
    assert_eq!(rows_read_out(&app), ["nut", "Nail"]);
    app.key(command('z'));
    assert_eq!(store.selected(&app), ["Bolt", "washer"]);
    store.filter(&app, "L");
    assert_eq!(totals(app.settle()), ["4", "8"]);
}

#[test]
fn a_column_draws_its_own_cells() {
    let mut app = Harness::new();
    let table = ListingTable::on(Store::new(&app).rows)
        .column("Name", |part| part.name.clone())
        .column("Count", |part| part.count)
        .drawn(|part, canvas, cell| {
            canvas.fill_rect(cell.area, Color::hex(part.count));
        });
    show(&mut app, table);
    let middle = cell(&app, "washer", 1);
    let color = app.screenshot().color_at(middle.x as _, middle.y as _);
    assert_eq!(color, Some(Color::hex(100)));
}

#[test]
fn a_table_works_in_a_dialog_and_leaves_nothing_behind() {
    let mut app = Harness::new();
    let before = app.ui().census();
    let parts = app.ui().model(four_parts());
    let ask = async move |cx: Control<'_>| {
        let rows = Listing::all(cx, parts);
        Dialog::new("Parts").start_up(cx, table(rows)).await;
    };
    app.ui()
        .top_view(parts, "test")
        .size(640, 360)
        .content(ButtonView::new("Ask", ask))
        .open();
    edit(app.settle().click("Ask"), "nut", "wing nut").key(Key::Escape);
    assert_eq!(parts.read(&app, |parts| names(parts.iter()))[0], "wing nut");

    app.close_window();
    assert_eq!(app.ui().census(), before);
}

#[test]
fn a_running_total_is_right_near_the_top_and_far_down() {
    let (mut app, rows) = Harness::open_returning(|ui| {
        let numbers = ui.model((1..=1000).collect::<Collection<u32>>());
        let rows = Listing::of(ui, numbers, |number, query| query.is_in_printed(number));
        let table = ListingTable::on(rows)
            .column("Number", |number| *number)
            .sortable()
            .running_total("So far", |number| *number);
        let top = ui.top_view(rows, "Numbers").size(400, 300);
        top.content(table).open();
        rows
    });
    app.click("Number").click("Number");
    assert!(app.shows("2997"));
    app.click("999")
        .key(Keystroke::new(Key::End, Modifiers::COMMAND));
    assert!(app.shows("500497") && app.shows("500500"));

    rows.change(&app, |rows| rows.set_filter("100"));
    let matching: Vec<u32> = rows.read(&app, |rows| rows.matching().copied().collect());
    assert_eq!(matching, [100, 1000]);
    assert!(app.shows("1100"));
}
