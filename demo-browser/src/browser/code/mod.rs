//! What every browser of methods has: a selected method, its pane, and the menus that lead from it.

mod accept;
mod commands;
mod model;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::OnlyWhenSelectedCodeView;

pub(super) use self::accept::confirm_breaking_an_image;
pub(super) use self::commands::method_menu;
pub(super) use self::model::{Browser, CodePaneModel};
use super::CodeBase;
use crate::source::Method;

/// Makes `browser` a model that depends on the library. Its accepts go to the library, and from
/// there to every other browser.
pub(super) fn connect<B: Browser>(ui: &Ui, base: &CodeBase, browser: B) -> Model<B> {
    let browser = ui.model(browser);
    let library = base.library;
    browser.change(ui, |browser| {
        library.read(ui, |library| browser.catch_up(library));
    });
    browser.depend_on(ui, library, |browser, library, _| browser.catch_up(library));
    browser.on_change(ui, move |ui, _| {
        let pending =
            browser.change_quietly(ui, |browser| browser.code_mut().pending_update.take());
        if let Some(update) = pending {
            library.change(ui, |library| library.apply(update));
        }
    });
    browser
}

/// Returns the pane that shows and edits the selected method.
pub(super) fn pane<B: Browser>(browser: Model<B>) -> impl IntoView {
    OnlyWhenSelectedCodeView::on(browser, |browser: &B| browser.code().method().is_some())
        .text(
            |browser: &B| browser.code().text(),
            |browser, text| browser.code_mut().accept(text),
        )
        .subject(|browser: &B| browser.code().subject())
        .check(|browser, text| browser.code().check(text))
        .syntax(|browser, text| browser.code().syntax(text))
        .initial_selection(B::initial_selection)
        .menu(commands::code_menu)
        .with_accessible_name("Code")
}

fn base_of<B: Browser>(browser: Model<B>, cx: Control<'_>) -> CodeBase {
    browser.read(cx, |browser| browser.code().base.clone())
}

fn selected_method<B: Browser>(browser: Model<B>, cx: Control<'_>) -> Option<Method> {
    browser.read(cx, |browser| browser.code().method().cloned())
}

/// Returns the code pane's text with its edits, or `None` if another view has control.
fn edited_text(cx: Control<'_>) -> Option<String> {
    let pane = cx.view().of_type::<TextView>()?;
    Some(pane.read(|pane| pane.paragraph().to_string()))
}
