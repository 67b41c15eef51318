//! The palette.

use smalltalk_mvc::graphics::Theme;

use crate::support::*;

fn open_palette(app: &mut Harness) -> &mut Harness {
    app.key(control('p').shifted())
}

fn rows(app: &Harness) -> Vec<String> {
    names_in(app, Role::List)
}

fn selected(app: &Harness) -> Option<String> {
    let mut names = rows(app).into_iter();
    names.find(|name| part(app, Role::ListItem, name).is_selected == Some(true))
}

/// Opens a window with a bar, a field, a table and buttons. *Save* is enabled while the returned
/// log is empty, and *Print* never is.
fn editor(app: &mut Harness) -> Model<Log> {
    let log = model(app, Log::new());
    let name = model(app, String::from("name"));
    let save = logging(log, "Save")
        .shortcut(control('s'))
        .enabled_when(log, Vec::is_empty);
    let remove = logging(log, "Remove").shortcut(Key::Delete);
    let file = CommandMenu::new()
        .with(&logging(log, "Print").enabled_when(log, |_| false))
        .submenu("Open Recent", menu_of([&logging(log, "Übersicht.txt")]))
        .with(&logging(log, "Autosave"))
        .with(&save)
        .with(&logging(log, "Save As…").shortcut(control('s').shifted()));
    let view = menu_of([
        &Command::toggling("Wrap Lines", model(app, true)),
        &Command::palette(),
    ]);
    let table = TableView::on(log, Vec::len)
        .column("Done", |log, row| format!("did {}", log[row]))
        .commands(menu_of([&remove, &logging(log, "Rename"), &save]));
    let buttons = Row::new()
        .with(ButtonView::for_command(&remove))
        .with(ButtonView::for_command(&logging(log, "Send")))
        .with(ButtonView::for_command(&logging(log, "Hidden")).visible_when(log, |_| false));
    let content = Column::new()
        .with(
            MenuBarView::new()
                .commands("File", file)
                .commands("View", view),
        )
        .with(FieldView::on(name).with_accessible_name("Name"))
        .with(table)
        .with(buttons);
    show(app, content);
    log
}

#[test]
fn it_lists_the_commands_of_the_bar_the_context_menus_and_the_buttons_once_each() {
    in_each_hosting(|app| {
        editor(app);
        open_palette(app);
        let in_bar = [
            "Print",
            "Übersicht.txt",
            "Autosave",
            "Save",
            "Save As…",
            "Wrap Lines",
        ];
        assert_eq!(
            rows(app),
            [&in_bar[..], &["Remove", "Rename", "Send"]].concat()
        );

        let save = part(app, Role::ListItem, "Save");
        assert_eq!(
            (save.value.as_str(), save.help),
            ("File", control('s').to_string())
        );
        assert_eq!(
            part(app, Role::ListItem, "Übersicht.txt").value,
            "File › Open Recent"
        );
        assert_eq!(
            part(app, Role::ListItem, "Wrap Lines").is_checked,
            Some(true)
        );
        assert_eq!(focus(app).name, "Search commands");
    });
}

#[test]
fn typing_narrows_it_by_words_in_any_order_and_case_with_the_best_first() {
    let mut app = Harness::new();
    editor(&mut app);
    open_palette(&mut app);
    for (query, expected) in [
        ("SAVE", &["Save", "Save As…", "Autosave"][..]),
        (" lines  wr ", &["Wrap Lines"]),
        ("üb recent", &["Übersicht.txt"]),
        ("re", &["Remove", "Rename", "Übersicht.txt"]),
        ("save view", &[]),
    ] {
        app.key(control('a')).type_text(query);
        assert_eq!(rows(&app), expected, "{query}");
        assert_eq!(selected(&app).as_deref(), expected.first().copied());
        assert_eq!(app.stale_pixel(), None);
    }
    assert!(
        app.key(Key::Down)
            .key(Key::Enter)
            .shows("No matching commands")
    );
}

#[test]
fn the_arrows_pass_disabled_commands_by_and_enter_runs_one_with_the_keyboard_back() {
    in_each_hosting(|app| {
        let log = editor(app);
        open_palette(app);
        assert_eq!(selected(app).unwrap(), "Übersicht.txt");
        assert_eq!(selected(app.key(Key::Up)).unwrap(), "Send");
        assert_eq!(
            selected(app.key(Key::Down).key(Key::Down)).unwrap(),
            "Autosave"
        );
        assert_eq!(focus(app).name, "Search commands");

        app.key(Key::Enter);
        assert_eq!(log.get(&*app), ["Autosave"]);
        assert_eq!(focus(app).name, "Name");
    });
}

#[test]
fn a_click_or_a_screen_reader_runs_a_command_unless_it_is_disabled() {
    in_each_hosting(|app| {
        let log = editor(app);
        open_palette(app).click("Print").key(Key::Enter);
        app.request(Role::ListItem, "Print", AccessAction::Press);
        assert!(is_dimmed(app, Role::ListItem, "Print"));

        app.click("Rename");
        open_palette(app).request(Role::ListItem, "Send", AccessAction::Press);
        assert_eq!(log.get(&*app), ["Rename", "Send"]);
        assert_eq!(focus(app).name, "Name");
    });
}

#[test]
fn escape_or_a_click_outside_ends_it_and_the_window_takes_no_shortcut_meanwhile() {
    in_each_hosting(|app| {
        let log = editor(app);
        let outside = app.find("Remove").unwrap().center();
        open_palette(app).key(control('s')).key(Key::Escape);
        assert_eq!(app.described(Role::Dialog, "Commands"), None);
        open_palette(app).click(outside);
        assert_eq!(app.described(Role::Dialog, "Commands"), None);
        assert!(log.get(&*app).is_empty());
    });
}

