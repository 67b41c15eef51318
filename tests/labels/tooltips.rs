//! The tooltip that shows the whole of a text that is cut off.

use smalltalk_mvc::commands::{Command, CommandMenu};

use crate::hosting::in_each_hosting;
use crate::support::*;

#[track_caller]
fn assert_tells_all(mut app: Harness) {
    assert!(app.shows("…"));
    assert_eq!(count(&app, LONG), 1);
    assert_eq!(count(app.move_to(LONG).advance(SECOND), LONG), 2);
    assert_eq!(app.stale_pixel(), None);
    assert_eq!(count(app.leave(), LONG), 1);
    assert_eq!(app.stale_pixel(), None);
}

fn in_strip<I: IntoView>(make: impl FnOnce(&Ui) -> I) -> Harness {
    let mut app = Harness::new();
    let ui = app.ui();
    let top = ui.top_view(ui.model(()), "Labels").size(200, 300);
    top.add_sub_view(make(ui), Frame::FULL.top_strip(30));
    top.open();
    app.settle();
    app
}

#[test]
fn each_stock_view_tells_all_that_it_cuts_off() {
    assert_tells_all(showing(|ui| list_of(strings(ui, &[LONG]))));
    assert_tells_all(showing(|ui| {
        TableView::on(ui.model(()), |()| 1).column("Title", |(), _| LONG)
    }));
    assert_tells_all(showing(|ui| {
        TableView::on(ui.model(()), |()| 1).column(LONG, |(), _| "cell")
    }));
    assert_tells_all(in_strip(|_| DisplayTextView::new(LONG)));
    assert_tells_all(in_strip(|_| ButtonView::new(LONG, async |_| {})));
    assert_tells_all(in_strip(|ui| CheckBoxView::on(ui.model(true), LONG)));
    assert_tells_all(in_strip(|ui| RadioGroupView::on(ui.model(0), [(LONG, 0)])));
    assert_tells_all(in_strip(|ui| DropDownView::on(ui.model(0), [(LONG, 0)])));
    assert_tells_all(showing(|_| {
        Tabs::new().page(LONG, DisplayTextView::new(""))
    }));
    assert_tells_all(in_strip(|ui| {
        MenuBarView::on(ui.model(())).menu(LONG, |()| ActionMenu::<()>::new())
    }));
}

#[test]
fn the_title_of_a_window_on_a_desktop_tells_all() {
    for theme in [Theme::light(), Theme::classic()] {
        assert_tells_all(Harness::open(|ui| {
            theme.apply(ui);
            Desktop::new().size(600, 400).open(ui);
            ui.top_view(ui.model(()), LONG).size(200, 100).open();
        }));
    }
}

#[test]
fn an_item_of_a_menu_tells_all() {
    let mut app = Harness::open(|ui| {
        ui.top_view(ui.model(()), "Menu").size(900, 300).open();
    });
    let label = [LONG, OTHER, LONG].join(" ");
    let menu = PopUpMenu::new([&label]);
    app.with_control(async move |cx| menu.start_up(cx).await);
    assert_eq!(count(app.move_to(&*label).advance(SECOND), &label), 2);
    assert_eq!(count(app.key(Key::Down), &label), 1);
    assert_eq!(count(app.key(F1), &label), 2);
    assert_eq!(count(app.click(&*label), &label), 0);
}

#[test]
fn a_row_of_the_palette_tells_all() {
    let label = [LONG, OTHER].join(" ");
    let mut app = Harness::open(|ui| {
        let menu = CommandMenu::new()
            .with(&Command::new(&label, async |_| {}))
            .with(&Command::palette());
        let bar = MenuBarView::new().commands("Menu", menu);
        let top = ui.top_view(ui.model(()), "Palette").size(700, 500);
        top.content(Column::new().with(bar)).open();
    });
    app.key(Keystroke::command('p').shifted()).type_text("far");
    assert_eq!(count(app.key(F1), &label), 2);
    assert_eq!(count(app.type_text(" "), &label), 1);
    assert_eq!(count(app.move_to(&*label).advance(SECOND), &label), 2);
}

#[test]
fn it_follows_the_row_and_text_that_fits_wakes_nothing() {
    in_each_hosting(|app| {
        open_in(app, |ui| list_of(strings(ui, &[LONG, OTHER, "short"])));
        let before = app.ui().census();
        assert_eq!(app.move_to("short").next_wake_up(), None);
        assert_eq!(count(app.move_to(LONG), LONG), 1);
        assert_eq!(count(app.advance(SECOND), LONG), 2);
        assert_eq!(app.next_wake_up(), None);

        app.move_to(OTHER);
        assert_eq!([count(app, LONG), count(app, OTHER)], [1, 2]);
        app.move_to("short").advance(SECOND);
        assert_eq!(app.texts().iter().filter(|text| text.len() > 20).count(), 2);
        assert!(app.repeated_texts().is_empty());
        assert_eq!(app.ui().census().views, before.views);
        assert_eq!(app.ui().census().tasks, before.tasks);
    });
}

