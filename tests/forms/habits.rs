//! Habits that people bring from other programs.

use std::time::Duration;

use smalltalk_mvc::input::Clipboard;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::DialogResult;

/// Opens a window on a model of `value`, filled by what `content` makes of that model.
fn window<M: std::fmt::Debug + 'static, V: IntoView>(
    value: M,
    (width, height): (u32, u32),
    content: impl FnOnce(Model<M>) -> V,
) -> (Harness, Model<M>) {
    Harness::open_returning(|ui| {
        let model = ui.model(value);
        ui.top_view(model, "Test")
            .size(width, height)
            .content(content(model))
            .open();
        model
    })
}

/// Opens a dialog. Returns the model that will hold its result.
fn dialog<V: IntoView>(content: impl Fn(&Ui) -> V + 'static) -> (Harness, Model<DialogResult>) {
    let (mut app, answer) = window(None, (500, 400), |answer| {
        ButtonView::new("Ask", async move |cx| {
            let pressed = Dialog::new("Which?").start_up(cx, content(cx.ui())).await;
            answer.set(cx, Some(pressed));
        })
    });
    app.click("Ask");
    (app, answer)
}

#[derive(Clone, Debug, Default)]
struct Pantry {
    jars: Vec<(&'static str, u32)>,
    chosen: RowSet,
    sort: Option<Sort>,
    saved: Option<Vec<(&'static str, u32)>>,
}

impl Pantry {
    fn chosen_names(&self) -> Vec<&'static str> {
        self.chosen.iter().map(|row| self.jars[row].0).collect()
    }

    fn sort_by_name(&mut self, sort: Sort) {
        self.sort = Some(sort);
        self.rearrange(|jars| jars.sort_by(|a, b| sort.apply(a.0.cmp(b.0))));
    }

    /// Changes the rows, and moves the selection with them.
    fn rearrange(&mut self, change: impl FnOnce(&mut Vec<(&'static str, u32)>)) {
        let names = self.chosen_names();
        change(&mut self.jars);
        self.chosen = (0..self.jars.len())
            .filter(|&row| names.contains(&self.jars[row].0))
            .collect();
    }
}

fn pantry() -> (Harness, Model<Pantry>) {
    let jars = vec![
        ("rice", 11),
        ("flour", 12),
        ("barley", 13),
        ("oats", 14),
        ("cocoa", 15),
    ];
    let pantry = Pantry {
        jars,
        ..Pantry::default()
    };
    window(pantry, (400, 280), |pantry| {
        let bar = MenuBarView::on(pantry).menu("File", |pantry| {
            ActionMenu::of(pantry)
                .item("Save", |pantry| pantry.saved = Some(pantry.jars.clone()))
                .shortcut(Keystroke::command('s'))
        });
        let table = TableView::on(pantry, |pantry| pantry.jars.len())
            .column("Jar", |pantry, row| pantry.jars[row].0)
            .column("Grams", |pantry, row| pantry.jars[row].1)
            .editable(|pantry, row, text| text.parse().map(|grams| pantry.jars[row].1 = grams))
            .multiple_selection(
                |pantry| pantry.chosen.clone(),
                |pantry, rows| pantry.chosen = rows,
            )
            .sorting(|pantry| pantry.sort, Pantry::sort_by_name);
        Column::new().with(bar).with(table)
    })
}

#[test]
fn shift_extends_from_the_row_that_the_model_selected() {
    let (mut app, pantry) = pantry();
    app.click("rice");
    pantry.change(&app, |pantry| pantry.chosen = (3..4).into());
    app.settle().hold(Modifiers::SHIFT).click("cocoa");
    assert_eq!(pantry.get(&app).chosen_names(), ["oats", "cocoa"]);
}

#[test]
fn a_window_shortcut_accepts_the_cell_being_edited_and_then_acts() {
    let (mut app, pantry) = pantry();
    app.multi_click(2, "12")
        .type_text("500")
        .key(Keystroke::command('s'));
    assert_eq!(
        pantry.get(&app).saved.map(|jars| jars[1]),
        Some(("flour", 500))
    );
}

#[test]
fn a_number_field_takes_a_decimal_comma() {
    let (mut app, litres) = window(0.0_f64, (240, 60), FieldView::on);
    app.key(Keystroke::command('a')).type_text("2,5");
    assert_eq!(litres.get(&app), 2.5);
}

#[test]
fn letters_typed_quickly_in_a_drop_down_spell_one_name() {
    let herbs = ["Anise", "Basil", "Sage", "Sorrel", "Oregano", "Rosemary"];
    let (mut app, herb) = window("Anise", (240, 60), |herb| {
        DropDownView::on(herb, herbs.map(|name| (name, name)))
    });
    app.type_text("sor");
    assert_eq!(herb.get(&app), "Sorrel");
}

#[test]
fn a_run_of_the_wheel_stays_with_the_view_that_it_began_in() {
    let (mut app, _) = window((), (300, 200), |model| {
        let list = SelectionInListView::on(model).rows(|()| 80, |(), row| format!("inner {row}"));
        let label = |number| DisplayTextView::new(format!("outer {number}"));
        let mut column = Column::new();
        for number in 0..4 {
            column = column.with(label(number));
        }
        column = column.with(list.with_preferred_size(200, 100));
        for number in 4..14 {
            column = column.with(label(number));
        }
        Scroller::around(column)
    });
    app.move_to("outer 3");
    for _ in 0..12 {
        app.wheel(1).advance(Duration::from_millis(30));
    }
    assert!(
        app.shows("outer 13"),
        "the list took the wheel over: {:?}",
        app.texts()
    );
}

#[test]
fn enter_in_a_table_with_no_use_for_it_presses_the_default_button() {
    let (mut app, answer) = dialog(|ui| {
        TableView::on(ui.model(()), |()| 3).column("Room", |(), row| format!("room {row}"))
    });
    app.click("room 1").key(Key::Enter);
    assert_eq!(answer.get(&app), Some(Some(0)));
}

#[test]
fn escape_dismisses_a_dialog_whose_list_has_a_selection() {
    let (mut app, answer) = dialog(|ui| {
        SelectionInListView::on(ui.model(())).rows(|()| 3, |(), row| format!("room {row}"))
    });
    app.click("room 1").key(Key::Escape);
    assert_eq!(answer.get(&app), Some(None));
}

#[test]
fn shift_delete_cuts() {
    let (mut app, text) = window("marmalade".to_string(), (240, 60), FieldView::on);
    Clipboard::of(&app).set_text("stale");
    app.key(Keystroke::command('a'))
        .key(Keystroke::from(Key::Delete).shifted())
        .key(Keystroke::command('v'));
    assert_eq!(text.get(&app), "marmalade");
}

#[test]
fn typing_brings_the_caret_into_sight_in_a_scroller() {
    let (mut app, name) = window(String::new(), (300, 150), |name| {
        let mut column = Column::new().with(FieldView::on(name));
        for number in 0..30 {
            column = column.with(DisplayTextView::new(format!("note {number}")));
        }
        Scroller::around(column)
    });
    app.move_to("note 1").wheel(6).type_text("Wren");
    assert_eq!(name.get(&app), "Wren");
    assert!(
        app.shows("Wren"),
        "the typing is out of sight: {:?}",
        app.texts()
    );
}

#[test]
fn the_field_that_has_the_keyboard_shows_in_a_tall_dialog() {
    let (mut app, _) = dialog(|ui| {
        let mut grid = Grid::new();
        for day in 0..24 {
            grid = grid.labelled(format!("Day {day}"), FieldView::on(ui.model(String::new())));
        }
        grid
    });
    app.type_text("first");
    assert!(app.shows("first"), "the top is cut off: {:?}", app.texts());
}

#[test]
fn ok_does_not_silently_drop_what_was_typed_in_a_dialogs_text_pane() {
    let (mut app, note) = window(String::new(), (500, 400), |note| {
        ButtonView::new("Ask", async move |cx| {
            let pane = TextView::on(note).text(String::clone, |note, text| *note = text.into());
            Dialog::new("Remarks").start_up(cx, pane).await;
        })
    });
    app.click("Ask").type_text("fragile").click("OK");
    assert!(
        note.get(&app) == "fragile" || app.shows("fragile"),
        "neither accepted nor asked about"
    );
}

#[test]
fn a_menu_shortcut_that_is_a_plain_key_acts_when_no_view_takes_it() {
    let (mut app, plays) = window(0, (300, 200), |plays| {
        let bar = MenuBarView::on(plays).menu("Song", |plays| {
            ActionMenu::of(plays)
                .item("Play", |plays| *plays += 1)
                .shortcut('p')
        });
        Column::new().with(bar).with(SliderView::on(
            plays.adapt(|_| 0.5, |_, _: f64| {}),
            0.0..=1.0,
        ))
    });
    app.key('p');
    assert_eq!(plays.get(&app), 1);
}

/// On a US keyboard the plus sign needs Shift, and this is the keystroke that a window gets.
#[test]
fn a_shortcut_on_a_sign_acts_though_the_sign_needs_shift() {
    let (mut app, zoom) = window(0, (300, 200), |zoom| {
        let menu = |zoom: &i32| {
            ActionMenu::of(zoom)
                .item("Larger", |zoom| *zoom += 1)
                .shortcut(Keystroke::command('+'))
        };
        Column::new().with(MenuBarView::on(zoom).menu("View", menu))
    });
    app.key(Keystroke::command('+').shifted());
    assert_eq!(zoom.get(&app), 1);
}

#[test]
fn page_down_moves_through_a_long_open_drop_down() {
    let years = (1900..2100).map(|year| (year.to_string(), year));
    let (mut app, year) = window(1900, (240, 60), |year| DropDownView::on(year, years));
    app.key(' ').key(Key::PageDown).key(Key::Enter);
    assert!(year.get(&app) > 1901, "it is still {}", year.get(&app));
}

#[test]
fn a_tooltip_shows_whole_in_a_low_window() {
    const TIP: &str = "Prints each page that has changed since the last time, on both sides of the \
        paper, in the order in which they were written.";
    let (mut app, _) = window((), (200, 50), |_| {
        Row::new().with(ButtonView::new("Print", async |_| {}).with_tooltip(TIP))
    });
    let shown = app
        .move_to("Print")
        .advance(Duration::from_secs(1))
        .find(TIP)
        .expect("a tooltip");
    let needed = Theme::of(&app)
        .font
        .with_size(12)
        .measure(TIP, Some(shown.width() + 1.0))
        .y;
    assert!(
        shown.height() + 1.0 >= needed,
        "{} of {needed} pixels show",
        shown.height()
    );
}

#[test]
fn a_number_field_refuses_what_is_not_a_number() {
    let (mut app, price) = window(4.0_f64, (240, 60), FieldView::on);
    app.key(Keystroke::command('a')).type_text("nan");
    assert_eq!(price.get(&app), 4.0);
}
