//! The System Browser.

mod model;

use smalltalk_mvc::prelude::*;

use self::model::{Level, SystemBrowser};
use super::code::{self, Browser, method_menu};
use super::{CodeBase, status_label, status_line_and_pane};
use crate::source::Method;

const LISTS: f64 = 0.35;
const SWITCH_HEIGHT: f64 = 26.0;

/// Four lists over a code pane: category or module, class or type, protocol or trait, and method.
pub enum BrowserView {}

impl BrowserView {
    /// Opens one, at `method` if there is one.
    pub fn open(ui: &Ui, base: &CodeBase, method: Option<Method>) {
        let browser = code::connect(ui, base, SystemBrowser::on(base, method));
        let list = |level, name| {
            SelectionInListView::on(browser)
                .rows(
                    move |it| it.names(level).len(),
                    move |it, row| it.names(level)[row].clone(),
                )
                .selection(
                    move |it: &SystemBrowser| it.chosen_row(level),
                    move |it, row| it.choose(level, row),
                )
                .menu(method_menu)
                .with_accessible_name(name)
        };
        let side = |label, it| {
            BooleanView::on(
                browser,
                label,
                it,
                SystemBrowser::is_class_side,
                SystemBrowser::set_class_side,
            )
        };
        let methods = SelectionInListView::on(browser)
            .rows(
                |it| it.listed().len(),
                |it, row| it.listed()[row].selector().to_owned(),
            )
            .selection(SystemBrowser::selection, Browser::select)
            .menu(method_menu);
        let gap = Theme::of(ui).pane_gap;
        let upper = |left, right| Frame::new(left, 0.0, right, LISTS).spaced(gap);
        let (line, lower) = status_line_and_pane(ui, Frame::rows(LISTS, 1.0));

        let top = ui
            .top_view(browser, "System Browser")
            .size(1000, 700)
            .minimum_size(480, 240);
        top.add_sub_view(list(Level::Category, "Categories"), upper(0.0, 0.28));
        top.add_sub_view(
            list(Level::Class, "Classes"),
            upper(0.28, 0.52).inset((0, 0, 0, SWITCH_HEIGHT + gap)),
        );
        top.add_sub_view(
            side("instance", false),
            upper(0.28, 0.4).bottom_strip(SWITCH_HEIGHT),
        );
        top.add_sub_view(
            side("class", true),
            upper(0.4, 0.52).bottom_strip(SWITCH_HEIGHT),
        );
        top.add_sub_view(list(Level::Protocol, "Protocols"), upper(0.52, 0.73));
        top.add_sub_view(methods.with_accessible_name("Methods"), upper(0.73, 1.0));
        top.add_sub_view(code::pane(browser), lower);
        top.add_sub_view(status_label(ui, browser, |it| it.code().status()), line);
        top.open();
    }
}
