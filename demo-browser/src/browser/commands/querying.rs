//! The commands that open a list of methods: senders, implementors, references and a search.

use smalltalk_mvc::prelude::*;

use super::subject::Pointed;
use crate::browser::MethodListBrowserView;
use crate::browser::code::{Browser, base_of, selected_method, selected_place};
use crate::source::{Language, Library, Place, Query};

pub(super) async fn senders<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    if let Some(selector) = selector_meant(browser, cx) {
        browse(browser, cx, Query::Senders(selector)).await;
    }
}

pub(super) async fn implementors<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    if let Some(selector) = selector_meant(browser, cx) {
        browse(browser, cx, Query::Implementors(selector)).await;
    }
}

/// Offers the messages that the method sends, and opens the implementors of the one chosen.
pub(super) async fn messages<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let Some(method) = selected_method(browser, cx) else {
        return;
    };
    let text = Pointed::in_pane(cx).map_or_else(|| method.text(), |pointed| pointed.text);
    let messages = method.language().analyse(&text).messages();
    if messages.is_empty() {
        Notice::show(cx, format!("{method} sends no messages.")).await;
    } else if let Some(chosen) = PopUpMenu::new(&messages).start_up(cx).await {
        browse(browser, cx, Query::Implementors(messages[chosen].clone())).await;
    }
}

/// Lists the methods that use the name at the caret. From a list, it offers the class and its
/// variables.
pub(super) async fn references<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let Some(place) = selected_place(browser, cx) else {
        return;
    };
    let library = base_of(browser, cx).library;
    let pointed = Pointed::in_pane(cx);
    let name = match pointed.as_ref().and_then(Pointed::word) {
        Some(word) => Some(word.to_owned()),
        None => choose_name(cx, library.read(cx, |library| names_in(&place, library))).await,
    };
    if let Some(name) = name {
        let query = library.read(cx, |library| references_to(&name, &place, library));
        browse(browser, cx, query).await;
    }
}

/// Returns the name of the class of `place`, and then those of its variables.
fn names_in(place: &Place, library: &Library) -> Vec<String> {
    let mut names = vec![place.class_name().to_owned()];
    if let Some(class) = library.class_named(place.class_name(), place.path()) {
        names.extend(class.variables().iter().map(String::from));
    }
    names.retain(|name| !name.is_empty());
    names
}

async fn choose_name(cx: Control<'_>, mut names: Vec<String>) -> Option<String> {
    match names.len() {
        0 => FillInTheBlank::request(cx, "References to which class or variable?").await,
        1 => names.pop(),
        _ => {
            let chosen = PopUpMenu::new(&names).start_up(cx).await?;
            Some(names.swap_remove(chosen))
        }
    }
}

/// Returns the query for `name` as `place` means it. A Smalltalk variable can be seen only in the
/// class that declares it and in that class's subclasses.
pub(super) fn references_to(name: &str, place: &Place, library: &Library) -> Query {
    if place.language() != Language::Rust {
        let mut ancestors = library.hierarchy(place.class_name());
        let own_row = ancestors
            .iter()
            .position(|row| row.name == place.class_name());
        ancestors.truncate(own_row.map_or(0, |row| row + 1));
        for row in ancestors.into_iter().rev() {
            let class = library.class_named(&row.name, place.path());
            if class.is_some_and(|class| class.variables().iter().any(|own| own == name)) {
                return Query::VariableReferences {
                    class: row.name,
                    name: name.into(),
                };
            }
        }
    }
    Query::References(name.into())
}

/// Asks for some text, and lists the methods that hold it.
pub(super) async fn search<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let pointed = Pointed::in_pane(cx);
    let selected = pointed.as_ref().and_then(Pointed::selected);
    let first_line = selected.and_then(|selected| selected.lines().next());
    let question = FillInTheBlank::new("Search the text of every method for")
        .initial_answer(first_line.unwrap_or_default());
    if let Some(text) = question.start_up(cx).await
        && !text.is_empty()
    {
        browse(browser, cx, Query::Text(text)).await;
    }
}

/// Opens a browser on `query`, or says that it finds nothing. While files are still being read it
/// always opens one.
pub(super) async fn browse<B: Browser>(browser: Model<B>, cx: Control<'_>, query: Query) {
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

/// Returns the selector that is pointed at in the code pane, or any text that is selected there, or
/// else the method's own selector.
fn selector_meant<B: Browser>(browser: Model<B>, cx: Control<'_>) -> Option<String> {
    let method = selected_method(browser, cx)?;
    let pointed_at = Pointed::in_pane(cx).and_then(|pointed| {
        let selected = || Some(pointed.selected()?.trim_start_matches('#').to_owned());
        pointed.selector(method.language()).or_else(selected)
    });
    Some(pointed_at.unwrap_or_else(|| method.selector().into()))
}
