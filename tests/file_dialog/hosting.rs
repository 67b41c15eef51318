//! The dialog in small windows, on a desktop, in another dialog and in each theme.

use std::time::Duration;

use crate::support::*;

fn on_desktop(files: &Files, width: u32, height: u32) -> Harness {
    Harness::open(|ui| {
        Folder::new(files.work()).install(ui);
        Desktop::new().size(width, height).open(ui);
        ui.top_view(ui.model(()), "test")
            .size(200, 100)
            .position(30, 30)
            .open();
    })
}

#[test]
fn a_small_window_grows_for_it_and_goes_back() {
    let files = Files::with(&["a"]);
    let app = &mut files.program();
    app.resize(240, 120);
    let asked = ask_to_open(app, FileDialog::new());
    app.click("a").click("OK");
    assert_eq!(answer(&asked), Some(files.path("a")));
    assert_eq!(
        app.top_view().surface_size(),
        Some(Point::new(240.0, 120.0))
    );
}

#[test]
fn a_desktop_with_just_enough_room_shows_all_of_it() {
    let files = Files::with(&["a.txt"]);
    let app = &mut on_desktop(&files, 440, 340);
    let asked = ask_to_save(app, FileDialog::new().filter("Text", ["txt"]));
    for text in ["Save as", "New folder", "Hidden files", "Text", "Cancel"] {
        assert!(app.shows(text), "{text} is not in {:?}", app.texts());
    }
    app.click("a.txt").click("OK").click("Replace");
    assert_eq!(answer(&asked), Some(files.path("a.txt")));
}

#[test]
fn with_less_room_it_is_a_prompt_that_takes_the_same_names() {
    let files = Files::with(&["sub/"]);
    let app = &mut on_desktop(&files, 400, 240);
    let asked = ask_to_save(app, FileDialog::new().default_extension("txt"));
    assert!(says(app, "A name in") && !app.shows("sub"));
    app.type_text("sub\nnew\n");
    assert_eq!(answer(&asked), Some(files.path("sub/new.txt")));
}

#[test]
fn it_can_be_asked_from_another_dialog() {
    let files = Files::with(&["a"]);
    let app = &mut files.program();
    let path = app.ui().model(None);
    let browse = ButtonView::new("Browse", async move |cx| {
        path.set(cx, FileDialog::new().open(cx).await);
    });
    app.with_control(async |cx| Dialog::new("Attach").start_up(cx, browse).await);
    app.click("Browse").multi_click(2, "a");
    assert_eq!(path.get(&*app), Some(files.path("a")));
    assert!(app.shows("Attach"));
}

#[test]
fn it_goes_idle_and_leaves_nothing_behind() {
    let files = Files::with(&["sub/", "a"]);
    let app = &mut files.program();
    let before = app.ui().census();
    ask_to_save(app, FileDialog::new().filter("Text", ["txt"]));
    app.multi_click(2, "sub").advance(Duration::from_secs(10));
    assert_eq!(app.next_wake_up(), None);
    app.key(Key::Escape);
    assert_eq!(app.ui().census(), before);

    ask_to_save(app, FileDialog::new());
    app.type_text("a\n").top_view().release();
    assert_eq!(app.settle().ui().census(), Harness::new().ui().census());
}

#[test]
fn no_pixel_goes_stale_in_any_theme() {
    let files = Files::with(&["Letters/", "Letters/empty/", "notes.txt", "tax 2030.csv"]);
    let themes = [Theme::light(), Theme::dark(), Theme::classic()];
    for theme in themes {
        let app = &mut on_desktop(&files, 760, 600);
        theme.apply(&*app);
        let dialog = FileDialog::new().filter("Documents", ["txt", "csv"]);
        ask_to_save(app, dialog.file_name("ledger.csv"));
        for (clicks, label) in [(1, "notes.txt"), (2, "Letters"), (2, "empty"), (1, "Home")] {
            assert_eq!(app.multi_click(clicks, label).stale_pixel(), None);
        }
        assert!(app.shows("tax 2030.csv"));
    }
}
