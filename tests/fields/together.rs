//! What all four fields have in common with a plain one.

use std::time::Duration;

use smalltalk_mvc::accessibility::Role;
use smalltalk_mvc::forms::{ColorPickerView, ComboBoxView, DateFieldView, SpinFieldView};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::hosting::in_each_hosting;
use crate::support::{LABEL, Shelf, alt_down, area_of, click_part, field, fill, open};

const LABELS: [&str; 4] = ["Count", "Fill", "Due", "Font"];

#[derive(Clone, Debug, PartialEq)]
struct Figure {
    count: u8,
    fill: Color,
    due: String,
    font: String,
}

fn figure() -> Figure {
    Figure {
        count: 3,
        fill: Color::hex(0x3b80f0).with_alpha(200),
        due: "2030-01-24".into(),
        font: "Sans".into(),
    }
}

fn part<T: Clone + 'static>(
    shelf: Model<Shelf<Figure>>,
    part: fn(&mut Figure) -> &mut T,
) -> Binding<T> {
    Binding::of_subject(
        shelf,
        |shelf| shelf.chosen,
        move |shelf, index| part(&mut shelf.values[index].clone()).clone(),
        move |shelf, index, value| *part(&mut shelf.values[index]) = value,
    )
}

fn form(shelf: Model<Shelf<Figure>>) -> Grid<'static> {
    let count = SpinFieldView::on(part(shelf, |figure| &mut figure.count), 0..=9);
    let fill = ColorPickerView::on(part(shelf, |figure| &mut figure.fill));
    let due = DateFieldView::on(part(shelf, |figure| &mut figure.due));
    let font = ComboBoxView::on(
        part(shelf, |figure| &mut figure.font),
        ["Sans", "Serif", "Mono"],
    );
    Grid::new()
        .padding(12)
        .labelled("Count", count.unit("px"))
        .labelled("Fill", fill.with_opacity())
        .labelled("Due", due.earliest("2030-01-08"))
        .labelled("Font", font.required("Give a font"))
}

fn open_form(app: &mut Harness) -> Model<Shelf<Figure>> {
    let shelf = app.ui().model(Shelf::of([figure()]));
    let send = ButtonView::new("Send", async |_| ()).by_default();
    let content = form(shelf).with(send).as_form();
    app.ui()
        .top_view(shelf, "Figure")
        .size(360, 440)
        .content(content)
        .open();
    app.settle();
    shelf
}

#[test]
fn each_is_as_high_as_a_field_and_is_one_stop_for_tab() {
    let (app, _) = open(0, FieldView::on);
    let height = area_of(&app, Role::Field, LABEL).height();
    let mut app = Harness::new();
    open_form(&mut app);
    for label in LABELS {
        assert_eq!(area_of(&app, Role::Field, label).height(), height);
        assert!(app.described(Role::Field, label).unwrap().has_focus);
        app.key(Key::Tab);
    }
}

#[test]
fn each_keeps_its_form_from_being_sent_and_asks_before_its_text_is_lost() {
    for (label, text) in LABELS.into_iter().zip(["x", "x", "x", ""]) {
        let mut app = Harness::new();
        open_form(&mut app);
        fill(app.click(label), text);
        assert!(app.described(Role::Button, "Send").unwrap().is_disabled);
        if !text.is_empty() {
            assert!(app.close_window().shows("Keep editing"));
        }
    }
}

#[test]
fn with_no_subject_each_is_empty_and_disabled() {
    let mut app = Harness::new();
    let shelf = open_form(&mut app);
    Shelf::choose(&mut app, shelf, None);
    for label in LABELS {
        let field = app.described(Role::Field, label).unwrap();
        assert!(field.is_disabled && field.value.is_empty());
    }
    for button in [
        "Increase",
        "Choose a colour",
        "Choose a date",
        "Show suggestions",
    ] {
        click_part(&mut app, Role::Button, button);
        assert!(
            app.description()
                .with_all_parts()
                .all(|part| part.role != Role::Dialog)
        );
    }
    assert_eq!(Shelf::values(&app, shelf), [figure()]);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn each_paints_exactly_and_leaves_nothing_behind() {
    for (theme, scale) in [(Theme::light(), 1.5), (Theme::classic(), 2.0)] {
        in_each_hosting(|app| {
            theme.apply(&*app);
            open_form(app);
            app.set_scale_factor(scale);
            let before = app.ui().census();
            for label in LABELS {
                app.key(alt_down()).key(Key::Down);
                assert_eq!(app.stale_pixel(), None, "{label}");
                app.key(Key::Escape).key(Key::Tab);
            }
            app.advance(Duration::from_secs(9));
            let after = app.ui().census();
            assert_eq!((after.views, after.models), (before.views, before.models));
            assert_eq!(after.dependencies, before.dependencies);
            assert_eq!(app.next_wake_up(), None);
        });
    }
}

#[test]
fn a_window_can_be_closed_under_an_open_panel_or_list() {
    for label in LABELS {
        let mut app = Harness::new();
        let empty = app.ui().census();
        open_form(&mut app);
        app.click(label)
            .key(alt_down())
            .key(Key::Down)
            .close_window();
        assert!(app.window_labels().is_empty());
        let left = app.ui().census();
        assert_eq!((left.views, left.models), (empty.views, empty.models));
    }
}

#[test]
fn in_a_dialog_escape_and_enter_are_for_the_panel_first() {
    let (mut app, shelf) = open(Shelf::of([figure()]), |_| PlainView);
    app.with_control(async move |cx| Dialog::new("Edit it").start_up(cx, form(shelf)).await);
    for label in ["Fill", "Due"] {
        app.click(label)
            .key(alt_down())
            .key(Key::Down)
            .key(Key::Escape);
        app.key(alt_down()).key(Key::Down).key(Key::Enter);
        assert!(app.shows("Edit it"));
    }
    let edited = &Shelf::values(&app, shelf)[0];
    assert_eq!(edited.due, "2030-01-31");
    assert_ne!(edited.fill, figure().fill);
}

#[test]
fn a_field_of_ones_own_has_room_for_what_is_beside_its_text() {
    let (mut app, mask) = open(255, |mask| {
        let parse = |text: &str| u32::from_str_radix(text, 16);
        FieldView::converting(mask, |mask| format!("{mask:x}"), parse)
            .expecting("Write hexadecimal digits")
            .leading(DisplayTextView::new("0x"))
            .trailing(DisplayTextView::new("bits"))
    });
    assert!(app.find("0x").unwrap().right <= app.find("ff").unwrap().left);
    fill(&mut app, "1a");
    assert_eq!(mask.get(&app), 26);
    fill(&mut app, &"z".repeat(80));
    assert_eq!(field(&app).help, "Write hexadecimal digits");
    assert_eq!(app.stale_pixel(), None);
}
