//! The pages of the table, the tree and the list. These views fetch only the rows that show.

use smalltalk_mvc::prelude::*;

#[derive(Debug)]
struct Planet {
    name: String,
    /// In kilometres.
    radius: u32,
    /// The length of its year.
    days: u32,
}

impl Planet {
    fn new(name: &str, radius: u32, days: u32) -> Self {
        Self {
            name: name.into(),
            radius,
            days,
        }
    }
}

/// The table's model.
#[derive(Debug)]
struct Planets {
    rows: Vec<Planet>,
    selected: RowSet,
    order: Option<Sort>,
}

impl Planets {
    fn new() -> Self {
        Self {
            rows: vec![
                Planet::new("Mercury", 2440, 88),
                Planet::new("Venus", 6052, 225),
                Planet::new("Earth", 6371, 365),
                Planet::new("Mars", 3390, 687),
                Planet::new("Jupiter", 69911, 4333),
                Planet::new("Saturn", 58232, 10759),
                Planet::new("Uranus", 25362, 30687),
                Planet::new("Neptune", 24622, 60190),
            ],
            selected: (2..4).into(),
            order: None,
        }
    }

    fn set_radius(&mut self, row: usize, text: &str) -> Result<(), &'static str> {
        self.rows[row].radius = text.parse().map_err(|_| "A radius is a whole number.")?;
        Ok(())
    }

    fn select(&mut self, rows: RowSet) {
        self.selected = rows;
    }

    fn sort(&mut self, order: Sort) {
        self.rows.sort_by(|a, b| {
            let ascending = match order.column {
                0 => a.name.cmp(&b.name),
                1 => a.radius.cmp(&b.radius),
                _ => a.days.cmp(&b.days),
            };
            order.apply(ascending)
        });
        self.order = Some(order);
        self.selected = RowSet::new();
    }

    fn remove_selected(&mut self) {
        // The last row goes first, so that the others keep their numbers.
        for row in self.selected.iter().rev() {
            self.rows.remove(row);
        }
        self.selected = RowSet::new();
    }

    fn menu(&self) -> ActionMenu<Self> {
        ActionMenu::new()
            .item("Remove", Self::remove_selected)
            .shortcut(Key::Delete)
            .enabled(!self.selected.is_empty())
    }
}

/// Returns a page with a table that can be sorted and edited.
pub fn table_page(ui: &Ui) -> impl IntoView {
    let planets = ui.model(Planets::new());
    let table = TableView::on(planets, |planets| planets.rows.len())
        .column("Planet", |planets, row| planets.rows[row].name.clone())
        .width(220)
        .editable(|planets, row, text| planets.rows[row].name = text.into())
        .column("Radius in km", |planets, row| planets.rows[row].radius)
        .width(160)
        .aligned(Alignment::Right)
        .editable(Planets::set_radius)
        .column("Year in days", |planets, row| planets.rows[row].days)
        .aligned(Alignment::Right)
        .multiple_selection(|planets| planets.selected.clone(), Planets::select)
        .sorting(|planets| planets.order, Planets::sort)
        .menu(Planets::menu);

    let hint = "Click a title to sort, drag its edge to resize, and double-click a cell to edit.";
    Column::new()
        .with(DisplayTextView::new(hint).quiet())
        .with(table.with_accessible_name("Planets"))
}

/// How many children a node of the outline has, by its depth. The root's are the parts.
const CHILD_COUNTS: [usize; 4] = [4, 3, 1000, 0];
const LIST_ROWS: usize = 100_000_000;

/// Returns a title such as "Chapter 2.1" for the node that `path` leads to.
fn outline_title(path: &[usize]) -> String {
    let level = match path.len() {
        1 => "Part",
        2 => "Chapter",
        _ => "Page",
    };
    let numbers: Vec<_> = path.iter().map(|index| (index + 1).to_string()).collect();
    format!("{level} {}", numbers.join("."))
}

/// Returns a page with a tree and a very long list. Both compute their rows, so the model is empty.
pub fn tree_page(ui: &Ui) -> impl IntoView {
    let nothing = ui.model(());
    let tree = TreeView::on(nothing, |(), path| CHILD_COUNTS[path.len()])
        .column("Outline", |(), path| outline_title(path))
        .width(220)
        .column("Depth", |(), path| path.len());
    let list = SelectionInListView::on(nothing).rows(
        |()| LIST_ROWS,
        |(), row| format!("Row {} of {LIST_ROWS}", row + 1),
    );

    Splitter::columns(
        tree.with_accessible_name("Outline"),
        list.with_accessible_name("Rows"),
    )
}
