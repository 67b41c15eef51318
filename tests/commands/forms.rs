//! Commands beside forms and listings.

use smalltalk_mvc::collections::{Collection, Listing, ListingTable};
use smalltalk_mvc::models::History;

use crate::support::*;

/// Opens a table of names, and a form that adds one. Returns the names.
fn address_book(app: &mut Harness) -> Model<Collection<String>> {
    let names = model(app, ["Ann", "Bob"].map(String::from).into_iter().collect());
    History::of(&*app, names);
    let rows = Listing::of(&*app, names, |name: &String, query| query.is_in(name));
    let draft = model(app, String::new());
    let remove = Command::on(rows, "Remove", Listing::remove_selected)
        .shortcut(Key::Delete)
        .enabled_when(rows, Listing::has_selection);
    let add = Command::new("Add", async move |cx| {
        let name = draft.change(cx, std::mem::take);
        names.change(cx, |names| names.push(name));
    })
    .enabled_when(names, |names| names.len() < 3);

    let edit = CommandMenu::edit().with(&remove).with(&Command::palette());
    let table = ListingTable::on(rows)
        .column("Who", String::clone)
        .commands(menu_of([&remove]));
    let form = Grid::new()
        .labelled("Name", FieldView::on(draft).required("Say who"))
        .with(ButtonView::for_command(&add).by_default())
        .as_form();
    let bar = MenuBarView::new().commands("Edit", edit);
    show(app, Column::new().with(bar).with(table).with(form));
    names
}

fn listed(app: &Harness, names: Model<Collection<String>>) -> Vec<String> {
    names.read(app, |names| names.iter().cloned().collect())
}

#[test]
fn an_unfinished_form_does_not_hold_up_a_command_on_the_selection() {
    in_each_hosting(|app| {
        let names = address_book(app);
        app.click("Name").type_text("x").key(Key::Backspace);
        app.click_with(Yellow, "Bob").click("Remove");
        assert_eq!(listed(app, names), ["Ann"]);

        app.click("Edit")
            .click("Undo Remove")
            .click("Ann")
            .key(Key::Delete);
        assert_eq!(listed(app, names), ["Bob"]);
    });
}

#[test]
fn a_default_button_needs_both_a_valid_form_and_an_enabled_command_in_the_palette_too() {
    let mut app = Harness::new();
    let names = address_book(&mut app);
    assert!(is_dimmed(&app, Role::Button, "Add"));
    app.key(control('p').shifted()).type_text("add");
    assert!(is_dimmed(&app, Role::ListItem, "Add"));

    app.key(Key::Escape)
        .click("Name")
        .type_text("Cy")
        .click("Ann");
    app.key(control('p').shifted())
        .type_text("add")
        .key(Key::Enter);
    assert_eq!(listed(&app, names), ["Ann", "Bob", "Cy"]);
    app.click("Name").type_text("Di");
    assert!(is_dimmed(&app, Role::Button, "Add"));
}

#[test]
fn the_command_of_a_default_button_can_be_run_from_another_form() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let form = |command: Command| {
        let button = ButtonView::for_command(&command).by_default();
        Row::new().with(FieldView::on(model(&app, 1))).with(button)
    };
    let forms = Column::new()
        .with(bar_of([&Command::palette()]))
        .with(form(logging(log, "First").enabled_when(log, |_| false)))
        .with(form(logging(log, "Second").shortcut(control('k'))));
    show(&mut app, forms).key(Key::Enter);
    assert!(log.get(&app).is_empty());
    app.key(control('k'))
        .key(control('p').shifted())
        .key(Key::Enter);
    assert_eq!(log.get(&app), ["Second", "Second"]);
}
