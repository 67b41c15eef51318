//! The *accept* command, and the questions that it asks before it saves.

use smalltalk_mvc::controllers::EditCommand;
use smalltalk_mvc::prelude::*;

use super::{Browser, base_of, edited_text, selected_method};
use crate::browser::CodeBase;
use crate::saving::{file_may_belong_to_an_image, may_belong_to_an_image};
use crate::source::{LibraryUpdate, Method, SourceFile};

/// Saves the code pane's text as the selected method, once the user has agreed to what that
/// entails.
pub(super) async fn accept<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let (Some(method), Some(text)) = (selected_method(browser, cx), edited_text(cx)) else {
        return;
    };
    let base = base_of(browser, cx);
    if let Err(refusal) = browser.read(cx, |browser| browser.code().check_writable()) {
        Notice::show(cx, refusal).await;
        return;
    }

    let would_write = text != method.text() && method.check(&text).is_ok();
    if would_write {
        let is_confirmed = confirm_any_rename(cx, &method, &text).await
            && confirm_breaking_an_image_once(browser, cx, &method).await;
        if !is_confirmed {
            return;
        }
    }

    EditCommand::Accept.run(cx).await;
    let pane = cx.view().of_type::<TextView>();
    let has_failed = pane.is_some_and(|pane| pane.read(TextView::is_dirty));
    if has_failed {
        read_again_if_changed(cx, &base, method.file());
    }
}

/// Asks if `text` would rename `method`, and returns whether to go on. It does not ask about a name
/// that is taken, since the accept will refuse that.
async fn confirm_any_rename(cx: Control<'_>, method: &Method, text: &str) -> bool {
    let old = method.selector();
    let Some(new) = method.language().analyse(text).selector else {
        return true;
    };
    if new == old || method.path_if_named(&new).is_err() {
        return true;
    }

    let question = format!("Rename {old} to {new}?\nIts senders are not changed.");
    BinaryChoice::new(question)
        .answers("Rename", "Keep editing")
        .start_up(cx)
        .await
}

/// Does as [`confirm_breaking_an_image`], but remembers a yes for as long as `browser` is open.
async fn confirm_breaking_an_image_once<B: Browser>(
    browser: Model<B>,
    cx: Control<'_>,
    method: &Method,
) -> bool {
    let has_agreed = browser.read(cx, |browser| browser.code().may_break_an_image);
    if has_agreed || !may_belong_to_an_image(method) {
        return true;
    }
    let agrees = confirm_breaking_an_image(cx, method.file()).await;
    if agrees {
        browser.change_quietly(cx, |browser| browser.code_mut().may_break_an_image = true);
    }
    agrees
}

/// Asks if `file` is one that a Smalltalk image may use, and returns whether to go on.
pub async fn confirm_breaking_an_image(cx: Control<'_>, file: &SourceFile) -> bool {
    if !file_may_belong_to_an_image(file) {
        return true;
    }
    let question = format!(
        "An image finds its methods in {} by their byte offsets.\n\
         A change of length will break any image that uses it.",
        file.path().display()
    );
    BinaryChoice::new(question)
        .answers("Write it", "Leave it")
        .start_up(cx)
        .await
}

/// Gives the library the present version of `file`, if that has changed on disk. A second accept
/// can then succeed even where nothing watches the file.
fn read_again_if_changed(cx: Control<'_>, base: &CodeBase, file: &SourceFile) {
    let has_changed = file.is_on_disk() && matches!(file.is_current(), Ok(false));
    if has_changed && let Ok(file) = file.read_again() {
        let update = LibraryUpdate {
            files: vec![file],
            ..LibraryUpdate::default()
        };
        base.library.change(cx, |library| library.apply(update));
    }
}
