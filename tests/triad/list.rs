//! `SelectionInListView` and its controller.

use std::cell::Cell;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

#[derive(Debug, Default)]
struct Numbers {
    count: usize,
    selected: Option<usize>,
    times_told: usize,
    rows_asked: Cell<usize>,
}

const ROWS: ListAspect<Numbers> = ListAspect::new("rows", |numbers| numbers.count, Numbers::row);
const SELECTED: Aspect<Numbers, Option<usize>> =
    Aspect::new("selected", |numbers| numbers.selected);

impl Numbers {
    fn row(&self, index: usize) -> String {
        self.rows_asked.set(self.rows_asked.get() + 1);
        format!("row {index}")
    }

    fn select(&mut self, row: Option<usize>) -> Result<Changed<Self>, &'static str> {
        if row == Some(13) {
            return Err("Unlucky.");
        }
        self.selected = row;
        self.times_told += 1;
        Ok(Changed::aspect(SELECTED))
    }
}

fn list_of(count: usize) -> (Harness, Model<Numbers>) {
    let mut app = window();
    let numbers = app.ui().model(Numbers {
        count,
        ..Numbers::default()
    });
    let menu =
        |_: &Numbers| ActionMenu::new().item("empty", |numbers: &mut Numbers| numbers.count = 0);
    let list = SelectionInListView::on(numbers)
        .list(ROWS)
        .selection(SELECTED, Numbers::select)
        .menu(menu);
    let list = add(&mut app, list, Frame::FULL);
    app.ui().view(list).take_keyboard();
    app.settle();
    (app, numbers)
}

fn selected(app: &Harness, numbers: Model<Numbers>) -> Option<usize> {
    numbers.read(app, |numbers| numbers.selected)
}

#[test]
fn only_the_rows_that_show_are_asked_for() {
    let (mut app, numbers) = list_of(100_000_000);
    numbers.read(&app, |numbers| numbers.rows_asked.take());
    app.set_catching_mistakes(false).key(Key::End);
    // Each is asked for its width, and for each damaged rectangle that it crosses.
    assert!(numbers.read(&app, |numbers| numbers.rows_asked.take()) <= 3 * 18);

    app.click("row 99999990");
    assert_eq!(selected(&app, numbers), Some(99_999_990));
}

#[test]
fn the_model_hears_once_on_release() {
    let (mut app, numbers) = list_of(10);
    app.move_to("row 1")
        .press(MouseButton::Red)
        .move_to("row 4");
    assert_eq!(selected(&app, numbers), None);

    app.release(MouseButton::Red)
        .click("row 4")
        .click((50, 280));
    assert_eq!(
        numbers.read(&app, |numbers| (numbers.selected, numbers.times_told)),
        (Some(4), 1)
    );

    app.hold(Modifiers::COMMAND).click("row 4");
    assert_eq!(selected(&app, numbers), None);
}

#[test]
fn keys_move_the_selection_and_keep_it_in_sight() {
    let (mut app, numbers) = list_of(100);
    let keys_and_rows = [
        (Key::Down, 0),
        (Key::Up, 0),
        (Key::PageDown, 15),
        (Key::Down, 16),
        (Key::End, 99),
        (Key::Down, 99),
        (Key::PageUp, 84),
        (Key::Home, 0),
    ];
    for (key, row) in keys_and_rows {
        app.key(key);
        assert_eq!(selected(&app, numbers), Some(row));
        assert!(app.shows(&format!("row {row}")));
    }
    app.key(Key::Escape);
    assert_eq!(selected(&app, numbers), None);
}

#[test]
fn the_wheel_and_the_scroll_bar_scroll_without_selecting() {
    let (mut app, numbers) = list_of(100);
    app.move_to((50, 50)).wheel(2);
    assert_eq!(app.texts()[0], "row 6");

    app.wheel(-9);
    assert_eq!(app.texts()[0], "row 0");

    app.click((394, 290));
    assert_eq!(app.texts()[0], "row 15");

    app.drag((394, 70), (394, 900));
    assert_eq!(app.texts().last().unwrap(), "row 99");
    assert_eq!(selected(&app, numbers), None);
}

