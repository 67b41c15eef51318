//! The files that could not be read whole, and those that were passed over.

use std::path::Path;

use smalltalk_mvc::collections::{BindListing, Collection, Listing, ListingTable};
use smalltalk_mvc::icons;
use smalltalk_mvc::kit::Spacing;
use smalltalk_mvc::prelude::*;

use super::{CodeBase, commands};
use crate::source::Library;

const KIND_WIDTH: f64 = 130.0;

/// One row of the window.
#[derive(Clone, Debug)]
struct Remark {
    is_problem: bool,
    /// The file, and what is the matter with it.
    text: String,
}

pub(super) fn has_any(library: &Library) -> bool {
    !library.problems().is_empty() || !library.passed_over().is_empty()
}

/// Returns how many there are, for the status bar.
pub(super) fn summary(library: &Library) -> String {
    let mut parts = Vec::new();
    match library.problems().len() {
        0 => {}
        1 => parts.push("1 problem".into()),
        count => parts.push(format!("{count} problems")),
    }
    match library.passed_over().len() {
        0 => {}
        1 => parts.push("1 file passed over".into()),
        count => parts.push(format!("{count} files passed over")),
    }
    parts.join(", ")
}

/// Opens a window that lists them, and keeps up with the library.
pub(super) fn open(ui: &Ui, base: &CodeBase) {
    let menu_bar = commands::small_menu_bar(ui, base);
    let base = base.clone();
    let remarks = ui.model(base.library.read(ui, |library| remarks_on(library, &base)));
    remarks.depend_on(ui, base.library, move |remarks, library, _| {
        *remarks = remarks_on(library, &base);
    });
    let rows = Listing::of(ui, remarks, |remark, query| query.is_in(&remark.text));

    let filter = FieldView::on(rows.filter_binding())
        .placeholder("Type to filter")
        .with_accessible_name("Filter");
    let table = ListingTable::on(rows)
        .column("Kind", Remark::kind)
        .icon(Remark::icon)
        .width(KIND_WIDTH)
        .column("File and reason", |remark| remark.text.clone())
        .sortable()
        .with_accessible_name("Files");
    let panes = Column::new()
        .padding(Spacing::MEDIUM)
        .with(filter)
        .with(table);
    let content = Column::new()
        .gap(0)
        .padding(0)
        .with(menu_bar)
        .with_stretched(panes);
    ui.top_view(rows, "Files Not Read")
        .content(content)
        .size(820, 360)
        .minimum_size(360, 160)
        .open();
}

fn remarks_on(library: &Library, base: &CodeBase) -> Collection<Remark> {
    // Most start with a path, and the folder that was opened would only push the rest out of sight.
    let shortened = |text: &str| base.short_path(Path::new(text)).display().to_string();
    let problems = library.problems().iter().map(|problem| Remark {
        is_problem: true,
        text: shortened(problem),
    });
    let passed_over = library.passed_over().iter().map(|file| Remark {
        is_problem: false,
        text: shortened(&file.to_string()),
    });
    problems.chain(passed_over).collect()
}

impl Remark {
    fn kind(&self) -> &'static str {
        if self.is_problem {
            "Problem"
        } else {
            "Passed over"
        }
    }

    fn icon(&self) -> icons::Icon {
        if self.is_problem {
            icons::TRIANGLE_ALERT
        } else {
            icons::EYE_OFF
        }
    }
}
