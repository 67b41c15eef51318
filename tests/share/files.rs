//! What guests can see and reach with a file dialog.

use std::fs;
use std::path::PathBuf;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::Folder;
use tempfile::TempDir;

use crate::client::Client;
use crate::share_with_control;

/// A program whose window opens a file on Ctrl-O.
struct Opener {
    app: Harness,
    opened: Model<Option<PathBuf>>,
    /// It holds `secret`, and the program's folder `work`, which holds `public`.
    scratch: TempDir,
}

fn opener(folder: impl FnOnce(Folder) -> Folder) -> Opener {
    let scratch = TempDir::new().unwrap();
    fs::create_dir(scratch.path().join("work")).unwrap();
    fs::write(scratch.path().join("work/public"), "").unwrap();
    fs::write(scratch.path().join("secret"), "").unwrap();

    let (app, opened) = Harness::open_returning(|ui| {
        folder(Folder::new(scratch.path().join("work"))).install(ui);
        let opened = ui.model(None);
        let open = ButtonView::new("Go", async move |cx| {
            opened.set(cx, FileDialog::new().open(cx).await);
        });
        let button = open.shortcut(Keystroke::command('o'));
        ui.top_view(opened, "test")
            .size(640, 520)
            .content(button)
            .open();
        opened
    });
    Opener {
        app,
        opened,
        scratch,
    }
}

/// Has `guest` type `text` and press Enter.
fn enter(guest: &mut Client, app: &mut Harness, text: &str) {
    for letter in text.chars() {
        guest.key(letter);
    }
    guest.keysyms(&[xkeysym::key::Return]).catch_up(app);
}

fn is_refused(app: &Harness) -> bool {
    app.texts().concat().contains("Cannot use ../secret")
}

#[test]
fn a_guest_gets_no_listing_of_a_folder_that_is_not_confined() {
    for is_opened_by_guest in [true, false] {
        let Opener {
            mut app,
            opened,
            scratch,
        } = opener(|folder| folder);
        let sharing = share_with_control(&app);
        let mut guest = Client::join(&mut app, &sharing);
        if is_opened_by_guest {
            guest.shortcut('o').catch_up(&mut app);
        } else {
            app.key(Keystroke::command('o'));
        }
        assert!(app.shows("Open") && !app.shows("public"));

        enter(&mut guest, &mut app, "public");
        assert_eq!(opened.get(&app), Some(scratch.path().join("work/public")));
    }
}

#[test]
fn the_local_user_of_a_shared_window_can_still_name_any_file() {
    let Opener {
        mut app,
        opened,
        scratch,
    } = opener(|folder| folder);
    share_with_control(&app);
    app.key(Keystroke::command('o')).type_text("..\nsecret\n");
    assert_eq!(opened.get(&app), Some(scratch.path().join("secret")));

    app.key(Keystroke::command('o')).type_text("public\n");
    assert_eq!(opened.get(&app), Some(scratch.path().join("work/public")));
}

#[test]
fn a_guest_gets_the_listing_of_a_confined_folder() {
    let Opener {
        mut app,
        scratch: _scratch,
        ..
    } = opener(Folder::confined);
    let sharing = share_with_control(&app);
    let mut guest = Client::join(&mut app, &sharing);
    guest.shortcut('o').catch_up(&mut app);
    assert!(app.shows("public"));
    enter(&mut guest, &mut app, "../secret");
    assert!(is_refused(&app));
}

#[test]
fn a_listing_that_is_up_when_sharing_starts_ends_before_it_shows_more() {
    let Opener {
        mut app,
        opened,
        scratch: _scratch,
    } = opener(|folder| folder);
    assert!(app.key(Keystroke::command('o')).shows("public"));
    share_with_control(&app);
    app.click("Up");
    assert!(!app.shows("secret") && !app.shows("Open"));
    assert_eq!(opened.get(&app), None);
}
