//! The layout pass: working out where a view is, and caching that.
//!
//! It is lazy. A change only drops the cache, and the geometry is worked out again when something
//! asks for it.

use mvc_graphics::{Point, Rect, WindowingTransformation};
use smallvec::SmallVec;

use super::coordinates::Placement;
use super::{Frame, Node, ViewHooks, ViewRef};
use crate::base::Observation;

/// Where a view is. A view that has this cached is *locked*.
#[derive(Clone, Copy, Default)]
pub(super) struct Geometry {
    pub window: Rect,
    /// From the view's coordinates to its super view's.
    pub transformation: WindowingTransformation,
    pub to_display: WindowingTransformation,
    pub display_box: Rect,
    pub inset_display_box: Rect,
    /// What the views above let show. It is less than the display box only under an uncut view.
    pub shown_box: Rect,
    /// The part of that inside the border.
    pub shown_inside: Rect,
}

/// A view's window, and how that maps into its super view.
#[derive(Clone, Copy)]
pub(super) struct Mapping {
    pub window: Rect,
    pub transformation: WindowingTransformation,
}

// Dropping the cache.
impl<V> ViewRef<'_, V> {
    /// Makes a change that can move the view, repainting where it was and where it comes to be.
    pub(super) fn reshape(self, change: impl FnOnce()) -> Self {
        let before = self.as_any().outermost_affected();
        before.invalidate();
        change();
        self.as_any().finish_reshaping(before);
        self
    }

    /// The same, for a change to the view's own node.
    pub(super) fn reshape_node(self, change: impl FnOnce(&mut Node)) -> Self {
        self.reshape(|| {
            self.node(change);
        })
    }
}

impl ViewRef<'_> {
    /// `before` is the outermost view that was affected before the change.
    fn finish_reshaping(self, before: Self) {
        let after = self.outermost_affected();
        before.forget_geometry();
        after.forget_geometry();
        before.invalidate();
        after.invalidate();
        ViewHooks::layout_changed(self.ui);
        self.ui.notify(Observation::Changed);
    }

    /// Returns the outermost view that moves when this one does. A view that takes its window from
    /// its subviews moves with them.
    fn outermost_affected(self) -> Self {
        self.with_ancestors()
            .skip(1)
            .take_while(|view| view.sizes_itself())
            .last()
            .unwrap_or(self)
    }

    fn forget_geometry(self) {
        // No view under an unlocked one is locked.
        if !self.is_locked() {
            return;
        }
        self.node(|node| node.geometry = None);
        if self.node_is(|node| node.arranges_on_resize) {
            self.rearrange();
        }
        for sub_view in self.sub_views() {
            sub_view.forget_geometry();
        }
    }
}

// Working it out.
impl<V> ViewRef<'_, V> {
    /// Returns where the view is, and caches that. A view that has been freed is nowhere.
    pub(super) fn geometry(self) -> Geometry {
        self.as_any().cached_geometry()
    }
}

