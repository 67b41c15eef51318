//! Which name a command is about: the one that the user has pointed at in the code pane.

use std::ops::Range;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::TextKind;

use crate::source::Language;

/// The code pane's text with its edits, and what is selected in it.
pub(super) struct Pointed {
    pub text: String,
    pub selection: Range<usize>,
}

impl Pointed {
    /// Returns `None` unless the code pane has control, or has the keyboard under a menu bar.
    pub(super) fn in_pane(cx: Control<'_>) -> Option<Self> {
        let pane = match cx.view().of_type::<TextView>() {
            Some(pane) => pane,
            None => cx.view().keyboard_holder()?.of_type()?,
        };
        pane.read(|pane| {
            (pane.options().kind == TextKind::Code).then(|| Self {
                text: pane.paragraph().to_string(),
                selection: pane.selection().range(),
            })
        })
    }

    /// Returns the selector of a method's text that the selection or the caret is on.
    pub(super) fn selector(&self, language: Language) -> Option<String> {
        let analysis = language.analyse(&self.text);
        analysis
            .selector_at(self.selection.clone())
            .map(String::from)
    }

    /// Returns the selected text, if there is any.
    pub(super) fn selected(&self) -> Option<&str> {
        let selected = self.text[self.selection.clone()].trim();
        (!selected.is_empty()).then_some(selected)
    }

    /// Returns the selected text, or else the word that the caret is on.
    pub(super) fn word(&self) -> Option<&str> {
        if let Some(selected) = self.selected() {
            return Some(selected.trim_start_matches('#'));
        }
        let after = self.text[self.selection.end..].trim_start_matches(is_in_word);
        let word = &self.text[self.before_word().len()..self.text.len() - after.len()];
        (!word.is_empty()).then_some(word)
    }

    /// Returns the word before that one, as `Jar` in `Jar::new` or `self` in `self size`.
    pub(super) fn receiver(&self) -> &str {
        let before = self.before_word();
        let before = before.strip_suffix("::").unwrap_or(before);
        let before = before.strip_suffix('.').unwrap_or(before).trim_end();
        &before[before.trim_end_matches(is_in_word).len()..]
    }

    /// Returns whether that word is joined to this one by `::`.
    pub(super) fn follows_path(&self) -> bool {
        self.before_word().ends_with("::")
    }

    fn before_word(&self) -> &str {
        self.text[..self.selection.start].trim_end_matches(is_in_word)
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
