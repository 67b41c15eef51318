//! What the panes and the commands ask of any browser's model.

use std::fmt::Debug;
use std::ops::Range;

use super::{Addition, CodePaneModel, Direction};
use crate::source::{Library, Method, Place};

/// A model with a list of methods and a code pane.
pub trait Browser: Debug + 'static {
    /// Whether it can show a class. If not, going to one opens a System Browser.
    const SHOWS_CLASSES: bool;

    /// Returns the part that the code pane shows.
    fn code(&self) -> &CodePaneModel;

    /// Returns that part, to be changed.
    fn code_mut(&mut self) -> &mut CodePaneModel;

    /// Returns the method in `row` of its list, or `None` past the end.
    fn method_at(&self, row: usize) -> Option<&Method>;

    /// Selects the method in `row`, or none.
    fn select(&mut self, row: Option<usize>);

    /// Brings it up to date with what has been read or accepted.
    fn catch_up(&mut self, library: &Library);

    /// Has its lists show the code pane's place, if they can.
    fn reveal(&mut self);

    /// Returns the text of the status bar.
    fn status(&self) -> String;

    /// Returns the methods in its list.
    fn listed(&self) -> impl Iterator<Item = &Method> {
        (0..).map_while(|row| self.method_at(row))
    }

    /// Returns the row of the selected method, if it is listed.
    fn selection(&self) -> Option<usize> {
        let selected = self.code().method()?;
        self.listed().position(|method| method == selected)
    }

    /// Returns the place beside or in which a new method would go, and what kind it would be.
    fn place_to_add(&self) -> Option<(Place, Addition)> {
        Some((self.code().place()?.clone(), Addition::default()))
    }

    /// Returns what to select in the text of a method that has just been chosen.
    fn initial_selection(&self, _text: &str) -> Option<Range<usize>> {
        None
    }

    /// Shows `place`, wherever it is.
    fn go_to(&mut self, place: Place) {
        self.code_mut().select(Some(place));
        self.reveal();
    }

    /// Goes back or forward by one place.
    fn go(&mut self, direction: Direction, library: &Library) {
        self.code_mut().go(direction, library);
        self.reveal();
    }
}
