//! Tool bars: their buttons, their keys and their overflow.

use smalltalk_mvc::input::MouseButton::Red;

use crate::support::*;

const NAMES: [&str; 6] = ["One", "Two", "Three", "Four", "Five", "Six"];

fn commands(log: Model<Log>) -> CommandMenu {
    let numbered = NAMES.into_iter().zip('1'..);
    numbered
        .map(|(name, digit)| {
            logging(log, name)
                .icon(icons::STAR)
                .shortcut(Keystroke::command(digit))
        })
        .collect()
}

/// Opens `bar` above a field, and returns that field's text.
fn open(app: &mut Harness, bar: ToolBarView) -> Model<String> {
    let text = model(app, String::new());
    show(app, Column::new().with(bar).with(field(text)));
    text
}

fn buttons(app: &Harness) -> Vec<String> {
    let parts = part(app, Role::ToolBar, "").parts.into_iter();
    let buttons = parts.filter(|part| part.role == Role::Button);
    buttons.map(|button| button.name).collect()
}

#[test]
fn a_click_runs_a_command_and_leaves_the_keyboard_where_it_was() {
    for theme in [Theme::light(), Theme::classic()] {
        let mut app = Harness::new();
        theme.apply(&app);
        let log = model(&app, Log::new());
        let text = open(&mut app, ToolBarView::new().commands(commands(log)));
        app.type_text("a")
            .click("Two")
            .click((500, 10))
            .type_text("b");
        assert_eq!(log.get(&app), ["Two"]);
        assert_eq!(text.get(&app), "ab");
    }
}

#[test]
fn a_press_that_leaves_the_button_does_nothing() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    open(&mut app, ToolBarView::new().commands(commands(log)));
    app.move_to("One").press(Red).move_to("Two").release(Red);
    assert!(log.get(&app).is_empty());
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_label_shows_if_there_is_no_icon_or_on_request_and_else_is_the_tooltip() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    open(
        &mut app,
        ToolBarView::new().commands(commands(log).with(&logging(log, "Bare"))),
    );
    assert_eq!(app.texts(), ["Bare"]);
    let tooltip = format!("One ({})", Keystroke::command('1'));
    assert!(app.move_to("One").advance(SECOND).shows(&tooltip));

    open(
        &mut app,
        ToolBarView::new().commands(commands(log)).with_labels(),
    );
    assert_eq!(app.texts(), NAMES);
}

#[test]
fn buttons_follow_their_commands() {
    in_each_hosting(|app| {
        let size = model(app, 1);
        let is_allowed = model(app, true);
        let choose = |label, value| {
            Command::choosing(label, size, value).enabled_when(is_allowed, |is_allowed| *is_allowed)
        };
        let menu = CommandMenu::new()
            .with(&choose("Small", 1))
            .with(&choose("Large", 2));
        open(app, ToolBarView::new().commands(menu));
        app.click("Large");
        assert_eq!(part(app, Role::Button, "Large").is_checked, Some(true));
        assert_eq!(part(app, Role::Button, "Small").is_checked, Some(false));

        is_allowed.set(&*app, false);
        assert!(part(app.settle(), Role::Button, "Small").is_disabled);
        app.click("Small")
            .request(Role::Button, "Small", AccessAction::Press);
        assert_eq!(size.get(&*app), 2);
    });
}

#[test]
fn it_is_one_tab_stop_with_the_arrows_inside() {
    in_each_hosting(|app| {
        let log = model(app, Log::new());
        open(app, ToolBarView::new().commands(commands(log)));
        assert_eq!(focus(app).name, "Name");
        let mut visited = Vec::new();
        for key in [
            Key::Tab,
            Key::Right,
            Key::Tab,
            Key::Tab,
            Key::End,
            Key::Right,
            Key::Left,
        ] {
            visited.push(focus(app.key(key)).name);
        }
        assert_eq!(visited, ["One", "Two", "Name", "Two", "Six", "One", "Six"]);
        app.key(' ').key(Key::Home).key(Key::Enter);
        assert_eq!(log.get(&*app), ["Six", "One"]);
    });
}

#[test]
fn a_plain_letter_is_a_shortcut_except_in_a_field() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let text = model(&app, String::new());
    let number = model(&app, 1);
    let rectangle = logging(log, "Rectangle").icon(icons::SQUARE).shortcut('r');
    let content = Column::new()
        .with(ToolBarView::new().commands(CommandMenu::new().with(&rectangle)))
        .with(field(text))
        .with(FieldView::on(number))
        .with(CheckBoxView::on(model(&app, false), "Tick"));
    show(&mut app, content)
        .type_text("rr")
        .key(Key::Tab)
        .type_text("r5")
        .type_text("r");
    assert_eq!(text.get(&app), "rr");
    assert!(log.get(&app).is_empty());
    app.key(Keystroke::command('a'))
        .type_text("5")
        .key(Key::Tab)
        .key('r');
    assert_eq!(log.get(&app), ["Rectangle"]);
}

