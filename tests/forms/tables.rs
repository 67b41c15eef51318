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
    let table = TableView::on(stock, |it| it.counts.len())
        .column("Count", |it, row| it.counts[row])
        .editable(|it, row, text| text.parse().map(|count| it.counts[row] = count))
        .column("Row", |_, row| format!("r{row}"))
        .multiple_selection(|it| it.selected.clone(), |it, rows| it.selected = rows)
        .sorting(
            |it| it.order,
            |it, order| {
                it.counts.sort_by(|a, b| order.apply(a.cmp(b)));
                it.order = Some(order);
            },
        );
    show(app, table);
    stock
}

#[test]
fn rows_are_selected_with_shift_and_control_by_mouse_and_by_keys() {
    in_each_hosting(|app| {
        let stock = stock(app);
        let rows = |app: &Harness| stock.read(app, |it| Vec::from_iter(it.selected.iter()));
        assert_eq!(
            rows(app.click("r1").hold(Modifiers::SHIFT).click("r3")),
            [1, 2, 3]
        );
        assert_eq!(
            rows(
                app.hold(Modifiers::COMMAND)
                    .click("r2")
                    .hold(Modifiers::NONE)
            ),
            [1, 3]
        );
        assert_eq!(rows(app.key(Key::Home).key(shift(Key::Down))), [0, 1]);
        assert_eq!(
            rows(keys(
                app,
                [control(Key::Down), control(Key::Down), ' '.into()]
            )),
            [0, 1, 3]
        );
        assert_eq!(rows(app.drag("r4", "r2")), [2, 3, 4]);
    });
}

#[test]
fn a_title_sorts_both_ways_and_its_edge_resizes() {
    in_each_hosting(|app| {
        let stock = stock(app);
        let counts = |app: &Harness| stock.read(app, |it| it.counts.clone());
        assert_eq!(counts(app.click("Count")), [10, 20, 30, 40, 50]);
        assert_eq!(counts(app.click("Count")), [50, 40, 30, 20, 10]);
        assert_eq!(counts(app.key(alt(Key::Up)))[0], 10);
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
        assert_eq!(field(app.type_text("999\n").key(Key::Enter), "Cell"), "999");
        assert_eq!(
            stock.read(app.key(Key::Escape), |it| it.counts.clone()),
            [31, 11, 50, 20, 40]
        );
    });
}

#[test]
fn a_table_that_shrinks_under_an_edit_or_a_selection_asks_for_no_row_that_has_gone() {
    in_each_hosting(|app| {
        let stock = stock(app);
        app.click("40").type_text("1");
        stock.change(&*app, |it| it.counts.truncate(2));
        assert!(
            keys(
                app,
                [Key::Enter, Key::Escape, Key::Escape, Key::Down, Key::Up]
            )
            .described(Role::Cell, "r4")
            .is_none()
        );
        assert_eq!(stock.read(&*app, |it| it.counts.clone()), [30, 10]);
    });
}

#[test]
fn a_tree_opens_and_closes_by_keys_and_opens_to_what_the_model_selects() {
    in_each_hosting(|app| {
        let chosen = model(app, None::<Vec<usize>>);
        let tree = TreeView::on(chosen, |_, path| [3, HUGE, 2, 0][path.len()])
            .column("", |_, path| format!("{path:?}"))
            .selection(Option::clone, |it, path| *it = path);
        show(app, tree).click("[1]");
        assert_eq!(
            chosen.get(keys(app, [Key::Right, Key::Right, Key::Down])),
            Some(vec![1, 1])
        );
        assert!(app.key(Key::End).shows("[1, 99999999]") && app.shows("[2]"));
        assert!(!keys(app, [Key::Up, Key::Left, Key::Left]).shows("[1, 0]") && app.shows("[0]"));
        chosen.set(&*app, Some(vec![2, 5000, 1]));
        assert!(app.settle().shows("[2, 5000, 1]"));
    });
}

#[test]
fn a_list_and_a_table_of_a_hundred_million_rows_scroll_exactly_and_ask_only_for_what_shows() {
    for is_table in [false, true] {
        let (app, asked) = (&mut Harness::new(), Rc::new(Cell::new(0)));
        let (nothing, counter) = (model(app, ()), asked.clone());
        let row = move |_: &(), row: usize| {
            counter.set(counter.get() + 1);
            row
        };
        match is_table {
            true => show(app, TableView::on(nothing, |_| HUGE).column("", row)),
            false => show(app, SelectionInListView::on(nothing).rows(|_| HUGE, row)),
        };
        app.set_scale_factor(1.25).click("1").key(Key::End);
        let top_of = |app: &Harness, row: usize| app.find(&row.to_string()).unwrap().top;
        let (last, step) = (
            top_of(app, HUGE - 1),
            (top_of(app, HUGE - 1) - top_of(app, HUGE - 9)) / 8.0,
        );
        assert!(
            (1..8).all(|n| (last - top_of(app, HUGE - n) - step * (n - 1) as f64).abs() <= 1.0)
        );
        assert!(!app.wheel(-5).shows("99999999") && top_of(app.wheel(5), HUGE - 1) == last);
        let selected = app
            .click("99999996")
            .description()
            .with_all_parts()
            .find(|it| it.is_selected == Some(true))
            .cloned();
        assert_eq!(
            (selected.unwrap().position, app.stale_pixel()),
            (Some((HUGE - 4, HUGE)), None)
        );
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
