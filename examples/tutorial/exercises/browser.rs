//! Make *remove* take out the selected method, unless the user wants to keep edits of it.

use smalltalk_mvc::prelude::*;

use crate::chapters::browser::*;

async fn remove(browser: Model<Browser>, cx: Control<'_>) {
    // Ask the dependents here, and then change the model.
    println!("{:?}", browser.read(cx, |it| it.selected));
}

pub fn open(ui: &Ui) {
    open_with_menu(ui, |browser| {
        ActionMenu::of(browser)
            .command("remove", remove)
            .enabled(browser.selected.is_some())
    });
}
