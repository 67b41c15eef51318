//! Views that place their subviews by the sizes that those would like.

use mvc_graphics::Point;

use super::ViewRef;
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
        if let Some(size) = self.extra(|extras| extras.preferred_size).flatten() {
            return size;
        }
        let Some((object, name)) = self.object() else {
            return Point::ZERO;
        };
        let ask = || {
            self.ui
                .on_loan(|| Some(object.try_borrow().ok()?.preferred_size(self.as_any())))
        };
        match self.ui.contain("Measuring", name, ask) {
            Some(Some(size)) => _ = self.node(|node| node.preferred_size = size),
            // It is in mid-change. Its last answer serves until it can be asked.
            Some(None) => self.ui.unmeasured.borrow_mut().push(self.key),
            None => {}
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
        let Some((object, name)) = self.object() else {
            return Stretch::NEITHER;
        };
        let ask = || object.try_borrow().ok().map(|object| object.stretch());
        self.ui
            .contain("Measuring", name, ask)
            .flatten()
            .unwrap_or(Stretch::BOTH)
    }

    /// Redisplays a view whose preferred size may have changed, and lays out again whatever goes by
    /// that.
    pub fn remeasure(self) -> Self {
        self.remeasure_quietly().invalidate()
    }

    /// The same, but redisplays only what moves. A container calls it when one of its subviews has
    /// a new size.
    pub fn remeasure_quietly(self) -> Self {
        if let Some(above) = self.super_view() {
            above.rearrange();
        }
        if self.sizes_itself() {
            self.unlock()
        } else {
            self
        }
    }

    /// Has [`View::arrange`](super::View::arrange) called now, and after each change of the view's
    /// own size too.
    pub fn arrange_on_resize(self) -> Self {
        self.node(|node| node.arranges_on_resize = true);
        self.rearrange();
        self
    }

    /// Has [`View::arrange`](super::View::arrange) called, once nothing is lent out.
    pub(crate) fn rearrange(self) {
        if self.node(|node| std::mem::replace(&mut node.needs_arranging, true)) == Some(false) {
            self.ui.unarranged.borrow_mut().push(self.key);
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
        let id = self.id().as_any();
        self.ui.after_updates(move |ui| {
            for view in ui.view(id).with_ancestors().skip(levels_up) {
                let Some((object, name)) = view.object() else {
                    continue;
                };
                let reveal = || {
                    object
                        .try_borrow_mut()
                        .map(|mut object| object.reveal(view, ui.view(id)))
                };
                ui.contain("Revealing in", name, || ui.on_loan(reveal));
            }
        });
    }
}

impl Ui {
    /// Lays out what has been waiting for a clean point.
    pub(crate) fn settle_layout(&self) {
        self.unmeasured
            .take()
            .into_iter()
            .for_each(|key| _ = ViewRef::at(self, key).unlock());
        // Each pass goes one level up, so a view that asks again and again cannot hold the loop.
        for _ in 0..ViewRef::MAX_DEPTH {
            let views = self.unarranged.take();
            if views.is_empty() {
                return;
            }
            views
                .into_iter()
                .for_each(|key| ViewRef::at(self, key).arrange_now());
        }
    }
}

impl ViewRef<'_> {
    fn arrange_now(self) {
        self.node(|node| node.needs_arranging = false);
        let Some((object, name)) = self.object().filter(|_| !self.is_released()) else {
            return;
        };
        let arrange = || {
            object
                .try_borrow_mut()
                .map(|mut object| object.arrange(self))
        };
        if let Some(Err(_)) = self
            .ui
            .contain("Arranging", name, || self.ui.on_loan(arrange))
        {
            self.rearrange();
        }
    }
}
