//! [`tr`] and its kin, through which every word goes on its way to the user.

use std::fmt::Display;

use super::{Conventions, Grouped, Phrase, placeholders};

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
    translate(Phrase::new(english))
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

/// Translates a sentence about `count` things, in the form that the language has for so many. It
/// fills in `{count}`, and `values` as [`tr_with`] does.
///
/// ```
/// # use mvc_core::*;
/// assert_eq!(tr_plural("One file", "{count} files", 3, &[]), "3 files");
/// ```
pub fn tr_plural(
    singular: &'static str,
    plural: &'static str,
    count: usize,
    values: &[(&str, &dyn Display)],
) -> String {
    let pattern = translate(Phrase {
        plural: Some(plural),
        count,
        ..Phrase::new(singular)
    });
    placeholders::fill(&pattern, &[values, &[("count", &Grouped(count))]].concat())
}

/// Translates a word that has several meanings. `context` tells the translator which is meant, and
/// is never shown.
///
/// ```
/// # use mvc_core::*;
/// assert_eq!(tr_in("key", "Delete"), "Delete");
/// ```
pub fn tr_in(context: &'static str, english: &'static str) -> String {
    translate(Phrase {
        context: Some(context),
        ..Phrase::new(english)
    })
}

/// Returns `english` as it is. It marks a phrase in a constant or a table, so that the tool which
/// gathers phrases finds it. Pass it to [`tr`] where it is shown.
pub const fn translatable(english: &'static str) -> &'static str {
    english
}

fn translate(phrase: Phrase<'_>) -> String {
    let translation = Conventions::current().language.translate(phrase);
    translation.unwrap_or_else(|| phrase.english().to_owned())
}
