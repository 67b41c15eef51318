//! Which view has the cursor.

use std::cell::Cell;

use mvc_graphics::Point;

use super::InputHooks;
use super::state::Offer;
use crate::Ui;
use crate::base::ViewKey;
use crate::view::{SurfaceId, ViewRef};

/// Saves searching the tree each time that a controller asks.
#[derive(Default)]
pub(super) struct TargetCache {
    /// Kept for as long as the state lasts.
    target: Cell<Option<CachedTarget>>,
    /// Kept until the layout changes.
    last_hit: Cell<Option<Hit>>,
}

/// The innermost view that has the cursor, if any has.
#[derive(Clone, Copy)]
struct CachedTarget(Option<ViewKey>);

/// A place of the pointer, and the view under it.
#[derive(Clone, Copy)]
struct Hit {
    surface: SurfaceId,
    position: Point,
    view: Option<ViewKey>,
}

impl TargetCache {
    pub(super) fn forget_target(&self) {
        self.target.set(None);
    }

    pub(super) fn forget_view_under_pointer(&self) {
        self.last_hit.set(None);
    }
}

impl Ui {
    /// Returns the innermost view that the present state is meant for.
    pub(crate) fn input_target(&self) -> Option<ViewKey> {
        let cache = &self.input.target.target;
        if let Some(CachedTarget(view)) = cache.get() {
            return view;
        }
        let view = self.find_input_target();
        cache.set(Some(CachedTarget(view)));
        view
    }

    fn find_input_target(&self) -> Option<ViewKey> {
        // Control climbs to the top, or to the pop-up, where that turn can start.
        if self.input.is_turn_due() {
            return self.innermost_pop_up().map(|pop_up| pop_up.key);
        }
        let typing_into = self.input.state.borrow().typing_into;
        let target =
            typing_into.or_else(|| Some(self.view_with_pointer()?.nearest_available().key));
        let Some(pop_up) = self.innermost_pop_up() else {
            return target;
        };
        // A pop-up also gets the input that is outside it.
        let inside = target.filter(|&view| pop_up.encloses(view));
        Some(inside.unwrap_or(pop_up.key))
    }

    /// Returns the view under the pointer or, for a turn of the wheel, the one that its run began
    /// in.
    fn view_with_pointer(&self) -> Option<ViewRef<'_>> {
        let state = self.input.state.borrow();
        if let Some(Offer::Wheel(_)) = state.offer
            && let Some(run) = state.wheel_run
        {
            return Some(ViewRef::at(self, run.view));
        }
        drop(state);
        self.view_under_pointer()
    }

    /// Returns the innermost view that shows under the pointer.
    pub(crate) fn view_under_pointer(&self) -> Option<ViewRef<'_>> {
        let pointer = self.input.state.borrow().pointer;
        let surface = pointer.surface?;
        let position = pointer.position;

        let cache = &self.input.target.last_hit;
        if let Some(hit) = cache.get()
            && hit.surface == surface
            && hit.position == position
        {
            return hit.view.map(|key| ViewRef::at(self, key));
        }
        let found = InputHooks::view_at(self, surface, position);
        let view = found.map(|view| view.key);
        cache.set(Some(Hit {
            surface,
            position,
            view,
        }));
        found
    }
}

impl<V> ViewRef<'_, V> {
    /// Returns whether the pointer is over this view or one under it, where nothing covers that.
    pub fn is_under_pointer(self) -> bool {
        let innermost = self.ui.view_under_pointer();
        innermost.is_some_and(|innermost| self.as_any().encloses(innermost.key))
    }
}
