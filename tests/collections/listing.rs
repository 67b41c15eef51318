//! A listing and its source, and a list of it.

use std::cell::Cell;
use std::rc::Rc;

use crate::support::*;

fn list_and_buttons(rows: Model<Listing<Part>>) -> impl IntoView {
    Column::new()
        .with(SelectionInListView::showing(rows, |part| part.name.clone()))
        .with(ButtonView::on(rows, "Add", |rows| {
            rows.add(part("rivet", 1));
        }))
        .with(ButtonView::on(rows, "Remove", Listing::remove_selected))
}

#[test]
fn removing_is_a_step_and_selecting_is_none_and_undo_selects_what_it_brings_back() {
    in_each_hosting(|app| {
        let store = Store::new(app);
        show(app, list_and_buttons(store.rows)).click("Bolt");
        assert!(!store.history.read(&*app, History::can_undo));

        app.click("Remove")
            .click("Nail")
            .click("Remove")
            .click("nut");
        assert_eq!(store.stored(app), ["nut", "washer"]);
        app.key(command('z'));
        assert_eq!(store.selected(app), ["Nail"]);
        app.key(command('z'));
        assert_eq!(store.selected(app), ["Bolt"]);
        assert_eq!(store.parts.get(&*app), four_parts());
    });
}

#[test]
fn an_item_that_the_filter_hides_is_not_selected_or_removed_until_it_shows_again() {
    let app = Harness::new();
    let store = Store::new(&app);
    let with_four = |rows: &mut Listing<Part>| rows.select_where(|part| part.count == 4);
    store.rows.perform(&app, with_four).unwrap();
    store.filter(&app, "N");
    assert_eq!(store.shown(&app), ["nut", "Nail"]);
    assert_eq!(store.selected(&app), ["Nail"]);

    store
        .rows
        .change(&app, |rows| rows.change_selected(|part| part.count = 9));
    assert_eq!(store.part(&app, "Bolt").count, 4);
    assert_eq!(store.part(&app, "Nail").count, 9);
    store.rows.change(&app, Listing::remove_selected);
    assert!(!store.rows.read(&app, Listing::has_selection));

    store.filter(&app, "");
    assert_eq!(store.shown(&app), ["nut", "Bolt", "washer"]);
    assert_eq!(store.selected(&app), ["Bolt"]);
}

#[test]
fn adding_scrolls_to_the_item_and_clears_only_a_filter_that_would_hide_it() {
    let mut app = Harness::new();
    let store = Store::of(
        &app,
        (0..500).map(|n| part(&format!("tack {n}"), n)).collect(),
    );
    store.filter(&app, "T");
    show(&mut app, list_and_buttons(store.rows)).click("Add");
    assert!(app.shows("rivet") && !app.shows("tack 0"));
    assert_eq!(store.rows.filter_binding().get(&app), "T");

    store.filter(&app, "tack");
    app.click("Add");
    assert_eq!(store.rows.filter_binding().get(&app), "");
    assert_eq!(store.selected(&app), ["rivet"]);
    assert!(app.shows("rivet"));
}

#[test]
fn two_listings_share_their_items_and_nothing_else() {
    let app = Harness::new();
    let one = Store::new(&app);
    let other = Store {
        rows: Listing::all(&app, one.parts),
        ..one
    };
    other
        .rows
        .change(&app, |rows| rows.sort_by(|part| part.count));
    other.select(&app, "washer");
    one.rows.change(&app, |rows| rows.add(part("pin", 5)));
    other.rows.change(&app, Listing::remove_selected);

    assert_eq!(one.shown(&app), ["nut", "Bolt", "Nail", "pin"]);
    assert_eq!(one.selected(&app), ["pin"]);
    assert_eq!(other.shown(&app), ["Bolt", "Nail", "pin", "nut"]);
    other.rows.change(&app, Listing::unsort);
    assert_eq!(other.shown(&app), one.shown(&app));
}

#[test]
fn the_refusal_of_a_source_is_shown_and_nothing_changes() {
    let mut app = Harness::new();
    let mut store = Store::new(&app);
    store.rows = Listing::all(&app, strict(store.parts));
    show(&mut app, list_and_buttons(store.rows))
        .click("Bolt")
        .click("Remove");
    assert!(app.shows("The store will not have it."));
    app.key(Key::Enter);
    assert_eq!(store.shown(&app), store.stored(&app));
    assert_eq!(store.selected(&app), ["Bolt"]);

    // A change that cannot return a refusal reports it.
    store.rows.change(&app, Listing::remove_selected);
    assert_eq!(app.take_faults().len(), 1);
    assert_eq!(store.shown(&app).len(), 4);
}

#[test]
fn a_listing_shows_what_its_source_has_tidied() {
    let app = Harness::new();
    let mut store = Store::new(&app);
    let tidy = store.parts.adapt(Collection::clone, |parts, new| {
        *parts = new;
        parts.retain(|part| part.count > 4);
    });
    store.rows = Listing::all(&app, tidy);
    store.rows.change(&app, |rows| rows.add(part("pin", 5)));
    assert_eq!(store.shown(&app), ["nut", "washer", "pin"]);
}

