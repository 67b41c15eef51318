//! Which view has the keyboard.

use mvc_graphics::Rect;

use super::state::Offer;
use crate::view::{ViewKey, ViewRef};
use crate::{Control, Look, Ui};

/// The keyboard. In each window at most one view has it.
impl<'ui, V> ViewRef<'ui, V> {
    /// Whether keys typed in this view's window come here.
    pub fn has_keyboard(self) -> bool {
        self.keyboard_holder().is_some_and(|holder| holder == self)
    }

    /// Makes keys typed in this view's window come here.
    pub fn take_keyboard(self) -> Self {
        if !self.has_keyboard() {
            self.keyboard_holder().map(ViewRef::invalidate);
            self.invalidate().ui.input.renew_state();
            self.move_keyboard_to(Some(self.key));
        }
        self
    }

    /// Moves the keyboard to the next view in this tree whose controller wants it, as Tab does.
    pub fn pass_keyboard_forwards(self) -> Self {
        self.pass_keyboard(self.keyboard_candidates())
    }

    /// Moves the keyboard to the previous such view, as Shift-Tab does.
    pub fn pass_keyboard_backwards(self) -> Self {
        self.pass_keyboard(self.keyboard_candidates().into_iter().rev().collect())
    }

    /// Makes Tab and clicks pass this view by while some view inside it wants the keyboard.
    #[doc(hidden)]
    pub fn defer_keyboard_to_sub_views(self) -> Self {
        self.node(|node| node.defers_keyboard = true);
        self
    }

    fn pass_keyboard(self, order: Vec<ViewRef<'ui>>) -> Self {
        let next = order
            .iter()
            .position(|view| view.has_keyboard())
            .map_or(0, |index| index + 1);
        let (before, after) = order.split_at(next);
        after
            .iter()
            .chain(before)
            .find(|view| view.can_take_keyboard())
            .map(|view| view.take_keyboard().reveal());
        self
    }

    /// All of them, since the one that has the keyboard may have been disabled or hidden since.
    fn keyboard_candidates(self) -> Vec<ViewRef<'ui>> {
        self.top_view().with_all_sub_views().collect()
    }

    fn can_take_keyboard(self) -> bool {
        let has_taker_inside = || {
            self.with_all_sub_views()
                .skip(1)
                .any(ViewRef::can_take_keyboard)
        };
        self.wants_keyboard()
            && self.is_available()
            && !(self.node(|node| node.defers_keyboard) == Some(true) && has_taker_inside())
    }

    /// For a window or pop-up that opens: the first view that wants the keyboard gets it.
    pub(crate) fn assign_keyboard(self) {
        if self.keyboard_holder().is_none() {
            self.with_all_sub_views()
                .find(|view| view.can_take_keyboard())
                .map(ViewRef::take_keyboard);
        }
    }

    /// For a view that is leaving its tree. If nobody had the keyboard, keys would go to whatever
    /// is under the pointer.
    pub(crate) fn give_up_keyboard(self) {
        if self
            .keyboard_holder()
            .is_some_and(|holder| self.encloses(holder.key))
        {
            let heir = self.super_view().map(|heir| heir.invalidate().key);
            self.move_keyboard_to(heir);
        }
    }

    /// Gives the keyboard of this view's window to `new`, and tells both controllers.
    pub(crate) fn move_keyboard_to(self, new: Option<ViewKey>) {
        let old = self
            .top_view()
            .node(|top| std::mem::replace(&mut top.keyboard, new))
            .flatten();
        if old.is_some() && old == self.ui.composing_view() {
            self.ui.end_composition();
        }
        for key in [old, new].into_iter().flatten() {
            self.other(key).tell_about_keyboard();
        }
    }

    /// Calls `keyboard_gained` or `keyboard_lost` if either is due, once the controller can use any
    /// model or view.
    pub(crate) fn tell_about_keyboard(self) {
        let id = self.id().as_any();
        self.ui.after_updates(move |ui| {
            let view = ui.view(id);
            let has_keyboard = view.has_keyboard() && view.is_emphasized();
            let had_keyboard =
                view.node(|node| std::mem::replace(&mut node.was_told_of_keyboard, has_keyboard));
            if had_keyboard == Some(has_keyboard) || view.is_released() {
                return;
            }
            let Some(controller) = view.controller() else {
                return;
            };
            ui.contain("Running", controller.type_name(), || {
                if has_keyboard {
                    controller.keyboard_gained(Control::of(view));
                } else {
                    controller.keyboard_lost(Control::of(view));
                }
            });
        });
    }

    /// Where its caret is, if it takes text from an input method.
    pub(crate) fn caret(self) -> Option<Rect> {
        let (object, name) = self.object()?;
        let ask = || object.try_borrow().ok()?.text_input_area(self.as_any());
        self.ui.contain("Asking", name, || self.ui.on_loan(ask))?
    }

    /// The part of the view that keys act on, in display coordinates: its caret, or else the part
    /// that it describes as having the focus. A scroller shows this of a view that is too large to
    /// show whole.
    pub fn focus_area(self) -> Option<Rect> {
        self.caret().or_else(|| {
            self.own_description()
                .with_all_parts()
                .filter(|part| part.has_focus)
                .last()?
                .area
        })
    }

    /// For the view under a click. On a desktop its window becomes the active one.
    pub(super) fn bring_keyboard_here(self) {
        if let Some(window) = self.window_around() {
            window.raise_and_activate();
        }
        self.with_ancestors()
            .find(|view| view.can_take_keyboard())
            .map(ViewRef::take_keyboard);
    }

    /// The view that has the keyboard in this view's window.
    pub fn keyboard_holder(self) -> Option<ViewRef<'ui>> {
        self.top_view()
            .node(|top| top.keyboard)?
            .map(|key| self.other(key))
    }

    pub(crate) fn wants_keyboard(self) -> bool {
        let Some(controller) = self.controller() else {
            return false;
        };
        self.ui
            .contain("Running", controller.type_name(), || {
                controller.wants_keyboard()
            })
            .unwrap_or(false)
    }
}

