//! The steps that cells make in a history.

use smalltalk_mvc::models::History;

use crate::support::*;

fn open(app: &mut Harness) -> (Model<Plan>, Model<History>) {
    let plan = plan(app);
    let seen = model(app, Vec::new());
    let history = History::of(&*app, plan.field(|plan| &mut plan.jobs));
    show(app, table_with_bar(plan, seen));
    (plan, history)
}

/// Undoes every step with Ctrl-Z, and returns their names from the first.
fn undo_all(app: &mut Harness, history: Model<History>) -> Vec<String> {
    let mut names = Vec::new();
    while let Some(name) = history.read(&*app, |history| history.undo_name().map(String::from)) {
        assert!(names.len() < 10, "Ctrl-Z does nothing: {names:?}");
        names.insert(0, name);
        app.key(control('z'));
    }
    names
}

#[test]
fn each_cell_is_one_named_step() {
    in_each_hosting(|app| {
        let (plan, history) = open(app);
        let before = job(app, plan, 0);
        click_cell(app, 0, NAME).type_text("Wash").key(Key::Tab);
        app.type_text("12")
            .key(Key::Tab)
            .type_text("gard")
            .key(Key::Enter);
        app.key(Key::Right).key(' ');
        click_cell(app, 0, NAME)
            .key(control('x'))
            .key(Key::Down)
            .key(control('v'));
        assert_eq!(
            undo_all(app, history),
            [
                "Edit Name",
                "Edit Hours",
                "Edit Room",
                "Edit Done",
                "Cut",
                "Paste"
            ]
        );
        assert_eq!(job(app, plan, 0), before);
    });
}

#[test]
fn a_cell_that_is_refused_cancelled_or_unchanged_makes_no_step() {
    let mut app = Harness::new();
    let (_, history) = open(&mut app);
    click_cell(&mut app, 0, HOURS).type_text("soon");
    app.key(Key::Enter).key(Key::Enter).key(Key::Escape);
    app.key(Key::Enter)
        .key(Key::Tab)
        .key(Key::Enter)
        .key(Key::Enter);
    assert!(!history.read(&app, History::can_undo));
}

#[test]
fn a_cell_and_the_shortcut_that_accepts_it_are_two_steps() {
    let mut app = Harness::new();
    let plan = plan(&app);
    let history = History::of(&app, plan.field(|plan| &mut plan.jobs));
    let reverse =
        ButtonView::on(plan, "Reverse", |plan| plan.jobs.reverse()).shortcut(control('r'));
    show(
        &mut app,
        Column::new().with(reverse).with_stretched(table(plan)),
    );
    click_cell(&mut app, 0, NAME)
        .type_text("Wash")
        .key(control('r'));
    let names = undo_all(&mut app, history);
    assert_eq!(names.len(), 2);
    assert_eq!(names[0], "Edit Name");
    assert_ne!(names[1], "Edit Name");
}

#[test]
fn undo_in_an_editor_is_only_for_its_own_typing() {
    let mut app = Harness::new();
    let (plan, history) = open(&mut app);
    click_cell(&mut app, 0, NAME)
        .type_text("Wash")
        .key(Key::Down);
    app.key(Key::Enter).key(Key::End).type_text("er");
    for _ in 0..3 {
        assert_eq!(editor_text(app.key(control('z'))).unwrap(), "Mow");
    }
    app.click("Edit");
    assert!(app.described(Role::MenuItem, "Undo").unwrap().is_disabled);
    assert_eq!(job(&app, plan, 0).name, "Wash");

    app.click("Redo").key(Key::Enter);
    assert_eq!(job(&app, plan, 1).name, "Mower");
    assert_eq!(undo_all(&mut app, history), ["Edit Name", "Edit Name"]);
}
