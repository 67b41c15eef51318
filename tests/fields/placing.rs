//! An open panel or list stays with its field, or closes.

use smalltalk_mvc::accessibility::Role;
use smalltalk_mvc::forms::{ColorPickerView, ComboBoxView, DateFieldView};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::hosting::in_each_hosting;
use crate::support::alt_down;

/// The label of each field, and a text that shows only while it is open.
const OPENED: [(&str, &str); 2] = [("Due", "14"), ("Font", "Serif")];

/// Opens a window with a form, and returns that form and a view above it.
fn open(app: &mut Harness) -> (ViewId, ViewId) {
    let ui = app.ui();
    let font = ComboBoxView::on(ui.model(String::new()), ["Sans", "Serif"]);
    let form = Grid::new()
        .labelled("Due", DateFieldView::on(ui.model("2030-01-24".to_owned())))
        .labelled("Font", font)
        .labelled("Fill", ColorPickerView::on(ui.model(Color::WHITE)));
    let form = ui.view(form).as_any();
    let banner = ui.view(DisplayTextView::new("News")).as_any();
    let ids = (form.id(), banner.id());
    ui.top_view(ui.model(()), "Test")
        .size(500, 500)
        .content(Column::new().with(banner).with(form))
        .open();
    app.settle();
    ids
}

fn has_panel(app: &Harness) -> bool {
    let description = app.description();
    let mut parts = description.with_all_parts();
    parts.any(|part| part.role == Role::Dialog)
}

#[test]
fn it_closes_when_its_field_is_hidden_or_disabled() {
    for label in ["Due", "Font", "Fill"] {
        for is_hidden in [false, true] {
            let mut app = Harness::new();
            let (form, _) = open(&mut app);
            assert!(app.click(label).key(alt_down()).shows("Serif") || has_panel(&app));
            let form = app.ui().view(form);
            form.set_visible(!is_hidden).set_enabled(is_hidden);
            assert!(!app.settle().shows("Serif") && !has_panel(&app), "{label}");
            assert_eq!(app.stale_pixel(), None);
        }
    }
}

#[test]
fn it_follows_a_field_that_the_layout_moves() {
    for (label, text) in OPENED {
        in_each_hosting(|app| {
            let (_, banner) = open(app);
            app.click(label).key(alt_down());
            let top_of = |app: &Harness, text: &str| app.find(text).unwrap().top;
            let before = top_of(app, text);
            let distance = before - top_of(app, label);
            app.ui().view(banner).set_visible(false);
            assert!(top_of(app.settle(), text) < before);
            assert_eq!(top_of(app, text) - top_of(app, label), distance);
        });
    }
}

#[test]
fn a_panel_stays_in_sight_when_its_window_is_resized() {
    let (mut app, date) = Harness::open_returning(|ui| {
        let date = ui.model("2030-01-24".to_owned());
        let row = Row::new()
            .with(FieldView::on(ui.model(0)))
            .with(Grid::new().labelled("Due", DateFieldView::on(date)));
        ui.top_view(date, "Test")
            .size(1400, 500)
            .content(Column::new().with(row))
            .open();
        date
    });
    app.click("Due").key(alt_down());
    assert!(app.find("14").unwrap().left > 600.0);
    assert!(app.resize(600, 500).find("14").unwrap().right < 600.0);
    assert_eq!(app.stale_pixel(), None);
    assert_eq!(date.get(app.click("14")), "2030-01-14");
}
