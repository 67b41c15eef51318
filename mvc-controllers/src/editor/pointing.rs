//! Selecting with the red button.

use std::ops::Range;

use mvc_core::{Action, Control, Habits, Modifiers, Point};
use mvc_views::{Selection, TextView};

use super::double_click::{double_click, word_at};
use super::{Pane, ParagraphEditor};

/// How far past its ends a drag reaches into a field, which then scrolls.
const FIELD_REACH: f64 = 24.0;

/// The press that starts a selection.
struct Press {
    /// Where in the text it fell.
    offset: usize,
    click_count: u8,
    habits: Habits,
}

impl Press {
    /// Returns the unit of text at `offset` that the drag selects whole: nothing after one click, a
    /// word after two, and a line after three.
    fn unit_at(&self, text: &TextView, offset: usize) -> Range<usize> {
        let paragraph = text.paragraph();
        match self.click_count {
            0 | 1 => offset..offset,
            _ if text.options().is_password() => 0..paragraph.len(),
            2 if offset == self.offset && !text.options().is_field() => {
                double_click(paragraph, offset, self.habits)
            }
            2 => word_at(paragraph, offset, self.habits),
            _ => paragraph.whole_line_at(offset),
        }
    }
}

impl ParagraphEditor {
    /// Returns what the application does for the present press, if that turns out to be a click.
    pub(super) fn action_for_click(&self, cx: Control<'_>) -> Option<Action<()>> {
        if cx.sensor().modifiers() != Modifiers::COMMAND {
            return None;
        }
        self.pane
            .read(cx, |text| text.options().on_command_click.clone())
    }

    /// Selects while the red button is down. With Shift it extends the selection.
    pub(super) async fn track_selection(&self, cx: Control<'_>) {
        let pane = self.pane;
        let is_activating = self.state.is_activating.take();
        let has_action = self.action_for_click(cx).is_some();
        let before = pane.read(cx, TextView::selection);
        let press = Press {
            offset: offset_at_pointer(cx, pane),
            click_count: cx.sensor().click_count(),
            habits: Habits::of(cx),
        };
        let origin = if cx.sensor().modifiers().contains(Modifiers::SHIFT) {
            before.anchor..before.anchor
        } else {
            pane.read(cx, |text| press.unit_at(text, press.offset))
        };

        let mut last_pointer = None;
        while cx.sensor().red_button_pressed() {
            // A pointer at rest inside the view selects nothing new. Selecting in a half-hidden row
            // scrolls another row under it.
            let pointer = cx.sensor().cursor_point();
            if last_pointer != Some(pointer) || !cx.view().contains_point(pointer) {
                let offset = offset_at_pointer(cx, pane);
                pane.perform(cx, |text, view| {
                    let reached = press.unit_at(text, offset);
                    text.select(view, spanning(&origin, &reached));
                });
            }
            last_pointer = Some(pointer);
            self.state.scroller.yield_while_dragging(cx).await;
        }

        // A click on the caret may count as a double click, but not one that only comes back to the
        // window. That could select everything, for the next key to replace.
        let is_click_on_caret =
            before == Selection::at(press.offset) && pane.read(cx, TextView::selection) == before;
        let may_select = press.habits.click_on_caret_selects && !is_activating && !has_action;
        if is_click_on_caret && may_select {
            pane.perform(cx, |text, view| {
                let range = double_click(text.paragraph(), press.offset, press.habits);
                text.select(view, range);
            });
        }
    }
}

/// Returns the offset under the pointer. Beyond the view's edge it is the nearest that shows, so
/// that the scroller sets the pace.
fn offset_at_pointer(cx: Control<'_>, pane: Pane) -> usize {
    let pointer = cx.sensor().cursor_point();
    let inside = cx.view().inset_display_box();
    pane.perform(cx, |text, view| {
        let reach = if text.options().is_field() {
            inside.expanded(FIELD_REACH)
        } else {
            inside
        };
        let x = pointer.x.min(reach.right - 1.0).max(reach.left);
        let y = pointer.y.min(inside.bottom - 1.0).max(inside.top);
        text.offset_at(view, Point::new(x, y))
    })
}

/// Returns the selection that covers both ranges, with its caret on the side of `reached`.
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
