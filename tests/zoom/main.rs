//! Animation, the zooming view, pictures and charts.

mod animation;
#[cfg(feature = "plotters")]
mod charts;
#[path = "../common/hosting.rs"]
mod hosting;
#[cfg(feature = "jpeg")]
mod jpeg;
mod panning;
mod pictures;
mod support;
#[cfg(feature = "svg")]
mod svg;
mod zooming;
