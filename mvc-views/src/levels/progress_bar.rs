use mvc_core::{AnyModel, Canvas, Description, Model, Point, Role, Stretch, Update, View, ViewRef};

use super::{LENGTH, as_fraction, display_track};
use crate::Theme;
use crate::plugging::adaptor::Query;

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

    /// What it shows.
    pub fn fraction(&self) -> f64 {
        self.fraction
    }

    fn refetch(&mut self, view: ViewRef<'_>) {
        if let Some(fraction) = self
            .query
            .ask(view, &())
            .map(as_fraction)
            .filter(|&it| it != self.fraction)
        {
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
        self.query
            .ask(view, &())
            .is_some_and(|fraction| as_fraction(fraction) != self.fraction)
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(LENGTH, 16.0)
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::ProgressBar).level((self.fraction * 100.0).round(), 0.0..=100.0)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        display_track(
            &mut canvas.in_display_coordinates(),
            &Theme::of(view),
            view.inset_display_box(),
            8.0,
            self.fraction,
        );
    }
}
