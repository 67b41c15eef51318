//! Making a [`Language`] from a gettext PO file.

use std::collections::HashMap;

use super::plural_rule::PluralRule;
use super::po_syntax::{Entry, entries};
use super::{Language, Phrase, PoError, locale_names};

/// PO files.
impl Language {
    /// Reads the text of a gettext PO file. Entries that are fuzzy or empty stay in English.
    ///
    /// It refuses bad syntax, a phrase that is there twice, and a translation whose
    /// `{placeholders}` are not those of the English.
    ///
    /// ```
    /// # use mvc_core::*;
    /// let error = Language::from_po("msgid \"Yes\"\nmsgstr \"Ja").unwrap_err();
    /// assert_eq!(error.to_string(), "line 2: the closing quote is missing");
    /// ```
    pub fn from_po(text: &str) -> Result<Self, PoError> {
        let catalog = Catalog::read(text)?;
        Ok(Self::from_fn(move |phrase| catalog.translate(phrase)))
    }

    /// Returns the language that the user likes best, of English and those in `files`. Each is a
    /// name such as `de` or `pt-BR`, and the text of a PO file. Only the chosen one is read.
    ///
    /// On Linux the user's choices are in `LANGUAGE`, `LC_ALL`, `LC_MESSAGES` and `LANG`. Elsewhere
    /// they are the system's.
    pub fn for_user(files: &[(&str, &str)]) -> Result<Self, PoError> {
        for wanted in locale_names::for_words().flat_map(|name| locale_names::widening(&name)) {
            let is_wanted = |name: &str| locale_names::widening(name).first() == Some(&wanted);
            if let Some((_, text)) = files.iter().find(|(name, _)| is_wanted(name)) {
                return Self::from_po(text);
            }
            if ["en", "c", "posix"].contains(&wanted.as_str()) {
                break;
            }
        }
        Ok(Self::english())
    }
}

/// The translations in a PO file.
#[derive(Default)]
struct Catalog {
    /// The forms of each phrase, by its context and its English.
    forms: HashMap<(Option<String>, String), Vec<String>>,
    plurals: Option<Plurals>,
}

/// What the header's `Plural-Forms` says.
struct Plurals {
    form_count: usize,
    rule: PluralRule,
}

impl Catalog {
    fn read(text: &str) -> Result<Self, PoError> {
        let (headers, entries): (Vec<_>, Vec<_>) = entries(text)?
            .into_iter()
            .partition(|entry| entry.english.is_empty() && entry.context.is_none());
        let mut catalog = Self {
            plurals: headers
                .first()
                .and_then(|header| Plurals::read(&header.forms[0])),
            ..Self::default()
        };
        for entry in entries {
            if entry.is_fuzzy || entry.forms.iter().all(String::is_empty) {
                continue;
            }
            catalog.check(&entry)?;
            let key = (entry.context, entry.english);
            if catalog.forms.insert(key, entry.forms).is_some() {
                return Err(PoError::new(entry.line, "this phrase is translated twice"));
            }
        }
        Ok(catalog)
    }

    /// Refuses an entry that could not be used.
    fn check(&self, entry: &Entry) -> Result<(), PoError> {
        let refuse = |problem: String| Err(PoError::new(entry.line, problem));
        if entry.english_plural.is_some() {
            let Some(Plurals { form_count, .. }) = self.plurals else {
                return refuse("a plural needs a valid Plural-Forms in the header".into());
            };
            if entry.forms.len() != form_count {
                return refuse(format!("the header asks for {form_count} plural forms"));
            }
        }

        let phrase = Phrase {
            plural: entry.english_plural.as_deref(),
            ..Phrase::new(&entry.english)
        };
        match entry
            .forms
            .iter()
            .find(|form| !form.is_empty() && !phrase.fits(form))
        {
            Some(form) => refuse(format!(
                "{form:?} must have the same {{placeholders}} as {:?}",
                phrase.plural.unwrap_or(phrase.text)
            )),
            None => Ok(()),
        }
    }

    fn translate(&self, phrase: Phrase<'_>) -> Option<String> {
        let key = (phrase.context.map(String::from), phrase.text.to_owned());
        let form = match phrase.plural {
            Some(_) => self.plurals.as_ref()?.rule.form_for(phrase.count)?,
            None => 0,
        };
        self.forms.get(&key)?.get(form).cloned()
    }
}

impl Plurals {
    /// Finds a line such as `Plural-Forms: nplurals=2; plural=n != 1;` in `header`.
    fn read(header: &str) -> Option<Self> {
        let line = header
            .lines()
            .find_map(|line| line.strip_prefix("Plural-Forms:"))?;
        let setting = |wanted: &str| {
            let mut settings = line
                .split(';')
                .filter_map(|setting| setting.split_once('='));
            let (_, value) = settings.find(|(name, _)| name.trim() == wanted)?;
            Some(value.trim())
        };
        Some(Self {
            form_count: setting("nplurals")?.parse().ok()?,
            rule: PluralRule::parse(setting("plural")?)?,
        })
    }
}
