//! The geometry, drawing and text shaping of smalltalk-mvc. It knows no model, view or window.
//!
//! Applications depend on `smalltalk-mvc`, which re-exports this as its module `graphics`.

mod drawing;
mod geometry;
mod picture;
mod text;

pub use drawing::{
    Brush, Canvas, Color, Form, FormError, Gradient, Icon, IconError, LineCap, LineJoin, Path,
    PathError, Stroke,
};
pub use geometry::{Affine, Insets, Point, Rect, Transformable, WindowingTransformation};
pub use picture::{Picture, PictureError};
pub use text::{Alignment, Font, ShapedLine, TextRun, TextStyle, Typeface};

/// What it takes to repaint a window's pixels. Only the core and a host need this, and it can
/// change in any release.
#[doc(hidden)]
pub mod host {
    pub use crate::drawing::{Damage, DrawnText, PixelRect, Repaint, RoundBox};
    pub use crate::text::{FontSearch, FoundFonts, SansFamily, age_caches};
}
