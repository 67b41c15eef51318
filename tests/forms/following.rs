//! Views that follow a model as its items come and go.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

/// Opens a window with a row for each number. A row's binding panics if its item has gone.
fn rows(numbers: &[u8]) -> (Harness, Model<Vec<u8>>) {
    Harness::open_returning(|ui| {
        let numbers = ui.model(numbers.to_vec());
        let row = move |number: u8| {
            let place =
                move |numbers: &Vec<u8>| numbers.iter().position(|&other| other == number).unwrap();
            let label = DisplayTextView::showing(numbers, move |numbers| {
                format!("{number} at {}", place(numbers))
            });
            let remove = ButtonView::on(numbers, format!("remove {number}"), move |numbers| {
                numbers.retain(|&other| other != number);
            });
            Row::new()
                .with(label)
                .with(remove.enabled_when(numbers, move |numbers| place(numbers) < 9))
        };
        ui.top_view(numbers, "rows")
            .content(ForEachView::on(numbers, Vec::clone, row))
            .open();
        numbers
    })
}

fn labels_from_the_top(app: &Harness) -> Vec<String> {
    let mut labels: Vec<_> = app
        .texts()
        .into_iter()
        .filter(|text| text.contains(" at "))
        .collect();
    labels.sort_by_key(|label| app.find(label).unwrap().top as i32);
    labels
}

#[test]
fn rows_come_go_and_move_with_their_items() {
    let (mut app, numbers) = rows(&[1, 2, 3]);
    let before = app.click("remove 3").ui().census();
    let button = app.key(Key::Tab).top_view().keyboard_holder().unwrap().id();
    assert_eq!(
        app.screenshot().height(),
        3 * 30 + 2 * 8,
        "the window opened as high as its rows"
    );

    numbers.set(&app, vec![4, 2, 1, 2]);
    app.settle();
    assert_eq!(labels_from_the_top(&app), ["4 at 0", "2 at 1", "1 at 2"]);
    assert!(app.ui().view(button).has_keyboard());

    app.click("remove 4");
    assert_eq!(labels_from_the_top(&app), ["2 at 0", "1 at 1"]);
    assert_eq!(app.ui().census().views, before.views);
    assert_eq!(app.ui().census().dependencies, before.dependencies);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn keys_go_to_no_other_control_when_the_one_with_the_keyboard_goes() {
    let (mut app, numbers) = rows(&[1, 2, 3]);
    app.click("remove 1").key(Key::Enter).key(' ');
    assert_eq!(numbers.get(&app), [2, 3]);

    app.key(Key::Tab).key(' ');
    assert_eq!(numbers.get(&app), [3]);
}

#[test]
fn a_list_and_a_table_stay_at_their_end_while_that_is_wanted() {
    #[derive(Debug)]
    struct Log {
        rows: usize,
        follows_end: bool,
    }

    fn following(rows: usize) -> Log {
        Log {
            rows,
            follows_end: true,
        }
    }

    fn staying(rows: usize) -> Log {
        Log {
            rows,
            follows_end: false,
        }
    }

    fn check<I: IntoView>(make: impl FnOnce(Model<Log>) -> I) {
        let (mut app, log) = Harness::open_returning(|ui| {
            let log = ui.model(following(100));
            ui.top_view(log, "log")
                .size(200, 90)
                .content(make(log))
                .open();
            log
        });
        assert!(app.shows("99"));

        log.set(&app, following(200));
        app.settle();
        assert!(app.shows("199"));

        app.move_to((50, 50)).wheel(-1);
        assert!(app.shows("196"));
        assert!(!app.shows("199"));

        log.set(&app, following(200));
        app.settle();
        assert!(!app.shows("199"), "no row has come");

        log.set(&app, staying(200));
        log.set(&app, following(200));
        log.set(&app, staying(200));
        log.set(&app, staying(300));
        app.settle();
        assert!(app.shows("199"));
        assert!(!app.shows("299"));
    }
    check(|log| {
        SelectionInListView::on(log)
            .rows(|log| log.rows, |_, row| row)
            .following_end(|log| log.follows_end)
    });
    check(|log| {
        TableView::on(log, |log| log.rows)
            .column("", |_, row| row)
            .following_end(|log| log.follows_end)
    });
}

#[test]
fn a_title_and_a_views_presence_follow_their_model() {
    let (mut app, count) = Harness::open_returning(|ui| {
        let count = ui.model(0);
        let content = Column::new().with(
            DisplayTextView::new("some")
                .visible_when(count, |count| *count > 0)
                .visible_when(count, |count| *count < 5),
        );
        ui.top_view(count, "")
            .size(200, 90)
            .label_showing(count, |count| format!("{count} left"))
            .content(content)
            .open();
        count
    });
    assert!(!app.shows("some"));

    count.set(&app, 2);
    app.settle();
    assert!(app.shows("some"));
    assert_eq!(app.window_labels(), ["2 left"]);

    TopView::of(app.top_view()).unwrap().label("fixed");
    count.set(&app, 7);
    app.settle();
    assert!(!app.shows("some"));
    assert_eq!(app.window_labels(), ["fixed"]);
}
