use std::collections::VecDeque;
use std::fmt;

use mvc_core::TracedMessage;

use crate::trace::{Filter, Trace};

/// While it runs, the oldest make room. While it is paused, those that do not fit are lost.
const MOST_KEPT: usize = 10_000;
/// How far back to look for a message that is being repeated.
const LONGEST_SEARCH: usize = 64;

/// The tracer's model: the messages so far, which of them to show, and how far the user has
/// stepped.
#[derive(Default)]
pub(super) struct Log {
    entries: VecDeque<Entry>,
    choice: Choice,
    /// The entries that the choice lets through, by index.
    chosen: Vec<usize>,
    /// While it is paused: how many entries have been reached.
    reached: Option<usize>,
    lost: usize,
}

pub(super) struct Entry {
    pub message: TracedMessage,
    pub times: usize,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Choice {
    pub filter: String,
    pub hides_control: bool,
    pub hides_changes: bool,
    pub hides_display: bool,
}

impl Choice {
    fn hides(&self, message: &TracedMessage) -> bool {
        match message.selector {
            "changed" | "update" | "update_request" => self.hides_changes,
            "display" => self.hides_display,
            _ => self.hides_control,
        }
    }
}

fn is_routine(message: &TracedMessage) -> bool {
    message.selector == "display"
        || (message.selector == "is_control_wanted" && message.detail == "no")
}

/// Messages.
impl Log {
    pub(super) fn add(&mut self, messages: Vec<TracedMessage>) {
        messages
            .into_iter()
            .for_each(|message| self.add_one(message));
        self.choose(|_| ());
    }

    /// Each move of the pointer has the same subviews asked again, and each damaged area has the
    /// same views displayed. Those are counted, or they would soon push all else out of sight.
    fn add_one(&mut self, message: TracedMessage) {
        let mut routine = self
            .entries
            .iter_mut()
            .rev()
            .take(LONGEST_SEARCH)
            .take_while(|it| is_routine(&it.message));
        if let Some(earlier) = routine.find(|it| it.message == message) {
            return earlier.times += 1;
        }
        if self.entries.len() == MOST_KEPT {
            match &mut self.reached {
                Some(reached) if *reached <= MOST_KEPT / 10 => return self.lost += 1,
                Some(reached) => *reached -= 1,
                None => {}
            }
            self.entries.pop_front();
        }
        self.entries.push_back(Entry { message, times: 1 });
    }

    pub(super) fn clear(&mut self) {
        *self = Self {
            choice: self.choice.clone(),
            reached: self.reached.map(|_| 0),
            ..Self::default()
        };
    }

    pub(super) fn choice(&self) -> &Choice {
        &self.choice
    }

    pub(super) fn choose(&mut self, change: impl FnOnce(&mut Choice)) {
        change(&mut self.choice);
        let filter = Filter::new(&self.choice.filter);
        let is_chosen = |message| !self.choice.hides(message) && filter.passes(message);
        self.chosen = (0..self.entries.len())
            .filter(|&index| is_chosen(&self.entries[index].message))
            .collect();
    }

    /// The last `count` of those that have been reached.
    pub(super) fn last(&self, count: usize) -> Vec<&Entry> {
        let reached = &self.chosen[..self.position()];
        reached[reached.len().saturating_sub(count)..]
            .iter()
            .map(|&index| &self.entries[index])
            .collect()
    }

    /// All that have been reached.
    pub(super) fn trace(&self) -> Trace {
        Trace::new(
            self.last(usize::MAX)
                .into_iter()
                .map(|entry| entry.message.clone())
                .collect(),
        )
    }
}

/// Stepping. Positions count only the messages that are chosen.
impl Log {
    pub(super) fn len(&self) -> usize {
        self.chosen.len()
    }

    pub(super) fn position(&self) -> usize {
        self.reached.map_or(self.len(), |reached| {
            self.chosen.partition_point(|&index| index < reached)
        })
    }

    pub(super) fn is_paused(&self) -> bool {
        self.reached.is_some()
    }

    pub(super) fn set_paused(&mut self, is_paused: bool) {
        (self.reached, self.lost) = (is_paused.then_some(self.entries.len()), 0);
    }

    pub(super) fn pause_at(&mut self, position: usize) {
        self.reached = Some(
            self.chosen[..position.min(self.len())]
                .last()
                .map_or(0, |index| index + 1),
        );
    }

    pub(super) fn step_by(&mut self, steps: isize) {
        self.pause_at(self.position().saturating_add_signed(steps));
    }

    /// The message that has been stepped to.
    pub(super) fn present(&self) -> Option<&TracedMessage> {
        self.last(1)
            .pop()
            .filter(|_| self.is_paused())
            .map(|entry| &entry.message)
    }

    /// What to say while no message shows.
    pub(super) fn hint(&self) -> &'static str {
        match (self.entries.is_empty(), self.chosen.is_empty()) {
            (true, _) => "Use the program, and its messages will show here.",
            (false, true) => "No message passes the filter.",
            (false, false) => "Step to the first message.",
        }
    }

    pub(super) fn status(&self) -> String {
        let lost = if self.lost > 0 {
            format!(", and {} more were not kept", self.lost)
        } else {
            String::new()
        };
        let present = self
            .present()
            .map(|message| format!(".   {message}"))
            .unwrap_or_default();
        match self.is_paused() {
            true => format!(
                "Paused at {} of {}{lost}{present}",
                self.position(),
                self.len()
            ),
            false => format!("Messages: {}", self.len()),
        }
    }
}

impl fmt::Debug for Log {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Log")
            .field("choice", &self.choice)
            .field("reached", &self.reached)
            .finish_non_exhaustive()
    }
}
