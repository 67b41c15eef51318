//! Tables and trees: selecting, sorting, editing and scrolling.

use std::cell::Cell;
use std::rc::Rc;

use crate::support::*;

const HUGE: usize = 100_000_000;

#[derive(Debug, Default)]
struct Stock {
    counts: Vec<u8>,
    selected: RowSet,
    order: Option<Sort>,
}

fn stock(app: &mut Harness) -> Model<Stock> {
    let stock = model(
        app,
        Stock {
            counts: vec![30, 10, 50, 20, 40],
            ..Stock::default()
        },
    );
    let table = TableView::on(stock, |stock| stock.counts.len())
        .column("Count", |stock, row| stock.counts[row])
        .editable(|stock, row, text| text.parse().map(|count| stock.counts[row] = count))
        .column("Row", |_, row| format!("r{row}"))
        .multiple_selection(
            |stock| stock.selected.clone(),
            |stock, rows| stock.selected = rows,
        )
        .sorting(
            |stock| stock.order,
            |stock, order| {
                stock.counts.sort_by(|a, b| order.apply(a.cmp(b)));
                stock.order = Some(order);
            },
        );
    show(app, table);
    stock
}

#[test]
fn rows_are_selected_with_shift_and_control_by_mouse_and_by_keys() {
    in_each_hosting(|app| {
        let stock = stock(app);
        let rows =
            |app: &Harness| stock.read(app, |stock| stock.selected.iter().collect::<Vec<_>>());
        app.click("r1").hold(Modifiers::SHIFT).click("r3");
        assert_eq!(rows(app), [1, 2, 3]);

        app.hold(Modifiers::COMMAND)
            .click("r2")
            .hold(Modifiers::NONE);
        assert_eq!(rows(app), [1, 3]);

        app.key(Key::Home).key(shift(Key::Down));
        assert_eq!(rows(app), [0, 1]);

        keys(app, [control(Key::Down), control(Key::Down), ' '.into()]);
        assert_eq!(rows(app), [0, 1, 3]);

        app.drag("r4", "r2");
        assert_eq!(rows(app), [2, 3, 4]);
    });
}

#[test]
fn a_title_sorts_both_ways_and_its_edge_resizes() {
    in_each_hosting(|app| {
        let stock = stock(app);
        let counts = |app: &Harness| stock.read(app, |stock| stock.counts.clone());
        app.click("Count");
        assert_eq!(counts(app), [10, 20, 30, 40, 50]);

        app.click("Count");
        assert_eq!(counts(app), [50, 40, 30, 20, 10]);

        app.key(alt(Key::Up));
        assert_eq!(counts(app)[0], 10);

        let title = area(app, Role::ColumnHeader, "Count");
        app.drag((title.right, title.center().y), (title.right + 40.0, 200))
            .key(alt(Key::Left));
        assert_eq!(
            area(app, Role::ColumnHeader, "Count").width(),
            title.width() + 24.0
        );
    });
}

#[test]
fn an_edit_is_accepted_by_enter_or_a_click_elsewhere_and_a_refused_one_is_kept() {
    in_each_hosting(|app| {
        let stock = stock(app);
        app.multi_click(2, "30")
            .type_text("31\n")
            .key(Key::Down)
            .type_text("11")
            .click("20");
        app.type_text("999\n").key(Key::Enter);
        assert_eq!(field(app, "Cell"), "999");

        app.key(Key::Escape);
        assert_eq!(
            stock.read(&*app, |stock| stock.counts.clone()),
            [31, 11, 50, 20, 40]
        );
    });
}

#[test]
fn a_table_that_shrinks_under_an_edit_or_a_selection_asks_for_no_row_that_has_gone() {
    in_each_hosting(|app| {
        let stock = stock(app);
        app.click("40").type_text("1");
        stock.change(&*app, |stock| stock.counts.truncate(2));
        keys(
            app,
            [Key::Enter, Key::Escape, Key::Escape, Key::Down, Key::Up],
        );
        assert!(app.described(Role::Cell, "r4").is_none());
        assert_eq!(stock.read(&*app, |stock| stock.counts.clone()), [30, 10]);
    });
}

#[test]
fn a_tree_opens_and_closes_by_keys_and_opens_to_what_the_model_selects() {
    in_each_hosting(|app| {
        let chosen = model(app, None::<Vec<usize>>);
        let tree = TreeView::on(chosen, |_, path| [3, HUGE, 2, 0][path.len()])
            .column("", |_, path| format!("{path:?}"))
            .selection(Option::clone, |chosen, path| *chosen = path);
        show(app, tree).click("[1]");
        keys(app, [Key::Right, Key::Right, Key::Down]);
        assert_eq!(chosen.get(&*app), Some(vec![1, 1]));

        app.key(Key::End);
        assert!(app.shows("[1, 99999999]"));
        assert!(app.shows("[2]"));

        keys(app, [Key::Up, Key::Left, Key::Left]);
        assert!(!app.shows("[1, 0]"));
        assert!(app.shows("[0]"));

        chosen.set(&*app, Some(vec![2, 5000, 1]));
        app.settle();
        assert!(app.shows("[2, 5000, 1]"));
    });
}

#[test]
fn a_list_and_a_table_of_a_hundred_million_rows_scroll_exactly_and_ask_only_for_what_shows() {
    for is_table in [false, true] {
        let app = &mut Harness::new();
        let asked = Rc::new(Cell::new(0));
        let nothing = model(app, ());
        let counter = asked.clone();
        let row = move |(): &(), row: usize| {
            counter.set(counter.get() + 1);
            row
        };
        if is_table {
            show(app, TableView::on(nothing, |()| HUGE).column("", row));
        } else {
            show(app, SelectionInListView::on(nothing).rows(|()| HUGE, row));
        }
        app.set_scale_factor(1.25).click("1").key(Key::End);
        let top_of = |app: &Harness, row: usize| app.find(&row.to_string()).unwrap().top;
        let last = top_of(app, HUGE - 1);
        let step = (top_of(app, HUGE - 1) - top_of(app, HUGE - 9)) / 8.0;
        for rows_up in 0..7 {
            let expected = last - step * rows_up as f64;
            assert!((top_of(app, HUGE - 1 - rows_up) - expected).abs() <= 1.0);
        }
        app.wheel(-5);
        assert!(!app.shows("99999999"));

        app.wheel(5);
        assert_eq!(top_of(app, HUGE - 1), last);

        let selected = app
            .click("99999996")
            .description()
            .with_all_parts()
            .find(|part| part.is_selected == Some(true))
            .cloned();
        assert_eq!(selected.unwrap().position, Some((HUGE - 4, HUGE)));
        assert_eq!(app.stale_pixel(), None);
        assert!(asked.get() < 1000);
    }
}

#[test]
fn a_close_that_an_edit_holds_up_does_not_come_later() {
    let app = &mut Harness::new();
    stock(app);
    app.multi_click(2, "30")
        .type_text("x\n")
        .close_window()
        .type_text("1\n");
    assert_eq!(app.window_labels(), ["test"]);
}

#[test]
fn selected_rows_are_copied_and_a_press_that_leaves_a_title_does_not_sort() {
    let app = &mut Harness::new();
    stock(app);
    app.drag("Count", "r3")
        .drag("r0", "r1")
        .key(Keystroke::command('c'));
    assert_eq!(
        app.with_control(async |cx| Clipboard::of(cx).text().await),
        Some(Some("30\tr0\n10\tr1".into()))
    );
}