#[test]
fn a_click_on_the_text_reaches_the_row_and_not_its_tooltip() {
    let mut app = showing(|ui| list_of(strings(ui, &[LONG, "b", "c", "d"])));
    app.move_to(LONG).advance(SECOND).click(LONG);
    let row = app.described(Role::ListItem, LONG).unwrap();
    assert_eq!(row.is_selected, Some(true));
}

#[test]
fn it_goes_when_its_own_text_changes_or_scrolls() {
    let mut app = Harness::new();
    let rows = strings(app.ui(), &[&[LONG][..], &["short"; 50]].concat());
    open_in(&mut app, |_| list_of(rows));

    app.move_to(LONG).advance(SECOND);
    rows.change(&app, |rows| rows[1] = "another".into());
    assert_eq!(count(app.settle(), LONG), 2);
    rows.change(&app, |rows| rows[0] = OTHER.into());
    assert_eq!(count(app.advance(SECOND), LONG), 0);
    assert_eq!(app.stale_pixel(), None);

    // It does not come for a text that changes while the pointer waits.
    app.leave().move_to(OTHER);
    rows.change(&app, |rows| rows[0] = LONG.into());
    assert_eq!(count(app.advance(SECOND), OTHER), 0);

    assert_eq!(count(app.leave().move_to(LONG).advance(SECOND), LONG), 2);
    let list = app.top_view().sub_views().next().unwrap();
    let list = list.of_type::<SelectionInListView>().unwrap();
    list.perform(|list, view| list.scroll_to(view, 0.5));
    assert_eq!(count(app.settle(), LONG), 0);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn f1_tells_of_the_row_or_the_cell_that_the_keyboard_is_on() {
    let mut app = showing(|ui| list_of(strings(ui, &[LONG, OTHER])));
    assert_eq!(app.key(F1).texts(), [LONG, OTHER]);
    assert!(app.repeated_texts().is_empty());
    assert_eq!(app.key(Key::End).key(F1).texts(), [LONG, OTHER]);
    assert_eq!(app.repeated_texts(), [OTHER]);
    assert!(app.key(Key::Up).repeated_texts().is_empty());

    let mut app = showing(|ui| {
        TableView::on(ui.model(()), |()| 1)
            .column("A", |(), _| LONG)
            .column("B", |(), _| OTHER)
    });
    app.click(LONG).key(Key::Right).key(F1);
    assert_eq!([count(&app, LONG), count(&app, OTHER)], [1, 2]);
}

#[test]
fn the_applications_own_tooltip_is_still_shown() {
    let mut app = showing(|ui| list_of(strings(ui, &[LONG, "short"])).with_tooltip("Own"));
    app.move_to(LONG).advance(SECOND);
    assert_eq!(app.texts(), [LONG, "short", "Own"]);
    assert_eq!(app.repeated_texts(), [LONG]);
    app.move_to("short").advance(SECOND);
    assert_eq!(app.texts(), [LONG, "short", "Own"]);
    assert!(app.repeated_texts().is_empty());
}

#[test]
fn a_password_has_no_tooltip() {
    let mut app = showing(|ui| {
        let password = FieldView::on(ui.model(String::from(LONG))).password();
        Column::new()
            .with(ButtonView::new("First", async |_| {}))
            .with(password.with_accessible_name("Password"))
    });
    let before = app.texts();
    assert_eq!(app.move_to("Password").advance(SECOND).texts(), before);
    assert!(app.repeated_texts().is_empty());
    assert_eq!(app.key(Key::Tab).key(F1).texts(), before);
    assert!(app.repeated_texts().is_empty());
}

#[test]
fn it_shows_only_the_start_of_a_huge_row() {
    for row in ["word ".repeat(200_000), "line\n".repeat(200_000)] {
        let mut app = showing(|ui| list_of(strings(ui, &[&row])));
        let texts = app.move_to((30, 8)).advance(SECOND).texts();
        assert!(texts.last().unwrap().ends_with('…'));
        assert!(texts.len() < 20 && texts.concat().len() < 2000);
    }
}

#[test]
fn it_works_in_a_dialog_and_goes_with_that() {
    let mut app = Harness::open(|ui| {
        ui.top_view(ui.model(()), "Dialog").size(600, 400).open();
    });
    app.with_control(async |cx| {
        let list = list_of(strings(cx.ui(), &[LONG]));
        Dialog::new("Choose").start_up(cx, list).await
    });
    assert_eq!(count(app.move_to(LONG).advance(SECOND), LONG), 2);
    assert_eq!(count(app.key(Key::Escape), LONG), 0);
    assert_eq!(app.stale_pixel(), None);
}
