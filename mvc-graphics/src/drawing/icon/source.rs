//! What an icon is made from, which also tells one icon from another.

use std::hash::{Hash, Hasher};

use crate::drawing::{Canvas, Color};

/// What an icon is made from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Source {
    Svg(&'static str),
    Lucide(&'static str),
    Stroked(&'static str, [i16; 4]),
    Filled(&'static str, [i16; 4]),
    Drawn(DrawingFunction),
    Image(ImageFile),
}

/// The bytes of a picture. They are many, and so are not read just to be hashed.
#[derive(Clone, Copy, Debug)]
pub(super) struct ImageFile(pub &'static [u8]);

/// A function that is compared by its address.
#[derive(Clone, Copy, Debug)]
pub(super) struct DrawingFunction(pub fn(&mut Canvas<'_>, Color));

impl PartialEq for DrawingFunction {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::fn_addr_eq(self.0, other.0)
    }
}

impl Eq for DrawingFunction {}

impl Hash for DrawingFunction {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl PartialEq for ImageFile {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0) || self.0 == other.0
    }
}

impl Eq for ImageFile {}

impl Hash for ImageFile {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.len().hash(state);
    }
}
