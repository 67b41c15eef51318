//! An item is not its row number.

use crate::support::*;

/// Whether the application tells a view the key of each row.
#[derive(Clone, Copy, PartialEq)]
enum Keys {
    Given,
    Absent,
}

impl Keys {
    const BOTH: [Self; 2] = [Self::Given, Self::Absent];
}

#[derive(Clone, Debug, Default)]
struct Stock {
    /// Names and kilos.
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

fn table(stock: Model<Stock>, keying: Keys) -> impl IntoView {
    let table = TableView::on(stock, |stock| stock.items.len())
        .column("Item", |stock, row| stock.items[row].0)
        .column("Kilos", |stock, row| stock.items[row].1)
        .editable(|stock, row, text| text.parse().map(|kilos| stock.items[row].1 = kilos))
        .multiple_selection(
            |stock| stock.selected.clone(),
            |stock, rows| stock.selected = rows,
        );
    if keying == Keys::Given {
        table.keys(|stock, row| stock.items[row].0)
    } else {
        table
    }
}

fn list(stock: Model<Stock>, keying: Keys) -> impl IntoView {
    let list = SelectionInListView::on(stock)
        .rows(|stock| stock.items.len(), |stock, row| stock.items[row].0)
        .selection(
            |stock: &Stock| stock.selected.iter().next(),
            |stock, row| stock.selected = row.into_iter().collect(),
        );
    if keying == Keys::Given {
        list.keys(|stock, row| stock.items[row].0)
    } else {
        list
    }
}

fn rearrange(
    app: &mut Harness,
    stock: Model<Stock>,
    change: impl FnOnce(&mut Vec<(&'static str, f64)>),
) {
    stock.change(&*app, |stock| stock.rearrange(change));
    app.settle();
}

fn kilos(app: &Harness, stock: Model<Stock>) -> Vec<f64> {
    stock.read(app, |stock| stock.items.iter().map(|item| item.1).collect())
}

#[test]
fn with_keys_the_editor_moves_with_its_item() {
    in_each_hosting(|app| {
        let stock = stock(app);
        show(app, table(stock, Keys::Given))
            .multi_click(2, "12")
            .type_text("9");
        rearrange(app, stock, |items| items.sort_by_key(|item| item.0));
        let row = app.find("bolts").unwrap().center().y;
        assert!((area(app, Role::Field, "Cell").center().y - row).abs() < 3.0);

        app.type_text("9\n");
        assert_eq!(kilos(app, stock), [99.0, 11.0, 14.0, 13.0]);
    });
}

#[test]
fn an_edit_whose_row_has_gone_is_shown_and_can_be_copied() {
    for keying in Keys::BOTH {
        in_each_hosting(|app| {
            let stock = stock(app);
            show(app, table(stock, keying))
                .multi_click(2, "12")
                .type_text("99");
            rearrange(app, stock, |items| {
                items.remove(1);
            });
            app.key(Key::Enter);
            assert!(app.shows("99"));
            assert!(!app.shows("Enter it"));

            app.click("Copy");
            assert_eq!(kilos(app, stock), [11.0, 13.0, 14.0]);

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
    show(app, table(stock, Keys::Absent))
        .multi_click(2, "12")
        .type_text("99");
    rearrange(app, stock, |items| items[0].1 = 1.0);
    rearrange(app, stock, |items| items.push(("pins", 15.0)));
    app.key(Key::Enter);
    assert_eq!(kilos(app, stock), [1.0, 99.0, 13.0, 14.0, 15.0]);
}

#[test]
fn without_keys_the_user_decides_about_a_row_that_only_looks_the_same() {
    let app = &mut Harness::new();
    let stock = stock(app);
    rearrange(app, stock, |items| items.insert(1, ("bolts", 12.0)));
    show(app, table(stock, Keys::Absent));
    keys(app, [Key::Down, Key::Down, Key::Down, Key::Right]).type_text("99");
    rearrange(app, stock, |items| items.insert(0, ("pins", 1.0)));
    app.key(Key::Enter);
    assert!(!kilos(app, stock).contains(&99.0));

    app.click("Enter it");
    assert_eq!(kilos(app, stock), [1.0, 11.0, 99.0, 12.0, 13.0, 14.0]);
}

#[test]
fn an_edit_in_a_dialog_follows_its_item_too() {
    let app = &mut Harness::new();
    let stock = stock(app);
    let answer = show_dialog(app, table(stock, Keys::Given));
    app.multi_click(2, "11").type_text("2,5");
    rearrange(app, stock, |items| items.reverse());
    app.click("OK");
    assert_eq!(kilos(app, stock), [14.0, 13.0, 12.0, 2.5]);
    assert_eq!(answer.get(&*app), Some(Some(0)));
}

#[test]
fn with_keys_the_cursor_and_the_anchor_follow_their_items() {
    let app = &mut Harness::new();
    let stock = stock(app);
    show(app, table(stock, Keys::Given))
        .click("bolts")
        .key(control(Key::Down));
    rearrange(app, stock, |items| items.insert(0, ("pins", 1.0)));
    assert_eq!(
        first::<TableView>(app).read(|table| (table.anchor(), table.cursor().0)),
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
        .rows(Vec::len, |names, row| names[row])
        .keys(|names, row| names[row]);
    let table = TableView::on(names, Vec::len)
        .column("", |names, row| names[row].to_uppercase())
        .keys(|names, row| names[row]);
    show(app, Row::new().with(list).with(table))
        .click("ash")
        .click("ASH");
    let selected = |app: &Harness| {
        let in_table = first::<TableView>(app).read(|table| table.selection().iter().next());
        (
            first::<SelectionInListView>(app).read(SelectionInListView::selection),
            in_table,
        )
    };
    names.change(&*app, |names| names.reverse());
    assert_eq!(selected(app), (Some(2), Some(2)));

    names.change(&*app, |names| names[2] = "elm");
    assert_eq!(selected(app), (None, None));

    app.settle();
    assert_eq!(app.stale_pixel(), None);
}

type Folders = Vec<(&'static str, Vec<String>)>;

/// Shows a tree, and begins to type "done" over the file "todo" in its second folder.
fn show_tree(app: &mut Harness, keying: Keys) -> Model<Folders> {
    fn name(folders: &Folders, path: &[usize]) -> String {
        let (folder, files) = &folders[path[0]];
        match path.get(1) {
            Some(&file) => files[file].clone(),
            None => folder.to_string(),
        }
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
    let tree = if keying == Keys::Given {
        tree.keys(name)
    } else {
        tree
    };
    show(app, tree);
    keys(app, [Key::Down, Key::Down, Key::Right, Key::Down]).type_text("done");
    folders
}

#[test]
fn with_keys_open_nodes_and_an_edit_under_them_follow_their_items() {
    let app = &mut Harness::new();
    let folders = show_tree(app, Keys::Given);
    folders.change(&*app, |folders| folders.reverse());
    app.key(Key::Enter);
    assert_eq!(app.texts(), ["src", "done", "lib", "docs"]);

    folders.change(&*app, |folders| {
        folders.remove(0);
    });
    app.settle();
    assert_eq!(app.texts(), ["docs"]);
}

#[test]
fn without_keys_an_edit_does_not_land_in_a_namesake_under_another_parent() {
    let app = &mut Harness::new();
    let folders = show_tree(app, Keys::Absent);
    folders.change(&*app, |folders| folders.reverse());
    app.key(Key::Enter);
    assert!(app.shows("done"));
    assert!(app.shows("Discard"));
    assert!(folders.read(&*app, |folders| {
        folders.iter().all(|folder| folder.1[0] == "todo")
    }));
}

#[test]
fn a_click_that_waits_for_a_veto_selects_its_own_item_or_changes_nothing() {
    let cases = [
        (true, Keys::Given),
        (true, Keys::Absent),
        (false, Keys::Given),
        (false, Keys::Absent),
    ];
    for (is_table, keying) in cases {
        let app = &mut Harness::new();
        let stock = stock(app);
        let rows = if is_table {
            app.ui().view(table(stock, keying)).as_any().id()
        } else {
            app.ui().view(list(stock, keying)).as_any().id()
        };
        let note = TextView::on(stock).text(
            |stock: &Stock| stock.note.clone(),
            |stock, text| stock.note = text.into(),
        );
        show(app, Splitter::rows(note, rows).at(0.3))
            .type_text("draft")
            .click("tacks");
        rearrange(app, stock, |items| items.insert(0, ("pins", 1.0)));
        app.click("Discard");
        let expected: &[&str] = if keying == Keys::Given {
            &["tacks"]
        } else {
            &[]
        };
        assert_eq!(stock.read(&*app, Stock::selected_names), expected);
        assert_eq!(app.shows("draft"), keying == Keys::Absent);
    }
}

#[test]
fn with_keys_a_press_in_a_list_selects_its_item_though_that_moves_before_the_release() {
    let app = &mut Harness::new();
    let stock = stock(app);
    show(app, list(stock, Keys::Given))
        .move_to("bolts")
        .press(Red);
    rearrange(app, stock, |items| items.reverse());
    app.release(Red);
    assert_eq!(stock.read(&*app, Stock::selected_names), ["bolts"]);
}

#[test]
fn a_choice_from_a_drop_down_is_known_by_its_label() {
    let app = &mut Harness::new();
    let ports = model(app, (vec!["Oslo".to_owned(), "Riga".to_owned()], None));
    let drop_down = DropDownView::listing(
        ports,
        |ports| ports.0.clone(),
        |ports| ports.1,
        |ports, index| ports.1 = Some(index),
    );
    show(app, Column::new().with(drop_down)).key(' ');
    ports.change(&*app, |ports| ports.0.insert(0, "Bari".into()));
    app.click("Riga");
    assert_eq!(ports.get(&*app).1, Some(2));
}

#[test]
fn undo_in_a_field_does_not_cross_to_the_next_subject() {
    let app = &mut Harness::new();
    let towns = model(
        app,
        Choice::first_of(["York".to_owned(), "Bath".to_owned()]),
    );
    let town = FieldView::on(towns.field(Choice::current_mut)).subject(towns, Choice::index);
    show(app, Grid::new().labelled("Town", town));
    fill(app, "Town", "Bath");
    towns.change(&*app, Choice::choose_second);
    keys(app, [Keystroke::command('z'), Keystroke::command('z')]);
    assert_eq!(towns.get(&*app).items, ["Bath", "Bath"]);

    app.type_text("!").key(Keystroke::command('z'));
    assert_eq!(towns.get(&*app).items, ["Bath", "Bath"]);
}

#[test]
fn nor_does_it_cross_when_a_list_changes_the_subject() {
    let app = &mut Harness::new();
    let stock = stock(app);
    let row = |stock: &Stock| stock.selected.iter().next().unwrap_or(0);
    let weight = stock.field(move |stock| {
        let row = row(stock);
        &mut stock.items[row].1
    });
    let content = Grid::new()
        .labelled("Kilos", FieldView::on(weight))
        .with(list(stock, Keys::Absent));
    show(app, content);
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
        .column("Job", |jobs, row| jobs[row].0)
        .column("Done", |jobs, row| jobs[row].1)
        .column("Priority", |jobs, row| jobs[row].2)
        .editable(|jobs, row, text| text.parse().map(|priority| jobs[row].2 = priority));
    show(app, table);
    keys(app, [Key::Right; 3]).type_text("2");
    jobs.change(&*app, |jobs| jobs[0].1 += 1);
    app.key(Key::Enter);
    assert_eq!(jobs.get(&*app), [("copy", 11, 2), ("scan", 20, 2)]);

    // The row's number and its priority read as they did, but it is another job.
    app.type_text("9");
    jobs.change(&*app, |jobs| jobs.reverse());
    app.key(Key::Enter);
    assert_eq!(jobs.get(&*app), [("scan", 20, 2), ("copy", 11, 2)]);
    assert!(app.shows("9"));
    assert!(app.shows("Discard"));
}

#[test]
fn an_edit_does_not_land_in_another_model_that_has_the_same_keys() {
    let app = &mut Harness::new();
    let [old, new] = [stock(app), stock(app)];
    show(app, table(old, Keys::Given))
        .multi_click(2, "12")
        .type_text("99");
    first::<TableView>(app).set_model(new);
    app.settle().key(Key::Enter);
    assert!(app.shows("99"));
    assert_eq!(kilos(app, new), [11.0, 12.0, 13.0, 14.0]);
}

#[test]
fn without_keys_a_click_is_not_refused_because_a_dependent_changes_its_row_on_agreeing() {
    struct Autosave(Model<Stock>);
    impl Controller for Autosave {
        async fn update_request(&self, cx: Control<'_>) -> bool {
            self.0.change(cx, |stock| stock.items[2].0 = "pins");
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
    show(app, Splitter::columns(list(stock, Keys::Absent), saver)).click("tacks");
    assert_eq!(stock.read(&*app, Stock::selected_names), ["pins"]);
}

#[test]
fn with_keys_the_cursor_goes_to_what_is_left_when_the_model_narrows_the_selection() {
    let app = &mut Harness::new();
    let stock = stock(app);
    show(app, table(stock, Keys::Given)).click("nuts");
    keys(app, [shift(Key::Down), shift(Key::Down)]);
    stock.change(&*app, |stock| stock.selected = (0..1).into());
    app.key(Key::Down);
    assert_eq!(stock.read(&*app, Stock::selected_names), ["bolts"]);
}

#[test]
fn f2_in_a_cells_editor_leaves_the_edit_as_it_is() {
    let app = &mut Harness::new();
    let stock = stock(app);
    show(app, table(stock, Keys::Given))
        .multi_click(2, "12")
        .type_text("9")
        .key(Key::Function(2));
    assert_eq!(kilos(app, stock)[1], 12.0);

    app.type_text("9\n");
    assert_eq!(kilos(app, stock)[1], 99.0);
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
            .column("", |cell, _| {
                cell.map(|number| number.to_string()).unwrap_or_default()
            })
            .editable(|cell, _, text| text.parse().map(|number| *cell = Some(number)));
        show(app, table).type_text(typed).key(Key::Enter);
        assert_eq!(cell.get(&*app), expected, "{typed}");
    }
}

#[test]
fn without_keys_a_row_number_or_a_blank_does_not_name_an_item() {
    #[derive(Clone, Debug)]
    struct Player {
        name: String,
        note: String,
    }
    type Change = fn(&mut Vec<Player>);

    let changes: [(usize, Change); 3] = [
        (100, |players| players.reverse()),
        (1, |players| players[0].name = "player 77".into()),
        (3, |players| players[0].name = "Bob".into()),
    ];
    for (count, change) in changes {
        let app = &mut Harness::new();
        let player = |number| Player {
            name: format!("player {number}"),
            note: String::new(),
        };
        let players: Vec<_> = (500..500 + count).map(player).collect();
        let players = model(app, players);
        let table = TableView::on(players, Vec::len)
            .column("Note", |players, row| players[row].note.clone())
            .editable(|players, row, text| players[row].note = text.into())
            .column("Place", |_, row| format!("No. {}", row + 1))
            .column("Name", |players, row| players[row].name.clone());
        show(app, table).type_text("injured");
        players.change(&*app, change);
        app.key(Key::Enter);
        assert!(app.shows("injured"));
        assert!(app.shows("Discard"));
        assert!(
            players
                .get(&*app)
                .iter()
                .all(|player| player.note.is_empty())
        );
    }
}
