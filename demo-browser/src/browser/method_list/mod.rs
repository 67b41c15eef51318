//! Burbeck's method-list browser.

mod model;

use smalltalk_mvc::prelude::*;

use self::model::{FILTER, METHOD_LIST, MethodListBrowser, SELECTION};
use super::code::{self, Browser, method_menu};
use super::{CodeBase, status_label, status_line_and_pane};
use crate::source::Query;

const FILTER_WIDTH: f64 = 190.0;

/// A list of methods in the top quarter, and the selected one below it.
pub enum MethodListBrowserView {}

impl MethodListBrowserView {
    /// Opens one on the methods that answer `query`.
    pub fn open(ui: &Ui, base: &CodeBase, query: Query) {
        let browser = code::connect(ui, base, MethodListBrowser::on(base, query));
        let list = SelectionInListView::on(browser)
            .list(METHOD_LIST)
            .selection(SELECTION, Browser::select)
            .menu(method_menu);
        let filter = FieldView::on(browser.aspect(FILTER, MethodListBrowser::set_filter))
            .placeholder("Type to filter");
        let (line, lower) = status_line_and_pane(ui, Frame::rows(0.25, 1.0));

        let top = ui
            .top_view(browser, "")
            .label_showing(browser, MethodListBrowser::label)
            .size(920, 680)
            .minimum_size(300, 100);
        let panes = top.add_sub_view(PlainView, Frame::FULL);
        let list = panes.add_sub_view(
            list.with_accessible_name("Methods"),
            Frame::rows(0.0, 0.25).spaced(Theme::of(ui).pane_gap),
        );
        panes.add_sub_view(code::pane(browser), lower);
        panes.add_sub_view(
            status_label(ui, browser, MethodListBrowser::status),
            line.inset((0, 0, FILTER_WIDTH + 8.0, 0)),
        );
        let filter = panes.add_sub_view(
            filter.with_accessible_name("Filter"),
            line.right_strip(FILTER_WIDTH),
        );
        panes.set_controller(TypeToFilter {
            list: list.as_any().id(),
            filter: filter.as_any().id(),
        });

        top.open();
    }
}

/// Gets the keys that the panes have no use for. Letters go to the filter, and its arrows to the
/// list.
struct TypeToFilter {
    list: ViewId,
    filter: ViewId,
}

impl Controller for TypeToFilter {
    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let (list, filter) = (cx.ui().view(self.list), cx.ui().view(self.filter));
        let is_typing = !key.text.is_empty() || key.key == Key::Backspace;
        match key.key {
            Key::Up | Key::Down | Key::Enter if filter.has_keyboard() => {
                let key = if key.key == Key::Enter {
                    Key::Home.into()
                } else {
                    key
                };
                cx.controller_of(list.take_keyboard())
                    .key_activity(key)
                    .await
            }
            _ if is_typing && list.has_keyboard() => {
                cx.controller_of(filter.take_keyboard())
                    .key_activity(key)
                    .await
            }
            _ => defaults::key_activity(self, cx, key).await,
        }
    }
}
