//! Points, rectangles and the transformations between coordinate systems. `y` grows downwards.

mod insets;
mod point;
mod rect;
mod transformation;

pub use insets::Insets;
pub use point::Point;
pub use rect::Rect;
pub use transformation::{Transformable, WindowingTransformation};
