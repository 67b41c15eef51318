//! Which view has the keyboard.

use mvc_graphics::Rect;
use rustc_hash::{FxHashMap, FxHashSet};

use super::InputHooks;
use crate::Ui;
use crate::base::{FocusPolicy, Habits, ViewKey};
use crate::view::ViewRef;

/// Who has the keyboard in each tree.
#[derive(Default)]
pub(super) struct Keyboards {
    /// By top view.
    holders: FxHashMap<ViewKey, ViewKey>,
    /// The views that [defer](ViewRef::defer_keyboard_to_sub_views) to their subviews.
    deferring: FxHashSet<ViewKey>,
    /// The views that [leave it alone](ViewRef::leave_keyboard_on_click) when they are clicked.
    leaving: FxHashSet<ViewKey>,
    /// For each [label](ViewRef::set_label_for), its control.
    labelled: FxHashMap<ViewKey, ViewKey>,
}

impl Keyboards {
    pub(super) fn forget_view(&mut self, view: ViewKey) {
        self.holders.remove(&view);
        self.deferring.remove(&view);
        self.leaving.remove(&view);
        self.labelled.remove(&view);
    }
}

/// The keyboard. In each window at most one view has it.
impl<'ui, V> ViewRef<'ui, V> {
    /// Returns the view that has the keyboard in this view's window.
    pub fn keyboard_holder(self) -> Option<ViewRef<'ui>> {
        let keyboards = self.ui.input.keyboards.borrow();
        let holder = keyboards.holders.get(&self.top_view().key)?;
        Some(self.other(*holder))
    }

    /// Returns whether keys typed in this view's window come here.
    pub fn has_keyboard(self) -> bool {
        self.keyboard_holder().is_some_and(|holder| holder == self)
    }

    /// Makes keys typed in this view's window come here.
    pub fn take_keyboard(self) -> Self {
        if self.has_keyboard() {
            return self;
        }
        if let Some(holder) = self.keyboard_holder() {
            holder.invalidate();
        }
        self.invalidate();
        self.ui.input.renew_state();
        self.move_keyboard_to(Some(self.key));
        self
    }

    /// Gives the keyboard to this view, or else to the first in it that wants the keyboard and is
    /// neither hidden nor disabled. If such a view has it already, it stays there. Returns whether
    /// there is one.
    pub fn offer_keyboard(self) -> bool {
        let takers = || {
            self.with_all_sub_views()
                .filter(|view| view.can_take_keyboard())
        };
        let taker = takers()
            .find(|view| view.has_keyboard())
            .or_else(|| takers().next());
        if let Some(taker) = taker {
            taker.take_keyboard();
        }
        taker.is_some()
    }

    /// Makes this view the label of `control`, so that a click here
    /// [offers that the keyboard](Self::offer_keyboard).
    pub fn set_label_for<W>(self, control: ViewRef<'_, W>) -> Self {
        if !self.is_freed() {
            let control = self.ui.view(control).key;
            let mut keyboards = self.ui.input.keyboards.borrow_mut();
            keyboards.labelled.insert(self.key, control);
        }
        self
    }

    /// Moves the keyboard to the next view in this tree whose controller wants it, as Tab does.
    pub fn pass_keyboard_forwards(self) -> Self {
        let order: Vec<_> = self.top_view().with_all_sub_views().collect();
        pass_keyboard(&order);
        self
    }

    /// Moves the keyboard to the previous such view, as Shift-Tab does.
    pub fn pass_keyboard_backwards(self) -> Self {
        let mut order: Vec<_> = self.top_view().with_all_sub_views().collect();
        order.reverse();
        pass_keyboard(&order);
        self
    }

    /// Makes Tab and clicks pass this view by while some view inside it wants the keyboard. A
    /// scroller does so, and takes the keyboard itself only if it holds nothing that can.
    pub fn defer_keyboard_to_sub_views(self) -> Self {
        if !self.is_freed() {
            self.ui
                .input
                .keyboards
                .borrow_mut()
                .deferring
                .insert(self.key);
        }
        self
    }

    /// Makes a click on this view leave the keyboard where it is, as one on a tool bar must for
    /// *Copy* to find its text. Nor does a window open with the keyboard here. Tab still brings it.
    pub fn leave_keyboard_on_click(self) -> Self {
        if !self.is_freed() {
            self.ui
                .input
                .keyboards
                .borrow_mut()
                .leaving
                .insert(self.key);
        }
        self
    }

    /// Returns the part of the view that keys act on, in display coordinates: its caret, or else
    /// the part that it describes as having the focus. A scroller shows this of a view that is too
    /// large to show whole.
    pub fn focus_area(self) -> Option<Rect> {
        if let Some(caret) = self.caret() {
            return Some(caret);
        }
        let description = self.own_description();
        let innermost = description
            .with_all_parts()
            .filter(|part| part.has_focus)
            .last()?;
        innermost.area
    }

    /// Returns where its caret is, if it takes text from an input method.
    pub(super) fn caret(self) -> Option<Rect> {
        self.ask("Asking", |object| object.text_input_area(self.as_any()))?
    }

    /// Gives the keyboard of this view's tree to `new`, and has both controllers told.
    pub(crate) fn move_keyboard_to(self, new: Option<ViewKey>) {
        let top = self.top_view();
        let mut keyboards = self.ui.input.keyboards.borrow_mut();
        let old = match new {
            Some(new) if !top.is_freed() => keyboards.holders.insert(top.key, new),
            _ => keyboards.holders.remove(&top.key),
        };
        drop(keyboards);

        if old.is_some() && old == self.ui.composing_view() {
            self.ui.end_composition();
        }
        for key in [old, new].into_iter().flatten() {
            InputHooks::keyboard_moved(self.ui, self.other(key));
        }
    }
}

