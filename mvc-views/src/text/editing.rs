//! What an editor can do to a text view.

use std::ops::Range;

use mvc_core::{Alignment, TextStyle, ViewRef};

use super::history::History;
use super::layout::Caret;
use super::{Selection, Text, TextView};

/// Selecting. Each of these scrolls the caret into sight.
impl TextView {
    /// Selects a range of bytes, or puts the caret somewhere.
    pub fn select(&mut self, view: ViewRef<'_>, selection: impl Into<Selection>) {
        let selection = selection.into();
        self.history.end_run();
        self.repainting(view, |it| it.set_selection(selection));
    }

    /// Moves the caret down by `rows`, or up if negative, staying as near its column as it can.
    #[doc(hidden)]
    pub fn move_vertically(&mut self, view: ViewRef<'_>, rows: isize, extend: bool) {
        self.compose(view, "");
        let layout = self.layout(view);
        let (Caret { x, depth, height }, step) = (
            layout.locate(self.selection.caret),
            layout.font.line_height(),
        );
        let (x, taller) = (
            self.goal_x.unwrap_or(x),
            if rows > 0 { height - step } else { 0.0 },
        );
        let caret = layout.offset_at(x, depth.plus(rows as f64 * step + taller));
        self.select(
            view,
            Selection {
                anchor: if extend { self.selection.anchor } else { caret },
                caret,
            },
        );
        self.goal_x = Some(x);
    }

    pub(super) fn set_selection(&mut self, Selection { anchor, caret }: Selection) {
        self.selection = Selection {
            anchor: self.text.boundary(anchor),
            caret: self.text.boundary(caret),
        };
        (self.goal_x, self.typing_style, self.follows_caret) = (None, None, true);
        self.composition.clear();
    }
}

/// Editing. Each of these answers whether it changed anything; a read-only text never changes.
impl TextView {
    /// Puts `text` in place of `range`, and the caret after it, as one step to undo.
    pub fn replace(&mut self, view: ViewRef<'_>, range: Range<usize>, text: &str) -> bool {
        self.edit(view, |it| {
            it.record(range.clone(), it.styled_for(range, text), false)
        })
    }

    /// The same, keeping the text's own styles if this pane has styles.
    pub fn replace_styled(&mut self, view: ViewRef<'_>, range: Range<usize>, text: &Text) -> bool {
        if !self.is_styled() {
            return self.replace(view, range, text.as_str());
        }
        self.edit(view, |it| {
            it.record(range, text.clone().aligned(it.text.alignment), false)
        })
    }

    /// Changes each style in the selection. With none, it changes that of what is typed next.
    pub fn restyle(&mut self, view: ViewRef<'_>, change: impl Fn(TextStyle) -> TextStyle) -> bool {
        let (selection, range) = (self.selection, self.selection.range());
        if self.is_styled() && selection.is_empty() {
            self.typing_style = Some(change(self.present_style()));
            return true;
        }
        let restyled = self
            .text
            .styled_slice(range.clone())
            .restyled(0..range.len(), change);
        self.is_styled()
            && self.edit(view, |it| {
                it.record(range, restyled, false).map(|_| selection)
            })
    }

    /// Aligns all lines.
    pub fn set_alignment(&mut self, view: ViewRef<'_>, alignment: Alignment) -> bool {
        let (selection, nothing) = (self.selection, Text::new().aligned(alignment));
        let at = selection.caret;
        self.is_styled()
            && self.edit(view, |it| {
                it.record(at..at, nothing, false).map(|_| selection)
            })
    }

    /// Puts `text` in place of the selection. A run of typing is one step to undo.
    pub fn type_text(&mut self, view: ViewRef<'_>, text: &str) -> bool {
        self.edit(view, |it| {
            it.record(
                it.selection.range(),
                it.styled_for(it.selection.range(), text),
                true,
            )
        })
    }

    /// Takes back the last edit.
    pub fn undo(&mut self, view: ViewRef<'_>) -> bool {
        self.edit(view, |it| it.history.undo(&mut it.text))
    }