#[test]
fn a_change_to_the_source_that_the_listing_has_not_heard_of_is_not_overwritten() {
    let app = Harness::new();
    let store = Store::new(&app);
    store
        .parts
        .change_quietly(&app, |parts| parts.push(part("pin", 5)));
    assert!(
        store
            .rows
            .perform(&app, |rows| rows.add(part("rivet", 1)))
            .is_err()
    );
    assert_eq!(store.stored(&app), ["nut", "Bolt", "washer", "Nail", "pin"]);
    assert_eq!(store.shown(&app), store.stored(&app));
}

#[test]
fn selecting_and_changes_elsewhere_in_the_source_do_not_concern_what_is_shown() {
    let app = Harness::new();
    let shop = app.ui().model((four_parts(), 0));
    let rows = Listing::all(&app, shop.field(|(parts, _)| parts));
    let repaints = Rc::new(Cell::new(0));
    let counted = Rc::clone(&repaints);
    rows.on_change(&app, move |_, update| {
        if update.concerns(Listing::<Part>::SHOWN) {
            counted.set(counted.get() + 1);
        }
    });

    rows.perform(&app, |rows| rows.select_where(|_| true))
        .unwrap();
    rows.perform(&app, Listing::deselect).unwrap();
    shop.change(&app, |(_, visits)| *visits += 1);
    assert_eq!(repaints.get(), 0);
    rows.perform(&app, |rows| rows.add(part("pin", 5))).unwrap();
    assert_eq!(repaints.get(), 1);
}

#[test]
fn an_edit_filters_and_sorts_only_the_item_that_changed() {
    let app = Harness::new();
    let numbers = app.ui().model((0..3000).collect::<Collection<u32>>());
    let calls = Rc::new(Cell::new(0));
    let filtered = Rc::clone(&calls);
    let sorted = Rc::clone(&calls);
    let rows = Listing::of(&app, numbers, move |_, _| {
        filtered.set(filtered.get() + 1);
        true
    });
    rows.change(&app, |rows| {
        rows.sort_by(move |&number| {
            sorted.set(sorted.get() + 1);
            number
        });
    });

    calls.set(0);
    numbers.change(&app, |numbers| {
        numbers.retain(|number| number % 100 != 1);
        let first = numbers.keys().next().unwrap();
        numbers[first] = 9999;
    });
    assert_eq!(calls.get(), 2);
    assert_eq!(
        rows.read(&app, |rows| rows.shown().last().copied()),
        Some(9999)
    );
}

#[test]
fn text_is_sorted_as_people_expect_and_a_nan_comes_last() {
    let app = Harness::new();
    let long = "a name that is longer than the head of a key";
    let texts = [
        "",
        "7",
        "12",
        &format!("{long} a"),
        &format!("{long} B"),
        "Eel",
        "Émile",
        "emu",
        "file",
        "file 09",
        "File 10",
        "Zoo",
    ];
    let backwards = texts.iter().rev().map(ToString::to_string);
    let rows = Listing::all(&app, app.ui().model(backwards.collect::<Collection<_>>()));
    rows.change(&app, |rows| rows.sort_by(String::clone));
    rows.read(&app, |rows| {
        assert_eq!(rows.shown().collect::<Vec<_>>(), texts);
    });

    let rows = Listing::all(
        &app,
        app.ui()
            .model(Collection::from([2.5, f64::NAN, -1.0, 10.0])),
    );
    rows.change(&app, |rows| rows.sort_by(|&number| number));
    let shown = rows.read(&app, |rows| {
        format!("{:?}", rows.shown().collect::<Vec<_>>())
    });
    assert_eq!(shown, "[-1.0, 2.5, 10.0, NaN]");
}

#[test]
fn the_source_lives_until_the_last_window_on_it_closes() {
    let mut app = Harness::new();
    let before = app.ui().census();
    let store = Store::new(&app);
    for (label, rows) in [
        ("one", store.rows),
        ("two", Listing::all(&app, store.parts)),
    ] {
        app.ui()
            .top_view(rows, label)
            .content(list_and_buttons(rows))
            .open();
    }
    app.settle().switch_to("one").click("Add").close_window();
    assert!(!store.rows.is_alive(&app));
    assert!(app.switch_to("two").shows("rivet"));

    app.close_window();
    assert_eq!(app.ui().census(), before);
}

#[test]
fn a_listing_recovers_from_a_panic_in_its_filter() {
    let mut app = Harness::new();
    let mut store = Store::new(&app);
    store.rows = Listing::of(&app, store.parts, |part, _| 100 / part.count > 0);
    store
        .rows
        .change(&app, |rows| rows.sort_by(|part| part.count));
    store.parts.set(&app, [part("nothing", 0)].into());
    assert_eq!(app.take_faults().len(), 1);
    assert!(store.shown(&app).is_empty());

    store.parts.set(&app, four_parts());
    assert_eq!(store.shown(&app), store.stored(&app));
}