#[test]
fn a_pointer_takes_the_selection_only_when_it_moves() {
    let mut app = Harness::new();
    editor(&mut app);
    open_palette(&mut app).move_to("Rename");
    assert_eq!(selected(&app).unwrap(), "Rename");
    app.key(Key::Up);
    assert_eq!(selected(&app).unwrap(), "Remove");
    open_palette(app.key(Key::Escape));
    assert_eq!(selected(&app).unwrap(), "Übersicht.txt");
}

#[test]
fn it_follows_the_models_and_never_runs_another_command_than_was_selected() {
    let mut app = Harness::new();
    let log = editor(&mut app);
    open_palette(&mut app).type_text("save");
    log.set(&app, vec!["task".into()]);
    assert!(is_dimmed(app.settle(), Role::ListItem, "Save"));
    assert_eq!(app.key(Key::Enter).stale_pixel(), None);
    assert_eq!(log.get(&app), ["task"]);

    log.set(&app, Log::new());
    app.key(Key::Enter);
    assert_eq!(log.get(&app), ["Save"]);
}

#[test]
fn it_lists_action_menus_and_runs_their_items_as_they_would() {
    let mut app = Harness::new();
    let text = model(&app, String::new());
    let names = model(&app, vec!["one"]);
    let bar = MenuBarView::on(text).menu("Text", |text| {
        let never = ActionMenu::of(text).item("Deep", String::clear);
        ActionMenu::of(text)
            .submenu("Never", never)
            .enabled(false)
            .item("Shout", |text| *text = text.to_uppercase())
            .edit_items([EditCommand::SelectAll])
            .with(&Command::palette())
    });
    let list = SelectionInListView::on(names)
        .rows(Vec::len, |names, row| names[row])
        .menu(|names| ActionMenu::of(names).item("remove", Vec::clear));
    show(
        &mut app,
        Column::new().with(bar).with(pane(text)).with(list),
    );

    open_palette(app.type_text("abc"));
    assert_eq!(rows(&app), ["Deep", "Shout", "select all"]);
    assert!(is_dimmed(&app, Role::ListItem, "Deep"));
    app.key(Key::Enter);
    assert_eq!(text.get(&app), "ABC");

    open_palette(&mut app)
        .type_text("all")
        .key(Key::Enter)
        .type_text("x")
        .key(control('s'));
    assert_eq!(text.get(&app), "x");

    open_palette(app.click("one"))
        .type_text("rem")
        .key(Key::Enter);
    assert!(names.get(&app).is_empty());
}

#[test]
fn a_long_list_scrolls_by_keys_and_the_wheel() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let many: CommandMenu = (0..300)
        .map(|number| logging(log, &format!("Go {number}")))
        .collect();
    show(
        &mut app,
        MenuBarView::new().commands("Do", many.with(&Command::palette())),
    );
    open_palette(&mut app).key(Key::PageDown);
    assert_eq!(selected(&app).unwrap(), "Go 10");
    assert!(app.shows("Go 10") && !app.shows("Go 0"));
    app.key(Key::PageUp).key(Key::Up);
    assert!(app.shows("Go 299"));

    app.move_to("Go 295").wheel(-1000).click("Go 1");
    assert_eq!(log.get(&app), ["Go 1"]);
}

#[test]
fn a_tiny_window_grows_for_it_and_then_has_its_size_again() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let menu = menu_of([&logging(log, "Go"), &Command::palette()]);
    let top = app.ui().top_view(log, "test").size(80, 40);
    top.content(PlainView.with_commands(menu)).open();
    let row = part(open_palette(app.settle()), Role::ListItem, "Go")
        .area
        .unwrap();
    assert_eq!(row.intersection(app.screenshot().bounds()), row);

    app.key(Key::Enter);
    assert_eq!(log.get(&app), ["Go"]);
    assert_eq!(app.screenshot().bounds().extent(), Point::new(80.0, 40.0));
}

#[test]
fn in_a_dialog_it_lists_the_commands_of_the_dialog() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let ask = Command::new("Ask", async move |cx| {
        Dialog::new("Well?")
            .start_up(cx, bar_of([&logging(log, "Inner"), &Command::palette()]))
            .await;
    });
    show(&mut app, ButtonView::for_command(&ask)).click("Ask");
    assert_eq!(rows(open_palette(&mut app)), ["Inner"]);
    app.key(Key::Enter);
    assert_eq!(log.get(&app), ["Inner"]);
    assert!(app.shows("Well?"));
}

#[test]
fn it_works_and_leaves_no_stale_pixel_in_each_look() {
    for (name, theme) in [
        ("light", Theme::light()),
        ("dark", Theme::dark()),
        ("classic", Theme::classic()),
    ] {
        let mut app = Harness::new();
        theme.apply(app.ui());
        let log = editor(&mut app);
        app.set_scale_factor(1.5).move_to("name");
        open_palette(&mut app);
        assert_eq!(app.stale_pixel(), None, "{name}");
        app.type_text("sa")
            .move_to("Autosave")
            .press(Red)
            .move_to("Save As…");
        assert_eq!(app.stale_pixel(), None, "{name}");
        app.release(Red);
        assert_eq!(log.get(&app), ["Save As…"], "{name}");
    }
}
