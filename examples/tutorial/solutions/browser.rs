//! A solution to exercise 6: *remove* asks the dependents before it changes the model.

use smalltalk_mvc::prelude::*;

use crate::chapters::browser::{Browser, open_with_menu};

async fn remove(browser: Model<Browser>, cx: Control<'_>) {
    if browser.change_request(cx).await {
        browser.change(cx, |browser| {
            if let Some(row) = browser.selected.take() {
                browser.methods.remove(row);
            }
        });
    }
}

pub fn open(ui: &Ui) {
    open_with_menu(ui, |browser| {
        ActionMenu::of(browser)
            .command("remove", remove)
            .enabled(browser.selected.is_some())
    });
}
