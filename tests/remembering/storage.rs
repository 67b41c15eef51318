//! When the file is written, and what becomes of one that is odd.

use crate::support::*;

const VERSION_1: &str = include_str!("version-1.txt");

fn text(folders: &UserFolders) -> String {
    fs::read_to_string(file(folders)).unwrap_or_default()
}

#[test]
fn version_1_opens_and_keeps_what_is_not_ours() {
    let folders = UserFolders::scratch();
    write_file(&folders, VERSION_1);
    let app = &mut run_usual(&folders);
    assert_eq!(size(app), (555.0, 333.0));
    assert_eq!(divider_offset(app), 139.0);
    assert_eq!(column_width(app, 1), 77.0);

    app.resize(556, 333).close_window();
    assert_eq!(text(&folders), VERSION_1.replace("555", "556"));
}

#[test]
fn nothing_is_written_unless_something_changes() {
    let folders = UserFolders::scratch();
    run_usual(&folders).close_window();
    assert!(!folders.settings().exists());

    write_file(&folders, format!("{VERSION_1}junk"));
    run_usual(&folders).close_window();
    assert!(text(&folders).ends_with("junk"));
}

#[test]
fn it_is_written_a_moment_after_a_change_and_when_the_program_ends() {
    let folders = UserFolders::scratch();
    let mut app = run_usual(&folders);
    app.resize(701, 300);
    assert!(!file(&folders).exists());
    app.advance(Duration::from_secs(1))
        .wait_until(|_| text(&folders).contains("width 701"));

    app.resize(702, 300);
    drop(app);
    assert!(text(&folders).contains("width 702"));
}

#[test]
fn two_running_copies_keep_each_others_changes() {
    let folders = UserFolders::scratch();
    let first = &mut run_usual(&folders);
    let second = &mut run_usual(&folders);
    drag_column(first, 0, 10.0);
    drag_column(second, 1, 20.0).close_window();
    first.close_window();

    let app = &run_usual(&folders);
    assert_eq!([column_width(app, 0), column_width(app, 1)], [130.0, 140.0]);
}

#[test]
fn copies_that_write_at_once_lose_nothing() {
    let folders = UserFolders::scratch();
    let all_ready = std::sync::Barrier::new(6);
    std::thread::scope(|scope| {
        for number in 0..6 {
            let folders = &folders;
            let all_ready = &all_ready;
            scope.spawn(move || {
                let mut app = run(folders, |ui| open_named(ui, &format!("{number}"), &COLUMNS));
                app.resize(700, 300);
                all_ready.wait();
                app.close_window();
            });
        }
    });
    assert_eq!(text(&folders).matches("width 700").count(), 6);
}

#[test]
fn names_and_titles_stay_text() {
    let folders = UserFolders::scratch();
    let name = "x\" width 1\n\"main\" width 250\r\n\\";
    let titles = ["a\n\"main\" height 150\n", "b"];
    let open = |ui: &Ui| open_named(ui, name, &titles);
    drag_column(run(&folders, open).resize(700, 300), 0, 30.0).close_window();

    assert_eq!(size(&run_usual(&folders)), (600.0, 400.0));
    let app = &run(&folders, open);
    assert_eq!(size(app), (700.0, 300.0));
    assert_eq!(column_width(app, 0), 150.0);
}

#[test]
fn a_damaged_file_is_ignored_and_replaced() {
    let damaged: [&[u8]; 4] = [
        b"",
        b"\xff\xfe\0\0",
        b"\"main\" width 300\n",
        b"smalltalk-mvc sizes 1\n\"main\" width NaN\n\"main\" height inf\n\xff\n \n\"main\"",
    ];
    for bytes in damaged {
        let folders = UserFolders::scratch();
        write_file(&folders, bytes);
        let app = &mut run_usual(&folders);
        assert_eq!(size(app), (600.0, 400.0));
        app.resize(700, 300).close_window();
        assert_eq!(size(&run_usual(&folders)), (700.0, 300.0));
    }
}

#[test]
fn a_newer_or_a_huge_file_is_neither_used_nor_replaced() {
    let newer = VERSION_1.replace("sizes 1", "sizes 2");
    let huge = format!("{VERSION_1}{}", "\n".repeat(1 << 20));
    for old in [newer, huge] {
        let folders = UserFolders::scratch();
        write_file(&folders, &old);
        let app = &mut run_usual(&folders);
        assert_eq!(size(app), (600.0, 400.0));
        app.resize(700, 300).close_window();
        assert!(text(&folders) == old);
    }
}

#[test]
fn a_file_that_cannot_be_read_or_written_does_no_harm() {
    let folders = UserFolders::scratch();
    fs::create_dir_all(file(&folders)).unwrap();
    let app = &mut run_usual(&folders);
    app.resize(700, 300).close_window();
    assert!(app.window_labels().is_empty() && file(&folders).is_dir());
}

#[test]
fn absurd_sizes_are_limited() {
    let folders = UserFolders::scratch();
    let lines = [
        "smalltalk-mvc sizes 1",
        r#""main" width 1e300"#,
        r#""main" height -5"#,
        r#""main" divider 1/1 fraction 7"#,
        r#""main" table 1 column "Date" 1 1e18"#,
        r#""main" table 1 column "Payee" 1 -1"#,
    ];
    write_file(&folders, lines.join("\n"));
    let app = &run_usual(&folders);
    assert_eq!(size(app), (4096.0, 100.0));
    assert_eq!(divider_offset(app), 4014.0);
    assert_eq!([column_width(app, 0), column_width(app, 1)], [2048.0, 24.0]);
}
