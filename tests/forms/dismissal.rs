//! A window closes, or the program quits, while a dialog holds pending input.

use crate::support::*;

fn quit(app: &mut Harness) -> &mut Harness {
    app.ui().quit();
    app.settle()
}

#[test]
fn a_dialogs_pane_is_asked_about_before_its_window_closes_or_the_program_quits() {
    let endings: [fn(&mut Harness) -> &mut Harness; 2] = [Harness::close_window, quit];
    for end in endings {
        let app = &mut Harness::new();
        let remarks = model(app, String::new());
        let answer = show_dialog(app, pane(remarks));
        app.type_text("fragile");
        end(app).click("Keep editing").type_text("!");
        end(app);
        end(app);
        app.click("OK");
        assert_eq!(remarks.get(&*app), "fragile!");
        assert_eq!(answer.get(&*app), Some(Some(0)));
        assert_eq!(app.window_labels(), ["test"]);

        end(app);

        show_dialog(app, pane(remarks));
        app.type_text("?");
        end(app).click("Discard");
        assert!(app.window_labels().is_empty());

        show_dialog(app, pane(remarks));
        end(app);
        assert!(app.window_labels().is_empty());
    }
}

#[test]
fn so_is_its_refused_field() {
    let app = &mut Harness::new();
    let price = model(app, 7.0);
    show_dialog(app, Grid::new().labelled("Price", FieldView::on(price)));
    fill(app, "Price", "1,234").close_window().click("Discard");
    assert!(app.window_labels().is_empty());
    assert_eq!(price.get(&*app), 7.0);
}

#[test]
fn its_cell_is_entered_first_and_a_refusal_keeps_it_open() {
    let app = &mut Harness::new();
    let count = model(app, 77);
    let table = TableView::on(count, |_| 1)
        .column("", |count, _| *count)
        .editable(|count, _, text| text.parse().map(|number| *count = number));
    show_dialog(app, table);
    app.type_text("12x").close_window().key(Key::Enter);
    assert_eq!(field(app, "Cell"), "12x");

    app.key(Key::End).key(Key::Backspace).close_window();
    assert!(app.window_labels().is_empty());
    assert_eq!(count.get(&*app), 12);
}

#[test]
fn the_question_of_a_task_that_quits_is_not_answered_by_the_typing() {
    let app = &mut Harness::new();
    show_dialog(app, pane(model(app, String::new())));
    app.type_text("Dear Sir").ui().fork(async |ui| ui.quit());
    app.settle().key(Key::Left).key(' ');
    app.click("Keep editing");
    assert!(app.shows("Dear Si r"));
}
