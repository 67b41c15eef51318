//! A confined folder. What guests may do is tested with the sharing.

use crate::support::*;

#[test]
fn nothing_above_it_shows_or_can_be_gone_to() {
    let files = Files::with(&["sub/", "../secret"]);
    let app = &mut files.confined_program();
    ask_to_open(app, FileDialog::new().in_folder(files.outside("")));
    assert_eq!(present_folder(app), "work");
    assert!(app.described(Role::Button, "Up").unwrap().is_disabled);
    assert_eq!(
        names(app.key(Keystroke::new(Key::Up, Modifiers::ALT))),
        ["sub"]
    );

    enter(app, "sub");
    assert_eq!(Path::new(&present_folder(app)), Path::new("work/sub"));
    assert_eq!(names(enter(app, "~")), ["sub"]);
}

#[test]
fn a_name_that_leads_out_gets_the_same_refusal_whatever_is_there() {
    let files = Files::with(&["../secret", "../other/"]);
    let app = &mut files.confined_program();
    let asked = ask_to_save(app, FileDialog::new());
    let absolute = files.outside("secret");
    let names = [
        "..",
        "../secret",
        "../absent",
        "../other/",
        "~/..",
        "x/../../secret",
    ];
    for name in names.map(Path::new).into_iter().chain([&*absolute]) {
        enter(app, name);
        assert!(says(app, "it is outside the folder"), "{}", name.display());
        app.key(Key::Enter);
    }

    enter(app, "../absent/../work/new");
    assert_eq!(answer(&asked), Some(files.path("new")));
}

#[cfg(unix)]
#[test]
fn links_that_lead_out_are_neither_listed_nor_followed() {
    use std::os::unix::fs::symlink;

    let files = Files::with(&["sub/", "sub/a", "../secret", "../other/"]);
    symlink(files.outside("secret"), files.path("out.csv")).unwrap();
    symlink(files.outside("other"), files.path("door")).unwrap();
    symlink(files.outside("absent"), files.path("dangling.csv")).unwrap();
    symlink(files.path("sub"), files.path("inner")).unwrap();

    let app = &mut files.confined_program();
    ask_to_save(app, FileDialog::new().default_extension("csv"));
    assert_eq!(names(app), ["inner", "sub"]);
    for name in ["out.csv", "out", "door", "door/new", "dangling"] {
        assert!(says(enter(app, name), "it is outside the folder"), "{name}");
        app.key(Key::Enter);
    }
    assert_eq!(names(app.multi_click(2, "inner")), ["a"]);

    let app = &mut files.program();
    ask_to_open(app, FileDialog::new());
    assert_eq!(
        names(app),
        ["door", "inner", "sub", "dangling.csv", "out.csv"]
    );
}
