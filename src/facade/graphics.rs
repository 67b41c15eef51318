//! Geometry, drawing, text and themes. A view draws on a [`Canvas`], and a [`Form`] is a picture in
//! memory.

pub use mvc_core::{
    Affine, Alignment, Brush, Canvas, Color, Font, Form, FormError, Gradient, Insets, LineCap,
    LineJoin, Look, Path, PathError, Picture, PictureError, Point, Rect, ShapedLine, Stroke,
    TextRun, TextStyle, Transformable, Typeface, WindowingTransformation,
};
pub use mvc_views::{InfiniteForm, Pen, SyntaxColors, Text, Theme};
