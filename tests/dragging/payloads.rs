//! A drag as a call: its outcomes, what shows meanwhile, and its targets.

use std::time::Duration;

use smalltalk_mvc::dragging::{AcceptDrops, Drag, DragLabelView, DragOutcome, DropZone};
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::scene::{Money, Scene};
use crate::support::*;

#[test]
fn a_drag_returns_what_happened() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    app.drag((50, 50), (53, 52));
    assert_eq!(scene.outcome.get(&app), Some(DragOutcome::Clicked));
    app.drag((50, 50), (300, 150));
    assert_eq!(scene.outcome.get(&app), Some(DragOutcome::Refused));
    app.drag((50, 50), (250, 50));
    assert_eq!(
        scene.outcome.get(&app),
        Some(DragOutcome::Dropped(scene.bank))
    );
    assert_eq!(scene.money.get(&app), Money { purse: 4, bank: 1 });
    assert_eq!(scene.dropped_at.get(&app), Point::new(2.5, 5.0));
}

#[test]
fn a_drag_that_was_queued_while_the_program_was_busy_lands() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    app.burst(|app| {
        app.drag((50, 50), (250, 50)).drag((50, 50), (260, 50));
    });
    assert_eq!(scene.bank_balance(&app), 2);
}

#[test]
fn escape_and_a_loss_of_the_focus_cancel() {
    let interruptions: [fn(&mut Harness) -> &mut Harness; 2] =
        [|app| app.key(Key::Escape), |app| app.set_focus(false)];
    for interrupt in interruptions {
        for has_history in [false, true] {
            let (mut app, scene) = Harness::open_returning(Scene::open);
            if has_history {
                History::of(app.ui(), scene.money);
            }
            interrupt(carry(&mut app, scene.purse, scene.bank));
            assert_eq!(scene.outcome.get(&app), Some(DragOutcome::Cancelled));
            assert!(!is_highlighted(&app, scene.bank));
            assert_eq!(app.cursor(), Cursor::Normal);
            assert_eq!(scene.bank_balance(app.release(MouseButton::Red)), 0);
        }
    }
}

#[test]
fn the_mark_and_the_cursor_say_whether_it_will_be_taken() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    carry(&mut app, scene.purse, (390, 10));
    assert_eq!(app.cursor(), Cursor::Grabbing);
    assert!(is_highlighted(&app, scene.bank));
    app.move_to((300, 190));
    assert_eq!(app.cursor(), Cursor::NotAllowed);
    assert!(!is_highlighted(&app, scene.bank));

    app.ui().view(scene.bank).set_enabled(false);
    assert_eq!(app.move_to(scene.bank).cursor(), Cursor::NotAllowed);
}

#[test]
fn a_drag_leaves_no_stale_pixel_view_or_timer() {
    for theme in [Theme::light(), Theme::classic()] {
        for scale in [1.0, 1.5, 2.0] {
            let (mut app, scene) = Harness::open_returning(Scene::open);
            theme.apply(&app);
            app.set_scale_factor(scale).drag(scene.purse, scene.bank);
            let census = app.ui().census();
            let before = app.screenshot();

            carry(&mut app, scene.purse, (150, 170));
            assert_ne!(app.screenshot(), before, "the default picture shows");
            assert_eq!(app.stale_pixel(), None);
            app.move_to((391.3, 20.6)).advance(Duration::from_secs(1));
            assert_eq!(app.stale_pixel(), None);
            assert_eq!(app.next_wake_up(), None);
            app.release(MouseButton::Red);
            assert_eq!(app.screenshot(), before);
            assert_eq!(app.ui().census(), census);
        }
    }
}

#[test]
fn what_the_source_and_the_target_change_is_one_step() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    let history = History::of(app.ui(), scene.money);
    app.drag(scene.purse, scene.bank);
    assert_eq!(undo_name(&app, history).as_deref(), Some("Drag"));
    undo(&mut app);
    assert_eq!(scene.money.get(&app), Money { purse: 5, bank: 0 });
    assert_eq!(undo_name(&app, history), None);
}

