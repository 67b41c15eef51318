//! What a code pane can show, and the places that it has shown.

use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use crate::source::{Class, Language, Library, Method, SourceFile};

/// How many places *Back* can reach.
const MOST_VISITS: usize = 200;

/// A place in the code that a browser can go to.
#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    /// A method or a function.
    Method(Method),
    /// The definition of a class or a type.
    Class(Class),
}

impl Place {
    pub(in crate::browser) fn file(&self) -> &Arc<SourceFile> {
        match self {
            Self::Method(method) => method.file(),
            Self::Class(class) => class.file(),
        }
    }

    pub(in crate::browser) fn path(&self) -> &Path {
        self.file().path()
    }

    pub(in crate::browser) fn language(&self) -> Language {
        match self {
            Self::Method(method) => method.language(),
            Self::Class(class) => class.language(),
        }
    }

    /// Returns the class's name, or that of the method's class.
    pub(in crate::browser) fn class_name(&self) -> &str {
        match self {
            Self::Method(method) => method.class(),
            Self::Class(class) => class.name(),
        }
    }

    /// Returns the method's text, or the class's definition.
    pub(super) fn text(&self) -> String {
        match self {
            Self::Method(method) => method.text(),
            Self::Class(class) => class.definition_text(),
        }
    }

    pub(super) fn line(&self) -> usize {
        match self {
            Self::Method(method) => method.line(),
            Self::Class(class) => class.line(),
        }
    }

    pub(super) fn name(&self) -> String {
        match self {
            Self::Method(method) => method.to_string(),
            Self::Class(class) => class.to_string(),
        }
    }

    /// Returns its newest version, unless its file no longer has it.
    pub(in crate::browser) fn latest(&self, library: &Library) -> Option<Self> {
        match self {
            Self::Method(method) => library.latest(method).map(Self::Method),
            Self::Class(class) => library.latest_class(class).map(Self::Class),
        }
    }
}

/// A place that has been shown.
#[derive(Clone, Debug)]
pub(super) struct Visit {
    pub place: Place,
    /// What was selected in its text, if the user left it by following a name.
    pub selection: Option<Range<usize>>,
}

/// A way through the [`Visits`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Direction {
    Back,
    Forward,
}

/// The places before and after the present one, as a web browser keeps them. In each list the
/// nearest is last.
#[derive(Debug, Default)]
pub(super) struct Visits {
    before: Vec<Visit>,
    after: Vec<Visit>,
}

impl Visits {
    /// Notes that the user has gone somewhere new, from `left` if a place was showing.
    pub(super) fn leave(&mut self, left: Option<Visit>) {
        self.after.clear();
        self.before.extend(left);
        if self.before.len() > MOST_VISITS {
            self.before.remove(0);
        }
    }

    pub(super) fn can_go(&self, direction: Direction) -> bool {
        match direction {
            Direction::Back => !self.before.is_empty(),
            Direction::Forward => !self.after.is_empty(),
        }
    }

    /// Goes from `present` to the nearest place that `library` still has, and returns that.
    pub(super) fn go(
        &mut self,
        direction: Direction,
        present: Option<Visit>,
        library: &Library,
    ) -> Option<Visit> {
        let (ahead, behind) = match direction {
            Direction::Back => (&mut self.before, &mut self.after),
            Direction::Forward => (&mut self.after, &mut self.before),
        };
        while let Some(visit) = ahead.pop() {
            if let Some(place) = visit.place.latest(library) {
                behind.extend(present);
                return Some(Visit { place, ..visit });
            }
        }
        None
    }
}
