//! The transcript, written from any thread.

use std::io::Write;

use crate::support::*;

fn contents(app: &Harness) -> String {
    Transcript::of(app).collector().get(app).contents().into()
}

#[test]
fn it_collects_with_no_window_open_and_outlives_one() {
    in_each_hosting(|app| {
        Transcript::of(&*app).show_line("early");
        app.settle();
        Transcript::open(app.ui(), None);
        app.settle();
        assert!(app.shows("early"));

        app.close_window();
        Transcript::of(&*app).show("late");
        app.settle();
        assert_eq!(contents(app), "early\nlate");
    });
}

#[test]
fn threads_write_whole_lines_in_their_own_order() {
    let mut app = Harness::open(|ui| {
        Transcript::open(ui, None);
    });
    let write = |thread| {
        let mut transcript = Transcript::of(&app);
        std::thread::spawn(move || {
            for n in 0..500 {
                writeln!(transcript, "{thread} {n}").unwrap();
            }
        })
    };
    let threads = ["a", "b", "c"].map(write);
    app.wait_until(|app| contents(app).lines().count() == 1500);
    for thread in threads {
        thread.join().unwrap();
    }
    for thread in ["a ", "b ", "c "] {
        let text = contents(&app);
        let numbers = text
            .lines()
            .filter_map(|line| line.strip_prefix(thread)?.parse::<i32>().ok());
        assert!(numbers.eq(0..500));
    }
}

#[test]
fn a_flood_keeps_only_its_end_and_never_joins_text_across_a_gap() {
    let mut app = Harness::open(|ui| {
        Transcript::open(ui, None);
    });
    let transcript = Transcript::of(&app);
    let pane = views::<TextView>(&app)[0];
    for n in 0..200_000 {
        transcript.show_line(n);
        if n % 30_011 == 0 || n > 199_990 {
            app.settle();
        }
    }
    let kept = contents(&app);
    assert!(kept.len() <= TextCollector::DEFAULT_LIMIT);
    assert!(text_of(&app, pane) == kept);
    assert!(app.shows("199999"));

    let from_the_end = kept.lines().rev().map(|line| line.parse::<i32>().unwrap());
    assert!(from_the_end.eq((0..200_000).rev().take(kept.lines().count())));
}

#[test]
fn a_character_that_is_split_between_writes_arrives_whole() {
    let mut app = Harness::new();
    let mut transcript = Transcript::of(&app);
    for bytes in [&b"a\xe2"[..], b"\x82", b"\xac\xff", b"b"] {
        transcript.write_all(bytes).unwrap();
    }
    app.settle();
    assert_eq!(contents(&app), "a€\u{fffd}b");
}

#[test]
fn it_keeps_the_users_edits_and_place_and_follows_again_at_the_end() {
    let mut app = Harness::open(|ui| {
        Transcript::open(ui, None);
    });
    let transcript = Transcript::of(&app);
    let pane = views::<TextView>(&app)[0];
    app.type_text("mine\n");
    for n in 0..50 {
        transcript.show_line(n);
    }
    app.settle();
    assert!(app.shows("49"));
    assert!(text_of(&app, pane).starts_with("mine\n0\n"));

    app.move_to(pane).wheel(-100);
    transcript.show_line("unseen");
    app.settle();
    assert!(app.shows("mine"));
    assert!(!app.shows("unseen"));

    app.wheel(100);
    for n in 0..20 {
        transcript.show_line(format_args!("more {n}"));
    }
    app.settle();
    assert!(app.shows("more 19"));
    assert!(app.stale_pixel().is_none());
}

/// Burbeck's exercise.
#[test]
fn from_its_dependents_to_its_view_to_that_views_super_view_the_model_is_the_same() {
    in_each_hosting(|app| {
        Transcript::open(app.ui(), None);
        let ui = app.ui();
        let collector = Transcript::of(&*app).collector();
        let view_of = |dependency: Dependency| match dependency.dependent(ui) {
            Some(DependentKind::View(view)) => ui.view(view),
            _ => panic!("a dependent is no view"),
        };
        let dependents: Vec<_> = collector.dependents(ui).into_iter().map(view_of).collect();
        let names: Vec<_> = dependents.iter().map(|view| view.type_name()).collect();
        assert_eq!(names, ["StandardSystemView", "TextCollectorView"]);
        assert_eq!(dependents[1].super_view(), Some(dependents[0]));
        assert_eq!(
            [dependents[0].model(), dependents[1].model()],
            [Some(*collector); 2]
        );
    });
}
