//! Check boxes and drop-downs in cells.

use crate::support::*;

fn is_menu_up(app: &Harness) -> bool {
    app.described(Role::MenuItem, "Garage").is_some()
}

#[test]
fn a_click_on_the_box_or_space_toggles_it() {
    in_each_hosting(|app| {
        let plan = plan(app);
        show(app, table(plan));
        click_cell(app, 0, DONE);
        assert!(!job(app, plan, 0).is_done);

        app.click(control_in(app, 2, DONE));
        assert!(job(app, plan, 2).is_done);
        assert_eq!(selected_rows(app, plan), [2]);
        app.key(' ');
        assert!(!job(app, plan, 2).is_done);
        assert_eq!(selected_rows(app, plan), [2]);
    });
}

#[test]
fn a_press_that_leaves_the_box_or_has_a_modifier_does_not_toggle_it() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan));
    app.drag(control_in(&app, 0, DONE), control_in(&app, 2, DONE));
    let last = control_in(&app, 2, DONE);
    app.hold(Modifiers::SHIFT).click(last);
    assert!(plan.read(&app, |plan| plan.jobs.iter().all(|job| !job.is_done)));
    assert_eq!(selected_rows(&app, plan), [0, 1, 2]);
}

#[test]
fn a_box_that_is_held_down_stays_with_its_item() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan));
    app.move_to(control_in(&app, 0, DONE)).press(Red);
    plan.change(&app, |plan| plan.jobs.reverse());
    app.settle().release(Red);
    assert!(job(&app, plan, 0).is_done);
    assert!(!job(&app, plan, 2).is_done);
}

#[test]
fn a_click_on_a_row_that_cannot_be_selected_changes_no_other() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan).selection(|_| Some(0), |_, _| ()));
    app.click(control_in(&app, 2, DONE));
    assert!(!job(&app, plan, 0).is_done);
    assert!(!is_menu_up(app.click(control_in(&app, 2, ROOM))));
}

#[test]
fn a_read_only_box_is_described_and_cannot_be_changed() {
    let mut app = Harness::new();
    let flags = model(&app, vec![true, false]);
    let table = TableView::on(flags, Vec::len).check_column("Set", |flags, row| flags[row]);
    show(&mut app, table);
    let check_box = cell(&app, 0, 0).parts[0].clone();
    assert_eq!(
        (check_box.is_checked, check_box.is_read_only),
        (Some(true), true)
    );

    app.click(control_in(&app, 0, 0)).key(control('c'));
    assert_eq!(clipboard(&mut app), "Yes");
    assert!(!EditCommand::Paste.is_enabled(app.top_view()));
    app.request(Role::CheckBox, "Set", AccessAction::Press);
    assert_eq!(flags.get(&app), [true, false]);
}

#[test]
fn a_refusal_is_shown() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan));
    app.click(control_in(&app, 1, DONE));
    assert!(app.shows(DONE_REFUSAL));
    app.key(Key::Enter)
        .key(Key::Left)
        .key(Key::Enter)
        .click("Roof");
    assert!(app.shows(ROOF_REFUSAL));
    assert_eq!(job(&app, plan, 1).room, 3);
}

#[test]
fn a_drop_down_opens_as_an_editor_does() {
    in_each_hosting(|app| {
        let plan = plan(app);
        show(app, table(plan));
        assert_eq!(cell(app, 0, ROOM).name, "Kitchen");
        assert!(!is_menu_up(click_cell(app, 0, ROOM)));
        for key in [Key::Enter, Key::Function(2), Key::Char(' ')] {
            assert!(is_menu_up(app.key(key)), "{key:?}");
            assert!(!is_menu_up(app.key(Key::Escape)));
        }

        app.multi_click(2, in_cell(app, 1, ROOM)).click("Garage");
        assert_eq!(job(app, plan, 1).room, 1);
        app.click(control_in(app, 2, ROOM)).click("Garden");
        assert_eq!(job(app, plan, 2).room, 2);
        assert_eq!(job(app, plan, 0).room, 3);
    });
}

#[test]
fn typing_spells_a_choice_and_enter_picks_it() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan));
    click_cell(&mut app, 0, ROOM).type_text("x");
    assert!(!is_menu_up(&app));

    app.type_text("gard");
    assert_eq!(job(&app, plan, 0).room, 3);
    app.key(Key::Enter);
    assert_eq!(job(&app, plan, 0).room, 2);
}

#[test]
fn a_choice_goes_to_its_item_though_the_rows_move() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan));
    click_cell(&mut app, 0, ROOM).key(Key::Enter);
    plan.change(&app, |plan| plan.jobs.reverse());
    app.settle().click("Garage");
    assert_eq!((job(&app, plan, 0).room, job(&app, plan, 2).room), (1, 3));
}

#[test]
fn a_choice_is_not_entered_if_its_item_has_gone_or_is_in_doubt() {
    for build in [table, unkeyed_table] {
        let mut app = Harness::new();
        let plan = plan(&app);
        show(&mut app, build(plan));
        click_cell(&mut app, 0, ROOM).key(Key::Enter);
        plan.change(&app, |plan| plan.jobs.remove(0));
        app.settle().click("Garage");
        let texts = app.texts().join(" ");
        assert!(texts.contains("your choice was not entered."), "{texts}");
        assert!(plan.read(&app, |plan| plan.jobs.iter().all(|job| job.room == 3)));
    }
}

#[test]
fn a_screen_reader_works_both() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan));
    app.request(Role::CheckBox, "Done", AccessAction::Press);
    assert_eq!(cell(&app, 2, DONE).parts[0].is_checked, Some(true));
    assert!(cell(&app, 2, DONE).parts[0].has_focus);

    app.request(Role::DropDown, "Room", AccessAction::Expand);
    app.request(Role::MenuItem, "Garden", AccessAction::Press);
    assert_eq!(cell(&app, 2, ROOM).parts[0].value, "Garden");
}

#[test]
fn both_work_inside_a_dialog() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show_dialog(&mut app, table(plan));
    click_cell(&mut app, 0, ROOM)
        .key(Key::Enter)
        .key(Key::Escape);
    app.type_text("g").key(Key::Enter).key(Key::Right).key(' ');
    assert!(app.shows("Which?"));
    assert_eq!(
        (job(&app, plan, 0).room, job(&app, plan, 0).is_done),
        (1, true)
    );
}

#[test]
fn a_click_on_a_box_first_accepts_the_cell_that_is_being_edited() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan));
    click_cell(&mut app, 1, HOURS).type_text("2");
    app.click(control_in(&app, 1, DONE));
    assert_eq!(
        (job(&app, plan, 1).hours, job(&app, plan, 1).is_done),
        (2.0, true)
    );
}

#[test]
fn each_theme_repaints_them_exactly() {
    for theme in [Theme::light(), Theme::dark(), Theme::classic()] {
        let mut app = Harness::new();
        theme.apply(&app);
        let plan = plan(&app);
        show(&mut app, table(plan));
        app.click(control_in(&app, 0, DONE));
        assert!(job(&app, plan, 0).is_done);
        assert_eq!(app.stale_pixel(), None);
        app.click(control_in(&app, 2, ROOM));
        assert!(is_menu_up(&app));
        assert_eq!(app.stale_pixel(), None);
    }
}
