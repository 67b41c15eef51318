//! Models, aspects, and the delivery of updates.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::*;

type Pair = (i32, i32);
const LEFT: Aspect<Pair, i32> = Aspect::new("left", |pair| pair.0);
const RIGHT: Aspect<Pair, i32> = Aspect::new("right", |pair| pair.1);

#[test]
fn a_method_announces_what_it_returns() {
    let app = Harness::new();
    let log = Log::default();
    let pair = app.ui().model((0, 0));
    let heard = log.clone();
    pair.on_change(&app, move |_, update| {
        heard.add(update.aspect_name().unwrap_or("all"));
    });

    pair.perform(&app, |_| ()).unwrap();
    pair.perform(&app, |_| RIGHT).unwrap();
    pair.perform(&app, |_| Changed::aspect(LEFT).and(RIGHT))
        .unwrap();
    pair.perform(&app, |_| Changed::nothing()).unwrap();
    let refusal = pair.perform(&app, |_| Err::<(), _>("no")).unwrap_err();

    assert_eq!(log.take(), ["all", "right", "left", "right"]);
    assert_eq!(refusal.to_string(), "no");
}

#[test]
fn a_parameter_is_given_only_for_its_own_aspect() {
    let app = Harness::new();
    let log = Log::default();
    let pair = app.ui().model((0, 0));
    let heard = log.clone();
    pair.on_change(&app, move |_, update| {
        let left = update.parameter(LEFT);
        let right = update.parameter(RIGHT);
        heard.add(format!("{left:?} {right:?}"));
    });
    pair.changed_with(&app, LEFT, 7);
    pair.changed(&app);
    assert_eq!(log.take(), ["Some(7) None", "None None"]);
}

#[test]
fn a_view_heeds_only_its_aspect_and_a_quiet_change_tells_nobody() {
    let mut app = window();
    let pair = app.ui().model((1, 2));
    let label = DisplayTextView::showing_aspect(pair, LEFT);
    add(&mut app, label, Frame::rows(0.0, 0.5));
    let label = DisplayTextView::showing_aspect(pair, RIGHT);
    add(&mut app, label, Frame::rows(0.5, 1.0));
    app.set_catching_mistakes(false);
    pair.change_quietly(&app, |pair| *pair = (3, 4));
    app.settle();
    assert_eq!(app.texts(), ["1", "2"]);

    pair.changed_aspect(&app, RIGHT);
    app.settle();
    assert_eq!(app.texts(), ["1", "4"]);
}

#[test]
fn with_a_passive_model_the_controller_tells_the_view() {
    struct Plain(Model<String>);
    impl View for Plain {
        fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
            canvas.text(&self.0.get(view), (0, 0), Font::default(), Color::BLACK);
        }
    }
    let mut app = window();
    let text = app.ui().model(String::from("a"));
    let view = add(&mut app, Plain(text), Frame::FULL);
    app.ui().view(view).set_controller(on_red(async move |cx| {
        text.change_quietly(cx, |text| text.push('b'));
        cx.view().invalidate();
    }));
    app.click(view);
    assert!(app.shows("ab"));
    assert!(text.dependents(&app).is_empty());
    assert_no_stale_pixel(&app);
}

#[test]
fn a_change_flows_through_models_that_depend_on_models() {
    let app = Harness::new();
    let [first, doubled, plus_one] = [0; 3].map(|n| app.ui().model(n));
    doubled.depend_on(&app, first, |own, subject, _| *own = subject * 2);
    plus_one.depend_on(&app, doubled, |own, subject, _| *own = subject + 1);
    first.set(&app, 20);
    assert_eq!(plus_one.get(&app), 41);
}

#[test]
fn updates_wait_until_every_loan_has_ended() {
    let app = Harness::new();
    let log = Log::default();
    let outer = app.ui().model(0);
    let inner = app.ui().model(0);
    let heard = log.clone();
    inner.on_change(&app, move |ui, _| heard.add(outer.get(ui)));
    outer.change(&app, |outer| {
        inner.set(&app, 1);
        *outer = 5;
    });
    assert_eq!(log.take(), ["5"]);
}

