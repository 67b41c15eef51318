//! A text pane on a field of the selected item.

use crate::support::*;

fn open(app: &mut Harness, rows: Model<Listing<Part>>) {
    let table = ListingTable::on(rows).column("", |part| format!("{} in stock", part.count));
    let notes = TextView::bound_to(rows.selected_field(|part| &mut part.name));
    show(app, Grid::new().with(table).labelled("Notes", notes));
}

fn pane(app: &Harness) -> Description {
    described(app, Role::Text, "Notes")
}

#[test]
fn it_gives_each_edit_to_the_selected_item_and_is_disabled_without_one() {
    in_each_hosting(|app| {
        let store = Store::new(app);
        open(app, store.rows);
        assert!(pane(app).is_disabled);

        app.click("30 in stock").click("Notes");
        app.type_text("hex").key(Key::Enter);
        assert_eq!(store.stored(app)[0], "hex\nnut");
        app.click("100 in stock");
        assert_eq!(pane(app).value, "washer");

        app.key(command('a'));
        assert!(pane(app).is_disabled && pane(app).value.is_empty());
    });
}

#[test]
fn undo_carries_no_text_into_another_item_that_reads_the_same() {
    let mut app = Harness::new();
    let store = Store::of(&app, [part("", 1), part("a", 2)].into());
    open(&mut app, store.rows);
    app.click("1 in stock").click("Notes").type_text("a");
    let second = store.parts.get(&app).keys().last().unwrap();
    store
        .rows
        .perform(&app, |rows| rows.select(second))
        .unwrap();
    app.key(command('z'));
    assert_eq!(store.stored(&app), ["", "a"]);
}

#[test]
fn refused_text_is_asked_about_and_never_reaches_another_item() {
    let mut app = Harness::new();
    let store = Store::new(&app);
    let source = store.parts.adapt(Collection::clone, |parts, new| {
        if new.iter().any(|part| part.name.contains('!')) {
            return Err("Do not shout.");
        }
        *parts = new;
        Ok(())
    });
    let rows = Listing::all(&app, source);
    let store = Store { rows, ..store };
    open(&mut app, rows);
    app.click("30 in stock").click("Notes").type_text("!");
    app.click("100 in stock").click("Keep editing");
    assert_eq!(pane(&app).value, "!nut");

    store.select(&app, "washer");
    app.click("Notes").key(Key::Home).key(Key::Delete);
    assert_eq!(store.stored(&app), ["nut", "Bolt", "asher", "Nail"]);
}
