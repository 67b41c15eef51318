//! The files of the embedded faces, for a library that shapes its own text.

use std::sync::Arc;

use cosmic_text::fontdb::{FaceInfo, Source, Style};

use super::{Typeface, with_fonts};

/// One embedded face.
pub(crate) struct EmbeddedFace {
    pub typeface: Typeface,
    pub weight: u16,
    pub is_italic: bool,
    pub data: Arc<dyn AsRef<[u8]> + Send + Sync>,
}

impl EmbeddedFace {
    /// Returns them all. Of two for one typeface, the usual one comes first.
    pub fn all() -> Vec<Self> {
        let mut faces: Vec<_> =
            with_fonts(|fonts| fonts.loaded_faces().filter_map(Self::of).collect());
        faces.reverse();
        faces
    }

    fn of(face: &FaceInfo) -> Option<Self> {
        // The system's faces are files.
        let Source::Binary(data) = &face.source else {
            return None;
        };
        let typeface = if face.monospaced {
            Typeface::Mono
        } else if face.post_script_name.contains("Serif") {
            Typeface::Serif
        } else {
            Typeface::Sans
        };
        Some(Self {
            typeface,
            weight: face.weight.0,
            is_italic: face.style != Style::Normal,
            data: Arc::clone(data),
        })
    }
}
