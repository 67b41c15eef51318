//! Draws pictures on a canvas.

use super::{Canvas, PixelRect, raster};
use crate::geometry::{Affine, Point, Rect, WindowingTransformation};
use crate::picture::Picture;

/// Drawing pictures from files.
impl Canvas<'_> {
    /// Draws `picture` stretched over `area`. To keep its proportions, give it
    /// [`picture.fitted_in(area)`](Picture::fitted_in). It stays upright in a window whose `y`
    /// grows upwards.
    ///
    /// It costs only as much as is being repainted, and an SVG is sharp at any size.
    pub fn picture(&mut self, picture: &Picture, area: Rect) {
        let place = self.pixels_of(area);
        let Some(shown) = self.part_to_rasterise(place) else {
            return;
        };
        let [across_x, across_y, _, down_y, ..] = self.flips().then(self.affine()).coefficients();
        let is_upright = !self.is_slanted() && across_x > across_y.abs() && down_y > 0.0;
        if !is_upright {
            self.turned_picture(picture, area, shown);
            return;
        }

        let part = shown.intersection(self.state.clip);
        let pixels = picture.pixels(place, shown, part);
        self.through_mask(part, |canvas| {
            raster::blit(&mut canvas.raster, part, part, &pixels);
        });
    }

    /// Draws a picture that is turned or mirrored, by way of an upright form of about the right
    /// size. `shown` is the device pixels that a full repaint would draw.
    fn turned_picture(&mut self, picture: &Picture, area: Rect, shown: PixelRect) {
        let flips = self.flips();
        let upright_area = flips.bounds_of(area);
        let size = upright_area.extent() * self.to_device().unit_lengths();
        let whole = PixelRect::covering(Rect::from_extent(Point::ZERO, size), 1.0);
        let to_area = WindowingTransformation::new(whole.to_logical(1.0), upright_area);
        let to_canvas = Affine::from(to_area).then(flips);
        let Some(from_device) = to_canvas.then(self.to_device()).inverse() else {
            return;
        };

        // A pixel more on each side lets those at the edge be blended with their neighbours.
        let needed = from_device.bounds_of(shown.to_logical(1.0)).expanded(1);
        let needed = PixelRect::covering(needed, 1.0).intersection(whole);
        if !needed.is_empty() {
            picture.with_form(whole, needed, |form, covered| {
                self.form(form, to_canvas.bounds_of(covered.to_logical(1.0)));
            });
        }
    }
}
