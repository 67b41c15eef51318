//! The combo box.

use std::cell::Cell;
use std::rc::Rc;

use smalltalk_mvc::accessibility::{AccessAction, Role};
use smalltalk_mvc::forms::ComboBoxView;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{LABEL, Shelf, alt_down, area_of, click_part, field, fill, open, open_in};

const FRUITS: [&str; 5] = ["Pineapple", "Apple", "Banana", "Apricot", "Äpfel"];

fn open_fruits() -> (Harness, Model<String>) {
    open(String::new(), |fruit| ComboBoxView::on(fruit, FRUITS))
}

fn rows(app: &Harness) -> Vec<String> {
    let list = app.described(Role::List, "Suggestions").unwrap_or_default();
    list.parts.into_iter().map(|row| row.name).collect()
}

#[test]
fn typing_narrows_the_list_and_any_text_is_taken() {
    let (mut app, fruit) = open_fruits();
    assert_eq!(rows(app.type_text("AP")), ["Apple", "Apricot", "Pineapple"]);
    assert_eq!(rows(app.type_text("p")), ["Apple", "Pineapple"]);
    assert!(field(&app).has_focus && app.shows("Pineapple"));
    assert_eq!(field(app.type_text("z")).is_expanded, Some(false));
    assert_eq!(fruit.get(&app), "APpz");
    fill(&mut app, "äp");
    assert_eq!(rows(&app), ["Äpfel"]);
    assert_eq!(fruit.get(app.key(Key::Enter)), "äp");
    assert!(!app.shows("Äpfel"));
}

#[test]
fn the_arrows_highlight_and_enter_or_tab_picks() {
    let (mut app, fruit) = open_fruits();
    app.type_text("ap").key(Key::Down).key(Key::Down);
    assert_eq!(fruit.get(&app), "ap");
    assert_eq!(fruit.get(app.key(Key::Enter).type_text("s")), "Apricots");

    app.key(Key::Backspace).key(Key::Down);
    assert_eq!(rows(&app), FRUITS);
    assert_eq!(fruit.get(app.key(Key::Up).key(Key::Tab)), "Banana");
    assert!(app.described(Role::Field, "Other").unwrap().has_focus);
}

#[test]
fn the_button_lists_all_and_a_click_picks() {
    let (mut app, fruit) = open_fruits();
    click_part(app.type_text("zz"), Role::Button, "Show suggestions");
    assert_eq!(rows(&app), FRUITS);
    assert_eq!(fruit.get(app.click("Banana")), "Banana");
    assert!(rows(&app).is_empty() && field(&app).has_focus);

    app.key(alt_down());
    click_part(&mut app, Role::Button, "Show suggestions");
    assert!(rows(&app).is_empty());
}

