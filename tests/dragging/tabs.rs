//! Reordering tabs.

use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

fn tabs<'a>() -> Tabs<'a> {
    Tabs::new()
        .page("One", DisplayTextView::new("first"))
        .page("Two", DisplayTextView::new("second"))
        .page("Three", DisplayTextView::new("third"))
}

fn open(ui: &Ui, order: Vec<usize>) -> Model<Vec<usize>> {
    let order = ui.model(order);
    ui.top_view(order, "Tabs")
        .size(400, 200)
        .content(tabs().order(order))
        .open();
    order
}

/// Returns the labels from the left, and checks that a screen reader has them in that order.
fn labels(app: &Harness) -> Vec<String> {
    let tabs = app.described(Role::TabList, "").unwrap().parts;
    assert!(tabs.is_sorted_by_key(|tab| app.find(&tab.name).unwrap().left));
    tabs.into_iter().map(|tab| tab.name).collect()
}

#[test]
fn a_tab_is_dragged_along_its_bar_as_one_step() {
    let (mut app, order) = Harness::open_returning(|ui| open(ui, Vec::new()));
    let history = History::of(app.ui(), order);
    let start = app.find("One").unwrap();
    carry(&mut app, "Three", (start.left, start.center().y));
    assert_eq!(app.stale_pixel(), None);
    app.release(MouseButton::Red);
    assert_eq!(labels(&app), ["Three", "One", "Two"]);
    assert_eq!(order.get(&app), [2, 0, 1]);
    assert!(app.shows("third"));
    assert_eq!(app.stale_pixel(), None);

    assert_eq!(undo_name(&app, history).as_deref(), Some("Move Tab"));
    undo(&mut app);
    assert_eq!(labels(&app), ["One", "Two", "Three"]);
    assert!(app.click("Two").shows("second"));
    drag(&mut app, "One", (300, 150));
    assert!(order.get(&app).is_empty());
}

#[test]
fn keys_move_a_tab_and_go_through_the_tabs_as_they_show() {
    let (mut app, _) = Harness::open_returning(|ui| open(ui, Vec::new()));
    app.click("One").key(alt(Key::Right));
    assert_eq!(last_message(&app), "One moved to 2 of 3");
    assert!(app.key(Key::Right).shows("third"));
    app.key(alt(Key::Right));
    assert_eq!(labels(&app), ["Two", "One", "Three"]);
    assert!(
        app.key(Keystroke::new(Key::PageDown, Modifiers::CONTROL))
            .shows("second")
    );
}

#[test]
fn an_order_for_other_tabs_does_no_harm() {
    let (app, _) = Harness::open_returning(|ui| open(ui, vec![7, 1, 1]));
    assert_eq!(labels(&app), ["Two", "One", "Three"]);
}

#[test]
fn tabs_keep_an_order_of_their_own_only_if_asked_and_free_it() {
    let mut app = Harness::new();
    let census = app.ui().census();
    for (tabs, expected) in [(tabs(), "One"), (tabs().reorderable(), "Two")] {
        app.ui()
            .top_view(app.ui().model(()), "Tabs")
            .size(400, 200)
            .content(tabs)
            .open();
        let end = app.settle().find("Three").unwrap().corner();
        assert_eq!(labels(drag(&mut app, "One", end))[0], expected);
        assert_eq!(app.close_window().ui().census(), census);
    }
}
