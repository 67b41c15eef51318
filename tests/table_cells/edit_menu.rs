//! The Edit menu in tables, in lists and in a controller of the application's.

use crate::support::*;

fn open(app: &mut Harness) -> Model<Plan> {
    let plan = plan(app);
    let seen = model(app, Vec::new());
    show(app, table_with_bar(plan, seen));
    plan
}

/// Returns the commands that a menu would not dim.
fn enabled(app: &Harness) -> Vec<&'static str> {
    use EditCommand::{Copy, Cut, Paste, SelectAll, Undo};
    let mut commands = vec![Undo, Cut, Copy, Paste, SelectAll];
    commands.retain(|command| command.is_enabled(app.top_view()));
    commands.into_iter().map(EditCommand::label).collect()
}

#[test]
fn copy_and_select_all_work_on_rows() {
    in_each_hosting(|app| {
        let plan = open(app);
        click_cell(app, 1, OWNER);
        assert_eq!(clipboard(edit(app, "Copy")), "Mow\t0\tKitchen\tNo\tDora");
        edit(app, "Select All");
        assert_eq!(selected_rows(app, plan), [0, 1, 2]);
    });
}

#[test]
fn each_command_is_enabled_just_where_it_has_work() {
    let mut app = Harness::new();
    let plan = open(&mut app);
    assert_eq!(
        enabled(click_cell(&mut app, 0, NAME)),
        ["cut", "copy", "paste", "select all"]
    );
    assert_eq!(
        enabled(click_cell(&mut app, 0, ROOM)),
        ["copy", "paste", "select all"]
    );
    assert_eq!(
        enabled(click_cell(&mut app, 0, OWNER)),
        ["copy", "select all"]
    );
    assert_eq!(enabled(app.key(' ')), ["select all"]);
    plan.change(&app, |plan| plan.jobs.clear());
    assert!(enabled(app.settle()).is_empty());
}

#[test]
fn cut_and_paste_move_the_text_of_a_cell_with_no_menu_bar() {
    for name in ["Wash", "say \"hi\"", "\"hi\"", "a\tb", "\"a\"\"b\""] {
        let mut app = Harness::new();
        let plan = plan(&app);
        plan.change(&app, |plan| plan.jobs[0].name = name.into());
        show(&mut app, table(plan));
        click_cell(&mut app, 0, NAME).key(control('x'));
        app.key(Key::Down).key(control('v'));
        assert_eq!(job(&app, plan, 0).name, "");
        assert_eq!(job(&app, plan, 1).name, name);
    }
}

#[test]
fn a_cut_that_is_refused_leaves_the_clipboard_alone() {
    let mut app = Harness::new();
    let plan = open(&mut app);
    set_clipboard(&mut app, "kept");
    edit(click_cell(&mut app, 0, HOURS), "Cut");
    assert!(app.shows("This must be a number."));
    assert_eq!(clipboard(app.key(Key::Enter)), "kept");
    assert_eq!(job(&app, plan, 0).hours, 1.5);
}

#[test]
fn pasting_a_copied_row_takes_the_same_column() {
    let mut app = Harness::new();
    let plan = open(&mut app);
    click_cell(&mut app, 0, HOURS).key(control('c'));
    app.key(Key::Down).key(control('v'));
    let pasted = job(&app, plan, 1);
    assert_eq!((pasted.name.as_str(), pasted.hours), ("Mow", 1.5));
}

#[test]
fn paste_reads_a_label_a_truth_and_a_spreadsheets_cell() {
    let mut app = Harness::new();
    let plan = open(&mut app);
    for (column, text) in [(ROOM, " garden"), (DONE, "TRUE"), (NAME, "\"Big\" job\r\n")] {
        set_clipboard(&mut app, text);
        edit(click_cell(&mut app, 0, column), "Paste");
    }
    let pasted = job(&app, plan, 0);
    assert_eq!(
        (pasted.name.as_str(), pasted.room, pasted.is_done),
        ("\"Big\" job", 2, true)
    );
}

#[test]
fn paste_says_why_it_refuses() {
    let mut app = Harness::new();
    let plan = open(&mut app);
    let before = job(&app, plan, 0);
    for (column, text, reason) in [
        (NAME, "a\nb", "Only one cell can be pasted at a time."),
        (NAME, "a\tb", "Only one cell can be pasted at a time."),
        (
            NAME,
            "a\tb\tc\td\te\tf",
            "Only one cell can be pasted at a time.",
        ),
        (ROOM, "Attic", "This must be one of the choices."),
        (DONE, "maybe", "This must be Yes or No."),
    ] {
        set_clipboard(&mut app, text);
        click_cell(&mut app, 0, column).key(control('v'));
        assert!(app.shows(reason), "{text:?}");
        app.key(Key::Enter);
    }
    assert_eq!(job(&app, plan, 0), before);
}

#[test]
fn a_list_copies_its_selected_row() {
    let mut app = Harness::new();
    let names = model(&app, vec!["ash", "birch"]);
    show(
        &mut app,
        SelectionInListView::on(names).rows(Vec::len, |names, row| names[row]),
    );
    assert!(enabled(&app).is_empty());
    assert_eq!(enabled(app.click("birch")), ["copy"]);
    assert_eq!(clipboard(app.key(control('c'))), "birch");
}

#[test]
fn a_programs_own_shortcut_comes_before_paste() {
    let mut app = Harness::new();
    let plan = plan(&app);
    let count = model(&app, 0);
    let button = ButtonView::on(count, "Count", |count| *count += 1).shortcut(control('v'));
    show(
        &mut app,
        Column::new().with(button).with_stretched(table(plan)),
    );
    set_clipboard(&mut app, "Wash");
    click_cell(&mut app, 1, NAME).key(control('v'));
    assert_eq!(
        (count.get(&app), job(&app, plan, 1).name),
        (1, "Mow".into())
    );
}

/// Has something to cut until it has been asked to.
struct Cutter(Model<Vec<EditAction>>);

impl Controller for Cutter {
    fn edit_state(&self, cx: Control<'_>, action: EditAction) -> EditState {
        match action {
            EditAction::Cut => EditState::enabled_if(self.0.read(cx, Vec::is_empty)),
            _ => EditState::NotHandled,
        }
    }

    async fn edit_activity(&self, cx: Control<'_>, action: EditAction) {
        self.0.change(cx, |heard| heard.push(action));
    }
}

#[test]
fn a_controller_of_ones_own_gets_what_the_view_inside_it_has_no_use_for() {
    let mut app = Harness::new();
    let heard = model(&app, Vec::new());
    let text = model(&app, String::new());
    let pane = Column::new().with(FieldView::on(text));
    let pane = app.ui().view(pane).set_controller(Cutter(heard)).id();
    let bar = MenuBarView::new().commands("Edit", CommandMenu::edit());
    show(&mut app, Column::new().with(bar).with(pane));

    edit(app.type_text("abc").key(control('a')), "Cut");
    assert_eq!((text.get(&app), heard.get(&app)), (String::new(), vec![]));
    edit(&mut app, "Cut");
    assert_eq!(heard.get(&app), [EditAction::Cut]);
    assert!(!enabled(&app).contains(&"cut"));
}
