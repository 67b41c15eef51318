//! Views that look, after each round of the message loop, at what no model announces.

use std::cell::RefCell;
use std::rc::Rc;

use super::ViewRef;
use crate::Ui;
use crate::base::ViewKey;

type Listener = Rc<dyn Fn(ViewRef<'_>)>;

/// The views that are called after each round.
#[derive(Default)]
pub(super) struct RoundListeners(RefCell<Vec<(ViewKey, Listener)>>);

impl<V> ViewRef<'_, V> {
    /// Calls `listener` with this view, until that is released, each time that the program has
    /// handled an event or done other work. An idle program is not woken for it.
    ///
    /// It is for showing what no model announces, as a tool bar dims *Copy* while no text is
    /// selected. It is called very often, so it should be quick, and mostly find nothing to do.
    pub fn after_each_round(self, listener: impl Fn(ViewRef<'_>) + 'static) -> Self {
        let key = self.key;
        let RoundListeners(listeners) = &self.ui.views.round_listeners;
        listeners.borrow_mut().push((key, Rc::new(listener)));
        self.on_release(move |ui| {
            let RoundListeners(listeners) = &ui.views.round_listeners;
            // They are dropped once the list is no longer borrowed, since that can run application
            // code.
            let _ended: Vec<_> = listeners
                .borrow_mut()
                .extract_if(.., |(view, _)| *view == key)
                .collect();
        })
    }
}

impl Ui {
    pub(crate) fn tell_round_listeners(&self) {
        let RoundListeners(listeners) = &self.views.round_listeners;
        if listeners.borrow().is_empty() {
            return;
        }
        // They may look at where views are.
        self.settle_layout();
        let listeners = listeners.borrow().clone();
        for (key, listener) in listeners {
            let view = ViewRef::at(self, key);
            if !view.is_released() {
                self.contain("Running", "a round's listener", || listener(view));
            }
        }
    }
}
