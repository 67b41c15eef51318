//! Two views with a movable divider between them.

use mvc_core::{
    Canvas, Cursor, Description, Frame, IntoView, Path, Point, Rect, Role, Ui, View, ViewRef,
};

use super::{Axis, Child, child};
use crate::Kit;

/// The room that the divider takes.
const THICKNESS: f64 = 8.0;
/// From the middle of the grip that is drawn on the divider to either side of it.
const GRIP_RADIUS: f64 = 2.0;
/// What the user must leave of either side.
const LEAST_SIDE: f64 = 32.0;

/// Two views with a divider between them, which is dragged, or moved with the arrows.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn with_side_bar(side_bar: ViewId, main: ViewId) -> impl IntoView {
///     Splitter::columns(side_bar, main).at(0.25)
/// }
/// ```
#[must_use]
pub struct Splitter<'a> {
    first: Child<'a>,
    second: Child<'a>,
    view: SplitterView,
}

impl<'a> Splitter<'a> {
    /// `left` beside `right`.
    pub fn columns(left: impl IntoView + 'a, right: impl IntoView + 'a) -> Self {
        Self::new(Axis::Across, child(left), child(right))
    }

    /// `top` above `bottom`.
    pub fn rows(top: impl IntoView + 'a, bottom: impl IntoView + 'a) -> Self {
        Self::new(Axis::Down, child(top), child(bottom))
    }

    fn new(axis: Axis, first: Child<'a>, second: Child<'a>) -> Self {
        Self {
            first,
            second,
            view: SplitterView {
                axis,
                fraction: 0.5,
            },
        }
    }

    /// Sets the share that the first view starts with. By default a half.
    pub fn at(mut self, fraction: f64) -> Self {
        self.view.fraction = fraction.clamp(0.0, 1.0);
        self
    }
}

impl IntoView for Splitter<'_> {
    type View = SplitterView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, SplitterView> {
        let cursor = match self.view.axis {
            Axis::Across => Cursor::LeftRight,
            Axis::Down => Cursor::UpDown,
        };
        let view = ui.view(self.view);
        view.add_sub_view((self.first)(ui), Frame::FULL);
        view.add_sub_view(DividerView, Frame::FULL)
            .set_cursor(cursor);
        view.add_sub_view((self.second)(ui), Frame::FULL);
        view.read(|splitter| splitter.place_sub_views(view.as_any()));
        view
    }
}

/// The view that a [`Splitter`] makes. Its subviews are the first view, a [`DividerView`] and the
/// second view.
#[derive(Debug)]
pub struct SplitterView {
    axis: Axis,
    fraction: f64,
}

/// What a controller asks.
///
/// The controller is the divider's, whose super view is the splitter. It notes the
/// [`fraction`](Self::fraction) as a drag begins, and then sets it to that plus the
/// [share](Self::share_of) that the pointer has moved.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn nudge(view: ViewRef<'_, SplitterView>, offset: Point) {
///     view.perform(|splitter, view| {
///         let fraction = splitter.fraction() + splitter.share_of(view, offset);
///         splitter.set_fraction(view, fraction);
///     });
/// }
/// ```
impl SplitterView {
    /// Returns the share that the first view has.
    pub fn fraction(&self) -> f64 {
        self.fraction
    }

    /// Returns how far `offset`, in logical pixels, would move the divider, as a share of the
    /// whole. Only the part of it that runs the way that the divider moves counts.
    pub fn share_of(&self, view: ViewRef<'_>, offset: Point) -> f64 {
        self.along(offset) / self.along(view.inset_display_box().extent()).max(1.0)
    }

    /// Moves the divider, as far as leaves something of both views.
    pub fn set_fraction(&mut self, view: ViewRef<'_>, fraction: f64) {
        let least = self
            .share_of(view, Point::new(LEAST_SIDE, LEAST_SIDE))
            .min(0.5);
        self.fraction = fraction.max(least).min(1.0 - least);
        self.place_sub_views(view);
    }
}

/// Layout.
impl SplitterView {
    /// Returns the coordinate of `point` that runs the way that the divider moves.
    fn along(&self, point: Point) -> f64 {
        match self.axis {
            Axis::Across => point.x,
            Axis::Down => point.y,
        }
    }

    fn place_sub_views(&self, view: ViewRef<'_>) {
        // The frame between two fractions, inset by some pixels before and after.
        let band = |from: f64, to: f64, before: f64, after: f64| match self.axis {
            Axis::Across => Frame::columns(from, to).inset((before, 0, after, 0)),
            Axis::Down => Frame::rows(from, to).inset((0, before, 0, after)),
        };
        let half = THICKNESS / 2.0;
        let first = band(0.0, self.fraction, 0.0, half);
        let divider = band(self.fraction, self.fraction, -half, -half);
        let second = band(self.fraction, 1.0, half, 0.0);
        for (sub_view, frame) in view.sub_views().zip([first, divider, second]) {
            sub_view.set_frame(frame);
        }
    }
}

impl View for SplitterView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let join = |total: Point, size: Point| match self.axis {
            Axis::Across => Point::new(total.x + size.x, total.y.max(size.y)),
            Axis::Down => Point::new(total.x.max(size.x), total.y + size.y),
        };
        view.sub_views()
            .map(ViewRef::preferred_size)
            .fold(Point::ZERO, join)
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        view.remeasure_quietly();
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}

/// The middle subview of a [`SplitterView`], which the user drags.
#[derive(Debug)]
#[non_exhaustive]
pub struct DividerView;

impl View for DividerView {
    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(THICKNESS, THICKNESS)
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let fraction = view
            .super_view()
            .and_then(ViewRef::of_type)
            .map_or(0.0, |splitter| splitter.read(SplitterView::fraction));
        Description::new(Role::Splitter)
            .name("Divider")
            .level((fraction * 100.0).round(), 0.0..=100.0)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let area = view.display_box();
        let (color, half_length) = if kit.is_focused() {
            (kit.theme().accent, 32.0)
        } else {
            (kit.theme().quiet_text.with_alpha(130), 14.0)
        };
        let reach = if area.width() < area.height() {
            Point::new(GRIP_RADIUS, half_length)
        } else {
            Point::new(half_length, GRIP_RADIUS)
        };
        let grip = Rect::from_corners(area.center() - reach, area.center() + reach);
        let shape = Path::rounded_rect(grip, kit.radius(GRIP_RADIUS));
        canvas.in_display_coordinates().fill_path(&shape, color);
    }
}
