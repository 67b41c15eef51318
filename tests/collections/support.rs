//! Imports and helpers that the tests of collections share.

pub use smalltalk_mvc::accessibility::*;
pub use smalltalk_mvc::collections::*;
pub use smalltalk_mvc::models::History;
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Part {
    pub name: String,
    pub count: u32,
    pub shelf: u8,
    pub is_sold: bool,
}

pub fn part(name: &str, count: u32) -> Part {
    Part {
        name: name.into(),
        count,
        shelf: 1,
        is_sold: false,
    }
}

pub fn four_parts() -> Collection<Part> {
    let counts = [("nut", 30), ("Bolt", 4), ("washer", 100), ("Nail", 4)];
    counts.map(|(name, count)| part(name, count)).into()
}

pub fn by_name(part: &Part, query: &Query) -> bool {
    query.is_in(&part.name)
}

/// A collection with undo, and a listing of it.
#[derive(Clone, Copy)]
pub struct Store {
    pub parts: Model<Collection<Part>>,
    pub rows: Model<Listing<Part>>,
    pub history: Model<History>,
}

impl Store {
    pub fn of(app: &Harness, parts: Collection<Part>) -> Self {
        let parts = app.ui().model(parts);
        Self {
            parts,
            rows: Listing::of(app, parts, by_name),
            history: History::of(app, parts),
        }
    }

    pub fn new(app: &Harness) -> Self {
        Self::of(app, four_parts())
    }

    pub fn key(self, app: &Harness, name: &str) -> ItemKey {
        let key = self
            .parts
            .read(app, |parts| parts.find_key(|part| part.name == name));
        key.unwrap()
    }

    pub fn part(self, app: &Harness, name: &str) -> Part {
        self.parts.get(app)[self.key(app, name)].clone()
    }

    pub fn select(self, app: &Harness, name: &str) {
        let key = self.key(app, name);
        self.rows.perform(app, |rows| rows.select(key)).unwrap();
    }

    pub fn filter(self, app: &Harness, text: &str) {
        self.rows.filter_binding().set(app, text.into()).unwrap();
    }

    pub fn stored(self, app: &Harness) -> Vec<String> {
        self.parts.read(app, |parts| names(parts.iter()))
    }

    pub fn shown(self, app: &Harness) -> Vec<String> {
        self.rows.read(app, |rows| names(rows.shown()))
    }

    pub fn selected(self, app: &Harness) -> Vec<String> {
        self.rows.read(app, |rows| names(rows.selected()))
    }
}

pub fn names<'a>(parts: impl Iterator<Item = &'a Part>) -> Vec<String> {
    parts.map(|part| part.name.clone()).collect()
}

/// A model that refuses to hold a part with a count over 500, or fewer than four parts.
pub fn strict(parts: Model<Collection<Part>>) -> Binding<Collection<Part>> {
    parts.adapt(Collection::clone, |parts, new: Collection<Part>| {
        if new.len() < 4 || new.iter().any(|part| part.count > 500) {
            return Err("The store will not have it.");
        }
        *parts = new;
        Ok(())
    })
}

/// Runs `test` with native windows and on a desktop.
pub fn in_each_hosting(test: impl Fn(&mut Harness)) {
    let desktop = |ui: &Ui| smalltalk_mvc::tools::Desktop::new().size(900, 700).open(ui);
    for mut app in [Harness::new(), Harness::open(desktop)] {
        test(&mut app);
        assert_eq!(app.settle().stale_pixel(), None);
    }
}

/// Opens a window that `content` fills.
pub fn show(app: &mut Harness, content: impl IntoView) -> &mut Harness {
    let top = app.ui().top_view(app.ui().model(()), "test");
    top.size(640, 360).position(60, 60).content(content).open();
    app.settle()
}

#[track_caller]
pub fn described(app: &Harness, role: Role, name: &str) -> Description {
    app.described(role, name)
        .unwrap_or_else(|| panic!("no {role:?} {name:?} in {:#?}", app.description()))
}

/// Returns the first cell of each row that a screen reader is told of.
pub fn rows_read_out(app: &Harness) -> Vec<String> {
    let description = app.description();
    let rows = description
        .with_all_parts()
        .filter(|part| part.role == Role::Row);
    let names = rows.map(|row| row.name.clone());
    names.filter(|name| !name.is_empty()).collect()
}

/// Selects all that is in the field called `name`, and types `text`.
pub fn fill<'a>(app: &'a mut Harness, name: &str, text: &str) -> &'a mut Harness {
    let area = described(app, Role::Field, name).area.unwrap();
    app.click(area.center()).key(command('a')).type_text(text)
}

pub fn command(letter: char) -> Keystroke {
    Keystroke::command(letter)
}
