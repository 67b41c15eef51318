//! How long a command's models live, and what a command does once one has gone.

use crate::support::*;

/// Each of the ways in which a view can offer `command`.
fn offers(app: &Harness, command: &Command) -> [ViewId; 4] {
    let ui = app.ui();
    let list = SelectionInListView::on(ui.model(())).rows(|()| 1, |(), _| "row");
    [
        ui.view(bar_of([command])).as_any().id(),
        ui.view(ButtonView::for_command(command)).as_any().id(),
        ui.view(list.commands(menu_of([command]))).as_any().id(),
        ui.view(PlainView.with_commands(menu_of([command])))
            .as_any()
            .id(),
    ]
}

#[test]
fn a_view_keeps_the_models_of_its_commands_alive_and_no_longer() {
    for way in 0..4 {
        let mut app = Harness::new();
        let count = app.ui().model(0);
        let more = Command::on(count, "More", |count| *count += 1).shortcut(control('k'));
        let views = offers(&app, &more);
        show(&mut app, views[way]);
        for (index, &view) in views.iter().enumerate() {
            if index != way {
                app.ui().view(view).release();
            }
        }
        show(&mut app, FieldView::on(count)).close_window();

        app.key(control('k'));
        assert_eq!(count.get(&app), 1, "way {way}");
        app.close_window();
        assert!(!count.is_alive(&app), "way {way}");
    }
}

#[test]
fn a_command_whose_model_has_been_freed_is_disabled() {
    for way in 0..4 {
        let mut app = Harness::new();
        let log = model(&app, Log::new());
        let gone = model(&app, true);
        let go = logging(log, "Go")
            .shortcut(control('k'))
            .checked_when(gone, |&is_on| is_on)
            .labelled_by(gone, |_| "Go");
        let toggle = Command::toggling("Toggle", gone).shortcut(control('t'));
        let view = offers(&app, &go)[way];
        let others = bar_of([&toggle, &Command::palette()]);
        show(&mut app, Column::new().with(view).with(others));
        gone.free(&app);
        log.changed(&app);

        app.key(control('k'))
            .key(control('t'))
            .key(control('p').shifted());
        assert!(is_dimmed(&app, Role::ListItem, "Go"), "way {way}");
        assert!(is_dimmed(&app, Role::ListItem, "Toggle"));
        assert!(log.get(&app).is_empty());
    }
}

#[test]
fn a_window_of_commands_leaves_nothing_behind() {
    let mut app = Harness::new();
    show(&mut app, DisplayTextView::new("other"));
    let before = app.ui().census();

    let count = app.ui().model(0);
    let is_allowed = app.ui().model(true);
    let more = Command::on(count, "More", |count| *count += 1).enabled_when(is_allowed, |&is| is);
    let mut content = Column::new().with(bar_of([&Command::palette()]));
    for view in offers(&app, &more) {
        content = content.with(view);
    }
    show(&mut app, content);
    let while_open = app.ui().census();
    app.key(control('p').shifted())
        .type_text("mo")
        .key(Key::Enter);
    assert_eq!(count.get(&app), 1);
    assert_eq!(app.ui().census().models, while_open.models);

    app.key(control('p').shifted()).close_window();
    assert_eq!(app.ui().census(), before);
    assert_eq!(app.next_wake_up(), None);
}
