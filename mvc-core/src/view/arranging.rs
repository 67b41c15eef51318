//! Views that place their subviews by the sizes that those would like.

use mvc_graphics::Point;

use super::{ErasedView, ViewRef};
use crate::Ui;

/// The directions in which a view has a use for more room than its preferred size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stretch {
    /// Whether it has a use for more width.
    pub across: bool,
    /// Whether it has a use for more height.
    pub down: bool,
}

impl Stretch {
    /// As a button or a label.
    pub const NEITHER: Self = Self {
        across: false,
        down: false,
    };
    /// As a field or a slider.
    pub const ACROSS: Self = Self {
        across: true,
        down: false,
    };
    /// As a list or a text.
    pub const BOTH: Self = Self {
        across: true,
        down: true,
    };
}

/// Sizes.
impl<V> ViewRef<'_, V> {
    /// The size that the view would like, in logical pixels.
    pub fn preferred_size(self) -> Point {
        let size = self.unlimited_size();
        self.own_sizing().map_or(size, |sizing| sizing.limit(size))
    }

    /// Returns the size that the view would like if it had no limits.
    fn unlimited_size(self) -> Point {
        if let Some(size) = self.extras(|extras| extras.preferred_size).flatten() {
            return size;
        }
        let is_being_changed = self
            .object()
            .is_some_and(|stored| stored.object.try_borrow().is_err());
        if is_being_changed {
            // Its last size serves until it can be asked.
            self.ui.views.unmeasured.borrow_mut().push(self.key);
        } else if let Some(size) =
            self.ask("Measuring", |object| object.preferred_size(self.as_any()))
        {
            self.node(|node| node.preferred_size = size);
        }
        self.node(|node| node.preferred_size).unwrap_or_default()
    }

    /// Overrides the size that the view would like.
    pub fn set_preferred_size(self, size: impl Into<Point>) -> Self {
        let size = size.into();
        self.change_extras(|extras| extras.preferred_size = Some(size));
        self.remeasure()
    }

    /// Where the view has a use for more room.
    pub fn stretch(self) -> Stretch {
        if self.is_freed() {
            return Stretch::NEITHER;
        }
        self.ask("Measuring", ErasedView::stretch)
            .unwrap_or(Stretch::BOTH)
    }

    /// Redisplays a view whose preferred size may have changed, and lays out again whatever goes by
    /// that.
    pub fn remeasure(self) -> Self {
        self.remeasure_quietly().invalidate()
    }

    /// As [`remeasure`](Self::remeasure), but redisplays only what moves. A container calls it when
    /// one of its subviews has a new size.
    pub fn remeasure_quietly(self) -> Self {
        if let Some(above) = self.super_view() {
            above.rearrange();
        }
        if self.sizes_itself() {
            self.unlock();
        }
        self
    }

    /// Has [`View::arrange`](crate::View::arrange) called now, and after each change of the view's
    /// own size too.
    pub fn arrange_on_resize(self) -> Self {
        self.node(|node| node.arranges_on_resize = true);
        self.rearrange();
        self
    }

    /// Has [`View::arrange`](crate::View::arrange) called, once nothing is lent out.
    pub(crate) fn rearrange(self) {
        if self.node_is(|node| !node.needs_arranging) {
            self.node(|node| node.needs_arranging = true);
            self.ui.views.unarranged.borrow_mut().push(self.key);
        }
    }

    /// Has each view above this one bring it into sight, as a scroller or a set of tabs can.
    pub fn reveal(self) -> Self {
        self.reveal_from(0);
        self
    }

    /// The same, without telling the view itself, which might select its text.
    pub(crate) fn reveal_from_above(self) {
        self.reveal_from(1);
    }

    fn reveal_from(self, levels_up: usize) {
        let key = self.key;
        self.ui.after_updates(move |ui| {
            let target = ViewRef::at(ui, key);
            for view in target.with_ancestors().skip(levels_up) {
                view.tell("Revealing in", |object| object.reveal(view, target));
            }
        });
    }
}

impl Ui {
    /// Lays out what has been waiting until no view is lent out.
    pub(crate) fn settle_layout(&self) {
        self.tell_tree_watchers();
        for key in self.views.unmeasured.take() {
            ViewRef::at(self, key).unlock();
        }
        // Each pass goes one level up. With a limit, a view that asks again and again cannot hold
        // the loop.
        for _ in 0..ViewRef::MAX_DEPTH {
            let unarranged = self.views.unarranged.take();
            if unarranged.is_empty() {
                return;
            }
            for key in unarranged {
                ViewRef::at(self, key).arrange_now();
            }
        }
    }
}

impl ViewRef<'_> {
    fn arrange_now(self) {
        self.node(|node| node.needs_arranging = false);
        if self.is_released() {
            return;
        }
        if self.node_is(|node| node.arranges_on_resize) {
            // The view's place can depend on its preferred size, which cannot be asked once it is
            // lent out.
            self.geometry();
        }
        let was_reached = self.tell("Arranging", |object| object.arrange(self));
        if !was_reached {
            self.rearrange();
        }
    }
}
