//! Sliders.

use std::fmt;
use std::ops::RangeInclusive;

use mvc_core::{
    AnyModel, Binding, Canvas, Description, Path, Point, Rect, Refusal, Role, Stretch, Update,
    View, ViewRef,
};

use super::{LENGTH, Number, display_track};
use crate::Kit;
use crate::adaptor::{BoundSubject, Query, Request};
use crate::kit::{Edge, as_fraction, square_at};

const KNOB_SIZE: f64 = 18.0;
/// The width of the ring around the knob, which shows that the slider is focused.
const RING_WIDTH: f64 = 3.0;
const TRACK_THICKNESS: f64 = 4.0;
/// How many steps cross the range of a slider that has no step of its own.
const DEFAULT_STEPS: f64 = 100.0;

/// A knob to drag along a track. The arrows move it a step, Page Up and Page Down ten, and Home and
/// End to the ends. The model hears all through a drag, which Escape takes back.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn rating(stars: Model<u8>) -> impl IntoView {
///     Row::new().with(SliderView::on(stars, 1..=5)).with(DisplayTextView::on(stars))
/// }
/// ```
#[must_use]
pub struct SliderView {
    model: AnyModel,
    get: Query<(), f64>,
    set: Request<f64>,
    subject: Box<dyn BoundSubject>,
    range: RangeInclusive<f64>,
    /// The distance between the values that it can take, unless it can take any.
    step: Option<f64>,
    /// Whether the model's value is an integer.
    is_whole: bool,
    value: f64,
}

impl SliderView {
    /// A slider for `value`, within `range`. For a whole number it moves in steps of 1.
    ///
    /// # Panics
    /// If the range is empty or not finite.
    #[track_caller]
    pub fn on<N: Number>(value: impl Into<Binding<N>>, range: RangeInclusive<N>) -> Self {
        let range = range.start().to_f64()..=range.end().to_f64();
        assert!(
            (range.end() - range.start()).is_finite() && !range.is_empty(),
            "a slider cannot have the range {range:?}"
        );
        let binding: Binding<N> = value.into();
        let start = *range.start();
        Self {
            model: binding.model(),
            get: Query::bound_to(binding.clone()).map(move |value| value.map_or(start, N::to_f64)),
            subject: Box::new(binding.clone()),
            set: Request::from_fn(move |view, &value| binding.set_for(view, N::from_f64(value))),
            value: start,
            range,
            step: N::STEP,
            is_whole: N::STEP.is_some(),
        }
    }

    /// Lets it take only the start of its range plus multiples of `step`.
    pub fn in_steps_of(self, step: impl Into<f64>) -> Self {
        let step = step.into();
        let step = if self.is_whole {
            step.round().max(1.0)
        } else {
            step
        };
        Self {
            step: (step > 0.0).then_some(step),
            ..self
        }
    }

    /// Returns the value that it shows.
    pub fn value(&self) -> f64 {
        self.value
    }

    fn span(&self) -> f64 {
        self.range.end() - self.range.start()
    }

    /// Returns the value nearest to `value` that is on a step and within the range.
    fn nearest_allowed(&self, value: f64) -> f64 {
        let start = *self.range.start();
        let stepped = match self.step {
            // Dividing by the reciprocal keeps three steps of 0.1 at 0.3, as multiplying does not.
            Some(step) => start + ((value - start) / step).round() / step.recip(),
            None => value,
        };
        stepped.max(start).min(*self.range.end())
    }

    /// Returns the model's value, or the start of the range if that is not finite. It can be newer
    /// than the value shown, since a view hears of no change while it is lent.
    fn present_value(&self, view: ViewRef<'_>) -> f64 {
        match self.get.ask(view, &()) {
            Some(value) if value.is_finite() => value,
            Some(_) => *self.range.start(),
            None => self.value,
        }
    }

    fn refetch(&mut self, view: ViewRef<'_>) {
        self.subject.update_enabled(view);
        let value = self.present_value(view);
        if value != self.value {
            self.value = value;
            view.invalidate();
        }
    }
}

