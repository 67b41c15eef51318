use std::io::Write;

use crate::support::*;

fn contents(app: &Harness) -> String {
    Transcript::of(app).collector().get(app).contents().into()
}

#[test]
fn it_collects_with_no_window_open_and_outlives_one() {
    in_each_hosting(|app| {
        Transcript::of(&*app).show_line("early");
        Transcript::open(app.settle().ui(), None);
        assert!(app.settle().shows("early"));
        Transcript::of(app.close_window()).show("late");
        assert_eq!(contents(app.settle()), "early\nlate");
    });
}

#[test]
fn threads_write_whole_lines_in_their_own_order() {
    let mut app = Harness::open(|ui| _ = Transcript::open(ui, None));
    let write = |thread| {
        let mut transcript = Transcript::of(&app);
        std::thread::spawn(move || {
            (0..500).for_each(|n| writeln!(transcript, "{thread} {n}").unwrap())
        })
    };
    let threads = ["a", "b", "c"].map(write);
    app.wait_until(|app| contents(app).lines().count() == 1500);
    threads
        .into_iter()
        .for_each(|thread| thread.join().unwrap());
    for thread in ["a ", "b ", "c "] {
        assert!(
            contents(&app)
                .lines()
                .filter_map(|line| line.strip_prefix(thread)?.parse::<i32>().ok())
                .eq(0..500)
        );
    }
}

#[test]
fn a_flood_keeps_only_its_end_and_never_joins_text_across_a_gap() {
    let mut app = Harness::open(|ui| _ = Transcript::open(ui, None));
    let (transcript, pane) = (Transcript::of(&app), views::<TextView>(&app)[0]);
    for n in 0..200_000 {
        transcript.show_line(n);
        if n % 30_011 == 0 || n > 199_990 {
            app.settle();
        }
    }
    let kept = contents(&app);
    assert!(
        kept.len() <= TextCollector::DEFAULT_LIMIT
            && text_of(&app, pane) == kept
            && app.shows("199999")
    );
    assert!(
        kept.lines()
            .rev()
            .map(|line| line.parse::<i32>().unwrap())
            .eq((0..200_000).rev().take(kept.lines().count()))
    );
}

#[test]
fn a_character_that_is_split_between_writes_arrives_whole() {
    let mut app = Harness::new();
    let mut transcript = Transcript::of(&app);
    [&b"a\xe2"[..], b"\x82", b"\xac\xff", b"b"]
        .into_iter()
        .for_each(|bytes| transcript.write_all(bytes).unwrap());
    assert_eq!(contents(app.settle()), "a€\u{fffd}b");
}

#[test]
fn it_keeps_the_users_edits_and_place_and_follows_again_at_the_end() {
    let mut app = Harness::open(|ui| _ = Transcript::open(ui, None));
    let (transcript, pane) = (Transcript::of(&app), views::<TextView>(&app)[0]);
    app.type_text("mine\n");
    (0..50).for_each(|n| transcript.show_line(n));
    assert!(app.settle().shows("49") && text_of(&app, pane).starts_with("mine\n0\n"));
    app.move_to(pane).wheel(-100);
    transcript.show_line("unseen");
    assert!(app.settle().shows("mine") && !app.shows("unseen"));
    app.wheel(100);
    (0..20).for_each(|n| transcript.show_line(format_args!("more {n}")));
    assert!(app.settle().shows("more 19") && app.stale_pixel().is_none());
}

/// Burbeck's exercise.
#[test]
fn from_its_dependents_to_its_view_to_that_views_super_view_the_model_is_the_same() {
    in_each_hosting(|app| {
        Transcript::open(app.ui(), None);
        let (ui, collector) = (app.ui(), Transcript::of(&*app).collector());
        let view_of = |each: Dependency| {
            if let Some(DependentKind::View(view)) = each.dependent(ui) {
                ui.view(view)
            } else {
                panic!()
            }
        };
        let dependents: Vec<_> = collector.dependents(ui).into_iter().map(view_of).collect();
        assert_eq!(
            dependents
                .iter()
                .map(|view| view.type_name())
                .collect::<Vec<_>>(),
            ["StandardSystemView", "TextCollectorView"]
        );
        assert_eq!(dependents[1].super_view(), Some(dependents[0]));
        assert_eq!(
            [dependents[0].model(), dependents[1].model()],
            [Some(*collector); 2]
        );
    });
}
