//! Decides which faults get a notifier.

use std::cell::Cell;
use std::rc::Rc;

use mvc_core::{Fault, Model, Ui, ViewId};
use mvc_views::StandardSystemView;

use super::model::Notifier;
use super::window::open_window;

/// How many notifiers can be open, so that faults in many places at once do not fill the screen.
const MOST_OPEN: usize = 4;

/// The notifiers that are open, and the faults that the user wants to hear no more of.
#[derive(Default)]
pub(crate) struct Notifiers {
    open: Vec<OpenNotifier>,
    silenced: Vec<Fault>,
}

impl Notifiers {
    /// Reports `fault`, unless it is silenced or too many notifiers are open. A fault that has a
    /// notifier already is noted there. Returns whether a notifier opened or changed.
    pub(crate) fn notify(&mut self, ui: &Ui, fault: &Fault) -> bool {
        self.remove_closed(ui);

        if let Some(notifier) = self
            .open
            .iter()
            .find(|open| is_same_kind(&open.fault, fault))
        {
            return notifier.note_recurrence(ui);
        }

        let is_silenced = self.silenced.iter().any(|known| is_same_kind(known, fault));
        if is_silenced || self.open.len() >= MOST_OPEN {
            return false;
        }
        self.open.push(OpenNotifier::on(ui, fault));
        true
    }

    /// Forgets the notifiers whose windows have closed, and silences the faults that they ask to.
    fn remove_closed(&mut self, ui: &Ui) {
        let is_closed = |notifier: &mut OpenNotifier| ui.view(notifier.window).is_released();
        for closed in self.open.extract_if(.., is_closed) {
            if closed.silences_fault.get() {
                self.silenced.push(closed.fault);
            }
        }
    }
}

/// Whether two faults are one fault that has recurred. A panic is known by its place, since its
/// message often holds a number that differs each time. A fault with no place is known by its
/// message.
fn is_same_kind(a: &Fault, b: &Fault) -> bool {
    a.during == b.during
        && a.place() == b.place()
        && (a.place().is_some() || a.message == b.message)
}

/// A notifier whose window was open when we last looked.
struct OpenNotifier {
    fault: Fault,
    window: ViewId<StandardSystemView>,
    /// A copy of [`Notifier::silences_fault`]. It is needed after the window has closed, and the
    /// model is freed with the window.
    silences_fault: Rc<Cell<bool>>,
    model: Model<Notifier>,
}

impl OpenNotifier {
    /// Opens a notifier on `fault`.
    fn on(ui: &Ui, fault: &Fault) -> Self {
        let model = ui.model(Notifier::on(ui, fault.clone()));

        let silences_fault = Rc::new(Cell::new(model.read(ui, Notifier::silences_fault)));
        let copy = Rc::clone(&silences_fault);
        model.on_change(ui, move |ui, _| {
            copy.set(model.read(ui, Notifier::silences_fault));
        });

        Self {
            fault: fault.clone(),
            window: open_window(ui, model).id(),
            silences_fault,
            model,
        }
    }

    /// Has the notifier say that its fault keeps happening. Returns whether that is a change.
    fn note_recurrence(&self, ui: &Ui) -> bool {
        if self.silences_fault.get() {
            return false;
        }
        self.model
            .try_change(ui, |notifier| notifier.has_recurred = true)
            .is_ok()
    }
}
