//! The menus of a list of methods and of a code pane, and the commands in them.

use std::path::Path;

use smalltalk_mvc::controllers::EditCommand::{Again, Cancel, Copy, Cut, Find, Paste, Redo, Undo};
use smalltalk_mvc::prelude::*;

use super::accept::accept;
use super::{Browser, base_of, edited_text, selected_method};
use crate::browser::{BrowserView, ChangeListView, CodeBase, MethodListBrowserView};
use crate::source::{Language, Library, Method, Query};

/// Returns the menu of a list.
pub fn method_menu<B: Browser>(browser: &B) -> ActionMenu<B> {
    let can_file_out = browser.method_at(0).is_some() && !browser.code().base.writer.is_read_only;
    with_navigation(ActionMenu::new(), browser)
        .line()
        .command("change list", async |browser, cx| {
            ChangeListView::open(cx.ui(), &base_of(browser, cx));
        })
        .command("file out", file_out)
        .enabled(can_file_out)
        .command("problems", async |browser, cx| {
            open_problems(cx.ui(), &base_of(browser, cx));
        })
        .enabled(browser.code().has_problems())
        .capitalized()
}

/// Returns the menu of the code pane.
pub(super) fn code_menu<B: Browser>(browser: &B) -> ActionMenu<B> {
    let editing = ActionMenu::new()
        .edit_items([Again, Undo, Redo])
        .line()
        .edit_items([Copy, Cut, Paste, Find])
        .line()
        .command("accept", accept)
        .shortcut(Keystroke::command('s'))
        .edit_items([Cancel])
        .line();
    with_navigation(editing, browser).capitalized()
}

/// Adds the commands that lead from the selected method to other browsers.
fn with_navigation<B: Browser>(menu: ActionMenu<B>, browser: &B) -> ActionMenu<B> {
    let has_method = browser.code().method().is_some();
    menu.command("senders", browse_senders)
        .shortcut(Keystroke::command('n'))
        .enabled(has_method)
        .command("implementors", browse_implementors)
        .shortcut(Keystroke::command('m'))
        .enabled(has_method)
        .command("messages", browse_messages)
        .shortcut(Keystroke::command('e'))
        .enabled(has_method)
        .command("system browser", async |browser, cx| {
            BrowserView::open(cx.ui(), &base_of(browser, cx), selected_method(browser, cx));
        })
        .shortcut(Keystroke::command('b'))
}

async fn browse_senders<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    browse(browser, cx, Query::Senders(selector_meant(browser, cx))).await;
}

async fn browse_implementors<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    browse(
        browser,
        cx,
        Query::Implementors(selector_meant(browser, cx)),
    )
    .await;
}

/// Offers the messages that the method sends, and opens the implementors of the one chosen.
async fn browse_messages<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let Some(method) = selected_method(browser, cx) else {
        return;
    };
    let text = edited_text(cx).unwrap_or_else(|| method.text());
    let messages = method.language().analyse(&text).messages();
    if messages.is_empty() {
        Notice::show(cx, format!("{method} sends no messages.")).await;
    } else if let Some(chosen) = PopUpMenu::new(&messages).start_up(cx).await {
        browse(browser, cx, Query::Implementors(messages[chosen].clone())).await;
    }
}

/// Opens a browser on `query`, or says that it finds nothing. While files are still being read it
/// always opens one.
async fn browse<B: Browser>(browser: Model<B>, cx: Control<'_>, query: Query) {
    let base = base_of(browser, cx);
    let finds_nothing = base.library.read(cx, |library| {
        library.progress().is_none() && library.find(&query).next().is_none()
    });
    if finds_nothing {
        Notice::show(cx, format!("{query}: nobody, in the code that was read.")).await;
    } else {
        MethodListBrowserView::open(cx.ui(), &base, query);
    }
}

/// Returns the selector to look up: the one indicated in the code pane, or else the method's own.
fn selector_meant<B: Browser>(browser: Model<B>, cx: Control<'_>) -> String {
    let Some(method) = selected_method(browser, cx) else {
        return String::new();
    };
    selector_in_pane(&method, cx).unwrap_or_else(|| method.selector().into())
}

/// Returns the selector that the code pane's selection or caret is on, or else any selected text.
fn selector_in_pane(method: &Method, cx: Control<'_>) -> Option<String> {
    let pane = cx.view().of_type::<TextView>()?;
    let text = edited_text(cx)?;
    let selection = pane.read(|pane| pane.selection().range());
    if let Some(selector) = method
        .language()
        .analyse(&text)
        .selector_at(selection.clone())
    {
        return Some(selector.into());
    }

    let selected = text[selection].trim().trim_start_matches('#');
    (!selected.is_empty()).then(|| selected.into())
}

/// Asks for a file, and writes the listed methods to it.
async fn file_out<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let methods: Vec<_> = browser.read(cx, |browser| browser.listed().cloned().collect());
    let is_rust = methods
        .iter()
        .all(|method| method.language() == Language::Rust);
    let suggested_name = if is_rust { "methods.rs" } else { "methods.st" };
    let dialog = FileDialog::new()
        .title("File out the listed methods to")
        .file_name(suggested_name);
    let Some(path) = dialog.save(cx).await else {
        return;
    };

    let base = base_of(browser, cx);
    let name = path.display();
    let message = if base
        .library
        .read(cx, |library| is_in_library(&path, library))
    {
        format!("{name} is among the files that are being browsed. Choose a new name.")
    } else {
        match base.writer.file_out(&methods, &path) {
            Ok(()) => format!("Filed out to {name}."),
            Err(error) => error.to_string(),
        }
    };
    Notice::show(cx, message).await;
}

/// Returns whether `library` has the file at `path`, by whatever folder it was reached.
fn is_in_library(path: &Path, library: &Library) -> bool {
    let Ok(real_path) = path.canonicalize() else {
        return false;
    };
    library.files().any(|file| {
        file.path().file_name() == path.file_name()
            && file
                .path()
                .canonicalize()
                .is_ok_and(|real| real == real_path)
    })
}

fn open_problems(ui: &Ui, base: &CodeBase) {
    let problems = TextView::on(base.library)
        .read_only_text(|library: &Library| library.problems().join("\n"))
        .with_accessible_name("Problems");
    ui.top_view(base.library, "Problems")
        .size(720, 300)
        .content(problems)
        .open();
}
