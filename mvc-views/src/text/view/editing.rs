//! Selecting and editing in a text view.

use std::ops::Range;

use mvc_core::{Alignment, Moment, TextStyle, ViewRef};

use super::{CaretMotion, TextView};
use crate::text::buffer::Buffer;
use crate::text::history::EditKind;
use crate::text::{Selection, Text};

/// Selecting.
impl TextView {
    /// Selects a range of bytes, or puts the caret somewhere, and scrolls the caret into sight.
    pub fn select(&mut self, view: ViewRef<'_>, selection: impl Into<Selection>) {
        let selection = selection.into();
        self.buffer.end_undo_step();
        self.repainting(view, |pane| pane.set_selection(selection));
    }

    /// Moves the caret by `motion`, and selects from `anchor` if there is one.
    pub(super) fn select_by_motion(
        &mut self,
        view: ViewRef<'_>,
        motion: CaretMotion,
        anchor: Option<usize>,
    ) {
        self.show_preedit(view, "");
        let layout = self.layout(view);
        let from = layout.locate(layout.selection.caret);
        let goal_x = self.viewport.goal_x.unwrap_or(from.x);
        let shown = match motion {
            CaretMotion::Up => layout.offset_above(from, 1, goal_x),
            CaretMotion::Down => layout.offset_below(from, 1, goal_x),
            CaretMotion::PageUp => layout.offset_above(from, layout.rows_per_page(), goal_x),
            CaretMotion::PageDown => layout.offset_below(from, layout.rows_per_page(), goal_x),
            CaretMotion::RowStart => layout.row_at(from).start,
            CaretMotion::RowEnd => layout.row_at(from).end,
        };

        let caret = self.offset_in_text(shown);
        let anchor = anchor.unwrap_or(caret);
        self.select(view, Selection { anchor, caret });
        if !matches!(motion, CaretMotion::RowStart | CaretMotion::RowEnd) {
            self.viewport.goal_x = Some(goal_x);
        }
    }

    /// Selects, as part of a change that the caller repaints.
    pub(super) fn set_selection(&mut self, selection: Selection) {
        self.buffer.select(selection);
        self.viewport.follow_caret();
        self.preedit.clear();
    }
}

/// Editing. Each of these returns whether it changed anything. A read-only text never changes.
impl TextView {
    /// Puts `text` in place of `range`, and the caret after it, as one step to undo.
    pub fn replace(&mut self, view: ViewRef<'_>, range: Range<usize>, text: &str) -> bool {
        self.replace_plain(view, range, text, EditKind::Command)
    }

    /// As [`replace`](Self::replace), keeping the text's own styles if this pane has styles.
    pub fn replace_styled(&mut self, view: ViewRef<'_>, range: Range<usize>, text: &Text) -> bool {
        if !self.options.is_styled {
            return self.replace(view, range, text.as_str());
        }
        self.edit(view, |buffer| {
            let aligned = text.clone().aligned(buffer.text().alignment());
            buffer.replace(range, &aligned, EditKind::Command)
        })
    }

    /// Puts `text` in place of the selection. A run of typing is one step to undo.
    pub fn type_text(&mut self, view: ViewRef<'_>, text: &str) -> bool {
        self.replace_plain(view, self.selection().range(), text, EditKind::Typing)
    }

    /// Puts `text` in place of the whole text, and selects it, as a spin field's arrow does. A run
    /// of these is one step to undo, until [`select`](Self::select) or another edit ends it.
    pub fn retype(&mut self, view: ViewRef<'_>, text: &str) -> bool {
        let all = 0..self.paragraph().len();
        if self.paragraph().to_string() == text
            || !self.replace_plain(view, all, text, EditKind::Retyping)
        {
            return false;
        }
        let all = 0..self.paragraph().len();
        self.repainting(view, |pane| pane.set_selection(all.into()));
        true
    }

