//! A toast's *Undo* is for the step of its own activity or task, and for no other.

use smalltalk_mvc::collections::{Collection, Listing, ListingTable};
use smalltalk_mvc::prompts::Toast;

use crate::support::*;

fn undo_toast() -> Toast {
    Toast::new("Cleared").action(&Command::undo())
}

/// Opens a window on a count of 5. *Clear* shows a toast.
fn open() -> (Harness, Model<u32>) {
    let mut app = Harness::new();
    let count = model(&app, 5);
    History::of(app.ui(), count);
    let clear = ButtonView::new("Clear", async move |cx| {
        count.set(cx, 0);
        undo_toast().show(cx);
    });
    let clear_and_tell = ButtonView::new("Wipe", async move |cx| {
        undo_toast().show(cx);
        Notice::show(cx, "Soon").await;
        count.set(cx, 0);
    });
    let content = Column::new()
        .with(clear)
        .with(clear_and_tell)
        .with(ButtonView::on(count, "Less", |count| *count -= 5));
    show(&mut app, content);
    (app, count)
}

#[test]
fn it_goes_when_a_task_or_other_code_changes_the_model() {
    let (mut app, count) = open();
    app.click("Clear").advance(SECOND);
    let button = area_of(&app, Role::Button, "Undo").center();
    count.set(&app, 7);
    assert_eq!(count.get(app.click(button)), 7);
    assert!(!app.advance(SECOND).shows("Cleared"));

    assert!(app.click("Clear").advance(SECOND).shows("Undo"));
    app.ui().fork(async move |ui| count.set(ui, 8));
    assert!(!app.advance(SECOND).shows("Cleared"));
}

#[test]
fn it_is_not_offered_if_the_activity_made_no_step() {
    let (mut app, _) = open();
    app.click("Less").click("Clear").advance(SECOND);
    assert!(app.shows("Cleared") && !app.shows("Undo"));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn it_waits_for_the_step_of_an_activity_that_goes_on() {
    let (mut app, count) = open();
    app.click("Wipe").advance(SECOND).key(Key::Enter);
    assert_eq!(count.get(&app), 0);
    assert_eq!(count.get(app.click("Undo")), 5);
}

#[test]
fn a_task_can_offer_its_own_step_until_it_adds_to_it() {
    for goes_on in [false, true] {
        let (mut app, count) = open();
        app.ui().fork(async move |ui| {
            count.set(ui, 0);
            ui.yield_now().await;
            undo_toast().show(ui);
            ui.delay_until(ui.now() + SECOND).await;
            if goes_on {
                count.set(ui, 9);
            }
        });
        assert!(app.advance(SECOND / 2).shows("Undo"));
        assert_eq!(app.advance(2 * SECOND).shows("Undo"), !goes_on);
        if !goes_on {
            assert_eq!(count.get(app.click("Undo")), 5);
        }
    }
}

#[test]
fn it_leaves_alone_a_cell_that_the_click_on_it_accepts() {
    let mut app = Harness::new();
    let names = model(&app, Collection::from(["Faro", "Porto"].map(String::from)));
    History::of(app.ui(), names);
    let rows = Listing::all(app.ui(), names);
    let table = ListingTable::on(rows)
        .column("City", String::clone)
        .edited_in(FieldView::on, |name, new: String| *name = new);
    let remove = ButtonView::new("Remove", async move |cx| {
        rows.change(cx, |rows| {
            rows.remove_selected();
        });
        undo_toast().show(cx);
    });
    show(&mut app, Column::new().with(remove).with(table));
    app.click("Faro").click("Remove").advance(SECOND);
    let button = area_of(&app, Role::Button, "Undo").center();
    app.click("Porto").type_text("Vigo").click(button);
    assert!(!app.advance(SECOND).shows("Cleared"));
    assert!(app.shows("Vigo") && !app.shows("Faro"));
}
