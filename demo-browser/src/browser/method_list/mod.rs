//! The window of Burbeck's method-list browser.

mod model;

use smalltalk_mvc::prelude::*;

use self::model::{FILTER, METHOD_LIST, MethodListBrowser, SELECTION};
use super::code::{self, Browser, method_menu};
use super::{CodeBase, status};
use crate::source::Query;

/// The share of the window's height that the list takes.
const LIST_SHARE: f64 = 0.25;
const FILTER_WIDTH: f64 = 190.0;
/// The space between the status text and the filter.
const FILTER_GAP: f64 = 8.0;

/// A list of methods in the top quarter, and the selected one below it.
pub enum MethodListBrowserView {}

impl MethodListBrowserView {
    /// Opens one on the methods that `query` finds.
    pub fn open(ui: &Ui, base: &CodeBase, query: Query) {
        let browser = code::connect(ui, base, MethodListBrowser::on(base, query));
        let list = SelectionInListView::on(browser)
            .list(METHOD_LIST)
            .selection(SELECTION, Browser::select)
            .menu(method_menu)
            .with_accessible_name("Methods");
        let status = status::label(ui, browser, MethodListBrowser::status);
        let filter = FieldView::on(browser.aspect(FILTER, MethodListBrowser::set_filter))
            .placeholder("Type to filter")
            .with_accessible_name("Filter");

        let top = ui
            .top_view(browser, "")
            .label_showing(browser, MethodListBrowser::label)
            .size(920, 680)
            .minimum_size(300, 100);
        let list_frame = Frame::rows(0.0, LIST_SHARE).spaced(Theme::of(ui).pane_gap);
        let status_line = status::frame(ui);
        let panes = top.add_sub_view(PlainView, Frame::FULL);
        let list = panes.add_sub_view(list, list_frame);
        panes.add_sub_view(code::pane(browser), status::frame_above(ui, LIST_SHARE));
        panes.add_sub_view(
            status,
            status_line.inset((0, 0, FILTER_WIDTH + FILTER_GAP, 0)),
        );
        let filter = panes.add_sub_view(filter, status_line.right_strip(FILTER_WIDTH));

        panes.set_controller(TypeToFilter {
            list: list.as_any().id(),
            filter: filter.as_any().id(),
        });
        top.open();
    }
}

/// The controller that gets the keys that the panes have no use for. It passes typing from the list
/// to the filter, and the arrows and Enter from the filter to the list.
struct TypeToFilter {
    list: ViewId,
    filter: ViewId,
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
