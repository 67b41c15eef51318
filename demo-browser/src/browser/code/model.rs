//! The part of a browser's model that holds the selected method or class.

use std::ops::Range;

use smalltalk_mvc::stock::Syntax;

use super::Direction;
use super::visits::{Visit, Visits};
use crate::browser::CodeBase;
use crate::saving::{SaveError, Saved};
use crate::source::{Class, Destination, Library, LibraryUpdate, Method, Place, SyntaxRole};

/// The selected place, and what has happened to it. It stays selected if it leaves the list or its
/// file, so that edits are not lost.
#[derive(Debug)]
pub struct CodePaneModel {
    pub base: CodeBase,
    present: Option<Visit>,
    /// If there is one, the pane holds a method that is to be added at the present place.
    addition: Option<Addition>,
    state: PlaceState,
    visits: Visits,
    /// How many things the pane has shown. It tells another from a new version of the same one.
    subject: u64,
    /// An accept that the library has yet to hear of.
    pub(super) pending_update: Option<LibraryUpdate>,
    /// Where the next accept is to add its text, in place of changing the selected method.
    pub(super) diversion: Option<Destination>,
    /// Whether the user has agreed to write into files that an image may use.
    pub(super) may_break_an_image: bool,
}

/// What kind of method is being added, where its place does not say.
#[derive(Clone, Copy, Debug, Default)]
pub struct Addition {
    /// The side, for a method that goes in a class and not beside another.
    pub is_class_side: bool,
}

/// What last happened to the selected place.
#[derive(Clone, Copy, Debug, PartialEq)]
enum PlaceState {
    Read,
    /// It has been saved, and the library has yet to say so.
    Saving,
    Saved,
    ChangedElsewhere,
    Gone,
}

/// Selecting.
impl CodePaneModel {
    pub fn new(base: &CodeBase) -> Self {
        Self {
            base: base.clone(),
            present: None,
            addition: None,
            state: PlaceState::Read,
            visits: Visits::default(),
            subject: 0,
            pending_update: None,
            diversion: None,
            may_break_an_image: false,
        }
    }

    /// Returns what is selected, or where the method that is being added will go.
    pub fn place(&self) -> Option<&Place> {
        self.present.as_ref().map(|visit| &visit.place)
    }

    /// Returns the method that the pane shows.
    pub fn method(&self) -> Option<&Method> {
        match (self.place(), &self.addition) {
            (Some(Place::Method(method)), None) => Some(method),
            _ => None,
        }
    }

    /// Returns the class that the pane shows.
    pub fn class(&self) -> Option<&Class> {
        match (self.place(), &self.addition) {
            (Some(Place::Class(class)), None) => Some(class),
            _ => None,
        }
    }

    /// Shows `place`. *Back* then leads to what showed before.
    pub fn select(&mut self, place: Option<Place>) {
        if place.as_ref() != self.place() {
            self.visits.leave(self.present.take());
        }
        self.show(place.map(|place| Visit {
            place,
            selection: None,
        }));
    }

    /// Notes what is selected in the text, for when the user comes back to it.
    pub fn mark(&mut self, selection: Range<usize>) {
        if let Some(visit) = &mut self.present {
            visit.selection = Some(selection);
        }
    }

    pub fn can_go(&self, direction: Direction) -> bool {
        self.leaves_addition(direction) || self.visits.can_go(direction)
    }

    pub(super) fn go(&mut self, direction: Direction, library: &Library) {
        let present = self.present.clone();
        if self.leaves_addition(direction) {
            self.show(present);
        } else if let Some(visit) = self.visits.go(direction, present, library) {
            self.show(Some(visit));
        }
    }

    /// Returns whether `direction` leads from a new method to the place where it was begun.
    fn leaves_addition(&self, direction: Direction) -> bool {
        self.addition.is_some() && direction == Direction::Back
    }

    /// Shows the template for a method that is to go at `place`.
    pub fn start_adding(&mut self, place: Place, addition: Addition) {
        self.select(Some(place));
        self.addition = Some(addition);
    }

    fn show(&mut self, visit: Option<Visit>) {
        self.present = visit;
        self.addition = None;
        self.state = PlaceState::Read;
        self.subject += 1;
    }

    /// Takes the newest version of the selected place from `library`, and notes whether it differs.
    pub fn catch_up(&mut self, library: &Library) {
        let Some(Visit { place, .. }) = &mut self.present else {
            return;
        };
        let Some(latest) = place.latest(library) else {
            self.state = PlaceState::Gone;
            return;
        };
        if self.state == PlaceState::Saving {
            self.state = PlaceState::Saved;
        } else if latest != *place || self.state == PlaceState::Gone {
            self.state = if latest.text() == place.text() {
                PlaceState::Read
            } else {
                PlaceState::ChangedElsewhere
            };
        }
        *place = latest;
    }

    /// Returns where the selected place is, and what has happened to it.
    /// `note` follows that, unless it is empty.
    pub fn status_with(&self, note: &str) -> String {
        let mut parts = vec![self.status(), note.to_owned()];
        parts.retain(|part| !part.is_empty());
        parts.join("  ·  ")
    }

