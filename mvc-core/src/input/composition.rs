//! An input method's unfinished text. It belongs to the view that it was begun in, and is finished
//! there before anything else happens.

use super::keys::HeldKey;
use super::{Event, Key, Keystroke, Modifiers};
use crate::Ui;
use crate::base::ViewKey;
use crate::view::ViewRef;

/// The unfinished text, and the view that it was begun in.
struct Composition {
    view: ViewKey,
    text: String,
}

impl Composition {
    /// The keys that an input method would finish it with.
    fn finishing_keys(self) -> [Keystroke; 2] {
        let first = self.text.chars().next().unwrap_or(' ');
        [
            Keystroke::composing(""),
            Keystroke::new(Key::Char(first), Modifiers::NONE).typing(self.text),
        ]
    }
}

/// What is known of the input method.
#[derive(Default)]
pub(super) struct CompositionState {
    composition: Option<Composition>,
    /// What was last finished here. The input method may still deliver it, and it must not be typed
    /// twice.
    finished: Option<String>,
    /// Whether the last event was the one that comes just before an input method's finished text.
    has_just_cleared: bool,
    /// Whether the host has yet to make the input method forget a composition.
    must_forget: bool,
}

impl Ui {
    /// Returns the view that an input method is composing in.
    pub(crate) fn composing_view(&self) -> Option<ViewKey> {
        let method = self.input.composing.borrow();
        Some(method.composition.as_ref()?.view)
    }

    /// Returns whether the program has ended a composition since the last call.
    pub(crate) fn take_ended_composition(&self) -> bool {
        std::mem::take(&mut self.input.composing.borrow_mut().must_forget)
    }

    /// Takes the composition away from the input method.
    fn take_composition(&self) -> Option<Composition> {
        let mut method = self.input.composing.borrow_mut();
        let composition = method.composition.take()?;
        method.finished = Some(composition.text.clone());
        method.must_forget = true;
        Some(composition)
    }

    /// Has the composition typed into its view, ahead of all other input.
    pub(crate) fn end_composition(&self) {
        let Some(composition) = self.take_composition() else {
            return;
        };
        let view = composition.view;
        for key in composition.finishing_keys() {
            let held = HeldKey {
                finishes_composition: true,
                ..self.held_key(key, view)
            };
            self.input.state.borrow_mut().held_keys.push_back(held);
        }
        self.input.numbers.wake_controllers();
    }

    /// Takes the keys that would finish a composition in `view`, whether it is still going on or
    /// has been ended.
    pub(crate) fn take_finishing_keys(&self, view: ViewKey) -> Vec<Keystroke> {
        if self.composing_view() == Some(view) {
            self.end_composition();
        }
        let mut keys = Vec::new();
        self.input.state.borrow_mut().held_keys.retain(|held| {
            let is_wanted = held.finishes_composition && held.view == view;
            if is_wanted {
                keys.push(held.key.clone());
            }
            !is_wanted
        });
        keys
    }

    /// Notes an event that is about to be applied. Returns true if it only repeats a finished
    /// composition, and so must go no further.
    pub(super) fn absorb_repeated_composition(&self, event: &Event) -> bool {
        let mut method = self.input.composing.borrow_mut();
        let has_just_cleared = std::mem::take(&mut method.has_just_cleared);
        let Event::Key(key) = event else { return false };
        if key.text.is_empty() && key.composition.is_empty() {
            method.has_just_cleared = key.key == Key::Compose;
            return false;
        }
        let is_same = method
            .finished
            .take()
            .is_some_and(|finished| finished == key.text);
        // The same plain letter could also be the user's next key.
        is_same && (has_just_cleared || !key.text.is_ascii())
    }

    /// Notes a key that is about to be offered to `view`.
    pub(super) fn follow_composition(&self, key: &Keystroke, view: ViewKey) {
        let composition = if key.composition.is_empty() {
            None
        } else {
            Some(Composition {
                view,
                text: key.composition.clone(),
            })
        };
        self.input.composing.borrow_mut().composition = composition;
    }
}

/// Returns whether a composition must be finished before `event`.
pub(super) fn ends_composition(event: &Event) -> bool {
    match event {
        Event::Key(key) => key.key != Key::Compose && key.text.is_empty(),
        Event::Press(..) | Event::Focus(false) | Event::Files(_) | Event::Close => true,
        _ => false,
    }
}

/// Input methods.
impl<V> ViewRef<'_, V> {
    /// Drops any text that an input method is composing in this view. Call it when the view comes
    /// to show another subject, which that text was not meant for.
    pub fn abandon_composition(self) {
        self.ui.take_finishing_keys(self.key);
    }
}
