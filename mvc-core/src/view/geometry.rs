//! Working out where a view is, and caching that.

use mvc_graphics::{Point, Rect, WindowingTransformation};
use smallvec::SmallVec;

use super::layout::Placement;
use super::{Frame, Node, ViewKey, ViewRef};

/// What is cached while a view is locked.
#[derive(Clone, Copy, Default)]
pub(crate) struct Geometry {
    pub window: Rect,
    pub transformation: WindowingTransformation,
    pub to_display: WindowingTransformation,
    pub display_box: Rect,
    pub inset_display_box: Rect,
    /// What the views above let show. It is less than the display box only under an uncut view.
    pub shown_box: Rect,
    pub shown_inside: Rect,
}

impl<V> ViewRef<'_, V> {
    /// Makes a change that can move the view, repainting where it was and where it comes to be.
    pub(crate) fn reshape<R>(self, change: impl FnOnce() -> R) -> Self {
        let before = self.as_any().outermost_affected().invalidate();
        change();
        self.as_any().finish_reshaping(before);
        self
    }

    pub(crate) fn geometry(self) -> Geometry {
        self.as_any().cached_geometry()
    }
}

impl<'ui> ViewRef<'ui> {
    /// The subviews that may show in `area`, first to last. One borrow serves them all, as there
    /// can be very many.
    pub(crate) fn sub_views_in(self, area: Rect) -> SmallVec<[Self; 4]> {
        let views = self.ui.views.borrow();
        let is_elsewhere = |node: &Node| {
            node.geometry
                .as_ref()
                .is_some_and(|it| it.shown_box.intersection(area).is_empty())
        };
        let all = views
            .get(self.key)
            .into_iter()
            .flat_map(|node| node.sub_views.iter());
        all.filter(|&key| !views.get(key).is_none_or(is_elsewhere))
            .map(|key| self.other(key))
            .collect()
    }

    pub(super) fn topmost_sub_view_at(self, point: Point) -> Option<Self> {
        let views = self.ui.views.borrow();
        let shown_box = |key: ViewKey| Some(views.get(key)?.geometry.as_ref()?.shown_box);
        let contains = |&key: &ViewKey| shown_box(key).is_none_or(|shown| shown.contains(point));
        let found = views.get(self.key)?.sub_views.iter().rfind(contains)?;
        let is_known = shown_box(found).is_some();
        drop(views);
        // Working out an unlocked view's place can run its code, which the table must not be
        // borrowed for.
        if is_known {
            Some(self.other(found))
        } else {
            self.sub_views().rfind(|view| view.contains_point(point))
        }
    }

    fn finish_reshaping(self, before: Self) {
        let after = self.outermost_affected();
        before.forget_geometry();
        after.forget_geometry();
        before.invalidate();
        after.invalidate();
        self.ui.input.layout_changed();
        self.ui.note_change();
    }

    /// A view that takes its window from its subviews moves when they do.
    fn outermost_affected(self) -> ViewRef<'ui> {
        self.with_ancestors()
            .skip(1)
            .take_while(|view| view.sizes_itself())
            .last()
            .unwrap_or(self)
    }

    fn forget_geometry(self) {
        if self.node(|node| node.geometry.take()).flatten().is_some() {
            if self.node(|node| node.arranges_on_resize) == Some(true) {
                self.rearrange();
            }
            self.sub_views().for_each(ViewRef::forget_geometry);
        }
    }

    fn cached_geometry(self) -> Geometry {
        match self.node(|node| node.geometry) {
            None => Geometry::default(),
            Some(Some(geometry)) => geometry,
            Some(None) => {
                let geometry = self.work_out_geometry();
                self.node(|node| node.geometry = Some(geometry));
                geometry
            }
        }
    }

    fn work_out_geometry(self) -> Geometry {
        let parent = self.super_view().map(ViewRef::geometry);
        let outer = parent.map(|parent| parent.to_display).unwrap_or_default();
        let (window, transformation) = self
            .fixed_layout()
            .unwrap_or_else(|| self.framed_layout(parent));
        let to_display = outer.compose(transformation);
        let whole = to_display.apply(window).rounded().normalized();
        let cutter = parent.filter(|_| self.node(|node| node.is_uncut) == Some(false));
        let display_box =
            cutter.map_or(whole, |parent| whole.intersection(parent.inset_display_box));
        let shown_box = match parent {
            _ if !self.is_visible() => Rect::default(),
            Some(parent) => display_box.intersection(parent.shown_inside),
            None => display_box,
        };
        let inset_display_box = display_box.inset(self.border());
        let shown_inside = shown_box.intersection(inset_display_box);
        Geometry {
            window,
            transformation,
            to_display,
            display_box,
            inset_display_box,
            shown_box,
            shown_inside,
        }
    }

    /// The window and transformation of a view that is not in a frame. They owe nothing to its
    /// super view, which may therefore depend on them.
    pub(super) fn fixed_layout(self) -> Option<(Rect, WindowingTransformation)> {
        let (window, Placement::Fixed(transformation)) =
            self.node(|node| (node.window, node.placement))?
        else {
            return None;
        };
        let preferred = || Rect::from_extent(Point::ZERO, self.preferred_size());
        Some((
            window
                .or_else(|| self.sub_view_bounds())
                .unwrap_or_else(preferred),
            transformation,
        ))
    }

    /// What the subviews that are not in frames cover, plus the border.
    pub(crate) fn sub_view_bounds(self) -> Option<Rect> {
        let viewports = self
            .sub_views()
            .filter_map(ViewRef::fixed_layout)
            .map(|(window, map)| map.apply(window).normalized());
        viewports
            .reduce(Rect::union)
            .map(|bounds| bounds.expanded(self.border()))
    }

    fn framed_layout(self, parent: Option<Geometry>) -> (Rect, WindowingTransformation) {
        let frame = if let Placement::Framed(frame) = self.placement() {
            frame
        } else {
            Frame::FULL
        };
        let viewport = match parent {
            Some(parent) => parent
                .to_display
                .apply_inverse(frame.of(parent.to_display.apply(parent.window).normalized())),
            None => frame.of(Rect::from_extent(
                Point::ZERO,
                self.surface_size().unwrap_or_else(|| self.preferred_size()),
            )),
        };
        let window = self
            .node(|node| node.window)
            .flatten()
            .unwrap_or(Rect::from_extent(Point::ZERO, viewport.extent()));
        let shape = parent
            .map_or(viewport, |parent| parent.to_display.apply(viewport))
            .normalized();
        let keeps_proportions = self.node(|node| node.keeps_proportions) == Some(true);
        let window = if keeps_proportions {
            widened_to_shape_of(window, shape)
        } else {
            window
        };
        (window, WindowingTransformation::new(window, viewport))
    }
}

/// About its middle. A window can be flipped, and stays so.
fn widened_to_shape_of(window: Rect, shape: Rect) -> Rect {
    let units_to_a_pixel = (window.width() / shape.width())
        .abs()
        .max((window.height() / shape.height()).abs());
    let half = shape.extent() * (units_to_a_pixel / 2.0);
    let half = Point::new(
        half.x.copysign(window.width()),
        half.y.copysign(window.height()),
    );
    if shape.is_empty() {
        window
    } else {
        Rect::from_corners(window.center() - half, window.center() + half)
    }
}
