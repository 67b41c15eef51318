//! The part of a browser's model that holds the selected method.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::Range;

use smalltalk_mvc::stock::Syntax;

use crate::browser::{CodeBase, status};
use crate::saving::SaveError;
use crate::source::{Library, LibraryUpdate, Method, Progress, SyntaxRole};

/// A model with a list of methods and a code pane.
pub trait Browser: Debug + 'static {
    /// Returns the part that the code pane shows.
    fn code(&self) -> &CodePaneModel;

    /// Returns that part, to be changed.
    fn code_mut(&mut self) -> &mut CodePaneModel;

    /// Returns the method in `row` of its list, or `None` past the end.
    fn method_at(&self, row: usize) -> Option<&Method>;

    /// Returns the methods in its list.
    fn listed(&self) -> impl Iterator<Item = &Method> {
        (0..).map_while(|row| self.method_at(row))
    }

    /// Brings it up to date with what has been read or accepted.
    fn catch_up(&mut self, library: &Library);

    /// Returns what to select in the text of a method that has just been chosen.
    fn initial_selection(&self, _text: &str) -> Option<Range<usize>> {
        None
    }

    /// Returns the row of the selected method, if it is listed.
    fn selection(&self) -> Option<usize> {
        let selected = self.code().method()?;
        self.listed().position(|method| method == selected)
    }

    /// Selects the method in `row`.
    fn select(&mut self, row: Option<usize>) {
        let method = row.and_then(|row| self.method_at(row)).cloned();
        self.code_mut().select(method);
    }
}

/// The selected method, and what the status line says. The method stays selected if it leaves the
/// list or its file, so that edits keep their place.
#[derive(Debug)]
pub struct CodePaneModel {
    pub base: CodeBase,
    method: Option<Method>,
    state: MethodState,
    /// An accept that the library has yet to hear of.
    pub(super) pending_update: Option<LibraryUpdate>,
    /// Whether the user has agreed to write into files that an image may use.
    pub(super) may_break_an_image: bool,
    progress: Option<Progress>,
    problem_count: usize,
}

/// What last happened to the selected method.
#[derive(Clone, Copy, Debug, PartialEq)]
enum MethodState {
    Read,
    Accepted,
    ChangedElsewhere,
    Gone,
}

impl CodePaneModel {
    pub fn new(base: &CodeBase) -> Self {
        Self {
            base: base.clone(),
            method: None,
            state: MethodState::Read,
            pending_update: None,
            may_break_an_image: false,
            progress: None,
            problem_count: 0,
        }
    }

    pub fn method(&self) -> Option<&Method> {
        self.method.as_ref()
    }

    pub fn select(&mut self, method: Option<Method>) {
        self.method = method;
        self.state = MethodState::Read;
    }

    /// Takes the newest version of the selected method from `library`, and notes whether it
    /// differs.
    pub fn catch_up(&mut self, library: &Library) {
        self.progress = library.progress();
        self.problem_count = library.problems().len();

        let Some(method) = &self.method else {
            return;
        };
        let Some(latest) = library.latest(method) else {
            self.state = MethodState::Gone;
            return;
        };
        if latest != *method || self.state == MethodState::Gone {
            self.state = if latest.text() == method.text() {
                MethodState::Read
            } else {
                MethodState::ChangedElsewhere
            };
            self.method = Some(latest);
        }
    }

    pub fn has_problems(&self) -> bool {
        self.problem_count > 0
    }

    /// Returns the text of the status line.
    pub fn status(&self) -> String {
        let mut parts = Vec::new();
        match self.progress {
            Some(Progress { total: 0, .. }) => parts.push("Looking for files…".into()),
            Some(Progress { done, total }) => {
                parts.push(format!("Reading {done} of {total} files…"));
            }
            None => {}
        }
        if let Some(method) = &self.method {
            parts.push(self.state.describe(method));
        }
        match self.problem_count {
            0 => {}
            1 => parts.push("1 problem".into()),
            count => parts.push(format!("{count} problems")),
        }
        if self.base.writer.is_read_only {
            parts.push("read-only".into());
        }
        parts.join(status::SEPARATOR)
    }
}

impl MethodState {
    /// Returns where `method` is, and what has happened to it.
    fn describe(self, method: &Method) -> String {
        let place = format!("{}:{}", method.path().display(), method.line());
        match self {
            Self::Read => place,
            Self::Accepted if method.file().is_on_disk() => format!("Saved to {place}"),
            Self::Accepted => format!("Accepted in memory only; {place} is unchanged"),
            Self::ChangedElsewhere => format!("Changed elsewhere: {place}"),
            Self::Gone => format!("No longer at {place}"),
        }
    }
}

/// What the pane asks.
impl CodePaneModel {
    pub(super) fn text(&self) -> String {
        self.method().map(Method::text).unwrap_or_default()
    }

    /// Returns what tells another method from a new version of the same one.
    pub(super) fn subject(&self) -> impl Hash + use<> {
        self.method()
            .map(|method| (method.path().to_owned(), method.id()))
    }

    /// Checks the syntax of `text`. The error is the range to select, and a sentence for the user.
    pub(super) fn check(&self, text: &str) -> Result<(), (Range<usize>, String)> {
        let Some(method) = &self.method else {
            return Ok(());
        };
        method
            .check(text)
            .map_err(|error| (error.range, error.problem))
    }

    /// Fails if no text at all could be accepted.
    pub(super) fn check_writable(&self) -> Result<(), SaveError> {
        match &self.method {
            Some(method) if self.state == MethodState::Gone => Err(SaveError::MethodGone {
                method: method.to_string(),
                path: method.path().display().to_string(),
            }),
            _ => self.base.writer.check_writable(),
        }
    }

    /// Saves `text` as the selected method.
    pub(super) fn accept(&mut self, text: &str) -> Result<(), SaveError> {
        self.check_writable()?;
        let Some(old) = &self.method else {
            return Ok(());
        };
        let new = self.base.writer.accept(old, text)?;
        self.pending_update = Some(LibraryUpdate::after_accept(old, &new));
        self.state = MethodState::Accepted;
        self.method = Some(new);
        Ok(())
    }

    /// Returns the parts of `text` to colour.
    pub(super) fn syntax(&self, text: &str) -> Vec<(Range<usize>, Syntax)> {
        let Some(method) = &self.method else {
            return Vec::new();
        };
        let roles = method.language().analyse(text).roles;
        roles
            .into_iter()
            .map(|(range, role)| (range, syntax_for(role)))
            .collect()
    }
}

fn syntax_for(role: SyntaxRole) -> Syntax {
    match role {
        SyntaxRole::Heading => Syntax::Heading,
        SyntaxRole::Comment => Syntax::Comment,
        SyntaxRole::Keyword => Syntax::Keyword,
        SyntaxRole::String => Syntax::String,
        SyntaxRole::Constant => Syntax::Constant,
        SyntaxRole::TypeName => Syntax::TypeName,
        SyntaxRole::Call => Syntax::Call,
    }
}
