//! Commands in a menu bar.

use smalltalk_mvc::language::Language;

use crate::support::*;

#[test]
fn a_command_runs_by_a_click_by_the_keys_of_the_menu_and_by_its_shortcut() {
    in_each_hosting(|app| {
        let log = model(app, Log::new());
        show(app, bar_of([&logging(log, "Go").shortcut(control('g'))]));
        app.click("Do");
        assert_eq!(
            part(app, Role::MenuItem, "Go").help,
            control('g').to_string()
        );

        app.click("Go")
            .key(Key::Function(10))
            .key(Key::Enter)
            .key(control('g'));
        assert_eq!(log.get(&*app), ["Go", "Go", "Go"]);
    });
}

#[test]
fn a_command_is_enabled_only_while_the_tests_of_all_its_models_hold() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let has_selection = model(&app, false);
    let jobs = model(&app, 0);
    let go = logging(log, "Go")
        .shortcut(control('g'))
        .enabled_when(has_selection, |&has_selection| has_selection)
        .enabled_when(jobs, |&jobs| jobs == 0);
    show(&mut app, bar_of([&go]));

    for (selected, running, expected) in [(false, 0, 0), (true, 1, 0), (false, 1, 0), (true, 0, 2)]
    {
        has_selection.set(&app, selected);
        jobs.set(&app, running);
        app.key(control('g')).click("Do");
        assert_eq!(is_dimmed(&app, Role::MenuItem, "Go"), expected == 0);
        app.click("Go").key(Key::Escape);
        assert_eq!(log.get(&app).len(), expected);
    }
}

#[test]
fn a_command_that_is_disabled_while_its_menu_is_up_does_not_run() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let is_allowed = model(&app, true);
    show(
        &mut app,
        bar_of([&logging(log, "Go").enabled_when(is_allowed, |&is| is)]),
    )
    .click("Do");
    is_allowed.set(&app, false);
    app.click("Go");
    assert!(log.get(&app).is_empty());
    assert!(!app.shows("Go"));
}

#[test]
fn a_disabled_command_leaves_its_key_to_the_next_that_has_it() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let until = |label, count: usize| {
        logging(log, label)
            .shortcut(control('g'))
            .enabled_when(log, move |log| log.len() < count)
    };
    let bar = bar_of([&until("First", 1), &until("Second", 2)]);
    let last = ButtonView::on(log, "Last", |log| log.push("Last".into())).shortcut(control('g'));
    let text = model(&app, String::new());
    show(
        &mut app,
        Column::new().with(bar).with(pane(text)).with(last),
    );
    app.key(control('g')).key(control('g')).key(control('g'));
    assert_eq!(log.get(&app), ["First", "Second", "Last"]);
}

#[test]
fn ticks_and_labels_follow_their_models() {
    let mut app = Harness::new();
    let wraps = model(&app, false);
    let size = model(&app, 12);
    let is_playing = model(&app, false);
    let play = Command::on(is_playing, "Play", |is_playing| *is_playing = !*is_playing)
        .labelled_by(
            is_playing,
            |&is_playing| if is_playing { "Pause" } else { "Play" },
        )
        .checked_when(size, |&size| size > 12);
    let wrap = Command::toggling("Wrap", wraps);
    let small = Command::choosing("Small", size, 12);
    let large = Command::choosing("Large", size, 18);
    show(&mut app, bar_of([&wrap, &small, &large, &play]));
    let ticks = |app: &Harness, names: [&str; 4]| {
        names.map(|name| part(app, Role::MenuItem, name).is_checked.unwrap())
    };

    app.click("Do");
    assert_eq!(
        ticks(&app, ["Wrap", "Small", "Large", "Play"]),
        [false, true, false, false]
    );
    app.click("Wrap")
        .click("Do")
        .click("Large")
        .click("Do")
        .click("Play")
        .click("Do");
    assert_eq!(
        ticks(&app, ["Wrap", "Small", "Large", "Pause"]),
        [true, false, true, true]
    );
    app.click("Wrap");
    assert_eq!((wraps.get(&app), size.get(&app)), (false, 18));
}

#[test]
fn a_refusal_is_shown() {
    let mut app = Harness::new();
    let count = model(&app, 0);
    let refused = Command::on(count, "Go", |_| Err::<(), _>("Not today."));
    show(&mut app, bar_of([&refused])).click("Do").click("Go");
    assert!(app.shows("Not today."));
}

