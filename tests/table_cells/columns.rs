//! Typed fields, drawn cells, columns that do not sort, and widths.

use smalltalk_mvc::language::Locale;

use crate::support::*;

#[test]
fn a_typed_cell_reads_numbers_as_a_field_does() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan));
    click_cell(&mut app, 0, HOURS)
        .type_text("1 234,5")
        .key(Key::Enter);
    assert_eq!(job(&app, plan, 0).hours, 1234.5);

    app.type_text("nan").key(Key::Enter);
    assert!(app.shows("This must be a number."));
    app.key(Key::Enter);
    assert_eq!(editor_text(&app).unwrap(), "nan");
    app.key(Key::Escape);
    assert_eq!(job(&app, plan, 0).hours, 1234.5);
}

#[test]
fn a_typed_cell_reads_back_what_it_shows_in_another_locale() {
    let mut app = Harness::new();
    Locale::named("de-DE").unwrap().apply(&app);
    let plan = plan(&app);
    show(&mut app, table(plan));
    click_cell(&mut app, 0, HOURS).key(Key::Enter);
    assert_eq!(editor_text(&app).unwrap(), "1,5");
    app.key(Key::End).type_text("25").key(Key::Enter);
    assert_eq!(job(&app, plan, 0).hours, 1.525);
}

#[test]
fn an_unsortable_column_takes_no_click_key_or_request() {
    let mut app = Harness::new();
    let plan = plan(&app);
    show(&mut app, table(plan)).click("Room");
    app.request(Role::ColumnHeader, "Room", AccessAction::Press);
    click_cell(&mut app, 0, ROOM).key(alt(Key::Up));
    assert_eq!(plan.read(&app, |plan| plan.order), None);

    app.click("Hours");
    assert_eq!(plan.read(&app, |plan| plan.order.unwrap().column), HOURS);
}

#[test]
fn a_drawn_cell_is_clipped_and_keeps_its_text() {
    const PLAIN: Color = Color::rgb(200, 0, 0);
    const SELECTED: Color = Color::rgb(0, 160, 0);
    let mut app = Harness::new();
    let names = model(&app, vec!["ash", "birch"]);
    let table = TableView::on(names, Vec::len)
        .column("Tree", |names, row| names[row])
        .drawn(|_, _, canvas, cell| {
            let color = if cell.is_selected { SELECTED } else { PLAIN };
            canvas.fill_rect(cell.area.expanded(500), color);
        })
        .column("Row", |_, row| row);
    show(&mut app, table).type_text("b").key(control('c'));
    assert!(!app.shows("birch"));
    assert_eq!(cell(&app, 1, 0).name, "birch");
    assert_eq!(clipboard(&mut app), "birch\t1");

    let picture = app.screenshot();
    let color_in = |row, column| {
        let middle = cell(&app, row, column).area.unwrap().center();
        picture.color_at(middle.x as u32, middle.y as u32)
    };
    assert_eq!(color_in(0, 0), Some(PLAIN));
    assert_eq!(color_in(1, 0), Some(SELECTED));
    assert_eq!(color_in(0, 1), Some(Theme::light().pane));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_tree_gives_each_kind_of_column_its_path() {
    let mut app = Harness::new();
    let log = model(&app, Vec::<String>::new());
    let tree = TreeView::on(log, |_, path| if path.len() < 2 { 2 } else { 0 })
        .check_column("On", |_, _| false)
        .toggling(|log, path, is_on| log.push(format!("{path:?} {is_on}")))
        .column("Size", |_, _| 0)
        .parsing(|log, path, size: u8| log.push(format!("{path:?} {size}")))
        .column("Kind", |_, _| "none")
        .choosing(
            [("Leaf", 'l')],
            |_, _| '?',
            |log, path, kind| log.push(format!("{path:?} {kind}")),
        );
    show(&mut app, tree);
    assert_eq!(cell(&app, 0, 2).name, "none");

    let next_column = Keystroke::new(Key::Right, Modifiers::CONTROL);
    app.key(Key::Right).key(Key::Right).key(' ');
    app.key(next_column).type_text("7").key(Key::Tab);
    app.type_text("l").key(Key::Enter);
    assert_eq!(log.get(&app), ["[0, 0] true", "[0, 0] 7", "[0, 0] l"]);
}

#[test]
#[should_panic(expected = "add the column with `check_column`")]
fn toggling_needs_a_column_of_check_boxes() {
    let app = Harness::new();
    let _ = table(plan(&app)).toggling(|_, _, _| ());
}

#[test]
fn widths_can_be_read_set_and_heard() {
    let mut app = Harness::new();
    let plan = plan(&app);
    let heard = model(&app, Vec::new());
    show(&mut app, table(plan));
    first::<TableView>(&app).perform(|table, view| {
        table.set_column_width(view, HOURS, f64::NAN);
        table.on_column_resize(move |ui, column, width| {
            assert_eq!(column, NAME);
            heard.change(ui, |heard| heard.push(width));
        });
        table.set_column_width(view, NAME, 120.0);
    });
    assert_eq!(heard.get(&app), Vec::<f64>::new());

    app.key(alt(Key::Right));
    let title = app
        .described(Role::ColumnHeader, "Name")
        .unwrap()
        .area
        .unwrap();
    let edge = Point::new(title.right, title.center().y);
    app.drag(edge, edge + Point::new(14.0, 0.0));
    let heard = heard.get(&app);
    assert_eq!((heard[0], heard[heard.len() - 1]), (136.0, 150.0));
    let widths = first::<TableView>(&app).read(TableView::column_widths);
    assert_eq!(widths, [150.0, 24.0, 120.0, 72.0, 120.0]);
}
