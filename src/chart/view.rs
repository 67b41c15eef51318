//! The view of a chart.

use std::cell::RefCell;
use std::error::Error;
use std::fmt;

use mvc_core::{
    Alignment, AnyModel, Canvas, Colors, Description, Model, Role, View, ViewRef, tr, tr_with,
};
use mvc_views::Theme;
use plotters::drawing::IntoDrawingArea;

use super::{CanvasBackend, ChartArea};

/// Between the text of an error and the edge of the view.
const ERROR_PADDING: f64 = 12.0;

/// What the closure that draws a chart returns. `?` works on any error.
pub type ChartResult = Result<(), Box<dyn Error>>;

type DrawChart<M> = dyn Fn(&M, &ChartArea<'_>, &Theme) -> ChartResult;
type Summarize<M> = dyn Fn(&M) -> String;

/// Shows a chart of a model, and draws it again when the model changes. If drawing returns an
/// error, the view shows that in place of the chart.
#[must_use]
pub struct ChartView<M> {
    model: Model<M>,
    draw: Box<DrawChart<M>>,
    summary: Option<Box<Summarize<M>>>,
    /// What it showed in place of the chart when it was last displayed, for a screen reader.
    failure: RefCell<Option<String>>,
}

impl<M: 'static> ChartView<M> {
    /// A view of `model`, which `draw` draws on the area that it is given.
    pub fn on(model: Model<M>, draw: impl Fn(&M, &ChartArea<'_>) -> ChartResult + 'static) -> Self {
        Self::themed(model, move |model, area, _| draw(model, area))
    }

    /// As [`on`](Self::on), and `draw` is given the theme too. Pass its colours through
    /// [`chart_color`](super::chart_color).
    pub fn themed(
        model: Model<M>,
        draw: impl Fn(&M, &ChartArea<'_>, &Theme) -> ChartResult + 'static,
    ) -> Self {
        Self {
            model,
            draw: Box::new(draw),
            summary: None,
            failure: RefCell::new(None),
        }
    }

    /// Says in words what the chart shows, for a screen reader.
    pub fn summary(self, summary: impl Fn(&M) -> String + 'static) -> Self {
        Self {
            summary: Some(Box::new(summary)),
            ..self
        }
    }
}

impl<M: 'static> View for ChartView<M> {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model.into())
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        let theme = Theme::of(view);
        Colors::default().border(theme.border).inside(theme.pane)
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let summary = || self.model.try_read(view, self.summary.as_ref()?).ok();
        let value = self.failure.borrow().clone().or_else(summary);
        Description::new(Role::Image)
            .name(tr("Chart"))
            .value(value.unwrap_or_default())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        let inside = view.inset_display_box();
        let mut canvas = canvas.in_display_coordinates();

        let drawn = self.model.try_read(view, |model| {
            let area = CanvasBackend::new(&mut canvas, inside, theme).into_drawing_area();
            (self.draw)(model, &area, &theme)
        });
        let failure = match drawn {
            Ok(Err(error)) => Some(tr_with(
                "The chart cannot be drawn: {reason}",
                &[("reason", &error)],
            )),
            Ok(Ok(())) | Err(_) => None,
        };
        if let Some(message) = &failure {
            canvas.fill(theme.pane);
            let area = inside.inset(ERROR_PADDING);
            canvas.text_in(message, area, Alignment::Center, theme.font, theme.error);
        }
        self.failure.replace(failure);
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl<M> fmt::Debug for ChartView<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ChartView")
            .field("model", &self.model)
            .field("failure", &self.failure)
            .finish_non_exhaustive()
    }
}
