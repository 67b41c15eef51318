//! The pages of views that ask only for what shows.

use smalltalk_mvc::prelude::*;

#[derive(Debug)]
struct Planet {
    name: String,
    radius: u32,
    days: u32,
}

#[derive(Debug, Default)]
struct Planets {
    rows: Vec<Planet>,
    selected: RowSet,
    order: Option<Sort>,
}

impl Planets {
    fn sort(&mut self, order: Sort) {
        self.rows.sort_by(|a, b| {
            order.apply(
                [
                    a.name.cmp(&b.name),
                    a.radius.cmp(&b.radius),
                    a.days.cmp(&b.days),
                ][order.column],
            )
        });
        (self.order, self.selected) = (Some(order), RowSet::new());
    }

    fn remove_selected(&mut self) {
        std::mem::take(&mut self.selected)
            .iter()
            .rev()
            .for_each(|row| _ = self.rows.remove(row));
    }

    fn menu(&self) -> ActionMenu<Self> {
        ActionMenu::new()
            .item("Remove", Self::remove_selected)
            .shortcut(Key::Delete)
            .enabled(!self.selected.is_empty())
    }
}

const PLANETS: [(&str, u32, u32); 8] = [
    ("Mercury", 2440, 88),
    ("Venus", 6052, 225),
    ("Earth", 6371, 365),
    ("Mars", 3390, 687),
    ("Jupiter", 69911, 4333),
    ("Saturn", 58232, 10759),
    ("Uranus", 25362, 30687),
    ("Neptune", 24622, 60190),
];

pub fn table_page(ui: &Ui) -> impl IntoView {
    let rows = PLANETS
        .map(|(name, radius, days)| Planet {
            name: name.into(),
            radius,
            days,
        })
        .into();
    let planets = ui.model(Planets {
        rows,
        selected: (2..4).into(),
        order: None,
    });
    let table = TableView::on(planets, |it| it.rows.len())
        .column("Planet", |it, row| it.rows[row].name.clone())
        .width(220)
        .editable(|it, row, text| it.rows[row].name = text.into())
        .column("Radius in km", |it, row| it.rows[row].radius)
        .width(160)
        .aligned(Alignment::Right)
        .editable(|it, row, text| {
            text.parse()
                .map(|radius| it.rows[row].radius = radius)
                .or(Err("A radius is a whole number."))
        })
        .column("Year in days", |it, row| it.rows[row].days)
        .aligned(Alignment::Right)
        .multiple_selection(|it| it.selected.clone(), |it, rows| it.selected = rows)
        .sorting(|it| it.order, Planets::sort)
        .menu(Planets::menu);
    let hint = "Click a title to sort, drag its edge to resize, and double-click a cell to edit.";
    Column::new()
        .with(DisplayTextView::new(hint))
        .with(table.with_accessible_name("Planets"))
}

const ROWS: usize = 100_000_000;

pub fn tree_page(ui: &Ui) -> impl IntoView {
    let nothing = ui.model(());
    let numbered = |path: &[usize]| {
        path.iter()
            .map(|index| (index + 1).to_string())
            .collect::<Vec<_>>()
            .join(".")
    };
    let tree = TreeView::on(nothing, |_, path| [4, 3, 1000, 0][path.len()])
        .column("Outline", move |_, path| {
            format!(
                "{} {}",
                ["Part", "Chapter", "Page"][path.len() - 1],
                numbered(path)
            )
        })
        .width(220)
        .column("Depth", |_, path| path.len());
    let list = SelectionInListView::on(nothing)
        .rows(|_| ROWS, |_, row| format!("Row {} of {ROWS}", row + 1));
    Splitter::columns(
        tree.with_accessible_name("Outline"),
        list.with_accessible_name("Rows"),
    )
}
