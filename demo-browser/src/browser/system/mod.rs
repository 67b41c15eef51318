//! The System Browser's window.

mod model;

use smalltalk_mvc::prelude::*;

use self::model::{Level, Side, SystemBrowser};
use super::code::{self, Browser, method_menu};
use super::{CodeBase, status};
use crate::source::Method;

/// The share of the window's height that the lists take.
const LISTS_SHARE: f64 = 0.35;
const SWITCH_HEIGHT: f64 = 26.0;

// The left edge of each pane in the upper part, as a fraction of the window's width.
const CLASSES_LEFT: f64 = 0.28;
const CLASS_SWITCH_LEFT: f64 = 0.4;
const PROTOCOLS_LEFT: f64 = 0.52;
const METHODS_LEFT: f64 = 0.73;

/// Four lists over a code pane: category or module, class or type, protocol or trait, and method.
pub enum BrowserView {}

impl BrowserView {
    /// Opens one, at `method` if there is one.
    pub fn open(ui: &Ui, base: &CodeBase, method: Option<Method>) {
        let browser = code::connect(ui, base, SystemBrowser::on(base, method));
        let gap = Theme::of(ui).pane_gap;
        let upper = |left, right| Frame::new(left, 0.0, right, LISTS_SHARE).spaced(gap);

        let top = ui
            .top_view(browser, "System Browser")
            .size(1000, 700)
            .minimum_size(480, 240);
        top.add_sub_view(
            name_list(browser, Level::Category, "Categories"),
            upper(0.0, CLASSES_LEFT),
        );
        top.add_sub_view(
            name_list(browser, Level::Class, "Classes"),
            upper(CLASSES_LEFT, PROTOCOLS_LEFT).inset((0, 0, 0, SWITCH_HEIGHT + gap)),
        );
        top.add_sub_view(
            side_switch(browser, Side::Instance, "instance"),
            upper(CLASSES_LEFT, CLASS_SWITCH_LEFT).bottom_strip(SWITCH_HEIGHT),
        );
        top.add_sub_view(
            side_switch(browser, Side::Class, "class"),
            upper(CLASS_SWITCH_LEFT, PROTOCOLS_LEFT).bottom_strip(SWITCH_HEIGHT),
        );
        top.add_sub_view(
            name_list(browser, Level::Protocol, "Protocols"),
            upper(PROTOCOLS_LEFT, METHODS_LEFT),
        );
        top.add_sub_view(method_list(browser), upper(METHODS_LEFT, 1.0));
        top.add_sub_view(code::pane(browser), status::frame_above(ui, LISTS_SHARE));
        top.add_sub_view(
            status::label(ui, browser, |browser| browser.code().status()),
            status::frame(ui),
        );
        top.open();
    }
}

/// Returns the list of the names at one level.
fn name_list(browser: Model<SystemBrowser>, level: Level, name: &'static str) -> impl IntoView {
    SelectionInListView::on(browser)
        .rows(
            move |browser| browser.names(level).len(),
            move |browser, row| browser.names(level)[row].clone(),
        )
        .selection(
            move |browser: &SystemBrowser| browser.chosen_row(level),
            move |browser, row| browser.choose(level, row),
        )
        .menu(method_menu)
        .with_accessible_name(name)
}

fn side_switch(browser: Model<SystemBrowser>, side: Side, label: &'static str) -> impl IntoView {
    BooleanView::on(
        browser,
        label,
        side,
        SystemBrowser::side,
        SystemBrowser::set_side,
    )
}

fn method_list(browser: Model<SystemBrowser>) -> impl IntoView {
    SelectionInListView::on(browser)
        .rows(
            |browser| browser.listed().count(),
            |browser, row| {
                browser
                    .method_at(row)
                    .map_or("", Method::selector)
                    .to_owned()
            },
        )
        .selection(SystemBrowser::selection, Browser::select)
        .menu(method_menu)
        .with_accessible_name("Methods")
}
