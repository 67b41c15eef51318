//! The one route of a key: from the view that has the keyboard up to its top view, then to the
//! window's shortcuts, its history, the pop-up, and the control manager.

use super::Control;
use super::erased::Message;
use crate::base::BoxFuture;
use crate::input::{Key, Keystroke, Modifiers};
use crate::view::ViewRef;

/// Keys.
impl<'a> Control<'a> {
    /// Offers `key` as a shortcut to each view of this window, starting with those nearest to the
    /// keyboard. Returns whether one took it. A top view's controller calls this before it uses a
    /// key itself.
    pub async fn offer_shortcut(self, key: &Keystroke) -> bool {
        if self.is_behind_pop_up() {
            return false;
        }
        let top = self.view().top_view();
        let views = nearest_first(top.keyboard_holder().unwrap_or(top));
        for key in key.as_shortcuts() {
            for &view in &views {
                if view.is_available() && self.controller_of(view).shortcut_activity(&key).await {
                    return true;
                }
            }
        }
        false
    }

    /// Whether a menu or a prompt is in front of this view. Typing can go on behind a task's
    /// prompt, but no key may run a command there.
    pub fn is_behind_pop_up(self) -> bool {
        self.ui()
            .innermost_pop_up()
            .is_some_and(|pop_up| pop_up != self.view().top_view())
    }

    /// Passes `key` on, as the default `key_activity` does, and returns whether anything in the
    /// window took it. If nothing did, the view may still use it. That is how type-ahead leaves a
    /// letter to any shortcut that has it.
    pub async fn pass_key_on(self, key: Keystroke) -> bool {
        let ui = self.ui();
        let unclaimed_before = ui.controllers.keys_unclaimed.get();
        let pop_ups_before = ui.input.pop_ups.ever_shown();
        self.pass_key_up(key).await;
        // A key that opened a prompt was taken, whatever became of those typed in the prompt.
        ui.controllers.keys_unclaimed.get() == unclaimed_before
            || ui.input.pop_ups.ever_shown() != pop_ups_before
    }

    /// Gives `key` to the next on its route.
    pub(super) fn pass_key_up(self, key: Keystroke) -> BoxFuture<'a, ()> {
        self.ui()
            .controllers
            .keys_passed_up
            .update(|count| count + 1);
        match self.view().super_view() {
            Some(above) => self.controller_of(above).send(Message::Key(key)),
            None => Box::pin(self.key_at_top(key)),
        }
    }

    /// Routes a key that has climbed to this top view, and that no controller has taken.
    async fn key_at_top(self, key: Keystroke) {
        if self.offer_shortcut(&key).await || self.try_undo_key(&key) {
            return;
        }
        let top = self.view();
        let pop_up = self.ui().innermost_pop_up();
        match key.key {
            Key::Tab if key.modifiers.contains(Modifiers::SHIFT) => {
                top.pass_keyboard_backwards();
            }
            Key::Tab => {
                top.pass_keyboard_forwards();
            }
            Key::Escape if pop_up == Some(top) => top.release(),
            Key::Function(1) => {
                if let Some(holder) = top.keyboard_holder() {
                    holder.show_tooltip();
                }
            }
            _ => {
                let unclaimed = &self.ui().controllers.keys_unclaimed;
                unclaimed.update(|count| count + 1);
                if pop_up.is_none()
                    && let Some(manager) = top.control_manager()
                {
                    self.controller_of(manager).key_activity(key).await;
                }
            }
        }
    }

    /// Runs `activity`, which gives this view a key. If the view takes it, what it changed is
    /// scrolled into sight, unless the key itself has scrolled the view.
    pub(super) async fn revealing_typing(self, activity: BoxFuture<'_, ()>) {
        let view = self.view();
        let passed_up = &self.ui().controllers.keys_passed_up;
        let passed_up_before = passed_up.get();
        let origin = view.display_box().origin();
        activity.await;
        let has_taken_key = passed_up.get() == passed_up_before && view.has_keyboard();
        let has_scrolled = || view.display_box().origin() != origin;
        if has_taken_key && !has_scrolled() && view.shown_box() != view.display_box() {
            view.reveal_from_above();
        }
    }

    /// Makes what an input method is composing in this view part of its text.
    pub(super) async fn finish_own_composition(self) {
        for key in self.ui().take_finishing_keys(self.view().key) {
            self.controller_of(self.view()).key_activity(key).await;
        }
    }

    /// The same, for whichever view it is composing in.
    pub(super) async fn finish_composition(self) {
        if let Some(view) = self.ui().composing_view() {
            Control::of(self.view().other(view))
                .finish_own_composition()
                .await;
        }
    }
}

/// Every view of the tree that `start` is in: itself and what is under it, then the rest of its
/// super view, and so on.
pub(super) fn nearest_first(start: ViewRef<'_>) -> Vec<ViewRef<'_>> {
    let mut order = Vec::new();
    let mut came_from = None;
    for ancestor in start.with_ancestors() {
        order.push(ancestor);
        for branch in ancestor.sub_views() {
            if Some(branch) != came_from {
                order.extend(branch.with_all_sub_views());
            }
        }
        came_from = Some(ancestor);
    }
    order
}
