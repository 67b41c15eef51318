//! Each chapter's program does what the chapter says, and looks like its picture.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::chapters;
use crate::snapshot::assert_is_in_docs;

fn start(chapter: usize) -> Harness {
    Harness::open(chapters::ALL[chapter - 1])
}

fn assert_picture(chapter: usize, app: &Harness) {
    assert_is_in_docs(&format!("tutorial-{chapter}.png"), &app.screenshot());
}

fn model<M: Clone + 'static>(app: &Harness) -> M {
    app.top_view()
        .model()
        .unwrap()
        .of_type::<M>(app)
        .unwrap()
        .get(app)
}

#[test]
fn the_tally_grows_with_no_announcement() {
    let mut app = start(1);
    let trace = app.trace(|app| {
        for _ in 0..9 {
            app.click((9, 9));
        }
    });
    assert_eq!(model::<u32>(&app), 12);
    assert_eq!(trace.filtered("changed|update").lines().len(), 0);
    assert_picture(1, &app);
}

#[test]
fn the_kettle_tells_its_bar() {
    let mut app = start(2);
    let trace = app.click("Heat").trace(|app| {
        app.click("Heat");
    });
    assert_eq!(
        trace.filtered("HeatBar").lines(),
        [
            "Kettle -> HeatBar: update",
            "StandardSystemView -> HeatBar: display"
        ]
    );
    assert!(app.shows("60 °C"));
    assert_picture(2, &app);
}

#[cfg(feature = "tracer")]
#[test]
fn the_tracer_shows_the_kettle_at_work() {
    let mut app = start(2);
    smalltalk_mvc::tools::Tracer::open(app.ui());
    app.settle()
        .resize(820, 560)
        .click("Clear")
        .click("Pause")
        .switch_to("Kettle")
        .click("Heat");
    app.switch_to("MVC Tracer")
        .advance(std::time::Duration::from_secs(1))
        .click("Display");
    for _ in 0..9 {
        app.click("Step");
    }
    assert!(
        app.texts()
            .iter()
            .any(|line| line.ends_with("Kettle -> HeatBar: update")),
        "{:?}",
        app.texts()
    );

    app.leave();
    assert_is_in_docs("tracer.png", &app.screenshot());
}

#[test]
fn the_bars_heed_votes_and_not_the_question() {
    let mut app = start(3);
    let typing = app.trace(|app| {
        app.type_text("!").key(Key::Backspace);
    });
    assert!(typing.filtered("display Bars").messages().is_empty());

    app.click("Yes").click("No");
    assert!(app.shows("4 to 2"));
    assert_picture(3, &app);
}

#[test]
fn the_plan_zooms_about_the_pointer_and_keeps_its_proportions() {
    let mut app = start(4);
    assert_picture(4, &app);

    let plan = app.top_view().sub_views().nth(1).unwrap().id();
    let map = |app: &Harness| app.ui().view(plan).display_transformation();
    let before = map(&app);
    let pointer = Point::new(300.0, 100.0);
    app.move_to(pointer).wheel(-2);
    let after = map(&app);
    let point_before = before.apply_inverse(pointer);
    let point_after = after.apply_inverse(pointer);
    assert!(point_before.distance_to(point_after) < 1e-9);
    assert!((after.scale().x / before.scale().x - 1.44).abs() < 1e-9);

    app.resize(900, 300);
    let scale = map(&app).scale();
    assert!((scale.x - scale.y).abs() < 1e-9);
}

#[test]
fn discs_are_added_dragged_and_thrown_away() {
    let mut app = start(5);
    app.click((280, 60)).drag((75, 60), (95, 140));
    assert_eq!(
        model::<Vec<Point>>(&app),
        [(90, 140), (150, 110), (280, 60)].map(Point::from)
    );
    assert_picture(5, &app);

    app.drag((280, 60), (500, 60)).click("No");
    assert_eq!(model::<Vec<Point>>(&app)[2], (280, 60).into());

    app.drag((280, 60), (500, 60)).click("Yes");
    assert_eq!(model::<Vec<Point>>(&app).len(), 2);
}

#[test]
fn the_browser_shows_accepts_and_asks() {
    let mut app = start(6);
    assert_picture(6, &app);

    app.click((300, 250))
        .type_text(".")
        .click("Kettle>>empty")
        .click("Keep editing");
    app.click((300, 250))
        .key(Keystroke::command('s'))
        .click("Kettle>>empty")
        .click("Kettle>>heat");
    assert!(app.shows("self changed: #degrees."));

    app.click_with(MouseButton::Yellow, "Kettle>>heat")
        .click("count");
    assert!(app.shows("3 methods"));
}

#[test]
fn the_count_of_primes_can_be_stopped_and_the_program_then_sleeps() {
    let mut app = start(7);
    app.click("Start").click("Stop");
    // The harness gives a busy task a thousand steps at each input, so it gets this far on any
    // machine.
    assert!(app.shows("17993 primes below 200100"), "{:?}", app.texts());
    assert_eq!(app.next_wake_up(), None);
    assert_picture(7, &app);
}

#[test]
fn both_knobs_move_the_value_alike() {
    let mut app = start(8);
    app.drag((50, 50), (80, 50))
        .drag((250, 50), (262, 50))
        .move_to((300, 50));
    assert!(app.shows("Polling: 42"));
    assert_picture(8, &app);
}
