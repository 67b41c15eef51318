use std::cell::Cell;
use std::time::{Duration, Instant};

use crate::Ui;

/// Where a [`Ui`] gets the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clock {
    /// The system's monotonic clock.
    Real,
    /// Stands still until [`Runtime::advance_to`](crate::host::Runtime::advance_to) moves it.
    Virtual,
}

pub(crate) enum Time {
    Since(Instant),
    Virtual(Cell<Duration>),
}

impl Time {
    pub(super) fn new(clock: Clock) -> Self {
        if clock == Clock::Real {
            Self::Since(Instant::now())
        } else {
            Self::Virtual(Cell::default())
        }
    }
}

impl Ui {
    /// The time since the program began. In the test harness it moves only when told to.
    pub fn now(&self) -> Duration {
        match &self.scheduler.time {
            Time::Since(start) => start.elapsed(),
            Time::Virtual(now) => now.get(),
        }
    }
}
