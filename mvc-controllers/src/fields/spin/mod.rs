//! A field for a number, with arrows that step it.

mod number;

use std::cell::Cell;
use std::fmt;
use std::ops::RangeInclusive;
use std::rc::Rc;

use mvc_core::{
    AccessAction, AccessRequest, Binding, Canvas, Color, Control, IntoView, Key, Keystroke, Locale,
    Modifiers, Refusal, Ui, ViewRef, Wheel, tr, tr_with,
};
use mvc_views::kit::Direction;
use mvc_views::{Column, DisplayTextView, FieldView, Kit, TextView};

pub use self::number::SpinNumber;
use self::number::{decimals_of, plainly};
use super::assistant::{Assistant, assisted};
use super::button::FieldButton;
use super::field::Field;

/// How many steps Page Up and Page Down take.
const STEPS_PER_PAGE: i32 = 10;
/// The most steps that one turn of the wheel takes.
const MOST_WHEEL_STEPS: f64 = 100.0;
/// The most characters of a limit that the field prefers to have room for.
const LONGEST_SAMPLE: usize = 10;

/// A [field](FieldView) for a number within a range. Its arrows, Up and Down take a step, and Page
/// Up and Page Down take ten. So does the wheel, while the field has the keyboard. A number that is
/// typed need not be on a step, but one out of range is refused.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// fn line_width(width: Model<f64>) -> impl IntoView {
///     SpinFieldView::on(width, 0.0..=20.0).step(0.5).unit("pt")
/// }
/// ```
#[must_use]
pub struct SpinFieldView<T>(Spinner<T>);

impl<T: SpinNumber> SpinFieldView<T> {
    /// Starts building a spin field on `value`, with steps of 1.
    ///
    /// # Panics
    /// If `range` is empty.
    #[track_caller]
    pub fn on(value: impl Into<Binding<T>>, range: RangeInclusive<T>) -> Self {
        assert!(!range.is_empty(), "a spin field's range must not be empty");
        Self(Spinner {
            value: value.into(),
            range,
            step: T::ONE,
            unit: String::new(),
            decimals: None,
            part_notch: Cell::new(0.0),
        })
    }

    /// Sets the size of a step.
    ///
    /// # Panics
    /// If it is not above zero, or is infinite.
    #[track_caller]
    pub fn step(mut self, step: T) -> Self {
        let is_valid = step > T::ZERO && step.to_f64().is_finite();
        assert!(
            is_valid,
            "a spin field's step must be finite and above zero"
        );
        self.0.step = step;
        self
    }

    /// Shows `unit` after the number. The user may type it too.
    pub fn unit(mut self, unit: impl Into<String>) -> Self {
        self.0.unit = unit.into();
        self
    }

    /// Shows a float with at most so many decimals, or as many as the step has if that is more. The
    /// model's value is not rounded, until the user takes a step from it.
    pub fn decimals(mut self, most: u8) -> Self {
        self.0.decimals = Some(most);
        self
    }
}

impl<T: SpinNumber> IntoView for SpinFieldView<T> {
    type View = TextView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TextView> {
        let spinner = Rc::new(self.0);
        let decimals = spinner.shown_decimals();
        let reading = Rc::clone(&spinner);
        let value = spinner.value.clone();
        let limits = spinner.range.start().to_f64()..=spinner.range.end().to_f64();

        let mut field = FieldView::converting(
            spinner.value.clone(),
            move |number: T| number.tidied(decimals).written(),
            move |text| reading.read(text),
        )
        .wide_enough_for(spinner.sample())
        .describing(move |view, description| match value.get_for(view) {
            Some(number) => description.level(number.to_f64(), limits.clone()),
            None => description,
        });
        if !spinner.unit.is_empty() {
            field = field.trailing(DisplayTextView::new(spinner.unit.as_str()).quiet());
        }
        let arrows = Column::new()
            .gap(0)
            .with(arrow(&spinner, tr("Increase"), Direction::Up))
            .with(arrow(&spinner, tr("Decrease"), Direction::Down));
        assisted(ui, field.trailing(arrows), spinner)
    }
}

impl<T: SpinNumber> fmt::Debug for SpinFieldView<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Spinner { range, step, .. } = &self.0;
        f.debug_struct("SpinFieldView")
            .field(
                "range",
                &format_args!("{}..={}", range.start(), range.end()),
            )
            .field("step", &format_args!("{step}"))
            .finish()
    }
}

fn arrow<T: SpinNumber>(spinner: &Rc<Spinner<T>>, name: String, way: Direction) -> FieldButton {
    let spinner = Rc::clone(spinner);
    let count = if way == Direction::Up { 1 } else { -1 };
    let face = move |view: ViewRef<'_>, canvas: &mut Canvas<'_>, color: Color| {
        // Each leans towards the other, so that they read as a pair.
        let mut middle = view.display_box().center();
        middle.y += f64::from(count);
        Kit::of(view).chevron(canvas, middle, way, color);
    };
    let step = async move |cx: Control<'_>, field: Field<'_>| spinner.take_steps(cx, field, count);
    FieldButton::new(name, face, step).repeating()
}

/// The assistant of a spin field.
struct Spinner<T> {
    value: Binding<T>,
    range: RangeInclusive<T>,
    step: T,
    unit: String,
    decimals: Option<u8>,
    /// How far a touchpad has turned the wheel towards its next notch.
    part_notch: Cell<f64>,
}

