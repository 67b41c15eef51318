//! What the user is asked before anything is saved.

use smalltalk_mvc::prelude::*;

use super::{Browser, base_of, selected_method, selected_place};
use crate::browser::CodeBase;
use crate::saving::may_belong_to_an_image;
use crate::source::{Destination, Language, Library, LibraryUpdate, Method, SourceFile};

/// What to do with a method whose selector has been edited.
#[derive(Clone, Copy, PartialEq)]
enum NewSelector {
    KeepEditing,
    Add,
    Rename,
}

/// Returns whether `text` may be accepted in the code pane.
pub async fn confirm_accept<B: Browser>(browser: Model<B>, text: &str, cx: Control<'_>) -> bool {
    browser.change_quietly(cx, |browser| browser.code_mut().diversion = None);
    let base = base_of(browser, cx);
    if let Err(refusal) = base.writer.check_writable() {
        Notice::show(cx, refusal).await;
        return false;
    }
    // The accept selects the fault and says what it is, so there is nothing to ask.
    if browser.read(cx, |browser| browser.code().check(text).is_err()) {
        return true;
    }

    let answer = ask_about_any_new_selector(browser, text, cx).await;
    if answer == Some(NewSelector::KeepEditing) || !confirm_writing(browser, cx).await {
        return false;
    }
    let diversion = match selected_method(browser, cx) {
        Some(method) if browser.read(cx, |browser| browser.code().is_gone()) => {
            let destination = ask_to_add_again(cx, &base, &method).await;
            if destination.is_none() {
                return false;
            }
            destination
        }
        Some(method) if answer == Some(NewSelector::Add) => Some(Destination::beside(&method)),
        _ => None,
    };
    browser.change_quietly(cx, |browser| browser.code_mut().diversion = diversion);
    true
}

/// Says that `method` has left its file, and returns where to add it again if the user wants that.
async fn ask_to_add_again(
    cx: Control<'_>,
    base: &CodeBase,
    method: &Method,
) -> Option<Destination> {
    let news = format!("{method} is no longer in {}.", method.path().display());
    let find_home = || {
        base.library
            .read(cx, |library| former_home(method, library))
    };
    if find_home().is_none() {
        Notice::show(cx, news).await;
        return None;
    }
    let choice = BinaryChoice::new(news + "\nAdd it again?").answers("Add it", "Keep editing");
    if choice.start_up(cx).await {
        find_home()
    } else {
        None
    }
}

/// Returns the place of a method that has gone: beside one of its old neighbours, or in its class.
fn former_home(method: &Method, library: &Library) -> Option<Destination> {
    let is_neighbour =
        |other: &Method| other.owner() == method.owner() && other.heading() == method.heading();
    let file = library.file_at(method.path());
    let destination = match file.and_then(|file| file.methods().find(is_neighbour)) {
        Some(neighbour) => Destination::beside(&neighbour),
        None => Destination::in_class(&library.class_of(method)?, method.is_class_side()),
    };
    if method.language() == Language::Rust {
        Some(destination)
    } else {
        Some(destination.in_protocol(method.protocol()))
    }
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

    let question =
        format!("Rename “{old}” to “{new}”, or keep both?\nIts senders are not changed.");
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
