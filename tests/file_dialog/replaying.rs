//! A recording finds the dialog in the form that it was made with.

use smalltalk_mvc::recording::Recording;

use crate::support::*;

/// Starts a program that asks where to save on Ctrl-S. Returns the model that gets the answer too.
fn saver(files: &Files) -> (Harness, Model<Option<PathBuf>>) {
    Harness::open_returning(|ui| {
        Folder::new(files.work()).install(ui);
        let saved = ui.model(None);
        let save = ButtonView::new("Go", async move |cx| {
            saved.set(cx, FileDialog::new().file_name("note").save(cx).await);
        });
        let button = save.shortcut(Keystroke::command('s'));
        ui.top_view(saved, "test")
            .size(700, 560)
            .content(button)
            .open();
        saved
    })
}

#[test]
fn a_recording_that_notes_no_listing_gets_the_plain_prompt() {
    let files = Files::with(&["other"]);
    let (mut app, saved) = saver(&files);
    let text = "smalltalk-mvc recording 1\n0.100 1 key control \"s\"\n";
    app.replay(&text.parse().unwrap()).unwrap();
    assert!(says(&app, "A name in") && !app.shows("other"));
    app.click("OK");
    assert_eq!(saved.get(&app), Some(files.path("note")));

    assert!(app.key(Keystroke::command('s')).shows("other"));
}

#[test]
fn a_recording_of_a_listing_gets_one() {
    let files = Files::with(&["sub/"]);
    let (mut app, _) = saver(&files);
    let recording = app.record(|app| {
        app.key(Keystroke::command('s'));
        app.multi_click(2, "sub").click("OK");
    });

    let (mut again, saved) = saver(&files);
    let recording: Recording = recording.to_string().parse().unwrap();
    again.replay(&recording).unwrap();
    assert_eq!(saved.get(&again), Some(files.path("sub/note")));
}
