//! A dialog that its window has too little room for.

use crate::support::*;

fn days(app: &Harness, count: usize) -> Grid<'static> {
    let mut grid = Grid::new();
    for day in 0..count {
        grid = grid.labelled(
            format!("Day {day}"),
            FieldView::on(model(app, String::new())),
        );
    }
    grid
}

#[test]
fn it_scrolls_and_keeps_its_buttons() {
    for has_pane in [false, true] {
        in_each_hosting(|app| {
            let mut form = days(app, 40);
            if has_pane {
                form = form.labelled("Notes", pane(model(app, String::new())));
            }
            let answer = show_dialog(app, form);
            assert!(app.shows("Day 0"));
            assert!(app.shows("Which?"));

            keys(app, vec![Key::Tab; 39]).type_text("last");
            assert!(app.shows("last"));

            app.click("OK");
            assert_eq!(answer.get(&*app), Some(Some(0)));
        });
    }
}

#[test]
fn a_list_gives_way_instead() {
    let app = &mut Harness::new();
    let list =
        SelectionInListView::on(model(app, ())).rows(|()| 99, |(), row| format!("row {row}"));
    show_dialog(app, list.with_preferred_size(200, 900));
    app.key(Key::End);
    assert!(app.shows("row 98"));
    assert!(app.shows("Which?"));
    assert!(app.shows("OK"));
}

#[test]
fn it_follows_content_that_grows() {
    for count in [2, 40] {
        in_each_hosting(|app| {
            let is_shown = model(app, false);
            let more = days(app, count).visible_when(is_shown, |is_shown| *is_shown);
            let content = Column::new()
                .with(CheckBoxView::on(is_shown, "More"))
                .with(more);
            let answer = show_dialog(app, content);
            app.click("More");
            assert!(app.shows("Day 1"));
            assert!(app.shows("Which?"));
            assert_eq!(app.stale_pixel(), None);

            keys(app, vec![Key::Tab; count]).type_text("last");
            assert!(app.shows("last"));

            app.click("OK");
            assert_eq!(answer.get(&*app), Some(Some(0)));
        });
    }
}

#[test]
fn it_follows_a_window_that_shrinks() {
    let app = &mut Harness::new();
    let answer = show_dialog(app, days(app, 4));
    app.resize(400, 160).type_text("first");
    assert!(app.shows("first"));

    app.click("OK");
    assert_eq!(answer.get(&*app), Some(Some(0)));
}

#[test]
fn a_window_that_grew_for_it_grows_again_and_then_goes_back() {
    let app = &mut Harness::new();
    let word = model(app, String::new());
    let ask = async move |cx: Control<'_>| {
        let hint = DisplayTextView::new("Too short").visible_when(word, |word| word.len() == 1);
        Dialog::new("Which?")
            .start_up(cx, Column::new().with(FieldView::on(word)).with(hint))
            .await;
    };
    app.ui()
        .top_view(word, "low")
        .size(100, 40)
        .content(ButtonView::new("Ask", ask))
        .open();
    let before = app.settle().top_view().surface_size();
    app.click("Ask").type_text("a");
    assert!(app.shows("Too short"));

    app.click("OK");
    assert_eq!(app.top_view().surface_size(), before);
}

#[test]
fn an_edit_goes_on_while_it_begins_to_scroll() {
    let app = &mut Harness::new();
    let word = model(app, "old".to_owned());
    let table = TableView::on(word, |_| 1)
        .column("", |word, _| word.clone())
        .editable(|word, _, text| *word = text.into());
    let content = Column::new()
        .with(table.with_preferred_size(200, 80))
        .with(days(app, 2));
    show_dialog(app, content);
    app.type_text("ne").resize(400, 200).type_text("w\n");
    assert_eq!(word.get(&*app), "new");
}