/// Gives the keyboard to the next view in `order` that can take it, going round if need be.
///
/// `order` has every view of the tree, since the one that has the keyboard may have been disabled
/// or hidden since it got it.
fn pass_keyboard(order: &[ViewRef<'_>]) {
    let holder = order.iter().position(|view| view.has_keyboard());
    let (before, after) = order.split_at(holder.map_or(0, |index| index + 1));
    if let Some(next) = after
        .iter()
        .chain(before)
        .find(|view| view.can_take_keyboard())
    {
        next.take_keyboard().reveal();
    }
}

impl ViewRef<'_> {
    fn can_take_keyboard(self) -> bool {
        InputHooks::wants_keyboard(self.ui, self) && self.is_available() && !self.is_deferring()
    }

    fn leaves_keyboard_on_click(self) -> bool {
        self.ui.input.keyboards.borrow().leaving.contains(&self.key)
    }

    /// Returns whether it leaves the keyboard to some view inside it.
    fn is_deferring(self) -> bool {
        let defers = self
            .ui
            .input
            .keyboards
            .borrow()
            .deferring
            .contains(&self.key);
        defers
            && self
                .with_all_sub_views()
                .skip(1)
                .any(ViewRef::can_take_keyboard)
    }

    /// Gives the keyboard to the first view that wants it, in a window or a pop-up that opens.
    pub(crate) fn assign_keyboard(self) {
        if self.keyboard_holder().is_none()
            && let Some(first) = self
                .with_all_sub_views()
                .find(|view| view.can_take_keyboard() && !view.leaves_keyboard_on_click())
        {
            first.take_keyboard();
        }
    }

    /// Hands the keyboard to the super view, if it is in this view, which is leaving its tree. If
    /// nobody had it, keys would go to whatever is under the pointer.
    pub(crate) fn give_up_keyboard(self) {
        let is_inside = self
            .keyboard_holder()
            .is_some_and(|holder| self.encloses(holder.key));
        if is_inside && let Some(above) = self.super_view() {
            above.invalidate();
            self.move_keyboard_to(Some(above.key));
        }
    }

    /// Returns the control that this view is the label of.
    fn labelled_control(self) -> Option<Self> {
        let keyboards = self.ui.input.keyboards.borrow();
        Some(self.other(*keyboards.labelled.get(&self.key)?))
    }

    /// Gives the keyboard to this view or the nearest above it that wants it, as a click does. A
    /// label gives it to its control.
    pub(super) fn bring_keyboard_here(self) {
        if InputHooks::is_in_unscheduled_window(self.ui, self) {
            return;
        }
        InputHooks::view_chosen(self.ui, self);
        if let Some(control) = self.labelled_control()
            && control.offer_keyboard()
        {
            return;
        }
        let taker = self
            .with_ancestors()
            .take_while(|view| !view.leaves_keyboard_on_click())
            .find(|view| view.can_take_keyboard());
        if let Some(taker) = taker {
            taker.take_keyboard();
        }
    }
}

impl Ui {
    /// Returns who gets a key typed now in the native window of `top`. If nobody has the keyboard,
    /// typing follows the pointer.
    pub(crate) fn key_receiver<'ui>(&'ui self, top: ViewRef<'ui>) -> ViewRef<'ui> {
        let root = self
            .innermost_pop_up()
            .filter(|pop_up| pop_up.surface() == top.surface())
            .or_else(|| InputHooks::active_root(self, top))
            .unwrap_or(top);
        let under_pointer = || {
            self.view_under_pointer()
                .filter(|view| view.top_view() == root)
        };
        root.keyboard_holder()
            .or_else(under_pointer)
            .unwrap_or(root)
            .nearest_available()
    }

    /// Returns where an input method should show its choices for the native window of `top`, if
    /// text is wanted there.
    pub(crate) fn text_input_area<'ui>(&'ui self, top: ViewRef<'ui>) -> Option<Rect> {
        let receiver = self
            .interrupted_view()
            .unwrap_or_else(|| self.key_receiver(top));
        receiver.caret()
    }

    /// Brings the keyboard to the view under the pointer, if that is the look's habit.
    pub(super) fn let_keyboard_follow_pointer(&self) {
        if Habits::of(self).focus == FocusPolicy::Pointer
            && !self.input.is_busy()
            && let Some(view) = self.view_under_pointer()
            && !InputHooks::is_in_inactive_window(self, view)
        {
            view.bring_keyboard_here();
        }
    }
}
