//! Telling the program that a window has become the active one.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::Ui;
use crate::base::ViewKey;
use crate::view::ViewRef;

/// What is called when a window becomes active, by its top view.
pub(super) type ActivationListeners = FxHashMap<ViewKey, Vec<Rc<dyn Fn(&Ui)>>>;

/// Windows.
impl<V> ViewRef<'_, V> {
    /// Runs `call` each time that the user comes back to this view's window, from another window or
    /// another program. Use it to look again at what may have changed meanwhile, such as a file.
    /// The view must be in its window's tree already.
    pub fn on_activation(self, call: impl Fn(&Ui) + 'static) -> Self {
        if !self.is_released() {
            let top = self.top_view().key;
            let mut listeners = self.ui.windows.activation_listeners.borrow_mut();
            listeners.entry(top).or_default().push(Rc::new(call));
        }
        self
    }
}

impl ViewRef<'_> {
    /// Calls the listeners of this view, if it is the top view of a window that is now active.
    pub(crate) fn tell_about_activation(self) {
        if !self.is_emphasized() {
            return;
        }
        let key = self.key;
        let all = &self.ui.windows.activation_listeners;
        let listeners = all.borrow().get(&key).cloned();
        for listener in listeners.unwrap_or_default() {
            self.ui.after_updates(move |ui| {
                if !ViewRef::at(ui, key).is_released() {
                    ui.contain("Activating", "a window", || listener(ui));
                }
            });
        }
    }
}
