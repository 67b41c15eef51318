use smalltalk_mvc::prelude::*;

use crate::chapters::browser::*;

async fn remove(browser: Model<Browser>, cx: Control<'_>) {
    if browser.change_request(cx).await {
        browser.change(cx, |it| {
            it.selected.take().map(|row| it.methods.remove(row))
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
