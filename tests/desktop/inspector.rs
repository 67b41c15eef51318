//! The inspector, on models, views and controllers.

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use crate::support::*;

#[derive(Debug)]
struct Kettle {
    degrees: f64,
    #[expect(dead_code, reason = "only inspected")]
    owners: Vec<&'static str>,
}

/// Returns the inspectors of the present window, from the top.
fn inspectors(app: &Harness) -> Vec<Model<Inspector>> {
    views::<InspectorView>(app)
        .into_iter()
        .map(|view| app.ui().view(view).model().unwrap().of_type(app).unwrap())
        .collect()
}

fn titles(app: &Harness) -> Vec<String> {
    inspectors(app)
        .into_iter()
        .map(|inspector| inspector.read(app, |inspector| inspector.title().into()))
        .collect()
}

#[track_caller]
fn value(app: &Harness, inspector: Model<Inspector>, field: &str) -> String {
    inspector
        .read(app, |inspector| inspector.value_of(field).map(String::from))
        .unwrap()
}

/// Chooses "inspect" on a field, and frames the new window if the look asks for that.
fn follow(app: &mut Harness, field: &str) {
    app.click(field);
    choose(app, Yellow, field, "inspect");
    frame_if_classic(app);
}

fn frame_if_classic(app: &mut Harness) {
    if Look::is_classic(&*app) {
        app.click((100, 60));
    }
}

#[test]
fn debug_is_all_a_model_needs_and_its_fields_stay_live_even_when_changed_quietly() {
    in_each_hosting(|app| {
        let kettle = app.ui().model(Kettle {
            degrees: 20.0,
            owners: vec!["Polly", "Sukey"],
        });
        Inspector::open(app.ui(), kettle);
        app.settle();
        let inspector = inspectors(app)[0];
        inspector.read(&*app, |inspector| {
            assert_eq!(
                inspector.field_names(),
                ["self", "dependents", "degrees", "owners"]
            );
        });
        app.click("degrees");
        assert!(app.shows("20.0"));

        kettle.change_quietly(&*app, |kettle| kettle.degrees = 99.5);
        app.settle();
        assert!(app.shows("99.5"));
        assert!(app.next_wake_up().is_none());

        follow(app, "owners");
        assert_eq!(titles(app), ["Kettle.owners"]);
        assert_eq!(value(app, inspectors(app)[0], "1"), "\"Sukey\"");

        kettle.free(&*app);
        app.settle();
        assert_eq!(value(app, inspector, "self"), "a freed model");
    });
}

#[test]
fn a_model_with_no_debug_shows_its_type() {
    struct Secret;
    let app = Harness::open(|ui| {
        Inspector::open(ui, ui.opaque_model(Secret));
    });
    assert_eq!(value(&app, inspectors(&app)[0], "self"), "Secret");
}

#[test]
fn a_huge_model_shows_its_start_and_the_rest_is_never_printed() {
    struct Counted(Rc<Cell<usize>>);
    impl fmt::Debug for Counted {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.set(self.0.get() + 1);
            f.write_str("a rather long item of a list")
        }
    }
    let printed = Rc::new(Cell::new(0));
    let items: Vec<_> = (0..1_000_000).map(|_| Counted(printed.clone())).collect();
    let app = Harness::open(|ui| {
        Inspector::open(ui, ui.model(items));
    });
    assert!(app.shows("a rather long item of a list,"));
    assert!(value(&app, inspectors(&app)[0], "self").ends_with('…'));
    assert!(
        printed.get() < 100_000,
        "{} items were printed",
        printed.get()
    );
}

#[test]
fn the_blue_menu_inspects_the_triad_and_the_controller_that_has_control() {
    in_each_hosting(|app| {
        let top = workspace(app, "w", "words", (590, 480));
        choose(app, Blue, top, "inspect");
        frame_if_classic(app);
        assert_eq!(
            titles(app),
            [
                "StringHolder",
                "StandardSystemView",
                "ScratchController<StringHolder>"
            ]
        );

        let triad = inspectors(app);
        assert_eq!(value(app, triad[0], "contents"), "\"words\"");

        follow(app, "paneInControl");
        assert_eq!(
            titles(app),
            ["StringHolder", "StringHolderView", "ParagraphEditor"]
        );

        let pane = inspectors(app);
        assert_eq!(value(app, pane[2], "hasControl"), "false");

        app.switch_to("w").click(top).key('!').resize(250, 150);
        assert_eq!(
            [
                value(app, pane[2], "hasControl"),
                value(app, pane[1], "paragraph")
            ],
            ["true", "\"words!\""]
        );
        assert_eq!(value(app, triad[1], "window"), "0@0 corner: 250@150");
    });
}

/// Burbeck's exercise, as he describes it.
#[test]
fn inspectors_lead_from_the_transcripts_dependents_to_its_view_and_on_to_the_same_model() {
    in_each_hosting(|app| {
        Transcript::open(app.ui(), None);
        Transcript::of(&*app).show("the same text");
        Inspector::open(app.ui(), Transcript::of(&*app).collector());
        app.settle();
        follow(app, "dependents");
        assert!(app.shows("0 StandardSystemView"));

        follow(app, "1 TextCollectorView");
        assert_eq!(
            titles(app),
            ["TextCollector", "TextCollectorView", "ParagraphEditor"]
        );
        assert_eq!(
            value(app, inspectors(app)[0], "contents"),
            "\"the same text\""
        );

        follow(app, "superView");
        assert_eq!(
            titles(app),
            [
                "TextCollector",
                "StandardSystemView",
                "StandardSystemController"
            ]
        );
        assert_eq!(
            value(app, inspectors(app)[0], "contents"),
            "\"the same text\""
        );

        follow(app, "subViews");
        assert!(app.shows("0 TextCollectorView"));
    });
}

#[test]
fn inspectors_of_inspectors_come_to_rest() {
    let mut app = desktop(Theme::light());
    Inspector::open(app.ui(), app.ui().model(1));
    for _ in 0..3 {
        app.settle();
        let value_pane = views::<TextView>(&app)[0];
        Inspector::open_triad(app.ui().view(value_pane));
    }
    app.settle();
    assert_eq!(app.next_wake_up(), None);
}

#[test]
fn fields_that_are_not_shown_are_said_to_be_missing_and_a_debug_that_panics_says_so() {
    struct Broken;
    impl fmt::Debug for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            panic!("cannot print")
        }
    }
    let mut app = Harness::open(|ui| {
        Inspector::open(ui, ui.model((vec![0; 100_000], "last")));
    });
    inspectors(&app)[0].read(&app, |inspector| {
        assert_eq!(inspector.field_names(), ["self", "dependents", "0", "…"]);
    });
    Inspector::open(app.ui(), app.ui().model((7, Broken)));
    app.settle();
    let inspector = inspectors(&app)[0];
    assert!(value(&app, inspector, "self").ends_with("(Debug panicked here)"));
    assert_eq!(value(&app, inspector, "0"), "7");
}