/// What a controller asks.
///
/// It turns the pointer into a value with [`value_at`](Self::value_at), and then slides there. The
/// slider only tells its model. The knob moves when the model announces the change.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn jump_to_pointer(cx: Control<'_>, slider: &SliderView) -> Result<(), Refusal> {
///     let value = slider.value_at(cx.view(), cx.sensor().cursor_point());
///     slider.slide_to(cx.view(), value)
/// }
/// ```
impl SliderView {
    /// Returns a hash of the [subject](Binding::of_subject) of its binding, if there is one. A drag
    /// that was begun for one subject must not go on for another.
    pub fn subject(&self, view: ViewRef<'_>) -> Option<u64> {
        self.subject.hash(view)
    }

    /// Returns the value that puts the knob level with `point`, in display coordinates. Beyond the
    /// track it is beyond the range.
    pub fn value_at(&self, view: ViewRef<'_>, point: Point) -> f64 {
        let travel = travel(view);
        self.range.start() + self.span() * (point.x - travel.left) / travel.width().max(1.0)
    }

    /// Gives the model the nearest value that is on a step and within the range, unless it has that
    /// already. It does nothing if `value` is not a number.
    pub fn slide_to(&self, view: ViewRef<'_>, value: f64) -> Result<(), Refusal> {
        if value.is_nan() {
            return Ok(());
        }
        let value = self.nearest_allowed(value);
        if value == self.present_value(view) {
            return Ok(());
        }
        self.set.send(view, &value)
    }

    /// Slides from the model's value by a number of steps, which may be negative or infinite. A
    /// slider with no step of its own has a hundred across its range. It does nothing if `steps` is
    /// not a number.
    pub fn slide_by(&self, view: ViewRef<'_>, steps: f64) -> Result<(), Refusal> {
        let step = self.step.unwrap_or(self.span() / DEFAULT_STEPS);
        self.slide_to(view, self.present_value(view) + steps * step)
    }
}

/// Returns where the middle of the knob can be.
fn travel(view: ViewRef<'_>) -> Rect {
    let margin = KNOB_SIZE / 2.0 + RING_WIDTH;
    view.inset_display_box().inset((margin, 0, margin, 0))
}

impl View for SliderView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.track_hover(|_: &Self, view, _| Some(view.display_box()));
        self.refetch(view);
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if self.get.is_affected_by(update) {
            self.refetch(view);
        }
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.get
            .ask(view, &())
            .is_some_and(|value| value.is_finite() && value != self.value)
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(LENGTH, KNOB_SIZE + 2.0 * RING_WIDTH)
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Slider).level(self.value, self.range.clone())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let travel = travel(view);
        let fraction = as_fraction((self.value - self.range.start()) / self.span());
        display_track(&kit, canvas, travel, TRACK_THICKNESS, fraction);

        let middle = Point::new(travel.left + travel.width() * fraction, travel.center().y);
        let knob = square_at(middle, KNOB_SIZE);
        let state = kit.state_of(view.display_box());
        let ring = knob.expanded(RING_WIDTH);
        let ring_radius = kit.radius(KNOB_SIZE);
        if kit.shows_focus() {
            kit.edged_box(
                canvas,
                ring,
                ring_radius,
                Edge::new(2, theme.accent),
                theme.pane,
            );
        } else if state.is_hovered {
            let halo = kit.tint(theme.accent, if state.is_pressed { 110 } else { 56 });
            let shape = Path::rounded_rect(ring, ring_radius);
            canvas.in_display_coordinates().fill_path(&shape, halo);
        }
        let radius = kit.radius(KNOB_SIZE / 2.0);
        kit.edged_box(
            canvas,
            knob,
            radius,
            Edge::new(2, theme.accent),
            theme.on_accent,
        );
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for SliderView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SliderView")
            .field("value", &self.value)
            .field("range", &self.range)
            .field("step", &self.step)
            .finish()
    }
}
