//! Repeating the last replacement, and the run of typing that can be one.

use std::ops::Range;
use std::rc::Rc;

use mvc_core::{Control, ViewRef};
use mvc_views::{Selection, Text, TextView};

use super::buffers::{Again, Buffers};

/// What has just been typed, corrections included, and what it replaced.
pub(super) struct Typing {
    typed: Range<usize>,
    replaced: Rc<str>,
}

impl Typing {
    /// The run that a key about to be typed belongs to: `run`, if the caret is still at its end.
    pub(super) fn continuing(run: Option<Self>, text: &TextView) -> Self {
        let start = text.selection().range().start;
        let is_open = |run: &Self| text.selection() == Selection::at(run.typed.end);
        run.filter(is_open).unwrap_or_else(|| Self {
            typed: start..start,
            replaced: if text.is_password() {
                "".into()
            } else {
                text.selected_text().into()
            },
        })
    }

    /// Takes in the key that was typed. Deleting back past its start ends the run.
    pub(super) fn extended(mut self, cx: Control<'_>, text: &TextView) -> Option<Self> {
        self.typed.end = Some(text.selection().caret).filter(|&caret| caret >= self.typed.start)?;
        Buffers::note_replacement(cx, &self.replaced, || {
            text.paragraph().slice(self.typed.clone())
        });
        Some(self)
    }

    pub(super) fn typed(&self) -> Range<usize> {
        self.typed.clone()
    }
}

/// Works on from the selection, and never wraps round. Answers whether there was an occurrence.
pub(super) fn again(
    cx: Control<'_>,
    text: &mut TextView,
    view: ViewRef<'_>,
    to_the_end: bool,
) -> bool {
    let Some(Again { find, put }) = Buffers::with(cx, |buffers| buffers.again.clone()) else {
        return false;
    };
    let (paragraph, from) = (text.paragraph(), text.selection().range().end);
    let rest = paragraph.slice(from..paragraph.len());
    let mut found = rest
        .match_indices(&*find)
        .map(|(at, _)| from + at..from + at + find.len());
    let Some(first) = found.next() else {
        return false;
    };
    let Some(put) = put.filter(|_| text.is_editable()) else {
        text.select(view, first);
        return true;
    };
    // One replacement from the first to the last, so that one undo takes them all back.
    let (mut replacement, mut end) = (Text::new(), first.start);
    for occurrence in [first.clone()]
        .into_iter()
        .chain(found.take_while(|_| to_the_end))
    {
        replacement.append(&paragraph.styled_slice(end..occurrence.start));
        (replacement, end) = (
            replacement.with(&put, paragraph.style_at(occurrence.start)),
            occurrence.end,
        );
    }
    text.replace_styled(view, first.start..end, &replacement);
    let end = text.selection().caret;
    text.select(view, end.saturating_sub(put.len())..end);
    true
}