    /// Makes again the last edit that was taken back.
    pub fn redo(&mut self, view: ViewRef<'_>) -> bool {
        self.edit(view, |it| it.history.redo(&mut it.text))
    }

    /// Goes back to the model's text. This can be undone.
    pub fn cancel(&mut self, view: ViewRef<'_>) -> bool {
        self.is_dirty() && self.edit(view, |it| it.record_whole(it.baseline.to_text()))
    }

    /// Cancels, and takes the model's next text as a new subject even if it reads the same, so that
    /// undo cannot carry the old one into it. A field forgets its edits at once.
    #[doc(hidden)]
    pub fn let_go(&mut self, view: ViewRef<'_>) {
        if self.is_field() {
            self.before_typing = None;
            self.show_baseline(view);
            self.history = History::default();
        } else if !self.plugs.never_vetoes {
            self.cancel(view);
            self.expects_new_subject = true;
        }
    }

    /// `change` answers the new selection, unless it did nothing.
    fn edit(
        &mut self,
        view: ViewRef<'_>,
        change: impl FnOnce(&mut Self) -> Option<Selection>,
    ) -> bool {
        self.is_editable()
            && self.repainting(view, |it| {
                let Some(selection) = change(it) else {
                    return false;
                };
                it.expects_new_subject = false;
                it.show_new_text(view, selection);
                if it.is_field() && it.before_typing.is_none() {
                    it.before_typing = Some(it.baseline.clone());
                }
                if it.plugs.accepts_each_edit {
                    // A refused text leaves the pane dirty. The reason is shown if the user
                    // accepts.
                    let sent = it.send_to_model(view);
                    it.validate(view, sent);
                }
                true
            })
    }

    /// The style that typing would have.
    #[doc(hidden)]
    pub fn present_style(&self) -> TextStyle {
        self.style_for(self.selection.range())
    }

    /// That of what is replaced, or else of what comes before.
    fn style_for(&self, range: Range<usize>) -> TextStyle {
        let like = if range.is_empty() {
            range.start.saturating_sub(1)
        } else {
            range.start
        };
        self.typing_style
            .unwrap_or_else(|| self.text.style_at(like))
    }

    fn styled_for(&self, range: Range<usize>, text: &str) -> Text {
        let is_break = |it| self.is_field() && matches!(it, '\n' | '\r' | '\t');
        let text = text
            .trim_end_matches(is_break)
            .replace("\r\n", if self.is_field() { " " } else { "\r\n" })
            .replace(is_break, " ");
        Text::new()
            .with(&text, self.style_for(range))
            .aligned(self.text.alignment)
    }

    fn record(&mut self, range: Range<usize>, text: Text, typed: bool) -> Option<Selection> {
        let range = self.text.valid(range);
        if range.is_empty() && text.as_str().is_empty() && text.alignment == self.text.alignment {
            return None;
        }
        self.history
            .replace(&mut self.text, range.clone(), &text, self.selection, typed);
        Some(Selection::at(range.start + text.as_str().len()))
    }

    /// Replaces everything, leaving the caret about where it was.
    pub(super) fn record_whole(&mut self, text: Text) -> Option<Selection> {
        let caret = Selection::at(self.selection.caret);
        self.record(0..self.text.len(), text, false).map(|_| caret)
    }

    pub(super) fn show_new_text(&mut self, view: ViewRef<'_>, selection: Selection) {
        self.is_dirty = self.text.differs_from(&self.baseline);
        self.in_conflict &= self.is_dirty;
        self.set_selection(selection);
        if let Some(syntax) = &self.plugs.syntax {
            // Cleared first, so that a colourer that panics leaves none of its old ranges.
            self.syntax.clear();
            self.syntax = syntax.ask(view, &self.text.to_string()).unwrap_or_default();
            self.syntax.sort_by_key(|(range, _)| range.start);
        }
    }
}