/// Puts `view` in the lower half of the scene's window, and returns it.
fn add_below(app: &mut Harness, view: impl IntoView) -> ViewId {
    let id = app
        .top_view()
        .add_sub_view(view, Frame::rows(0.5, 1.0))
        .id();
    app.settle();
    id.as_any()
}

#[test]
fn a_view_that_declines_leaves_the_payload_to_the_one_around_it() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    let inner = ButtonView::new("Inner", async |_| {})
        .accepting_drops(async |_: String, _| {})
        .accepting_drops_if(|coin: &Coin| coin.0 > 1, async |_, _| {});
    let outer = Row::new()
        .with(inner)
        .accepting_drops(async |_: Coin, _| {});
    let outer = add_below(&mut app, outer);
    app.drag(scene.purse, "Inner");
    assert_eq!(scene.outcome.get(&app), Some(DragOutcome::Dropped(outer)));
}

#[test]
fn a_target_can_ask_and_refuse() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    let asker = PlainView.accepting_drops(async |_: Coin, cx| BinaryChoice::ask(cx, "Sure?").await);
    let asker = add_below(&mut app, asker);
    app.drag(scene.purse, asker);
    assert_eq!(scene.outcome.get(&app), None);
    assert_ne!(app.cursor(), Cursor::Grabbing);
    app.click("No");
    assert_eq!(scene.outcome.get(&app), Some(DragOutcome::Refused));
    app.drag(scene.purse, asker).click("Yes");
    assert_eq!(scene.money.get(&app).purse, 4);

    let full = PlainView.accepting_drops(async |_: Coin, _| Err::<(), _>("It is full."));
    let full = add_below(&mut app, full);
    assert!(app.drag(scene.purse, full).shows("It is full."));
    assert_eq!(scene.money.get(app.click("OK")).purse, 4);
}

#[test]
fn a_target_that_panics_has_not_taken_the_payload() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    let broken = DropZone::new::<()>(async |_: Coin, _| panic!("broken"));
    app.top_view().add_drop_target(broken);
    app.drag(scene.purse, (300, 150));
    assert_eq!(app.take_faults().len(), 1);
    assert_eq!(scene.outcome.get(&app), Some(DragOutcome::Refused));
}

struct Greeter;

impl Controller for Greeter {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let drag = Drag::of("hello").or(Coin(7));
        drag.picture(DragLabelView::new("Greeting")).run(cx).await;
    }
}

#[test]
fn a_drag_has_a_picture_of_its_own_and_a_second_payload() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    app.ui().view(scene.purse).set_controller(Greeter);
    let first = carry(&mut app, scene.purse, (210, 20))
        .find("Greeting")
        .unwrap();
    let second = app.move_to((220, 50)).find("Greeting").unwrap();
    assert_eq!(second.origin() - first.origin(), Point::new(10.0, 30.0));
    assert!(app.move_to((398, 50)).find("Greeting").unwrap().right < 400.0);
    assert!(!app.release(MouseButton::Red).shows("Greeting"));
    assert_eq!(scene.bank_balance(&app), 7);
}

#[test]
fn a_drag_in_a_dialog_reaches_only_the_dialog() {
    let (mut app, scene) = Harness::open_returning(Scene::open);
    let taken = app.ui().model(0);
    app.resize(900, 700).with_control(async move |cx| {
        let slot = DisplayTextView::new("Slot")
            .accepting_drops(async move |coin: Coin, cx| taken.change(cx, |sum| *sum += coin.0));
        let content = Row::new().with(coin_source(cx.ui())).with(slot);
        Dialog::new("Pay").start_up(cx, content).await
    });
    app.drag("Coins", (390, 10)).drag("Coins", "Slot");
    assert_eq!(scene.bank_balance(&app), 0);
    assert_eq!(taken.get(&app), 1);
    assert!(
        carry(&mut app, "Coins", "Slot")
            .key(Key::Escape)
            .shows("Pay")
    );
    assert_eq!(app.stale_pixel(), None);
}
