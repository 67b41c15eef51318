//! What the user is asked before anything is saved.

use smalltalk_mvc::prelude::*;

use super::{Browser, base_of, selected_method, selected_place};
use crate::browser::CodeBase;
use crate::saving::may_belong_to_an_image;
use crate::source::{LibraryUpdate, SourceFile};

/// What to do with a method whose selector has been edited.
#[derive(Clone, Copy, PartialEq)]
enum NewSelector {
    KeepEditing,
    Add,
    Rename,
}

/// Returns whether `text` may be accepted in the code pane.
pub(super) async fn confirm_accept<B: Browser>(
    browser: Model<B>,
    text: &str,
    cx: Control<'_>,
) -> bool {
    // The accept refuses such a text and says why, so there is nothing to ask.
    let is_refused = browser.read(cx, |browser| {
        browser.code().check_writable().is_err() || browser.code().check(text).is_err()
    });
    if is_refused {
        return true;
    }

    let answer = ask_about_any_new_selector(browser, text, cx).await;
    let adds_a_copy = answer == Some(NewSelector::Add);
    browser.change_quietly(cx, |browser| browser.code_mut().adds_a_copy = adds_a_copy);
    answer != Some(NewSelector::KeepEditing) && confirm_writing(browser, cx).await
}

/// Asks what is meant if `text` has another selector than the method. It does not ask about a name
/// that is taken, since the accept will refuse that.
async fn ask_about_any_new_selector<B: Browser>(
    browser: Model<B>,
    text: &str,
    cx: Control<'_>,
) -> Option<NewSelector> {
    let method = selected_method(browser, cx)?;
    let old = method.selector();
    let new = method.language().analyse(text).selector?;
    if new == old || method.path_if_named(&new).is_err() {
        return None;
    }

    let question = format!("Rename {old} to {new}, or keep both?\nIts senders are not changed.");
    let answers = [
        ("Keep editing", NewSelector::KeepEditing),
        ("Keep both", NewSelector::Add),
        ("Rename", NewSelector::Rename),
    ];
    let answer = Dialog::new(question).ask(cx, answers).await;
    answer.or(Some(NewSelector::KeepEditing))
}

/// Returns whether the selected place's file may be written. If so, the browser then has that file
/// as it is on the disk. A yes about an image is remembered for as long as the browser is open.
pub async fn confirm_writing<B: Browser>(browser: Model<B>, cx: Control<'_>) -> bool {
    let Some(place) = selected_place(browser, cx) else {
        return false;
    };
    let has_agreed = browser.read(cx, |browser| browser.code().may_break_an_image);
    if !has_agreed && may_belong_to_an_image(place.file()) {
        if !confirm_breaking_an_image(cx, place.file()).await {
            return false;
        }
        browser.change_quietly(cx, |browser| browser.code_mut().may_break_an_image = true);
    }
    read_again_if_changed(cx, &base_of(browser, cx), place.file());
    true
}

/// Asks if `file` is one that a Smalltalk image may use, and returns whether to go on.
pub async fn confirm_breaking_an_image(cx: Control<'_>, file: &SourceFile) -> bool {
    if !may_belong_to_an_image(file) {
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

/// Gives the library the present version of `file`, in case the watcher has missed a change or has
/// yet to report it.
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
