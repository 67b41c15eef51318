//! What every browser has: a selected method or class, and what is asked before it is saved.

mod model;
mod protocol;
mod questions;
mod visits;

use smalltalk_mvc::prelude::*;

pub(super) use self::model::{Addition, CodePaneModel};
pub(super) use self::protocol::Browser;
pub(super) use self::questions::{confirm_accept, confirm_breaking_an_image, confirm_writing};
pub(super) use self::visits::Direction;
use super::CodeBase;
use crate::source::{Method, Place};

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
            browser.change(ui, B::reveal);
        }
    });
    browser
}

pub(super) fn base_of<B: Browser>(browser: Model<B>, cx: Control<'_>) -> CodeBase {
    browser.read(cx, |browser| browser.code().base.clone())
}

pub(super) fn selected_place<B: Browser>(browser: Model<B>, cx: Control<'_>) -> Option<Place> {
    browser.read(cx, |browser| browser.code().place().cloned())
}

pub(super) fn selected_method<B: Browser>(browser: Model<B>, cx: Control<'_>) -> Option<Method> {
    browser.read(cx, |browser| browser.code().method().cloned())
}
