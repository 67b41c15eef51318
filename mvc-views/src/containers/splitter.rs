//! Two views with a movable divider between them.

use mvc_core::{
    AnyModel, Cursor, Frame, IntoView, Limits, Model, Point, Ui, Update, View, ViewRef,
};

use super::divider::THICKNESS;
use super::span::Position;
use super::{Axis, Child, DividerPlace, DividerView, child};

/// What the user must leave of either side.
const LEAST_SIDE: f64 = 32.0;

/// Two views with a divider between them, which is dragged, or moved with the arrows. It stops at
/// the [limits](crate::Sizable::with_width) of either view. While one is hidden, the other has all
/// the room.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn with_side_bar(side_bar: ViewId, main: ViewId) -> impl IntoView {
///     Splitter::columns(side_bar.with_width(120..=320), main).first_size(180)
/// }
/// ```
#[must_use]
pub struct Splitter<'a> {
    first: Child<'a>,
    second: Child<'a>,
    axis: Axis,
    place: DividerPlace,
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
            axis,
            place: DividerPlace::Fraction(0.5),
        }
    }

    /// Sets the share that the first view starts with, and keeps in a resize. By default a half.
    pub fn at(mut self, fraction: f64) -> Self {
        self.place = DividerPlace::Fraction(fraction.clamp(0.0, 1.0));
        self
    }

    /// Sets the size that the first view starts with, in logical pixels. A resize then changes only
    /// the second.
    pub fn first_size(mut self, size: impl Into<f64>) -> Self {
        self.place = DividerPlace::FirstSize(size.into());
        self
    }

    /// Sets the size that the second view starts with, in logical pixels. A resize then changes
    /// only the first.
    pub fn second_size(mut self, size: impl Into<f64>) -> Self {
        self.place = DividerPlace::SecondSize(size.into());
        self
    }
}

impl IntoView for Splitter<'_> {
    type View = SplitterView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, SplitterView> {
        let cursor = match self.axis {
            Axis::Across => Cursor::LeftRight,
            Axis::Down => Cursor::UpDown,
        };
        let place = ui.model(self.place);
        let view = ui.view(SplitterView {
            axis: self.axis,
            place,
            starting_place: self.place,
            fraction: self.place.position().fraction,
            measured_size: Point::ZERO,
            is_closed_up: false,
            follows_room: false,
        });
        view.add_sub_view((self.first)(ui), Frame::FULL);
        view.add_sub_view(DividerView, Frame::FULL)
            .set_cursor(cursor);
        view.add_sub_view((self.second)(ui), Frame::FULL);
        view.perform(SplitterView::place_sub_views);
        view.on_release(move |ui| place.free(ui))
    }
}

/// The view that a [`Splitter`] makes. Its subviews are the first view, a [`DividerView`] and the
/// second view.
#[derive(Debug)]
pub struct SplitterView {
    axis: Axis,
    place: Model<DividerPlace>,
    /// The preferred size goes by this, so that a drag does not move the views around the splitter.
    starting_place: DividerPlace,
    /// Where the divider shows, within the limits.
    fraction: f64,
    /// The preferred size, as it was when the splitter was last arranged.
    measured_size: Point,
    /// Whether one of the two views is hidden, and the divider with it.
    is_closed_up: bool,
    /// Whether it is laid out again at each resize.
    follows_room: bool,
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
    /// Returns the splitter's model, which is where the divider was last put. Set it to move the
    /// divider, and depend on it to hear of each move. It is freed with the splitter.
    ///
    /// A resize does not change it. If there is too little room, the divider shows elsewhere until
    /// there is enough again.
    pub fn place(&self) -> Model<DividerPlace> {
        self.place
    }

    /// Returns the share that the first view has.
    pub fn fraction(&self) -> f64 {
        self.fraction
    }

    /// Returns how far `offset`, in logical pixels, would move the divider, as a share of the
    /// whole. Only the part of it that runs the way that the divider moves counts.
    pub fn share_of(&self, view: ViewRef<'_>, offset: Point) -> f64 {
        self.along(offset) / self.along(view.inset_display_box().extent()).max(1.0)
    }