/// Reading.
impl<T: SpinNumber> Spinner<T> {
    fn read(&self, text: &str) -> Result<T, Refusal> {
        let digits = &plainly::<T>(self.without_unit(text));
        let locale = Locale::current();
        match locale.parse::<T>(digits) {
            Ok(number) if self.range.contains(&number) => Ok(number),
            Ok(_) => Err(self.out_of_range()),
            // A number that the type cannot hold, such as -1 for a `u8`, is out of range too.
            Err(refusal) => match locale.parse::<f64>(digits) {
                Ok(number) if self.is_at_or_beyond_limit(number) => Err(self.out_of_range()),
                _ => Err(refusal),
            },
        }
    }

    fn is_at_or_beyond_limit(&self, number: f64) -> bool {
        number <= self.range.start().to_f64() || number >= self.range.end().to_f64()
    }

    fn without_unit<'a>(&self, text: &'a str) -> &'a str {
        let text = text.trim();
        let unit = self.unit.trim();
        match text.split_at_checked(text.len().saturating_sub(unit.len())) {
            Some((digits, end)) if end.eq_ignore_ascii_case(unit) => digits.trim_end(),
            _ => text,
        }
    }

    /// Says what the range is. The end of a wide type is no limit that a user would want to read.
    fn out_of_range(&self) -> Refusal {
        let is_far = |limit: &T| limit.to_f64().abs() >= f64::from(f32::MAX);
        let least = self.range.start().written();
        let greatest = self.range.end().written();
        Refusal::new(
            match (is_far(self.range.start()), is_far(self.range.end())) {
                (false, false) => tr_with(
                    "This must be from {least} to {greatest}.",
                    &[("least", &least), ("greatest", &greatest)],
                ),
                (false, true) => tr_with("This must be at least {least}.", &[("least", &least)]),
                (true, false) => tr_with(
                    "This must be at most {greatest}.",
                    &[("greatest", &greatest)],
                ),
                (true, true) => tr("This number is too large."),
            },
        )
    }

    /// Returns a text as long as the numbers in the range are.
    fn sample(&self) -> String {
        let near_limits = [
            self.range.start().stepped(self.step, 1),
            self.range.end().stepped(self.step, -1),
            *self.range.end(),
        ];
        let lengths = near_limits.map(|number| number.written().chars().count());
        let longest = lengths.into_iter().max().unwrap_or_default();
        "0".repeat(longest.clamp(3, LONGEST_SAMPLE))
    }
}

/// Stepping.
impl<T: SpinNumber> Spinner<T> {
    /// Returns the most decimals to show. With fewer than the step has, steps would be rounded
    /// away.
    fn shown_decimals(&self) -> Option<u8> {
        let needed = u8::try_from(decimals_of(self.step.tidied(None))).unwrap_or(u8::MAX);
        self.decimals.map(|most| most.max(needed))
    }

    /// Steps from the number that shows. If none does, it steps from the one before the typing.
    fn take_steps(&self, cx: Control<'_>, field: Field<'_>, count: i32) {
        let digits = plainly::<T>(self.without_unit(&field.text()));
        let start = match Locale::current().parse::<f64>(&digits) {
            Ok(typed) if field.is_refused() => Some(T::from_f64(typed)),
            _ => {
                field.abandon_refused_text();
                let kept = self.value.get_for(field.view());
                kept.map(|number| number.tidied(self.shown_decimals()))
            }
        };
        if let Some(start) = start {
            self.enter(cx, field, start.stepped(self.step, count));
        }
    }

    /// Enters the number in range that is nearest to `number`. For a NaN that is the least.
    fn enter(&self, cx: Control<'_>, field: Field<'_>, number: T) {
        let nearest = if self.range.contains(&number) {
            number
        } else if number > *self.range.end() {
            *self.range.end()
        } else {
            *self.range.start()
        };
        cx.name_step(tr("Change Number"));
        field.enter(&nearest.written());
    }
}

impl<T: SpinNumber> Assistant for Spinner<T> {
    async fn try_key(self: &Rc<Self>, cx: Control<'_>, field: Field<'_>, key: &Keystroke) -> bool {
        let count = match (key.key, key.modifiers) {
            (Key::Up, Modifiers::NONE) => 1,
            (Key::Down, Modifiers::NONE) => -1,
            (Key::PageUp, Modifiers::NONE) | (Key::Up, Modifiers::SHIFT) => STEPS_PER_PAGE,
            (Key::PageDown, Modifiers::NONE) | (Key::Down, Modifiers::SHIFT) => -STEPS_PER_PAGE,
            _ => return false,
        };
        cx.continue_step();
        self.take_steps(cx, field, count);
        true
    }

    fn try_request(
        self: &Rc<Self>,
        cx: Control<'_>,
        field: Field<'_>,
        request: &AccessRequest,
    ) -> bool {
        match request.action {
            AccessAction::Increment => self.take_steps(cx, field, 1),
            AccessAction::Decrement => self.take_steps(cx, field, -1),
            AccessAction::SetNumber(number) if number.is_nan() => {}
            AccessAction::SetNumber(number) => self.enter(cx, field, T::from_f64(number)),
            _ => return false,
        }
        true
    }

    /// Leaves the wheel alone unless the field has the keyboard, so that scrolling through a form
    /// changes nothing in it.
    fn try_wheel(self: &Rc<Self>, cx: Control<'_>, field: Field<'_>, wheel: Wheel) -> bool {
        if !Kit::of(field.view()).is_focused() {
            return false;
        }
        let upwards = (-wheel.notches().y).clamp(-MOST_WHEEL_STEPS, MOST_WHEEL_STEPS);
        let notches = self.part_notch.get() + upwards;
        self.part_notch.set(notches.fract());
        cx.continue_step();
        if notches.abs() >= 1.0 {
            self.take_steps(cx, field, notches as i32);
        }
        true
    }
}
