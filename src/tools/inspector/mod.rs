//! Inspectors of models, and of whole triads.

mod model;
mod printed;
mod subject;
mod view;

pub use model::Inspector;
pub use view::InspectorView;
