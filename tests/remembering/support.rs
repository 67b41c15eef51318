//! A program with a remembered window, which can be run again and again.

pub use std::fs;
use std::path::PathBuf;
pub use std::time::Duration;

use smalltalk_mvc::collections::{Collection, Listing, ListingTable};
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;
pub use smalltalk_mvc::tools::UserFolders;
pub use smalltalk_mvc::windows::Remembered;

pub const COLUMNS: [&str; 3] = ["Date", "Payee", "Amount"];

/// Starts a run of a program that keeps its settings in `folders`.
pub fn run(folders: &UserFolders, open: impl FnOnce(&Ui)) -> Harness {
    Harness::open(|ui| {
        folders.install(ui);
        open(ui);
    })
}

/// Starts a run with the usual window, called "main".
pub fn run_usual(folders: &UserFolders) -> Harness {
    run(folders, |ui| open_named(ui, "main", &COLUMNS))
}

/// Opens a window of 600 by 400, with a table beside a label.
pub fn open_named(ui: &Ui, name: &str, titles: &[&str]) {
    let body = Splitter::columns(table(ui, titles), DisplayTextView::new("Side")).at(0.75);
    ui.top_view(ui.model(()), "test")
        .remembered(name)
        .size(600, 400)
        .minimum_size(200, 100)
        .position(40, 40)
        .content(body)
        .open();
}

/// Returns a table whose columns are 120 wide.
pub fn table(ui: &Ui, titles: &[&str]) -> impl IntoView + use<> {
    let items = ui.model(Collection::from_iter([1_u8]));
    let rows = Listing::of(ui, items, |_, _| true);
    let mut table = ListingTable::on(rows).column(titles[0], |item: &u8| *item);
    for &title in &titles[1..] {
        table = table.column(title, |item| *item);
    }
    table
}

pub fn file(folders: &UserFolders) -> PathBuf {
    folders.settings().join("sizes.txt")
}

pub fn write_file(folders: &UserFolders, bytes: impl AsRef<[u8]>) {
    folders.create_settings().unwrap();
    fs::write(file(folders), bytes).unwrap();
}

pub fn size(app: &Harness) -> (f64, f64) {
    let area = app.top_view().display_box();
    (area.width(), area.height())
}

fn divider(app: &Harness) -> Point {
    let divider = app.described(Role::Splitter, "Divider").unwrap();
    divider.area.unwrap().center()
}

/// Returns how far the divider is from the window's left edge.
pub fn divider_offset(app: &Harness) -> f64 {
    (divider(app).x - app.top_view().display_box().left).round()
}

pub fn drag_divider(app: &mut Harness, by: f64) -> &mut Harness {
    let from = divider(app);
    app.drag(from, from + Point::new(by, 0.0))
}

fn column_area(app: &Harness, column: usize) -> Rect {
    let mut views = app.top_view().with_all_sub_views();
    let view = views.find_map(ViewRef::of_type::<TableView>).unwrap();
    view.read(|table| table.cell_area(view.as_any(), (0, column)))
}

pub fn column_width(app: &Harness, column: usize) -> f64 {
    column_area(app, column).width()
}

/// Drags the right edge of a column's title.
pub fn drag_column(app: &mut Harness, column: usize, by: f64) -> &mut Harness {
    let cell = column_area(app, column);
    let from = Point::new(cell.right, cell.top - 10.0);
    app.drag(from, from + Point::new(by, 0.0))
}
