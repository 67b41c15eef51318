use std::fmt::Debug;
use std::hash::Hash;
use std::ops::Range;

use smalltalk_mvc::stock::Syntax;

use crate::browser::CodeBase;
use crate::saving::{SaveError, news_of};
use crate::source::{Library, Method, News, Progress, Role};

/// A model with a list of methods and a code pane.
pub trait Browser: Debug + 'static {
    fn code(&self) -> &Code;
    fn code_mut(&mut self) -> &mut Code;
    /// The methods in its list.
    fn listed(&self) -> &[Method];
    /// Takes on what has been read or accepted.
    fn catch_up(&mut self, library: &Library);

    /// What to select in a method that has just been chosen.
    fn match_in(&self, _text: &str) -> Option<Range<usize>> {
        None
    }

    fn selection(&self) -> Option<usize> {
        let selected = self.code().method()?;
        self.listed().iter().position(|method| method == selected)
    }

    fn select(&mut self, row: Option<usize>) {
        let method = row.and_then(|row| self.listed().get(row)).cloned();
        self.code_mut().select(method);
    }
}

/// The selected method. It stays selected if it leaves the list or its file, so that edits keep
/// their place.
#[derive(Debug)]
pub struct Code {
    pub base: CodeBase,
    method: Option<Method>,
    state: State,
    /// An accept that the library has yet to hear of.
    pub(super) news: Option<News>,
    pub(super) may_break_an_image: bool,
    progress: Option<Progress>,
    problems: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum State {
    Read,
    Accepted,
    ChangedElsewhere,
    Gone,
}

impl Code {
    pub fn new(base: &CodeBase) -> Self {
        let (method, news, may_break_an_image, progress, problems) = Default::default();
        Self {
            base: base.clone(),
            method,
            state: State::Read,
            news,
            may_break_an_image,
            progress,
            problems,
        }
    }

    pub fn method(&self) -> Option<&Method> {
        self.method.as_ref()
    }

    pub fn select(&mut self, method: Option<Method>) {
        (self.method, self.state) = (method, State::Read);
    }

    pub fn catch_up(&mut self, library: &Library) {
        (self.progress, self.problems) = (library.progress(), library.problems().len());
        match self.method.as_ref().map(|method| library.latest(method)) {
            Some(None) => self.state = State::Gone,
            Some(Some(latest)) if Some(&latest) != self.method() || self.state == State::Gone => {
                self.state = if latest.text() == self.text() {
                    State::Read
                } else {
                    State::ChangedElsewhere
                };
                self.method = Some(latest);
            }
            _ => {}
        }
    }

    pub fn has_problems(&self) -> bool {
        self.problems > 0
    }

    pub fn status(&self) -> String {
        let place = self.method().map(|method| {
            let place = format!("{}:{}", method.path().display(), method.line());
            match self.state {
                State::Read => place,
                State::Accepted if method.file().is_on_disk() => format!("Saved to {place}"),
                State::Accepted => format!("Accepted in memory only; {place} is unchanged"),
                State::ChangedElsewhere => format!("Changed elsewhere: {place}"),
                State::Gone => format!("No longer at {place}"),
            }
        });
        let progress = self.progress.map(|Progress { done, total }| match total {
            0 => "Looking for files…".into(),
            _ => format!("Reading {done} of {total} files…"),
        });
        let problems = match self.problems {
            0 => None,
            1 => Some("1 problem".into()),
            count => Some(format!("{count} problems")),
        };
        let read_only = self.base.scribe.is_read_only.then(|| "read-only".into());
        [progress, place, problems, read_only]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join("  ·  ")
    }
}

/// For the pane.
impl Code {
    pub(super) fn text(&self) -> String {
        self.method().map(Method::text).unwrap_or_default()
    }

    pub(super) fn subject(&self) -> impl Hash + use<> {
        self.method()
            .map(|method| (method.path().to_owned(), method.id()))
    }

    pub(super) fn check(&self, text: &str) -> Result<(), (Range<usize>, String)> {
        self.method()
            .map_or(Ok(()), |method| method.check(text))
            .map_err(|error| (error.range, error.problem))
    }

    /// Whether any text at all could be accepted.
    pub(super) fn check_writable(&self) -> Result<(), SaveError> {
        match self.method().filter(|_| self.state == State::Gone) {
            Some(it) => Err(SaveError::Gone(
                it.to_string(),
                it.path().display().to_string(),
            )),
            None => self.base.scribe.check_writable(),
        }
    }

    pub(super) fn accept(&mut self, text: &str) -> Result<(), SaveError> {
        self.check_writable()?;
        let Some(old) = &self.method else {
            return Ok(());
        };
        let new = self.base.scribe.accept(old, text)?;
        (self.news, self.state) = (Some(news_of(old, &new)), State::Accepted);
        self.method = Some(new);
        Ok(())
    }

    pub(super) fn syntax(&self, text: &str) -> Vec<(Range<usize>, Syntax)> {
        let roles = self
            .method()
            .map(|method| method.language().analyse(text).roles)
            .unwrap_or_default();
        roles
            .into_iter()
            .map(|(range, role)| (range, syntax_for(role)))
            .collect()
    }
}

fn syntax_for(role: Role) -> Syntax {
    match role {
        Role::Heading => Syntax::Heading,
        Role::Comment => Syntax::Comment,
        Role::Keyword => Syntax::Keyword,
        Role::String => Syntax::String,
        Role::Constant => Syntax::Constant,
        Role::TypeName => Syntax::TypeName,
        Role::Call => Syntax::Call,
    }
}
