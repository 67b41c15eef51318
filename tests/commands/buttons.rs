//! Buttons for commands.

use crate::support::*;

#[test]
fn a_button_follows_the_label_the_tick_and_every_condition_of_its_command() {
    in_each_hosting(|app| {
        let count = model(app, 0);
        let is_locked = model(app, false);
        let more = Command::on(count, "More", |count| *count += 1)
            .labelled_by(count, |&count| {
                if count == 0 {
                    "Start"
                } else {
                    "Keep on going up"
                }
            })
            .checked_when(count, |count| count % 2 == 1)
            .enabled_when(count, |&count| count < 2)
            .enabled_when(is_locked, |is_locked| !is_locked);
        show(
            app,
            Column::new().with(Row::new().with(ButtonView::for_command(&more)).space()),
        );
        let before = part(app, Role::Button, "Start");
        assert_eq!(before.is_checked, Some(false));

        app.click("Start");
        let after = part(app, Role::Button, "Keep on going up");
        assert_eq!(after.is_checked, Some(true));
        assert!(after.area.unwrap().width() > before.area.unwrap().width());
        assert_eq!(app.stale_pixel(), None);

        is_locked.set(&*app, true);
        assert!(is_dimmed(app.settle(), Role::Button, "Keep on going up"));
        is_locked.set(&*app, false);
        app.click("Keep on going up").click("Keep on going up");
        assert!(is_dimmed(app, Role::Button, "Keep on going up"));
        assert_eq!(count.get(&*app), 2);
    });
}

#[test]
fn a_button_is_enabled_only_while_both_its_command_and_its_own_conditions_allow() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let of_command = model(&app, false);
    let of_button = model(&app, true);
    let go = logging(log, "Go").enabled_when(of_command, |&allows| allows);
    show(
        &mut app,
        ButtonView::for_command(&go).enabled_when(of_button, |&allows| allows),
    );
    assert!(is_dimmed(&app, Role::Button, "Go"));

    for (command_allows, button_allows) in [
        (true, true),
        (true, false),
        (false, false),
        (false, true),
        (true, true),
    ] {
        of_button.set(&app, button_allows);
        of_command.set(&app, command_allows);
        let is_enabled = !is_dimmed(app.settle(), Role::Button, "Go");
        assert_eq!(is_enabled, command_allows && button_allows);
    }
}

#[test]
fn a_button_has_the_shortcut_for_its_tooltip_and_takes_it_as_well_as_enter() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let name = model(&app, String::new());
    let go = logging(log, "Go").shortcut(control('g'));
    let form = Column::new()
        .with(FieldView::on(name))
        .with(ButtonView::for_command(&go).by_default());
    show(&mut app, form).key(control('g')).key(Key::Enter);
    app.request(Role::Button, "Go", AccessAction::Press);
    assert_eq!(log.get(&app), ["Go", "Go", "Go"]);

    let button = part(&app, Role::Button, "Go");
    assert_eq!(button.help, control('g').to_string());
    assert_eq!(button.is_checked, None);
}

#[test]
fn a_shortcut_runs_its_command_once_wherever_the_keyboard_is() {
    in_each_hosting(|app| {
        let log = model(app, Log::new());
        let text = model(app, String::new());
        let go = logging(log, "Go").shortcut(control('g'));
        let list = SelectionInListView::on(log).rows(Vec::len, |log, row| log[row].clone());
        let content = Column::new()
            .with(bar_of([&go]))
            .with(list.commands(menu_of([&go])))
            .with(ButtonView::for_command(&go))
            .with(FieldView::on(text).with_commands(menu_of([&go])));
        show(app, content);
        for presses in 1..=3 {
            app.key(control('g')).key(Key::Tab);
            assert_eq!(log.get(&*app).len(), presses);
        }
    });
}

#[test]
fn a_button_works_in_a_dialog_and_the_window_behind_takes_no_shortcut() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let inner = logging(log, "Inner")
        .shortcut(control('i'))
        .enabled_when(log, Vec::is_empty);
    let ask = Command::new("Ask", async move |cx| {
        Dialog::new("Well?")
            .start_up(cx, ButtonView::for_command(&inner))
            .await;
    });
    let outer = logging(log, "Outer").shortcut(control('o'));
    show(&mut app, bar_of([&ask, &outer]))
        .click("Do")
        .click("Ask");
    app.key(control('o')).key(control('i'));
    assert_eq!(log.get(&app), ["Inner"]);
    assert!(is_dimmed(&app, Role::Button, "Inner"));
    assert_eq!(app.stale_pixel(), None);
}
