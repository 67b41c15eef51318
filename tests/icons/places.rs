//! The places where icons show, and the ink that they get there.

use smalltalk_mvc::collections::{Collection, Listing, ListingTable};
use smalltalk_mvc::kit::Kit;

use crate::support::*;

fn button(label: &str) -> ButtonView {
    ButtonView::new(label, async |_| ())
}

#[test]
fn a_button_gives_its_icon_the_ink_of_its_label_and_keeps_its_height() {
    for theme in [Theme::light(), Theme::dark(), Theme::classic()] {
        let mut app = Harness::new();
        theme.apply(&app);
        let buttons = Row::new()
            .with(button("Bare"))
            .with(button("Plain").icon(BLOCK))
            .with(button("Alone").icon(BLOCK).icon_only());
        show(&mut app, buttons);
        let bare = area_of(&app, Role::Button, "Bare");
        for name in ["Plain", "Alone"] {
            let area = area_of(&app, Role::Button, name);
            assert!(has_block(&app, area, theme.text), "{name}");
            assert_eq!(area.height(), bare.height());
        }
    }
}

#[test]
fn an_icon_shows_on_a_default_button_and_is_dimmed_on_a_disabled_one() {
    let mut app = Harness::new();
    let is_enabled = model(&app, false);
    let off = button("Off")
        .icon(BLOCK)
        .enabled_when(is_enabled, |is_on| *is_on);
    show(
        &mut app,
        Row::new()
            .with(button("Go").icon(BLOCK).by_default())
            .with(off),
    );
    let theme = Theme::of(&app);
    assert!(has_block(
        &app,
        area_of(&app, Role::Button, "Go"),
        theme.on_accent
    ));
    assert!(!has_block(
        &app,
        area_of(&app, Role::Button, "Off"),
        theme.text
    ));
    is_enabled.set(&app, true);
    app.settle();
    assert!(has_block(
        &app,
        area_of(&app, Role::Button, "Off"),
        theme.text
    ));
}

#[test]
fn a_lone_icon_has_its_label_as_its_tooltip_as_that_changes() {
    let mut app = Harness::new();
    let is_playing = model(&app, false);
    let play = Command::toggling("", is_playing)
        .labelled_by(
            is_playing,
            |is_playing| if *is_playing { "Pause" } else { "Play" },
        )
        .icon(icons::PLAY)
        .shortcut(Key::Function(5));
    let buttons = Row::new()
        .with(ButtonView::for_command(&play).icon_only())
        .with(button("Help").icon(icons::INFO).icon_only());
    show(&mut app, buttons);
    assert!(app.texts().is_empty());
    assert!(app.move_to("Help").advance(SECOND).shows("Help"));
    assert!(app.move_to("Play").advance(SECOND).shows("Play (F5)"));
    app.click("Play").leave().move_to("Pause").advance(SECOND);
    assert!(app.shows("Pause (F5)"));
}

#[test]
fn a_command_has_its_icon_in_menus_in_the_palette_and_on_a_button() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let marked = logging(log, "Marked").icon(BLOCK);
    let menu = CommandMenu::new()
        .with(&Command::palette())
        .with(&logging(log, "Bare"))
        .with(&marked)
        .submenu("Deeper", CommandMenu::new().icon(BLOCK).with(&marked));
    let shared = marked.clone();
    let bar = MenuBarView::on(log)
        .commands("Do", menu)
        .menu("Act", move |log| {
            ActionMenu::of(log)
                .item("Own", Vec::clear)
                .icon(BLOCK)
                .with(&shared)
        });
    show(
        &mut app,
        Column::new()
            .with(bar)
            .space()
            .with(ButtonView::for_command(&marked)),
    );
    let theme = Theme::of(&app);
    let has_icon =
        |app: &Harness, role, name| has_block(app, area_of(app, role, name), theme.quiet_text);
    assert!(has_block(
        &app,
        area_of(&app, Role::Button, "Marked"),
        theme.text
    ));

    app.click("Do");
    assert!(has_icon(&app, Role::MenuItem, "Marked") && has_icon(&app, Role::MenuItem, "Deeper"));
    assert!(!has_icon(&app, Role::MenuItem, "Bare"));
    assert_eq!(
        app.find("Bare").unwrap().left,
        app.find("Deeper").unwrap().left
    );

    app.key(Key::Escape).click("Act");
    assert!(has_icon(&app, Role::MenuItem, "Own") && has_icon(&app, Role::MenuItem, "Marked"));

    app.key(Key::Escape).key(Keystroke::command('p').shifted());
    assert!(has_icon(&app, Role::ListItem, "Own") && has_icon(&app, Role::ListItem, "Marked"));
}

