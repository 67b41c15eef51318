//! What a controller asks of a text view, beyond selecting and editing.

use mvc_core::{Refusal, TextStyle, ViewId, ViewRef};

use super::TextView;
use crate::text::{Selection, TextOptions};

/// What a controller asks.
///
/// The view keeps the text, repaints what changes and follows its model. Its controller decides
/// what each key and click means, and asks the user any questions. A controller that only has keys
/// of its own can leave the rest to a `ParagraphEditor`, as the example `modal_editor` does.
///
/// 1. Refuse control while the view [awaits a selection](Self::awaits_selection). Its
///    [`options`](Self::options) say how the application wants it treated.
/// 2. For a key or a click, find a place with the [`paragraph`](Self::paragraph)'s methods or with
///    [`offset_at`](Self::offset_at). Then [`select`](Self::select),
///    [`move_caret`](Self::move_caret), [`type_text`](Self::type_text) or
///    [`replace`](Self::replace). Any offset is safe: a bad one is moved back to a character's
///    boundary.
/// 3. Before [`accept`](Self::accept), run any `confirm_accept` of its options, and ask the user if
///    the view [is in conflict](Self::is_in_conflict).
/// 4. When the user is done with a field, [`commit_typing`](Self::commit_typing).
/// 5. In `update_request`, ask the user about any [`pending_input`](Self::pending_input). Once all
///    agree, [discard](Self::discard_pending_input) it and
///    [expect a new subject](Self::expect_new_subject).
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Typewriter(ViewId<TextView>);
///
/// impl Controller for Typewriter {
///     fn wants_keyboard(&self) -> bool {
///         true
///     }
///
///     async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
///         let pane = cx.ui().view(self.0);
///         if key.key == Key::Down {
///             pane.perform(|text, view| text.move_caret(view, CaretMotion::Down));
///         } else if !key.text.is_empty() {
///             pane.perform(|text, view| text.type_text(view, &key.text));
///         } else {
///             defaults::key_activity(self, cx, key).await;
///         }
///     }
///
///     async fn update_request(&self, cx: Control<'_>) -> bool {
///         let pane = self.0;
///         if cx.ui().view(pane).read(TextView::pending_input).is_some() {
///             if !BinaryChoice::ask(cx, "Discard your typing?").await {
///                 return false;
///             }
///             cx.once_all_agree(move |ui| ui.view(pane).perform(TextView::discard_pending_input));
///         }
///         cx.once_all_agree(move |ui| ui.view(pane).perform(TextView::expect_new_subject));
///         true
///     }
/// }
/// ```
impl TextView {
    /// Returns how the view was built.
    pub fn options(&self) -> &TextOptions {
        &self.options
    }

    /// Returns whether it is an [`OnlyWhenSelectedCodeView`](crate::OnlyWhenSelectedCodeView) whose
    /// model has nothing selected, and which has no edits. It should then be refused control.
    pub fn awaits_selection(&self) -> bool {
        !self.is_available
    }

    /// Returns a hash of what the text belongs to, if the view has been told. A value that was
    /// picked for one subject must not be given to another.
    pub fn subject(&self, view: ViewRef<'_>) -> Option<u64> {
        self.plugs.fetch_subject(view)
    }

    /// Moves the caret, and leaves nothing selected.
    pub fn move_caret(&mut self, view: ViewRef<'_>, motion: CaretMotion) {
        self.select_by_motion(view, motion, None);
    }

    /// Moves the caret, and selects from the present anchor to there.
    pub fn extend_selection(&mut self, view: ViewRef<'_>, motion: CaretMotion) {
        self.select_by_motion(view, motion, Some(self.selection().anchor));
    }

    /// Lights the caret or puts it out, for blinking. Leave it lit.
    pub fn set_caret_lit(&mut self, view: ViewRef<'_>, is_lit: bool) {
        if self.is_caret_lit != is_lit {
            self.repainting(view, |pane| pane.is_caret_lit = is_lit);
        }
    }

    /// Returns the style that typing would have.
    pub fn typing_style(&self) -> TextStyle {
        self.buffer.typing_style()
    }

    /// Shows an input method's unfinished text, which comes with [`Key::Compose`], in place of the
    /// selection. It is no part of the text, and goes at the next edit or change of selection. A
    /// read-only text or a password shows none.
    ///
    /// [`Key::Compose`]: mvc_core::Key::Compose
    pub fn show_preedit(&mut self, view: ViewRef<'_>, preedit: &str) {
        if self.preedit.as_str() != preedit && self.takes_preedit() {
            self.repainting(view, |pane| {
                pane.preedit.set(preedit);
                pane.viewport.follows_caret = true;
            });
        }
    }

    /// Returns whether the model's text has changed since the present edits began. To accept them
    /// would overwrite that change.
    pub fn is_in_conflict(&self) -> bool {
        self.baseline.is_in_conflict()
    }

