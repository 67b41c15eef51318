//! Projects: desktops within a desktop.

use crate::support::*;

fn enter(app: &mut Harness) {
    app.switch_to("Project");
    let pane = views::<TextView>(app)[0];
    choose(app, Yellow, pane, "enter");
}

/// A desktop with "outer" and a project, which has "inner" with unsaved text.
fn with_project() -> (Harness, Model<Project>) {
    let mut app = desktop(Theme::light());
    workspace(&mut app, "outer", "", (100, 100));
    Project::open(app.ui()).position(500, 100);
    app.settle();
    let project = model(&app);
    enter(&mut app);
    workspace(&mut app, "inner", "", (100, 100));
    app.type_text("unsaved");
    (app, project)
}

#[test]
fn each_project_has_its_own_windows_and_control_manager() {
    let (mut app, project) = with_project();
    let inner_screen = app.ui().screen().unwrap().view().id();
    assert_eq!(app.window_labels(), ["inner"]);
    assert!(!app.shows("outer"));

    choose(&mut app, Yellow, BACKGROUND, "exit project");
    assert_eq!(app.window_labels(), ["outer", "Project"]);
    assert!(!app.shows("unsaved"));

    let inner = app.ui().view(inner_screen);
    assert_eq!(inner.controller_name().unwrap(), "ControlManager");
    assert!(!inner.has_control());

    let outer = app.ui().screen().unwrap().view();
    assert_eq!(outer.controller_name().unwrap(), "ControlManager");
    assert!(outer.has_control());
    assert_eq!(
        project.read(&app, |project| project.top_views(app.ui()).len()),
        1
    );

    app.type_text("notes")
        .key(Keystroke::command('s'))
        .resize_desktop(700, 500);
    assert_eq!(
        project.read(&app, |project| project.description().to_string()),
        "notes"
    );

    enter(&mut app);
    app.type_text("!");
    assert!(app.shows("unsaved!"));
    assert!(app.stale_pixel().is_none());
}

#[test]
fn closing_a_project_asks_about_its_windows_and_shows_their_unsaved_text() {
    let (mut app, project) = with_project();
    choose(&mut app, Yellow, BACKGROUND, "exit project");
    app.close_window().click("Keep");
    assert_eq!(app.ui().top_views().len(), 3);

    app.close_window().click("Close");
    assert!(app.shows("unsaved"));

    app.click("Discard");
    assert_eq!(app.window_labels(), ["outer"]);
    assert!(!project.is_alive(&app));
    assert_eq!(app.ui().top_views().len(), 1);
}

#[test]
fn quitting_finds_unsaved_text_in_a_project_that_does_not_show() {
    let (mut app, _) = with_project();
    choose(&mut app, Yellow, BACKGROUND, "exit project");
    app.close_desktop();
    assert!(app.shows("unsaved"));

    app.click("Keep editing");
    assert_eq!(app.ui().top_views().len(), 3);

    app.close_desktop().click("Discard");
    assert!(app.ui().screen().is_none());
}

#[test]
fn among_native_windows_a_project_opens_a_desktop_of_its_own() {
    let mut app = Harness::open(|ui| {
        Project::open(ui);
    });
    enter(&mut app);
    workspace(&mut app, "inner", "", (100, 100));
    assert!(app.top_view().desktop_window().is_some());

    app.close_desktop();
    assert_eq!(app.window_labels(), ["Project"]);
}
