//! A list of messages, as the harness returns it and the tracer exports it.

mod filter;
mod mermaid;

use std::collections::HashSet;
use std::fmt;

use mvc_core::{Party, PartyKind, TracedMessage};

pub(crate) use self::filter::Filter;

/// The messages that passed between models, views and controllers, in order. It prints with a line
/// for each.
///
/// ```
/// use smalltalk_mvc::prelude::*;
/// use smalltalk_mvc::testing::Harness;
///
/// let mut app = Harness::open(|ui| {
///     let count = ui.model(0);
///     let form = Row::new()
///         .with(DisplayTextView::on(count))
///         .with(ButtonView::on(count, "+", |n| *n += 1));
///     ui.top_view(count, "Counter").content(form).open();
/// });
/// let trace = app.trace(|app| {
///     app.click("+");
/// });
///
/// let changes = trace.filtered("changed");
/// assert_eq!(changes.lines(), ["ButtonController -> i32: changed"]);
/// let updates = trace.filtered("update DisplayTextView");
/// assert_eq!(updates.lines(), ["i32 -> DisplayTextView: update"]);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Trace {
    messages: Vec<TracedMessage>,
}

impl Trace {
    pub(crate) fn new(messages: Vec<TracedMessage>) -> Self {
        Self { messages }
    }

    /// The messages.
    pub fn messages(&self) -> &[TracedMessage] {
        &self.messages
    }

    /// Each message as it prints: `i32 -> DisplayTextView: update`.
    pub fn lines(&self) -> Vec<String> {
        self.messages.iter().map(ToString::to_string).collect()
    }

    /// The messages whose lines have every word of `filter`, in any case. `changed|update` is
    /// either word, and `-display` is a word that must not be there. A word that is a selector
    /// stands for just that message.
    #[must_use]
    pub fn filtered(&self, filter: &str) -> Self {
        let filter = Filter::new(filter);
        let passing = self
            .messages
            .iter()
            .filter(|message| filter.passes(message));
        Self::new(passing.cloned().collect())
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for message in &self.messages {
            writeln!(f, "{message}")?;
        }
        Ok(())
    }
}

/// Returns each party once, in the order in which a change travels: controllers, then models, then
/// views. `rank` orders those of one kind, and after that they are as they first appear.
pub(crate) fn parties_in<'a, R: Ord>(
    messages: impl IntoIterator<Item = &'a TracedMessage>,
    rank: impl Fn(&Party) -> R,
) -> Vec<&'a Party> {
    let mut seen = HashSet::new();
    let mut parties = Vec::new();
    for message in messages {
        for party in [&message.sender, &message.receiver] {
            if seen.insert(&party.name) {
                parties.push(party);
            }
        }
    }
    parties.sort_by_key(|party| (stage_of(party), rank(party)));
    parties
}

/// Returns how late a change reaches `party`.
fn stage_of(party: &Party) -> u8 {
    match party.kind {
        PartyKind::Controller(_) => 1,
        PartyKind::Model(_) => 2,
        PartyKind::Dependent => 3,
        PartyKind::View(_) => 4,
        PartyKind::Repaint => 5,
        _ => 0,
    }
}
