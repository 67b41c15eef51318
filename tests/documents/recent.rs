//! *Open Recent*.

use std::fs;

use smalltalk_mvc::documents::RecentFiles;
use smalltalk_mvc::tools::Folder;

use crate::support::{Home, Note, User, notes};

const LIST: &str = "state/recent-txt.txt";

#[test]
fn the_last_ten_files_are_offered_in_the_next_run() {
    let home = Home::new();
    let (app, _) = home.start();
    let bare = notes().window(|top, _| _ = top.size(50, 50));
    for number in 0..12 {
        let path = home.write(format!("{number}.txt"), "tea");
        bare.open(app.ui(), path).unwrap();
    }

    let (mut app, _) = home.start();
    let mut names = app.file_menu("Open Recent").texts();
    names.retain(|text| text.contains(".txt"));
    let expected: Vec<_> = (2..12)
        .rev()
        .map(|number| format!("{number}.txt"))
        .collect();
    assert_eq!(names, expected);
    assert_eq!(app.click("5.txt").window_labels(), ["5.txt"]);

    app.file_menu("Open Recent").click("Clear List");
    assert_eq!(home.read(LIST).lines().count(), 1);
}

#[test]
fn two_runs_add_to_one_list_and_namesakes_show_their_folders() {
    let home = Home::new();
    let (first, _) = home.start_on("tea");
    home.write("sub/a.txt", "milk");
    home.run(&notes(), &["sub/a.txt"]);
    notes().open(first.ui(), home.write("b.txt", "")).unwrap();

    let (mut app, _) = home.start();
    app.file_menu("Open Recent");
    assert!(app.shows("b.txt"));
    app.click(&*format!("a.txt in {}", home.path("sub").display()));
    assert_eq!(Note::of(app.top_view()).unwrap().value().get(&app), "milk");
}

#[test]
fn a_file_that_has_gone_leaves_the_list() {
    let home = Home::new();
    home.start_on("tea");
    fs::remove_file(home.path("a.txt")).unwrap();
    let (mut app, _) = home.start();
    app.file_menu("Open Recent").click("a.txt");
    assert_eq!(app.prompt(), "Cannot open a.txt: there is no such file.");
    assert!(!home.read(LIST).contains("a.txt"));
}

#[test]
fn the_list_does_not_lead_out_of_a_confined_folder() {
    let home = Home::new();
    home.start_on("tea");
    home.write("sub/x", "");
    let (mut app, _) = home.start();
    Folder::new(home.path("sub")).confined().install(&app);
    app.file_menu("Open Recent").click("a.txt");
    assert!(app.prompt().contains("outside the folder"));
}

#[test]
fn a_list_of_version_1_is_read() {
    let home = Home::new();
    home.write(LIST, include_str!("fixtures/recent-version-1.txt"));
    let (mut app, _) = home.start();
    app.file_menu("Open Recent");
    assert!(app.shows("january.txt") && app.shows("café 100%.txt"));
}

#[test]
fn a_newer_list_is_left_alone_and_a_damaged_one_is_replaced() {
    let home = Home::new();
    let newer = "smalltalk-mvc recent files 2\nwho knows\n";
    home.write(LIST, newer);
    home.start_on("tea");
    assert_eq!(home.read(LIST), newer);

    home.write(LIST, b"\0\xff");
    home.start_on("tea");
    assert!(home.read(LIST).ends_with("a.txt\n"));
}

#[test]
fn a_program_keeps_a_list_of_its_own_under_any_name() {
    let home = Home::new();
    let (app, _) = home.start();
    let recent = RecentFiles::of(&app, "../projects");
    recent.add(home.path("one"));
    recent.add(home.path("two"));
    recent.add("relative");
    recent.remove(home.path("one"));

    let (app, _) = home.start();
    let expected = [std::path::absolute("relative").unwrap(), home.path("two")];
    assert_eq!(RecentFiles::of(&app, "../projects").paths(), expected);
    assert!(home.path("state/recent-___projects.txt").is_file());
}
