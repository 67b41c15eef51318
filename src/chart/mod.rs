//! Charts that are drawn with [`plotters`], as views. It needs the feature `plotters`.
//!
//! ```
//! use smalltalk_mvc::chart::ChartView;
//! use smalltalk_mvc::chart::plotters::prelude::{BLUE, ChartBuilder, LineSeries};
//! use smalltalk_mvc::prelude::*;
//!
//! fn history(readings: Model<Vec<f64>>) -> impl IntoView {
//!     ChartView::on(readings, |readings, area| {
//!         let mut chart = ChartBuilder::on(area)
//!             .set_left_and_bottom_label_area_size(40)
//!             .build_cartesian_2d(0..readings.len(), 0.0..100.0)?;
//!         chart.configure_mesh().draw()?;
//!         chart.draw_series(LineSeries::new(readings.iter().copied().enumerate(), BLUE))?;
//!         Ok(())
//!     })
//! }
//! ```
//!
//! Import from plotters' prelude by name, since it has a `Color` and a `Text` of its own.

mod backend;
mod view;

pub use backend::{CanvasBackend, ChartArea, chart_color};
pub use plotters;
pub use view::{ChartResult, ChartView};