#[test]
fn a_dependent_in_mid_update_gets_the_next_one_when_it_returns() {
    let app = Harness::new();
    let log = Log::default();
    let level = app.ui().model(0);
    let heard = log.clone();
    level.on_change(&app, move |ui, _| {
        heard.add(format!("begin {}", level.get(ui)));
        if level.get(ui) > 10 {
            level.set(ui, 10);
        }
        heard.add("end");
    });
    level.on_change(&app, log.listener("other"));
    level.set(&app, 99);
    assert_eq!(
        log.take(),
        ["begin 99", "other", "end", "begin 10", "end", "other"]
    );
}

#[test]
fn changing_the_dependents_in_an_update_neither_skips_nor_adds_one() {
    let app = Harness::new();
    let log = Log::default();
    let model = app.ui().model(());
    let later = log.clone();
    model.on_change(&app, move |ui, _| {
        model.dependents(ui)[0].remove(ui);
        model.on_change(ui, later.listener("added"));
    });
    model.on_change(&app, log.listener("second"));
    model.changed(&app);
    assert_eq!(log.take(), ["second"]);

    model.changed(&app);
    assert_eq!(log.take(), ["second", "added"]);
}

#[test]
fn an_endless_cycle_stops_with_an_error_that_names_it() {
    #[derive(Debug)]
    struct Hen(u32);
    #[derive(Debug)]
    struct Egg(u32);
    let mut app = Harness::new();
    let hen = app.ui().model(Hen(0));
    let egg = app.ui().model(Egg(0));
    egg.depend_on(&app, hen, |egg, hen, _| egg.0 = hen.0 + 1);
    let back = hen.depend_on(&app, egg, |hen, egg, _| hen.0 = egg.0 + 1);
    hen.changed(&app);
    let faults = app.take_faults();
    assert!(
        faults[0]
            .message
            .contains("Egg changed and updated Hen; Hen changed and updated Egg"),
        "{faults:?}"
    );

    back.remove(&app);
    hen.set(&app, Hen(1));
    assert_eq!(egg.read(&app, |egg| egg.0), 2);
}

#[test]
fn many_dependents_that_all_change_the_model_for_ever_still_stop() {
    let mut app = Harness::new();
    let count = app.ui().model(0_u64);
    for _ in 0..20 {
        count.on_change(&app, move |ui, _| count.change(ui, |count| *count += 1));
    }
    count.changed(&app);
    assert!(app.take_faults()[0].message.contains("endless cycle"));
}

#[test]
fn a_chain_too_long_for_the_stack_is_an_error() {
    let mut app = Harness::new();
    let chain: Vec<_> = (0..10_000).map(|_| app.ui().model(0)).collect();
    for pair in chain.windows(2) {
        pair[1].depend_on(&app, pair[0], |own, subject, _| *own = *subject);
    }
    chain[0].set(&app, 1);
    assert!(
        app.take_faults()[0]
            .message
            .contains("nest more than 256 deep")
    );
    assert_eq!(chain[256].get(&app), 1);
    assert_eq!(chain[257].get(&app), 0);
}

#[test]
fn a_stale_or_foreign_handle_reaches_nothing() {
    let app = Harness::new();
    let other = Harness::new();
    let old = app.ui().model(1);
    other.ui().model(2);
    assert!(old.try_read(&other, |count| *count).is_err());

    old.free(&app);
    let new = app.ui().model(3);
    assert!(
        old.try_change(&app, |count| *count = 4)
            .unwrap_err()
            .to_string()
            .starts_with("this i32 is gone")
    );
    assert_eq!(new.get(&app), 3);
}

#[test]
fn reading_a_bound_field_is_no_change() {
    let mut app = Harness::new();
    let pair = app.ui().model((1, 2));
    let first = pair.field(|pair| &mut pair.0);
    let waiter = app.ui().fork(async |ui| ui.next_change().await).id();
    app.settle();

    assert_eq!(first.get(&app), 1);
    app.settle();
    assert!(waiter.is_running(&app));

    assert_eq!(first.set(&app, 3), Ok(()));
    app.settle();
    assert!(!waiter.is_running(&app));
}
