//! Where a view is: from its window, through its super views, to the display.

use mvc_graphics::{Insets, Point, Rect, Transformable, WindowingTransformation};

use super::{Frame, ViewHooks, ViewRef};

/// How a view is placed in its super view.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Placement {
    /// By a transformation of its own, as in Smalltalk.
    Fixed(WindowingTransformation),
    /// By a frame, from which its transformation is worked out.
    Framed(Frame),
}

impl Default for Placement {
    fn default() -> Self {
        Self::Fixed(WindowingTransformation::IDENTITY)
    }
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
        match self.as_any().fixed_mapping() {
            Some(mapping) => mapping.window,
            None => self.geometry().window,
        }
    }

    /// Returns the window that was set, if one was.
    pub(super) fn own_window(self) -> Option<Rect> {
        self.node(|node| node.window)?
    }

    /// Gives the view its own coordinates. In a frame they stretch to fill it; otherwise the
    /// transformation stays and the viewport follows.
    pub fn set_window(self, window: Rect) -> Self {
        if self.own_window() == Some(window) {
            return self;
        }
        self.reshape_node(|node| node.window = Some(window))
    }

    /// For a view in a frame: scales its window alike across and down, so that a circle stays
    /// round. The view then shows more than the window that was set, on two sides.
    pub fn keep_proportions(self) -> Self {
        self.reshape_node(|node| node.keeps_proportions = true)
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
        let window = self
            .own_window()
            .unwrap_or(Rect::from_extent(Point::ZERO, viewport.extent()));
        let transformation = WindowingTransformation::new(window, viewport);
        self.set_window(window)
            .set_placement(Placement::Fixed(transformation))
    }

    /// Makes the view fill `frame` from now on.
    pub fn set_frame(self, frame: Frame) -> Self {
        self.set_placement(Placement::Framed(frame))
    }

    /// Keeps the display box whole where it sticks out of the super view, as for what a scroller
    /// holds. It is still displayed only inside.
    pub fn keep_uncut(self) -> Self {
        self.reshape_node(|node| node.is_uncut = true)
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

    pub(super) fn placement(self) -> Placement {
        self.node(|node| node.placement).unwrap_or_default()
    }

    fn set_placement(self, placement: Placement) -> Self {
        if self.placement() == placement {
            return self;
        }
        self.reshape_node(|node| node.placement = placement)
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
        self.display_transformation()
            .apply(shape)
            .map_points(Point::rounded)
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
        self.as_any().topmost_sub_view_at(point.into())
    }

    /// Lets the pointer through to what is behind the view, except where one of its subviews is. It
    /// suits a clear layer over a window.
    pub fn let_pointer_through(self) -> Self {
        self.change_extras(|extras| extras.lets_pointer_through = true);
        ViewHooks::layout_changed(self.ui);
        self
    }

    /// The innermost view that shows at `point`: this one or one under it.
    pub fn view_at(self, point: impl Into<Point>) -> Option<ViewRef<'ui>> {
        let point = point.into();
        if !self.contains_point(point) {
            return None;
        }
        std::iter::successors(Some(self.as_any()), |view| view.sub_view_containing(point)).last()
    }
}

/// Locking. A locked view has its display geometry cached. Views lock and unlock themselves.
impl<V> ViewRef<'_, V> {
    /// Works out the display geometry now, if it is not cached.
    pub fn lock(self) -> Self {
        self.geometry();
        self
    }

    /// Returns whether the view takes its window from its subviews or its preferred size.
    pub(super) fn sizes_itself(self) -> bool {
        self.node_is(|node| node.window.is_none() && matches!(node.placement, Placement::Fixed(_)))
    }

    /// Drops the cached geometry of this view and all under it, and redisplays them.
    pub fn unlock(self) -> Self {
        self.reshape(|| ())
    }

    /// Whether the display geometry is cached.
    pub fn is_locked(self) -> bool {
        self.node_is(|node| node.geometry.is_some())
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
        if self.border() == widths {
            return self;
        }
        self.reshape_node(|node| node.border = widths)
    }
}
