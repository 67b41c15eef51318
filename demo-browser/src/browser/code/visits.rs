//! The places that a code pane has shown, for *Back* and *Forward*.

use std::ops::Range;

use crate::source::{Library, Place};

/// How many places *Back* can reach.
const MOST_VISITS: usize = 200;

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
