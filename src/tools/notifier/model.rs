//! The model of a notifier: a fault, and the text that reports it.

use mvc_core::{Fault, TextStyle, Ui, tr, tr_with};
use mvc_views::{FieldView, Text};

/// How many of the stack's frames a report lists.
const MOST_FRAMES: usize = 40;
/// How many bytes of the fault's message a report shows.
const LONGEST_MESSAGE: usize = 4000;
const FRAME_FONT_SIZE: u16 = 12;

/// What a notifier shows, and what has happened since it opened.
#[derive(Debug)]
pub(super) struct Notifier {
    pub fault: Fault,
    pub report: Text,
    /// Whether the fault has happened again, or is of a kind that is sure to.
    pub has_recurred: bool,
    /// Whether the user has chosen *Proceed*.
    pub has_proceeded: bool,
}

impl Notifier {
    pub(super) fn on(ui: &Ui, mut fault: Fault) -> Self {
        fault.message = FieldView::mask_passwords(ui, fault.message);
        let report = report_of(&fault);
        // A fault in displaying counts as recurring from the start. The notifier can cover the view
        // that failed, which then fails again just as the notifier is closed.
        let has_recurred = fault.during.starts_with("Displaying");
        Self {
            fault,
            report,
            has_recurred,
            has_proceeded: false,
        }
    }

    /// The line beside the buttons.
    pub(super) fn advice(&self) -> String {
        if self.has_recurred {
            tr("It keeps happening. Close stops these reports.")
        } else {
            String::new()
        }
    }

    /// Whether closing the notifier now would stop further reports of its fault.
    pub(super) fn silences_fault(&self) -> bool {
        self.has_recurred && !self.has_proceeded
    }
}

/// Returns the fault's message in bold, and then its place and its frames.
fn report_of(fault: &Fault) -> Text {
    let message = &fault.message[..fault.message.floor_char_boundary(LONGEST_MESSAGE)];
    let mut report = Text::new().with(message, TextStyle::PLAIN.bold());

    if let Some(place) = fault.place() {
        let line = tr_with("at {place}", &[("place", &place)]);
        report = report.with(&format!("\n{line}"), TextStyle::PLAIN);
    }

    let frames: Vec<String> = fault
        .frames()
        .iter()
        .take(MOST_FRAMES)
        .map(ToString::to_string)
        .collect();
    if !frames.is_empty() {
        let style = TextStyle::PLAIN.size(FRAME_FONT_SIZE);
        report = report.with(&format!("\n\n{}", frames.join("\n")), style);
    }
    report
}
