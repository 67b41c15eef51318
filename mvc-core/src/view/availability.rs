//! Views that are hidden or disabled.

use super::{ViewHooks, ViewRef};
use crate::model::Model;

/// A state of a view that can be tied to tests of models.
#[derive(Clone, Copy)]
enum Condition {
    Enabled,
    Visible,
}

/// Hiding and disabling. Each holds for all that is under the view too.
impl<'ui, V> ViewRef<'ui, V> {
    /// Enables or disables the view. A disabled view is faded, and takes neither the pointer nor
    /// the keyboard.
    pub fn set_enabled(self, enabled: bool) -> Self {
        if self.node_is(|node| node.is_disabled == enabled) {
            self.node(|node| node.is_disabled = !enabled);
            self.invalidate();
            ViewHooks::layout_changed(self.ui);
            self.note_availability_change();
        }
        self
    }

    /// Keeps the view enabled just while `test` holds of `model`, and so do any earlier such tests.
    pub fn set_enabled_when<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
    ) -> Self {
        self.tie(Condition::Enabled, model, test)
    }

    /// Returns whether neither it nor any view above it is disabled.
    pub fn is_enabled(self) -> bool {
        self.with_ancestors()
            .all(|view| view.node_is(|node| !node.is_disabled))
    }

    /// Shows or hides the view. A hidden view stays in the tree, and is still asked before its
    /// window closes. It takes no room in a row, a column or a grid.
    pub fn set_visible(self, visible: bool) -> Self {
        if self.node_is(|node| node.is_hidden == visible) {
            self.reshape_node(|node| node.is_hidden = !visible);
            if let Some(above) = self.super_view() {
                above.rearrange();
            }
            self.note_availability_change();
        }
        self
    }

    /// Keeps the view visible just while `test` holds of `model`, and so do any earlier such tests.
    pub fn set_visible_when<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
    ) -> Self {
        self.tie(Condition::Visible, model, test)
    }

    /// Returns whether it is not hidden itself. A view above it may be.
    pub fn is_visible(self) -> bool {
        self.node_is(|node| !node.is_hidden)
    }

    /// Returns this view, or else the nearest above it that input can reach.
    pub(crate) fn nearest_available(self) -> ViewRef<'ui> {
        let outermost_barred = self
            .with_ancestors()
            .filter(|view| view.node_is(|node| node.is_disabled || node.is_hidden))
            .last();
        match outermost_barred {
            Some(barred) => barred.super_view().unwrap_or(barred),
            None => self.as_any(),
        }
    }

    /// Returns whether input can reach this view.
    pub(crate) fn is_available(self) -> bool {
        self.nearest_available() == self && self.is_enabled()
    }

    /// Makes `condition` depend on `test` from now on, as well as on any earlier tests.
    fn tie<M: 'static>(
        self,
        condition: Condition,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
    ) -> Self {
        let mut did_hold = true;
        let mut follow = move |view: ViewRef<'_>| {
            let holds = model.read(view, &test);
            view.count_test(condition, did_hold, holds);
            did_hold = holds;
        };
        follow(self.as_any());

        let key = self.key;
        let dependency = model.on_change(self, move |ui, _| {
            let view = ViewRef::at(ui, key);
            // If the view is released in the middle of a change, this is removed only afterwards.
            if !view.is_released() {
                follow(view);
            }
        });
        self.keep_alive(model)
            .on_release(move |ui| dependency.remove(ui))
    }
}

impl ViewRef<'_> {
    /// Notes whether the view's binding has a subject, which counts as a test for being enabled.
    pub(super) fn note_subject(self, has_subject: bool) {
        let did_hold = self.extras(|extras| extras.lacks_subject) != Some(true);
        if did_hold != has_subject {
            self.change_extras(|extras| extras.lacks_subject = !has_subject);
            self.count_test(Condition::Enabled, did_hold, has_subject);
        }
    }

    /// Notes the new result of one test of `condition`, and meets the condition if none fails.
    fn count_test(self, condition: Condition, did_hold: bool, holds: bool) {
        let failures = self.change_extras(|extras| {
            let failures = match condition {
                Condition::Enabled => &mut extras.reasons_to_disable,
                Condition::Visible => &mut extras.reasons_to_hide,
            };
            if did_hold && !holds {
                *failures += 1;
            } else if holds && !did_hold {
                *failures -= 1;
            }
            *failures
        });
        let is_met = failures == Some(0);
        match condition {
            Condition::Enabled => self.set_enabled(is_met),
            Condition::Visible => self.set_visible(is_met),
        };
    }
}
