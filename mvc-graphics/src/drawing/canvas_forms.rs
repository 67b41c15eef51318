//! Draws forms on a canvas: stretched, magnified or tiled.

use tiny_skia::{FilterQuality, Pixmap, PixmapPaint, Transform};

use super::transformed::Operation;
use super::{Canvas, Form, PixelRect, raster};
use crate::geometry::Rect;

/// Drawing pictures.
impl Canvas<'_> {
    /// Draws `image` stretched smoothly over `area`. It stays upright in a window whose `y` grows
    /// upwards.
    pub fn form(&mut self, image: &Form, area: Rect) {
        if self.has_affine() {
            self.perform(Operation::Form(image, area));
            return;
        }
        let place = self.pixels_of(area);
        if place.width() == image.width() && place.height() == image.height() {
            self.blit(image, place);
        } else if let Some(shown) = self.part_to_rasterise(place)
            && let Some(stretched) = stretch(image, place, shown)
        {
            self.blit(&stretched, shown);
        }
    }

    /// As [`form`](Self::form), but each of its pixels stays a sharp block.
    pub fn magnified_form(&mut self, image: &Form, area: Rect) {
        if self.has_affine() {
            self.perform(Operation::MagnifiedForm(image, area));
            return;
        }
        let place = self.pixels_of(area);
        let column = |x| source_index(x - place.left, place.width(), image.width());
        let row = |y| source_index(y - place.top, place.height(), image.height());
        let shown = self.state.clip.intersection(place);
        self.through_mask(shown, |canvas| {
            raster::sample(&mut canvas.raster, shown, image, column, row);
        });
    }

    /// Fills all that this canvas can reach with copies of `tile`, laid from the display's origin.
    /// Like a halftone, they belong to the screen, and do not turn or grow with the canvas.
    pub fn tile(&mut self, tile: &Form) {
        let dot = self.dot_size();
        let column = |x: i32| (x as u32 / dot % tile.width()) as usize;
        let row = |y: i32| (y as u32 / dot % tile.height()) as usize;
        let shown = self.state.clip;
        self.through_mask(shown, |canvas| {
            raster::sample(&mut canvas.raster, shown, tile, column, row);
        });
    }

    /// Paints `image`, which has one pixel for each of `place`.
    fn blit(&mut self, image: &Form, place: PixelRect) {
        self.through_mask(place, |canvas| {
            raster::blit(&mut canvas.raster, canvas.state.clip, place, image.pixels());
        });
    }

    /// Returns how many device pixels wide one dot of a pattern is. This is a whole number, since
    /// any other would beat against the screen's own grid.
    pub(super) fn dot_size(&self) -> u32 {
        (self.state.scale.round() as u32).max(1)
    }
}

/// Returns which of `source_length` pixels is under the centre of the pixel at `offset`, when they
/// are stretched to `shown_length`. Counting in half pixels keeps that centre a whole number.
fn source_index(offset: i32, shown_length: u32, source_length: u32) -> usize {
    let center = 2 * offset as u64 + 1;
    (center * u64::from(source_length) / (2 * u64::from(shown_length))) as usize
}

/// Returns the part `shown` of `image` when that is stretched over `place`.
fn stretch(image: &Form, place: PixelRect, shown: PixelRect) -> Option<Form> {
    let source = image.to_pixmap()?;
    let mut target = Pixmap::new(shown.width(), shown.height())?;

    let scale_x = place.width() as f32 / image.width() as f32;
    let scale_y = place.height() as f32 / image.height() as f32;
    let left = (place.left - shown.left) as f32;
    let top = (place.top - shown.top) as f32;
    let transform = Transform::from_scale(scale_x, scale_y).post_translate(left, top);

    let paint = PixmapPaint {
        quality: FilterQuality::Bilinear,
        ..PixmapPaint::default()
    };
    target.draw_pixmap(0, 0, source.as_ref(), &paint, transform, None);
    Some(Form::from_pixmap(&target))
}
