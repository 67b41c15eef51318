//! A window with one of each control, and ways to look at its pixels.

pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;

pub const RED: MouseButton = MouseButton::Red;

pub fn modern_themes() -> [(&'static str, Theme); 4] {
    ["light", "dark", "high-contrast", "high-contrast-light"]
        .map(|name| (name, name.parse().unwrap()))
}

pub fn open_controls(ui: &Ui) {
    let nothing = ui.model(());
    let bar = MenuBarView::on(nothing).menu("File", |()| {
        ActionMenu::new()
            .item("Print", |()| ())
            .shortcut(Keystroke::command('p'))
    });
    let list = SelectionInListView::on(nothing).rows(|()| 100, |(), row| format!("Row {row}"));
    let table = TableView::on(ui.model(None), |_| 100)
        .column("Number", |_, row| format!("Cell {row}"))
        .column("Square", |_, row| row * row)
        .sorting(|order| *order, |order, new| *order = Some(new));
    let notes = TextView::on(ui.model("Line\n".repeat(40)))
        .text(String::clone, |old, new| *old = new.into());
    let tabs = Tabs::new()
        .page("First", DisplayTextView::new("One"))
        .page("Second", DisplayTextView::new("Two"));
    let sizes = [("Small", 1), ("Large", 2)];
    let panes = Splitter::columns(
        list.with_accessible_name("List"),
        table.with_accessible_name("Table"),
    );

    let buttons = Row::new()
        .with(ButtonView::on(nothing, "Plain", |()| ()))
        .with(ButtonView::on(nothing, "Default", |()| ()).by_default())
        .with(CheckBoxView::on(ui.model(false), "Off"))
        .with(CheckBoxView::on(ui.model(true), "On"))
        .with(RadioGroupView::on(ui.model(1), sizes).in_a_row());
    let inputs = Row::new()
        .with(
            FieldView::on(ui.model(String::new()))
                .placeholder("Hint")
                .with_accessible_name("Field"),
        )
        .with(
            DropDownView::on(ui.model(1), [("Metres", 1), ("Feet", 2)])
                .with_accessible_name("Unit"),
        )
        .with(SliderView::on(ui.model(50.0), 0.0..=100.0).with_accessible_name("Slider"));
    let body = Column::new()
        .padding(8)
        .with(buttons)
        .with(inputs)
        .with(tabs)
        .with(panes)
        .with(notes.with_accessible_name("Notes"));
    ui.top_view(nothing, "Controls")
        .size(560, 520)
        .content(Column::new().gap(0).with(bar).with(body))
        .open();
}

pub fn controls(mut theme: Theme) -> Harness {
    theme.caret_blinks = false;
    Harness::open(|ui| {
        theme.apply(ui);
        open_controls(ui);
    })
}

/// Returns the area of what is called `name`.
pub fn area_of(app: &Harness, name: &str) -> Rect {
    let description = app.description();
    let named = description.with_all_parts().find(|part| part.name == name);
    named.and_then(|part| part.area).expect(name)
}

/// Returns the area of the scroll bar of the pane that is called `name`.
pub fn scroll_bar_of(app: &Harness, name: &str) -> Rect {
    let pane = area_of(app, name).inset(1);
    Rect {
        left: pane.right - 12.0,
        ..pane
    }
}

/// Returns the pixels of `area`, after checking that none in the window is stale.
pub fn picture_of(app: &Harness, area: Rect) -> Form {
    assert_eq!(app.stale_pixel(), None);
    app.screenshot().part(area)
}

pub fn colors_in(picture: &Form) -> impl Iterator<Item = Color> {
    let row = move |y| (0..picture.width()).filter_map(move |x| picture.color_at(x, y));
    (0..picture.height()).flat_map(row)
}

pub fn color_at(app: &Harness, point: Point) -> Color {
    let color = app.screenshot().color_at(point.x as u32, point.y as u32);
    color.unwrap()
}
