//! A household ledger: a table of entries, a form, a chart, CSV files, undo, and an import in the
//! background. `ledger [FILE.csv]` runs it. After a crash it offers the work that was not saved.

mod chart;
pub(crate) mod entry;
pub(crate) mod file;
mod window;

use smalltalk_mvc::documents::DocumentKind;
use smalltalk_mvc::language::Locale;
use smalltalk_mvc::prelude::*;

use entry::Ledger;

const SAMPLE: &str = "2030-01-03,Grocer,Food,42.10
2030-01-01,Landlord,Home,800
2030-01-09,Railway,Travel,63.40
2030-01-05,Cinema,Fun,24
2030-01-07,Baker,Food,7.50";

/// Returns all that the framework must know of a ledger.
pub fn kind() -> DocumentKind<Ledger> {
    DocumentKind::text("Ledger", "csv", file::read, file::write)
        .starting_with(file::read(SAMPLE).unwrap_or_default())
        .window(window::fill)
}

fn main() -> Result<(), AppError> {
    App::new().id("ledger").run(|ui| {
        Locale::system().apply(ui);
        kind().start(ui);
    })
}
