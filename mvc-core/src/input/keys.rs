//! What a key does to the sensor. It belongs to the view that had the keyboard when it was typed,
//! even if it must be held until that view can take it.

use super::state::Offer;
use super::{Input, Keystroke};
use crate::Ui;
use crate::base::ViewKey;
use crate::view::ViewRef;

/// A key that could not be delivered when it was typed.
pub(super) struct HeldKey {
    pub key: Keystroke,
    pub view: ViewKey,
    /// It waits while more pop-ups than this are up.
    pub pop_ups: usize,
    /// Whether it stands for an input method's unfinished text.
    pub finishes_composition: bool,
}

impl Input {
    /// Returns the index of the first held key that can be delivered now.
    pub(super) fn next_held_key(&self) -> Option<usize> {
        let state = self.state.borrow();
        if state.any_button() {
            return None;
        }
        state
            .held_keys
            .iter()
            .position(|held| held.pop_ups >= self.pop_ups.count())
    }
}

impl Ui {
    /// Applies a key that was typed in the native window of `top`.
    pub(super) fn apply_key(&self, top: ViewRef<'_>, key: Keystroke) {
        self.set_keyboard_in_use(true);
        let behind_pop_up = self.route_interrupted_key(&key);
        let receiver = behind_pop_up.unwrap_or_else(|| self.key_receiver(top)).key;
        self.follow_composition(&key, receiver);
        self.note_key(&key, receiver);
        if behind_pop_up.is_some() {
            let mut state = self.input.state.borrow_mut();
            state.typing_into = Some(receiver);
            state.offer = Some(Offer::KeyFromBehind(key, receiver));
        } else {
            self.offer_key(key, receiver);
        }
    }

    /// Offers `key` to `view`, which has the cursor from now on unless a drag is under way.
    fn offer_key(&self, key: Keystroke, view: ViewKey) {
        let mut state = self.input.state.borrow_mut();
        state.typing_into = if state.any_button() { None } else { Some(view) };
        state.offer = Some(Offer::Key(key, view));
    }

    /// Returns `key` as one that waits until no button is down and no pop-up is in front of `view`.
    pub(super) fn held_key(&self, key: Keystroke, view: ViewKey) -> HeldKey {
        let top = ViewRef::at(self, view).top_view();
        HeldKey {
            key,
            view,
            pop_ups: self.input.pop_ups.depth_of(top.key),
            finishes_composition: false,
        }
    }

    pub(super) fn hold_key(&self, key: Keystroke, view: ViewKey) {
        let held = self.held_key(key, view);
        self.input.state.borrow_mut().held_keys.push_back(held);
    }

    /// Offers the first held key that can be delivered now. Returns whether there was one.
    pub(super) fn offer_held_key(&self) -> bool {
        let Some(index) = self.input.next_held_key() else {
            return false;
        };
        self.withdraw_offer();
        let Some(held) = self.input.state.borrow_mut().held_keys.remove(index) else {
            return false;
        };
        self.offer_key(held.key, held.view);
        true
    }
}
