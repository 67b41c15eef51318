//! Selecting with the red button.

use std::ops::Range;

use mvc_core::{Control, Modifiers};
use mvc_views::{Selection, TextView};

use super::Pane;
use crate::ScrollController;

/// Follows one press. A drag selects by characters, or after a double click by words, or after a
/// triple click by lines. With Shift it extends the selection.
pub(super) async fn select(cx: Control<'_>, pane: Pane, scroller: &ScrollController<TextView>) {
    let clicks = cx.sensor().click_count();
    let origin = if cx.sensor().modifiers().contains(Modifiers::SHIFT) {
        pane.with(cx, |text, _| Selection::at(text.selection().anchor).range())
    } else {
        unit_at_pointer(cx, pane, clicks)
    };
    let mut last_pointer = None;
    while cx.sensor().red_button_pressed() {
        let pointer = cx.sensor().cursor_point();
        // Selecting in a half-hidden row scrolls another under a pointer that has not moved.
        if last_pointer.replace(pointer) != Some(pointer) || !cx.view().contains_point(pointer) {
            let reached = unit_at_pointer(cx, pane, clicks);
            pane.with(cx, |text, view| text.select(view, spanning(&origin, &reached)));
        }
        scroller.yield_while_dragging(cx).await;
    }
}

fn unit_at_pointer(cx: Control<'_>, pane: Pane, clicks: u8) -> Range<usize> {
    // Beyond the edge, the scroller sets the pace and the selection reaches only what shows.
    let (mut pointer, inside) = (cx.sensor().cursor_point(), cx.view().inset_display_box());
    pointer.y = pointer.y.min(inside.bottom - 1.0).max(inside.top);
    pointer.x = pointer.x.min(inside.right - 1.0).max(inside.left);
    pane.with(cx, |text, view| {
        let offset = text.offset_at(view, pointer);
        match clicks {
            0 | 1 => offset..offset,
            2 => text.paragraph().word_at(offset),
            _ => text.paragraph().whole_line_at(offset),
        }
    })
}

fn spanning(origin: &Range<usize>, reached: &Range<usize>) -> Selection {
    if reached.start < origin.start {
        Selection { anchor: origin.end, caret: reached.start }
    } else {
        Selection { anchor: origin.start, caret: reached.end.max(origin.end) }
    }
}
