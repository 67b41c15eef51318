//! Asking before a list or a table changes its model's selection. Rows can move while a question is
//! up.

use std::future::poll_fn;
use std::pin::pin;

use mvc_core::Control;
use mvc_views::{RowMark, RowView};

use super::RowPane;

/// Asks the other dependents of the view's model whether that may change.
pub(crate) async fn may_change(cx: Control<'_>) -> bool {
    match cx.view().dependency() {
        Some(own) => own.model().change_request_from(cx, own).await,
        None => true,
    }
}

impl<V: RowView> RowPane<V> {
    /// Asks whether the item in `row` may be selected, and returns the row that it is in by then.
    /// If it cannot be found again, no dependent discards its edits.
    pub(crate) async fn ask_to_select(&self, cx: Control<'_>, row: usize) -> Option<usize> {
        let mut mark = self.mark_if_keyed(cx, row);
        let present_row = |mark: Option<&RowMark>| match mark {
            Some(mark) => self.find_row(cx, mark),
            None => Some(row),
        };

        let ask = async {
            // Polls the question by hand, to make the mark only if the answer has to be waited for.
            // Without keys a mark reads many rows.
            let mut answer = pin!(may_change(cx));
            let all_agree = poll_fn(|task| {
                let progress = answer.as_mut().poll(task);
                if progress.is_pending() && mark.is_none() {
                    mark = self.mark_row(cx, row);
                }
                progress
            });
            if !all_agree.await {
                return false;
            }

            let is_there = present_row(mark.as_ref()).is_some();
            if !is_there {
                cx.view().flash();
            }
            is_there
        };
        if !cx.ask_together(ask).await {
            return None;
        }

        // Looks again: discarding a field's text changes the model, and so can move the rows.
        present_row(mark.as_ref())
    }

    pub(crate) fn mark_row(&self, cx: Control<'_>, row: usize) -> Option<RowMark> {
        self.read(cx, |pane, view| pane.mark_row(view, row))
    }

    /// Marks `row` only if that is cheap, as it is with keys.
    pub(crate) fn mark_if_keyed(&self, cx: Control<'_>, row: usize) -> Option<RowMark> {
        if self.read(cx, |pane, _| pane.has_keys()) {
            self.mark_row(cx, row)
        } else {
            None
        }
    }

    pub(crate) fn find_row(&self, cx: Control<'_>, mark: &RowMark) -> Option<usize> {
        self.read(cx, |pane, view| pane.find_row(view, mark))
    }
}
