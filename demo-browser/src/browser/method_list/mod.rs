//! The window of Burbeck's method-list browser.

mod model;

use smalltalk_mvc::layout::Sizable;
use smalltalk_mvc::prelude::*;

use self::model::{FILTER, METHOD_LIST, MethodListBrowser, SELECTION};
use super::code::{self, Browser};
use super::commands::Commands;
use super::panes::code_pane;
use super::{CodeBase, window};
use crate::source::Query;

/// The share of the panes' height that the list takes at first.
const LIST_SHARE: f64 = 0.25;
const FILTER_WIDTH: f64 = 240.0;

/// A list of methods in the top quarter, and the selected one below it.
pub enum MethodListBrowserView {}

impl MethodListBrowserView {
    /// Opens a method-list browser on the methods that `query` finds.
    ///
    /// The list, the code pane and the filter are views of one model. None knows of the others:
    /// each changes the model, and the model tells them all.
    pub fn open(ui: &Ui, base: &CodeBase, query: Query) {
        let browser = code::connect(ui, base, MethodListBrowser::on(base, query));
        let commands = Commands::of(ui, base, browser);

        let list = SelectionInListView::on(browser)
            .list(METHOD_LIST)
            .selection(SELECTION, Browser::select)
            .commands(commands.list_menu())
            .with_accessible_name("Methods");
        let filter = FieldView::on(browser.aspect(FILTER, MethodListBrowser::set_filter))
            .placeholder("Type to filter")
            .with_accessible_name("Filter")
            .with_width(FILTER_WIDTH);
        let list = ui.view(list).as_any();
        let filter = ui.view(filter).as_any();
        let panes = Splitter::rows(list, code_pane(browser, &commands)).at(LIST_SHARE);

        let top = window::around(ui, browser, &commands, filter, panes)
            .label_showing(browser, MethodListBrowser::label)
            .size(920, 720)
            .minimum_size(420, 240);
        TypeToFilter::install(top, list, filter);
        window::open(top, base, "method list");
    }
}

/// The controller that gets the keys that the panes have no use for. It passes typing from the list
/// to the filter, and the arrows and Enter from the filter to the list.
struct TypeToFilter {
    list: ViewId,
    filter: ViewId,
}

impl TypeToFilter {
    /// Makes one the controller of all that is in `top`, and gives `list` the keyboard.
    fn install(top: TopView<'_>, list: ViewRef<'_>, filter: ViewRef<'_>) {
        let content = top.sub_views().next().expect("the window has its content");
        content.set_controller(Self {
            list: list.id(),
            filter: filter.id(),
        });
        list.take_keyboard();
    }
}

impl Controller for TypeToFilter {
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let list = cx.ui().view(self.list);
        let filter = cx.ui().view(self.filter);
        let is_typing = !key.text.is_empty() || key.key == Key::Backspace;
        let (target, key) = match key.key {
            Key::Up | Key::Down if filter.has_keyboard() => (list, key),
            // Enter selects the first match.
            Key::Enter if filter.has_keyboard() => (list, Key::Home.into()),
            _ if is_typing && list.has_keyboard() => (filter, key),
            _ => return defaults::key_activity(self, cx, key).await,
        };
        cx.controller_of(target.take_keyboard())
            .key_activity(key)
            .await;
    }
}
