//! The commands *do it* and *print it*.

use std::ops::Range;

use mvc_core::{Control, Refusal};
use mvc_views::TextView;

use super::Pane;
use crate::Notice;

/// Evaluates the source and shows only an error. Returns whether there was any source.
pub(super) async fn do_it(cx: Control<'_>, pane: Pane) -> bool {
    let Some(outcome) = evaluate(cx, pane) else {
        return false;
    };
    if let Err(error) = outcome {
        print(cx, pane, error.to_string()).await;
    }
    true
}

/// Evaluates the source and shows its value or an error. Returns whether there was any source.
pub(super) async fn print_it(cx: Control<'_>, pane: Pane) -> bool {
    let Some(outcome) = evaluate(cx, pane) else {
        return false;
    };
    let printed = outcome.unwrap_or_else(|error| error.to_string());
    print(cx, pane, printed).await;
    true
}

/// Returns `None` if the pane has no evaluator, or the source is blank.
fn evaluate(cx: Control<'_>, pane: Pane) -> Option<Result<String, Refusal>> {
    let evaluator = pane.read(cx, |text| text.options().evaluator.clone())?;
    let source = pane.read(cx, |text| text.paragraph().slice(source_range(text)));
    if source.trim().is_empty() {
        return None;
    }
    Some(evaluator.evaluate(cx.ui(), &source))
}

/// Inserts `printed` after the source and selects it, so that one key deletes it. A read-only pane
/// shows it in a notice.
async fn print(cx: Control<'_>, pane: Pane, printed: String) {
    let is_inserted = pane.perform(cx, |text, view| {
        let end = source_range(text).end;
        let is_inserted = text.replace(view, end..end, &format!(" {printed}"));
        if is_inserted {
            text.select(view, end..text.selection().caret);
        }
        is_inserted
    });
    if !is_inserted {
        Notice::show(cx, printed).await;
    }
}

/// Returns the selection, or else the caret's line.
fn source_range(text: &TextView) -> Range<usize> {
    let selection = text.selection();
    if selection.is_empty() {
        let paragraph = text.paragraph();
        paragraph.line_range(paragraph.line_at(selection.caret))
    } else {
        selection.range()
    }
}
