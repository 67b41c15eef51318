//! The model of a zoomer: its scale, and what it has been asked to show.

use std::fmt;
use std::ops::RangeInclusive;

use mvc_core::{Rect, tr_with};

const DEFAULT_LIMITS: RangeInclusive<f64> = 0.01..=64.0;
/// The steps of the scale are these multiples of each power of two.
const STEPS: [f64; 5] = [0.5, 0.75, 1.0, 1.5, 2.0];
/// A scale that is within this ratio of a step counts as that step.
const NEAR: f64 = 1.01;

/// The model of a [`Zoomer`](super::Zoomer). It displays as a percentage.
///
/// Zoomers that share one have the same scale, and each is panned by itself.
///
/// ```
/// # use mvc_controllers::*;
/// let mut zoom = Zoom::within(0.25..=2.0);
/// zoom.zoom_in();
/// assert_eq!(zoom.to_string(), "150%");
/// zoom.set_scale(10.0);
/// assert_eq!(zoom.scale(), 2.0);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Zoom {
    scale: f64,
    limits: RangeInclusive<f64>,
    /// The last thing that was asked, unless the scale has been set since.
    pub(super) request: Option<Request>,
    /// How many requests there have been, so that a view can tell a new one from the last.
    pub(super) request_count: u64,
}

/// What only a view can do, since that knows its room.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Request {
    FitAll,
    Fit(Rect),
    Reveal(Rect),
}

/// Actual size, with limits of 1% and 6,400%.
impl Default for Zoom {
    fn default() -> Self {
        Self::within(DEFAULT_LIMITS)
    }
}

/// The scale.
impl Zoom {
    /// A zoom whose scale stays within `limits`. It starts as near to 1 as they allow.
    ///
    /// # Panics
    /// Unless the limits are in order, above zero and finite.
    #[track_caller]
    pub fn within(limits: RangeInclusive<f64>) -> Self {
        assert!(
            *limits.start() > 0.0 && limits.end().is_finite() && !limits.is_empty(),
            "a zoom's limits must be in order, above zero and finite, and {limits:?} are not"
        );
        Self {
            scale: 1.0_f64.clamp(*limits.start(), *limits.end()),
            limits,
            request: None,
            request_count: 0,
        }
    }

    /// Logical pixels to one unit of the content.
    pub fn scale(&self) -> f64 {
        self.scale
    }

    /// Sets the scale, as far as the limits allow. What is in the middle of a view stays there.
    pub fn set_scale(&mut self, scale: f64) {
        self.request = None;
        self.set_fitted_scale(scale);
    }

    /// Goes to the next larger of 50%, 75%, 100%, 150%, 200% and so on.
    pub fn zoom_in(&mut self) {
        let least = self.scale * NEAR;
        let next = steps_around(least).find(|&step| step > least);
        self.set_scale(next.unwrap_or(least));
    }

    /// Goes to the next smaller of those steps.
    pub fn zoom_out(&mut self) {
        let most = self.scale / NEAR;
        let next = steps_around(most).rfind(|&step| step < most);
        self.set_scale(next.unwrap_or(most));
    }

    /// Whether the scale is below its upper limit.
    pub fn can_zoom_in(&self) -> bool {
        self.scale < *self.limits.end()
    }

    /// Whether the scale is above its lower limit.
    pub fn can_zoom_out(&self) -> bool {
        self.scale > *self.limits.start()
    }

    /// Returns the scale that `set_scale` would make of `scale`.
    pub(super) fn limited(&self, scale: f64) -> f64 {
        if scale.is_nan() {
            self.scale
        } else {
            scale.clamp(*self.limits.start(), *self.limits.end())
        }
    }

    /// Sets the scale and keeps the request, which other views may have yet to see.
    pub(super) fn set_fitted_scale(&mut self, scale: f64) {
        self.scale = self.limited(scale);
    }
}

/// What to show. Each view does it as it hears of the change or, if it is hidden, once it shows.
impl Zoom {
    /// Shows the whole extent, centred and as large as fits.
    pub fn fit(&mut self) {
        self.ask(Request::FitAll);
    }

    /// Shows `area`, which is in the content's coordinates, centred and as large as fits.
    pub fn fit_to(&mut self, area: Rect) {
        self.ask(Request::Fit(area));
    }

    /// Pans as little as will bring `area` into sight. The scale stays.
    pub fn reveal(&mut self, area: Rect) {
        self.ask(Request::Reveal(area));
    }

    fn ask(&mut self, request: Request) {
        self.request = Some(request);
        self.request_count += 1;
    }
}

/// Returns the steps on both sides of `scale`, from the smallest.
fn steps_around(scale: f64) -> impl DoubleEndedIterator<Item = f64> {
    let power_of_two = 2.0_f64.powi(scale.log2().floor() as i32);
    STEPS.into_iter().map(move |step| step * power_of_two)
}

impl fmt::Display for Zoom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let percent = (self.scale * 100.0).round();
        f.write_str(&tr_with("{percent}%", &[("percent", &percent)]))
    }
}
