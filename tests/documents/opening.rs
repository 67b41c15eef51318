//! Starting, *New*, *Open*, titles and further windows.

use std::time::Duration;

use smalltalk_mvc::documents::{Document, DocumentError};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::tasks::Job;
use smalltalk_mvc::testing::Harness;

use crate::support::{Home, Note, User, drafted_notes, edit, notes};

fn start_long_job(app: &Harness, note: Note) -> Model<Job> {
    let job = note.shared::<Job>(app);
    job.start(app, "Wait", async |ui| {
        ui.delay(Duration::from_mins(1)).await;
        Err("It took too long.")
    });
    job
}

#[test]
fn an_untouched_document_is_idle_and_makes_no_file() {
    let home = Home::new();
    let mut app = Harness::open(|ui| {
        home.install(ui);
        let plain = notes().window(|top, note| _ = top.content(DisplayTextView::on(note.value())));
        plain.start(ui);
    });
    assert_eq!(app.window_labels(), ["Untitled"]);
    assert_eq!(app.come_back().prompt(), "");
    assert_eq!(app.next_wake_up(), None);
    assert_eq!(app.ui().census().tasks, 0);
    assert_eq!(home.path("").read_dir().unwrap().count(), 0);

    assert!(Note::of(app.top_view()).is_some());
    assert_eq!(Document::<u32>::of(app.top_view()), None);
}

#[test]
fn the_first_value_is_only_for_the_first_window() {
    let home = Home::new();
    let (mut app, first) = home.run(&notes().starting_with("sample".into()), &[]);
    assert_eq!(first.value().get(&app), "sample");
    app.command('n');
    assert_eq!(app.window_labels(), ["Untitled", "Untitled 2"]);
    assert_eq!(Note::of(app.top_view()).unwrap().value().get(&app), "");
}

#[test]
fn the_mark_follows_edits_and_undo_in_every_window() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    app.file_menu("New Window");
    assert_eq!(app.window_labels(), ["a.txt", "a.txt (2)"]);
    edit(&mut app, note, "milk");
    assert_eq!(app.window_labels(), ["a.txt *", "a.txt * (2)"]);
    app.command('z');
    assert_eq!(app.window_labels(), ["a.txt", "a.txt (2)"]);
    assert_eq!(app.stale_pixel(), None);

    app.switch_to("a.txt").command('w');
    assert_eq!(app.window_labels(), ["a.txt"]);
}

#[test]
fn open_uses_an_untouched_window_and_otherwise_a_new_one() {
    let home = Home::new();
    home.write("a.txt", "tea");
    home.write("b.txt", "milk");
    let (mut app, note) = home.start();
    app.command('o').name_file("a.txt");
    assert_eq!(app.window_labels(), ["a.txt"]);
    assert_eq!(note.value().get(app.command('z')), "tea");

    app.command('o').name_file("b.txt");
    assert_eq!(app.window_labels(), ["a.txt", "b.txt"]);
}

#[test]
fn open_leaves_a_window_that_has_pending_input_or_a_job() {
    let home = Home::new();
    home.write("a.txt", "tea");
    let (mut app, note) = home.run(&drafted_notes(), &[]);
    app.type_text("draft").command('o').name_file("a.txt");
    assert_eq!(app.window_labels(), ["Untitled *", "a.txt"]);
    assert_eq!(note.value().get(&app), "draft");

    let (mut app, note) = home.start();
    start_long_job(&app, note);
    app.command('o').name_file("a.txt");
    assert_eq!(app.window_labels(), ["Untitled", "a.txt"]);
}

#[test]
#[cfg(unix)]
fn a_file_that_is_open_is_raised_under_any_name() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    std::os::unix::fs::symlink("a.txt", home.path("soft.txt")).unwrap();
    std::fs::hard_link(home.path("a.txt"), home.path("hard.txt")).unwrap();
    home.write("sub/other", "");
    app.command('n');

    for name in ["a.txt", "soft.txt", "hard.txt", "sub/../a.txt"] {
        app.switch_to("Untitled").command('o').name_file(name);
        assert_eq!(app.window_labels(), ["Untitled", "a.txt"], "{name}");
        assert_eq!(Note::of(app.top_view()), Some(note));
    }
}

#[test]
fn each_path_is_opened_and_each_failure_is_told() {
    let home = Home::new();
    home.write("a.txt", "tea");
    home.write("b.txt", "bad");
    let (mut app, _) = home.run(&notes(), &["gone.txt", "a.txt", "b.txt", "a.txt"]);
    assert_eq!(app.window_labels(), ["a.txt"]);
    assert_eq!(app.prompt(), "Cannot open gone.txt: there is no such file.");
    assert_eq!(
        app.click("OK").prompt(),
        "Cannot open b.txt: Line 1 is bad."
    );
}

