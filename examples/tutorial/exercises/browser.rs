//! Make *remove* take out the selected method, unless the user wants to keep edits of it.

use smalltalk_mvc::prelude::*;

use crate::chapters::browser::{Browser, open_with_menu};

#[allow(clippy::unused_async, reason = "the finished exercise awaits")]
async fn remove(browser: Model<Browser>, cx: Control<'_>) {
    // Ask the dependents here, and then change the model.
    println!("{:?}", browser.read(cx, |browser| browser.selected));
}

pub fn open(ui: &Ui) {
    open_with_menu(ui, |browser| {
        ActionMenu::of(browser)
            .command("remove", remove)
            .enabled(browser.selected.is_some())
    });
}
