//! The command *again*, which repeats the last replacement, and the run of typing that can be one.

use std::ops::Range;
use std::rc::Rc;

use mvc_core::{Control, ViewRef};
use mvc_views::{Selection, Text, TextView};

use super::shared::SharedState;

/// What *again* does: it finds the next `old`, and puts `new` there if there is one.
#[derive(Clone)]
pub(super) struct Replacement {
    old: Rc<str>,
    new: Option<String>,
}

impl Replacement {
    /// Notes that `new` took the place of `old`. An insertion leaves nothing to look for, so then
    /// `new` is not even called.
    pub(super) fn remember(cx: Control<'_>, old: &Rc<str>, new: impl FnOnce() -> String) {
        if old.is_empty() {
            return;
        }
        let replacement = Self {
            old: Rc::clone(old),
            new: Some(new()),
        };
        SharedState::with(cx, |state| state.again = Some(replacement));
    }

    /// Has *again* only select the next `sought`.
    pub(super) fn remember_search(cx: Control<'_>, sought: &str) {
        let search = Self {
            old: sought.into(),
            new: None,
        };
        SharedState::with(cx, |state| state.again = Some(search));
    }
}

/// Returns the selected text, to be remembered as replaced. No part of a password is remembered.
pub(super) fn text_to_replace(text: &TextView) -> Rc<str> {
    if text.options().is_password() {
        "".into()
    } else {
        text.selected_text().into()
    }
}

/// What has just been typed, corrections included, and what it replaced.
pub(super) struct TypingRun {
    typed: Range<usize>,
    replaced: Rc<str>,
}

impl TypingRun {
    /// Returns the run that the next key belongs to: `last`, if the caret is still at its end.
    pub(super) fn continue_or_start(last: Option<Self>, text: &TextView) -> Self {
        if let Some(run) = last
            && text.selection() == Selection::at(run.typed.end)
        {
            return run;
        }
        let start = text.selection().range().start;
        Self {
            typed: start..start,
            replaced: text_to_replace(text),
        }
    }

    /// Returns the run with the key that has just been typed, or `None` if that deleted back past
    /// its start.
    pub(super) fn extended(mut self, cx: Control<'_>, text: &TextView) -> Option<Self> {
        let caret = text.selection().caret;
        if caret < self.typed.start {
            return None;
        }
        self.typed.end = caret;
        Replacement::remember(cx, &self.replaced, || text.paragraph().slice(self.typed()));
        Some(self)
    }

    pub(super) fn typed(&self) -> Range<usize> {
        self.typed.clone()
    }
}

/// Which occurrences after the selection *again* replaces.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Occurrences {
    Next,
    All,
}

/// Does *again*, and returns whether there was an occurrence. It works on from the selection, and
/// never wraps round.
pub(super) fn again(
    cx: Control<'_>,
    text: &mut TextView,
    view: ViewRef<'_>,
    occurrences: Occurrences,
) -> bool {
    let Some(Replacement { old, new }) = SharedState::with(cx, |state| state.again.clone()) else {
        return false;
    };
    let paragraph = text.paragraph();
    let from = text.selection().range().end;
    let rest = paragraph.slice(from..paragraph.len());
    let mut starts = rest.match_indices(&*old).map(|(at, _)| from + at);
    let Some(first) = starts.next() else {
        return false;
    };
    let new = match new {
        Some(new) if text.is_editable() => new,
        _ => {
            text.select(view, first..first + old.len());
            return true;
        }
    };

    // One edit reaches from the first occurrence to the last, so that one undo takes them all back.
    let mut replacement = Text::new().with(&new, paragraph.style_at(first));
    let mut end = first + old.len();
    if occurrences == Occurrences::All {
        for start in starts {
            replacement.append(&paragraph.styled_slice(end..start));
            replacement = replacement.with(&new, paragraph.style_at(start));
            end = start + old.len();
        }
    }
    text.replace_styled(view, first..end, &replacement);

    let caret = text.selection().caret;
    text.select(view, caret.saturating_sub(new.len())..caret);
    true
}
