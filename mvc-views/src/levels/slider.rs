use std::fmt;
use std::ops::RangeInclusive;

use mvc_core::{
    AnyModel, Canvas, Description, Path, Point, Rect, Refusal, Role, Stretch, Update, View, ViewRef,
};

use super::{LENGTH, Number, as_fraction, display_track};
use crate::drawing::{plate, square_at};
use crate::plugging::adaptor::{Command, Query};
use crate::theme::is_focused;
use crate::{Binding, Theme};

const KNOB: f64 = 18.0;
/// Around the knob, for the ring that shows the keyboard.
const RING: f64 = 3.0;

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
    set: Command<f64>,
    range: RangeInclusive<f64>,
    step: Option<f64>,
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
        Self {
            model: binding.model(),
            get: Query::bound_to(binding.clone()).map(N::to_f64),
            set: Command::from_fn(move |view, &value| binding.set_for(view, N::from_f64(value))),
            value: *range.start(),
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
            step: Some(step).filter(|&step| step > 0.0),
            ..self
        }
    }

    /// What it shows.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// How far an arrow key moves it: its step, or a hundredth of its range.
    #[doc(hidden)]
    pub fn step(&self) -> f64 {
        self.step.unwrap_or(self.span() / 100.0)
    }

    /// The value that puts the knob at `x`, in display coordinates.
    #[doc(hidden)]
    pub fn value_at(&self, view: ViewRef<'_>, x: f64) -> f64 {
        self.range.start() + self.span() * (x - travel(view).left) / travel(view).width().max(1.0)
    }

    /// Tells the model the nearest value that it can take.
    #[doc(hidden)]
    pub fn slide_to(&self, view: ViewRef<'_>, value: f64) -> Result<(), Refusal> {
        let (start, end) = self.range.clone().into_inner();
        // Dividing keeps three steps of 0.1 at 0.3.
        let stepped = self.step.map_or(value, |step| {
            start + ((value - start) / step).round() / step.recip()
        });
        let value = stepped.max(start).min(end);
        if value == self.value {
            Ok(())
        } else {
            self.set.send(view, &value)
        }
    }

    fn span(&self) -> f64 {
        self.range.end() - self.range.start()
    }

    fn refetch(&mut self, view: ViewRef<'_>) {
        let value = self.get.ask(view, &()).map(|it| {
            if it.is_finite() {
                it
            } else {
                *self.range.start()
            }
        });
        if let Some(value) = value.filter(|&value| value != self.value) {
            self.value = value;
            view.invalidate();
        }
    }
}

/// Where the middle of the knob can be.
fn travel(view: ViewRef<'_>) -> Rect {
    view.inset_display_box()
        .inset((KNOB / 2.0 + RING, 0, KNOB / 2.0 + RING, 0))
}

impl View for SliderView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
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
        Point::new(LENGTH, KNOB + 2.0 * RING)
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Slider).level(self.value, self.range.clone())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (theme, travel, mut canvas) = (
            Theme::of(view),
            travel(view),
            canvas.in_display_coordinates(),
        );
        let fraction = as_fraction((self.value - self.range.start()) / self.span());
        let knob = square_at(
            Point::new(travel.left + travel.width() * fraction, travel.center().y),
            KNOB,
        );
        display_track(&mut canvas, &theme, travel, 4.0, fraction);
        if is_focused(view) {
            canvas.fill_path(
                &Path::rounded_rect(knob.expanded(RING), theme.radius(KNOB)),
                theme.accent.with_alpha(120),
            );
        }
        plate(
            &mut canvas,
            knob,
            theme.radius(KNOB / 2.0),
            (2.0, theme.accent),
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
