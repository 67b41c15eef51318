//! Typing the start of a row's text to select it.

use std::cell::Cell;
use std::rc::Rc;

use smalltalk_mvc::stock::ListBuilder;

use crate::support::*;

fn fruit_list(app: &Harness) -> ListBuilder<Vec<&'static str>> {
    let fruits = model(
        app,
        vec!["Apple", "Date", "apricot", "Élan", "Sour lime", "Sour plum"],
    );
    SelectionInListView::on(fruits).rows(Vec::len, |fruits, row| fruits[row])
}

fn selection(app: &Harness) -> Option<usize> {
    first::<SelectionInListView>(app).read(SelectionInListView::selection)
}

#[test]
fn a_list_goes_to_the_row_that_is_spelled() {
    in_each_hosting(|app| {
        let list = fruit_list(app);
        show(app, list);
        for (typed, row) in [
            ("apr", 2),
            ("a", 0),
            ("aa", 0),
            ("É", 3),
            ("sour p", 5),
            ("z", 5),
        ] {
            assert_eq!(
                selection(app.advance(PAUSE).type_text(typed)),
                Some(row),
                "{typed}"
            );
        }
    });
}

#[test]
fn a_list_in_a_dialog_has_it_too() {
    let mut app = Harness::new();
    let list = fruit_list(&app);
    show_dialog(&mut app, list).click("Apple").type_text("d");
    assert_eq!(
        app.described(Role::ListItem, "Date").unwrap().is_selected,
        Some(true)
    );
}

/// Counts each `s`.
struct LetterCounter(Model<u32>);

impl Controller for LetterCounter {
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if key.text == "s" {
            self.0.change(cx, |count| *count += 1);
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }
}

#[test]
fn a_letter_that_anything_else_has_a_use_for_is_left_to_that() {
    let mut app = Harness::new();
    let count = model(&app, 0);
    let list = fruit_list(&app).menu(move |fruits| {
        ActionMenu::of(fruits)
            .command("Add", async move |_, cx| {
                count.change(cx, |count| *count += 1);
            })
            .shortcut('a')
    });
    let bar = MenuBarView::on(count).menu("Count", |count| {
        ActionMenu::of(count)
            .command("Ask", async |count, cx| {
                Notice::show(cx, "Counted").await;
                count.change(cx, |count| *count += 1);
            })
            .shortcut('d')
    });
    let content = Column::new().with(bar).with_stretched(list);
    let content = app
        .ui()
        .view(content)
        .set_controller(LetterCounter(count))
        .id();
    // The `x` is typed in the notice, which has no use for it.
    show(&mut app, content).type_text("asdx").key(Key::Enter);
    assert_eq!((count.get(&app), selection(&app)), (3, None));
}

#[test]
fn it_asks_before_a_pane_loses_its_edits() {
    let mut app = Harness::new();
    let chosen = model(&app, Some(0));
    let list = SelectionInListView::on(chosen)
        .rows(|_| 2, |_, row| ["ash", "birch"][row])
        .selection(
            |chosen: &Option<usize>| *chosen,
            |chosen, row| *chosen = row,
        );
    let pane = TextView::on(chosen).text(|_: &Option<usize>| "note".to_owned(), |_, _| ());
    show(
        &mut app,
        Column::new().with_stretched(list).with_stretched(pane),
    );
    app.click("note").type_text("!").click("ash").type_text("b");
    app.click("Keep editing");
    assert_eq!((chosen.get(&app), selection(&app)), (Some(0), Some(0)));
}

#[test]
fn a_table_looks_in_the_cursors_column_and_then_in_the_sorted_one() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan));
    click_cell(&mut app, 1, OWNER).type_text("mary j");
    assert_eq!(selected_rows(&app, plan), [2]);
    app.advance(PAUSE).type_text("p");
    assert_eq!(selected_rows(&app, plan), [2]);

    app.click("Name").type_text("pa");
    assert_eq!(selected_rows(&app, plan), [0]);
    assert_eq!(editor_text(&app), None);
    assert_eq!(first::<TableView>(&app).read(TableView::cursor), (0, OWNER));
}

#[test]
fn typing_in_an_editable_cell_edits_it() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan));
    click_cell(&mut app, 0, NAME).type_text("Mo");
    assert_eq!(editor_text(&app).unwrap(), "Mo");
    assert_eq!(selected_rows(&app, plan), [0]);
}

#[test]
fn a_tree_looks_among_the_rows_that_are_open() {
    let mut app = Harness::new();
    let tree = TreeView::on(model(&app, ()), |(), path| usize::from(path.len() < 2))
        .column("", |(), path| ["root", "leaf"][path.len() - 1]);
    let cursor_row = |app: &Harness| first::<TableView>(app).read(TableView::cursor).0;
    show(&mut app, tree).type_text("l");
    assert_eq!(cursor_row(&app), 0);
    app.key(Key::Right).type_text("l");
    assert_eq!(cursor_row(&app), 1);
}

#[test]
fn a_search_of_a_million_rows_is_bounded_and_finds_a_far_row_if_they_are_in_order() {
    const COUNT: usize = 1_000_000;
    for is_descending in [false, true] {
        let mut app = Harness::new();
        let reads = Rc::new(Cell::new(0));
        let counter = Rc::clone(&reads);
        let label = move |(): &(), row: usize| {
            counter.update(|count| count + 1);
            let place = if is_descending { COUNT - 1 - row } else { row };
            ["a", "b", "c", "d", "e"][place / 200_000]
        };
        let list = SelectionInListView::on(model(&app, ())).rows(|()| COUNT, label);
        show(&mut app, list).type_text("x");
        assert_eq!(selection(&app), None);
        assert!(reads.get() < 101_000, "{}", reads.get());
        assert_eq!(selection(app.advance(PAUSE).type_text("c")), Some(400_000));
    }
}