    fn status(&self) -> String {
        let Some(place) = self.place() else {
            return String::new();
        };
        if let Some(destination) = self.destination() {
            return format!("A new method for {destination}. Accept adds it");
        }
        let path = self.base.short_path(place.path());
        let location = format!("{}:{}", path.display(), place.line());
        match self.state {
            PlaceState::Read | PlaceState::Saving => location,
            PlaceState::Saved if place.file().is_on_disk() => format!("Saved to {location}"),
            PlaceState::Saved => format!("Accepted in memory only; {location} is unchanged"),
            PlaceState::ChangedElsewhere => format!("Changed elsewhere: {location}"),
            PlaceState::Gone => format!("No longer at {location}"),
        }
    }
}

/// What the panes ask.
impl CodePaneModel {
    pub fn text(&self) -> String {
        match self.destination() {
            Some(destination) => destination.template(),
            None => self.place().map(Place::text).unwrap_or_default(),
        }
    }

    pub fn comment(&self) -> String {
        self.class().map(Class::comment).unwrap_or_default()
    }

    pub fn subject(&self) -> u64 {
        self.subject
    }

    /// Returns all of a template, so that typing replaces it, or else what was [marked](Self::mark).
    pub fn initial_selection(&self, text: &str) -> Option<Range<usize>> {
        if self.addition.is_some() {
            let indent = text.len() - text.trim_start().len();
            return Some(indent..text.len());
        }
        self.present.as_ref()?.selection.clone()
    }

    /// Returns a caret at the method's name, which a long doc comment would push out of sight.
    pub fn caret_at_name(&self, text: &str) -> Option<Range<usize>> {
        let roles = self.method()?.language().analyse(text).roles;
        let (name, _) = roles
            .iter()
            .find(|(_, role)| *role == SyntaxRole::Heading)?;
        Some(name.start..name.start)
    }

    /// Checks the syntax of `text`. The error is the range to select, and a sentence for the user.
    pub fn check(&self, text: &str) -> Result<(), (Range<usize>, String)> {
        let checked = match (self.destination(), self.place()) {
            (Some(destination), _) => destination.check(text),
            (None, Some(Place::Method(method))) => method.check(text),
            (None, Some(Place::Class(class))) => class.check_definition(text),
            (None, None) => Ok(()),
        };
        checked.map_err(|error| (error.range, error.problem))
    }

    /// Returns the parts of `text` to colour.
    pub fn syntax(&self, text: &str) -> Vec<(Range<usize>, Syntax)> {
        let roles = match (self.class(), self.place()) {
            (Some(class), _) => class.definition_roles(text),
            (None, Some(place)) => place.language().analyse(text).roles,
            (None, None) => Vec::new(),
        };
        roles
            .into_iter()
            .map(|(range, role)| (range, syntax_for(role)))
            .collect()
    }
}

/// Saving.
impl CodePaneModel {
    /// Returns whether the selected place has left its file.
    pub(super) fn is_gone(&self) -> bool {
        self.state == PlaceState::Gone
    }

    /// Fails if no text at all could be accepted.
    pub(super) fn check_writable(&self) -> Result<(), SaveError> {
        match self.place() {
            Some(place) if self.is_gone() => Err(SaveError::MethodGone {
                method: place.to_string(),
                path: place.path().display().to_string(),
            }),
            _ => self.base.writer.check_writable(),
        }
    }

    /// Saves `text` as the selected method or definition, or as a new method.
    pub fn accept(&mut self, text: &str) -> Result<(), SaveError> {
        if self.diversion.is_none() {
            self.check_writable()?;
        }
        let destination = self.diversion.take().or_else(|| self.destination());
        let writer = &self.base.writer;
        let saved = match (&destination, self.place()) {
            (Some(destination), _) => writer.add(destination, text)?,
            (None, Some(Place::Method(method))) => writer.accept(method, text)?,
            (None, Some(Place::Class(class))) => writer.accept_definition(class, text)?,
            (None, None) => return Ok(()),
        };
        if destination.is_some() {
            self.addition = None;
            self.visits.leave(self.present.clone());
        }
        self.note_saved(saved);
        Ok(())
    }

    /// Saves `text` as the selected class's comment.
    pub fn accept_comment(&mut self, text: &str) -> Result<(), SaveError> {
        self.check_writable()?;
        if let Some(class) = self.class() {
            let saved = self.base.writer.accept_comment(class, text)?;
            self.note_saved(saved);
        }
        Ok(())
    }

    /// Takes the outcome of a change to the selected place, and has the library told of it.
    pub fn note_saved(&mut self, saved: Saved) {
        if let Some(method) = saved.method {
            self.present = Some(Visit {
                place: Place::Method(method),
                selection: None,
            });
        }
        self.pending_update = Some(saved.update);
        self.state = PlaceState::Saving;
    }

    /// Returns where the method that is being added will go. It is worked out each time, since the
    /// file may change while the user types.
    fn destination(&self) -> Option<Destination> {
        let addition = self.addition.as_ref()?;
        Some(match self.place()? {
            Place::Method(method) => Destination::beside(method),
            Place::Class(class) => Destination::in_class(class, addition.is_class_side),
        })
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
