use tiny_skia::{FilterQuality, Pixmap, PixmapPaint, Transform};

use super::{Canvas, Form, PixelRect, raster};
use crate::geometry::Rect;

/// Drawing pictures.
impl Canvas<'_> {
    /// Draws `image` stretched smoothly over `area`, always upright.
    pub fn form(&mut self, image: &Form, area: Rect) {
        let place = self.pixels_of(area);
        if (place.width(), place.height()) == (image.width(), image.height()) {
            raster::blit(&mut self.raster, self.state.clip, place, image.pixels());
        } else if let Some(shown) = self.part_to_rasterise(place)
            && let Some(stretched) = stretch(image, place, shown)
        {
            raster::blit(&mut self.raster, self.state.clip, shown, stretched.pixels());
        }
    }

    /// As [`form`](Self::form), but each of its pixels stays a sharp block.
    pub fn magnified_form(&mut self, image: &Form, area: Rect) {
        let place = self.pixels_of(area);
        let index = |offset: i32, shown: u32, side: u32| {
            ((2 * offset as u64 + 1) * u64::from(side) / (2 * u64::from(shown))) as usize
        };
        let column = |x| index(x - place.left, place.width(), image.width());
        let row = |y| index(y - place.top, place.height(), image.height());
        raster::sample(
            &mut self.raster,
            self.state.clip.intersection(place),
            image,
            column,
            row,
        );
    }

    /// Fills all that this canvas can reach with copies of `tile`, laid from the display's origin.
    pub fn tile(&mut self, tile: &Form) {
        let dot = self.dot_size();
        let index = |side: u32| move |at: i32| (at as u32 / dot % side) as usize;
        raster::sample(
            &mut self.raster,
            self.state.clip,
            tile,
            index(tile.width()),
            index(tile.height()),
        );
    }

    /// Patterns are enlarged by whole device pixels, or they would beat against the screen's own
    /// grid.
    pub(super) fn dot_size(&self) -> u32 {
        (self.state.scale.round() as u32).max(1)
    }
}

/// The part `shown` of `image` when that is stretched over `place`.
fn stretch(image: &Form, place: PixelRect, shown: PixelRect) -> Option<Form> {
    let source = image.to_pixmap()?;
    let mut target = Pixmap::new(shown.width(), shown.height())?;
    let transform = Transform::from_scale(
        place.width() as f32 / image.width() as f32,
        place.height() as f32 / image.height() as f32,
    )
    .post_translate(
        (place.left - shown.left) as f32,
        (place.top - shown.top) as f32,
    );
    let paint = PixmapPaint {
        quality: FilterQuality::Bilinear,
        ..PixmapPaint::default()
    };
    target.draw_pixmap(0, 0, source.as_ref(), &paint, transform, None);
    Some(Form::from_pixmap(&target))
}
