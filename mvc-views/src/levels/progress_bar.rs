//! Progress bars.

use mvc_core::{AnyModel, Canvas, Description, Model, Point, Role, Stretch, Update, View, ViewRef};

use super::{LENGTH, display_track};
use crate::Kit;
use crate::adaptor::Query;
use crate::kit::{Spacing, as_fraction};

const HEIGHT: f64 = 16.0;
const TRACK_THICKNESS: f64 = Spacing::SMALL;

/// A bar that fills as a fraction goes from 0 to 1.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn progress(per_cent: Model<u8>) -> ProgressBarView {
///     ProgressBarView::on(per_cent, |per_cent| f64::from(*per_cent) / 100.0)
/// }
/// ```
#[must_use]
pub struct ProgressBarView {
    model: AnyModel,
    query: Query<(), f64>,
    fraction: f64,
}

impl ProgressBarView {
    /// A bar for the `fraction` of `model`.
    pub fn on<M: 'static>(model: Model<M>, fraction: impl Fn(&M) -> f64 + 'static) -> Self {
        Self {
            model: model.into(),
            query: Query::fetching(fraction),
            fraction: 0.0,
        }
    }

    /// Returns the fraction that it shows.
    pub fn fraction(&self) -> f64 {
        self.fraction
    }

    /// Returns the model's fraction, if that differs from what is shown.
    fn changed_fraction(&self, view: ViewRef<'_>) -> Option<f64> {
        let fraction = as_fraction(self.query.ask(view, &())?);
        (fraction != self.fraction).then_some(fraction)
    }

    fn refetch(&mut self, view: ViewRef<'_>) {
        if let Some(fraction) = self.changed_fraction(view) {
            self.fraction = fraction;
            view.invalidate();
        }
    }
}

impl View for ProgressBarView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        self.refetch(view);
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if self.query.is_affected_by(update) {
            self.refetch(view);
        }
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.changed_fraction(view).is_some()
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(LENGTH, HEIGHT)
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::ProgressBar).level((self.fraction * 100.0).round(), 0.0..=100.0)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let area = view.inset_display_box();
        display_track(&Kit::of(view), canvas, area, TRACK_THICKNESS, self.fraction);
    }
}
