//! The menu bar, and menus at the edge of a window.

use crate::support::*;

type Log = Vec<&'static str>;

/// Adds an item that logs its own label.
fn note(menu: ActionMenu<Log>, label: &'static str) -> ActionMenu<Log> {
    menu.item(label, move |log| log.push(label))
}

fn with_bar(app: &mut Harness) -> Model<Log> {
    let log = model(app, Log::new());
    let text = model(app, String::from("abc"));
    let file = |log: &Log| {
        let menu = note(ActionMenu::new(), "Save")
            .shortcut(Keystroke::command('s'))
            .checked(log.contains(&"Save"));
        note(menu, "Never")
            .shortcut(Keystroke::command('n'))
            .enabled(false)
            .submenu("More", note(ActionMenu::new(), "Deep"))
    };
    let bar = MenuBarView::on(log)
        .menu("File", file)
        .menu("Edit", |_| ActionMenu::new().edit_items([EditCommand::Cut]));
    let content = Column::new()
        .with(bar)
        .with(Grid::new().labelled("Text", FieldView::on(text)));
    show(app, content);
    log
}

#[test]
fn a_menu_bar_takes_clicks_drags_keys_and_shortcuts_but_not_for_a_disabled_item() {
    in_each_hosting(|app| {
        let log = with_bar(app);
        app.click("File")
            .click("Never")
            .key(Key::Escape)
            .key(Keystroke::command('n'));
        assert!(log.get(&*app).is_empty());

        app.click("File")
            .click("More")
            .click("Deep")
            .key(Keystroke::command('s'));
        app.key(Key::Function(10));
        keys(app, [Key::Down, Key::Right, Key::Enter]);
        app.move_to("Edit").press(Red).move_to("File");
        assert_eq!(part(app, Role::MenuItem, "Save").is_checked, Some(true));

        app.move_to("Save").release(Red);
        assert_eq!(log.get(&*app), ["Deep", "Save", "Deep", "Save"]);
    });
}

#[test]
fn an_edit_item_of_the_bar_acts_on_the_pane_that_has_the_keyboard() {
    in_each_hosting(|app| {
        with_bar(app);
        app.key(Keystroke::command('a'))
            .key(alt(Key::Char('e')))
            .key(Key::Enter);
        assert_eq!(field(app, "Text"), "");
    });
}

#[test]
fn a_menu_is_whole_at_an_edge_and_in_a_tiny_window_which_then_has_its_size_again() {
    for size in [Point::new(400.0, 300.0), Point::new(60.0, 40.0)] {
        let mut app = Harness::open(|ui| {
            ui.top_view(ui.model(()), "test")
                .size(size.x, size.y)
                .open();
        });
        let labels: Vec<_> = (0..8).map(|n| format!("item number {n}")).collect();
        let menu = PopUpMenu::new(&labels);
        let chosen = app
            .move_to(size - Point::new(2.0, 2.0))
            .top_view()
            .take_turn(async move |cx| menu.start_up(cx).await);
        let screen = app.settle().screenshot().bounds();
        for label in &labels {
            let area = app.find(label).unwrap();
            assert_eq!(area.intersection(screen), area, "{label}");
        }
        app.click("item number 7");
        assert_eq!(chosen.try_take(), Some(Some(7)));
        assert_eq!(app.screenshot().bounds().extent(), size);
        assert_eq!(app.stale_pixel(), None);
    }
}
