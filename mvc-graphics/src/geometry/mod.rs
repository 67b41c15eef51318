//! Points, rectangles and the transformations between coordinate systems. `y` grows downwards.

mod affine;
mod insets;
mod point;
mod rect;
mod transformation;

pub use affine::Affine;
pub use insets::Insets;
pub use point::Point;
pub use rect::Rect;
pub use transformation::{Transformable, WindowingTransformation};
