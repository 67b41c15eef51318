//! [`Language`], which turns English phrases into another language's.

use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use super::placeholders;
use crate::Ui;

/// The translations of a program's words, and of the stock parts'. [Apply](Self::apply) it before
/// opening any window.
///
/// A phrase stays in English if it has no translation, an empty one, or one whose `{placeholders}`
/// are not those of the English.
///
/// ```
/// # use mvc_core::*;
/// fn speak_dutch(ui: &Ui) {
///     Language::from_pairs([("Yes", "Ja"), ("No", "Nee")]).apply(ui);
///     assert_eq!(tr("No"), "Nee");
/// }
/// ```
#[derive(Clone, Default)]
pub struct Language {
    lookup: Option<Arc<Lookup>>,
}

type Lookup = dyn Fn(Phrase<'_>) -> Option<String> + Send + Sync;

/// What a [`Language`] is asked to translate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Phrase<'a> {
    /// The English, with its `{placeholders}` not yet filled in.
    pub text: &'a str,
    /// Which meaning is wanted, if the English has several. It is gettext's `msgctxt`.
    pub context: Option<&'a str>,
    /// The English plural, if the words depend on the count. `text` is then the singular.
    pub plural: Option<&'a str>,
    /// How many things it speaks of. It is 1 if there is no plural.
    pub count: usize,
}

impl<'a> Phrase<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self {
            text,
            context: None,
            plural: None,
            count: 1,
        }
    }

    /// Returns what is shown if there is no translation: the text, or its plural.
    pub fn english(self) -> &'a str {
        self.plural.filter(|_| self.count != 1).unwrap_or(self.text)
    }

    /// Returns whether `translation` has the right placeholders. A plural form can do without the
    /// count, as "a file" does.
    pub(super) fn fits(self, translation: &str) -> bool {
        let names_in = |pattern| {
            let mut names = placeholders::names(pattern);
            names.retain(|&name| self.plural.is_none() || name != "count");
            names
        };
        names_in(translation) == names_in(self.plural.unwrap_or(self.text))
    }
}

impl Language {
    /// Returns the language that a program starts in, which translates nothing.
    pub const fn english() -> Self {
        Self { lookup: None }
    }

    /// Returns a language from pairs of the English and its translation. A pair serves every
    /// [context](Phrase::context), and a plural takes two pairs.
    pub fn from_pairs(
        pairs: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>,
    ) -> Self {
        let translations: HashMap<String, String> = pairs
            .into_iter()
            .map(|(english, translation)| (english.into(), translation.into()))
            .collect();
        Self::from_fn(move |phrase| translations.get(phrase.english()).cloned())
    }

    /// Returns a language that asks `translate` for each phrase, which is the way to use Fluent or
    /// the system's gettext. Leave the placeholders in what it returns.
    pub fn from_fn(
        translate: impl Fn(Phrase<'_>) -> Option<String> + Send + Sync + 'static,
    ) -> Self {
        Self {
            lookup: Some(Arc::new(translate)),
        }
    }

    /// Returns this language, with `other` for the phrases that it lacks. That joins a program's
    /// own words to the stock ones, or a dialect to its language.
    #[must_use]
    pub fn or(self, other: Self) -> Self {
        Self::from_fn(move |phrase| self.translate(phrase).or_else(|| other.translate(phrase)))
    }

    /// Uses this language from now on. Menus, prompts and messages follow at once, but a label that
    /// is already in a window keeps its words.
    pub fn apply(self, cx: impl AsRef<Ui>) {
        let ui = cx.as_ref();
        ui.conventions
            .change(|conventions| conventions.language = self);
    }

    /// Returns the translation of `phrase`, if there is one that can be used.
    pub(super) fn translate(&self, phrase: Phrase<'_>) -> Option<String> {
        let translation = self.lookup.as_ref()?(phrase)?;
        (!translation.is_empty() && phrase.fits(&translation)).then_some(translation)
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Language")
            .field("is_english", &self.lookup.is_none())
            .finish()
    }
}