impl ViewRef<'_> {
    fn cached_geometry(self) -> Geometry {
        let Some(cached) = self.node(|node| node.geometry) else {
            return Geometry::default();
        };
        cached.unwrap_or_else(|| {
            let geometry = self.work_out_geometry();
            self.node(|node| node.geometry = Some(geometry));
            geometry
        })
    }

    fn work_out_geometry(self) -> Geometry {
        let parent = self.super_view().map(ViewRef::geometry);
        let Mapping {
            window,
            transformation,
        } = self
            .fixed_mapping()
            .unwrap_or_else(|| self.framed_mapping(parent));
        let parent_to_display = parent.map(|parent| parent.to_display).unwrap_or_default();
        let to_display = parent_to_display.compose(transformation);

        let mut display_box = to_display.apply(window).rounded().normalized();
        let mut shown_box = display_box;
        if let Some(parent) = parent {
            if self.node_is(|node| !node.is_uncut) {
                display_box = display_box.intersection(parent.inset_display_box);
            }
            shown_box = display_box.intersection(parent.shown_inside);
        }
        if !self.is_visible() {
            shown_box = Rect::default();
        }

        let inset_display_box = display_box.inset(self.border());
        Geometry {
            window,
            transformation,
            to_display,
            display_box,
            inset_display_box,
            shown_box,
            shown_inside: shown_box.intersection(inset_display_box),
        }
    }

    /// Returns the mapping of a view that is not in a frame. It owes nothing to the super view,
    /// which may therefore depend on it.
    pub(super) fn fixed_mapping(self) -> Option<Mapping> {
        let Placement::Fixed(transformation) = self.node(|node| node.placement)? else {
            return None;
        };
        let window = self
            .own_window()
            .or_else(|| self.sub_view_bounds())
            .unwrap_or_else(|| Rect::from_extent(Point::ZERO, self.preferred_size()));
        Some(Mapping {
            window,
            transformation,
        })
    }

    /// Returns what the subviews that are not in frames cover, plus the border.
    pub(crate) fn sub_view_bounds(self) -> Option<Rect> {
        let covered = self
            .sub_views()
            .filter_map(ViewRef::fixed_mapping)
            .map(|mapping| mapping.transformation.apply(mapping.window).normalized())
            .reduce(Rect::union)?;
        Some(covered.expanded(self.border()))
    }

    /// Returns the mapping of a view that is in a frame of `parent`, or of its surface.
    fn framed_mapping(self, parent: Option<Geometry>) -> Mapping {
        let frame = match self.placement() {
            Placement::Framed(frame) => frame,
            Placement::Fixed(_) => Frame::FULL,
        };
        let viewport = match parent {
            Some(parent) => {
                let whole = parent.to_display.apply(parent.window).normalized();
                parent.to_display.apply_inverse(frame.of(whole))
            }
            None => frame.of(Rect::from_extent(Point::ZERO, self.room_for_top_view())),
        };

        let mut window = self
            .own_window()
            .unwrap_or(Rect::from_extent(Point::ZERO, viewport.extent()));
        if self.node_is(|node| node.keeps_proportions) {
            let on_display = parent.map_or(viewport, |parent| parent.to_display.apply(viewport));
            window = widened_to_shape_of(window, on_display.normalized());
        }
        Mapping {
            window,
            transformation: WindowingTransformation::new(window, viewport),
        }
    }

    /// Returns the size of the view's surface or, while it shows on none, its preferred size.
    fn room_for_top_view(self) -> Point {
        self.surface()
            .and_then(|id| self.ui.with_surface(id, |surface| surface.size))
            .unwrap_or_else(|| self.preferred_size())
    }
}

/// Widens `window` about its middle until it has the proportions of `shape`. A window can be
/// flipped, and stays so.
fn widened_to_shape_of(window: Rect, shape: Rect) -> Rect {
    if shape.is_empty() {
        return window;
    }
    let across = (window.width() / shape.width()).abs();
    let down = (window.height() / shape.height()).abs();
    let units_to_a_pixel = across.max(down);
    let half = shape.extent() * (units_to_a_pixel / 2.0);
    let half = Point::new(
        half.x.copysign(window.width()),
        half.y.copysign(window.height()),
    );
    Rect::from_corners(window.center() - half, window.center() + half)
}

// Searching the cache. One borrow of the table serves all subviews, as there can be very many.
impl ViewRef<'_> {
    /// Returns the subviews that may show in `area`, first to last.
    pub(super) fn sub_views_in(self, area: Rect) -> SmallVec<[Self; 4]> {
        let nodes = self.ui.views.nodes.borrow();
        let Some(own) = nodes.get(self.key) else {
            return SmallVec::new();
        };
        let may_show = |node: &Node| {
            cached_shown_box(node).is_none_or(|shown| !shown.intersection(area).is_empty())
        };
        own.sub_views
            .iter()
            .filter(|&key| nodes.get(key).is_some_and(may_show))
            .map(|key| self.other(key))
            .collect()
    }

    /// Returns the last subview that shows at `point`.
    pub(super) fn topmost_sub_view_at(self, point: Point) -> Option<Self> {
        let nodes = self.ui.views.nodes.borrow();
        let may_contain_point =
            |node: &Node| cached_shown_box(node).is_none_or(|shown| shown.contains(point));
        let candidate = nodes
            .get(self.key)?
            .sub_views
            .iter()
            .rfind(|&key| nodes.get(key).is_none_or(may_contain_point))?;
        // Working out an unlocked view's place can run its code, so the borrow ends here.
        drop(nodes);

        let candidate = self.other(candidate);
        if candidate.is_locked() && !candidate.is_clear_at(point) {
            Some(candidate)
        } else {
            self.sub_views()
                .rfind(|view| view.contains_point(point) && !view.is_clear_at(point))
        }
    }

    /// Returns whether it [lets the pointer through](Self::let_pointer_through) at `point`.
    fn is_clear_at(self, point: Point) -> bool {
        self.extras(|extras| extras.lets_pointer_through) == Some(true)
            && self.topmost_sub_view_at(point).is_none()
    }
}

fn cached_shown_box(node: &Node) -> Option<Rect> {
    Some(node.geometry.as_ref()?.shown_box)
}
