//! The seventh task of Eugen Kiss's 7GUIs: a spreadsheet. Double-click a cell, or just type, and
//! enter a number, a word, or a formula such as `=A0 * 2 + sum(B0:B9)`.

mod address;
mod formula;
mod sheet;

use smalltalk_mvc::prelude::*;

use address::{Address, COLUMNS, ROWS};
use sheet::Sheet;

/// Opens the window.
pub fn open(ui: &Ui) {
    let sheet = ui.model(Sheet::default());
    let mut table = TableView::on(sheet, |_| ROWS).sheet(|row| row);
    for (column, letter) in ('A'..).take(COLUMNS).enumerate() {
        table = table
            .column(letter, move |sheet, row| {
                sheet.shown(Address { column, row })
            })
            .width(88)
            .edited_as(move |sheet, row| sheet.source(Address { column, row }).into())
            .editable(move |sheet, row, text| sheet.enter(Address { column, row }, text));
    }
    ui.top_view(sheet, "Cells")
        .size(720, 440)
        .content(table)
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
