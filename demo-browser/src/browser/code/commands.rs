//! The menus of a list of methods and of a code pane.

use std::sync::Arc;

use smalltalk_mvc::controllers::EditCommand::{
    Accept, Again, Cancel, Copy, Cut, Find, Paste, Redo, Undo,
};
use smalltalk_mvc::prelude::*;

use super::Browser;
use crate::browser::{BrowserView, ChangeListView, CodeBase, MethodListBrowserView};
use crate::saving::may_belong_to_an_image;
use crate::source::{Language, Method, News, Query, SourceFile};

pub fn method_menu<B: Browser>(browser: &B) -> ActionMenu<B> {
    let can_file_out = !browser.listed().is_empty() && !browser.code().base.scribe.is_read_only;
    with_ways_on(ActionMenu::new(), browser)
        .line()
        .command("change list", async |it, cx| {
            ChangeListView::open(cx.ui(), &base(it, cx))
        })
        .command("file out", file_out)
        .enabled(can_file_out)
        .command("problems", async |it, cx| {
            open_problems(cx.ui(), &base(it, cx))
        })
        .enabled(browser.code().has_problems())
}

pub(super) fn code_menu<B: Browser>(browser: &B) -> ActionMenu<B> {
    let editing = ActionMenu::new()
        .edit_items([Again, Undo, Redo])
        .line()
        .edit_items([Copy, Cut, Paste, Find])
        .line();
    with_ways_on(
        editing
            .command("accept", accept)
            .shortcut(Keystroke::command('s'))
            .edit_items([Cancel])
            .line(),
        browser,
    )
}

fn with_ways_on<B: Browser>(menu: ActionMenu<B>, browser: &B) -> ActionMenu<B> {
    let has_method = browser.code().method().is_some();
    menu.command("senders", async |it, cx| {
        browse(it, cx, Query::Senders(selector_meant(it, cx))).await
    })
    .shortcut(Keystroke::command('n'))
    .enabled(has_method)
    .command("implementors", async |it, cx| {
        browse(it, cx, Query::Implementors(selector_meant(it, cx))).await
    })
    .shortcut(Keystroke::command('m'))
    .enabled(has_method)
    .command("messages", browse_messages)
    .shortcut(Keystroke::command('e'))
    .enabled(has_method)
    .command("system browser", async |it, cx| {
        BrowserView::open(cx.ui(), &base(it, cx), method(it, cx))
    })
    .shortcut(Keystroke::command('b'))
}

fn base<B: Browser>(browser: Model<B>, cx: Control<'_>) -> CodeBase {
    browser.read(cx, |it| it.code().base.clone())
}

fn method<B: Browser>(browser: Model<B>, cx: Control<'_>) -> Option<Method> {
    browser.read(cx, |it| it.code().method().cloned())
}

/// The text of the pane that has control, edits and all, if that is the code pane.
fn edited_text(cx: Control<'_>) -> Option<String> {
    Some(
        cx.view()
            .of_type::<TextView>()?
            .read(|pane| pane.paragraph().to_string()),
    )
}

/// In the code pane it is what the selection or the caret is on. Otherwise it is the method's own.
fn selector_meant<B: Browser>(browser: Model<B>, cx: Control<'_>) -> String {
    let Some(method) = method(browser, cx) else {
        return String::new();
    };
    let in_pane = cx
        .view()
        .of_type::<TextView>()
        .zip(edited_text(cx))
        .and_then(|(pane, text)| {
            let range = pane.read(|pane| pane.selection().range());
            let selected = Some(text[range.clone()].trim().trim_start_matches('#'))
                .filter(|it| !it.is_empty());
            method
                .language()
                .analyse(&text)
                .selector_at(range)
                .or(selected)
                .map(String::from)
        });
    in_pane.unwrap_or_else(|| method.selector().into())
}

async fn browse<B: Browser>(browser: Model<B>, cx: Control<'_>, query: Query) {
    let base = base(browser, cx);
    if base.library.read(cx, |library| {
        library.progress().is_none() && library.find(&query).next().is_none()
    }) {
        Notice::show(cx, format!("{query}: nobody, in the code that was read.")).await;
    } else {
        MethodListBrowserView::open(cx.ui(), &base, query);
    }
}

