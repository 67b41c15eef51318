//! Asking before a list or a table changes its model's selection. Rows can move while a question is
//! up.

use std::future::poll_fn;
use std::pin::pin;

use mvc_core::Control;
use mvc_views::RowMark;

/// How the controller of a list or a table follows an item.
pub(crate) trait Rows {
    fn has_keys(&self, cx: Control<'_>) -> bool;

    fn mark_row(&self, cx: Control<'_>, row: usize) -> Option<RowMark>;

    fn find_row(&self, cx: Control<'_>, mark: &RowMark) -> Option<usize>;
}

/// Asks the other dependents of the view's model whether that may change.
pub(crate) async fn may_change(cx: Control<'_>) -> bool {
    match cx.view().dependency() {
        Some(own) => own.model().change_request_from(cx, own).await,
        None => true,
    }
}

/// Asks whether the item in `row` may be selected, and returns the row that it is in by then. If it
/// cannot be found again, no dependent discards its edits.
pub(crate) async fn ask_to_select(cx: Control<'_>, rows: &impl Rows, row: usize) -> Option<usize> {
    let mut mark = rows.has_keys(cx).then(|| rows.mark_row(cx, row)).flatten();
    let find = |mark: &Option<RowMark>| match mark {
        Some(mark) => rows.find_row(cx, mark),
        None => Some(row),
    };
    let ask = async {
        let mut answer = pin!(may_change(cx));
        // Without keys a mark reads many rows, so it is made only if the answer has to be waited
        // for.
        let all_agree = poll_fn(|task| {
            let progress = answer.as_mut().poll(task);
            if progress.is_pending() && mark.is_none() {
                mark = rows.mark_row(cx, row);
            }
            progress
        });
        if !all_agree.await {
            return false;
        }
        let is_there = find(&mark).is_some();
        if !is_there {
            cx.view().flash();
        }
        is_there
    };
    // Discarding a field's text changes the model, and so can move the rows once more.
    if cx.ask_together(ask).await {
        find(&mark)
    } else {
        None
    }
}
