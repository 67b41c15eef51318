//! Stock lists and tables under controllers of one's own, written on the public API alone.

use std::cell::Cell;
use std::rc::Rc;

use smalltalk_mvc::controllers::{ScrollController, TableController};
use smalltalk_mvc::models::Refusal;
use smalltalk_mvc::stock::{RowView, TableKind, TablePart};

use crate::support::*;

const BAD_INDICES: [usize; 3] = [4, 1000, usize::MAX];

/// A model that indexes with whatever it is told, and so panics at a bad row or column. Only
/// its selection can be any number.
#[derive(Debug)]
struct Shelf {
    names: Vec<String>,
    chosen: Option<usize>,
    /// The name of each item that has been chosen, or opened.
    log: Vec<String>,
}

impl Shelf {
    fn count(&self) -> usize {
        self.names.len()
    }

    fn name(&self, row: usize) -> String {
        self.names[row].clone()
    }

    fn chosen(&self) -> Option<usize> {
        self.chosen
    }

    fn choose(&mut self, row: Option<usize>) {
        self.chosen = row;
        if let Some(name) = row.and_then(|row| self.names.get(row)) {
            self.log.push(name.clone());
        }
    }

    fn sort(&mut self, order: Sort) {
        assert_eq!(order.column, 0);
        self.names.sort_by(|a, b| order.apply(a.cmp(b)));
    }
}

fn shelf(app: &Harness) -> Model<Shelf> {
    let shelf = Shelf {
        names: ["nuts", "bolts", "tacks", "pins"].map(String::from).into(),
        chosen: None,
        log: Vec::new(),
    };
    model(app, shelf)
}

fn log_opening(shelf: Model<Shelf>, cx: Control<'_>) {
    shelf.change(cx, |shelf| shelf.log.push("opened".into()));
}

fn show_list(app: &mut Harness, shelf: Model<Shelf>) -> ViewId<SelectionInListView> {
    let list = SelectionInListView::on(shelf)
        .rows(Shelf::count, Shelf::name)
        .keys(Shelf::name)
        .selection(Shelf::chosen, Shelf::choose)
        .on_open(async |shelf, cx| log_opening(shelf, cx));
    first(show(app, list)).id()
}

fn show_table(app: &mut Harness, shelf: Model<Shelf>) -> ViewId<TableView> {
    let table = TableView::on(shelf, Shelf::count)
        .column("Name", Shelf::name)
        .editable(|shelf, row, text| shelf.names[row] = text.into())
        .keys(Shelf::name)
        .selection(Shelf::chosen, Shelf::choose)
        .sorting(|_| None, Shelf::sort)
        .on_open(async |shelf, cx| log_opening(shelf, cx));
    first(show(app, table)).id()
}

/// What [`ViController`] needs beyond [`RowView`], which is where lists and tables differ.
trait OneRow: RowView {
    fn current_row(&self) -> Option<usize>;

