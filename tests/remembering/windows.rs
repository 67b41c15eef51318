//! What a window gets back in the next run.

use smalltalk_mvc::documents::DocumentKind;

use crate::support::*;

#[test]
fn the_size_the_divider_and_the_columns_come_back() {
    let folders = UserFolders::scratch();
    let app = &mut run_usual(&folders);
    app.resize(800, 450);
    drag_divider(app, -100.0);
    drag_column(app, 1, 35.0).close_window();

    let app = &run_usual(&folders);
    assert_eq!(size(app), (800.0, 450.0));
    assert_eq!(divider_offset(app), 500.0);
    assert_eq!([column_width(app, 0), column_width(app, 1)], [120.0, 155.0]);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn the_size_is_there_before_the_window_first_shows() {
    let folders = UserFolders::scratch();
    run_usual(&folders).resize(800, 450).close_window();
    run(&folders, |ui| {
        open_named(ui, "main", &COLUMNS);
        let size = ui.top_views()[0].intended_surface_size();
        assert_eq!(size, Some(Point::new(800.0, 450.0)));
    });
}

#[test]
fn it_can_be_asked_for_once_the_window_is_open() {
    let folders = UserFolders::scratch();
    let open = |ui: &Ui| {
        let top = ui.top_view(ui.model(()), "late").size(300, 200);
        top.open().remembered("late");
    };
    run(&folders, open).resize(320, 240).close_window();
    assert_eq!(size(&run(&folders, open)), (320.0, 240.0));
}

#[test]
fn a_second_window_opens_as_the_first_is_now() {
    let app = &mut run_usual(&UserFolders::scratch());
    drag_column(app.resize(700, 300), 0, -20.0);
    open_named(app.ui(), "main", &COLUMNS);
    assert_eq!(size(app.settle()), (700.0, 300.0));
    assert_eq!(column_width(app, 0), 100.0);

    open_named(app.ui(), "other", &COLUMNS);
    assert_eq!(size(app.settle()), (600.0, 400.0));
}

#[test]
fn a_width_stays_with_its_title_when_the_columns_change() {
    let folders = UserFolders::scratch();
    drag_column(&mut run_usual(&folders), 1, -40.0).close_window();

    let titles = ["Payee", "Note", "Payee", "Date"];
    let app = &run(&folders, |ui| open_named(ui, "main", &titles));
    let widths = [0, 1, 2].map(|column| column_width(app, column));
    assert_eq!(widths, [80.0, 120.0, 120.0]);
}

#[test]
fn a_divider_starts_afresh_in_another_layout() {
    let folders = UserFolders::scratch();
    drag_divider(&mut run_usual(&folders), -300.0).close_window();

    let open = |ui: &Ui| {
        let body = Splitter::columns(PlainView, PlainView).first_size(196);
        let top = ui.top_view(ui.model(()), "test").size(600, 400);
        top.content(body).remembered("main").open();
    };
    let app = &mut run(&folders, open);
    assert_eq!(divider_offset(app), 200.0);
    drag_divider(app, 50.0).close_window();
    assert_eq!(divider_offset(&run(&folders, open)), 250.0);
    assert_eq!(divider_offset(&run_usual(&folders)), 150.0);
}

#[test]
fn growing_for_a_prompt_is_not_remembered() {
    let folders = UserFolders::scratch();
    let app = &mut run_usual(&folders);
    app.resize(210, 110).with_control(async |cx| {
        FillInTheBlank::request(cx, "A question that needs a wider window").await
    });
    assert!(size(app).0 > 210.0);
    app.top_view().release();
    app.settle();
    assert_eq!(size(&run_usual(&folders)), (210.0, 110.0));
}

#[test]
fn a_window_on_a_desktop_is_remembered_even_if_it_closes_collapsed() {
    let folders = UserFolders::scratch();
    let open = |ui: &Ui| {
        Desktop::new().size(900, 700).open(ui);
        open_named(ui, "main", &COLUMNS);
    };
    let app = &mut run(&folders, open);
    let resized = size(app.resize(500, 300));
    app.top_view().collapse_window();
    app.settle().close_desktop();
    assert_eq!(size(&run(&folders, open)), resized);
}

#[test]
fn a_documents_window_is_remembered_through_its_question_and_its_save_dialog() {
    let folders = UserFolders::scratch();
    let start = |ui: &Ui| {
        let read = |text: &str| text.parse::<String>();
        let kind = DocumentKind::text("Note", "txt", read, String::clone).window(|top, note| {
            let body = Splitter::columns(table(top.ui(), &COLUMNS), FieldView::on(note.value()));
            top.content(body).size(400, 200).remembered("main");
        });
        kind.start(ui);
    };
    let app = &mut run(&folders, start);
    drag_column(app.resize(420, 210), 0, -30.0);
    app.click(Point::new(400.0, 105.0)).type_text("unsaved");

    let path = folders.create_state().unwrap().join("note");
    app.close_window().click("Save");
    assert!(size(app).1 > 210.0);
    app.type_text(path.to_str().unwrap()).key(Key::Enter);
    app.wait_until(|app| app.window_labels().is_empty());
    assert_eq!(
        fs::read_to_string(path.with_extension("txt")).unwrap(),
        "unsaved"
    );

    let app = &run(&folders, start);
    assert_eq!(size(app), (420.0, 210.0));
    assert_eq!(column_width(app, 0), 90.0);
}

#[test]
fn it_goes_idle_and_leaves_nothing_behind() {
    let app = &mut run_usual(&UserFolders::scratch());
    drag_divider(app.resize(700, 300), 10.0).advance(Duration::from_secs(5));
    assert_eq!(app.next_wake_up(), None);

    app.resize(710, 300).close_window();
    assert_eq!(app.next_wake_up(), None);
    assert_eq!(app.ui().census(), Harness::new().ui().census());
}
