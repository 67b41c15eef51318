use crate::support::*;

fn block(name: &str, width: i32) -> impl IntoView {
    ButtonView::new(name, async |_| ()).with_preferred_size(width, 20)
}

fn edges(app: &Harness, name: &str) -> (f64, f64) {
    let (it, window) = (
        area(app, Role::Button, name),
        app.top_view().inset_display_box(),
    );
    (it.left - window.left, it.right - window.left)
}

#[test]
fn a_row_gives_spare_room_to_what_stretches_and_closes_up_over_what_is_hidden() {
    in_each_hosting(|app| {
        show(
            app,
            Row::new()
                .padding(10)
                .gap(5)
                .with(block("a", 50))
                .with_stretched(block("b", 20))
                .with(block("c", 30)),
        );
        let width = app.top_view().inset_display_box().width();
        assert_eq!(
            ["a", "b", "c"].map(|it| edges(app, it)),
            [
                (10.0, 60.0),
                (65.0, width - 45.0),
                (width - 40.0, width - 10.0)
            ]
        );
        first::<ButtonView>(app).set_visible(false);
        assert_eq!(edges(app.settle(), "b"), (10.0, width - 45.0));
    });
}

#[test]
fn a_grid_lines_its_cells_up_and_its_window_is_as_large_as_it_would_like() {
    let row = |a, width, b| Row::new().with(block(a, width)).with(block(b, 40));
    let grid = Grid::new()
        .gap(4)
        .row(row("a", 30, "b"))
        .row(row("c", 90, "d"));
    let mut app = Harness::open(|ui| _ = ui.top_view(ui.model(()), "test").content(grid).open());
    assert_eq!([edges(&app, "b"), edges(&app, "d")], [(94.0, 134.0); 2]);
    assert_eq!(
        app.resize(10, 10).screenshot().bounds(),
        Rect::new(0, 0, 134, 44)
    );
}

#[test]
fn a_label_that_grows_moves_its_neighbour() {
    in_each_hosting(|app| {
        let text = model(app, "a");
        let before = edges(
            show(
                app,
                Row::new()
                    .with(DisplayTextView::on(text))
                    .with(block("b", 30)),
            ),
            "b",
        );
        text.set(&*app, "a much longer label");
        assert!(edges(app.settle(), "b").0 > before.0 + 80.0);
    });
}

#[test]
fn tabs_turn_by_mouse_and_keys_and_a_hidden_page_is_passed_by_tab() {
    in_each_hosting(|app| {
        let page = model(app, 0);
        show(
            app,
            Tabs::new()
                .selection(page)
                .page("One", block("a", 30))
                .page("Two", block("b", 30)),
        );
        assert!(app.click("Two").shows("b") && !app.shows("a") && page.get(&*app) == 1);
        assert_eq!(focus(app.key(Key::Tab)).name, "b");
        assert!(app.key(control(Key::PageUp)).shows("a") && app.key(Key::Right).shows("b"));
    });
}

#[test]
fn a_splitter_is_dragged_or_moved_by_keys_and_leaves_something_of_each_side() {
    in_each_hosting(|app| {
        let divider = show(app, Splitter::columns(block("a", 30), block("b", 30)))
            .described(Role::Splitter, "Divider")
            .unwrap();
        let (divider, id) = (divider.area.unwrap(), divider.view.unwrap());
        let before = edges(app, "a").1;
        app.drag(divider.center(), divider.center() + Point::new(50.0, 9.0));
        assert_eq!(edges(app, "a").1, before + 50.0);
        app.ui().view(id).take_keyboard();
        assert!((10.0..60.0).contains(&edges(keys(app, [Key::Left; 60]), "a").1));
    });
}

#[test]
fn a_scroller_follows_the_wheel_and_the_keyboard_and_what_is_out_of_sight_takes_no_click() {
    in_each_hosting(|app| {
        let pressed = model(app, None);
        let button = |n| ButtonView::on(pressed, format!("b{n}"), move |it| *it = Some(n));
        let buttons = (0..40).fold(Column::new(), |column, n| column.with(button(n)));
        show(
            app,
            Column::new()
                .with(Scroller::around(buttons))
                .with(DisplayTextView::new("below")),
        );
        assert!(!app.shows("b39") && pressed.get(app.click("below")).is_none());
        assert!(app.move_to("b1").wheel(100).shows("b39") && !app.shows("b0"));
        assert!(app.key(Key::Tab).shows("b1") && focus(app.key(shift(Key::Tab))).name == "b0");
        assert_eq!(pressed.get(app.wheel(100).click("b38")), Some(38));
    });
}

#[test]
fn a_label_that_changes_does_not_repaint_the_splitter_or_the_tabs_around_it() {
    let app = &mut Harness::new();
    let status = model(app, "short".to_owned());
    let side = Column::new().with(DisplayTextView::on(status));
    show(
        app,
        Tabs::new().page(
            "One",
            Splitter::columns(side, pane(model(app, String::new()))),
        ),
    )
    .take_repainted_pixels();
    status.set(&*app, "a good deal longer".into());
    assert!(app.settle().take_repainted_pixels() < 400 * 300 / 2);
    assert_eq!(app.stale_pixel(), None);
}
