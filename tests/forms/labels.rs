//! Text in labels, rows and cells.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

const RED: Color = Color::rgb(255, 0, 0);

fn showing<I: IntoView>(make: impl FnOnce(Model<()>) -> I) -> Harness {
    Harness::open(|ui| {
        ui.top_view(ui.model(()), "labels")
            .size(160, 200)
            .content(make(ui.model(())))
            .open();
    })
}

#[test]
fn a_styled_text_keeps_its_colour_in_a_label_a_row_and_a_cell() {
    let text = || Text::new().with("■", TextStyle::PLAIN.color(RED));
    let apps = [
        Harness::open(|ui| {
            ui.top_view(ui.model(()), "")
                .content(DisplayTextView::on(ui.model(text())))
                .open();
        }),
        showing(|model| DisplayTextView::showing(model, move |()| text())),
        showing(|model| SelectionInListView::on(model).rows(|()| 1, move |(), _| text())),
        showing(|model| TableView::on(model, |()| 1).column("", move |(), _| text())),
    ];
    assert_eq!(
        apps.map(|app| app.screenshot().pixels().contains(&0xffff_0000)),
        [true; 4]
    );
}

#[test]
fn a_cell_that_is_too_narrow_ends_in_an_ellipsis() {
    let cell = |text: &'static str| {
        showing(move |model| TableView::on(model, |()| 1).column("", move |(), _| text))
    };
    assert!(cell("far too long for so narrow a column").shows("…"));
    assert!(!cell("short").shows("…"));
}

#[test]
fn a_label_that_wraps_pushes_down_what_is_below_it() {
    const LONG: &str = "a message that takes three rows of a narrow window";
    let mut app = showing(|_| {
        Column::new()
            .with(DisplayTextView::new(LONG))
            .with(DisplayTextView::new("below"))
    });
    assert_eq!(app.find(LONG).unwrap().height(), 54.0);
    assert_eq!(app.find("below").unwrap().top, 62.0);

    app.resize(800, 200);
    assert_eq!(app.find("below").unwrap().top, 26.0);
    assert_eq!(app.stale_pixel(), None);
}
