//! What a text view does only as a [`FieldView`](crate::FieldView).

use mvc_core::{Binding, Canvas, Refusal, ViewRef};

use super::TextView;
use crate::adaptor::Request;
use crate::text::numbers::parse;
use crate::text::{Paragraph, Text};
use crate::{Kit, Problem};

impl TextView {
    /// Finds what is wrong with a field's new text, if anything. `sent` is how the model took it.
    pub(super) fn validate(&mut self, view: ViewRef<'_>, sent: Result<(), Refusal>) {
        if !self.options.is_field() {
            return;
        }
        let is_refused = sent.is_err();
        let problem = self.unmet_requirement().or_else(|| {
            let validated = if self.plugs.lacks_subject(view) {
                Ok(())
            } else {
                self.plugs.run_validator(self.paragraph())
            };
            let refusal = validated.and(sent).err()?;
            Some(Problem::Invalid(refusal.to_string()))
        });
        self.validation.record(view, problem, is_refused);
    }

    /// Returns the problem of a required field that is blank. Spaces can be a password.
    fn unmet_requirement(&self) -> Option<Problem> {
        let message = self.options.requirement.as_ref()?;
        let text = self.paragraph().to_string();
        let is_blank = text.is_empty() || (text.trim().is_empty() && !self.options.is_password());
        if !is_blank {
            None
        } else if self.validation.is_touched {
            Some(Problem::Invalid(message.clone()))
        } else {
            Some(Problem::Unfinished(message.clone()))
        }
    }

    /// Says whether the user has been at a field, and so whether it is a mistake that a required
    /// one is blank.
    pub(crate) fn set_touched(&mut self, view: ViewRef<'_>, is_touched: bool) {
        self.validation.is_touched = is_touched;
        if let Some(problem) = self.unmet_requirement() {
            let is_refused = self.validation.is_refused();
            self.validation.record(view, Some(problem), is_refused);
        }
    }

    /// Returns whether the text differs from the model's only in how it is written, as "1." does
    /// from "1".
    pub(super) fn shows_same_value(&self) -> bool {
        let typed = self.paragraph().to_string();
        let kept = self.baseline.text().to_string();
        let is_same_number = parse::<f64>(&typed).is_ok_and(|number| Ok(number) == parse(&kept));
        typed.trim() == kept || is_same_number
    }

    /// Gives the model back its value from before the typing, if that has ended in refused text.
    pub(super) fn take_back_typing(&mut self, view: ViewRef<'_>) {
        if let Some(before) = self.validation.end_typing()
            && self.validation.is_refused()
            && before != *self.baseline.text()
        {
            self.replace(view, 0..self.paragraph().len(), &before.to_string());
            // That edit has begun another run.
            self.validation.end_typing();
        }
    }

    /// Puts the model's text in the field, without sending it back.
    pub(super) fn show_baseline(&mut self, view: ViewRef<'_>) {
        if !self.is_dirty() && !self.validation.is_refused() {
            return;
        }
        self.repainting(view, |field| {
            if let Some(selection) = field.buffer.replace_all(&field.baseline.text().to_text()) {
                field.show_new_text(view, selection);
            }
            field.validate(view, Ok(()));
        });
    }

    /// Gives the model `text` without showing it. Refuses whatever would turn the field red.
    pub(crate) fn send_unseen(&self, view: ViewRef<'_>, text: &str) -> Result<(), Refusal> {
        if let Some(message) = &self.options.requirement
            && text.trim().is_empty()
        {
            return Err(Refusal::new(message));
        }
        let text = Paragraph::from(&Text::from(text));
        self.plugs.run_validator(&text)?;
        self.plugs.send(view, &text)
    }

    /// Gives `copy` the text after each edit from now on, whether or not the model takes it.
    pub(crate) fn copy_edits_to(&mut self, copy: Binding<String>) {
        if let Some(accept) = self.plugs.accept.take() {
            self.plugs.accept = Some(Request::from_fn(move |view, text: &Text| {
                copy.set(view, text.as_str().into())?;
                accept.send(view, text)
            }));
        }
    }

    /// Draws the plate, and the placeholder if there is no text.
    pub(super) fn display_field(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view).for_text_input();
        if self.problem().is_some() {
            kit.error_plate(canvas, view.display_box());
        } else {
            kit.plate(canvas, view.display_box(), kit.theme().pane);
        }

        let layout = self.layout(view);
        if layout.text.is_empty() {
            kit.placeholder(canvas, &self.options.placeholder, layout.area, layout.font);
        }
    }
}
