//! How a text view keeps in step with its model.

use mvc_core::{History, Refusal, ViewRef};

use super::TextView;
use crate::forms::note_field_emptied;
use crate::text::difference::Difference;
use crate::text::layout::VerticalPosition;
use crate::text::{Paragraph, Selection, Text};

/// Giving the text to the model.
impl TextView {
    /// Gives the text to the model. If the model refuses, the edits stay.
    pub fn accept(&mut self, view: ViewRef<'_>) -> Result<(), Refusal> {
        self.buffer.end_undo_step();
        if let Err((range, reason)) = self.plugs.run_check(view, self.paragraph()) {
            self.select(view, range);
            return Err(Refusal::new(reason));
        }
        self.repainting(view, |pane| pane.send_to_model(view))
    }

    pub(super) fn send_to_model(&mut self, view: ViewRef<'_>) -> Result<(), Refusal> {
        self.plugs.send(view, self.paragraph())?;
        self.baseline.note_accepted(self.buffer.text_to_compare());

        // The echo is fetched once all updates have gone round, since the text may travel by way of
        // other models.
        let id = view.id();
        view.ui().after_updates(move |ui| {
            if let Some(pane) = ui.view(id).of_type::<Self>() {
                pane.perform(Self::take_echo);
            }
        });
        Ok(())
    }

    /// Shows the accepted text as the model has kept it, perhaps tidied, without losing the place.
    fn take_echo(&mut self, view: ViewRef<'_>) {
        self.baseline.note_echo();
        // The edit itself may have brought another item to a binding.
        if self.is_bound_to_new_subject(view) {
            self.validation.end_typing();
            self.follow_model(view);
            return;
        }
        let Some(echo) = self.plugs.fetch_text(view) else {
            return;
        };
        if echo == self.baseline.text().to_text() {
            return;
        }

        if self.options.is_field() {
            // A field keeps its own text, so that "1." does not turn into "1" while it is typed.
            self.rebase(Paragraph::from(&echo));
        } else {
            self.repainting(view, |pane| {
                if let Some(selection) = pane.buffer.replace_all(&echo) {
                    pane.show_new_text(view, selection);
                }
                pane.rebase(pane.paragraph().clone());
            });
        }
    }
}

// Taking the text from the model.
impl TextView {
    /// Fetches the model's text and shows it. A pane with edits keeps those, and is in conflict,
    /// unless it is on a binding: its next key would then write them over the new text.
    pub(super) fn follow_model(&mut self, view: ViewRef<'_>) {
        if self.baseline.awaits_echo() {
            return;
        }
        let Some(text) = self.plugs.fetch_text(view) else {
            return;
        };
        if let Some(bytes_written) = self.plugs.fetch_bytes_written(view) {
            self.follow_log(view, &text, bytes_written);
            return;
        }

        let fetched = Paragraph::from(&text);
        let subject = self.plugs.fetch_subject(view);
        let is_new_subject = self.baseline.follow_subject(subject);
        if fetched == *self.baseline.text() && !is_new_subject && self.baseline.has_fetched() {
            return;
        }
        if self.is_dirty() && !self.plugs.is_bound() {
            self.repainting(view, |pane| {
                let copy = pane.buffer.text_to_compare();
                pane.baseline.rebase_under_edits(fetched, copy);
            });
            return;
        }

        if is_new_subject {
            view.abandon_composition();
        }
        let keeps_place = subject.is_some() && !is_new_subject;
        let is_restored = History::is_restoring(view);
        let difference = (!is_new_subject && (is_restored || self.is_edited_elsewhere(view)))
            .then(|| Difference::between(&self.paragraph().to_string(), text.as_str()));
        let show = |pane: &mut Self| {
            if let Some(difference) = difference {
                pane.viewport
                    .follow_edit(pane.buffer.text(), &fetched, difference.start);
            }
            let selection = pane.selection();
            pane.start_afresh(view, fetched);
            match difference {
                // Only the window that the user is in shows what an undo has changed.
                Some(difference) if is_restored && view.top_view().is_emphasized() => {
                    pane.show_new_text(view, Selection::at(difference.new_end));
                }
                Some(difference) if difference.is_partial => {
                    pane.show_in_place(view, selection.map(|end| difference.follow(end)));
                }
                _ if keeps_place => pane.show_in_place(view, pane.selection()),
                _ => pane.show_from_start(view, text.as_str()),
            }
        };
        if self.is_worth_comparing_pages(view) {
            self.repainting(view, show);
        } else {
            self.invalidate(view);
            show(self);
        }
    }

