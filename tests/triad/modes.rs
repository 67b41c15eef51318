//! Event-driven modes, hams, and the event queue.

use smalltalk_mvc::input::EventQueue;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;
use EventKind::{Enter, Leave, Move, Press, Release};

/// Logs the events that it wants, and takes them unless its name ends in `?`.
struct Listening {
    name: &'static str,
    interests: &'static [EventKind],
    log: Log,
}

impl Listening {
    fn new(name: &'static str, interests: &'static [EventKind], log: &Log) -> Self {
        Self {
            name,
            interests,
            log: log.clone(),
        }
    }
}

impl EventHandler for Listening {
    fn interests(&self) -> &[EventKind] {
        self.interests
    }

    async fn handle(&self, _: Control<'_>, event: ModeEvent) -> bool {
        let name = self.name;
        let kind = event.kind();
        if let ModeEvent::Move(at) | ModeEvent::Release(_, at) = event {
            self.log.add(format!("{name} {kind:?} {} {}", at.x, at.y));
        } else {
            self.log.add(format!("{name} {kind:?}"));
        }
        !name.ends_with('?')
    }
}

fn mode(name: &'static str, interests: &'static [EventKind], log: &Log) -> Mode<PlainView> {
    Mode::new(PlainView, Listening::new(name, interests, log))
}

/// A window whose top view is a `RootMode`.
fn rooted(interests: &'static [EventKind]) -> (Harness, Log) {
    let app = window();
    let log = Log::default();
    app.ui().view(RootMode::new(
        app.top_view(),
        Listening::new("root", interests, &log),
    ));
    (app, log)
}

#[test]
fn the_topmost_submode_is_asked_first_and_what_is_not_handled_goes_down_and_up() {
    let (mut app, log) = rooted(&[Press]);
    add(
        &mut app,
        mode("bottom", &[Press], &log),
        Frame::columns(0.0, 0.5),
    );
    add(&mut app, mode("middle?", &[Press], &log), Frame::FULL);
    add(
        &mut app,
        mode("uninterested", &[EventKind::Wheel], &log),
        Frame::FULL,
    );
    app.click((10, 10)).click((390, 10));
    assert_eq!(
        log.take(),
        [
            "middle? Press",
            "bottom Press",
            "middle? Press",
            "root Press"
        ]
    );
}

#[test]
fn a_mode_gets_no_event_where_it_is_clipped_away() {
    let (mut app, log) = rooted(&[Press]);
    let parent = app
        .top_view()
        .add_sub_view(mode("parent", &[], &log), Frame::columns(0.0, 0.5));
    parent.add_sub_view(mode("child", &[Press], &log), Frame::columns(0.5, 2.0));
    app.click((150, 10)).click((250, 10));
    assert_eq!(log.take(), ["child Press", "root Press"]);
}

#[test]
fn enter_goes_outermost_first_and_leave_innermost_first() {
    let (mut app, log) = rooted(&[Enter, Leave]);
    add(
        &mut app,
        mode("left", &[Enter, Leave], &log),
        Frame::columns(0.0, 0.5),
    );
    add(
        &mut app,
        mode("right", &[Enter, Leave], &log),
        Frame::columns(0.5, 1.0),
    );
    app.move_to((10, 10))
        .move_to((20, 10))
        .move_to((390, 10))
        .leave();
    assert_eq!(
        log.take(),
        [
            "root Enter",
            "left Enter",
            "left Leave",
            "right Enter",
            "right Leave",
            "root Leave"
        ]
    );
}

#[test]
fn a_drag_goes_to_the_mode_that_took_the_press_in_its_own_coordinates() {
    let (mut app, log) = rooted(&[]);
    let dial = add(
        &mut app,
        mode("dial", &[Press, Move, Release], &log),
        Frame::columns(0.5, 1.0),
    );
    app.ui().view(dial).set_window(Rect::new(0, 0, 2, 3));
    app.drag((300, 100), (-100, 0)).move_to((5, 5));
    assert_eq!(
        log.take(),
        [
            "dial Move 1 1",
            "dial Press",
            "dial Move -3 0",
            "dial Release -3 0"
        ]
    );
}

#[test]
fn with_generation_off_modes_hear_nothing_and_polling_views_work() {
    let (mut app, log) = rooted(&[Press]);
    let count = app.ui().model(0);
    let ham = Ham::around_polling(ButtonView::on(count, "+", |count| *count += 1));
    add(&mut app, ham, Frame::columns(0.5, 1.0));
    app.ui().event_queue().set_generating(false);
    app.click((10, 10)).click("+");
    assert_eq!(log.take().len(), 0);
    assert_eq!(count.get(&app), 1);

    app.ui().event_queue().set_generating(true);
    app.click((10, 10));
    assert_eq!(log.take(), ["root Press"]);
}

