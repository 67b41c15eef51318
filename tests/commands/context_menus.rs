//! Commands in the context menus of stock views, and of an application's own.

use smalltalk_mvc::layout::Sizable;

use crate::support::*;

/// A view that an application draws, with no controller of its own.
struct Picture;

impl View for Picture {
    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(200.0, 90.0)
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Image).name("Picture")
    }
}

/// Checks the menu of the view that `make` gives it to, which lies above a field.
fn check_menu_of<V: IntoView>(make: impl Fn(Model<String>, CommandMenu) -> V) {
    in_each_hosting(|app| {
        let log = model(app, Log::new());
        let text = model(app, String::from("text"));
        let other = model(app, String::new());
        let menu = menu_of([&logging(log, "Go").shortcut(control('k'))]);
        let view = app.ui().view(make(text, menu)).id();
        show(app, Column::new().with(view).with(FieldView::on(other)));
        let middle = app.ui().view(view).display_box().center();

        app.click_with(Yellow, middle).click("Go");
        app.click(middle).key(control('k'));
        app.key(Key::Menu).key(Key::Down).key(Key::Enter);
        assert_eq!(log.get(&*app), ["Go", "Go", "Go"]);

        app.key(Key::Tab).key(control('k'));
        assert_eq!(focus(app).role, Role::Field);
        assert_eq!(log.get(&*app).len(), 3);
    });
}

#[test]
fn a_list_takes_commands() {
    check_menu_of(|text, menu| {
        SelectionInListView::on(text)
            .rows(String::len, |_, row| row.to_string())
            .commands(menu)
    });
}

#[test]
fn a_table_takes_commands() {
    check_menu_of(|text, menu| {
        TableView::on(text, String::len)
            .column("Row", |_, row| row)
            .commands(menu)
    });
}

#[test]
fn a_tree_takes_commands() {
    check_menu_of(|text, menu| {
        TreeView::on(text, |_, path| usize::from(path.is_empty()))
            .column("Depth", |_, path| path.len())
            .commands(menu)
    });
}

#[test]
fn a_text_takes_commands() {
    check_menu_of(|text, menu| {
        TextView::on(text)
            .text(String::clone, |text, edited| *text = edited.into())
            .commands(menu)
    });
}

#[test]
fn any_view_can_be_given_commands() {
    check_menu_of(|_, menu| Picture.with_commands(menu));
    check_menu_of(|text, menu| {
        SelectionInListView::on(text)
            .rows(String::len, |_, row| row.to_string())
            .with_commands(menu)
    });
}

#[test]
fn a_view_is_laid_out_the_same_with_commands_as_without() {
    fn area_of(picture: impl IntoView) -> Option<Rect> {
        let mut app = Harness::new();
        show(&mut app, Column::new().with(picture).with(PlainView));
        part(&app, Role::Image, "Picture").area
    }
    assert_eq!(
        area_of(Picture.with_commands(CommandMenu::new())),
        area_of(Picture)
    );
    assert_eq!(
        area_of(Picture.with_width(120).with_commands(CommandMenu::new())),
        area_of(Picture.with_width(120))
    );
}

#[test]
fn a_field_keeps_a_key_that_it_has_a_use_for() {
    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let name = model(&app, String::from("abc"));
    let remove = logging(log, "Remove").shortcut(Key::Delete);
    let content = Column::new()
        .with(bar_of([&remove]))
        .with(FieldView::on(name));
    show(&mut app, content.with_commands(menu_of([&remove])));
    app.key(Key::Home)
        .key(Key::Delete)
        .key(Key::End)
        .key(Key::Delete);
    assert_eq!(name.get(&app), "bc");
    assert!(log.get(&app).is_empty());
}

#[test]
fn a_controller_can_select_and_then_open_a_menu_of_commands() {
    struct Picker {
        picked: Model<Option<Point>>,
        menu: CommandMenu,
    }

    impl Controller for Picker {
        async fn yellow_button_activity(&self, cx: Control<'_>) {
            self.picked.set(cx, Some(cx.cursor_in_view()));
            self.menu.start_up(cx).await;
        }
    }

    let mut app = Harness::new();
    let log = model(&app, Log::new());
    let picked = model(&app, None);
    let menu = menu_of([&logging(log, "Go").enabled_when(picked, Option::is_some)]);
    let picture = Picture.set_up(|view| {
        view.set_controller(Picker { picked, menu });
    });
    show(&mut app, picture)
        .click_with(Yellow, Point::new(50.0, 50.0))
        .click("Go");
    assert_eq!(log.get(&app), ["Go"]);
}