    /// Makes the [view](crate::TextBuilder::conflict_view) that goes with the question about a
    /// conflict, if the application has given one.
    pub fn make_conflict_view(&self, view: ViewRef<'_>) -> Option<ViewId> {
        let make = self.plugs.conflict_view.as_ref()?;
        let theirs = self.baseline.text().to_string();
        Some(make(view.ui(), &theirs, &self.paragraph().to_string()))
    }

    /// Returns the input that the model lacks and the user would miss, if there is any.
    pub fn pending_input(&self) -> Option<PendingInput> {
        if self.has_unsaved_edits() {
            return Some(PendingInput::Edits);
        }
        if self.validation.is_refused() && !self.paragraph().is_empty() {
            return Some(PendingInput::Refused(Refusal::new(self.problem()?)));
        }
        None
    }

    /// Returns whether a field's text did not parse, or was refused by the model. Unlike
    /// [`pending_input`](Self::pending_input), this counts an empty text too.
    pub fn is_refused(&self) -> bool {
        self.validation.is_refused()
    }

    /// Goes back to the model's text. If a field's typing has ended in refused text, the model also
    /// gets back its value from before that typing. It has had each good value on the way, such as
    /// 1.23 for "1,234".
    pub fn discard_pending_input(&mut self, view: ViewRef<'_>) {
        if self.options.is_field() {
            self.take_back_typing(view);
            self.show_baseline(view);
            self.set_touched(view, false);
        } else {
            self.cancel(view);
        }
    }

    /// Drops any edits, and takes the model's next text as a new subject even if it reads the same,
    /// so that undo cannot carry the old text into it. A field forgets its history at once. A pane
    /// that was built [without veto](crate::TextBuilder::without_veto) stays as it is.
    pub fn expect_new_subject(&mut self, view: ViewRef<'_>) {
        if self.options.is_field() {
            self.validation.end_typing();
            self.show_baseline(view);
            self.set_touched(view, false);
            self.buffer.clear_history();
        } else if !self.plugs.without_veto {
            self.cancel(view);
            self.baseline.set_expects_new_subject(true);
        }
    }

    /// Makes a field's typing final, so that a later discard does not take it back. It does nothing
    /// in a pane, or while the model refuses the field's text.
    pub fn commit_typing(&mut self, view: ViewRef<'_>, reformat: Reformat) {
        if !self.options.is_field() || self.validation.is_refused() {
            return;
        }
        self.validation.end_typing();
        let is_due = match reformat {
            Reformat::Never => false,
            Reformat::IfValueDiffers => !self.shows_same_value(),
            Reformat::Always => true,
        };
        if is_due {
            self.show_baseline(view);
        }
    }

    /// Selects by offsets in the value that a screen reader was given, which may be only a part of
    /// the text. It does nothing if that part is no longer there.
    pub fn select_described(&mut self, view: ViewRef<'_>, selection: Selection) {
        if let Some(part) = self.described_range() {
            let in_text = |offset| self.offset_in_text(part.start.saturating_add(offset));
            self.select(view, selection.map(in_text));
        }
    }

    /// Puts `value` in place of the value that a screen reader was given, as one step to undo, and
    /// returns whether that changed anything.
    ///
    /// The rest of a long text stays. In a password each dot stands for the character that it hid.
    /// Nothing changes if it cannot be told what the reader meant to keep.
    pub fn replace_described(&mut self, view: ViewRef<'_>, value: &str) -> bool {
        let is_selection_hidden = !self.preedit.is_empty() && !self.selection().is_empty();
        match self.described_range() {
            Some(part) if !is_selection_hidden => self.replace_part(view, part, value),
            _ => false,
        }
    }
}

/// A move of the caret that depends on how a [`TextView`] wraps its text into rows. For steps by
/// characters, words and lines, see [`Paragraph`](crate::Paragraph).
///
/// A run of vertical moves stays as near as it can to the column where it began. Past the first or
/// the last row, the caret goes to that end of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CaretMotion {
    /// One row up.
    Up,
    /// One row down.
    Down,
    /// Up by as many rows as fit in the view.
    PageUp,
    /// Down by as many rows as fit in the view.
    PageDown,
    /// To the start of the row.
    RowStart,
    /// To the end of the row.
    RowEnd,
}

/// Text in a [`TextView`] that its model lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PendingInput {
    /// A pane has edits, which can be accepted.
    Edits,
    /// A field holds text that did not parse or that the model refused, for this reason.
    Refused(Refusal),
}

/// Whether a field whose typing is committed goes on to show the value as its model has kept it.
/// That may be tidier than what was typed: "1" for "1.", or a limit for a number beyond it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reformat {
    /// The text stays as it was typed. This is for a key that the field has no use for.
    Never,
    /// The text stays if it only spells the same value differently. This is for a user who has gone
    /// to another window, and may come back to finish "1." or "Ada ".
    IfValueDiffers,
    /// The model's value shows. This is for Enter, and for leaving the field.
    Always,
}
