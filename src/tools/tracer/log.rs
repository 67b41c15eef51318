//! The tracer's model of the messages that have been sent.

use std::collections::VecDeque;
use std::fmt;

use mvc_core::{TracedMessage, tr, tr_with};

use crate::trace::{Filter, Trace};

/// How many entries the log holds. While it runs, the oldest make room for new ones. While it is
/// paused, they do so only until [`FEWEST_KEPT_BEHIND`] are left, and then new messages are lost.
const MOST_KEPT: usize = 10_000;
/// How many entries before the present step a full log keeps while it is paused.
const FEWEST_KEPT_BEHIND: usize = MOST_KEPT / 10;
/// How far back to look for a message that is being repeated.
const LONGEST_SEARCH: usize = 64;

/// The tracer's model: the messages so far, which of them to show, and how far the user has
/// stepped.
#[derive(Default)]
pub(super) struct Log {
    entries: VecDeque<Entry>,
    choice: MessageSelection,
    /// The indices of the entries that the choice lets through.
    chosen: Vec<usize>,
    /// How many entries the user has stepped through, or `None` while the log is not paused.
    reached: Option<usize>,
    /// How many messages have found no room during this pause.
    lost: usize,
}

/// A message, and how many times in a row it was sent.
pub(super) struct Entry {
    pub message: TracedMessage,
    pub times: usize,
}

/// The three groups of messages that can be hidden.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum MessageKind {
    Control,
    Change,
    Display,
}

impl MessageKind {
    fn of(message: &TracedMessage) -> Self {
        match message.selector {
            "changed" | "update" | "update_request" => Self::Change,
            "display" => Self::Display,
            _ => Self::Control,
        }
    }
}

/// Which messages the user has chosen to see.
#[derive(Debug, Default)]
struct MessageSelection {
    /// The text of a [`Filter`].
    filter: String,
    hidden_kinds: Vec<MessageKind>,
}

/// Whether `message` is sent so often that its repeats should be counted and not listed. Each move
/// of the pointer has the same subviews asked again, and each damaged area has the same views
/// displayed. These would soon push all else out of sight.
fn is_routine(message: &TracedMessage) -> bool {
    message.selector == "display"
        || (message.selector == "is_control_wanted" && message.detail == "no")
}

/// Keeping messages.
impl Log {
    pub(super) fn add(&mut self, messages: Vec<TracedMessage>) {
        for message in messages {
            self.add_one(message);
        }
        self.apply_choice();
    }

    /// Adds an entry for `message`, or counts it if it repeats one in the latest run of routine
    /// messages.
    fn add_one(&mut self, message: TracedMessage) {
        let recent = self.entries.iter_mut().rev().take(LONGEST_SEARCH);
        let repeated = recent
            .take_while(|entry| is_routine(&entry.message))
            .find(|entry| entry.message == message);

        if let Some(entry) = repeated {
            entry.times += 1;
        } else if self.make_room() {
            self.entries.push_back(Entry { message, times: 1 });
        } else {
            self.lost += 1;
        }
    }

    /// Drops the oldest entry if the log is full and can spare it. Returns whether there is room.
    fn make_room(&mut self) -> bool {
        if self.entries.len() < MOST_KEPT {
            return true;
        }
        if let Some(reached) = &mut self.reached {
            if *reached <= FEWEST_KEPT_BEHIND {
                return false;
            }
            *reached -= 1;
        }
        self.entries.pop_front();
        true
    }

    /// Forgets the messages. The choice stays, and so does a pause.
    pub(super) fn clear(&mut self) {
        let was_paused = self.is_paused();
        *self = Self {
            choice: std::mem::take(&mut self.choice),
            ..Self::default()
        };
        self.set_paused(was_paused);
    }

    /// Returns the last `count` chosen entries, up to the present step.
    pub(super) fn last(&self, count: usize) -> Vec<&Entry> {
        let end = self.position();
        let indices = &self.chosen[end.saturating_sub(count)..end];
        indices.iter().map(|&index| &self.entries[index]).collect()
    }

