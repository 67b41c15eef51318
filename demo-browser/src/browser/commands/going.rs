//! The commands that take a browser to another place: the finder, a definition, back and forward.

use smalltalk_mvc::commands::Command;
use smalltalk_mvc::icons;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::prompts::Toast;

use super::querying::{browse, references_to};
use super::subject::Pointed;
use crate::browser::code::{Browser, Direction, base_of, selected_place};
use crate::browser::{BrowserView, finder};
use crate::source::{Library, Method, Place, Query};

/// With an arrow, goes back and forward. On macOS, Option and an arrow moves by a word.
const HISTORY_MODIFIER: Modifiers = if cfg!(target_os = "macos") {
    Modifiers::CONTROL
} else {
    Modifiers::ALT
};

/// Where a name leads.
enum Target {
    One(Place),
    Several(Query),
    /// What was read does not define this name.
    Unknown(String),
}

/// Returns *Back* or *Forward*.
pub(super) fn command_to_go<B: Browser>(browser: Model<B>, direction: Direction) -> Command {
    let (label, icon, arrow) = match direction {
        Direction::Back => ("Back", icons::ARROW_LEFT, Key::Left),
        Direction::Forward => ("Forward", icons::ARROW_RIGHT, Key::Right),
    };
    let go = async move |cx: Control<'_>| {
        if browser.change_request(cx).await {
            let library = base_of(browser, cx).library;
            browser.change(cx, |browser| {
                library.read(cx, |library| browser.go(direction, library));
            });
        }
    };
    Command::new(label, go)
        .icon(icon)
        .shortcut(Keystroke::new(arrow, HISTORY_MODIFIER))
        .enabled_when(browser, move |browser| browser.code().can_go(direction))
}

/// Asks for a class or a method, and goes to it.
pub(super) async fn find<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    if let Some(place) = finder::ask(cx, base_of(browser, cx).library).await {
        go_to(browser, cx, place).await;
    }
}

/// Goes to what the name at the caret stands for. If that is not one place, it opens a list.
pub async fn go_to_definition<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let (Some(place), Some(pointed)) = (selected_place(browser, cx), Pointed::in_pane(cx)) else {
        cx.view().flash();
        return;
    };
    let is_method = browser.read(cx, |browser| browser.code().class().is_none());
    let selector = pointed.selector(place.language()).filter(|_| is_method);
    let target = base_of(browser, cx).library.read(cx, |library| {
        target_of(selector.as_deref(), &pointed, &place, library)
    });

    match target {
        Some(Target::One(target)) => {
            browser.change_quietly(cx, |browser| browser.code_mut().mark(pointed.selection));
            go_to(browser, cx, target).await;
        }
        Some(Target::Several(query)) => browse(browser, cx, query).await,
        Some(Target::Unknown(name)) => {
            Toast::new(format!("No class or method “{name}” was read")).show(cx);
        }
        None => _ = cx.view().flash(),
    }
}

/// Returns where the `pointed` name leads from `place`. `selector` is the message, if it is one.
fn target_of(
    selector: Option<&str>,
    pointed: &Pointed,
    place: &Place,
    library: &Library,
) -> Option<Target> {
    // A Rust struct is called as if it were a function, and a symbol can name a class.
    let name = selector.or(pointed.word())?;
    let own_class = (name == "Self").then(|| place.class_name());
    if let Some(class) = library.class_named(own_class.unwrap_or(name), place.path()) {
        return Some(Target::One(Place::Class(class)));
    }
    if selector.is_some() {
        Some(target_of_message(name, pointed, place, library))
    } else {
        let references = references_to(name, place, library);
        match library.find(&references).next() {
            Some(_) => Some(Target::Several(references)),
            None => Some(Target::Unknown(name.into())),
        }
    }
}

fn target_of_message(
    selector: &str,
    pointed: &Pointed,
    place: &Place,
    library: &Library,
) -> Target {
    let query = Query::Implementors(selector.into());
    let implementors: Vec<_> = library.find(&query).collect();
    let receiver = match pointed.receiver() {
        "self" | "Self" => place.class_name(),
        receiver => receiver,
    };
    let receivers_class = library.class_named(receiver, place.path());
    // `Vec::new` is none of the `new`s that were read. A single capital is a type parameter.
    let follows_type =
        pointed.follows_path() && receiver.len() > 1 && receiver.starts_with(char::is_uppercase);
    let is_foreign =
        follows_type && receivers_class.is_none() && library.methods_of(receiver).next().is_none();
    if is_foreign || implementors.is_empty() {
        // A variant or a constant leads to its type.
        return match receivers_class.filter(|_| pointed.follows_path()) {
            Some(class) => Target::One(Place::Class(class)),
            None => Target::Unknown(selector.into()),
        };
    }
    match likeliest(&implementors, receiver) {
        Some(method) if Place::Method(method.clone()) != *place => {
            Target::One(Place::Method(method.clone()))
        }
        // On the method's own name, what is wanted is who uses it.
        Some(_) => Target::Several(Query::Senders(selector.into())),
        None => Target::Several(query),
    }
}

/// Returns the only one of `implementors`, or else the only one in the class `receiver`.
fn likeliest<'a>(implementors: &[&'a Method], receiver: &str) -> Option<&'a Method> {
    if let [only] = implementors {
        return Some(only);
    }
    let is_receivers = |method: &&&Method| !receiver.is_empty() && method.class() == receiver;
    let receivers: Vec<_> = implementors.iter().filter(is_receivers).collect();
    match receivers[..] {
        [only] => Some(only),
        _ => None,
    }
}

async fn go_to<B: Browser>(browser: Model<B>, cx: Control<'_>, place: Place) {
    let base = base_of(browser, cx);
    if matches!(place, Place::Class(_)) && !B::SHOWS_CLASSES {
        BrowserView::open(cx.ui(), &base, Some(place));
    } else if browser.change_request(cx).await {
        // The file may have been read again while the user was being asked.
        let latest = base.library.read(cx, |library| place.latest(library));
        browser.change(cx, |browser| browser.go_to(latest.unwrap_or(place)));
    }
}
