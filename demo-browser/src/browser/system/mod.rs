//! The System Browser's window.

mod model;
mod rows;

use smalltalk_mvc::commands::CommandMenu;
use smalltalk_mvc::kit::Spacing;
use smalltalk_mvc::prelude::*;

use self::model::{Side, SystemBrowser};
use super::code::{self, Browser};
use super::commands::Commands;
use super::panes::{code_pane, comment_pane};
use super::{CodeBase, window};
use crate::source::Place;

/// The share of the panes' height that the lists take at first.
const LISTS_SHARE: f64 = 0.4;
/// The share of the width that a class's definition takes beside its comment.
const DEFINITION_SHARE: f64 = 0.62;
/// The share of the width that the categories and the classes take.
const CLASSES_SHARE: f64 = 0.56;
/// The share of the rest that the protocols take.
const PROTOCOLS_SHARE: f64 = 0.4;

/// Four lists over a code pane: category or module, class or type, protocol or trait, and method.
pub enum BrowserView {}

impl BrowserView {
    /// Opens one, at `place` if there is one.
    pub fn open(ui: &Ui, base: &CodeBase, place: Option<Place>) {
        open_on(ui, base, SystemBrowser::on(base, place));
    }

    /// Opens one that lists the hierarchy of `class`. It is at `place`, or else at that class.
    pub fn open_hierarchy(ui: &Ui, base: &CodeBase, class: &str, place: Option<Place>) {
        open_on(ui, base, SystemBrowser::on_hierarchy(base, class, place));
    }
}

fn open_on(ui: &Ui, base: &CodeBase, browser: SystemBrowser) {
    let browser = code::connect(ui, base, browser);
    let commands = Commands::of(ui, base, browser);
    let menu = commands.list_menu();

    let class_list = ui.view(class_list(browser, &menu)).as_any();
    let method_list = ui.view(method_list(browser, &menu)).as_any();
    let sides = Row::new()
        .gap(Spacing::SMALL)
        .with_stretched(side_switch(browser, Side::Instance, "instance"))
        .with_stretched(side_switch(browser, Side::Class, "class"));
    let classes = Column::new()
        .gap(Spacing::SMALL)
        .with(class_list)
        .with(sides);
    let left = Splitter::columns(category_list(browser, &menu), classes);
    let right = Splitter::columns(protocol_list(browser, &menu), method_list).at(PROTOCOLS_SHARE);
    let lists = Splitter::columns(left, right).at(CLASSES_SHARE);

    let shows_class = |browser: &SystemBrowser| browser.code().class().is_some();
    let caption = |text| {
        DisplayTextView::new(text)
            .quiet()
            .visible_when(browser, shows_class)
    };
    let code = Column::new()
        .gap(Spacing::TINY)
        .with(caption("Definition"))
        .with(code_pane(browser, &commands));
    let comment = Column::new()
        .gap(Spacing::TINY)
        .with(caption("Comment"))
        .with(comment_pane(browser))
        .visible_when(browser, shows_class);
    let texts = Splitter::columns(code, comment).at(DEFINITION_SHARE);
    let panes = Splitter::rows(lists, texts).at(LISTS_SHARE);

    let top = window::around(ui, browser, &commands, options(browser), panes)
        .label("System Browser")
        .size(1000, 720)
        .minimum_size(560, 320);
    if browser.read(ui, Browser::selection).is_some() {
        method_list.take_keyboard();
    } else {
        class_list.take_keyboard();
    }
    window::open(top, base, "system browser");
}

/// Returns the check boxes that change what the lists hold.
fn options(browser: Model<SystemBrowser>) -> impl IntoView {
    let shows_hierarchy = browser.adapt(
        SystemBrowser::shows_hierarchy,
        SystemBrowser::show_hierarchy,
    );
    let shows_inherited = browser.adapt(
        SystemBrowser::shows_inherited,
        SystemBrowser::show_inherited,
    );
    let hierarchy = CheckBoxView::on(shows_hierarchy, "Show hierarchy")
        .enabled_when(browser, SystemBrowser::can_show_hierarchy);
    Row::new()
        .with(hierarchy)
        .with(CheckBoxView::on(shows_inherited, "Show inherited"))
}

fn category_list(browser: Model<SystemBrowser>, menu: &CommandMenu) -> impl IntoView + use<> {
    SelectionInListView::on(browser)
        .rows(
            |browser| browser.categories().len(),
            SystemBrowser::category_label,
        )
        .keys(|browser, row| browser.categories()[row].clone())
        .selection(SystemBrowser::category_row, SystemBrowser::choose_category)
        .commands(menu)
        .with_accessible_name("Categories")
}

fn class_list(browser: Model<SystemBrowser>, menu: &CommandMenu) -> impl IntoView + use<> {
    SelectionInListView::on(browser)
        .rows(
            |browser| browser.classes().len(),
            |browser, row| browser.classes()[row].to_string(),
        )
        .icon(|browser, row| browser.classes()[row].icon())
        .selection(SystemBrowser::class_row, SystemBrowser::choose_class)
        .commands(menu)
        .with_accessible_name("Classes")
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

fn protocol_list(browser: Model<SystemBrowser>, menu: &CommandMenu) -> impl IntoView + use<> {
    SelectionInListView::on(browser)
        .rows(
            |browser| browser.protocols().len(),
            |browser, row| browser.protocols()[row].clone(),
        )
        .selection(SystemBrowser::protocol_row, SystemBrowser::choose_protocol)
        .commands(menu)
        .with_accessible_name("Protocols")
}

fn method_list(browser: Model<SystemBrowser>, menu: &CommandMenu) -> impl IntoView + use<> {
    SelectionInListView::on(browser)
        .rows(
            |browser| browser.labels().len(),
            |browser, row| browser.labels()[row].clone(),
        )
        .icon(|browser, row| rows::mark_for(browser.overriding(row)))
        .selection(Browser::selection, Browser::select)
        .commands(menu)
        .with_accessible_name("Methods")
}
