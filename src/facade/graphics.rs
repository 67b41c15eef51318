//! Geometry, drawing, text and themes. A view draws on a [`Canvas`], and a [`Form`] is a picture in
//! memory.

pub use mvc_core::{Affine, Brush, Gradient, LineCap, LineJoin, PathError, Stroke};
pub use mvc_core::{
    Alignment, Canvas, Color, Font, Form, FormError, Insets, Look, Path, Point, Rect, ShapedLine,
    TextRun, TextStyle, Transformable, Typeface, WindowingTransformation,
};
pub use mvc_views::{InfiniteForm, Pen, SyntaxColors, Text, Theme};
// Pictures from files.
pub use mvc_core::{Picture, PictureError};
