//! Where a view is: from its window, through its super views, to the display.

use super::{Frame, ViewRef};
use crate::geometry::{Insets, Point, Rect, Transformable, WindowingTransformation};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Placement {
    Fixed(WindowingTransformation),
    Framed(Frame),
}

impl Default for Placement {
    fn default() -> Self {
        Self::Fixed(WindowingTransformation::IDENTITY)
    }
}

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

/// Placing. A view's *window* is the rectangle of its own coordinates that it shows. Its
/// *transformation* maps that onto its *viewport*, in the coordinates of its super view.
impl<V> ViewRef<'_, V> {
    /// The view's own coordinates.
    ///
    /// Unless one is set, a view in a [`Frame`] has its super view's units with the origin at its
    /// own top left; so where no view sets a window, all work in logical pixels. A view that is not
    /// in a frame takes what its subviews cover, plus its border, or else its preferred size.
    pub fn window(self) -> Rect {
        self.fixed_layout().map_or_else(|| self.geometry().window, |(window, _)| window)
    }

    /// Gives the view its own coordinates. In a frame they stretch to fill it; otherwise the
    /// transformation stays and the viewport follows.
    pub fn set_window(self, window: Rect) -> Self {
        if self.node(|node| node.window) == Some(Some(window)) {
            return self;
        }
        self.reshape(|| self.node(|node| node.window = Some(window)))
    }

    /// From the view's coordinates to its super view's.
    pub fn transformation(self) -> WindowingTransformation {
        match self.placement() {
            Placement::Fixed(transformation) => transformation,
            Placement::Framed(_) => self.geometry().transformation,
        }
    }

    /// Sets the transformation. A view in a frame leaves it, and keeps its window.
    pub fn set_transformation(self, transformation: WindowingTransformation) -> Self {
        if let Placement::Framed(_) = self.placement() {
            self.set_window(self.window());
        }
        self.set_placement(Placement::Fixed(transformation))
    }

    /// The window in the super view's coordinates.
    pub fn viewport(self) -> Rect {
        self.transformation().apply(self.window())
    }

    /// Maps the window onto `viewport`. A view with no window set keeps its super view's units.
    pub fn set_viewport(self, viewport: Rect) -> Self {
        let window =
            self.node(|node| node.window).flatten().unwrap_or(Rect::from_extent(Point::ZERO, viewport.extent()));
        self.set_window(window).set_placement(Placement::Fixed(WindowingTransformation::new(window, viewport)))
    }

    /// Makes the view fill `frame` from now on.
    pub fn set_frame(self, frame: Frame) -> Self {
        self.set_placement(Placement::Framed(frame))
    }

    /// Keeps the display box whole where it sticks out of the super view, as for what a scroller
    /// holds. It is still displayed only inside.
    pub fn keep_uncut(self) -> Self {
        self.reshape(|| self.node(|node| node.is_uncut = true))
    }

    /// Moves the view, in its super view's units.
    pub fn translate_by(self, offset: impl Into<Point>) -> Self {
        self.set_transformation(self.transformation().translate_by(offset))
    }

    /// Magnifies the view about its super view's origin.
    pub fn scale_by(self, factor: impl Into<Point>) -> Self {
        self.set_transformation(self.transformation().scale_by(factor))
    }

    /// Moves the view so that what was at `point` in its super view is at `with`.
    pub fn align(self, point: impl Into<Point>, with: impl Into<Point>) -> Self {
        self.set_transformation(self.transformation().align(point, with))
    }

    fn placement(self) -> Placement {
        self.node(|node| node.placement).unwrap_or_default()
    }

    fn set_placement(self, placement: Placement) -> Self {
        if self.placement() == placement {
            return self;
        }
        self.reshape(|| self.node(|node| node.placement = placement))
    }
}

/// Display coordinates: logical pixels from the top left of the native window.
impl<'ui, V> ViewRef<'ui, V> {
    /// From the view's coordinates to the display's, through all its super views.
    pub fn display_transformation(self) -> WindowingTransformation {
        self.geometry().to_display
    }

    /// A point or rectangle of the view on the display, rounded and not clipped.
    pub fn display_transform<T: Transformable>(self, shape: T) -> T {
        self.display_transformation().apply(shape).map_points(Point::rounded)
    }

    /// A point or rectangle of the display in the view's coordinates, unrounded.
    pub fn inverse_display_transform<T: Transformable>(self, shape: T) -> T {
        self.display_transformation().apply_inverse(shape)
    }

    /// Where the view is, border included, cut to the inside of its super view.
    pub fn display_box(self) -> Rect {
        self.geometry().display_box
    }

    /// The display box less the border.
    pub fn inset_display_box(self) -> Rect {
        self.geometry().inset_display_box
    }

    /// The part of the display box that is neither hidden nor scrolled out of sight.
    pub fn shown_box(self) -> Rect {
        self.geometry().shown_box
    }

    /// Whether `point`, in display coordinates, is in the part of the display box that shows.
    pub fn contains_point(self, point: impl Into<Point>) -> bool {
        self.shown_box().contains(point)
    }

