//! The menu bar, while a cell's editor is up.

use crate::support::*;

struct Editing {
    plan: Model<Plan>,
    /// The name of the first job, as each command of the program's own saw it.
    seen: Model<Vec<String>>,
}

/// Opens the window, and types `text` over a cell of the first row.
fn start_editing(app: &mut Harness, column: usize, text: &str) -> Editing {
    let plan = plan(app);
    let seen = model(app, Vec::new());
    show(app, table_with_bar(plan, seen));
    click_cell(app, 0, column).type_text(text);
    Editing { plan, seen }
}

#[test]
fn the_edit_menu_acts_on_the_editors_selection_and_the_editor_goes_on() {
    in_each_hosting(|app| {
        let Editing { plan, .. } = start_editing(app, NAME, "abc");
        app.key(Keystroke::new(Key::Left, Modifiers::SHIFT));
        assert_eq!(editor_text(edit(app, "Cut")).unwrap(), "ab");
        assert_eq!(
            editor_text(edit(app.key(Key::Home), "Paste")).unwrap(),
            "cab"
        );
        assert_eq!(editor_text(edit(app, "Undo")).unwrap(), "ab");
        assert_eq!(editor_text(edit(app, "Redo")).unwrap(), "cab");
        edit(app, "Select All");
        edit(app, "Copy");
        assert_eq!(app.stale_pixel(), None);
        assert_eq!(job(app, plan, 0).name, "Paint door");

        app.key(Key::End).type_text("s").key(Key::Enter);
        assert_eq!(job(app, plan, 0).name, "cabs");
        assert_eq!(clipboard(app), "cab");
        app.key(Key::Down);
        assert_eq!(selected_rows(app, plan), [1]);
    });
}

#[test]
fn an_action_menus_edit_items_do_the_same() {
    let mut app = Harness::new();
    let plan = plan(&app);
    let bar = MenuBarView::on(plan).menu("Edit", |plan| {
        ActionMenu::of(plan).edit_items([EditCommand::SelectAll])
    });
    show(
        &mut app,
        Column::new().with(bar).with_stretched(table(plan)),
    );
    edit(click_cell(&mut app, 0, NAME).type_text("abc"), "select all");
    assert_eq!(editor_text(app.type_text("x")).unwrap(), "x");
}

#[test]
fn the_editor_shows_in_its_place_under_the_menu_and_outlasts_it() {
    let mut app = Harness::new();
    let Editing { plan, .. } = start_editing(&mut app, HOURS, "not yet");
    let area = app.described(Role::Field, "Cell").unwrap().area;
    app.click("Edit");
    assert_eq!(app.described(Role::Field, "Cell").unwrap().area, area);
    assert!(app.described(Role::MenuItem, "Copy").unwrap().is_disabled);
    assert_eq!(editor_text(app.key(Key::Escape)).unwrap(), "not yet");
    assert_eq!(editor_text(app.key(Key::Escape)), None);
    assert_eq!(job(&app, plan, 0).hours, 1.5);
}

#[test]
fn the_keyboard_alone_reaches_the_menu() {
    let mut app = Harness::new();
    start_editing(&mut app, NAME, "abc");
    app.key(alt(Key::Char('e'))).type_text("s").key(Key::Enter);
    assert_eq!(editor_text(app.type_text("x")).unwrap(), "x");
}

#[test]
fn any_other_item_sees_the_cell_accepted() {
    let ways: [fn(&mut Harness) -> &mut Harness; 3] = [
        |app| app.click("Edit").click("Inspect"),
        |app| app.click("Jobs").click("Print"),
        |app| app.click("Edit").move_to("Jobs").click("Print"),
    ];
    for choose in ways {
        in_each_hosting(|app| {
            let Editing { plan, seen } = start_editing(app, NAME, "abc");
            choose(app);
            assert_eq!(seen.get(&*app), ["abc"]);
            assert_eq!(editor_text(app), None);
            app.key(Key::Down);
            assert_eq!(selected_rows(app, plan), [1]);
        });
    }
}

#[test]
fn an_action_menus_own_items_go_by_the_model_that_has_the_cell() {
    let mut app = Harness::new();
    let plan = plan(&app);
    let bar = MenuBarView::on(plan).menu("Edit", |plan| {
        let is_renamed = plan.jobs[0].name != "Paint door";
        ActionMenu::of(plan)
            .item("Undo", |plan| plan.jobs[0].name = "Paint door".into())
            .shortcut(Keystroke::command('z'))
            .enabled(is_renamed)
            .item("Redo", |plan| plan.jobs[0].name = "redone".into())
            .enabled(!is_renamed)
            .edit_items([EditCommand::Paste])
    });
    show(
        &mut app,
        Column::new().with(bar).with_stretched(table(plan)),
    );

    edit(click_cell(&mut app, 0, NAME).type_text("abc"), "Undo");
    assert_eq!(editor_text(&app), None);
    assert_eq!(job(&app, plan, 0).name, "Paint door");

    edit(app.type_text("abc"), "Redo");
    assert_eq!(job(&app, plan, 0).name, "abc");
}

#[test]
fn a_refused_cell_stops_any_other_item() {
    let mut app = Harness::new();
    let Editing { seen, .. } = start_editing(&mut app, HOURS, "soon");
    edit(&mut app, "Inspect");
    assert!(app.shows("This must be a number."));
    assert_eq!(editor_text(app.key(Key::Enter)).unwrap(), "soon");
    assert!(seen.get(&app).is_empty());
}

#[test]
fn the_edit_follows_its_item_while_the_menu_is_up() {
    let mut app = Harness::new();
    let Editing { plan, .. } = start_editing(&mut app, NAME, "abc");
    app.click("Edit");
    plan.change(&app, |plan| plan.jobs.reverse());
    assert_eq!(app.settle().stale_pixel(), None);
    app.click("Select All").type_text("x").key(Key::Enter);
    assert_eq!(job(&app, plan, 0).name, "x");
    assert_eq!(job(&app, plan, 2).name, "Sweep");
}

#[test]
fn closing_the_window_under_the_menu_enters_the_cell() {
    let mut app = Harness::new();
    let Editing { plan, .. } = start_editing(&mut app, NAME, "abc");
    app.click("Edit").close_window();
    assert!(app.window_labels().is_empty());
    assert_eq!(job(&app, plan, 0).name, "abc");
}

#[test]
fn quitting_under_the_menu_enters_the_cell() {
    in_each_hosting(|app| {
        let Editing { plan, .. } = start_editing(app, NAME, "abc");
        app.click("Edit").ui().quit();
        assert!(app.settle().window_labels().is_empty());
        assert_eq!(job(app, plan, 0).name, "abc");
    });
}

#[test]
fn visits_to_the_menu_leave_nothing_behind() {
    let mut app = Harness::new();
    start_editing(&mut app, NAME, "abc");
    edit(&mut app, "Inspect");
    let before = app.ui().census();
    edit(app.type_text("d"), "Select All").key(Key::Escape);
    edit(app.type_text("e"), "Inspect");
    app.type_text("f").click("Jobs").key(Key::Escape);
    let after = app.ui().census();
    assert_eq!((after.views, after.models), (before.views, before.models));
}

#[test]
fn quitting_enters_what_an_input_method_has_not_finished() {
    in_each_hosting(|app| {
        let Editing { plan, .. } = start_editing(app, NAME, "abc");
        app.key(Keystroke::composing("に")).ui().quit();
        assert!(app.settle().window_labels().is_empty());
        assert_eq!(job(app, plan, 0).name, "abcに");
    });
}
