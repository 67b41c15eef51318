use smalltalk_mvc::ScreenController;
use smalltalk_mvc::prelude::*;

use super::model::{ACCEPTED, METHOD_LIST, MethodListBrowser as Browser, SELECTION, STATUS, TEXT};
use crate::source::{Library, Method, Query};

const STATUS_HEIGHT: f64 = 22.0;

/// Opens a desktop whose screen menu opens browsers on `library`.
pub fn open_desktop(ui: &Ui, library: Model<Library>) {
    library.keep(ui);
    Desktop::new().open(ui);
    ScreenController::add_menu_item(ui, "browser", async move |cx| open_list_browser(cx.ui(), library, Query::All));
}

/// Opens a browser on the methods of `library` that answer `query`.
pub fn open_list_browser(ui: &Ui, library: Model<Library>, query: Query) {
    let browser = ui.model(library.read(ui, |library| Browser::on(library, query)));
    share_accepted_methods(ui, browser, library);

    let list = SelectionInListView::on(browser)
        .list(METHOD_LIST)
        .selection(SELECTION, Browser::select)
        .menu(move |browser| method_menu(browser, library));
    let code =
        CodeView::on(browser).text(TEXT, Browser::accept).syntax(Browser::syntax).initial_selection(Browser::match_in);
    let Theme { font, pane_gap: gap, .. } = Theme::of(ui);
    let status = DisplayTextView::showing(browser, STATUS).font(font.with_size(12)).quiet();

    let top = ui.top_view(browser, browser.read(ui, Browser::label)).size(920, 680).minimum_size(300, 100);
    top.add_sub_view(list.with_name("Methods"), Frame::rows(0.0, 0.25).spaced(gap));
    top.add_sub_view(code.with_name("Code"), Frame::rows(0.25, 1.0).spaced(gap).inset((0, 0, 0, STATUS_HEIGHT - gap)));
    top.add_sub_view(status, Frame::FULL.bottom_strip(STATUS_HEIGHT).inset((gap + 7.0, 3, gap, 3)));
    top.open();
}

/// An accept goes from the browser to the library, and from there to every browser.
fn share_accepted_methods(ui: &Ui, browser: Model<Browser>, library: Model<Library>) {
    browser.depend_on(ui, library, |browser, library, _| browser.catch_up(library));
    browser.on_change(ui, move |ui, update| {
        if update.concerns(ACCEPTED)
            && let Some(method) = browser.read(ui, |browser| ACCEPTED.fetch(browser))
        {
            library.change(ui, |library| library.store(method));
        }
    });
}

fn method_menu(browser: &Browser, library: Model<Library>) -> ActionMenu<Browser> {
    let Some(method) = browser.selected().cloned() else { return ActionMenu::new() };
    let (senders, implementors) =
        (Query::Senders(method.selector().into()), Query::Implementors(method.selector().into()));
    ActionMenu::new()
        .command("senders", async move |_, cx| browse(cx, library, senders.clone()).await)
        .command("implementors", async move |_, cx| browse(cx, library, implementors.clone()).await)
        .command("messages", async move |_, cx| browse_messages(cx, library, &method).await)
}

async fn browse_messages(cx: Control<'_>, library: Model<Library>, method: &Method) {
    let messages = method.language().analyse(method.text()).messages();
    if messages.is_empty() {
        Notice::show(cx, format!("{method} sends no messages.")).await;
    } else if let Some(chosen) = PopUpMenu::new(&messages).start_up(cx).await {
        browse(cx, library, Query::Implementors(messages[chosen].clone())).await;
    }
}

async fn browse(cx: Control<'_>, library: Model<Library>, query: Query) {
    if library.read(cx, |library| library.find(&query).next().is_none()) {
        Notice::show(cx, format!("{query}: nobody, in the code that was read.")).await;
    } else {
        open_list_browser(cx.ui(), library, query);
    }
}
