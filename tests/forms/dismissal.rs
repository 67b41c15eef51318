//! A window closes, or the program quits, while a dialog holds pending input.

use crate::support::*;

#[test]
fn a_dialogs_pane_is_asked_about_before_its_window_closes_or_the_program_quits() {
    let endings: [fn(&mut Harness) -> &mut Harness; 2] = [Harness::close_window, |app| {
        app.ui().quit();
        app.settle()
    }];
    for end in endings {
        let app = &mut Harness::new();
        let remarks = model(app, String::new());
        let answer = show_dialog(app, pane(remarks));
        end(app.type_text("fragile"))
            .click("Keep editing")
            .type_text("!");
        end(end(app));
        assert_eq!(
            (remarks.get(app.click("OK")), answer.get(&*app)),
            ("fragile!".into(), Some(Some(0)))
        );
        assert_eq!(app.window_labels(), ["test"]);
        end(app);

        show_dialog(app, pane(remarks));
        assert!(
            end(app.type_text("?"))
                .click("Discard")
                .window_labels()
                .is_empty()
        );
        show_dialog(app, pane(remarks));
        assert!(end(app).window_labels().is_empty());
    }
}

#[test]
fn so_is_its_refused_field() {
    let app = &mut Harness::new();
    let price = model(app, 7.0);
    show_dialog(app, Grid::new().labelled("Price", FieldView::on(price)));
    assert!(
        fill(app, "Price", "1,234")
            .close_window()
            .click("Discard")
            .window_labels()
            .is_empty()
    );
    assert_eq!(price.get(&*app), 7.0);
}

#[test]
fn its_cell_is_entered_first_and_a_refusal_keeps_it_open() {
    let app = &mut Harness::new();
    let count = model(app, 77);
    let table = TableView::on(count, |_| 1)
        .column("", |it, _| *it)
        .editable(|it, _, text| text.parse().map(|n| *it = n));
    show_dialog(app, table);
    assert_eq!(
        field(app.type_text("12x").close_window().key(Key::Enter), "Cell"),
        "12x"
    );
    assert!(
        app.key(Key::End)
            .key(Key::Backspace)
            .close_window()
            .window_labels()
            .is_empty()
    );
    assert_eq!(count.get(&*app), 12);
}

#[test]
fn the_question_of_a_task_that_quits_is_not_answered_by_the_typing() {
    let app = &mut Harness::new();
    show_dialog(app, pane(model(app, String::new())));
    app.type_text("Dear Sir").ui().fork(async |ui| ui.quit());
    app.settle().key(Key::Left).key(' ');
    assert!(app.click("Keep editing").shows("Dear Si r"));
}
