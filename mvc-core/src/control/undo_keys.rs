//! Which history a window's Ctrl-Z is for.

use rustc_hash::FxHashSet;

use super::Control;
use super::key_route::nearest_first;
use crate::input::Keystroke;
use crate::model::{History, Model};
use crate::view::ViewRef;

impl History {
    /// Returns the history that Ctrl-Z is for in the window of `view`.
    ///
    /// That is the history of a model on which a view of the window depends, directly or by way of
    /// other models. Of several, it is the one whose view is nearest to the keyboard. In a dialog
    /// it is only one that was made for the dialog, since all else that is done there is part of a
    /// step that has not ended.
    pub fn for_view<V>(view: ViewRef<'_, V>) -> Option<Model<Self>> {
        let ui = view.ui;
        if !ui.has_histories() {
            return None;
        }
        let top = view.top_view();
        let is_in_pop_up = ui.pop_ups().contains(&top);

        let mut seen = FxHashSet::default();
        for view in nearest_first(top.keyboard_holder().unwrap_or(top)) {
            let mut models = view.all_models();
            while let Some(model) = models.pop() {
                if !seen.insert(model) {
                    continue;
                }
                match ui.history_of(model) {
                    Some(history) if !is_in_pop_up || history.is_nested(ui) => {
                        return Some(history);
                    }
                    _ => models.extend(model.subjects(ui)),
                }
            }
        }
        None
    }
}

impl Control<'_> {
    /// Undoes or redoes in this window's history if `key` is for that. Returns whether it was.
    pub(super) fn try_undo_key(self, key: &Keystroke) -> bool {
        if !self.ui().has_histories() || self.is_behind_pop_up() {
            return false;
        }
        let is_undo = key.matches(&Keystroke::command('z'));
        let is_redo = key.matches(&Keystroke::command('z').shifted())
            || key.matches(&Keystroke::command('y'));
        if !is_undo && !is_redo {
            return false;
        }
        let Some(history) = History::for_view(self.view()) else {
            return false;
        };

        let outcome = if is_redo {
            history.redo(self)
        } else {
            history.undo(self)
        };
        if outcome.is_err() {
            self.view().flash();
        }
        true
    }
}