    /// Moves the divider, as far as the limits of both views allow and leaves something of each.
    pub fn set_fraction(&mut self, view: ViewRef<'_>, fraction: f64) {
        let Ok(old) = self.place.try_read(view, |place| *place) else {
            return;
        };
        let least = self
            .share_of(view, Point::new(LEAST_SIDE, LEAST_SIDE))
            .min(0.5);
        let mut fraction = fraction.max(least).min(1.0 - least);
        let room = self.along(view.room()).max(1.0);
        if let Some(sides) = self.limits_of_sides(view) {
            fraction = within_limits(fraction * room, room, sides) / room;
        }

        let new = old.moved_to(fraction, room);
        if new != old {
            self.place.set(view, new);
        }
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

    fn limits_of(&self, side: ViewRef<'_>) -> Limits {
        match self.axis {
            Axis::Across => side.sizing().width,
            Axis::Down => side.sizing().height,
        }
    }

    /// Returns the limits of the two views, if either has any.
    fn limits_of_sides(&self, view: ViewRef<'_>) -> Option<[Limits; 2]> {
        let [first, _, second] = parts_of(view)?;
        let limits = [first, second].map(|side| self.limits_of(side));
        (limits != [Limits::NONE; 2]).then_some(limits)
    }

    fn place_sub_views(&mut self, view: ViewRef<'_>) {
        let Ok(place) = self.place.try_read(view, |place| *place) else {
            return;
        };
        let middle = self.fit_divider(view, place);
        if let Some([first, divider, second]) = parts_of(view) {
            let is_closed_up = has_hidden_side(view);
            if self.is_closed_up != is_closed_up {
                self.is_closed_up = is_closed_up;
                divider.set_visible(!is_closed_up);
            }
            if is_closed_up {
                first.set_frame(Frame::FULL);
                second.set_frame(Frame::FULL);
                return;
            }
        }

        // The frame between two fractions, inset by some pixels before and after.
        let band = |from: f64, to: f64, before: f64, after: f64| match self.axis {
            Axis::Across => Frame::columns(from, to).inset((before, 0, after, 0)),
            Axis::Down => Frame::rows(from, to).inset((0, before, 0, after)),
        };
        let Position { fraction, pixels } = middle;
        let half = THICKNESS / 2.0;
        let first = band(0.0, fraction, 0.0, half - pixels);
        let divider = band(fraction, fraction, pixels - half, -pixels - half);
        let second = band(fraction, 1.0, pixels + half, 0.0);
        for (sub_view, frame) in view.sub_views().zip([first, divider, second]) {
            sub_view.set_frame(frame);
        }
    }

    /// Returns where the middle of the divider shows: at `place`, or as near as the room and the
    /// limits allow. It notes that as the fraction.
    fn fit_divider(&mut self, view: ViewRef<'_>, place: DividerPlace) -> Position {
        let wanted = place.position();
        let sides = self.limits_of_sides(view);
        if sides.is_none() && matches!(place, DividerPlace::Fraction(_)) {
            self.fraction = wanted.fraction;
            return wanted;
        }
        if !self.follows_room {
            self.follows_room = true;
            view.arrange_on_resize();
        }

        let room = self.along(view.room()).max(1.0);
        let least = LEAST_SIDE.min(room / 2.0);
        let wanted_offset = wanted.fraction * room + wanted.pixels;
        let mut offset = wanted_offset.clamp(least, room - least);
        if let Some(sides) = sides {
            offset = within_limits(offset, room, sides);
        }
        self.fraction = offset / room;
        wanted.plus(offset - wanted_offset)
    }
}

/// Returns the first view, the divider and the second view, unless one has been taken away.
fn parts_of(splitter: ViewRef<'_>) -> Option<[ViewRef<'_>; 3]> {
    let mut parts = splitter.sub_views();
    Some([parts.next()?, parts.next()?, parts.next()?])
}

fn has_hidden_side(splitter: ViewRef<'_>) -> bool {
    parts_of(splitter).is_some_and(|[first, _, second]| !first.is_visible() || !second.is_visible())
}

/// Returns the place for the middle of the divider that is nearest to `offset`, and keeps both
/// sides within their limits. If none does, the limits of the first side win.
fn within_limits(offset: f64, room: f64, [first, second]: [Limits; 2]) -> f64 {
    let half = THICKNESS / 2.0;
    let for_both = (room - THICKNESS).max(0.0);
    let second_size = second.apply(room - offset - half);
    first.apply(for_both - second_size).min(for_both) + half
}

impl View for SplitterView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.place.into())
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        self.place_sub_views(view);
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let mut length = 0.0;
        let mut breadth = 0.0_f64;
        for (index, part) in view.sub_views().enumerate() {
            if part.is_visible() {
                let size = part.preferred_size();
                length += match (index, self.starting_place) {
                    (0, DividerPlace::FirstSize(kept)) | (2, DividerPlace::SecondSize(kept)) => {
                        self.limits_of(part).apply(kept.max(0.0))
                    }
                    _ => self.along(size),
                };
                breadth = breadth.max(self.along(Point::new(size.y, size.x)));
            }
        }
        match self.axis {
            Axis::Across => Point::new(length, breadth),
            Axis::Down => Point::new(breadth, length),
        }
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        self.place_sub_views(view);
        // Only a new size is passed on. The view above may answer by resizing this one.
        let size = self.preferred_size(view);
        if self.measured_size != size {
            self.measured_size = size;
            view.remeasure_quietly();
        }
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
