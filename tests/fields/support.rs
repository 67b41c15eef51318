//! A window with one field to test, and ways to work it.

use std::fmt::Debug;

use smalltalk_mvc::accessibility::{Description, Role};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

/// The label of the field under test.
pub const LABEL: &str = "Value";

/// Opens a window with the field that `field` makes, and under it a plain one called "Other".
pub fn open<T: Debug + 'static, F: IntoView>(
    value: T,
    field: impl FnOnce(Model<T>) -> F,
) -> (Harness, Model<T>) {
    let mut app = Harness::new();
    let model = open_in(&mut app, value, field);
    (app, model)
}

pub fn open_in<T: Debug + 'static, F: IntoView>(
    app: &mut Harness,
    value: T,
    field: impl FnOnce(Model<T>) -> F,
) -> Model<T> {
    let ui = app.ui();
    let model = ui.model(value);
    let form = Grid::new()
        .padding(12)
        .labelled(LABEL, field(model))
        .labelled("Other", FieldView::on(ui.model(String::new())));
    ui.top_view(model, "Test")
        .size(420, 440)
        .content(form)
        .open();
    app.settle();
    model
}

pub fn field(app: &Harness) -> Description {
    app.described(Role::Field, LABEL).unwrap()
}

pub fn fill(app: &mut Harness, text: &str) {
    app.key(Keystroke::command('a'))
        .key(Key::Backspace)
        .type_text(text);
}

/// Types `text`, and returns why the field refuses it.
pub fn reason_for(app: &mut Harness, text: &str) -> String {
    fill(app, text);
    let field = field(app);
    assert!(field.is_invalid, "{text} was taken");
    field.help
}

pub fn area_of(app: &Harness, role: Role, name: &str) -> Rect {
    app.described(role, name).unwrap().area.unwrap()
}

pub fn click_part(app: &mut Harness, role: Role, name: &str) {
    let middle = area_of(app, role, name).center();
    app.click(middle);
}

pub fn alt_down() -> Keystroke {
    Keystroke::new(Key::Down, Modifiers::ALT)
}

pub fn undo(app: &mut Harness) -> &mut Harness {
    app.key(Keystroke::command('z'))
}

/// Some values, of which one may be selected.
#[derive(Debug)]
pub struct Shelf<T> {
    pub values: Vec<T>,
    pub chosen: Option<usize>,
}

impl<T: Clone + 'static> Shelf<T> {
    pub fn of(values: impl Into<Vec<T>>) -> Self {
        Self {
            values: values.into(),
            chosen: Some(0),
        }
    }

    pub fn selected(shelf: Model<Self>) -> Binding<T> {
        Binding::of_subject(
            shelf,
            |shelf| shelf.chosen,
            |shelf, index| shelf.values[index].clone(),
            |shelf, index, value| shelf.values[index] = value,
        )
    }

    pub fn choose(app: &mut Harness, shelf: Model<Self>, chosen: Option<usize>) {
        shelf.change(&*app, |shelf| shelf.chosen = chosen);
        app.settle();
    }

    pub fn values(app: &Harness, shelf: Model<Self>) -> Vec<T> {
        shelf.read(app, |shelf| shelf.values.clone())
    }
}
