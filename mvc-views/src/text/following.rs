//! How a text view keeps in step with its model.

use mvc_core::{Refusal, ViewRef};

use super::history::History;
use super::layout::Depth;
use super::{Paragraph, Selection, Text, TextView};

/// The model.
impl TextView {
    /// Gives the text to the model. If the model refuses, the edits stay.
    pub fn accept(&mut self, view: ViewRef<'_>) -> Result<(), Refusal> {
        self.history.end_run();
        if let Some(Err((range, reason))) = self
            .plugs
            .check
            .as_ref()
            .and_then(|it| it.ask(view, &self.text.to_string()))
        {
            self.select(view, range);
            return Err(Refusal::new(reason));
        }
        self.repainting(view, |it| it.send_to_model(view))
    }

    pub(super) fn send_to_model(&mut self, view: ViewRef<'_>) -> Result<(), Refusal> {
        let accept = self
            .plugs
            .accept
            .as_ref()
            .ok_or_else(|| Refusal::new("This text is read-only."))?;
        accept.send(view, &self.text.to_text())?;
        self.rebase(self.text.clone());
        (self.in_conflict, self.awaits_echo) = (false, true);
        // The text may go by way of other models before it can be fetched back.
        let id = view.id();
        view.ui().after_updates(move |ui| {
            if let Some(view) = ui.view(id).of_type::<Self>() {
                view.perform(|it, view| it.take_echo(view));
            }
        });
        Ok(())
    }

    /// Shows the accepted text as the model has kept it, perhaps tidied, without losing the place.
    fn take_echo(&mut self, view: ViewRef<'_>) {
        self.awaits_echo = false;
        // The edit itself may have brought another item to a field.
        if self.is_field() && self.fetch_subject(view) != self.subject {
            self.before_typing = None;
            return self.follow_model(view);
        }
        let Some(kept) = self
            .fetch(view)
            .filter(|kept| *kept != self.baseline.to_text())
        else {
            return;
        };
        // In a field, "1." must not turn into "1" while it is being typed.
        if self.is_field() {
            return self.rebase((&kept).into());
        }
        self.repainting(view, |it| {
            if let Some(selection) = it.record_whole(kept) {
                it.show_new_text(view, selection);
            }
            it.rebase(it.text.clone());
        });
    }

    pub(super) fn follow_model(&mut self, view: ViewRef<'_>) {
        let Some(text) = (!self.awaits_echo).then(|| self.fetch(view)).flatten() else {
            return;
        };
        if let Some(written) = self
            .plugs
            .bytes_written
            .as_ref()
            .and_then(|written| written.ask(view, &()))
        {
            return self.follow_log(view, &text, written);
        }
        let fetched = Paragraph::from(&text);
        let subject = self.fetch_subject(view);
        let is_new_subject = std::mem::take(&mut self.expects_new_subject)
            | (std::mem::replace(&mut self.subject, subject) != subject);
        if fetched == self.baseline && !is_new_subject && self.has_fetched {
            return;
        }
        if self.is_dirty() && !self.is_field() {
            return self.repainting(view, |it| {
                it.rebase(fetched);
                it.in_conflict = it.is_dirty;
            });
        }
        if is_new_subject {
            view.abandon_composition();
        }
        let keeps_place = subject.is_some() && !is_new_subject;
        if view.is_damaged()
            || !self.has_fetched
            || !view.is_locked()
            || view.shown_box().is_empty()
        {
            self.invalidate(view);
            self.take_text(view, (&text, fetched), keeps_place);
        } else {
            self.repainting(view, |it| it.take_text(view, (&text, fetched), keeps_place));
        }
    }

    fn take_text(
        &mut self,
        view: ViewRef<'_>,
        (text, fetched): (&Text, Paragraph),
        keeps_place: bool,
    ) {
        (self.text, self.in_conflict) = (fetched.clone(), false);
        self.rebase(fetched);
        self.has_fetched = true;
        self.validate(view, Ok(()));
        self.history = History::default();
        if keeps_place {
            return self.show_in_place(view, self.selection);
        }
        self.top = Depth::default();
        self.set_selection(Selection::default());
        let initial = self
            .plugs
            .initial_selection
            .as_ref()
            .and_then(|choose| choose.ask(view, text.as_str()))
            .flatten();
        let otherwise = Selection::at(if self.is_field() { self.text.len() } else { 0 });
        self.show_new_text(view, initial.map_or(otherwise, Selection::from));
    }

    fn follow_log(&mut self, view: ViewRef<'_>, log: &Text, written: u64) {
        self.invalidate(view);
        let (string, is_dirty) = (log.as_str(), self.is_dirty());
        let added = usize::try_from(written.saturating_sub(self.bytes_seen))
            .unwrap_or(usize::MAX)
            .min(string.len());
        let dropped = self
            .text
            .boundary((self.baseline.len() + added).saturating_sub(string.len()));
        let caret_was_at_end = self.selection == Selection::at(self.text.len());
        self.top.line = self.top.line.saturating_sub(self.text.piece_at(dropped));
        (self.baseline, self.bytes_seen) = (log.into(), written);
        if is_dirty {
            let end = self.text.len();
            self.text.splice(
                end..end,
                &string[string.ceil_char_boundary(string.len() - added)..].into(),
            );
            self.text.splice(0..dropped, &Text::new());
        } else {
            self.text = self.baseline.clone();
        }
        self.rebase(self.baseline.clone());
        if dropped > 0 || !is_dirty {
            self.history = History::default();
        }
        let [anchor, caret] =
            [self.selection.anchor, self.selection.caret].map(|at| at.saturating_sub(dropped));
        self.show_in_place(
            view,
            if caret_was_at_end {
                Selection::at(self.text.len())
            } else {
                Selection { anchor, caret }
            },
        );
    }

    fn rebase(&mut self, baseline: Paragraph) {
        (self.is_dirty, self.baseline) = (self.text.differs_from_new(&baseline), baseline);
    }

    fn show_in_place(&mut self, view: ViewRef<'_>, selection: Selection) {
        let follows_caret = self.follows_caret;
        self.show_new_text(view, selection);
        self.follows_caret = follows_caret;
    }

    pub(super) fn fetch_subject(&self, view: ViewRef<'_>) -> Option<u64> {
        self.plugs.subject.as_ref()?.ask(view, &())
    }

    pub(super) fn fetch(&self, view: ViewRef<'_>) -> Option<Text> {
        self.plugs.text.as_ref()?.ask(view, &())
    }
}
