//! The fifth task of Eugen Kiss's 7GUIs: a filtered list whose entries are created, updated and
//! deleted.

use smalltalk_mvc::collections::{BindListing, Collection, Listing};
use smalltalk_mvc::prelude::*;

#[derive(Clone, Debug, Default)]
struct Person {
    name: String,
    surname: String,
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let names = [("Hans", "Emil"), ("Max", "Mustermann"), ("Roman", "Tisch")];
    let people = ui.model(Collection::from(names.map(|(name, surname)| Person {
        name: name.into(),
        surname: surname.into(),
    })));

    let rows = Listing::of(ui, people, |person, prefix| prefix.starts(&person.surname));
    let list = SelectionInListView::showing(rows, |person| {
        format!("{}, {}", person.surname, person.name)
    });
    let left = Grid::new()
        .labelled("Filter prefix", FieldView::on(rows.filter_binding()))
        .with(list.with_accessible_name("People"));

    let name = rows.draft_field(|person| &mut person.name);
    let surname = rows.draft_field(|person| &mut person.surname);
    let right = Grid::new()
        .labelled("Name", FieldView::on(name))
        .labelled("Surname", FieldView::on(surname));

    let create = ButtonView::on(rows, "Create", Listing::add_draft);
    let update = ButtonView::on(rows, "Update", Listing::apply_draft)
        .enabled_when(rows, Listing::has_selection);
    let delete = ButtonView::on(rows, "Delete", Listing::remove_selected)
        .enabled_when(rows, Listing::has_selection);

    let form = Column::new()
        .padding(12)
        .with(Row::new().gap(16).with(left).with(right))
        .with(Row::new().with(create).with(update).with(delete));
    ui.top_view(rows, "CRUD")
        .size(560, 300)
        .content(form)
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
