//! The queue as a program sees it, and as event-driven code reads it.

use std::cell::Cell;

use crate::Ui;
use crate::base::ViewKey;
use crate::view::{ViewId, ViewRef};

/// Whether events are generated for modes, and who reads them.
#[derive(Default)]
pub(super) struct Generation {
    is_off: Cell<bool>,
    reader: Cell<Option<ViewKey>>,
}

/// The input that is waiting. Polling controllers and modes share this one queue: the sensor steps
/// through it, and each step generates an event for the modes.
///
/// # Overflow
/// Once [`CAPACITY`](Self::CAPACITY) events are waiting, a move of the pointer replaces one that is
/// last in the queue, and a turn of the wheel is added to one that is. Buttons and keys are never
/// dropped: the queue grows to hold them.
#[derive(Clone, Copy)]
pub struct EventQueue<'ui> {
    ui: &'ui Ui,
}

/// The right of one event-fetching loop to read the queue. It lasts until it is dropped.
#[must_use = "the claim ends when this is dropped"]
pub struct ReaderClaim<'ui> {
    ui: &'ui Ui,
    previous: Option<ViewKey>,
}

impl Ui {
    /// The input that is waiting.
    pub fn event_queue(&self) -> EventQueue<'_> {
        EventQueue { ui: self }
    }
}

impl<'ui> EventQueue<'ui> {
    /// The length beyond which moves are merged.
    pub const CAPACITY: usize = 1024;

    /// The number of events that no controller has reached.
    pub fn len(self) -> usize {
        self.ui.input.queue.borrow().len()
    }

    /// Whether no event is waiting.
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// Discards the presses, keys and turns of the wheel that are waiting, such as what was typed
    /// during a long operation, and returns how many. No button is left stuck.
    pub fn flush(self) -> usize {
        let held = std::mem::take(&mut self.ui.input.state.borrow_mut().held_keys);
        held.len() + self.ui.input.queue.borrow_mut().flush()
    }

    /// Switches the generation of events on or off. While it is off modes hear nothing, and polling
    /// controllers work as ever. It starts on.
    pub fn set_generating(self, on: bool) {
        self.ui.input.generation.is_off.set(!on);
        self.ui.input.renew_state();
    }

    /// Whether the generation of events is switched on.
    pub fn is_generating(self) -> bool {
        !self.ui.input.generation.is_off.get()
    }

    /// The view whose event-fetching loop is reading the queue, if one is.
    pub fn reader(self) -> Option<ViewId> {
        let reader = self.ui.input.generation.reader.get()?;
        Some(ViewRef::at(self.ui, reader).id())
    }

    /// Makes `view` the one reader, or returns `None` if another is reading. A loop that fetches
    /// events for its own subviews, as a root mode does, calls this first.
    ///
    /// A view in the pop-up that has all input can take over from one outside it, which cannot run
    /// meanwhile.
    pub fn claim(self, view: ViewRef<'_>) -> Option<ReaderClaim<'ui>> {
        let is_in_pop_up = |key| {
            self.ui
                .innermost_pop_up()
                .is_some_and(|pop_up| pop_up.encloses(key))
        };
        let reader = &self.ui.input.generation.reader;
        let previous = reader.get();
        if let Some(previous) = previous {
            let takes_over = is_in_pop_up(view.key) && !is_in_pop_up(previous);
            if !takes_over {
                return None;
            }
        }
        reader.set(Some(view.key));
        Some(ReaderClaim {
            ui: self.ui,
            previous,
        })
    }
}

impl ReaderClaim<'_> {
    /// Leaves the queue with no reader until the result is dropped, while polling code has control.
    pub fn suspend(&self) -> ReaderClaim<'_> {
        ReaderClaim {
            ui: self.ui,
            previous: self.ui.input.generation.reader.take(),
        }
    }
}

impl Drop for ReaderClaim<'_> {
    fn drop(&mut self) {
        self.ui.input.generation.reader.set(self.previous);
    }
}
