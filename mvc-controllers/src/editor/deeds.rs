//! What the commands do that takes more than a line.

use mvc_core::{Alignment, Control, Look, ViewRef};
use mvc_views::{Text, TextView};

use super::Pane;
use super::buffers::{Again, Buffers};
use crate::{BinaryChoice, Notice};

pub(super) fn after(alignment: Alignment) -> Alignment {
    match alignment {
        Alignment::Left => Alignment::Center,
        Alignment::Center => Alignment::Right,
        Alignment::Right => Alignment::Justified,
        _ => Alignment::Left,
    }
}

pub(super) fn copy(cx: Control<'_>, text: &TextView) -> bool {
    let has_selection = !text.selection().is_empty();
    if has_selection {
        let paste = text.paragraph().styled_slice(text.selection().range());
        Buffers::with(cx, |it| {
            it.again = Some(Again {
                find: paste.as_str().into(),
                put: None,
            })
        });
        Buffers::copy(cx, paste);
    }
    has_selection
}

/// The classic look leaves what was pasted selected.
pub(super) fn paste(
    cx: Control<'_>,
    text: &mut TextView,
    view: ViewRef<'_>,
    pasted: &Text,
) -> bool {
    let (range, replaced) = (
        text.selection().range(),
        if text.is_password() {
            "".into()
        } else {
            text.selected_text().into()
        },
    );
    if pasted.as_str().is_empty() || !text.replace_styled(view, range.clone(), pasted) {
        return false;
    }
    Buffers::note_replacement(cx, &replaced, || pasted.to_string());
    if Look::is_classic(cx) {
        text.select(view, range.start..text.selection().caret);
    }
    true
}

/// An error is inserted as a value is, and selected, so that one key deletes it.
pub(super) async fn evaluate(cx: Control<'_>, pane: Pane, prints: bool) -> bool {
    let range = |text: &TextView| match text.selection() {
        selection if selection.is_empty() => text
            .paragraph()
            .line_range(text.paragraph().line_at(selection.caret)),
        selection => selection.range(),
    };
    let (evaluator, source) = pane.with(cx, |text, _| {
        (text.evaluator(), text.paragraph().slice(range(text)))
    });
    let Some(evaluator) = evaluator.filter(|_| !source.trim().is_empty()) else {
        return false;
    };
    let answer = match evaluator.evaluate(cx.ui(), &source) {
        Ok(_) if !prints => return true,
        Ok(value) => value,
        Err(error) => error.to_string(),
    };
    let is_inserted = pane.with(cx, |text, view| {
        let end = range(text).end;
        text.replace(view, end..end, &format!(" {answer}"))
            .then(|| text.select(view, end..text.selection().caret))
            .is_some()
    });
    if !is_inserted {
        Notice::show(cx, answer).await;
    }
    true
}

/// A field accepts even an unchanged text, since Enter there means "go".
pub(super) async fn accept(cx: Control<'_>, pane: Pane) -> bool {
    let is_due = pane.with(cx, |text, _| text.is_dirty() || text.accepts_on_enter());
    if is_due && may_replace(cx, pane).await {
        Notice::show_refusal(cx, pane.with(cx, TextView::accept)).await;
    }
    is_due
}

/// Returns whether the edits may take the place of the model's text. The user is asked if that has
/// changed under them.
pub(super) async fn may_replace(cx: Control<'_>, pane: Pane) -> bool {
    let question =
        BinaryChoice::new("The text changed while you were editing it.\nReplace it with yours?");
    !pane.with(cx, |text, _| text.is_in_conflict())
        || question
            .answers("Replace", "Keep editing")
            .start_up(cx)
            .await
}
