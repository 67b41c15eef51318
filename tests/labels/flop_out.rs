//! A classic scroll bar with no room at the left of its pane lies in the pane's right end. Only the
//! views of a listing make way for it.

use smalltalk_mvc::collections::{Collection, Listing, ListingTable};

use crate::support::*;

/// Where the bar begins in a window of the usual width.
const BAR_LEFT: f64 = 170.0;

fn classic<I: IntoView>(make: impl FnOnce(&Ui) -> I) -> Harness {
    let mut app = showing(|ui| {
        Theme::classic().apply(ui);
        make(ui)
    });
    app.move_to((50, 100));
    app
}

fn amounts(ui: &Ui) -> impl IntoView + use<> {
    let items: Collection<&str> = ["12.50"].into_iter().collect();
    ListingTable::on(Listing::of(ui, ui.model(items), |_, _| true))
        .column("Amount", |amount| *amount)
        .aligned(Alignment::Right)
}

#[test]
fn each_kind_of_pane_is_used_to_its_end() {
    let table = classic(|ui| {
        TableView::on(ui.model(()), |()| 40)
            .column("Amount", |(), row| if row == 0 { "12.50" } else { "0" })
            .aligned(Alignment::Right)
    });
    let list = classic(|ui| list_of(strings(ui, &[LONG])));
    let text = classic(|ui| TextView::bound_to(ui.model("x".repeat(200))));
    let scroller = classic(|_| {
        let label = DisplayTextView::new("end").aligned(Alignment::Right);
        Scroller::around(label)
    });

    let long_word = "x".repeat(200);
    for (app, text) in [
        (table, "12.50"),
        (list, LONG),
        (text, &long_word),
        (scroller, "end"),
    ] {
        let right = app.find(text).unwrap().right;
        assert!(right > BAR_LEFT + 10.0, "{text}: {right}");
        assert_eq!(app.stale_pixel(), None);
    }
}

#[test]
fn a_table_asks_for_the_same_width_in_each_look() {
    let [classic, light] = [Theme::classic(), Theme::light()].map(|theme| {
        let app = Harness::open(|ui| {
            theme.apply(ui);
            let table = TableView::on(ui.model(()), |()| 1).column("Payee", |(), _| "Grocer");
            ui.top_view(ui.model(()), "Table").content(table).open();
        });
        app.screenshot().width()
    });
    assert_eq!(classic, light);
}

#[test]
fn a_listing_leaves_room_for_the_bar() {
    let app = classic(amounts);
    let right = app.find("12.50").unwrap().right;
    assert!((BAR_LEFT - 30.0..=BAR_LEFT).contains(&right), "{right}");
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_listing_with_room_at_its_left_is_used_to_its_end() {
    let app = classic(|ui| Column::new().padding((40, 0, 0, 0)).with(amounts(ui)));
    assert!(app.find("12.50").unwrap().right > BAR_LEFT + 10.0);
}

#[test]
fn a_listing_that_has_the_size_it_asks_for_shows_all_of_its_last_column() {
    let app = Harness::open(|ui| {
        Theme::classic().apply(ui);
        ui.top_view(ui.model(()), "Table")
            .content(amounts(ui))
            .open();
    });
    let amount = app.find("12.50").unwrap();
    let whole_width = Theme::classic().font.measure("12.50", None).x;
    assert!(amount.width() > whole_width - 1.0);
    assert!(amount.right <= app.top_view().display_box().right - 30.0);
}
