//! The fifth task of Eugen Kiss's 7GUIs: a filtered list whose entries are created, updated and
//! deleted.

use smalltalk_mvc::prelude::*;

#[derive(Clone, Debug, Default)]
struct Person {
    name: String,
    surname: String,
}

#[derive(Debug, Default)]
struct Directory {
    people: Vec<Person>,
    prefix: String,
    /// An index of `people`, so that it outlasts a change of the filter.
    chosen: Option<usize>,
    draft: Person,
}

impl Directory {
    /// The people whom the filter lets through, each with their index.
    fn shown(&self) -> impl Iterator<Item = (usize, &Person)> {
        self.people.iter().enumerate().filter(|(_, person)| {
            person
                .surname
                .to_lowercase()
                .starts_with(&self.prefix.to_lowercase())
        })
    }

    fn label(&self, row: usize) -> String {
        self.shown()
            .nth(row)
            .map(|(_, it)| format!("{}, {}", it.surname, it.name))
            .unwrap_or_default()
    }

    fn selected_row(&self) -> Option<usize> {
        self.shown()
            .position(|(index, _)| Some(index) == self.chosen)
    }

    fn select(&mut self, row: Option<usize>) {
        self.chosen = row
            .and_then(|row| self.shown().nth(row))
            .map(|(index, _)| index);
        self.draft = self
            .chosen
            .map(|index| self.people[index].clone())
            .unwrap_or_default();
    }

    fn create(&mut self) {
        self.people.push(self.draft.clone());
    }

    fn update(&mut self) {
        self.chosen
            .inspect(|&index| self.people[index] = self.draft.clone());
    }

    fn delete(&mut self) {
        self.chosen.take().map(|index| self.people.remove(index));
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let people = [("Hans", "Emil"), ("Max", "Mustermann"), ("Roman", "Tisch")];
    let people = people
        .map(|(name, surname)| Person {
            name: name.into(),
            surname: surname.into(),
        })
        .into();
    let model = ui.model(Directory {
        people,
        ..Directory::default()
    });
    let list = SelectionInListView::on(model)
        .rows(|it| it.shown().count(), Directory::label)
        .selection(Directory::selected_row, Directory::select);
    let left = Grid::new()
        .labelled(
            "Filter prefix",
            FieldView::on(model.field(|it| &mut it.prefix)),
        )
        .with(list.with_accessible_name("People"));
    let right = Grid::new()
        .labelled("Name", FieldView::on(model.field(|it| &mut it.draft.name)))
        .labelled(
            "Surname",
            FieldView::on(model.field(|it| &mut it.draft.surname)),
        );
    let has_selection = |it: &Directory| it.selected_row().is_some();
    let buttons = Row::new()
        .with(ButtonView::on(model, "Create", Directory::create))
        .with(ButtonView::on(model, "Update", Directory::update).enabled_when(model, has_selection))
        .with(
            ButtonView::on(model, "Delete", Directory::delete).enabled_when(model, has_selection),
        );
    let form = Column::new()
        .padding(12)
        .with(Row::new().gap(16).with(left).with(right))
        .with(buttons);
    ui.top_view(model, "CRUD")
        .size(560, 300)
        .content(form)
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
