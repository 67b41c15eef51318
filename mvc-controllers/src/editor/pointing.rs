//! Selecting with the red button.

use std::ops::Range;

use mvc_core::{Control, Look, Modifiers, Point};
use mvc_views::{Paragraph, Selection, TextView};

use super::Pane;
use super::brackets::{double_click, word_at};
use crate::ScrollController;

/// How far past its ends a drag reaches into a field, which then scrolls.
const FIELD_REACH: f64 = 24.0;

/// Follows one press. A drag selects by characters, or after a double click by words, or after a
/// triple click by lines. With Shift it extends the selection.
pub(super) async fn select(
    cx: Control<'_>,
    pane: Pane,
    scroller: &ScrollController<TextView>,
    is_activating: bool,
) {
    let (clicks, is_classic, pressed) = (
        cx.sensor().click_count(),
        Look::is_classic(cx),
        offset_at_pointer(cx, pane),
    );
    let (before, is_field, is_password) = pane.with(cx, |text, _| {
        (text.selection(), text.is_field(), text.is_password())
    });
    let unit = |text: &Paragraph, offset| match clicks {
        0 | 1 => offset..offset,
        _ if is_password => 0..text.len(),
        2 if offset == pressed && !is_field => double_click(text, offset, is_classic),
        2 => word_at(text, offset, is_classic),
        _ => text.whole_line_at(offset),
    };
    let extends = cx.sensor().modifiers().contains(Modifiers::SHIFT);
    let origin = if extends {
        before.anchor..before.anchor
    } else {
        pane.with(cx, |text, _| unit(text.paragraph(), pressed))
    };
    let mut last_pointer = None;
    while cx.sensor().red_button_pressed() {
        let pointer = cx.sensor().cursor_point();
        // Selecting in a half-hidden row scrolls another under a pointer that has not moved.
        if last_pointer.replace(pointer) != Some(pointer) || !cx.view().contains_point(pointer) {
            let reached = offset_at_pointer(cx, pane);
            pane.with(cx, |text, view| {
                text.select(view, spanning(&origin, &unit(text.paragraph(), reached)))
            });
        }
        scroller.yield_while_dragging(cx).await;
    }
    // In 1983 a click where the caret already was made a double click, however much later. One that
    // only comes back to the window must not select everything for the next key to replace.
    if is_classic
        && !is_activating
        && before == Selection::at(pressed)
        && pane.with(cx, |text, _| text.selection()) == before
    {
        pane.with(cx, |text, view| {
            text.select(view, double_click(text.paragraph(), pressed, true))
        });
    }
}

fn offset_at_pointer(cx: Control<'_>, pane: Pane) -> usize {
    // Beyond the edge, the scroller sets the pace and the selection reaches only what shows.
    let (mut pointer, inside) = (cx.sensor().cursor_point(), cx.view().inset_display_box());
    pointer.y = pointer.y.min(inside.bottom - 1.0).max(inside.top);
    pane.with(cx, |text, view| {
        let reach = if text.is_field() {
            inside.expanded(FIELD_REACH)
        } else {
            inside
        };
        text.offset_at(
            view,
            Point::new(pointer.x.min(reach.right - 1.0).max(reach.left), pointer.y),
        )
    })
}

fn spanning(origin: &Range<usize>, reached: &Range<usize>) -> Selection {
    if reached.start < origin.start {
        Selection {
            anchor: origin.end,
            caret: reached.start,
        }
    } else {
        Selection {
            anchor: origin.start,
            caret: reached.end.max(origin.end),
        }
    }
}
