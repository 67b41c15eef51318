//! Files that are dropped from other programs.

use std::convert::Infallible;
use std::fs;
use std::path::PathBuf;
use std::time::Duration;

use smalltalk_mvc::documents::DocumentKind;
use smalltalk_mvc::dragging::{AcceptDrops, DroppedFiles};
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::recording::Recording;
use smalltalk_mvc::testing::Harness;

use crate::hosting::in_each_hosting;
use crate::support::*;

/// What a view was given, and where.
#[derive(Clone, Debug, PartialEq)]
struct Received {
    paths: Vec<PathBuf>,
    at: Point,
}

type Log = Model<Vec<Received>>;

fn receiver(log: Log, view: impl IntoView) -> impl IntoView {
    let receive = async move |files: DroppedFiles, cx: Control<'_>| {
        let received = Received {
            paths: files.paths,
            at: cx.cursor_in_view(),
        };
        log.change(cx, |log| log.push(received));
    };
    view.accepting_drops_if(
        |files: &DroppedFiles| files.has_extension(&["png"]),
        receive,
    )
}

/// Opens a window whose left half is an editable table, and whose right half takes pictures.
fn open(ui: &Ui) -> (Log, ViewId) {
    let log = ui.model(Vec::new());
    let table = TableView::on(ui.model(words("cell")), Vec::len)
        .column("", |cells, row| cells[row].clone())
        .editable(|cells, row, text| cells[row] = text.into());
    let top = ui.top_view(log, "Album").size(800, 400);
    top.add_sub_view(table, Frame::columns(0.0, 0.5));
    let well = top.add_sub_view(receiver(log, PlainView), Frame::columns(0.5, 1.0));
    top.open();
    (log, well.id().as_any())
}

#[test]
fn several_files_are_one_drop_at_its_point_and_one_step() {
    in_each_hosting(|app| {
        let (log, well) = open(app.ui());
        let history = History::of(app.ui(), log);
        let origin = app.settle().ui().view(well).display_box().origin();
        app.drop_files(["/a.PNG", "/b.txt"], origin + Point::new(30.0, 40.0));
        let expected = Received {
            paths: vec!["/a.PNG".into(), "/b.txt".into()],
            at: Point::new(30.0, 40.0),
        };
        assert_eq!(log.get(&*app), [expected]);
        assert_eq!(undo_name(app, history).as_deref(), Some("Drop"));

        app.drop_files(["/b.txt"], well)
            .drop_files(["/a.png"], "cell");
        assert_eq!(log.get(&*app).len(), 1);
    });
}

#[test]
fn the_target_is_highlighted_while_files_that_it_wants_hover() {
    let (mut app, (_, well)) = Harness::open_returning(open);
    let census = app.ui().census();
    assert!(is_highlighted(app.hover_files(["/a.png"], well), well));
    assert_eq!(app.advance(Duration::from_secs(2)).next_wake_up(), None);
    assert!(!is_highlighted(app.hover_files(["/a.txt"], well), well));
    assert!(!is_highlighted(
        app.hover_files(["/a.png"], well).withdraw_files(),
        well
    ));
    assert!(!is_highlighted(app.drop_files(["/a.png"], well), well));
    assert_eq!(app.ui().census().views, census.views);
    assert_eq!(app.ui().census().tasks, census.tasks);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_drop_behind_a_dialog_is_refused_aloud_and_one_on_the_dialog_is_taken() {
    in_each_hosting(|app| {
        let (log, well) = open(app.ui());
        let own_log = app.ui().model(Vec::new());
        app.with_control(async move |cx| {
            let content = receiver(own_log, DisplayTextView::new("Here"));
            Dialog::new("Choose").start_up(cx, content).await
        });

        let behind = app.ui().view(well).shown_box().corner() - Point::new(5.0, 5.0);
        app.drop_files(["/a.png"], behind);
        assert!(app.texts().join(" ").contains("Close the dialog first"));
        app.key(Key::Enter).drop_files(["/b.png"], "Here");
        assert_eq!(own_log.get(&*app).len(), 1);
        assert!(app.shows("Choose"));
        assert!(!app.click("Cancel").shows("Choose"));
        assert_eq!(log.get(&*app), []);
    });
}

#[test]
fn a_drop_first_enters_a_cell_or_closes_a_menu() {
    let (mut app, (log, well)) = Harness::open_returning(open);
    app.click("cell")
        .type_text("typed")
        .drop_files(["/a.png"], well);
    assert!(app.described(Role::Cell, "typed").is_some());
    assert_eq!(log.get(&app).len(), 1);

    app.with_control(async |cx| PopUpMenu::new(["Item"]).start_up(cx).await);
    assert!(!app.drop_files(["/a.png"], well).shows("Item"));
    assert_eq!(log.get(&app).len(), 2);
}

#[test]
fn drops_are_recorded_and_replayed_whatever_their_names() {
    let paths = [
        "/a \"b\" \\ 100%.png",
        "/\n0.000 1 close\n.png",
        "/größe.png",
    ];
    let (mut app, (log, well)) = Harness::open_returning(open);
    let recording = app.record(|app| {
        app.hover_files(paths, well)
            .withdraw_files()
            .drop_files(paths, well);
    });

    let (mut again, (second_log, _)) = Harness::open_returning(open);
    again
        .replay(&recording.to_string().parse().unwrap())
        .unwrap();
    assert_eq!(second_log.get(&again), log.get(&app));
    assert_eq!(log.get(&app)[0].paths, paths.map(PathBuf::from));
}

#[test]
fn a_bad_line_for_files_is_refused() {
    for (line, problem) in [
        ("files drop 1 2", "a quoted path"),
        ("files drop 1 2 \"100%\"", "%25"),
        ("files throw", "enter, move, leave or drop"),
        ("guest 1 files drop 1 2 \"/a\"", "an event"),
    ] {
        let text = format!("smalltalk-mvc recording 1\n0.000 1 {line}");
        let error = text.parse::<Recording>().unwrap_err().to_string();
        assert!(
            error.contains("line 2") && error.contains(problem),
            "{error}"
        );
    }
}

#[test]
fn a_documents_window_opens_the_files_of_its_kind_that_no_view_takes() {
    let folder = tempfile::tempdir().unwrap();
    let paths = ["one.note", "two.NOTE", "other.txt"].map(|name| folder.path().join(name));
    for path in &paths {
        fs::write(path, "words").unwrap();
    }
    let (mut app, log) = Harness::open_returning(|ui| {
        let log = ui.model(Vec::new());
        let read = |text: &str| Ok::<_, Infallible>(String::from(text));
        let kind = DocumentKind::text("Note", "note", read, String::clone);
        let kind = kind.window(move |top, _| {
            top.content(receiver(log, PlainView));
        });
        kind.start(ui);
        log
    });

    app.drop_files(["/a.png"], (50, 50))
        .drop_files(&paths, (50, 50));
    assert_eq!(log.get(&app).len(), 1);
    let labels = app.window_labels();
    assert_eq!(labels.len(), 2);
    assert!(
        labels[0].contains("one") && labels[1].contains("two"),
        "{labels:?}"
    );

    app.drop_files([folder.path().join("gone.note")], (50, 50));
    assert!(app.texts().join(" ").contains("gone.note"));
}