    fn row_under(&self, view: ViewRef<'_>, point: Point) -> Option<usize>;

    fn go_to(&mut self, view: ViewRef<'_>, row: usize) -> Result<(), Refusal>;
}

impl OneRow for SelectionInListView {
    fn current_row(&self) -> Option<usize> {
        self.selection()
    }

    fn row_under(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        self.row_at(view, point.y)
    }

    fn go_to(&mut self, view: ViewRef<'_>, row: usize) -> Result<(), Refusal> {
        self.select(view, Some(row))
    }
}

impl OneRow for TableView {
    fn current_row(&self) -> Option<usize> {
        self.selection().iter().next()
    }

    fn row_under(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        match self.part_at(view, point)? {
            TablePart::Cell { row, .. } => Some(row),
            _ => None,
        }
    }

    fn go_to(&mut self, view: ViewRef<'_>, row: usize) -> Result<(), Refusal> {
        self.move_cursor(view, (row, 0));
        self.select(view, RowSet::from(row..row + 1))
    }
}

/// Selects by a click, goes down by `j`, to the end by `g`, and opens by `o`.
struct ViController<V> {
    pane: ViewId<V>,
    scroller: ScrollController<V>,
}

impl<V: OneRow> ViController<V> {
    fn install(app: &Harness, pane: ViewId<V>) {
        let scroller = ScrollController::new(pane);
        app.ui().view(pane).set_controller(Self { pane, scroller });
    }

    async fn choose(&self, cx: Control<'_>, row: usize) {
        let pane = cx.ui().view(self.pane);
        let Some(mark) = pane.perform(|pane, view| pane.mark_row(view, row)) else {
            return;
        };
        if pane.read(V::selects_in_model)
            && let Some(own) = pane.dependency()
            && !own.model().change_request_from(cx, own).await
        {
            return;
        }
        if let Some(row) = pane.perform(|pane, view| pane.find_row(view, &mark)) {
            let outcome = pane.perform(|pane, view| pane.go_to(view, row));
            assert!(outcome.is_ok());
        }
    }
}

impl<V: OneRow> Controller for ViController<V> {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.scroller.wheel_activity(cx, wheel).await;
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let pointer = cx.sensor().cursor_point();
        let pane = cx.ui().view(self.pane);
        if let Some(row) = pane.perform(|pane, view| pane.row_under(view, pointer)) {
            self.choose(cx, row).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let pane = cx.ui().view(self.pane);
        match key.key {
            Key::Char('j') => {
                let next = pane.read(V::current_row).map_or(0, |row| row + 1);
                self.choose(cx, next).await;
            }
            Key::Char('g') => {
                let count = pane.perform(|pane, view| pane.row_count(view));
                self.choose(cx, count - 1).await;
            }
            Key::Char('o') => {
                if let Some(action) = pane.read(V::open_action) {
                    action.run((), cx).await;
                }
            }
            _ => {}
        }
    }
}

fn check_vi_controller<V: OneRow>(show_pane: fn(&mut Harness, Model<Shelf>) -> ViewId<V>) {
    in_each_hosting(|app| {
        let shelf = shelf(app);
        let pane = show_pane(app, shelf);
        ViController::install(app, pane);

        // Home is the stock controller's, and the last `j` is beyond the end.
        app.click("bolts").key(Key::Home).type_text("jgjo");

        let log = shelf.read(&*app, |shelf| shelf.log.clone());
        assert_eq!(log, ["bolts", "tacks", "pins", "opened"]);
        assert_eq!(app.ui().view(pane).read(V::current_row), Some(3));
    });
}

#[test]
fn a_controller_of_ones_own_drives_a_stock_list() {
    check_vi_controller(show_list);
}

#[test]
fn the_same_controller_drives_a_stock_table() {
    check_vi_controller(show_table);
}

#[test]
fn a_table_can_be_given_its_stock_controller_back() {
    let app = &mut Harness::new();
    let shelf = shelf(app);
    let table = show_table(app, shelf);
    ViController::install(app, table);
    app.ui()
        .view(table)
        .set_controller(TableController::new(table));

    app.click("tacks").key(Key::Home);
    assert_eq!(shelf.read(&*app, Shelf::chosen), Some(0));
}

#[test]
fn a_row_that_a_list_lacks_is_given_to_the_model_and_shows_as_none() {
    let app = &mut Harness::new();
    let shelf = shelf(app);
    let list = show_list(app, shelf);

    for row in BAD_INDICES {
        app.click("nuts");
        app.ui().view(list).perform(|list, view| {
            assert!(list.mark_row(view, row).is_none());
            let area = list.row_area(view, row);
            assert_eq!(list.row_at(view, area.top), None);
            list.highlight(view, Some(row));
            assert!(list.select(view, Some(row)).is_ok());
            assert_eq!(list.selection(), None);
        });
        assert_eq!(shelf.read(&*app, Shelf::chosen), Some(row));
        assert_eq!(app.settle().stale_pixel(), None);
    }
}

#[test]
fn a_row_or_a_column_that_a_table_lacks_does_no_harm() {
    let app = &mut Harness::new();
    let shelf = shelf(app);
    let table = show_table(app, shelf);

    for bad in BAD_INDICES {
        app.ui().view(table).perform(|table, view| {
            for cell in [(bad, 0), (0, bad), (bad, bad)] {
                table.cell_area(view, cell);
                assert_eq!(table.text_to_edit(view, cell.into()), None);
                assert!(table.accept_cell(view, cell.into(), "nails").is_err());
            }
            assert!(table.mark_row(view, bad).is_none());
            assert_eq!(table.is_expanded(view, bad), None);
            table.set_expanded(view, bad, true);
            table.set_column_width(view, bad, 50.0);
            let order = Sort {
                column: bad,
                is_descending: false,
            };
            assert!(table.sort_by(view, order).is_ok());

            table.move_cursor(view, (bad, bad));
            table.set_anchor(view, bad);
            assert_eq!(table.cursor(), (3, 0));
            assert_eq!(table.anchor(), 3);

            assert!(table.select(view, RowSet::from(bad..usize::MAX)).is_ok());
            assert!(table.selection().is_empty());
        });
        let first_given = (bad..usize::MAX).next();
        assert_eq!(shelf.read(&*app, Shelf::chosen), first_given);
        assert_eq!(app.settle().stale_pixel(), None);
    }
    assert!(shelf.read(&*app, |shelf| shelf.log.is_empty()));
    assert_eq!(shelf.read(&*app, |shelf| shelf.name(0)), "nuts");
}

#[test]
fn a_row_that_has_gone_while_the_table_is_lent_is_not_edited() {
    let app = &mut Harness::new();
    let shelf = shelf(app);
    let table = show_table(app, shelf);

    app.ui().view(table).perform(|table, view| {
        shelf.change(view, |shelf| shelf.names.truncate(2));
        assert_eq!(table.text_to_edit(view, (2, 0).into()), None);
        assert!(table.accept_cell(view, (2, 0).into(), "nails").is_err());
        assert_eq!(table.accept_cell(view, (1, 0).into(), "nails"), Ok(()));
    });
    assert_eq!(shelf.read(&*app, |shelf| shelf.name(1)), "nails");
}

#[test]
fn a_tree_selects_only_the_rows_that_it_has() {
    let app = &mut Harness::new();
    let tree = TreeView::on(model(app, ()), |(), _| 2).column("", |(), path| path.len());
    first::<TableView>(show(app, tree)).perform(|tree, view| {
        assert_eq!(tree.kind(), TableKind::Tree);
        tree.set_expanded(view, usize::MAX, true);
        assert!(tree.select(view, RowSet::from(1..usize::MAX)).is_err());
        assert!(tree.select(view, RowSet::from(1..1000)).is_ok());
        assert_eq!(*tree.selection(), RowSet::from(1..2));
    });
}

#[test]
fn a_mark_from_another_view_of_the_model_does_no_harm() {
    let app = &mut Harness::new();
    let shelf = shelf(app);
    let list = SelectionInListView::on(shelf).rows(Shelf::count, Shelf::name);
    let table = TableView::on(shelf, Shelf::count)
        .column("Row", |_, row| row)
        .column("Name", Shelf::name);
    show(app, Row::new().with(list).with(table));

    let mark = first::<TableView>(app).perform(|table, view| table.mark_row(view, 1));
    let mark = mark.unwrap();
    let row = first::<SelectionInListView>(app).perform(|list, view| list.find_row(view, &mark));
    assert_eq!(row, None);
}

#[test]
fn a_tree_whose_selection_shows_already_is_counted_once_an_update() {
    let app = &mut Harness::new();
    let chosen = model(app, Some(vec![1, 0]));
    let top_level_counts = Rc::new(Cell::new(0));
    let counter = Rc::clone(&top_level_counts);
    let child_count = move |_: &Option<Vec<usize>>, path: &[usize]| {
        if path.is_empty() {
            counter.set(counter.get() + 1);
        }
        2
    };
    let tree = TreeView::on(chosen, child_count)
        .column("", |_, path| format!("{path:?}"))
        .selection(Option::clone, |chosen, path| *chosen = path);
    assert!(show(app, tree).shows("[1, 0]"));

    top_level_counts.set(0);
    chosen.changed(&*app);
    assert_eq!(top_level_counts.get(), 1);
}
