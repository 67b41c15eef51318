//! Tools and menus on a desktop leave nothing behind.

use crate::support::*;

/// Opens one of eight kinds of tool, and returns its top view.
fn open_tool(ui: &Ui, kind: usize, folder: &Folder) -> ViewId {
    let form = || ui.model(Form::new(8, 8));
    let top = match kind % 8 {
        0 => Workspace::new().open(ui),
        1 => Transcript::open(ui, None),
        2 => FileList::on(folder.clone(), "*").open(ui),
        3 => BitEditor::open(ui, form()).unwrap(),
        4 => FormEditor::open(ui, form()),
        5 => Inspector::open_triad(Desktop::background(ui).unwrap()),
        6 => NotifierView::open(ui, Fault::new("Testing", "nothing")),
        _ => {
            let top = Project::open(ui);
            Project::enter(top.model().unwrap().of_type(ui).unwrap(), top.as_any());
            Workspace::new().open(ui);
            top
        }
    };
    top.id().as_any()
}

/// Takes a census once the desktop's own lasting objects are all made.
fn warmed_up(app: &mut Harness) -> Census {
    Transcript::of(&*app);
    app.move_to(BACKGROUND).ui().census()
}

#[test]
fn ten_thousand_windows_leave_the_counts_where_they_began() {
    let mut app = desktop(Theme::light());
    let scratch = tempfile::tempdir().unwrap();
    let before = warmed_up(&mut app);
    let folder = Folder::new(scratch.path());
    for batch in 0..1250 {
        let tops: Vec<_> = (0..8)
            .map(|kind| open_tool(app.ui(), kind, &folder))
            .collect();
        // Painting them all would take minutes in a debug build.
        if batch % 250 == 0 {
            app.settle().move_to((450, 350)).move_to(BACKGROUND);
        }
        for top in tops {
            app.ui().view(top).release();
        }
    }
    app.settle();
    assert_eq!(app.ui().census(), before);
}

#[test]
fn menus_prompts_framing_and_scroll_bars_leave_nothing_behind() {
    let mut app = desktop(Theme::classic());
    let before = warmed_up(&mut app);
    for _ in 0..3 {
        choose(&mut app, Yellow, BACKGROUND, "workspace");
        app.drag((100, 100), (400, 300))
            .move_to((200, 200))
            .key('x');
        app.with_control(async |cx| FillInTheBlank::request(cx, "Name?").await);
        app.type_text("name\n");
        choose(&mut app, Blue, (200, 200), "close");
        app.click("Discard").move_to(BACKGROUND);
    }
    assert_eq!(app.ui().census(), before);
}