#[test]
fn dragging_below_the_list_scrolls_it_and_stops_at_the_end() {
    let (mut app, numbers) = list_of(100);
    app.move_to("row 1")
        .press(MouseButton::Red)
        .move_to((50, 340))
        .advance(SECOND * 5);
    assert_eq!(app.next_wake_up(), None);

    app.release(MouseButton::Red);
    assert_eq!(selected(&app, numbers), Some(99));
}

#[test]
fn a_refusal_is_shown_and_the_old_highlight_returns() {
    let (mut app, numbers) = list_of(15);
    let before = app.click("row 2").screenshot();
    app.click("row 13");
    assert!(app.shows("Unlucky."));

    app.click("OK");
    assert_eq!(app.screenshot(), before);
    assert_eq!(selected(&app, numbers), Some(2));
}

#[test]
fn a_selection_made_by_the_model_is_scrolled_to() {
    let (mut app, numbers) = list_of(1000);
    numbers
        .perform(&app, |numbers| numbers.select(Some(500)))
        .unwrap();
    app.settle();
    assert!(app.shows("row 500"));

    app.resize(400, 60);
    assert!(app.shows("row 500"));
}

#[test]
fn moving_the_selection_repaints_two_rows() {
    let (mut app, _) = list_of(10);
    app.click("row 1").move_to("row 5").take_repainted_pixels();
    app.press(MouseButton::Red);
    assert_eq!(app.take_repainted_pixels(), 2 * 398 * 18);

    // The row under the pointer is no longer pressed.
    app.release(MouseButton::Red);
    assert_eq!(app.take_repainted_pixels(), 398 * 18);
}

#[test]
fn yellow_selects_and_opens_the_menu_and_an_emptied_list_is_harmless() {
    let (mut app, numbers) = list_of(100);
    app.move_to((50, 50))
        .wheel(10)
        .click_with(MouseButton::Yellow, "row 33");
    assert_eq!(selected(&app, numbers), Some(33));

    app.click("empty").key(Key::Down).click((50, 50)).wheel(1);
    assert!(app.texts().is_empty());

    app.key(Key::Menu);
    assert!(app.shows("empty"));
}

#[test]
fn a_list_needs_no_aspect_and_can_keep_its_own_selection() {
    let mut app = window();
    let names = app.ui().model(vec!["first line\nsecond line"]);
    let list = SelectionInListView::on(names).rows(Vec::len, |names, row| names[row]);
    let list = add(&mut app, list, Frame::FULL);
    names.change(&app, |names| names.push("added"));
    app.settle().click("added");
    assert_eq!(app.texts(), ["first line", "added"]);
    assert_eq!(
        app.ui().view(list).read(SelectionInListView::selection),
        Some(1)
    );
}

#[test]
fn scrolling_repaints_only_as_far_as_the_labels_reach() {
    let mut app = Harness::new();
    let model = app.ui().model(());
    let label = |row: usize| {
        if row % 20 == 2 {
            "W".repeat(20)
        } else {
            "W".to_owned()
        }
    };
    let list = SelectionInListView::on(model).rows(|()| 100, move |(), row| label(row));
    app.ui()
        .top_view(model, "List")
        .size(900, 120)
        .content(list)
        .open();
    // The first turn of the wheel also ends the hover.
    app.settle()
        .click((50, 70))
        .wheel(0)
        .take_repainted_pixels();
    for notches in [1, 1, 3, 1, -2, -4] {
        app.wheel(notches);
        assert!(app.take_repainted_pixels() < 900 * 120 * 2 / 3);
        assert_eq!(app.stale_pixel(), None);
    }
}

#[test]
fn at_a_fractional_scale_scrolling_also_repaints_the_last_pixels_inside_the_border() {
    let mut app = window();
    let list =
        SelectionInListView::on(app.ui().model(())).rows(|()| 500, |(), row| format!("Åg {row}"));
    app.top_view()
        .add_sub_view(list, Frame::fixed(Rect::new(110, 6, 217, 206)))
        .set_border(2);
    app.set_scale_factor(1.25).move_to((146, 49));
    for _ in 0..9 {
        app.wheel(0.28);
        assert_eq!(app.stale_pixel(), None);
    }
}
