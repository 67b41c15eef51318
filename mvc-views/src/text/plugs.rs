//! The application's functions, through which a text view reaches its model.

use std::ops::Range;

use mvc_core::{Description, Refusal, Ui, Update, ViewId, ViewRef, tr};

use super::syntax::SyntaxSpans;
use super::{Paragraph, Text};
use crate::adaptor::{BoundSubject, Query, Request};

/// The outcome of a pane's check. An error is the bytes to select and what to tell the user.
type CheckResult = Result<(), (Range<usize>, String)>;
type Validator = Box<dyn Fn(&str) -> Result<(), Refusal>>;
/// Makes a view from the model's text and the edited one.
type ConflictView = Box<dyn Fn(&Ui, &str, &str) -> ViewId>;
type Amendment = Box<dyn Fn(ViewRef<'_>, Description) -> Description>;

/// How one text view is plugged in. The builder's method of the same name describes each plug. Any
/// may be missing, and the methods here say what happens then.
#[derive(Default)]
pub(super) struct Plugs {
    pub text: Option<Query<(), Text>>,
    pub accept: Option<Request<Text>>,
    /// Fetches a hash of what the text belongs to.
    pub subject: Option<Query<(), u64>>,
    /// For a view on a binding: the subject of that, which serves if it is given no other.
    pub bound_subject: Option<Box<dyn BoundSubject>>,
    /// For a log: fetches how many bytes were ever added to it.
    pub bytes_written: Option<Query<(), u64>>,
    pub has_selection: Option<Query<(), bool>>,
    pub syntax: Option<Query<str, SyntaxSpans>>,
    pub initial_selection: Option<Query<str, Option<Range<usize>>>>,
    pub check: Option<Query<str, CheckResult>>,
    pub conflict_view: Option<ConflictView>,
    pub validate: Option<Validator>,
    pub amend_description: Option<Amendment>,
    /// Whether edits may be lost without a question.
    pub without_veto: bool,
}

impl Plugs {
    /// Returns whether the model's text may have changed with `update`.
    pub(super) fn is_text_affected_by(&self, update: &Update) -> bool {
        let text = self.text.as_ref();
        text.is_some_and(|text| text.is_affected_by(update))
    }

    pub(super) fn is_read_only(&self) -> bool {
        self.accept.is_none()
    }

    /// Returns whether the text is that of a binding, as a field's always is.
    pub(super) fn is_bound(&self) -> bool {
        self.bound_subject.is_some()
    }

    pub(super) fn is_log(&self) -> bool {
        self.bytes_written.is_some()
    }

    pub(super) fn fetch_text(&self, view: ViewRef<'_>) -> Option<Text> {
        self.text.as_ref()?.ask(view, &())
    }

    pub(super) fn fetch_subject(&self, view: ViewRef<'_>) -> Option<u64> {
        match &self.subject {
            Some(subject) => subject.ask(view, &()),
            None => self.bound_subject.as_ref()?.hash(view),
        }
    }

    /// Returns whether it is on a binding that has no item to show.
    pub(super) fn lacks_subject(&self, view: ViewRef<'_>) -> bool {
        let subject = self.bound_subject.as_ref();
        subject.is_some_and(|subject| subject.is_lacking(view))
    }

    pub(super) fn update_enabled(&self, view: ViewRef<'_>) {
        if let Some(subject) = &self.bound_subject {
            subject.update_enabled(view);
        }
    }

    pub(super) fn fetch_bytes_written(&self, view: ViewRef<'_>) -> Option<u64> {
        self.bytes_written.as_ref()?.ask(view, &())
    }

    pub(super) fn fetch_has_selection(&self, view: ViewRef<'_>) -> bool {
        let query = self.has_selection.as_ref();
        query.and_then(|query| query.ask(view, &())).unwrap_or(true)
    }

    /// Returns the bytes to select in `text`, which has just come from the model.
    pub(super) fn choose_selection(&self, view: ViewRef<'_>, text: &str) -> Option<Range<usize>> {
        self.initial_selection.as_ref()?.ask(view, text)?
    }

    /// Returns the syntax of `text`, in order.
    pub(super) fn find_syntax(&self, view: ViewRef<'_>, text: &Paragraph) -> SyntaxSpans {
        let Some(syntax) = &self.syntax else {
            return Vec::new();
        };
        let mut spans = syntax.ask(view, &text.to_string()).unwrap_or_default();
        spans.sort_by_key(|(range, _)| range.start);
        spans
    }

    /// Runs a pane's check, which comes before each accept.
    pub(super) fn run_check(&self, view: ViewRef<'_>, text: &Paragraph) -> CheckResult {
        match &self.check {
            Some(check) => check.ask(view, &text.to_string()).unwrap_or(Ok(())),
            None => Ok(()),
        }
    }

    /// Runs a field's validator, which comes after each edit.
    pub(super) fn run_validator(&self, text: &Paragraph) -> Result<(), Refusal> {
        match &self.validate {
            Some(validate) => validate(&text.to_string()),
            None => Ok(()),
        }
    }

    /// Gives `text` to the model, which may refuse it.
    pub(super) fn send(&self, view: ViewRef<'_>, text: &Paragraph) -> Result<(), Refusal> {
        match &self.accept {
            Some(accept) => accept.send(view, &text.to_text()),
            None => Err(Refusal::new(tr("This text is read-only."))),
        }
    }
}