#[test]
fn only_one_loop_reads_the_queue_at_a_time_and_none_while_polling_has_control() {
    let mut app = window();
    let log = Log::default();
    let root = |name| RootMode::new(PlainView, Listening::new(name, &[Press], &log));
    let alone = add(&mut app, root("alone"), Frame::columns(0.0, 0.5));
    let inner = app.ui().view(root("inner"));
    let polling = inner
        .add_sub_view(Ham::around_polling(PlainView), Frame::rows(0.5, 1.0))
        .id();
    let inner = inner.id();
    let ham = add(&mut app, Ham::around_modes(inner), Frame::columns(0.5, 1.0));
    let reader = |app: &mut Harness| app.ui().event_queue().reader();

    app.click(alone);
    assert_eq!(reader(&mut app), Some(alone.as_any()));
    assert!(app.ui().event_queue().claim(app.top_view()).is_none());

    app.click((300, 10));
    assert_eq!(
        reader(&mut app),
        Some(ham),
        "the RootMode's own loop is merged into the ham's"
    );

    app.click(polling);
    assert_eq!(reader(&mut app), None);

    app.leave();
    assert_eq!(reader(&mut app), None);
    assert_eq!(log.take(), ["alone Press", "inner Press", "inner Press"]);
}

#[test]
fn blue_opens_the_windows_menu_over_modes_with_or_without_a_root() {
    let mut app = window();
    let log = Log::default();
    let ham = Ham::around_modes(mode("plain", &[], &log));
    let plain = add(&mut app, ham, Frame::columns(0.0, 0.5));
    let root = RootMode::new(PlainView, Listening::new("root", &[], &log));
    let rooted = add(&mut app, Ham::around_modes(root), Frame::columns(0.5, 1.0));
    app.click_with(MouseButton::Blue, plain);
    assert!(app.shows("close"));

    app.key(Key::Escape)
        .click_with(MouseButton::Blue, rooted)
        .click("close");
    assert!(app.window_labels().is_empty());
    assert_eq!(app.ui().event_queue().reader(), None);
}

#[test]
fn a_stock_text_pane_works_unchanged_inside_a_mode_with_its_veto() {
    let (mut app, _) = rooted(&[Press]);
    let text = app.ui().model(String::new());
    let ham =
        Ham::around_polling(TextView::on(text).text(String::clone, |text, new| *text = new.into()));
    let pane = add(&mut app, ham, Frame::rows(0.0, 0.5));
    app.click(pane)
        .move_to((10, 290))
        .type_text("hello")
        .close_window()
        .click("Keep editing")
        .key(Keystroke::command('s'));
    assert_eq!(text.get(&app), "hello");
}

#[test]
fn a_missing_ham_is_named_on_either_side() {
    let mut app = window();
    let log = Log::default();
    let bare = add(&mut app, mode("bare", &[Press], &log), Frame::FULL);
    app.move_to(bare);
    assert!(app.take_faults()[0].message.contains("Ham::around_modes"));

    let (mut app, _) = rooted(&[]);
    let bare = add(&mut app, ButtonView::new("bare", async |_| ()), Frame::FULL);
    app.click(bare);
    assert!(
        app.take_faults()[0]
            .message
            .contains("(ButtonView) is directly in a Mode")
    );
}

/// A window whose controller is busy for a second after the first click, and logs later presses.
fn busy(log: &Log) -> Harness {
    let mut app = window();
    let log = log.clone();
    let controller = on_red(async move |cx| {
        cx.ui().delay_until(SECOND).await;
        log.add(cx.sensor().cursor_point().x);
    });
    add_pane(&mut app, Frame::FULL, controller);
    app.click((0, 0));
    app
}

#[test]
fn an_overflowing_queue_merges_moves_and_keeps_every_press_in_its_place() {
    let log = Log::default();
    let mut app = busy(&log);
    app.burst(|app| {
        for x in 1..=300 {
            for y in 0..100 {
                app.move_to((399, y));
            }
            app.click((x, 5));
        }
    });
    assert!(app.ui().event_queue().len() <= EventQueue::CAPACITY + 3 * 300);

    app.advance(SECOND);
    assert_eq!(
        log.take(),
        (0..=300).map(|x| x.to_string()).collect::<Vec<_>>()
    );
}

#[test]
fn flush_discards_waiting_clicks_and_keys_and_leaves_no_button_stuck() {
    let log = Log::default();
    let mut app = busy(&log);
    app.click((1, 1)).key('k').wheel(1);
    assert_eq!(app.ui().event_queue().flush(), 3);

    app.advance(SECOND);
    assert_eq!(
        app.with_control(async |cx| cx.sensor().any_button_pressed()),
        Some(false)
    );
    assert_eq!(log.take(), ["0"]);
}

#[test]
fn presses_and_releases_and_enters_and_leaves_come_in_pairs() {
    let (mut app, log) = rooted(&[Press, Release, Enter, Leave]);
    app.move_to((1, 1))
        .press(MouseButton::Red)
        .ui()
        .event_queue()
        .set_generating(false);
    app.release(MouseButton::Red)
        .press(MouseButton::Red)
        .ui()
        .event_queue()
        .set_generating(true);
    app.release(MouseButton::Red);
    assert_eq!(
        log.take(),
        [
            "root Enter",
            "root Press",
            "root Release 1 1",
            "root Leave",
            "root Enter"
        ]
    );
}
