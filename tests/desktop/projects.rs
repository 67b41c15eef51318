use crate::support::*;

fn enter(app: &mut Harness) {
    let pane = views::<TextView>(app.switch_to("Project"))[0];
    choose(app, Yellow, pane, "enter");
}

/// A desktop with "outer" and a project, which has "inner" with unsaved text.
fn with_project() -> (Harness, Model<Project>) {
    let mut app = desktop(Theme::light());
    workspace(&mut app, "outer", "", (100, 100));
    Project::open(app.ui()).position(500, 100);
    let project = model(app.settle());
    enter(&mut app);
    workspace(&mut app, "inner", "", (100, 100));
    app.type_text("unsaved");
    (app, project)
}

#[test]
fn each_project_has_its_own_windows_and_control_manager() {
    let (mut app, project) = with_project();
    let inner_screen = app.ui().screen().unwrap().view().id();
    assert!(app.window_labels() == ["inner"] && !app.shows("outer"));
    choose(&mut app, Yellow, BACKGROUND, "exit project");
    assert!(app.window_labels() == ["outer", "Project"] && !app.shows("unsaved"));
    let screens = [
        app.ui().view(inner_screen),
        app.ui().screen().unwrap().view(),
    ];
    assert_eq!(
        screens.map(|it| (it.controller_name().unwrap(), it.has_control())),
        [false, true].map(|it| ("ControlManager".to_owned(), it))
    );
    assert_eq!(project.read(&app, |it| it.top_views(app.ui()).len()), 1);

    app.type_text("notes")
        .key(Keystroke::command('s'))
        .resize_desktop(700, 500);
    assert_eq!(
        project.read(&app, |it| it.description().to_string()),
        "notes"
    );
    enter(&mut app);
    assert!(app.type_text("!").shows("unsaved!") && app.stale_pixel().is_none());
}

#[test]
fn closing_a_project_asks_about_its_windows_and_shows_their_unsaved_text() {
    let (mut app, project) = with_project();
    choose(&mut app, Yellow, BACKGROUND, "exit project");
    assert_eq!(app.close_window().click("Keep").ui().top_views().len(), 3);
    assert!(app.close_window().click("Close").shows("unsaved"));
    assert_eq!(app.click("Discard").window_labels(), ["outer"]);
    assert!(!project.is_alive(&app) && app.ui().top_views().len() == 1);
}

#[test]
fn quitting_finds_unsaved_text_in_a_project_that_does_not_show() {
    let (mut app, _) = with_project();
    choose(&mut app, Yellow, BACKGROUND, "exit project");
    assert!(app.close_desktop().shows("unsaved"));
    assert_eq!(app.click("Keep editing").ui().top_views().len(), 3);
    assert!(app.close_desktop().click("Discard").ui().screen().is_none());
}

#[test]
fn among_native_windows_a_project_opens_a_desktop_of_its_own() {
    let mut app = Harness::open(|ui| _ = Project::open(ui));
    enter(&mut app);
    workspace(&mut app, "inner", "", (100, 100));
    assert!(app.top_view().desktop_window().is_some());
    assert_eq!(app.close_desktop().window_labels(), ["Project"]);
}