async fn browse_messages<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let Some(method) = method(browser, cx) else {
        return;
    };
    let messages = method
        .language()
        .analyse(&edited_text(cx).unwrap_or_else(|| method.text()))
        .messages();
    if messages.is_empty() {
        Notice::show(cx, format!("{method} sends no messages.")).await;
    } else if let Some(chosen) = PopUpMenu::new(&messages).start_up(cx).await {
        browse(browser, cx, Query::Implementors(messages[chosen].clone())).await;
    }
}

async fn accept<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let Some((method, text)) = method(browser, cx).zip(edited_text(cx)) else {
        return;
    };
    let base = base(browser, cx);
    if let Err(refusal) = browser.read(cx, |it| it.code().check_writable()) {
        return Notice::show(cx, refusal).await;
    }
    let would_write = text != method.text() && method.check(&text).is_ok();
    if would_write
        && !(agrees_to_rename(cx, &method, &text).await && agrees_once(browser, cx, &method).await)
    {
        return;
    }
    Accept.run(cx).await;
    if cx
        .view()
        .of_type::<TextView>()
        .is_some_and(|pane| pane.read(TextView::is_dirty))
    {
        read_again_if_changed(cx, &base, method.file());
    }
}

async fn agrees_to_rename(cx: Control<'_>, method: &Method, text: &str) -> bool {
    let Some(name) = method
        .language()
        .analyse(text)
        .selector
        .filter(|it| it != method.selector() && method.path_when_called(it).is_ok())
    else {
        return true;
    };
    let question = format!(
        "Rename {} to {name}?\nIts senders are not changed.",
        method.selector()
    );
    BinaryChoice::new(question)
        .answers("Rename", "Keep editing")
        .start_up(cx)
        .await
}

async fn agrees_once<B: Browser>(browser: Model<B>, cx: Control<'_>, method: &Method) -> bool {
    let agrees = browser.read(cx, |it| it.code().may_break_an_image)
        || agrees_to_break_an_image(cx, method).await;
    browser.change_quietly(cx, |it| {
        it.code_mut().may_break_an_image |= agrees && may_belong_to_an_image(method)
    });
    agrees
}

pub async fn agrees_to_break_an_image(cx: Control<'_>, method: &Method) -> bool {
    let question = format!(
        "An image finds its methods in {} by their byte offsets.\nA change of length will break any image that uses it.",
        method.path().display()
    );
    !may_belong_to_an_image(method)
        || BinaryChoice::new(question)
            .answers("Write it", "Leave it")
            .start_up(cx)
            .await
}

/// So that a second accept can succeed even where nothing watches the file.
fn read_again_if_changed(cx: Control<'_>, base: &CodeBase, file: &SourceFile) {
    if file.is_on_disk()
        && file.is_current().is_ok_and(|is_current| !is_current)
        && let Ok(file) = file.read_again()
    {
        base.library.change(cx, |library| {
            library.take(News {
                files: vec![file],
                ..News::default()
            })
        });
    }
}

async fn file_out<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let methods = browser.read(cx, |it| it.listed().to_vec());
    let name = if methods.iter().all(|it| it.language() == Language::Rust) {
        "methods.rs"
    } else {
        "methods.st"
    };
    let Some(path) = FileDialog::new()
        .title("File out the listed methods to")
        .file_name(name)
        .save(cx)
        .await
    else {
        return;
    };
    let (base, real) = (base(browser, cx), path.canonicalize().ok());
    let is_it = |file: &Arc<SourceFile>| {
        file.path().file_name() == path.file_name() && file.path().canonicalize().ok() == real
    };
    let message = if real.is_some() && base.library.read(cx, |library| library.files().any(is_it)) {
        format!(
            "{} is among the files that are being browsed. Choose a new name.",
            path.display()
        )
    } else {
        let written = base.scribe.file_out(&methods, &path);
        written.map_or_else(
            |error| error.to_string(),
            |()| format!("Filed out to {}.", path.display()),
        )
    };
    Notice::show(cx, message).await;
}

fn open_problems(ui: &Ui, base: &CodeBase) {
    let list = TextView::on(base.library)
        .read_only_text(|it: &crate::source::Library| it.problems().join("\n"));
    ui.top_view(base.library, "Problems")
        .size(720, 300)
        .content(list.with_accessible_name("Problems"))
        .open();
}