#[test]
fn a_tab_has_its_icon() {
    let mut app = Harness::new();
    let tabs = Tabs::new()
        .page("One", DisplayTextView::new("first"))
        .page("Two", DisplayTextView::new("second"))
        .icon(BLOCK);
    show(&mut app, tabs);
    let theme = Theme::of(&app);
    assert!(has_block(
        &app,
        area_of(&app, Role::Tab, "Two"),
        theme.quiet_text
    ));
    assert!(app.click("Two").leave().shows("second"));
    assert!(has_block(&app, area_of(&app, Role::Tab, "Two"), theme.text));
    assert!(!has_block(
        &app,
        area_of(&app, Role::Tab, "One"),
        theme.quiet_text
    ));
}

#[test]
fn the_labels_of_a_list_line_up_and_a_selected_row_gives_its_icon_its_ink() {
    let mut app = Harness::new();
    let theme = Theme::high_contrast();
    theme.apply(&app);
    let list = SelectionInListView::on(model(&app, ["with", "without"]))
        .rows(|names| names.len(), |names, row| names[row])
        .icon(|_, row| (row == 0).then_some(BLOCK));
    show(&mut app, list);
    assert_eq!(
        app.find("with").unwrap().left,
        app.find("without").unwrap().left
    );
    let row = area_of(&app, Role::ListItem, "with");
    assert!(has_block(&app, row, theme.quiet_text));
    assert!(has_block(app.click("with"), row, theme.on_accent));
}

#[test]
fn a_list_of_icons_scrolls_with_no_stale_pixel() {
    for scale in [1.0, 1.25, 1.5, 2.0] {
        let mut app = Harness::new();
        let list = SelectionInListView::on(model(&app, 500_usize))
            .rows(|count| *count, |_, row| row)
            .icon(|_, row| [icons::FILE, icons::FOLDER, BLOCK][row % 3]);
        show(&mut app, list)
            .set_scale_factor(scale)
            .move_to((200, 100));
        for notches in [1.0, 0.3, 7.0, -2.0] {
            assert_eq!(app.wheel(notches).stale_pixel(), None, "at {scale}");
        }
    }
}

#[test]
fn trees_and_the_views_of_a_listing_have_icons() {
    let mut app = Harness::new();
    let names = model(&app, Collection::from(["Ada".to_string()]));
    let listing = || Listing::of(app.ui(), names, |_, _| true);
    let list = SelectionInListView::showing(listing(), String::clone).item_icon(|_| BLOCK);
    let table = ListingTable::on(listing())
        .column("Name", String::clone)
        .icon(|_| BLOCK);
    let tree = TreeView::on(names, |_, path| usize::from(path.is_empty()))
        .column("", |_, _| "root")
        .icon(|_, _| BLOCK);
    show(&mut app, Column::new().with(list).with(table).with(tree));
    let ink = Theme::of(&app).quiet_text;
    for (role, name) in [
        (Role::ListItem, "Ada"),
        (Role::Cell, "Ada"),
        (Role::Cell, "root"),
    ] {
        assert!(
            has_block(&app, area_of(&app, role, name), ink),
            "{role:?} {name}"
        );
    }
}

#[test]
fn an_icon_in_place_of_a_check_box_is_clicked_as_one() {
    let mut app = Harness::new();
    let is_shown = model(&app, false);
    let table = TableView::on(is_shown, |_| 1)
        .check_column("Shown", |is_shown, _| *is_shown)
        .icon(|is_shown, _| is_shown.then_some(BLOCK))
        .toggling(|is_shown, _, is_on| *is_shown = is_on);
    show(&mut app, table);
    let description = app.description();
    let check_box = description
        .with_all_parts()
        .find(|part| part.role == Role::CheckBox);
    let area = check_box.unwrap().area.unwrap();
    app.click(area.center());
    assert!(is_shown.get(&app));
    assert!(has_block(&app, area, Theme::of(&app).quiet_text));
}

#[test]
fn an_icon_view_follows_its_model_and_the_theme() {
    let mut app = Harness::new();
    let is_on = model(&app, false);
    let icon = IconView::showing(is_on, |is_on| is_on.then_some(BLOCK)).ink(|theme| theme.accent);
    show(&mut app, Row::new().with(icon.with_accessible_name("Lamp")));
    let area = area_of(&app, Role::Icon, "Lamp");
    assert_eq!(area.width(), Kit::of(app.top_view()).icon_size());
    assert!(!has_block(&app, area, Theme::light().accent));
    is_on.set(&app, true);
    Theme::dark().apply(&app);
    assert!(has_block(app.settle(), area, Theme::dark().accent));
}

#[test]
fn a_window_has_its_own_icon_or_else_the_programs() {
    in_each_hosting(|app| {
        app.ui().set_default_window_icon(icons::SHAPES);
        show(app, DisplayTextView::new("Hello"));
        let icon_of = |app: &Harness| app.top_view().window_options().unwrap().icon;
        assert_eq!(icon_of(app), Some(icons::SHAPES));

        TopView::of(app.top_view())
            .unwrap()
            .icon(BLOCK)
            .label("Renamed");
        assert_eq!(icon_of(app.settle()), Some(BLOCK));
        if let Some(window) = app.top_view().desktop_window() {
            assert!(has_block(app, window.label_bounds(), Theme::of(&*app).text));
        }
    });
}
