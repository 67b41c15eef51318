//! The time, real or virtual.

use std::cell::Cell;
use std::time::{Duration, Instant};

use crate::Ui;

/// Where a [`Ui`] gets the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clock {
    /// The system's monotonic clock.
    Real,
    /// Stands still until the host moves it.
    Virtual,
}

/// A running [`Clock`].
pub(crate) enum Time {
    Since(Instant),
    Virtual(Cell<Duration>),
}

impl Time {
    pub(super) fn new(clock: Clock) -> Self {
        match clock {
            Clock::Real => Self::Since(Instant::now()),
            Clock::Virtual => Self::Virtual(Cell::default()),
        }
    }

    /// Moves a virtual clock forwards to `time`. A real one is left alone.
    pub(crate) fn advance_to(&self, time: Duration) {
        if let Self::Virtual(now) = self {
            now.set(now.get().max(time));
        }
    }
}

impl Ui {
    /// Returns the time since the program began. In the test harness it moves only when told to.
    pub fn now(&self) -> Duration {
        match &self.scheduler.time {
            Time::Since(start) => start.elapsed(),
            Time::Virtual(now) => now.get(),
        }
    }
}