#[test]
fn a_click_elsewhere_closes_the_list_and_still_acts() {
    let (mut app, _) = open_fruits();
    assert!(rows(app.key(alt_down()).click((400, 420))).is_empty());
    assert!(rows(app.key(alt_down()).resize(400, 400)).is_empty());
    assert!(rows(app.key(alt_down()).click("Other")).is_empty());
    assert!(app.described(Role::Field, "Other").unwrap().has_focus);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_pointer_that_rests_under_the_list_picks_nothing() {
    let (mut app, fruit) = open_fruits();
    let row = area_of(app.key(alt_down()), Role::ListItem, "Apple").center();
    app.key(Key::Escape).move_to(row).type_text("ap");
    assert_eq!(fruit.get(app.key(Key::Enter)), "ap");
}

#[test]
fn escape_and_enter_are_for_the_list_before_the_dialog() {
    let (mut app, fruit) = open_fruits();
    let answer = app.ui().model(None);
    app.with_control(async move |cx| {
        let combo = ComboBoxView::on(fruit, FRUITS);
        answer.set(cx, Some(Dialog::new("Which?").start_up(cx, combo).await));
    });
    app.type_text("b").key(Key::Escape);
    assert!(rows(&app).is_empty());
    app.key(Key::Down).key(Key::Enter);
    assert_eq!(
        (fruit.get(&app).as_str(), answer.get(&app)),
        ("Banana", None)
    );
    assert_eq!(fruit.get(app.key(alt_down()).click("Apricot")), "Apricot");
    assert_eq!(answer.get(app.key(Key::Enter)), Some(Some(0)));
}

#[test]
fn an_input_method_composes_while_the_list_is_open() {
    let (mut app, city) = open(String::new(), |city| {
        ComboBoxView::on(city, ["東京", "東北"])
    });
    app.type_text("東").key(Keystroke::composing("きょう"));
    assert_eq!(field(&app).value, "東きょう");
    assert_eq!((rows(&app).len(), city.get(&app).as_str()), (2, "東"));
    app.key(Keystroke::composing("")).type_text("京");
    assert_eq!(city.get(&app), "東京");
}

#[test]
fn the_list_follows_its_model_and_keeps_its_highlight() {
    let mut app = Harness::new();
    let names = app.ui().model(vec![String::from("Ada"), "Alan".into()]);
    let name = open_in(&mut app, String::new(), |name| {
        ComboBoxView::listing(name, names, Vec::clone)
    });
    app.type_text("a").key(Key::Up);
    names.change(&app, |names| names.insert(0, "Adele".into()));
    assert_eq!(rows(app.settle()), ["Adele", "Ada", "Alan"]);
    assert_eq!(name.get(app.key(Key::Enter)), "Alan");
}

#[test]
fn a_hundred_thousand_are_fetched_once_and_can_be_scrolled() {
    let fetches = Rc::new(Cell::new(0));
    let counter = Rc::clone(&fetches);
    let mut app = Harness::new();
    let count = app.ui().model(100_000);
    let item = open_in(&mut app, String::new(), |item| {
        ComboBoxView::listing(item, count, move |&count| {
            counter.update(|fetches| fetches + 1);
            (0..count).map(|number| format!("{number}")).collect()
        })
    });
    assert_eq!(fetches.get(), 0);
    let list = area_of(app.key(alt_down()), Role::List, "Suggestions");
    assert_ne!(rows(app.move_to(list.center()).wheel(2))[0], "0");
    app.drag(
        (list.right - 5.0, list.top + 9.0),
        (list.right - 5.0, 430.0),
    );
    assert_eq!(rows(&app).last().unwrap(), "99999");
    assert_eq!(
        item.get(
            app.type_text("77")
                .key(Key::Down)
                .key(Key::Down)
                .key(Key::Enter)
        ),
        "770"
    );
    assert_eq!(fetches.get(), 1);
}

#[test]
fn the_list_closes_when_the_subject_changes() {
    let names = [String::from("A"), "A".into()];
    let (mut app, shelf) = open(Shelf::of(names.clone()), |shelf| {
        ComboBoxView::on(Shelf::selected(shelf), FRUITS)
    });
    app.key(Key::Down);
    Shelf::choose(&mut app, shelf, Some(1));
    assert!(rows(&app).is_empty());
    assert_eq!(Shelf::values(app.key(Key::Enter), shelf), names);
}

#[test]
fn a_screen_reader_can_open_the_list_and_pick() {
    let (mut app, fruit) = open_fruits();
    app.request(Role::Field, LABEL, AccessAction::Expand)
        .key(Key::Down);
    assert!(
        app.described(Role::ListItem, "Pineapple")
            .unwrap()
            .has_focus
    );
    assert!(rows(app.request(Role::Field, LABEL, AccessAction::Collapse)).is_empty());
    app.key(alt_down())
        .request(Role::ListItem, "Apricot", AccessAction::Press);
    assert_eq!(fruit.get(&app), "Apricot");
}

#[test]
fn a_window_that_is_too_low_grows_for_the_list() {
    let (mut app, fruit) = Harness::open_returning(|ui| {
        let fruit = ui.model(String::new());
        let form = Grid::new()
            .padding(8)
            .labelled(LABEL, ComboBoxView::on(fruit, FRUITS));
        ui.top_view(fruit, "Low").content(form).open();
        fruit
    });
    let height = app.screenshot().height();
    assert_eq!(rows(app.key(alt_down())), FRUITS);
    assert_eq!(app.stale_pixel(), None);
    assert_eq!(fruit.get(app.click("Apricot")), "Apricot");
    assert_eq!(app.screenshot().height(), height);
}
