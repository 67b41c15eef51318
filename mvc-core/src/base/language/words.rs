//! [`tr`] and its kin, through which every word goes on its way to the user.

use std::fmt::Display;

use super::{Conventions, Phrase, placeholders};

/// Returns `english` in the user's [`Language`](crate::Language).
///
/// That is the language of the `Ui` on this thread, or of the one that started the thread with
/// [`on_thread`](crate::on_thread). On any other thread it is English.
///
/// ```
/// # use mvc_core::*;
/// assert_eq!(tr("Save"), "Save");
/// ```
pub fn tr(english: &'static str) -> String {
    translate(None, english)
}

/// Translates `pattern` as [`tr`] does, and then puts each value in place of its `{name}`. Give a
/// whole sentence, since another language may need its parts in another order.
///
/// ```
/// # use mvc_core::*;
/// let question = tr_with("Delete {name}?", &[("name", &"notes.txt")]);
/// assert_eq!(question, "Delete notes.txt?");
/// ```
pub fn tr_with(pattern: &'static str, values: &[(&str, &dyn Display)]) -> String {
    placeholders::fill(&tr(pattern), values)
}

/// Translates a word that has several meanings. `context` tells the translator which is meant, and
/// is never shown.
///
/// ```
/// # use mvc_core::*;
/// assert_eq!(tr_in("key", "Delete"), "Delete");
/// ```
pub fn tr_in(context: &'static str, english: &'static str) -> String {
    translate(Some(context), english)
}

/// Returns `english` as it is. It marks a phrase in a constant or a table, so that the tool which
/// gathers phrases finds it. Pass it to [`tr`] where it is shown.
pub const fn translatable(english: &'static str) -> &'static str {
    english
}

fn translate(context: Option<&str>, text: &str) -> String {
    let language = Conventions::current().language;
    let translation = language.translate(Phrase { text, context });
    translation.unwrap_or_else(|| text.to_owned())
}
