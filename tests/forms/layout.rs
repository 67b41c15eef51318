//! Rows, columns, grids, tabs, splitters and scrollers.

use crate::support::*;

fn block(name: &str, width: i32) -> impl IntoView {
    ButtonView::new(name, async |_| ()).with_preferred_size(width, 20)
}

/// Returns the left and right edges of a button, from the left of its window.
fn edges(app: &Harness, name: &str) -> (f64, f64) {
    let button = area(app, Role::Button, name);
    let window = app.top_view().inset_display_box();
    (button.left - window.left, button.right - window.left)
}

#[test]
fn a_row_gives_spare_room_to_what_stretches_and_closes_up_over_what_is_hidden() {
    in_each_hosting(|app| {
        let content = Row::new()
            .padding(10)
            .gap(5)
            .with(block("a", 50))
            .with_stretched(block("b", 20))
            .with(block("c", 30));
        show(app, content);
        let width = app.top_view().inset_display_box().width();
        assert_eq!(
            ["a", "b", "c"].map(|name| edges(app, name)),
            [
                (10.0, 60.0),
                (65.0, width - 45.0),
                (width - 40.0, width - 10.0)
            ]
        );

        first::<ButtonView>(app).set_visible(false);
        app.settle();
        assert_eq!(edges(app, "b"), (10.0, width - 45.0));
    });
}

#[test]
fn a_grid_lines_its_cells_up_and_its_window_is_as_large_as_it_would_like() {
    let row = |a, width, b| Row::new().with(block(a, width)).with(block(b, 40));
    let grid = Grid::new()
        .gap(4)
        .row(row("a", 30, "b"))
        .row(row("c", 90, "d"));
    let mut app = Harness::open(|ui| {
        ui.top_view(ui.model(()), "test").content(grid).open();
    });
    assert_eq!([edges(&app, "b"), edges(&app, "d")], [(94.0, 134.0); 2]);

    app.resize(10, 10);
    assert_eq!(app.screenshot().bounds(), Rect::new(0, 0, 134, 44));
}

#[test]
fn a_label_that_grows_moves_its_neighbour() {
    in_each_hosting(|app| {
        let text = model(app, "a");
        let content = Row::new()
            .with(DisplayTextView::on(text))
            .with(block("b", 30));
        show(app, content);
        let before = edges(app, "b");
        text.set(&*app, "a much longer label");
        app.settle();
        assert!(edges(app, "b").0 > before.0 + 80.0);
    });
}

#[test]
fn tabs_turn_by_mouse_and_keys_and_a_hidden_page_is_passed_by_tab() {
    in_each_hosting(|app| {
        let page = model(app, 0);
        let content = Tabs::new()
            .selection(page)
            .page("One", block("a", 30))
            .page("Two", block("b", 30));
        show(app, content);
        app.click("Two");
        assert!(app.shows("b"));
        assert!(!app.shows("a"));
        assert_eq!(page.get(&*app), 1);

        app.key(Key::Tab);
        assert_eq!(focus(app).name, "b");

        app.key(control(Key::PageUp));
        assert!(app.shows("a"));

        app.key(Key::Right);
        assert!(app.shows("b"));
    });
}

#[test]
fn a_splitter_is_dragged_or_moved_by_keys_and_leaves_something_of_each_side() {
    in_each_hosting(|app| {
        let divider = show(app, Splitter::columns(block("a", 30), block("b", 30)))
            .described(Role::Splitter, "Divider")
            .unwrap();
        let id = divider.view.unwrap();
        let divider = divider.area.unwrap();
        let before = edges(app, "a").1;
        app.drag(divider.center(), divider.center() + Point::new(50.0, 9.0));
        assert_eq!(edges(app, "a").1, before + 50.0);

        app.ui().view(id).take_keyboard();
        keys(app, [Key::Left; 60]);
        assert!((10.0..60.0).contains(&edges(app, "a").1));
    });
}

#[test]
fn a_scroller_follows_the_wheel_and_the_keyboard_and_what_is_out_of_sight_takes_no_click() {
    in_each_hosting(|app| {
        let pressed = model(app, None);
        let button = |number| {
            ButtonView::on(pressed, format!("b{number}"), move |pressed| {
                *pressed = Some(number);
            })
        };
        let mut buttons = Column::new();
        for number in 0..40 {
            buttons = buttons.with(button(number));
        }
        let content = Column::new()
            .with(Scroller::around(buttons))
            .with(DisplayTextView::new("below"));
        show(app, content);
        assert!(!app.shows("b39"));

        app.click("below");
        assert!(pressed.get(&*app).is_none());

        app.move_to("b1").wheel(100);
        assert!(app.shows("b39"));
        assert!(!app.shows("b0"));

        app.key(Key::Tab);
        assert!(app.shows("b1"));

        app.key(shift(Key::Tab));
        assert_eq!(focus(app).name, "b0");

        app.wheel(100).click("b38");
        assert_eq!(pressed.get(&*app), Some(38));
    });
}

#[test]
fn a_label_that_changes_does_not_repaint_the_splitter_or_the_tabs_around_it() {
    let app = &mut Harness::new();
    let status = model(app, "short".to_owned());
    let side = Column::new().with(DisplayTextView::on(status));
    let content = Tabs::new().page(
        "One",
        Splitter::columns(side, pane(model(app, String::new()))),
    );
    show(app, content).take_repainted_pixels();
    status.set(&*app, "a good deal longer".into());
    app.settle();
    assert!(app.take_repainted_pixels() < 400 * 300 / 2);
    assert_eq!(app.stale_pixel(), None);
}
