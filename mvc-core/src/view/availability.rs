//! Views that are hidden or disabled.

use super::ViewRef;
use super::node::Extras;
use crate::model::Model;

/// Hiding and disabling. Each holds for all that is under the view too.
impl<'ui, V> ViewRef<'ui, V> {
    /// A disabled view is faded, and takes neither the pointer nor the keyboard.
    pub fn set_enabled(self, enabled: bool) -> Self {
        if self.node(|node| std::mem::replace(&mut node.is_disabled, !enabled)) == Some(enabled) {
            self.invalidate().ui.input.renew_state();
        }
        self
    }

    /// Keeps the view enabled just while `test` holds of `model`, and so do any earlier such tests.
    pub fn set_enabled_when<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
    ) -> Self {
        self.enable_or_show(
            model,
            test,
            |extras| &mut extras.failed_to_enable,
            |view, is_on| _ = view.set_enabled(is_on),
        )
    }

    /// Keeps the view visible just while `test` holds of `model`, and so do any earlier such tests.
    pub fn set_visible_when<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
    ) -> Self {
        self.enable_or_show(
            model,
            test,
            |extras| &mut extras.failed_to_show,
            |view, is_on| _ = view.set_visible(is_on),
        )
    }

    fn enable_or_show<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
        failures: fn(&mut Extras) -> &mut usize,
        set: fn(ViewRef<'_>, bool),
    ) -> Self {
        let (id, mut has_failed) = (self.id().as_any(), false);
        let mut adjust = move |view: ViewRef<'_>| {
            let had_failed = std::mem::replace(&mut has_failed, !model.read(view, &test));
            let count = view.change_extras(|extras| {
                *failures(extras) =
                    *failures(extras) + usize::from(has_failed) - usize::from(had_failed);
                *failures(extras)
            });
            set(view, count == Some(0));
        };
        adjust(self.as_any());
        let following = model.on_change(self, move |ui, _| {
            // A release in the middle of a change removes this only afterwards.
            if !ui.view(id).is_released() {
                adjust(ui.view(id));
            }
        });
        self.keep_alive(model)
            .on_release(move |ui| following.remove(ui))
    }

    /// Whether neither it nor any view above it is disabled.
    pub fn is_enabled(self) -> bool {
        self.with_ancestors()
            .all(|view| view.node(|node| !node.is_disabled) == Some(true))
    }

    /// A hidden view stays in the tree, and is still asked before its window closes. It takes no
    /// room in a row, a column or a grid.
    pub fn set_visible(self, visible: bool) -> Self {
        if self.node(|node| node.is_hidden) == Some(visible) {
            self.reshape(|| self.node(|node| node.is_hidden = !visible));
            self.super_view().into_iter().for_each(ViewRef::rearrange);
        }
        self
    }

    /// Whether it is not hidden itself. A view above it may be.
    pub fn is_visible(self) -> bool {
        self.node(|node| !node.is_hidden) == Some(true)
    }

    /// This view, or else the nearest above it that input can reach.
    pub(crate) fn nearest_available(self) -> ViewRef<'ui> {
        let is_barred =
            |view: &ViewRef<'_>| view.node(|node| node.is_disabled || node.is_hidden) == Some(true);
        let barred = self.with_ancestors().filter(is_barred).last();
        barred.map_or(self.as_any(), |view| view.super_view().unwrap_or(view))
    }

    pub(crate) fn is_available(self) -> bool {
        self.nearest_available() == self && self.is_enabled()
    }

    pub(crate) fn change_extras<R>(self, change: impl FnOnce(&mut Extras) -> R) -> Option<R> {
        self.node(|node| change(node.extras.get_or_insert_default()))
    }

    pub(crate) fn extra<R>(self, read: impl FnOnce(&Extras) -> R) -> Option<R> {
        self.node(|node| node.extras.as_deref().map(read))?
    }
}
