//! What every browser of methods has: a selected method, its pane, and the menus that lead from it.

mod commands;
mod model;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::OnlyWhenSelectedCodeView;

pub(super) use self::commands::{agrees_to_break_an_image, method_menu};
pub(super) use self::model::{Browser, Code};
use super::CodeBase;

/// Makes `browser` a dependent of the library, to which its accepts go, and so on to every browser.
pub(super) fn connect<B: Browser>(ui: &Ui, base: &CodeBase, browser: B) -> Model<B> {
    let (browser, library) = (ui.model(browser), base.library);
    browser.change(ui, |browser| {
        library.read(ui, |library| browser.catch_up(library))
    });
    browser.depend_on(ui, library, |browser, library, _| browser.catch_up(library));
    browser.on_change(ui, move |ui, _| {
        if let Some(news) = browser.change_quietly(ui, |it| it.code_mut().news.take()) {
            library.change(ui, |library| library.take(news));
        }
    });
    browser
}

pub(super) fn pane<B: Browser>(browser: Model<B>) -> impl IntoView {
    OnlyWhenSelectedCodeView::on(browser, |it: &B| it.code().method().is_some())
        .text(
            |it: &B| it.code().text(),
            |it, text| it.code_mut().accept(text),
        )
        .subject(|it: &B| it.code().subject())
        .check(|it, text| it.code().check(text))
        .syntax(|it, text| it.code().syntax(text))
        .initial_selection(B::match_in)
        .menu(commands::code_menu)
        .with_accessible_name("Code")
}
