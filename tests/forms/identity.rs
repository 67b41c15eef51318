//! An item is not its row number.

use crate::support::*;

#[derive(Clone, Debug, Default)]
struct Stock {
    items: Vec<(&'static str, f64)>,
    selected: RowSet,
    note: String,
}

impl Stock {
    fn selected_names(&self) -> Vec<&'static str> {
        self.selected.iter().map(|row| self.items[row].0).collect()
    }

    /// Changes the rows, and moves the selection with them.
    fn rearrange(&mut self, change: impl FnOnce(&mut Vec<(&'static str, f64)>)) {
        let names = self.selected_names();
        change(&mut self.items);
        self.selected = (0..self.items.len())
            .filter(|&row| names.contains(&self.items[row].0))
            .collect();
    }
}

fn stock(app: &Harness) -> Model<Stock> {
    let items = vec![
        ("nuts", 11.0),
        ("bolts", 12.0),
        ("tacks", 13.0),
        ("rivets", 14.0),
    ];
    model(
        app,
        Stock {
            items,
            ..Stock::default()
        },
    )
}

fn table(stock: Model<Stock>, has_keys: bool) -> impl IntoView {
    let table = TableView::on(stock, |it| it.items.len())
        .column("Item", |it, row| it.items[row].0)
        .column("Kilos", |it, row| it.items[row].1)
        .editable(|it, row, text| text.parse().map(|kilos| it.items[row].1 = kilos))
        .multiple_selection(|it| it.selected.clone(), |it, rows| it.selected = rows);
    if has_keys {
        table.keys(|it, row| it.items[row].0)
    } else {
        table
    }
}

fn list(stock: Model<Stock>, has_keys: bool) -> impl IntoView {
    let list = SelectionInListView::on(stock)
        .rows(|it| it.items.len(), |it, row| it.items[row].0)
        .selection(
            |it: &Stock| it.selected.iter().next(),
            |it, row| it.selected = row.into_iter().collect(),
        );
    if has_keys {
        list.keys(|it, row| it.items[row].0)
    } else {
        list
    }
}

fn rearrange(
    app: &mut Harness,
    stock: Model<Stock>,
    change: impl FnOnce(&mut Vec<(&'static str, f64)>),
) {
    stock.change(&*app, |it| it.rearrange(change));
    app.settle();
}

fn kilos(app: &Harness, stock: Model<Stock>) -> Vec<f64> {
    stock.read(app, |it| it.items.iter().map(|item| item.1).collect())
}

#[test]
fn with_keys_the_editor_moves_with_its_item() {
    in_each_hosting(|app| {
        let stock = stock(app);
        show(app, table(stock, true))
            .multi_click(2, "12")
            .type_text("9");
        rearrange(app, stock, |items| items.sort_by_key(|item| item.0));
        let row = app.find("bolts").unwrap().center().y;
        assert!((area(app, Role::Field, "Cell").center().y - row).abs() < 3.0);
        assert_eq!(kilos(app.type_text("9\n"), stock), [99.0, 11.0, 14.0, 13.0]);
    });
}

#[test]
fn an_edit_whose_row_has_gone_is_shown_and_can_be_copied() {
    for has_keys in [true, false] {
        in_each_hosting(|app| {
            let stock = stock(app);
            show(app, table(stock, has_keys))
                .multi_click(2, "12")
                .type_text("99");
            rearrange(app, stock, |items| _ = items.remove(1));
            assert!(app.key(Key::Enter).shows("99") && !app.shows("Enter it"));
            assert_eq!(kilos(app.click("Copy"), stock), [11.0, 13.0, 14.0]);
            app.multi_click(2, "14")
                .key(Keystroke::command('v'))
                .key(Key::Enter);
            assert_eq!(kilos(app, stock), [11.0, 13.0, 99.0]);
        });
    }
}

#[test]
fn without_keys_an_edit_lands_if_only_other_rows_changed() {
    let app = &mut Harness::new();
    let stock = stock(app);
    show(app, table(stock, false))
        .multi_click(2, "12")
        .type_text("99");
    rearrange(app, stock, |items| items[0].1 = 1.0);
    rearrange(app, stock, |items| items.push(("pins", 15.0)));
    assert_eq!(
        kilos(app.key(Key::Enter), stock),
        [1.0, 99.0, 13.0, 14.0, 15.0]
    );
}

#[test]
fn without_keys_the_user_decides_about_a_row_that_only_looks_the_same() {
    let app = &mut Harness::new();
    let stock = stock(app);
    rearrange(app, stock, |items| items.insert(1, ("bolts", 12.0)));
    show(app, table(stock, false));
    keys(app, [Key::Down, Key::Down, Key::Down, Key::Right]).type_text("99");
    rearrange(app, stock, |items| items.insert(0, ("pins", 1.0)));
    assert!(!kilos(app.key(Key::Enter), stock).contains(&99.0));
    assert_eq!(
        kilos(app.click("Enter it"), stock),
        [1.0, 11.0, 99.0, 12.0, 13.0, 14.0]
    );
}

#[test]
fn an_edit_in_a_dialog_follows_its_item_too() {
    let app = &mut Harness::new();
    let stock = stock(app);
    let answer = show_dialog(app, table(stock, true));
    app.multi_click(2, "11").type_text("2,5");
    rearrange(app, stock, |items| items.reverse());
    assert_eq!(kilos(app.click("OK"), stock), [14.0, 13.0, 12.0, 2.5]);
    assert_eq!(answer.get(&*app), Some(Some(0)));
}

#[test]
fn with_keys_the_cursor_and_the_anchor_follow_their_items() {
    let app = &mut Harness::new();
    let stock = stock(app);
    show(app, table(stock, true))
        .click("bolts")
        .key(control(Key::Down));
    rearrange(app, stock, |items| items.insert(0, ("pins", 1.0)));
    assert_eq!(
        first::<TableView>(app).read(|it| (it.anchor(), it.cursor().0)),
        (2, 3)
    );
    app.key(shift(Key::Down));
    assert_eq!(
        stock.read(&*app, Stock::selected_names),
        ["bolts", "tacks", "rivets"]
    );
}

#[test]
fn with_keys_a_selection_that_the_view_keeps_follows_its_item_and_goes_with_it() {
    let app = &mut Harness::new();
    let names = model(app, vec!["ash", "birch", "cedar"]);
    let list = SelectionInListView::on(names)
        .rows(Vec::len, |it, row| it[row])
        .keys(|it, row| it[row]);
    let table = TableView::on(names, Vec::len)
        .column("", |it, row| it[row].to_uppercase())
        .keys(|it, row| it[row]);
    show(app, Row::new().with(list).with(table))
        .click("ash")
        .click("ASH");
    let selected = |app: &Harness| {
        let in_table = first::<TableView>(app).read(|it| it.selection().iter().next());
        (
            first::<SelectionInListView>(app).read(SelectionInListView::selection),
            in_table,
        )
    };
    names.change(&*app, |it| it.reverse());
    assert_eq!(selected(app), (Some(2), Some(2)));
    names.change(&*app, |it| it[2] = "elm");
    assert_eq!(selected(app), (None, None));
    assert_eq!(app.settle().stale_pixel(), None);
}

type Folders = Vec<(&'static str, Vec<String>)>;

fn show_tree(app: &mut Harness, has_keys: bool) -> Model<Folders> {
    fn name(folders: &Folders, path: &[usize]) -> String {
        let (folder, files) = &folders[path[0]];
        path.get(1)
            .map_or(folder.to_string(), |&file| files[file].clone())
    }
    let folders = model(
        app,
        vec![
            ("docs", vec!["todo".to_owned()]),
            ("src", vec!["todo".to_owned(), "lib".to_owned()]),
        ],
    );
    let count = |folders: &Folders, path: &[usize]| match path {
        [] => folders.len(),
        [folder] => folders[*folder].1.len(),
        _ => 0,
    };
    let tree = TreeView::on(folders, count)
        .column("", name)
        .editable(|folders, path, text| folders[path[0]].1[path[1]] = text.into());
    show(app, if has_keys { tree.keys(name) } else { tree });
    keys(app, [Key::Down, Key::Down, Key::Right, Key::Down]).type_text("done");
    folders
}

#[test]
fn with_keys_open_nodes_and_an_edit_under_them_follow_their_items() {
    let app = &mut Harness::new();
    let folders = show_tree(app, true);
    folders.change(&*app, |it| it.reverse());
    assert_eq!(app.key(Key::Enter).texts(), ["src", "done", "lib", "docs"]);
    folders.change(&*app, |it| _ = it.remove(0));
    assert_eq!(app.settle().texts(), ["docs"]);
}

#[test]
fn without_keys_an_edit_does_not_land_in_a_namesake_under_another_parent() {
    let app = &mut Harness::new();
    let folders = show_tree(app, false);
    folders.change(&*app, |it| it.reverse());
    assert!(app.key(Key::Enter).shows("done") && app.shows("Discard"));
    assert!(folders.read(&*app, |it| it.iter().all(|folder| folder.1[0] == "todo")));
}

#[test]
fn a_click_that_waits_for_a_veto_selects_its_own_item_or_changes_nothing() {
    for (is_table, has_keys) in [(true, true), (true, false), (false, true), (false, false)] {
        let app = &mut Harness::new();
        let stock = stock(app);
        let rows = match is_table {
            true => app.ui().view(table(stock, has_keys)).as_any().id(),
            false => app.ui().view(list(stock, has_keys)).as_any().id(),
        };
        let note = TextView::on(stock).text(
            |it: &Stock| it.note.clone(),
            |it, text| it.note = text.into(),
        );
        show(app, Splitter::rows(note, rows).at(0.3))
            .type_text("draft")
            .click("tacks");
        rearrange(app, stock, |items| items.insert(0, ("pins", 1.0)));
        app.click("Discard");
        let expected: &[&str] = if has_keys { &["tacks"] } else { &[] };
        assert_eq!(stock.read(&*app, Stock::selected_names), expected);
        assert_eq!(app.shows("draft"), !has_keys);
    }
}

#[test]
fn with_keys_a_press_in_a_list_selects_its_item_though_that_moves_before_the_release() {
    let app = &mut Harness::new();
    let stock = stock(app);
    show(app, list(stock, true)).move_to("bolts").press(Red);
    rearrange(app, stock, |items| items.reverse());
    assert_eq!(
        stock.read(app.release(Red), Stock::selected_names),
        ["bolts"]
    );
}

#[test]
fn a_choice_from_a_drop_down_is_known_by_its_label() {
    let app = &mut Harness::new();
    let ports = model(app, (vec!["Oslo".to_owned(), "Riga".to_owned()], None));
    let drop_down = DropDownView::listing(
        ports,
        |it| it.0.clone(),
        |it| it.1,
        |it, index| it.1 = Some(index),
    );
    show(app, Column::new().with(drop_down)).key(' ');
    ports.change(&*app, |it| it.0.insert(0, "Bari".into()));
    assert_eq!(ports.get(app.click("Riga")).1, Some(2));
}

#[test]
fn undo_in_a_field_does_not_cross_to_the_next_subject() {
    let app = &mut Harness::new();
    let towns = model(app, (["York".to_owned(), "Bath".to_owned()], 0));
    let town = FieldView::on(towns.field(|it| &mut it.0[it.1])).subject(towns, |it| it.1);
    show(app, Grid::new().labelled("Town", town));
    fill(app, "Town", "Bath");
    towns.change(&*app, |it| it.1 = 1);
    keys(app, [Keystroke::command('z'), Keystroke::command('z')]);
    assert_eq!(towns.get(&*app).0, ["Bath", "Bath"]);
    assert_eq!(
        towns.get(app.type_text("!").key(Keystroke::command('z'))).0,
        ["Bath", "Bath"]
    );
}

#[test]
fn nor_does_it_cross_when_a_list_changes_the_subject() {
    let app = &mut Harness::new();
    let stock = stock(app);
    let row = |stock: &Stock| stock.selected.iter().next().unwrap_or(0);
    let weight = stock.field(move |it| {
        let row = row(it);
        &mut it.items[row].1
    });
    show(
        app,
        Grid::new()
            .labelled("Kilos", FieldView::on(weight))
            .with(list(stock, false)),
    );
    fill(app, "Kilos", "12").click("bolts").key(Key::Tab);
    keys(app, [Keystroke::command('z'), Keystroke::command('z')]);
    assert_eq!(kilos(app, stock), [12.0, 12.0, 13.0, 14.0]);
}

#[test]
fn without_keys_an_edit_lands_in_a_row_whose_other_cells_change_by_themselves() {
    let app = &mut Harness::new();
    let jobs = model(app, vec![("copy", 10, 1), ("scan", 20, 2)]);
    let table = TableView::on(jobs, Vec::len)
        .column("No.", |_, row| format!("#{row}"))
        .column("Job", |it, row| it[row].0)
        .column("Done", |it, row| it[row].1)
        .column("Priority", |it, row| it[row].2)
        .editable(|it, row, text| text.parse().map(|priority| it[row].2 = priority));
    show(app, table);
    keys(app, [Key::Right; 3]).type_text("2");
    jobs.change(&*app, |it| it[0].1 += 1);
    assert_eq!(
        jobs.get(app.key(Key::Enter)),
        [("copy", 11, 2), ("scan", 20, 2)]
    );

    // The row's number and its priority read as they did, but it is another job.
    app.type_text("9");
    jobs.change(&*app, |it| it.reverse());
    assert_eq!(
        jobs.get(app.key(Key::Enter)),
        [("scan", 20, 2), ("copy", 11, 2)]
    );
    assert!(app.shows("9") && app.shows("Discard"));
}

#[test]
fn an_edit_does_not_land_in_another_model_that_has_the_same_keys() {
    let app = &mut Harness::new();
    let [old, new] = [stock(app), stock(app)];
    show(app, table(old, true))
        .multi_click(2, "12")
        .type_text("99");
    first::<TableView>(app).set_model(new);
    assert!(app.settle().key(Key::Enter).shows("99"));
    assert_eq!(kilos(app, new), [11.0, 12.0, 13.0, 14.0]);
}

#[test]
fn without_keys_a_click_is_not_refused_because_a_dependent_changes_its_row_on_agreeing() {
    struct Autosave(Model<Stock>);
    impl Controller for Autosave {
        async fn update_request(&self, cx: Control<'_>) -> bool {
            self.0.change(cx, |it| it.items[2].0 = "pins");
            true
        }
    }
    let app = &mut Harness::new();
    let stock = stock(app);
    let saver = app
        .ui()
        .view(PlainView)
        .set_model(stock)
        .set_controller(Autosave(stock))
        .id();
    show(app, Splitter::columns(list(stock, false), saver)).click("tacks");
    assert_eq!(stock.read(&*app, Stock::selected_names), ["pins"]);
}

#[test]
fn with_keys_the_cursor_goes_to_what_is_left_when_the_model_narrows_the_selection() {
    let app = &mut Harness::new();
    let stock = stock(app);
    show(app, table(stock, true)).click("nuts");
    keys(app, [shift(Key::Down), shift(Key::Down)]);
    stock.change(&*app, |it| it.selected = (0..1).into());
    assert_eq!(
        stock.read(app.key(Key::Down), Stock::selected_names),
        ["bolts"]
    );
}

#[test]
fn f2_in_a_cells_editor_leaves_the_edit_as_it_is() {
    let app = &mut Harness::new();
    let stock = stock(app);
    show(app, table(stock, true))
        .multi_click(2, "12")
        .type_text("9")
        .key(Key::Function(2));
    assert_eq!(kilos(app, stock)[1], 12.0);
    assert_eq!(kilos(app.type_text("9\n"), stock)[1], 99.0);
}

#[test]
fn a_cell_takes_a_decimal_comma_and_stray_spaces_but_joins_no_numbers() {
    for (typed, expected) in [
        ("2,5", Some(2.5)),
        ("2.5 ", Some(2.5)),
        ("101 102", None),
        ("1,234", None),
    ] {
        let app = &mut Harness::new();
        let cell = model(app, None::<f64>);
        let table = TableView::on(cell, |_| 1)
            .column("", |it, _| {
                it.map(|number| number.to_string()).unwrap_or_default()
            })
            .editable(|it, _, text| text.parse().map(|number| *it = Some(number)));
        assert_eq!(
            cell.get(show(app, table).type_text(typed).key(Key::Enter)),
            expected,
            "{typed}"
        );
    }
}

#[test]
fn without_keys_a_row_number_or_a_blank_does_not_name_an_item() {
    type Players = Vec<(String, String)>;
    type Change = fn(&mut Players);
    let changes: [(usize, Change); 3] = [
        (100, |it| it.reverse()),
        (1, |it| it[0].0 = "player 77".into()),
        (3, |it| it[0].0 = "Bob".into()),
    ];
    for (count, change) in changes {
        let app = &mut Harness::new();
        let players: Model<Players> = model(
            app,
            (500..500 + count)
                .map(|number| (format!("player {number}"), String::new()))
                .collect(),
        );
        let table = TableView::on(players, Vec::len)
            .column("Note", |it, row| it[row].1.clone())
            .editable(|it, row, text| it[row].1 = text.into())
            .column("Place", |_, row| format!("No. {}", row + 1))
            .column("Name", |it, row| it[row].0.clone());
        show(app, table).type_text("injured");
        players.change(&*app, change);
        assert!(app.key(Key::Enter).shows("injured") && app.shows("Discard"));
        assert!(players.get(&*app).iter().all(|player| player.1.is_empty()));
    }
}