    /// Returns all the chosen messages, up to the present step.
    pub(super) fn trace(&self) -> Trace {
        let entries = self.last(usize::MAX);
        Trace::new(entries.iter().map(|entry| entry.message.clone()).collect())
    }
}

/// Choosing which messages to show.
impl Log {
    pub(super) fn filter(&self) -> &str {
        &self.choice.filter
    }

    pub(super) fn set_filter(&mut self, filter: String) {
        self.choice.filter = filter;
        self.apply_choice();
    }

    pub(super) fn shows(&self, kind: MessageKind) -> bool {
        !self.choice.hidden_kinds.contains(&kind)
    }

    pub(super) fn set_shown(&mut self, kind: MessageKind, is_shown: bool) {
        self.choice.hidden_kinds.retain(|&hidden| hidden != kind);
        if !is_shown {
            self.choice.hidden_kinds.push(kind);
        }
        self.apply_choice();
    }

    /// Works out again which entries are chosen.
    fn apply_choice(&mut self) {
        let filter = Filter::new(&self.choice.filter);
        let is_chosen = |message| self.shows(MessageKind::of(message)) && filter.passes(message);
        self.chosen = (0..self.entries.len())
            .filter(|&index| is_chosen(&self.entries[index].message))
            .collect();
    }
}

/// Stepping. Positions count only the messages that are chosen.
impl Log {
    pub(super) fn len(&self) -> usize {
        self.chosen.len()
    }

    /// How many messages have been stepped through: all of them, unless the log is paused.
    pub(super) fn position(&self) -> usize {
        match self.reached {
            Some(reached) => self.chosen.partition_point(|&index| index < reached),
            None => self.len(),
        }
    }

    pub(super) fn is_paused(&self) -> bool {
        self.reached.is_some()
    }

    /// Pauses at the latest message, or runs on.
    pub(super) fn set_paused(&mut self, is_paused: bool) {
        self.reached = is_paused.then_some(self.entries.len());
        self.lost = 0;
    }

    /// Pauses after the first `position` messages.
    pub(super) fn pause_at(&mut self, position: usize) {
        let passed = &self.chosen[..position.min(self.len())];
        self.reached = Some(passed.last().map_or(0, |index| index + 1));
    }

    /// Pauses `steps` messages later, or earlier if that is negative.
    pub(super) fn step_by(&mut self, steps: isize) {
        self.pause_at(self.position().saturating_add_signed(steps));
    }

    /// The message that has been stepped to, while the log is paused.
    pub(super) fn present(&self) -> Option<&TracedMessage> {
        if !self.is_paused() {
            return None;
        }
        self.last(1).pop().map(|entry| &entry.message)
    }

    /// What to say while no message shows.
    pub(super) fn hint(&self) -> String {
        if self.entries.is_empty() {
            tr("Use the program, and its messages will show here.")
        } else if self.chosen.is_empty() {
            tr("No message passes the filter.")
        } else {
            tr("Step to the first message.")
        }
    }

    /// The line at the bottom of the window.
    pub(super) fn status(&self) -> String {
        if !self.is_paused() {
            return tr_with("Messages: {count}", &[("count", &self.len())]);
        }

        let position = self.position();
        let total = self.len();
        let paused = match self.lost {
            0 => tr_with(
                "Paused at {position} of {total}",
                &[("position", &position), ("total", &total)],
            ),
            lost => tr_with(
                "Paused at {position} of {total}, and {lost} more were not kept",
                &[("position", &position), ("total", &total), ("lost", &lost)],
            ),
        };
        match self.present() {
            Some(message) => format!("{paused}.   {message}"),
            None => paused,
        }
    }
}

/// Leaves out the entries, of which there can be thousands.
impl fmt::Debug for Log {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Log")
            .field("choice", &self.choice)
            .field("reached", &self.reached)
            .finish_non_exhaustive()
    }
}
