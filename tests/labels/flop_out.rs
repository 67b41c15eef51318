//! A classic scroll bar with no room at the left of its pane covers nothing of that.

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

#[test]
fn each_kind_of_pane_leaves_room_for_the_bar() {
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
        assert!(
            (BAR_LEFT - 30.0..=BAR_LEFT).contains(&right),
            "{text}: {right}"
        );
        assert_eq!(app.stale_pixel(), None);
    }
}

#[test]
fn a_pane_with_room_at_its_left_is_used_to_its_end() {
    let app = classic(|ui| {
        let list = list_of(strings(ui, &[LONG]));
        Column::new().padding((40, 0, 0, 0)).with(list)
    });
    assert!(app.find(LONG).unwrap().right > BAR_LEFT + 20.0);
}

#[test]
fn a_table_that_has_the_size_it_asks_for_shows_all_of_its_last_column() {
    let app = Harness::open(|ui| {
        Theme::classic().apply(ui);
        let table = TableView::on(ui.model(()), |()| 1)
            .column("Payee", |(), _| "Grocer")
            .column("Amount", |(), _| "12.50")
            .aligned(Alignment::Right);
        ui.top_view(ui.model(()), "Table").content(table).open();
    });
    let amount = app.find("12.50").unwrap();
    let whole_width = Theme::classic().font.measure("12.50", None).x;
    assert!(amount.width() > whole_width - 1.0);
    assert!(amount.right <= app.top_view().display_box().right - 30.0);
}