impl Ui {
    /// Who gets a key typed now in the window of `top`. If nobody has the keyboard, typing follows
    /// the pointer.
    pub(crate) fn key_receiver<'ui>(&'ui self, top: ViewRef<'ui>) -> ViewRef<'ui> {
        let pop_up = self
            .innermost_pop_up()
            .filter(|pop_up| pop_up.surface() == top.surface());
        let active = || {
            top.as_screen()?
                .active_window()
                .map(|window| window.shown_part())
        };
        let root = pop_up.or_else(active).unwrap_or(top);
        let under_pointer = || {
            self.view_under_pointer()
                .filter(|view| view.top_view() == root)
        };
        root.keyboard_holder()
            .or_else(under_pointer)
            .unwrap_or(root)
            .nearest_available()
    }

    /// Where an input method should show its choices for the window of `top`, if text is wanted
    /// there.
    pub(crate) fn text_input_area(&self, top: ViewRef<'_>) -> Option<Rect> {
        self.interrupted_view()
            .unwrap_or_else(|| self.key_receiver(ViewRef::at(self, top.key)))
            .caret()
    }

    /// A press that ends a pop-up and is not taken there goes on to what is under it.
    pub(crate) fn pass_on_untaken_press(&self) {
        if matches!(self.input.state.borrow().offer, Some(Offer::Press(_))) {
            self.view_under_pointer()
                .into_iter()
                .for_each(ViewRef::bring_keyboard_here);
        }
    }

    /// In the classic look. It takes a click to leave the active window, but none to enter one
    /// while none is active.
    pub(super) fn let_keyboard_follow_pointer(&self) {
        if Look::is_classic(self)
            && !self.input.is_busy()
            && let Some(view) = self.view_under_pointer()
            && view.window_around().is_none_or(|it| {
                it.screen()
                    .active_window()
                    .is_none_or(|active| active == it)
            })
        {
            view.bring_keyboard_here();
        }
    }
}