#[test]
fn each_choice_finds_its_command_among_submenus_appended_menus_and_fresh_parts() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let files = model(&app, Vec::<&str>::new());
    let recent = CommandMenu::afresh(move |ui| {
        files
            .get(ui)
            .iter()
            .map(|file| logging(log, file))
            .collect()
    });
    let menu = CommandMenu::new()
        .line()
        .with(&logging(log, "New"))
        .submenu("Recent", recent.line().line())
        .append(menu_of([&logging(log, "Print")]).line())
        .append(CommandMenu::afresh(move |_| {
            menu_of([&logging(log, "Last").shortcut(control('l'))])
        }));
    show(&mut app, MenuBarView::new().commands("File", menu)).click("File");
    assert_eq!(
        names_in(&app, Role::Menu),
        ["New", "Recent", "Print", "Last"]
    );
    assert!(is_dimmed(&app, Role::MenuItem, "Recent"));
    app.click("Print");

    files.set(&app, vec!["a.txt", "b.txt"]);
    app.click("File").click("Recent").click("b.txt");
    app.click("File").click("Print").key(control('l'));
    assert_eq!(log.get(&app), ["Print", "b.txt", "Print", "Last"]);
}

#[test]
fn commands_mix_with_action_menus_on_the_bar_of_a_model() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let shared = logging(log, "Shared")
        .shortcut(control('h'))
        .enabled_when(log, |log| log.len() < 3);
    let bar = MenuBarView::on(log)
        .commands("First", menu_of([&logging(log, "Plain")]))
        .menu("Second", move |log| {
            ActionMenu::of(log)
                .submenu("More", ActionMenu::new().item("Clear", Vec::clear))
                .with(&shared)
        })
        .menu("Third", move |entries| {
            menu_of([&logging(log, &format!("{} so far", entries.len()))])
        });
    show(&mut app, bar);

    app.click("First").click("Plain").key(control('h'));
    app.click("First")
        .key(Key::Right)
        .click("Shared")
        .key(control('h'))
        .click("Second");
    assert!(is_dimmed(&app, Role::MenuItem, "Shared"));
    app.move_to("Third").click("3 so far");
    assert_eq!(log.get(&app), ["Plain", "Shared", "Shared", "3 so far"]);
}

#[test]
fn the_edit_menu_dims_what_has_nothing_to_do_and_acts_where_the_keyboard_is() {
    in_each_hosting(|app| {
        let name = model(app, String::from("abc"));
        let bar = MenuBarView::new().commands("Edit", CommandMenu::edit());
        show(app, Column::new().with(bar).with(FieldView::on(name)));
        let enabled = |app: &Harness| -> Vec<String> {
            let names = names_in(app, Role::Menu).into_iter();
            names
                .filter(|name| !is_dimmed(app, Role::MenuItem, name))
                .collect()
        };

        app.key(Key::End).click("Edit");
        assert_eq!(enabled(app), ["Paste", "Select All"]);
        app.click("Select All").click("Edit");
        assert_eq!(enabled(app), ["Cut", "Copy", "Paste", "Select All"]);
        app.click("Cut").key(control('v')).key(control('v'));
        assert_eq!(name.get(&*app), "abcabc");
        app.click("Edit").click("Undo");
        assert_eq!(name.get(&*app), "abc");
    });
}

#[test]
fn stock_commands_are_translated() {
    let mut app = Harness::new();
    Language::from_pairs([("Cut", "Knippen"), ("Quit", "Stoppen")]).apply(app.ui());
    let menu = CommandMenu::edit().with(&Command::quit());
    show(&mut app, MenuBarView::new().commands("Edit", menu)).click("Edit");
    assert!(app.shows("Knippen") && app.shows("Stoppen"));
}

#[test]
fn close_and_quit_ask_about_edits() {
    for (key, windows_left) in [(control('w'), 1), (control('q'), 0)] {
        let mut app = Harness::new();
        let text = model(&app, String::new());
        show(&mut app, DisplayTextView::new("other"));
        let bar = bar_of([&Command::close(), &Command::quit()]);
        show(&mut app, Column::new().with(bar).with(pane(text)));

        app.type_text("draft")
            .key(key.clone())
            .click("Keep editing");
        assert_eq!(app.window_labels().len(), 2);
        app.key(control('s')).key(key);
        assert_eq!(app.window_labels().len(), windows_left);
    }
}
