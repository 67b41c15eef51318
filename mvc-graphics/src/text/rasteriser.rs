//! Rasterises smooth glyphs. A glyph has an image for each quarter of a pixel, and hinting its
//! outline takes longer than filling it. So an embedded glyph is hinted once for all of them.

use cosmic_text::{
    CacheKey, Command, FontSystem, SubpixelBin, SwashCache, SwashContent, SwashImage, fontdb,
};
use rustc_hash::FxHashMap;
use swash::zeno::{Mask, Origin, Vector};

/// With more outlines than this, all are dropped.
const MOST_OUTLINES: usize = 512;

/// The library's rasteriser, and the outlines that it has hinted.
pub(super) struct Rasteriser {
    library: SwashCache,
    /// The faces that are known to have only outlines. Any other may have colours.
    plain_faces: Vec<fontdb::ID>,
    outlines: FxHashMap<CacheKey, Box<[Command]>>,
}

impl Rasteriser {
    pub(super) fn new(plain_faces: Vec<fontdb::ID>) -> Self {
        Self {
            library: SwashCache::new(),
            plain_faces,
            outlines: FxHashMap::default(),
        }
    }

    /// Returns the outline for `key`, which is empty if the glyph has none.
    pub(super) fn outline(&mut self, system: &mut FontSystem, key: CacheKey) -> Box<[Command]> {
        let outline = self.library.get_outline_commands_uncached(system, key);
        outline.unwrap_or_default()
    }

    /// Returns the image for `key`, as the library would make it.
    pub(super) fn image(&mut self, system: &mut FontSystem, key: CacheKey) -> Option<SwashImage> {
        if !self.plain_faces.contains(&key.font_id) {
            return self.library.get_image_uncached(system, key);
        }
        let unplaced = CacheKey {
            x_bin: SubpixelBin::Zero,
            y_bin: SubpixelBin::Zero,
            ..key
        };
        if !self.outlines.contains_key(&unplaced) {
            if self.outlines.len() > MOST_OUTLINES {
                self.outlines.clear();
            }
            let outline = self.outline(system, unplaced);
            self.outlines.insert(unplaced, outline);
        }

        let offset = Vector::new(key.x_bin.as_float(), key.y_bin.as_float());
        let mut image = SwashImage::new();
        image.content = SwashContent::Mask;
        image.placement = Mask::new(&*self.outlines[&unplaced])
            .origin(Origin::BottomLeft)
            .offset(offset)
            .render_offset(offset)
            .inspect(|format, width, height| {
                image.data.resize(format.buffer_size(width, height), 0);
            })
            .render_into(&mut image.data, None);
        Some(image)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use cosmic_text::{CacheKeyFlags, Weight};

    use super::*;
    use crate::text::faces;

    #[test]
    fn it_gives_the_images_that_the_library_does() {
        let mut database = fontdb::Database::new();
        for file in faces::files() {
            database.load_font_source(fontdb::Source::Binary(Arc::new(file)));
        }
        let faces: Vec<_> = database.faces().map(|face| face.id).collect();
        let mut system = FontSystem::new_with_locale_and_db("en-US".into(), database);
        let mut rasteriser = Rasteriser::new(faces.clone());
        let mut library = SwashCache::new();

        let styles = [
            (14.0, CacheKeyFlags::empty()),
            (27.5, CacheKeyFlags::FAKE_ITALIC),
        ];
        for face in faces {
            for glyph in (0..1500).step_by(31) {
                for (size, flags) in styles {
                    for x in [0.0, 0.25, 0.75] {
                        let (key, ..) =
                            CacheKey::new(face, glyph, size, (x, 0.0), Weight::NORMAL, flags);
                        let pixels = |image: SwashImage| {
                            (image.placement.left, image.placement.top, image.data)
                        };
                        let image = rasteriser.image(&mut system, key).map(pixels);
                        let expected = library.get_image_uncached(&mut system, key).map(pixels);
                        assert_eq!(image, expected, "{key:?}");
                    }
                }
            }
        }
    }
}