    /// Returns whether it is on a binding that has come to stand for another item.
    pub(super) fn is_bound_to_new_subject(&self, view: ViewRef<'_>) -> bool {
        self.plugs.is_bound() && self.plugs.fetch_subject(view) != self.baseline.subject()
    }

    /// Returns whether a pane's new text is an edit of its old one, as by another window or a task.
    /// It is taken to be if the pane is on a binding, or its model has a history.
    fn is_edited_elsewhere(&self, view: ViewRef<'_>) -> bool {
        let history = view
            .model()
            .and_then(|model| History::for_model(view, model));
        let is_one_text = self.plugs.is_bound() || history.is_some();
        is_one_text && !self.options.is_field() && self.baseline.has_fetched()
    }

    /// Returns whether the old text is on the display, so that a new one may leave some of it
    /// unchanged. If not, to lay it out for [`repainting`](Self::repainting) would be wasted work.
    fn is_worth_comparing_pages(&self, view: ViewRef<'_>) -> bool {
        !view.is_damaged()
            && self.baseline.has_fetched()
            && view.is_locked()
            && !view.shown_box().is_empty()
    }

    /// Takes `fetched` in place of the text, its edits and its history.
    fn start_afresh(&mut self, view: ViewRef<'_>, fetched: Paragraph) {
        if self.options.is_field() && fetched.is_empty() && !self.paragraph().is_empty() {
            note_field_emptied(view);
        }
        self.buffer.reset(fetched.clone());
        self.rebase(fetched);
        self.baseline.note_fetched();
        self.validation.is_touched = false;
        self.validate(view, Ok(()));
    }

    /// Shows the new `text` from its start, with its initial selection.
    fn show_from_start(&mut self, view: ViewRef<'_>, text: &str) {
        self.viewport.scroll_to(VerticalPosition::default());
        // The old selection goes first, in case the application's choice panics.
        self.set_selection(Selection::at(0));
        let selection = match self.plugs.choose_selection(view, text) {
            Some(range) => range.into(),
            None if self.options.is_field() => Selection::at(text.len()),
            None => Selection::at(0),
        };
        self.show_new_text(view, selection);
    }

    /// Shows a new text with `selection`. If the user has scrolled away from the caret, it stays
    /// so.
    fn show_in_place(&mut self, view: ViewRef<'_>, selection: Selection) {
        let follows_caret = self.viewport.follows_caret;
        self.show_new_text(view, selection);
        self.viewport.follows_caret = follows_caret;
    }

    /// Adds what is new in `log` to whatever the user has made of the text, and drops what the log
    /// has dropped.
    fn follow_log(&mut self, view: ViewRef<'_>, log: &Text, bytes_written: u64) {
        self.invalidate(view);
        let string = log.as_str();
        let change = self.baseline.follow_log(string.len(), bytes_written);
        let dropped = self.paragraph().boundary(change.dropped);
        let caret_was_at_end = self.buffer.is_caret_at_end();
        let dropped_lines = self.paragraph().piece_at(dropped);
        self.viewport.drop_lines(dropped_lines);

        let fetched = Paragraph::from(log);
        if self.is_dirty() {
            let first_added = string.ceil_char_boundary(string.len() - change.added);
            self.buffer.follow_log(&string[first_added..], dropped);
        } else {
            self.buffer.reset(fetched.clone());
        }
        self.rebase(fetched);

        let selection = if caret_was_at_end {
            Selection::at(self.paragraph().len())
        } else {
            self.selection().map(|end| end.saturating_sub(dropped))
        };
        self.show_in_place(view, selection);
    }

    /// Takes `text` as the model's.
    fn rebase(&mut self, text: Paragraph) {
        self.baseline.rebase(text, self.buffer.text_to_compare());
    }
}
