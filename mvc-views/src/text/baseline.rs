//! The model's text as a view last knew it, and how the user's copy stands to that.

use std::mem;

use super::Paragraph;

/// What a text view knows of its model.
#[derive(Default)]
pub(super) struct Baseline {
    /// The model's text, as last fetched or accepted.
    text: Paragraph,
    state: EditState,
    /// False until the first text has come from the model.
    has_fetched: bool,
    /// True from an accept until its updates have gone round. What the model then holds is the
    /// *echo*: the accepted text, perhaps tidied.
    awaits_echo: bool,
    /// A hash of what the text belongs to, if the model says.
    subject: Option<u64>,
    expects_new_subject: bool,
    /// For a log: how many bytes had ever been written to it.
    bytes_seen: u64,
}

/// How the user's copy stands to the model's text.
#[derive(Clone, Copy, Default, PartialEq)]
enum EditState {
    #[default]
    Clean,
    Edited,
    /// Edited, and the model's text has changed under the edits.
    InConflict,
}

/// How a log has changed, in bytes.
#[derive(Clone, Copy)]
pub(super) struct LogChange {
    /// At its end.
    pub added: usize,
    /// From its start.
    pub dropped: usize,
}

/// Comparing. `copy` is the user's text, which is `&mut` because it notes what has been compared.
impl Baseline {
    pub(super) fn text(&self) -> &Paragraph {
        &self.text
    }

    pub(super) fn is_dirty(&self) -> bool {
        self.state != EditState::Clean
    }

    pub(super) fn is_in_conflict(&self) -> bool {
        self.state == EditState::InConflict
    }

    /// Notes that `copy` has changed. A conflict lasts until it equals the model's text again.
    pub(super) fn compare(&mut self, copy: &mut Paragraph) {
        if !copy.differs_from(&self.text) {
            self.state = EditState::Clean;
        } else if self.state == EditState::Clean {
            self.state = EditState::Edited;
        }
    }

    /// Takes `text` as the model's.
    pub(super) fn rebase(&mut self, text: Paragraph, copy: &mut Paragraph) {
        self.state = if copy.differs_from_new(&text) {
            EditState::Edited
        } else {
            EditState::Clean
        };
        self.text = text;
    }

    /// Takes `text` as the model's, which has changed while `copy` had edits.
    pub(super) fn rebase_under_edits(&mut self, text: Paragraph, copy: &mut Paragraph) {
        self.rebase(text, copy);
        if self.is_dirty() {
            self.state = EditState::InConflict;
        }
    }
}

/// Fetching and accepting.
impl Baseline {
    pub(super) fn has_fetched(&self) -> bool {
        self.has_fetched
    }

    pub(super) fn note_fetched(&mut self) {
        self.has_fetched = true;
    }

    /// Notes that the model has taken `copy`, and starts waiting for the echo.
    pub(super) fn note_accepted(&mut self, copy: &mut Paragraph) {
        self.rebase(copy.clone(), copy);
        self.awaits_echo = true;
    }

    pub(super) fn awaits_echo(&self) -> bool {
        self.awaits_echo
    }

    pub(super) fn note_echo(&mut self) {
        self.awaits_echo = false;
    }

    /// Returns how a log has changed since the last call. It is `length` bytes long, and
    /// `bytes_written` were ever added to it.
    pub(super) fn follow_log(&mut self, length: usize, bytes_written: u64) -> LogChange {
        let unseen = bytes_written.saturating_sub(self.bytes_seen);
        self.bytes_seen = bytes_written;
        let added = usize::try_from(unseen).unwrap_or(usize::MAX).min(length);
        let dropped = (self.text.len() + added).saturating_sub(length);
        LogChange { added, dropped }
    }
}

/// The subject: what the text belongs to, such as the selected row of a list.
impl Baseline {
    pub(super) fn subject(&self) -> Option<u64> {
        self.subject
    }

    /// Says whether the next text belongs to a new subject, even if the model does not say so.
    pub(super) fn set_expects_new_subject(&mut self, expects: bool) {
        self.expects_new_subject = expects;
    }

    /// Takes `subject` as the present one, and returns whether it counts as new.
    pub(super) fn follow_subject(&mut self, subject: Option<u64>) -> bool {
        let was_expected = mem::take(&mut self.expects_new_subject);
        let old = mem::replace(&mut self.subject, subject);
        was_expected || old != subject
    }
}
