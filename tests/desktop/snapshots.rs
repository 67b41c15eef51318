//! The pictures of the desktop in the docs.

#[path = "../common/snapshot.rs"]
mod snapshot;

use std::fs;

use crate::support::*;

const SOURCE: &str = "boil\n\
    \t\"Heat the water, and tell whoever is watching.\"\n\
    \tdegrees := 100.\n\
    \tself changed: #degrees";

/// Returns a screenshot of the example's desktop, with a file selected and a menu open.
fn scene(look: &str) -> Form {
    let scratch = tempfile::tempdir().unwrap();
    for name in ["Gauge.st", "Kettle.st", "notes.txt"] {
        fs::write(scratch.path().join(name), SOURCE).unwrap();
    }
    let mut app = Harness::open(|ui| {
        Folder::new(scratch.path()).install(ui);
        crate::example::open(ui, look.parse::<Theme>().unwrap());
    });
    app.click("Kettle.st")
        .switch_to("Dragon")
        .switch_to("Workspace")
        .click("3 + 4 * 6")
        .key(Keystroke::command('p'));
    app.click_with(Yellow, (420, 420)).move_to("print it");
    assert_eq!(app.stale_pixel(), None);

    app.screenshot()
}

#[test]
fn the_desktop_in_each_look_is_as_the_docs_show_it() {
    for look in ["classic", "light", "dark"] {
        snapshot::assert_is_in_docs(&format!("desktop-{look}.png"), &scene(look));
    }
}