#[test]
fn a_bad_path_gives_an_empty_window() {
    let home = Home::new();
    let (mut app, note) = home.run(&notes().starting_with("sample".into()), &["gone.txt"]);
    assert_eq!(app.click("OK").window_labels(), ["Untitled"]);
    assert_eq!(note.value().get(&app), "");
}

#[test]
#[cfg(target_os = "linux")]
fn a_name_need_not_be_unicode() {
    use std::os::unix::ffi::OsStrExt;

    let home = Home::new();
    let path = home.write(std::ffi::OsStr::from_bytes(b"caf\xe9 100%\n.txt"), "tea");
    let (mut app, note) = Harness::open_returning(|ui| {
        home.install(ui);
        notes().start_with(ui, [&path])
    });
    edit(&mut app, note, "milk");
    app.rest();
    drop(app);

    let (mut app, _) = home.start();
    app.click("Recover").command('s');
    assert_eq!(home.read(&path), "milk");
    drop(app);

    let (mut app, _) = home.start();
    app.file_menu("Open Recent")
        .click("caf\u{fffd} 100%\u{fffd}.txt");
    assert_eq!(Note::of(app.top_view()).unwrap().path(&app), Some(path));
}

#[test]
fn an_import_reads_on_a_thread_and_can_tell_of_failure() {
    let home = Home::new();
    let (mut app, note) = home.start_on("tea");
    let paths = [home.write("b.txt", ", milk"), home.write("c.txt", "bad")];
    let job = note.shared::<Job>(&app);
    job.start(&app, "Import", async move |ui| {
        for path in paths {
            let more = note.read_file(ui, path).await?;
            note.value().change(ui, |text| text.push_str(&more));
        }
        Ok::<_, DocumentError>(())
    });
    app.wait_until(|app| job.read(app, Job::is_idle));
    let failure = job.read(&app, |job| job.failure().map(String::from));
    assert_eq!(failure.unwrap(), "Cannot open c.txt: Line 1 is bad.");
    assert_eq!(note.value().get(&app), "tea, milk");
}

#[test]
fn what_a_document_has_lasts_until_its_last_window_and_no_longer() {
    let home = Home::new();
    let (mut app, _) = home.start();
    let before = app.ui().census();
    let note = notes().open(app.ui(), home.write("a.txt", "tea")).unwrap();
    let count = note.shared::<u32>(&app);
    let job = start_long_job(&app, note);
    note.new_window(app.ui());
    edit(&mut app, note, "milk");

    app.switch_to("a.txt *").close_window();
    assert_eq!(note.shared(&app), count);
    assert!(count.is_alive(&app) && job.read(&app, Job::is_running));

    app.switch_to("a.txt *").close_window().click("Discard");
    let after = app.ui().census();
    assert_eq!(after.models, before.models);
    assert_eq!(after.views, before.views);
    assert_eq!(after.dependencies, before.dependencies);
    assert_eq!(after.tasks, 0);
}

#[test]
fn a_window_that_cannot_be_filled_does_not_hold_its_file() {
    let home = Home::new();
    let path = home.write("a.txt", "tea");
    let (mut app, _) = home.start();
    let broken_path = path.clone();
    app.with_control(async move |cx| {
        let broken = notes().window(|_, _| panic!("no window"));
        _ = broken.open(cx.ui(), broken_path);
    });
    assert_eq!(app.take_faults().len(), 1);
    notes().open(app.ui(), path).unwrap();
    assert!(app.settle().window_labels().contains(&"a.txt".into()));
}

#[test]
fn a_kind_can_start_a_missing_file_but_not_in_a_missing_folder() {
    let home = Home::new();
    let kind = notes().starting_missing_files();
    let (mut app, _) = home.run(&kind, &["new.txt", "gone/new.txt"]);
    assert_eq!(app.prompt(), "Cannot open new.txt: there is no such file.");
    assert_eq!(app.click("OK").window_labels(), ["new.txt"]);
    assert!(!home.path("new.txt").exists());

    app.type_text("tea").command('s');
    assert_eq!(home.read("new.txt"), "tea");
}

#[test]
fn a_started_file_does_not_replace_one_that_has_appeared_meanwhile() {
    let home = Home::new();
    let (mut app, _) = home.run(&notes().starting_missing_files(), &["new.txt"]);
    home.write("new.txt", "theirs");
    app.type_text("mine").command('s');
    assert_eq!(home.read("new.txt"), "theirs");
    assert!(app.prompt().contains("new.txt"));
}
