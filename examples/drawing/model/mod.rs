//! The drawing and its parts. They are plain values, and know nothing of views or controllers.

mod connector;
mod drawing;
mod figure;
pub mod file;
mod label;
pub mod sample;
mod stored;
mod style;

pub use connector::{Arrows, Connector, End, Side};
pub use drawing::{Drawing, Layer, LayerId};
pub use figure::{Figure, FigureId, GroupId, Shape, bounds_of};
pub use style::Style;
