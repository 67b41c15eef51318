//! The triad that pans and zooms another view, by setting that view's window.

mod builder;
mod camera;
mod commands;
mod controller;
mod dragging;
mod model;
mod overlay_bar;
mod view;

pub use builder::Zoomer;
pub use controller::ZoomController;
pub use model::Zoom;
pub use view::ZoomerView;