#[test]
fn a_shortcut_that_a_menu_has_too_runs_once_and_the_palette_lists_each_command_once() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let shared = commands(log);
    let own = CommandMenu::new().with(&logging(log, "Deep"));
    let content = Column::new()
        .with(MenuBarView::new().commands("Do", shared.clone().with(&Command::palette())))
        .with(ToolBarView::new().commands(shared.submenu("Own", own)));
    show(&mut app, content).key(Keystroke::command('3'));
    app.key(Keystroke::command('p').shifted());
    assert_eq!(
        part(&app, Role::List, "Commands").parts.len(),
        NAMES.len() + 1
    );
    app.type_text("deep").key(Key::Enter);
    assert_eq!(log.get(&app), ["Three", "Deep"]);
}

#[test]
fn a_submenu_drops_down_for_the_pointer_the_keys_and_a_reader() {
    in_each_hosting(|app| {
        let log = model(app, Log::new());
        let menu = CommandMenu::new().submenu("Numbers", commands(log));
        open(app, ToolBarView::new().commands(menu));
        app.click("Numbers").click("Four");
        assert_eq!(focus(app).name, "Name");
        app.key(Key::Tab)
            .key(Key::Down)
            .key(Key::Down)
            .key(Key::Enter);
        app.request(Role::Button, "Numbers", AccessAction::Expand)
            .key(Key::Enter);
        assert_eq!(log.get(&*app), ["Four", "Two", "One"]);
    });
}

#[test]
fn what_does_not_fit_goes_to_a_menu_and_comes_back() {
    for scale in [1.0, 1.5, 2.0] {
        let mut app = Harness::new();
        let log = model(&app, Log::new());
        let bar = ToolBarView::new().commands(commands(log)).space();
        open(&mut app, bar.with(DisplayTextView::new("Kept")));
        app.set_scale_factor(scale).key(Key::Tab).key(Key::End);
        assert_eq!(buttons(&app), NAMES);

        app.resize(180, 400);
        let shown = buttons(&app);
        assert!(shown.starts_with(&["One".into()]) && !shown.contains(&"Five".into()));
        assert_eq!(focus(&app).name, "More");
        let more = area_of(&app, Role::Button, "More");
        assert!(app.find("Kept").unwrap().right <= more.left && more.right <= 180.0);
        app.click("More").click("Five").key(Keystroke::command('6'));
        assert_eq!(log.get(&app), ["Five", "Six"]);
        assert_eq!(app.stale_pixel(), None);

        assert_eq!(buttons(app.resize(40, 400)), ["More"]);
        assert_eq!(buttons(app.resize(600, 400)), NAMES);
        assert_eq!(app.stale_pixel(), None);
        assert_eq!(app.advance(5 * SECOND).next_wake_up(), None);
    }
}

#[test]
fn a_divider_shows_only_between_two_things() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let menu = CommandMenu::new()
        .line()
        .with(&logging(log, "A"))
        .line()
        .line();
    open(
        &mut app,
        ToolBarView::new().commands(menu.with(&logging(log, "B")).line()),
    );
    let parts = part(&app, Role::ToolBar, "").parts;
    let names: Vec<_> = parts.iter().map(|part| part.name.as_str()).collect();
    assert_eq!(names, ["A", "", "B"]);
}

#[test]
fn a_field_in_the_bar_takes_the_keyboard_and_keeps_its_arrows() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let query = model(&app, String::new());
    let search = FieldView::on(query).with_accessible_name("Search");
    open(
        &mut app,
        ToolBarView::new().commands(commands(log)).with(search),
    );
    app.click("Search")
        .type_text("b")
        .key(Key::Left)
        .key(Key::Left)
        .type_text("a");
    assert_eq!(query.get(&app), "ab");
}

#[test]
fn it_works_in_a_dialog_and_its_command_can_prompt() {
    let mut app = Harness::new();
    let answer = model(&app, false);
    let ask = Command::new("Ask", async move |cx| {
        answer.set(cx, BinaryChoice::ask(cx, "Really?").await);
    });
    show(&mut app, DisplayTextView::new("Behind")).with_control(async move |cx| {
        let bar = ToolBarView::new().commands(CommandMenu::new().with(&ask));
        Dialog::new("Tools").start_up(cx, bar).await;
    });
    app.click("Ask").click("Yes");
    assert!(answer.get(&app) && app.shows("Tools"));
}

#[test]
fn closing_its_window_frees_it_and_its_models() {
    let mut app = Harness::new();
    show(&mut app, DisplayTextView::new("Stays"));
    let before = app.ui().census();
    let log = app.ui().model(Log::new());
    let menu = commands(log)
        .append(CommandMenu::edit())
        .submenu("Again", commands(log));
    show(&mut app, ToolBarView::new().commands(menu)).resize(120, 200);
    let after = app.click("One").close_window().ui().census();
    assert_eq!(
        (after.models, after.views, after.dependencies, after.tasks),
        (
            before.models,
            before.views,
            before.dependencies,
            before.tasks
        )
    );
}
