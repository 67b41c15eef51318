//! What an editor can do to a text view, and how the view keeps in step with its model.

use std::ops::Range;

use mvc_core::{Refusal, ViewRef};

use super::history::History;
use super::layout::Depth;
use super::{Paragraph, Selection, TextView};

/// Selecting. Each of these scrolls the caret into sight.
impl TextView {
    /// Selects a range of bytes, or puts the caret somewhere.
    pub fn select(&mut self, view: ViewRef<'_>, selection: impl Into<Selection>) {
        let selection = selection.into();
        self.history.end_run();
        self.repainting(view, |it| it.set_selection(selection));
    }

    /// Moves the caret down by `rows`, or up if negative, staying as near its column as it can.
    pub fn move_vertically(&mut self, view: ViewRef<'_>, rows: isize, extend: bool) {
        let layout = self.layout(view);
        let (x, depth) = layout.locate(self.selection.caret);
        let x = self.goal_x.unwrap_or(x);
        let caret = layout.offset_at(x, depth.plus(rows as f64 * layout.font.line_height()));
        self.select(view, Selection { anchor: if extend { self.selection.anchor } else { caret }, caret });
        self.goal_x = Some(x);
    }

    fn set_selection(&mut self, Selection { anchor, caret }: Selection) {
        self.selection = Selection { anchor: self.text.boundary(anchor), caret: self.text.boundary(caret) };
        (self.goal_x, self.follows_caret) = (None, true);
    }
}

/// Editing. Each of these answers whether it changed anything; a read-only text never changes.
impl TextView {
    /// Puts `text` in place of `range`, and the caret after it, as one step to undo.
    pub fn replace(&mut self, view: ViewRef<'_>, range: Range<usize>, text: &str) -> bool {
        self.edit(view, |it| it.record(range, text, false))
    }

    /// Puts `text` in place of the selection. A run of typing is one step to undo.
    pub fn type_text(&mut self, view: ViewRef<'_>, text: &str) -> bool {
        self.edit(view, |it| it.record(it.selection.range(), text, true))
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
        self.is_dirty() && self.edit(view, |it| it.record_whole(&it.baseline.to_string()))
    }

    /// Cancels, and takes the model's next text as a new subject even if it reads the same, so that
    /// undo cannot carry the old one into it.
    pub fn let_go(&mut self, view: ViewRef<'_>) {
        self.cancel(view);
        self.expects_new_subject = true;
    }

    /// `change` answers the new selection, unless it did nothing.
    fn edit(&mut self, view: ViewRef<'_>, change: impl FnOnce(&mut Self) -> Option<Selection>) -> bool {
        self.is_editable()
            && self.repainting(view, |it| {
                let Some(selection) = change(it) else { return false };
                it.expects_new_subject = false;
                it.show_new_text(view, selection);
                if it.plugs.accepts_each_edit {
                    // A refused text leaves the pane dirty. The reason is shown if the user accepts.
                    _ = it.send_to_model(view);
                }
                true
            })
    }

    fn record(&mut self, range: Range<usize>, text: &str, typed: bool) -> Option<Selection> {
        let range = self.text.valid(range);
        if range.is_empty() && text.is_empty() {
            return None;
        }
        self.history.replace(&mut self.text, range.clone(), text, self.selection, typed);
        Some(Selection::at(range.start + text.len()))
    }

    /// Replaces everything, leaving the caret about where it was.
    fn record_whole(&mut self, text: &str) -> Option<Selection> {
        let caret = Selection::at(self.selection.caret);
        self.record(0..self.text.len(), text, false).map(|_| caret)
    }

    fn show_new_text(&mut self, view: ViewRef<'_>, selection: Selection) {
        self.in_conflict &= self.is_dirty();
        self.set_selection(selection);
        if let Some(syntax) = &self.plugs.syntax {
            // Cleared first, so that a colourer that panics leaves none of its old ranges.
            self.syntax.clear();
            self.syntax = syntax.ask(view, &self.text.to_string()).unwrap_or_default();
            self.syntax.sort_by_key(|(range, _)| range.start);
        }
    }
}

/// The model.
impl TextView {
    /// Gives the text to the model. If the model refuses, the edits stay.
    pub fn accept(&mut self, view: ViewRef<'_>) -> Result<(), Refusal> {
        self.history.end_run();
        self.repainting(view, |it| it.send_to_model(view))
    }

    fn send_to_model(&mut self, view: ViewRef<'_>) -> Result<(), Refusal> {
        let accept = self.plugs.accept.as_ref().ok_or_else(|| Refusal::new("This text is read-only."))?;
        accept.send(view, &self.text.to_string())?;
        (self.baseline, self.in_conflict, self.awaits_echo) = (self.text.clone(), false, true);
        // The text may go by way of other models before it can be fetched back.
        let id = view.id();
        view.ui().after_updates(move |ui| {
            if let Some(view) = ui.view(id).of_type::<Self>() {
                view.change_quietly(|it| it.take_echo(view.as_any()));
            }
        });
        Ok(())
    }

    /// Shows the accepted text as the model has kept it, perhaps tidied, without losing the place.
    fn take_echo(&mut self, view: ViewRef<'_>) {
        self.awaits_echo = false;
        let Some(kept) = self.fetch(view).filter(|kept| Paragraph::from(&**kept) != self.baseline) else { return };
        self.repainting(view, |it| {
            if let Some(selection) = it.record_whole(&kept) {
                it.show_new_text(view, selection);
            }
            it.baseline = it.text.clone();
        });
    }

    pub(super) fn follow_model(&mut self, view: ViewRef<'_>) {
        let Some(text) = (!self.awaits_echo).then(|| self.fetch(view)).flatten() else { return };
        let fetched = Paragraph::from(&*text);
        let subject = self.plugs.subject.as_ref().and_then(|subject| subject.ask(view, &()));
        let is_new_subject =
            std::mem::take(&mut self.expects_new_subject) | (std::mem::replace(&mut self.subject, subject) != subject);
        if fetched == self.baseline && !is_new_subject {
            return;
        }
        if self.is_dirty() {
            self.repainting(view, |it| (it.in_conflict, it.baseline) = (fetched != it.text, fetched));
            return;
        }
        (self.text, self.baseline, self.in_conflict) = (fetched.clone(), fetched, false);
        (self.history, self.top) = (History::default(), Depth::default());
        view.invalidate();
        self.set_selection(Selection::default());
        let initial = self.plugs.initial_selection.as_ref().and_then(|choose| choose.ask(view, &text)).flatten();
        self.show_new_text(view, initial.map(Selection::from).unwrap_or_default());
    }

    fn fetch(&self, view: ViewRef<'_>) -> Option<String> {
        self.plugs.text.as_ref()?.ask(view, &())
    }
}