    /// The topmost direct subview that contains `point`.
    pub fn sub_view_containing(self, point: impl Into<Point>) -> Option<ViewRef<'ui>> {
        let point = point.into();
        self.sub_views().rfind(|view| view.contains_point(point))
    }

    /// The innermost view that shows at `point`: this one or one under it.
    pub fn view_at(self, point: impl Into<Point>) -> Option<ViewRef<'ui>> {
        let point = point.into();
        let outermost = self.contains_point(point).then(|| self.as_any());
        std::iter::successors(outermost, |view| view.sub_view_containing(point)).last()
    }
}

/// Locking. A locked view has its display geometry cached. Views lock and unlock themselves.
impl<'ui, V> ViewRef<'ui, V> {
    /// Works out the display geometry now, if it is not cached.
    pub fn lock(self) -> Self {
        self.geometry();
        self
    }

    pub(super) fn sizes_itself(self) -> bool {
        self.node(|node| node.window.is_none() && matches!(node.placement, Placement::Fixed(_))) == Some(true)
    }

    /// Drops the cached geometry of this view and all under it, and redisplays them.
    pub fn unlock(self) -> Self {
        self.reshape(|| ())
    }

    /// Whether the display geometry is cached.
    pub fn is_locked(self) -> bool {
        self.node(|node| node.geometry.is_some()).unwrap_or(false)
    }

    /// Makes a change that can move the view, repainting where it was and where it comes to be.
    pub(crate) fn reshape<R>(self, change: impl FnOnce() -> R) -> Self {
        let before = self.outermost_affected();
        before.invalidate();
        change();
        let after = self.outermost_affected();
        before.forget_geometry();
        after.forget_geometry();
        before.invalidate();
        after.invalidate();
        self.ui.input.layout_changed();
        self.ui.note_change();
        self
    }

    /// A view that takes its window from its subviews moves when they do.
    fn outermost_affected(self) -> ViewRef<'ui> {
        self.with_ancestors().skip(1).take_while(|view| view.sizes_itself()).last().unwrap_or(self.as_any())
    }

    fn forget_geometry(self) {
        if self.node(|node| node.geometry.take()).flatten().is_some() {
            if self.node(|node| node.arranges_on_resize) == Some(true) {
                self.rearrange();
            }
            self.sub_views().for_each(ViewRef::forget_geometry);
        }
    }

    pub(crate) fn geometry(self) -> Geometry {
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
        let (window, transformation) = self.fixed_layout().unwrap_or_else(|| self.framed_layout(parent));
        let to_display = outer.compose(transformation);
        let whole = to_display.apply(window).rounded().normalized();
        let cutter = parent.filter(|_| self.node(|node| node.is_uncut) == Some(false));
        let display_box = cutter.map_or(whole, |parent| whole.intersection(parent.inset_display_box));
        let shown_box = match parent {
            _ if !self.is_visible() => Rect::default(),
            Some(parent) => display_box.intersection(parent.shown_inside),
            None => display_box,
        };
        let inset_display_box = display_box.inset(self.border());
        let shown_inside = shown_box.intersection(inset_display_box);
        Geometry { window, transformation, to_display, display_box, inset_display_box, shown_box, shown_inside }
    }

    /// The window and transformation of a view that is not in a frame. They owe nothing to its
    /// super view, which may therefore depend on them.
    fn fixed_layout(self) -> Option<(Rect, WindowingTransformation)> {
        let (window, Placement::Fixed(transformation)) = self.node(|node| (node.window, node.placement))? else {
            return None;
        };
        let preferred = || Rect::from_extent(Point::ZERO, self.preferred_size());
        Some((window.or_else(|| self.sub_view_bounds()).unwrap_or_else(preferred), transformation))
    }

    /// What the subviews that are not in frames cover, plus the border.
    pub(crate) fn sub_view_bounds(self) -> Option<Rect> {
        let viewports =
            self.sub_views().filter_map(ViewRef::fixed_layout).map(|(window, map)| map.apply(window).normalized());
        viewports.reduce(Rect::union).map(|bounds| bounds.expanded(self.border()))
    }

    fn framed_layout(self, parent: Option<Geometry>) -> (Rect, WindowingTransformation) {
        let frame = if let Placement::Framed(frame) = self.placement() { frame } else { Frame::FULL };
        let viewport = match parent {
            Some(parent) => {
                parent.to_display.apply_inverse(frame.of(parent.to_display.apply(parent.window).normalized()))
            }
            None => {
                frame.of(Rect::from_extent(Point::ZERO, self.surface_size().unwrap_or_else(|| self.preferred_size())))
            }
        };
        let window =
            self.node(|node| node.window).flatten().unwrap_or(Rect::from_extent(Point::ZERO, viewport.extent()));
        (window, WindowingTransformation::new(window, viewport))
    }
}

/// The border.
impl<V> ViewRef<'_, V> {
    /// Its widths in logical pixels. It lies inside the display box and does not shift coordinates.
    pub fn border(self) -> Insets {
        self.node(|node| node.border).unwrap_or_default()
    }

    /// Sets its widths.
    pub fn set_border(self, widths: impl Into<Insets>) -> Self {
        let widths = widths.into();
        if self.border() == widths { self } else { self.reshape(|| self.node(|node| node.border = widths)) }
    }
}