    /// Changes each style in the selection. With none, it changes that of what is typed next.
    pub fn restyle(&mut self, view: ViewRef<'_>, change: impl Fn(TextStyle) -> TextStyle) -> bool {
        if !self.options.is_styled {
            return false;
        }
        let selection = self.selection();
        if selection.is_empty() {
            let style = change(self.typing_style());
            self.buffer.choose_style(style);
            return true;
        }

        let range = selection.range();
        let selected = self.paragraph().styled_slice(range.clone());
        let restyled = selected.restyled(0..range.len(), change);
        self.edit(view, |buffer| {
            buffer.replace(range, &restyled, EditKind::Command)?;
            Some(selection)
        })
    }

    /// Aligns all lines.
    pub fn set_alignment(&mut self, view: ViewRef<'_>, alignment: Alignment) -> bool {
        if !self.options.is_styled {
            return false;
        }
        // A text takes on the alignment of whatever is put into it, even if that is empty.
        let nothing = Text::new().aligned(alignment);
        let selection = self.selection();
        self.edit(view, |buffer| {
            let at_caret = selection.caret..selection.caret;
            buffer.replace(at_caret, &nothing, EditKind::Command)?;
            Some(selection)
        })
    }

    /// Takes back the last edit.
    pub fn undo(&mut self, view: ViewRef<'_>) -> bool {
        self.edit(view, Buffer::undo)
    }

    /// Makes again the last edit that was taken back.
    pub fn redo(&mut self, view: ViewRef<'_>) -> bool {
        self.edit(view, Buffer::redo)
    }

    /// Goes back to the model's text. This can be undone.
    pub fn cancel(&mut self, view: ViewRef<'_>) -> bool {
        if !self.is_dirty() {
            return false;
        }
        let accepted = self.baseline.text().to_text();
        self.edit(view, |buffer| buffer.replace_all(&accepted))
    }

    /// Puts `text` in place of `range`, in the style that it finds there.
    fn replace_plain(
        &mut self,
        view: ViewRef<'_>,
        range: Range<usize>,
        text: &str,
        kind: EditKind,
    ) -> bool {
        let style = self.buffer.style_for(range.clone());
        let empty = Text::new().aligned(self.paragraph().alignment());
        let styled = if self.options.is_field() {
            empty.with(&on_one_line(text), style)
        } else {
            empty.with(text, style)
        };
        self.edit(view, |buffer| buffer.replace(range, &styled, kind))
    }

    /// Makes one of the user's edits, and does all that follows from it. `change` returns the new
    /// selection, or `None` if it did nothing.
    fn edit(
        &mut self,
        view: ViewRef<'_>,
        change: impl FnOnce(&mut Buffer) -> Option<Selection>,
    ) -> bool {
        if !self.is_editable() {
            return false;
        }
        self.buffer.set_moment(Moment::now(view));
        self.repainting(view, |pane| {
            let Some(selection) = change(&mut pane.buffer) else {
                return false;
            };
            pane.baseline.set_expects_new_subject(false);
            pane.show_new_text(view, selection);

            if pane.options.is_field() {
                pane.validation.begin_typing(pane.baseline.text());
                pane.validation.is_touched = true;
            }
            if pane.options.accepts_each_edit {
                // A refused text leaves a pane dirty. The reason is shown if the user accepts.
                let sent = pane.send_to_model(view);
                pane.validate(view, sent);
            }
            true
        })
    }

    /// Brings the other parts up to date with a change to the buffer, and selects `selection`.
    pub(super) fn show_new_text(&mut self, view: ViewRef<'_>, selection: Selection) {
        self.baseline.compare(self.buffer.text_to_compare());
        self.set_selection(selection);

        // The old spans are cleared first, so that none is left if the application's code panics.
        self.syntax.clear();
        self.syntax = self.plugs.find_syntax(view, self.buffer.text());
    }
}

/// Returns `text` with a space for each line break or tab, and with none of those at its end.
fn on_one_line(text: &str) -> String {
    const BREAKS: [char; 3] = ['\n', '\r', '\t'];

    text.trim_end_matches(BREAKS)
        .replace("\r\n", " ")
        .replace(BREAKS, " ")
}
