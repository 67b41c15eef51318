//! The fifth task of Eugen Kiss's 7GUIs: a filtered list whose entries are created, updated and
//! deleted.

use smalltalk_mvc::prelude::*;

#[derive(Clone, Debug, Default)]
struct Person {
    name: String,
    surname: String,
}

impl Person {
    fn new(name: &str, surname: &str) -> Self {
        Self {
            name: name.into(),
            surname: surname.into(),
        }
    }
}

/// The model: the people, and the state of the form that edits them.
#[derive(Debug, Default)]
struct Directory {
    people: Vec<Person>,
    /// The filter. Only surnames that start with it are listed.
    prefix: String,
    /// The selected person. It is an index of `people` and not a row of the list, so that it
    /// outlasts a change of the filter.
    chosen: Option<usize>,
    /// What the fields hold.
    draft: Person,
}

impl Directory {
    /// Returns the index in `people` of each row of the list.
    fn shown(&self) -> impl Iterator<Item = usize> {
        let prefix = self.prefix.to_lowercase();
        (0..self.people.len()).filter(move |&index| {
            let surname = self.people[index].surname.to_lowercase();
            surname.starts_with(&prefix)
        })
    }

    fn row_count(&self) -> usize {
        self.shown().count()
    }

    fn label(&self, row: usize) -> String {
        let Some(index) = self.shown().nth(row) else {
            return String::new();
        };
        let person = &self.people[index];
        format!("{}, {}", person.surname, person.name)
    }

    fn selected_row(&self) -> Option<usize> {
        self.shown().position(|index| Some(index) == self.chosen)
    }

    fn has_selection(&self) -> bool {
        self.selected_row().is_some()
    }

    fn select(&mut self, row: Option<usize>) {
        self.chosen = row.and_then(|row| self.shown().nth(row));
        self.draft = match self.chosen {
            Some(index) => self.people[index].clone(),
            None => Person::default(),
        };
    }

    fn create(&mut self) {
        self.people.push(self.draft.clone());
    }

    fn update(&mut self) {
        if let Some(index) = self.chosen {
            self.people[index] = self.draft.clone();
        }
    }

    fn delete(&mut self) {
        if let Some(index) = self.chosen.take() {
            self.people.remove(index);
        }
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let people = vec![
        Person::new("Hans", "Emil"),
        Person::new("Max", "Mustermann"),
        Person::new("Roman", "Tisch"),
    ];
    let directory = ui.model(Directory {
        people,
        ..Directory::default()
    });

    let prefix = directory.field(|directory| &mut directory.prefix);
    let list = SelectionInListView::on(directory)
        .rows(Directory::row_count, Directory::label)
        .selection(Directory::selected_row, Directory::select);
    let left = Grid::new()
        .labelled("Filter prefix", FieldView::on(prefix))
        .with(list.with_accessible_name("People"));

    let name = directory.field(|directory| &mut directory.draft.name);
    let surname = directory.field(|directory| &mut directory.draft.surname);
    let right = Grid::new()
        .labelled("Name", FieldView::on(name))
        .labelled("Surname", FieldView::on(surname));

    let create = ButtonView::on(directory, "Create", Directory::create);
    let update = ButtonView::on(directory, "Update", Directory::update)
        .enabled_when(directory, Directory::has_selection);
    let delete = ButtonView::on(directory, "Delete", Directory::delete)
        .enabled_when(directory, Directory::has_selection);

    let form = Column::new()
        .padding(12)
        .with(Row::new().gap(16).with(left).with(right))
        .with(Row::new().with(create).with(update).with(delete));
    ui.top_view(directory, "CRUD")
        .size(560, 300)
        .content(form)
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
